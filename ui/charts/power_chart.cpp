#include "ui/charts/power_chart.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"
#include "ui/charts/gantt_rows.h"

namespace millplan {
namespace {

/// A limit further above the peak than this would squash the chart, and is left to the legend.
constexpr double farthestLimit = 1.8;
/// A pale edge sets the price line off from the stacks, unless it has so many points that the edge would hide them.
constexpr int mostEdgedPoints = 200;

bool anyAboveZero(const std::vector<double>& values) {
    return std::ranges::any_of(values, [](double value) { return value > 0; });
}

bool anyFinite(const std::vector<double>& values) {
    return std::ranges::any_of(values, [](double value) { return std::isfinite(value); });
}

} // namespace

std::vector<double> powerOfPlan(const Plant& plant, const Plan& plan) {
    std::vector<double> powerKw = plant.site.baseLoadKw;
    addPower(powerKw, plant, barsKnownTo(plant, plan));
    return powerKw;
}

PowerChart::PowerChart(std::shared_ptr<const Schedule> schedule, std::vector<double> baselineKw)
    : schedule_(std::move(schedule)), baselineKw_(std::move(baselineKw)) {}

QString PowerChart::title() const {
    return Text::tr("Power, kW");
}

double PowerChart::paidPeakKw(const BillingMonth& month) const {
    const auto first = schedule_->evaluation.powerKw.begin() + month.periods.first;
    return std::accumulate(first, first + month.periods.size(), month.peakSoFarKw,
                           [](double peak, double kw) { return std::max(peak, kw); });
}

ValueRange PowerChart::extent() const {
    ValueRange range{0, schedule_->evaluation.bill.peakKw};
    range.include(site().months.front().peakSoFarKw);
    range.include(site().tariff().contractedKw.value_or(0));
    for (const double kw : baselineKw_) {
        range.include(kw);
    }
    const double reach = range.high > 0 ? farthestLimit * range.high : std::numeric_limits<double>::max();
    for (const double limit : site().maxKw) {
        range.include(limit <= reach ? limit : 0);
    }
    return range;
}

std::vector<Reading> PowerChart::readings(const Theme& theme, std::optional<double> hours) const {
    const Evaluation& evaluation = schedule_->evaluation;
    const Tariff& tariff = site().tariff();
    const int period = site().calendar.periodAt(hours.value_or(0));
    const auto at = [&](const std::vector<double>& series) {
        return hours && std::isfinite(series[period]) ? formatNumber(series[period], 0) : QString();
    };
    std::vector<Reading> entries;
    if (hours) {
        entries.push_back({Text::tr("Total"), at(evaluation.powerKw), {}, Reading::Mark::None});
    }
    if (priceFrame({})) {
        const QString zone =
            tariff.zones.size() > 1 ? " · " + tariff.zones[tariff.zoneOfPeriod[period]].name : QString();
        entries.push_back({Text::tr("Price, %1/kWh").arg(site().currency),
                           hours ? formatNumber(tariff.pricePerKwh[period], 4) + zone : QString(), theme.price,
                           Reading::Mark::Line});
    }
    if (tariff.contractedKw) {
        entries.push_back(
            {Text::tr("Contract"), formatNumber(*tariff.contractedKw, 1), theme.text, Reading::Mark::Dashes});
    }
    const auto month =
        std::ranges::find_if(site().months, [&](const BillingMonth& each) { return period < each.periods.end; });
    const double peakKw = hours ? paidPeakKw(*month) : std::max(evaluation.bill.peakKw, month->peakSoFarKw);
    const bool charged = tariff.demandPerKw > 0 || month->peakSoFarKw > 0;
    entries.push_back({charged ? Text::tr("Paid peak") : Text::tr("Peak"), formatNumber(peakKw, 0), theme.mutedText,
                       Reading::Mark::Dots});
    if (anyFinite(site().maxKw)) {
        entries.push_back({Text::tr("Limit"), at(site().maxKw), theme.danger, Reading::Mark::Line});
    }
    if (!baselineKw_.empty()) {
        entries.push_back({Text::tr("Baseline"), at(baselineKw_), theme.mutedText, Reading::Mark::Line});
    }
    for (const Section section : allSections) {
        if (anyAboveZero(evaluation.sectionPowerKw[section])) {
            entries.push_back({kindOf(section).title(), at(evaluation.sectionPowerKw[section]),
                               sectionColor(theme, *schedule_->plant, section)});
        }
    }
    if (anyAboveZero(site().baseLoadKw)) {
        entries.push_back({Text::tr("Base load"), at(site().baseLoadKw), theme.baseLoad});
    }
    return entries;
}

std::vector<Handle> PowerChart::handles(const std::vector<int>& /*selection*/) const {
    const std::optional<double> contractedKw = site().tariff().contractedKw;
    if (!contractedKw) {
        return {};
    }
    return {{.name = Text::tr("Contracted power"),
             .unit = Text::tr("kW"),
             .value = *contractedKw,
             .target = Path{"tariffs", site().activeTariff, "contracted_kw"},
             .least = 0}};
}

std::optional<SeriesFrame> PowerChart::priceFrame(const SeriesFrame& frame) const {
    const auto [cheapest, dearest] = std::ranges::minmax(site().tariff().pricePerKwh);
    if (cheapest == 0 && dearest == 0) {
        return std::nullopt;
    }
    const double margin = 0.2 * (std::max(dearest, 0.0) - std::min(cheapest, 0.0));
    return SeriesFrame{frame.rect,
                       frame.plot,
                       frame.scale,
                       {cheapest < 0 ? cheapest - margin / 4 : 0, std::max(dearest, 0.0) + margin}};
}

void PowerChart::paintSeries(const Surface& surface, const SeriesFrame& frame) const {
    const Theme& theme = surface.theme();
    const Evaluation& evaluation = schedule_->evaluation;
    const Calendar& calendar = site().calendar;
    const std::vector<Column> columns = columnsOf(surface, frame.scale, calendar, evaluation.powerKw);
    std::vector<ValueRange> spans(columns.size(), {0, 0});
    const auto stack = [&](const std::vector<double>& layerKw, const QColor& color) {
        for (int column = 0; column < sizeOf(columns); ++column) {
            spans[column] = {spans[column].high, spans[column].high + layerKw[columns[column].period]};
        }
        fillColumns(surface, frame, columns, spans, color);
    };
    stack(site().baseLoadKw, theme.baseLoad);
    // The first section goes on top: it is planned last, into the room that the others leave.
    for (auto section = allSections.rbegin(); section != allSections.rend(); ++section) {
        if (!evaluation.sectionPowerKw[*section].empty()) {
            stack(evaluation.sectionPowerKw[*section],
                  mixed(sectionColor(theme, *schedule_->plant, *section), Qt::white, theme.isDark ? 0.05 : 0.18));
        }
    }

    if (!baselineKw_.empty()) {
        surface.stepLine(stepsOf(frame, columnsOf(surface, frame.scale, calendar, baselineKw_), baselineKw_),
                         theme.mutedText);
    }
    if (const std::optional<SeriesFrame> prices = priceFrame(frame)) {
        const std::vector<double>& price = site().tariff().pricePerKwh;
        const QPolygonF steps = stepsOf(*prices, columnsOf(surface, frame.scale, calendar, price), price);
        if (steps.size() <= mostEdgedPoints) {
            surface.stepLine(steps, withAlpha(theme.background, 0.55), Qt::SolidLine, 3);
        }
        surface.stepLine(steps, theme.price);
    }
    if (anyFinite(site().maxKw)) {
        paintLimit(surface, frame, columns);
    }
    const auto level = [&](double kw, double fromH, double toH, Qt::PenStyle dashes, int lines) {
        const double y = frame.y(kw);
        surface.stepLine(QList<QPointF>{{frame.scale.clampedX(fromH), y}, {frame.scale.clampedX(toH), y}},
                         dashes == Qt::DotLine ? theme.mutedText : theme.text, dashes, lines);
    };
    const std::optional<double> contractedKw = site().tariff().contractedKw;
    for (const BillingMonth& month : site().months) {
        if (const double peakKw = paidPeakKw(month);
            !contractedKw || std::abs(frame.y(peakKw) - frame.y(*contractedKw)) > 1) {
            level(peakKw, calendar.startOf(month.periods.first), calendar.startOf(month.periods.end), Qt::DotLine, 1);
        }
    }
    if (contractedKw) {
        level(*contractedKw, 0, calendar.endH(), Qt::DashLine, 2);
    }
}

void PowerChart::paintLimit(const Surface& surface, const SeriesFrame& frame,
                            const std::vector<Column>& columns) const {
    const std::vector<double>& powerKw = schedule_->evaluation.powerKw;
    const std::vector<double>& maxKw = site().maxKw;
    surface.stepLine(stepsOf(frame, columns, maxKw), surface.theme().danger, Qt::SolidLine, 2);

    std::vector<double> excessKw(powerKw.size());
    std::ranges::transform(powerKw, maxKw, excessKw.begin(),
                           [](double kw, double limit) { return exceeds(kw, limit) ? kw - limit : 0; });
    std::vector<double> signs;
    bool broken = false;
    for (const Column& column : columnsOf(surface, frame.scale, site().calendar, excessKw)) {
        const bool wasBroken = std::exchange(broken, excessKw[column.period] > 0);
        if (broken) {
            surface.fill(
                edges(column.left, frame.y(powerKw[column.period]), column.right, frame.y(maxKw[column.period])),
                surface.theme().danger);
            if (!wasBroken) {
                signs.push_back(column.left);
            }
        }
    }
    paintWarningSigns(surface, frame, signs);
}

void PowerChart::paintRightAxis(const Surface& surface, const SeriesFrame& frame) const {
    if (const std::optional<SeriesFrame> prices = priceFrame(frame)) {
        for (const auto& [value, label] : valueTicks(*prices, surface.style())) {
            const double y = prices->y(value);
            // The tick points inwards: beside the label it would read as a minus sign.
            surface.horizontal(y, frame.plot.right() - 4, frame.plot.right(), surface.theme().price);
            surface.text(edges(frame.plot.right() + 5, y, frame.rect.right(), y), label, surface.theme().price,
                         Face::Small);
        }
    }
}

} // namespace millplan
