#include "plant/text.h"
#include "ui/charts/bar_text.h"
#include "ui/report/report_table.h"

#include <map>

namespace millplan {
namespace {

using Row = ReportTable::Row;

constexpr int detailsColumn = 4;

bool within(Interval range, double fromH, double toH) {
    return toH > range.fromH && fromH < range.toH;
}

/// The same for all lists, so that their columns line up. The details get the room that the names leave.
std::vector<ReportTable::Heading> listHeadings(const ReportContext& context) {
    const ChartStyle& style = context.style;
    const Plant& plant = *context.schedule->plant;
    double name = style.widthOf(Text::tr("Planned downtime")) + style.ems(1.5);
    bool anyDue = false;
    for (const Section section : plant.sections()) {
        for (const Item& item : plant.model(section).items()) {
            name = std::max(name, style.widthOf(fullName(item)) + style.ems(2));
            anyDue = anyDue || item.dueH;
        }
    }
    const double time = style.widthOf(plant.site.calendar.describe(0)) + style.ems(2.6);
    std::vector<ReportTable::Heading> headings{
        {Text::tr("Start"), time + style.ems(1.3)},
        {Text::tr("End"), time},
        {Text::tr("Duration"), style.widthOf(formatDuration(100.5)) + style.ems(2)},
        {Text::tr("Work"), std::min(name, context.body.width() / 4)},
        {Text::tr("Details"), 0},
        {anyDue ? Text::tr("Due") : QString(), anyDue ? time : style.ems(1.2)},
        {Text::tr("Done"), style.widthOf(Text::tr("Done"), Face::SmallBold) + style.ems(2), Qt::AlignHCenter}};
    headings[detailsColumn].share =
        std::accumulate(headings.begin(), headings.end(), context.body.width(),
                        [](double rest, const ReportTable::Heading& heading) { return rest - heading.share; });
    return headings;
}

class WorkListMaker {
public:
    explicit WorkListMaker(const ReportContext& context)
        : context_(context), schedule_(*context.schedule), headings_(listHeadings(context)) {
        for (const Violation& violation : schedule_.evaluation.violations) {
            for (const int bar : violation.bars) {
                problems_[bar].append(violation.message);
            }
        }
    }

    CaptionedTable listOf(const QString& caption, const std::vector<int>& bars,
                          const std::vector<Interval>& downtime) const {
        std::multimap<double, Row> byStart;
        double busyH = 0;
        for (const int index : bars) {
            const Bar& bar = schedule_.plan.bars[index];
            // A bar outside the calendar is a problem, and belongs in a list of the whole calendar.
            if (!context_.options.range || within(context_.range, bar.startH, bar.endH)) {
                byStart.emplace(bar.startH, rowOf(index));
                busyH += bar.lengthH();
            }
        }
        const int jobs = sizeOf(byStart);
        for (const Interval& down : downtime) {
            if (within(context_.range, down.fromH, down.toH)) {
                byStart.emplace(down.fromH, Row{timesOf(down) << Text::tr("Planned downtime"), Row::Look::Muted});
            }
        }
        std::vector<Row> rows;
        rows.reserve(byStart.size() + 1);
        for (auto& entry : byStart) {
            rows.push_back(std::move(entry.second));
        }
        if (jobs == 0) {
            rows.push_back({{Text::tr("No work is planned for these dates.")}, Row::Look::Muted});
        }
        return {caption, jobs == 0 ? QString() : Text::tr("%1 of work").arg(formatDuration(busyH)),
                std::make_shared<ReportTable>(context_.style, context_.body.width(), headings_, std::move(rows)),
                context_.options.machinePerPage};
    }

private:
    QStringList timesOf(Interval when) const {
        const Calendar& calendar = context_.site().calendar;
        return {calendar.describe(when.fromH), calendar.describe(when.toH), formatDuration(when.lengthH())};
    }

    /// Side by side, with lines broken between details and not within one.
    QStringList linesOf(const QStringList& details) const {
        const double room = headings_[detailsColumn].share - context_.style.ems(1.5);
        const QString whole = details.join(" · ");
        if (context_.style.widthOf(whole) <= room) {
            return {whole};
        }
        QStringList lines;
        for (const QString& detail : details) {
            if (!lines.isEmpty() && context_.style.widthOf(lines.back() + " · " + detail) <= room) {
                lines.back() += " · " + detail;
            } else {
                lines.append(detail);
            }
        }
        return lines;
    }

    Row rowOf(int index) const {
        const Plant& plant = *schedule_.plant;
        const Bar& bar = schedule_.plan.bars[index];
        const Item& item = plant.itemOf(bar);
        QStringList details = plant.model(bar.section).look(plant.site, bar).details;
        details.removeAll(Text::tr("Part of %1").arg(item.group)); // the list's caption says so

        QStringList lines = linesOf(details) + problems_.value(index).mid(0, 2);
        lines.removeAll(QString());
        return {.cells = timesOf({bar.startH, bar.endH})
                         << fullName(item) << lines.join('\n')
                         << (item.dueH ? plant.site.calendar.describe(*item.dueH) : QString()) << QString(),
                .swatch = itemColor(context_.style.theme, plant, bar.section, bar.item),
                .warns = problems_.contains(index),
                .tickBox = true};
    }

    const ReportContext& context_;
    const Schedule& schedule_;
    std::vector<ReportTable::Heading> headings_;
    QHash<int, QStringList> problems_; ///< by bar
};

} // namespace

ReportPages workListPages(const ReportContext& context) {
    if (!context.options.workLists) {
        return {};
    }
    const WorkListMaker maker(context);
    // Work without machines is listed by group, which a folded row gathers.
    RowOptions options;
    for (const Section section : context.schedule->plant->sections()) {
        for (const Item& item : context.schedule->plant->model(section).items()) {
            if (!item.group.isEmpty()) {
                options.folded.insert(foldKey(section, item.group));
            }
        }
    }
    const GanttRows rows(*context.schedule, {}, options);
    std::vector<CaptionedTable> lists;
    for (const GanttRow& row : rows.all()) {
        if (row.kind != GanttRow::Kind::Heading) {
            const bool isMachine = row.kind == GanttRow::Kind::Machine;
            lists.push_back(
                maker.listOf(row.title, row.bars,
                             isMachine ? context.site().machines[row.index].downtime : std::vector<Interval>()));
        }
    }
    return flowOntoPages(context, Text::tr("Work lists"), context.range, lists);
}

} // namespace millplan
