#include "ui/charts/gantt_chart.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"

namespace millplan {
namespace {

/// With more bars in sight than this, corners are square and labels are not shortened to fit.
constexpr int mostRoomyBars = 400;
constexpr double barRadius = 3;
constexpr double shadowDrop = 4;
/// The column of names is sized by a sample of about this many rows.
constexpr int measuredRows = 400;

/// The brackets of an item's release and due times, with the time outside them faded.
void paintWindow(const Surface& surface, const TimeScale& scale, const QRectF& box, const Item& item) {
    const auto bracket = [&](double hours, double inwards) {
        const double x = scale.clampedX(hours);
        surface.fill(inwards > 0 ? edges(scale.left, box.top(), x, box.bottom())
                                 : edges(x, box.top(), scale.right, box.bottom()),
                     withAlpha(mixed(surface.theme().background, surface.theme().band, 0.6), 0.72));
        if (scale.shows(hours, hours)) {
            surface.bracket(x - inwards / 4, box.top() + 1.5, box.bottom() - 1.5, inwards);
        }
    };
    if (item.releaseH && *item.releaseH > 0) {
        bracket(*item.releaseH, 4);
    }
    if (item.dueH) {
        bracket(*item.dueH, -4);
    }
}

void paintDowntime(const Surface& surface, const TimeScale& scale, const QRectF& box, const Machine& machine) {
    const Theme& theme = surface.theme();
    for (const Interval& down : machine.downtime) {
        if (scale.shows(down.fromH, down.toH)) {
            const QRectF area = edges(scale.clampedX(down.fromH), box.top(), scale.clampedX(down.toH), box.bottom());
            surface.fill(area, mixed(theme.background, theme.text, 0.08));
            surface.hatch(area, mixed(theme.background, theme.text, 0.42));
        }
    }
}

double nextDowntimeH(const Machine& machine, double afterH) {
    double nextH = std::numeric_limits<double>::infinity();
    for (const Interval& down : machine.downtime) {
        nextH = down.toH > afterH ? std::min(nextH, down.fromH) : nextH;
    }
    return nextH;
}

} // namespace

double titleIndent(const ChartStyle& style, const GanttRow& row) {
    return style.ems(row.indented || row.kind == GanttRow::Kind::Group ? 2.5 : 1.75);
}

double figureLeft(const ChartStyle& style, const GanttFrame& frame, const GanttRow& row, const QString& figure) {
    const double left = frame.rect.left() + titleIndent(style, row);
    const double right = frame.scale.left - 6;
    const double titleEnd = std::min(left + style.widthOf(row.title) + 6, (left + right) / 2);
    return std::max(titleEnd, right - style.widthOf(figure, Face::Small));
}

GanttChart::GanttChart(std::shared_ptr<const Schedule> schedule, Bars shadows, const RowOptions& options)
    : schedule_(std::move(schedule)), shadows_(std::move(shadows)), rows_(*schedule_, shadows_, options),
      looks_(schedule_->plan.bars.size()) {}

std::span<const GanttRow> GanttChart::rowsIn(const GanttFrame& frame) const {
    const double top = frame.scrollY + 0.01;
    const double bottom = frame.scrollY + frame.rect.height() - 0.01;
    const auto first =
        std::ranges::partition_point(rows_.all(), [&](const GanttRow& row) { return row.bottom() <= top; });
    const auto end = std::ranges::partition_point(rows_.all(), [&](const GanttRow& row) { return row.top < bottom; });
    return {first, std::max(first, end)};
}

double GanttChart::gutterWidth(const ChartStyle& style) const {
    double widest = 0;
    for (int index = 0; index < rows_.count(); index += 1 + rows_.count() / measuredRows) {
        const GanttRow& row = rows_[index];
        double width = titleIndent(style, row) + style.widthOf(row.title, row.isHeader() ? Face::Bold : Face::Plain);
        if (row.kind == GanttRow::Kind::Item) {
            width += style.ems(0.8) + style.widthOf(itemFigure(*schedule_, row.section, row.index), Face::Small);
        }
        widest = std::max(widest, width);
    }
    return std::ceil(widest) + style.ems(0.9);
}

std::optional<QRectF> GanttChart::rectOf(const GanttFrame& frame, const Bar& bar, int index) const {
    const std::optional<int> rowIndex = rows_.rowOf(bar);
    if (!rowIndex || rows_[*rowIndex].folded) {
        return std::nullopt;
    }
    const GanttRow& row = rows_[*rowIndex];
    const double laneHeight = row.height / row.lanes;
    const double top = frame.yOf(row.top) + std::min(rows_.laneOf(index), row.lanes - 1) * laneHeight;
    const double margin = row.lanes > 1 ? 1.5 : std::round(laneHeight * 0.13);
    const auto x = [&](double hours) {
        return std::clamp(frame.scale.x(hours), frame.scale.left - 20, frame.scale.right + 20);
    };
    const double lift = shadows_.empty() ? 0 : shadowDrop;
    return edges(x(bar.startH), top + margin - lift / 4, std::max(x(bar.endH), x(bar.startH) + 1),
                 top + laneHeight - margin - lift * 3 / 4);
}

GanttChart::Look GanttChart::lookOf(const Bar& bar) const {
    const Plant& plant = *schedule_->plant;
    const BarLook look = plant.model(bar.section).look(plant.site, bar);
    // In an item's own row its name would say nothing; the machine or the amount is what one looks for.
    const std::optional<int> row = rows_.rowOf(bar);
    if (row && rows_[*row].kind == GanttRow::Kind::Item && look.label == plant.itemOf(bar).name) {
        if (kindOf(bar.section).hasMachines) {
            const QString& machine = plant.site.machines[bar.machine].name;
            return {machine, machine, machine, look.setupH};
        }
        const QString amount = formatNumber(bar.amount, bar.amount < 1 ? 3 : 1);
        return {Text::tr("%1 units").arg(amount).replace(u' ', QChar::Nbsp), amount, amount, look.setupH};
    }
    return {look.label, plant.itemOf(bar).name, plant.itemOf(bar).id, look.setupH};
}

void GanttChart::paint(const Surface& surface, const GanttFrame& frame, const TimeAxis& axis,
                       const std::vector<int>& lifted) const {
    const Clip whole(surface, frame.rect);
    const Bars& bars = schedule_->plan.bars;
    const double bottom = std::min(frame.rect.bottom(), frame.yOf(rows_.height()));
    axis.paintBackdrop(surface, frame.rect.top(), bottom);
    std::vector<int> shown;
    for (const GanttRow& row : rowsIn(frame)) {
        if (row.isHeader()) {
            paintHeader(surface, frame, row);
            continue;
        }
        paintRow(surface, frame, row);
        std::ranges::copy_if(row.bars, std::back_inserter(shown), [&](int bar) {
            return frame.scale.shows(bars[bar].startH, bars[bar].endH) && !std::ranges::binary_search(lifted, bar);
        });
    }
    surface.vertical(frame.scale.left, frame.rect.top(), bottom, surface.theme().strongGrid);

    const Clip plot(surface, frame.plot());
    for (const GanttRow& row : rowsIn(frame)) {
        paintShadows(surface, frame, row);
    }
    const bool roomy = surface.isVector() || sizeOf(shown) <= mostRoomyBars;
    const Look tooNarrowToTell;
    for (int place = 0; place < sizeOf(shown); ++place) {
        const Bar& bar = bars[shown[place]];
        const QRectF rect = rectOf(frame, bar, shown[place]).value_or(QRectF());
        std::optional<Look>& known = looks_[shown[place]];
        if (!known && (roomy || rect.width() >= 4)) {
            known = lookOf(bar);
        }
        const Look& look = known ? *known : tooNarrowToTell;
        std::optional<QRectF> beside;
        if (roomy && rows_[rows_.rowOf(bar).value_or(0)].kind == GanttRow::Kind::Machine) {
            const Bar* next = place + 1 < sizeOf(shown) ? &bars[shown[place + 1]] : nullptr;
            const double freeToH =
                next && rows_.rowOf(*next) == rows_.rowOf(bar) ? next->startH : frame.scale.range.toH;
            const double endH =
                std::min(freeToH, nextDowntimeH(schedule_->plant->site.machines[bar.machine], bar.endH));
            beside = edges(rect.right() + 4, rect.top(), frame.scale.x(endH) - 8, rect.bottom());
        }
        paintLabel(surface, bar, look, paintBar(surface, frame, bar, rect, look, roomy), roomy, beside);
    }
}

void GanttChart::paintLifted(const Surface& surface, const GanttFrame& frame, const Bar& bar, int index) const {
    const std::optional<QRectF> rect = rectOf(frame, bar, index);
    if (rect && rect->intersects(frame.plot())) {
        const Look look = rect->width() >= 4 ? lookOf(bar) : Look();
        const bool roomy = rect->width() > 30;
        paintLabel(surface, bar, look, paintBar(surface, frame, bar, *rect, look, roomy), roomy, {});
    }
}

void GanttChart::paintHeader(const Surface& surface, const GanttFrame& frame, const GanttRow& row) const {
    const Theme& theme = surface.theme();
    const ChartStyle& style = surface.style();
    const QColor hue = sectionColor(theme, *schedule_->plant, row.section);
    const bool heading = row.kind == GanttRow::Kind::Heading;
    const QRectF box(frame.rect.left(), frame.yOf(row.top), frame.scale.right - frame.rect.left(), row.height);
    surface.fill(box, heading ? mixed(theme.background, hue, 0.16) : withAlpha(theme.band, 0.7));
    if (heading) {
        surface.fill({box.left(), box.top(), 3, box.height()}, hue);
    }
    const double indent = box.left() + titleIndent(style, row);
    if (frame.foldable) {
        surface.chevron({indent - style.ems(0.7), box.center().y()}, style.ems(0.6), !row.folded);
    }
    surface.text(edges(indent, box.top(), frame.scale.left - 4, box.bottom()), row.title, theme.text,
                 heading ? Face::Bold : Face::SmallBold);

    // A folded row shows when any of its work runs.
    std::vector<Interval> busy;
    busy.reserve(row.bars.size());
    for (const int bar : row.bars) {
        busy.push_back({schedule_->plan.bars[bar].startH, schedule_->plan.bars[bar].endH});
    }
    for (const Interval& stretch : merged(busy)) {
        surface.fill(edges(frame.scale.clampedX(stretch.fromH), box.center().y() - 3, frame.scale.clampedX(stretch.toH),
                           box.center().y() + 3),
                     hue);
    }
}

void GanttChart::paintRow(const Surface& surface, const GanttFrame& frame, const GanttRow& row) const {
    const Plant& plant = *schedule_->plant;
    const QRectF box(frame.rect.left(), frame.yOf(row.top), frame.scale.right - frame.rect.left(), row.height);
    double titleEnd = frame.scale.left - 4;
    if (row.kind == GanttRow::Kind::Machine) {
        paintDowntime(surface, frame.scale, box, plant.site.machines[row.index]);
    } else {
        paintWindow(surface, frame.scale, box, plant.model(row.section).items()[row.index]);
        titleEnd = figureLeft(surface.style(), frame, row, itemFigure(*schedule_, row.section, row.index)) - 5;
    }
    surface.horizontal(box.bottom() - surface.hairline() / 2, box.left(), box.right(), surface.theme().grid);
    surface.text(edges(box.left() + titleIndent(surface.style(), row), box.top(), titleEnd, box.bottom()), row.title,
                 surface.theme().text);
}

void GanttChart::paintShadows(const Surface& surface, const GanttFrame& frame, const GanttRow& row) const {
    const QColor color = mixed(surface.theme().background, surface.theme().text, 0.34);
    for (const int shadow : row.shadows) {
        const Bar& bar = shadows_[shadow];
        const std::optional<QRectF> rect = rectOf(frame, bar, sizeOf(schedule_->plan.bars));
        if (rect && frame.scale.shows(bar.startH, bar.endH)) {
            // It stays under the names that stand beside bars.
            const double top = std::min(rect->height() / 2 + surface.style().ems(0.55), rect->height() - 1);
            surface.fill(rect->adjusted(0, top, rect->width() > 3 ? -1 : 0, shadowDrop), color);
        }
    }
}

QRectF GanttChart::paintBar(const Surface& surface, const GanttFrame& frame, const Bar& bar, const QRectF& rect,
                            const Look& look, bool roomy) const {
    const ChartStyle& style = surface.style();
    const QColor color = itemColor(surface.theme(), *schedule_->plant, bar.section, bar.item);
    const QRectF body = rect.adjusted(0, 0, rect.width() > 3 ? -surface.hairline() : 0, 0);
    if (roomy && body.width() > 2 * barRadius) {
        surface.fillRounded(body, color, barRadius);
    } else {
        surface.fill(body, color);
    }

    double left = std::max(body.left(), frame.scale.left);
    double right = std::min(body.right(), frame.scale.right);
    if (look.setupH > 0) {
        // Set-up is hollow, flow is solid.
        const double flowX = std::clamp(frame.scale.x(bar.startH + look.setupH), body.left(), body.right());
        const QRectF hollow =
            edges(body.left() + 1.5, body.top() + 1.5, std::min(flowX, body.right() - 1.5), body.bottom() - 1.5);
        surface.fill(hollow, mixed(surface.theme().background, color, 0.2));
        left = std::max(left, flowX);
    }

    if (bar.pinned) {
        const double size = std::min(style.ems(0.95), body.height() - 3);
        if (right - left >= size + 2 && (roomy || right - left > 3 * size)) {
            surface.pin({right - size / 2 - 1, body.center().y()}, size, textOn(color));
            right -= size;
        } else {
            surface.fill({body.left(), body.top(), body.width(), 3}, surface.theme().text);
        }
    }

    return edges(left + 1.5, body.top(), right - 1.5, body.bottom());
}

} // namespace millplan
