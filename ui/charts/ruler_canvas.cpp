#include "ui/charts/ruler_canvas.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"

namespace millplan {

RulerCanvas::RulerCanvas(ChartState& state, QWidget* parent) : ChartCanvas(state, parent) {
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("Time axis"));
}

void RulerCanvas::showSchedule() {
    const Plant* plant = state().shown() ? state().shown()->plant.get() : nullptr;
    if (plant != std::exchange(plant_, plant) || !document().isPreviewing()) {
        arrange();
        refresh();
    }
    refreshLive();
}

void RulerCanvas::arrange() {
    setFixedHeight(qRound(TimeAxis::rulerHeight(state().style(), !state().stretches().empty())) + 1);
}

void RulerCanvas::paintStill(const Surface& surface, const TimeAxis& axis) {
    axis.paintRuler(surface, 0);
    surface.fill(edges(0, height() - 1, width(), height()), surface.theme().strongGrid);
}

void RulerCanvas::paintLive(const Surface& surface) {
    const Schedule& shown = *state().shown();
    const ChartStyle& style = surface.style();
    const TimeScale time = scale();
    const double size = style.ems(0.95);
    std::vector<bool> marked(static_cast<int>(width() / (2 * size)) + 1);
    for (const Violation& violation : shown.evaluation.violations) {
        if (violation.when && time.shows(violation.when->fromH, violation.when->toH)) {
            const double x = time.clampedX(violation.when->fromH);
            const int place = std::min(static_cast<int>(x / (2 * size)), sizeOf(marked) - 1);
            if (!marked[place]) {
                marked[place] = true;
                surface.warningSign({x, height() - size * 0.7}, size);
            }
        }
    }
    const std::optional<double> hours = state().cursorH();
    if (hours && time.shows(*hours, *hours)) {
        const double y = style.ems(2.45);
        paintCursor(surface, y, height());
        surface.tag({time.x(*hours), y}, shown.plant->site.calendar.describe(*hours), surface.theme().text, time.left,
                    width());
    }
}

QString RulerCanvas::tooltipAt(QPointF position) const {
    const TimeScale time = scale();
    if (position.x() < time.left || position.x() > time.right) {
        return {};
    }
    const Site& site = state().shown()->plant->site;
    const double hours = time.hoursAt(position.x());
    const int period = site.calendar.periodAt(hours);
    const Tariff& tariff = site.tariff();
    const QString price = tr("%1 %2/kWh").arg(formatNumber(tariff.pricePerKwh[period], 4), site.currency);
    QStringList lines{tariff.zoneOfPeriod.empty() ? price
                                                  : tariff.zones[tariff.zoneOfPeriod[period]].name + ": " + price};
    if (site.calendar.isHoliday(site.calendar.localAt(hours).date)) {
        lines.append(tr("A holiday"));
    }
    for (const Violation& violation : state().shown()->evaluation.violations) {
        if (violation.when && std::abs(time.clampedX(violation.when->fromH) - position.x()) < 8 && lines.size() < 6 &&
            time.shows(violation.when->fromH, violation.when->toH)) {
            lines.append(violation.message);
        }
    }
    return plainTooltip(lines);
}

} // namespace millplan
