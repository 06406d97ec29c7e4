#pragma once

#include "ui/charts/series_chart.h"

namespace millplan {

/// The units that a section's bars hold, stacked by item under the line of the units on hand.
class UnitsChart : public SeriesChart {
public:
    UnitsChart(std::shared_ptr<const Schedule> schedule, Section section);

    static QString name();
    QString title() const override { return name(); }
    ValueRange extent() const override;
    std::vector<Reading> readings(const Theme& theme, std::optional<double> hours) const override;
    /// The top edge of the selected bar's share.
    std::vector<Handle> handles(const std::vector<int>& selection) const override;

protected:
    void paintSeries(const Surface& surface, const SeriesFrame& frame) const override;

private:
    /// Calls `visit(when, bars)` for each stretch in which the same bars, ordered by item, hold the same supply.
    template <typename Visit>
    void sweep(Visit visit) const;
    std::vector<int> holdersAt(double hours) const;
    double supplyAt(double hours) const;

    std::shared_ptr<const Schedule> schedule_;
    Section section_;
    std::vector<SupplyStep> supply_;
    std::vector<int> bars_; ///< by start time
    double mostHeld_ = 0;
};

/// The sections whose bars hold amounts.
std::vector<Section> sectionsWithUnits(const Plant& plant);

} // namespace millplan
