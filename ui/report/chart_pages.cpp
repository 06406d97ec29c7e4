#include "plant/text.h"
#include "ui/charts/gantt_marks.h"
#include "ui/charts/level_chart.h"
#include "ui/charts/power_chart.h"
#include "ui/charts/units_chart.h"
#include "ui/report/chart_key.h"

namespace millplan {
namespace {

constexpr double leastRowHeight = 19;
constexpr double mostRowHeight = 34;
constexpr double headerRowHeight = 18;
constexpr double keyHeight = 20;
constexpr double leastChartHeight = 92; ///< of a level chart; the others are taller by their weight
constexpr double mostChartStretch = 2;
constexpr double legibleBarWidth = 34;
constexpr double unnamedShare = 0.25;
/// Unless the reader asks for more, the calendar is cut into no more pieces than this.
constexpr int mostSlices = 14;

struct WeightedChart {
    std::shared_ptr<const SeriesChart> chart;
    double weight;
    enum class Kind { Power, Level, Units } kind;
};

/// What stands on a page, whichever days it shows.
struct Sheet {
    std::vector<int> repeatedRows; ///< the headings of rows that go on from the page before
    int firstRow = 0;
    int endRow = 0;
    std::vector<WeightedChart> charts;
    double height = 0; ///< at the least
};

std::vector<WeightedChart> chartsOf(const ReportContext& context) {
    const std::shared_ptr<const Schedule>& schedule = context.schedule;
    std::vector<WeightedChart> charts;
    if (!context.options.charts) {
        return charts;
    }
    charts.push_back(
        {std::make_shared<PowerChart>(schedule, context.baseline ? powerOfPlan(*schedule->plant, *context.baseline)
                                                                 : std::vector<double>()),
         1.6, WeightedChart::Kind::Power});
    for (const Store& store : storesOf(*schedule)) {
        charts.push_back({std::make_shared<LevelChart>(schedule, store), 1, WeightedChart::Kind::Level});
    }
    for (const Section section : sectionsWithUnits(*schedule->plant)) {
        charts.push_back({std::make_shared<UnitsChart>(schedule, section), 1.6, WeightedChart::Kind::Units});
    }
    return charts;
}

/// The heading and group that stand over a row, if it is not the first under them.
std::vector<int> headersOver(const GanttRows& rows, int row) {
    std::vector<int> headers;
    bool wantsGroup = rows[row].indented;
    for (int above = row - 1; above >= 0 && rows[above].section == rows[row].section; --above) {
        if (rows[above].kind == GanttRow::Kind::Heading ||
            (rows[above].isHeader() && std::exchange(wantsGroup, false))) {
            headers.insert(headers.begin(), above);
        }
    }
    return headers;
}

std::vector<Sheet> sheetsOf(const GanttRows& rows, int rowCount, const std::vector<WeightedChart>& charts,
                            double room) {
    std::vector<Sheet> sheets;
    for (int first = 0; first < rowCount; first = sheets.back().endRow) {
        Sheet sheet{headersOver(rows, first), first, first + 1, {}};
        const double repeatedHeight = sizeOf(sheet.repeatedRows) * headerRowHeight;
        while (sheet.endRow < rowCount && rows[sheet.endRow].bottom() - rows[first].top + repeatedHeight <= room) {
            ++sheet.endRow;
        }
        while (sheet.endRow < rowCount && sheet.endRow > first + 1 && rows[sheet.endRow - 1].isHeader()) {
            --sheet.endRow;
        }
        sheet.height = repeatedHeight + rows[sheet.endRow - 1].bottom() - rows[first].top;
        sheets.push_back(sheet);
    }
    for (const WeightedChart& chart : charts) {
        const double height = chart.weight * leastChartHeight;
        if (sheets.empty() || sheets.back().height + height > room) {
            sheets.emplace_back();
        }
        sheets.back().charts.push_back(chart);
        sheets.back().height += height;
    }
    return sheets;
}

QString titleOfSheet(const Sheet& sheet) {
    using Kind = WeightedChart::Kind;
    const auto has = [&](Kind kind) { return std::ranges::count(sheet.charts, kind, &WeightedChart::kind) > 0; };
    if (sheet.endRow > 0) {
        return Text::tr("Schedule");
    }
    if (has(Kind::Level)) {
        return has(Kind::Power) ? Text::tr("Power and levels") : Text::tr("Store levels");
    }
    if (has(Kind::Units)) {
        return has(Kind::Power) ? Text::tr("Power and units held") : UnitsChart::name();
    }
    return Text::tr("Power");
}

/// As many days as leave most of the working time in bars that are wide enough for a name.
int legibleDays(const ReportContext& context, double plotWidth) {
    std::vector<double> lengthsH;
    lengthsH.reserve(context.schedule->plan.bars.size());
    for (const Bar& bar : context.schedule->plan.bars) {
        lengthsH.push_back(bar.lengthH());
    }
    const int totalDays = static_cast<int>(std::ceil(context.range.lengthH() / 24 - 0.05));
    if (lengthsH.empty() || totalDays <= 1 || !context.options.gantt) {
        return std::max(31, (totalDays + mostSlices - 1) / mostSlices);
    }
    std::ranges::sort(lengthsH);
    double unnamedH = unnamedShare * std::accumulate(lengthsH.begin(), lengthsH.end(), 0.0);
    const auto shortestNamed =
        std::find_if(lengthsH.begin(), lengthsH.end() - 1, [&](double lengthH) { return (unnamedH -= lengthH) < 0; });
    const double fitting = plotWidth / legibleBarWidth * *shortestNamed / 24;
    int days = 1;
    for (const int round : {2, 3, 4, 7, 14, 31}) {
        days = round <= fitting * 1.15 ? round : days;
    }
    days = std::max(days, (totalDays + mostSlices - 1) / mostSlices);
    const int slices = (totalDays + days - 1) / days;
    return days % 7 == 0 && slices > 2 ? days : (totalDays + slices - 1) / slices; // whole weeks, or else even pieces
}

/// Each starts at the same time by the clock, also after the clocks change.
std::vector<Interval> slicesOf(const Calendar& calendar, Interval range, int days) {
    const LocalTime start = calendar.localAt(range.fromH);
    std::vector<Interval> slices;
    for (double fromH = range.fromH; fromH < range.toH - timeToleranceH; fromH = slices.back().toH) {
        const QDate date = start.date.addDays(static_cast<qint64>(days) * (sizeOf(slices) + 1));
        const double toH = calendar.hoursAtLocal({date, start.second}).value_or(fromH + 24.0 * days);
        slices.push_back({fromH, toH > range.toH - 1.25 ? range.toH : toH}); // no page for a last odd hour
    }
    return slices;
}

void paintSheet(const Surface& surface, const ReportContext& context, const GanttChart& gantt, const Sheet& sheet,
                const TimeScale& scale) {
    const QRectF& body = context.body;
    const TimeAxis axis(context.site(), context.stretches, scale, context.style);
    axis.paintRuler(surface, body.top());
    double top = body.top() + TimeAxis::rulerHeight(context.style, !context.stretches.empty());
    const double spare = body.bottom() - keyHeight - top - sheet.height;
    const auto paintRows = [&](int first, int end) {
        const GanttRows& rows = gantt.rows();
        const double height = std::min(rows[end - 1].bottom() - rows[first].top, body.bottom() - keyHeight - top);
        paintWithMarks(surface, {{body.left(), top, body.width(), height}, scale, rows[first].top}, gantt, axis);
        top += height;
    };
    for (const int header : sheet.repeatedRows) {
        paintRows(header, header + 1);
    }
    if (sheet.endRow > sheet.firstRow) {
        paintRows(sheet.firstRow, sheet.endRow);
    }
    const double weights = std::accumulate(sheet.charts.begin(), sheet.charts.end(), 0.0,
                                           [](double sum, const WeightedChart& chart) { return sum + chart.weight; });
    for (const auto& [chart, weight, kind] : sheet.charts) {
        const double height =
            weight * std::min(leastChartHeight + spare / weights, mostChartStretch * leastChartHeight);
        const SeriesFrame frame = SeriesChart::frameIn({body.left(), top + 4, body.width(), height - 4}, scale,
                                                       chart->extent(), context.style);
        chart->paint(surface, frame, axis);
        chart->paintLegend(surface, frame);
        top += height;
    }
    paintChartKey(surface, context, edges(scale.left, top + 4, body.right(), top + keyHeight + 4),
                  sheet.endRow > sheet.firstRow);
}

} // namespace

ReportPages chartPages(const ReportContext& context) {
    const ChartStyle& style = context.style;
    const QRectF& body = context.body;
    const Plant& plant = *context.schedule->plant;
    const auto gantt = std::make_shared<GanttChart>(context.schedule,
                                                    context.baseline ? barsKnownTo(plant, *context.baseline) : Bars(),
                                                    RowOptions{context.options.rowsBy});
    const std::vector<WeightedChart> charts = chartsOf(context);
    const double room = body.height() - keyHeight - TimeAxis::rulerHeight(style, !context.stretches.empty());
    const int rowCount = context.options.gantt ? gantt->rows().count() : 0;

    // Rows grow as far as takes no more pages and leaves the charts a fair share.
    gantt->rows().layOut(leastRowHeight, headerRowHeight);
    std::vector<Sheet> sheets = sheetsOf(gantt->rows(), rowCount, charts, room);
    for (int height = static_cast<int>(mostRowHeight); height >= leastRowHeight; --height) {
        gantt->rows().layOut(height, headerRowHeight);
        const std::vector<Sheet> roomier = sheetsOf(gantt->rows(), rowCount, charts, room);
        const bool fair = std::ranges::all_of(roomier, [&](const Sheet& sheet) {
            return sheet.charts.empty() || (sheet.endRow - sheet.firstRow) * height <= 0.5 * room ||
                   sheet.height <= 0.85 * room;
        });
        if (roomier.size() == sheets.size() && fair) {
            sheets = roomier;
            break;
        }
    }

    double gutter = std::max(style.ems(6), rowCount > 0 ? gantt->gutterWidth(style) : 0);
    for (const WeightedChart& each : charts) {
        gutter = std::max(gutter, style.widthOf(each.chart->title(), Face::Bold) + style.ems(1.4));
    }
    const double left = body.left() + std::min(gutter, body.width() / 4);
    const double width = body.right() - (charts.empty() ? 0 : style.ems(2.8)) - left;
    const std::vector<Interval> slices =
        slicesOf(plant.site.calendar, context.range,
                 std::max(1, context.options.daysPerPage.value_or(legibleDays(context, width))));
    ReportPages pages;
    for (const Interval& slice : slices) {
        // A short last piece keeps the scale of the others, as far as its legends allow.
        const TimeScale scale{slice, left,
                              left + width * std::clamp(slice.lengthH() / slices.front().lengthH(), 0.3, 1.0)};
        for (const Sheet& sheet : sheets) {
            pages.push_back({titleOfSheet(sheet), slice, [&context, gantt, sheet, scale](const Surface& surface) {
                                 paintSheet(surface, context, *gantt, sheet, scale);
                             }});
        }
    }
    return pages;
}

} // namespace millplan
