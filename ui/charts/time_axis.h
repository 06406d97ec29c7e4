#pragma once

#include "plant/site.h"
#include "ui/charts/time_ticks.h"

namespace millplan {

/// A stretch of time at one tariff zone or, where prices follow the market, in one band of prices.
struct PriceStretch {
    Interval when;
    double dearness = 0; ///< 0 is the cheapest, 1 the dearest
    QString name;
};

/// In time order; empty if the price never changes.
std::vector<PriceStretch> priceStretches(const Site& site);

/// The time axis that all charts share: its ruler, and the zones and grid behind each chart.
class TimeAxis {
public:
    /// `site` and `stretches` must outlive the axis.
    TimeAxis(const Site& site, const std::vector<PriceStretch>& stretches, const TimeScale& scale,
             const ChartStyle& style);

    const TimeScale& scale() const { return scale_; }
    static double rulerHeight(const ChartStyle& style, bool hasZones);
    void paintRuler(const Surface& surface, double top) const;
    void paintBackdrop(const Surface& surface, double top, double bottom) const;

private:
    void paintStretchNames(const Surface& surface, const std::vector<TimeTicks::Tick>& ticks, const QRectF& band,
                           Face face) const;
    void paintClockTimes(const Surface& surface, const QRectF& band) const;
    void paintZoneBand(const Surface& surface, const QRectF& band) const;
    std::span<const PriceStretch> shownStretches() const;

    const Site& site_;
    const std::vector<PriceStretch>& stretches_;
    TimeScale scale_;
    TimeTicks ticks_;
};

} // namespace millplan
