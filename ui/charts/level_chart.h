#pragma once

#include "ui/charts/series_chart.h"
#include "ui/editors/section_tools.h"

namespace millplan {

/// One store among a schedule's evaluations.
struct Store {
    Section section;
    const LevelTrace* trace;

    /// Unique in the plant, and the same after an edit.
    QString key() const;
};

/// The stores of every planned section. They point into `schedule`.
std::vector<Store> storesOf(const Schedule& schedule);

/// A store's level inside the band of its bounds.
class LevelChart : public SeriesChart {
public:
    /// Of `overlays`, those of this store are drawn.
    LevelChart(std::shared_ptr<const Schedule> schedule, Store store, std::vector<LevelOverlay> overlays = {});

    QString title() const override;
    ValueRange extent() const override;
    ValueTicks ticks(const SeriesFrame& frame, const ChartStyle& style) const override;
    std::vector<Reading> readings(const Theme& theme, std::optional<double> hours) const override;
    std::vector<Handle> handles(const std::vector<int>& selection) const override;

protected:
    void paintSeries(const Surface& surface, const SeriesFrame& frame) const override;

private:
    QColor color(const Theme& theme) const;
    void paintBreaches(const Surface& surface, const SeriesFrame& frame, const QPolygonF& line) const;

    std::shared_ptr<const Schedule> schedule_;
    Section section_;
    const LevelTrace& trace_;
    std::vector<LevelOverlay> overlays_;
};

} // namespace millplan
