#pragma once

#include "ui/charts/series_chart.h"

namespace millplan {

/// The site's power per period, stacked by section over the base load, with contract, peak, limit and price.
class PowerChart : public SeriesChart {
public:
    /// `baselineKw` is another plan's power per period, or empty.
    explicit PowerChart(std::shared_ptr<const Schedule> schedule, std::vector<double> baselineKw = {});

    QString title() const override;
    ValueRange extent() const override;
    std::vector<Reading> readings(const Theme& theme, std::optional<double> hours) const override;
    std::vector<Handle> handles(const std::vector<int>& selection) const override;

protected:
    void paintSeries(const Surface& surface, const SeriesFrame& frame) const override;
    void paintRightAxis(const Surface& surface, const SeriesFrame& frame) const override;

private:
    const Site& site() const { return schedule_->plant->site; }
    /// The power up to which a month's peak charges are paid already.
    double paidPeakKw(const BillingMonth& month) const;
    /// The frame with the price's axis; nothing if electricity is free.
    std::optional<SeriesFrame> priceFrame(const SeriesFrame& frame) const;
    void paintLimit(const Surface& surface, const SeriesFrame& frame, const std::vector<Column>& columns) const;

    std::shared_ptr<const Schedule> schedule_;
    std::vector<double> baselineKw_;
};

/// The power per period of the bars of `plan` that `plant` knows.
std::vector<double> powerOfPlan(const Plant& plant, const Plan& plan);

} // namespace millplan
