#pragma once

#include "plant/evaluation.h"
#include "ui/charts/time_axis.h"

namespace millplan {

struct ValueRange {
    double low = 0;
    double high = 1;

    void include(double value);
    bool operator==(const ValueRange&) const = default;
};

/// Where a chart of values over time is painted.
struct SeriesFrame {
    QRectF rect; ///< title, legend and the value axis's labels included
    QRectF plot;
    TimeScale scale;
    ValueRange values;

    /// Kept a little outside the plot for values beyond the axis.
    double y(double value) const;
    double valueAt(double y) const;
};

/// One entry of a legend, with its value under the cursor.
struct Reading {
    enum class Mark { Area, Line, Dashes, Dots, Warning, None };

    QString name;
    QString value{};
    QColor color{};
    Mark mark = Mark::Area;
};

/// A horizontal line that the planner may drag.
struct Handle {
    QString name;
    QString unit;
    double value = 0;
    /// What it sets: a number in the project, or the amount of the bar with this index.
    std::variant<Path, int> target;
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    double base = 0;                ///< it is drawn at base + value
    std::optional<Interval> span{}; ///< else the whole width
};

/// Values on an axis, with their labels.
using ValueTicks = std::vector<std::pair<double, QString>>;

/// A chart under the Gantt chart: power, a store's level, or units held. It paints on any surface.
class SeriesChart {
public:
    virtual ~SeriesChart() = default;

    virtual QString title() const = 0;
    /// What its value axis must hold, over the whole horizon.
    virtual ValueRange extent() const = 0;
    /// The legend; with values if there is a time to read them at.
    virtual std::vector<Reading> readings(const Theme& theme, std::optional<double> hours) const = 0;
    virtual std::vector<Handle> handles(const std::vector<int>& selection) const = 0;

    /// Its place within `rect`, for an axis that holds `values`.
    static SeriesFrame frameIn(const QRectF& rect, const TimeScale& scale, ValueRange values, const ChartStyle& style);
    /// All but the legend.
    void paint(const Surface& surface, const SeriesFrame& frame, const TimeAxis& axis) const;
    void paintLegend(const Surface& surface, const SeriesFrame& frame, std::optional<double> hours = {}) const;
    /// Of its value axis.
    virtual ValueTicks ticks(const SeriesFrame& frame, const ChartStyle& style) const;

protected:
    virtual void paintSeries(const Surface& surface, const SeriesFrame& frame) const = 0;
    /// Labels to the right of the plot.
    virtual void paintRightAxis(const Surface& /*surface*/, const SeriesFrame& /*frame*/) const {}
};

/// Entries side by side from the left of `band`, as many as fit. Gives how many did.
/// If some are left out, `roomForMore` stays free at the right.
int paintReadings(const Surface& surface, const QRectF& band, std::span<const Reading> readings,
                  double roomForMore = 0);

/// Round values, as many as have room.
ValueTicks valueTicks(const SeriesFrame& frame, const ChartStyle& style);

/// A stretch of x that shows one period or, when zoomed out, stands for several.
struct Column {
    double left = 0;
    double right = 0;
    int period = 0;
};

/// The periods in sight. Where several share a pixel, the one with the highest value stands for them.
std::vector<Column> columnsOf(const Surface& surface, const TimeScale& scale, const Calendar& calendar,
                              std::span<const double> values);
/// The outline of one value per period.
QPolygonF stepsOf(const SeriesFrame& frame, const std::vector<Column>& columns, std::span<const double> values);
/// Fills each column between two values.
void fillColumns(const Surface& surface, const SeriesFrame& frame, const std::vector<Column>& columns,
                 const std::vector<ValueRange>& spans, const QColor& color);
/// Warning signs at the top of the plot at these x, ascending, leaving out those that would overlap.
void paintWarningSigns(const Surface& surface, const SeriesFrame& frame, const std::vector<double>& positions);

} // namespace millplan
