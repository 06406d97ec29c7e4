#include "ui/charts/level_chart.h"

#include "plant/text.h"

namespace millplan {
namespace {

/// The line through the levels in sight. Where many share a pixel, their lowest and highest stand for them.
QPolygonF levelLine(const Surface& surface, const SeriesFrame& frame, const Calendar& calendar,
                    const std::vector<double>& levels) {
    const int end = std::min(calendar.periodAt(frame.scale.range.toH) + 2, sizeOf(levels));
    const double periodWidth = calendar.periodH() * frame.scale.pixelsPerHour();
    const int stride = std::max(1, static_cast<int>(2 * surface.grain() / periodWidth));
    QPolygonF points;
    const auto add = [&](std::vector<double>::const_iterator level) {
        const QPointF point(frame.scale.x(calendar.startOf(static_cast<int>(level - levels.begin()))), frame.y(*level));
        if (points.isEmpty() || points.back() != point) {
            points.append(point);
        }
    };
    for (int first = calendar.periodAt(frame.scale.range.fromH); first < end; first += stride) {
        const auto [lowest, highest] =
            std::minmax_element(levels.begin() + first, levels.begin() + std::min(first + stride, end));
        add(std::min(lowest, highest));
        add(std::max(lowest, highest));
    }
    return points;
}

std::optional<double> levelAt(const Calendar& calendar, const std::vector<double>& levels, double hours) {
    const int period = calendar.periodAt(hours);
    if (period + 1 >= sizeOf(levels)) {
        return std::nullopt;
    }
    const double share = std::clamp((hours - calendar.startOf(period)) / calendar.periodH(), 0.0, 1.0);
    return std::lerp(levels[period], levels[period + 1], share);
}

QColor overlayColor(const Theme& theme, int overlay) {
    return overlay == 0 ? theme.text : theme.series(4 + overlay);
}

} // namespace

QString Store::key() const {
    return QString::number(static_cast<int>(section)) + '/' + trace->id;
}

std::vector<Store> storesOf(const Schedule& schedule) {
    std::vector<Store> stores;
    for (const Section section : allSections) {
        if (const std::optional<SectionEvaluation>& evaluation = schedule.evaluation.sections[section]) {
            for (const LevelTrace& trace : evaluation->levels) {
                stores.push_back({section, &trace});
            }
        }
    }
    return stores;
}

LevelChart::LevelChart(std::shared_ptr<const Schedule> schedule, Store store, std::vector<LevelOverlay> overlays)
    : schedule_(std::move(schedule)), section_(store.section), trace_(*store.trace), overlays_(std::move(overlays)) {
    std::erase_if(overlays_, [&](const LevelOverlay& overlay) { return overlay.traceId != trace_.id; });
}

QString LevelChart::title() const {
    return trace_.unit.isEmpty() ? trace_.name : trace_.name + ", " + trace_.unit;
}

QColor LevelChart::color(const Theme& theme) const {
    // A store that is an item itself has its bars' colour.
    const Plant& plant = *schedule_->plant;
    const std::vector<Item>& items = plant.model(section_).items();
    const auto item = std::ranges::find(items, trace_.path, &Item::path);
    const int index = item == items.end() ? 0 : static_cast<int>(item - items.begin());
    return mixed(plant.sections().size() == 1 ? theme.series(index) : theme.section(section_), theme.text, 0.15);
}

ValueRange LevelChart::extent() const {
    ValueRange range{trace_.min, trace_.max};
    const auto include = [&](const std::vector<double>& levels) {
        std::ranges::for_each(levels, [&](double level) { range.include(level); });
    };
    include(trace_.levels);
    for (const LevelOverlay& overlay : overlays_) {
        include(overlay.levels);
    }
    // A lower bound of 0 must not lie on the chart's edge, where it could not be seen or dragged.
    range.low -= 1e-9 * std::max(1.0, range.high);
    return range;
}

ValueTicks LevelChart::ticks(const SeriesFrame& frame, const ChartStyle& style) const {
    // One round value alone gives no scale, so a low chart names its bounds instead.
    ValueTicks round = valueTicks(frame, style);
    if (round.size() > 1 || frame.y(trace_.min) - frame.y(trace_.max) < style.ems(0.95)) {
        return round;
    }
    return {{trace_.min, formatNumber(trace_.min)}, {trace_.max, formatNumber(trace_.max)}};
}

std::vector<Reading> LevelChart::readings(const Theme& theme, std::optional<double> hours) const {
    const auto at = [&](const std::vector<double>& levels) {
        const std::optional<double> level =
            hours ? levelAt(schedule_->plant->site.calendar, levels, *hours) : std::nullopt;
        return level ? formatNumber(*level, 1) : QString();
    };
    std::vector<Reading> entries{{overlays_.empty() ? Text::tr("Level") : Text::tr("Planned level"), at(trace_.levels),
                                  color(theme), Reading::Mark::Line}};
    for (int overlay = 0; overlay < sizeOf(overlays_); ++overlay) {
        entries.push_back({overlays_[overlay].name, at(overlays_[overlay].levels), overlayColor(theme, overlay),
                           Reading::Mark::Dashes});
    }
    entries.push_back({Text::tr("Allowed"),
                       Text::tr("%1 to %2").arg(formatNumber(trace_.min), formatNumber(trace_.max)),
                       mixed(theme.background, color(theme), 0.25)});
    return entries;
}

std::vector<Handle> LevelChart::handles(const std::vector<int>& /*selection*/) const {
    return {{.name = Text::tr("Maximum of %1").arg(trace_.name),
             .unit = trace_.unit,
             .value = trace_.max,
             .target = trace_.path / "max",
             .least = trace_.min},
            {.name = Text::tr("Minimum of %1").arg(trace_.name),
             .unit = trace_.unit,
             .value = trace_.min,
             .target = trace_.path / "min",
             .most = trace_.max}};
}

void LevelChart::paintSeries(const Surface& surface, const SeriesFrame& frame) const {
    const Theme& theme = surface.theme();
    const Calendar& calendar = schedule_->plant->site.calendar;
    const QRectF band = edges(frame.plot.left(), frame.y(trace_.max), frame.plot.right(), frame.y(trace_.min));
    surface.fill(band, withAlpha(color(theme), 0.075));
    surface.horizontal(band.top(), band.left(), band.right(), withAlpha(color(theme), 0.75));
    surface.horizontal(band.bottom(), band.left(), band.right(), withAlpha(color(theme), 0.75));

    const QPolygonF line = levelLine(surface, frame, calendar, trace_.levels);
    surface.curve(line, color(theme), 1.8);
    for (int overlay = 0; overlay < sizeOf(overlays_); ++overlay) {
        surface.curve(levelLine(surface, frame, calendar, overlays_[overlay].levels), overlayColor(theme, overlay), 1.4,
                      Qt::DashLine);
    }
    paintBreaches(surface, frame, line);
}

void LevelChart::paintBreaches(const Surface& surface, const SeriesFrame& frame, const QPolygonF& line) const {
    const Calendar& calendar = schedule_->plant->site.calendar;
    std::vector<double> signs;
    bool broken = false;
    const int last = calendar.periodAt(frame.scale.range.toH) + 1;
    for (int border = calendar.periodAt(frame.scale.range.fromH) + 1; border <= last; ++border) {
        const double level = trace_.levels[border];
        const bool wasBroken = std::exchange(broken, exceeds(level, trace_.max) || exceeds(-level, -trace_.min));
        if (broken && !wasBroken) {
            signs.push_back(frame.scale.x(calendar.startOf(border)));
        }
    }
    if (signs.empty()) {
        return;
    }
    const QRectF& plot = frame.plot;
    for (const QRectF& outside : {edges(plot.left(), plot.top(), plot.right(), frame.y(trace_.max) - 1),
                                  edges(plot.left(), frame.y(trace_.min) + 1, plot.right(), plot.bottom())}) {
        const Clip clip(surface, outside);
        surface.curve(line, surface.theme().danger, 2.4);
    }
    paintWarningSigns(surface, frame, signs);
}

} // namespace millplan
