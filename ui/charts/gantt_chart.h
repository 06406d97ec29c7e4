#pragma once

#include "ui/charts/gantt_rows.h"
#include "ui/charts/time_axis.h"

namespace millplan {

/// Where some rows of a Gantt chart are painted.
struct GanttFrame {
    QRectF rect; ///< the rows' names stand between its left edge and the time scale's
    TimeScale scale;
    double scrollY = 0;    ///< the height within the rows that is at the top of `rect`
    bool foldable = false; ///< headings show that they can be clicked

    QRectF plot() const { return edges(scale.left, rect.top(), scale.right, rect.bottom()); }
    double yOf(double rowsY) const { return rect.top() + rowsY - scrollY; }
    double rowsYAt(double y) const { return y - rect.top() + scrollY; }
};

/// Paints a schedule's bars in rows on any surface. What lies on top of the bars is in gantt_marks.h.
class GanttChart {
public:
    GanttChart(std::shared_ptr<const Schedule> schedule, Bars shadows, const RowOptions& options);

    const Schedule& schedule() const { return *schedule_; }
    const GanttRows& rows() const { return rows_; }
    GanttRows& rows() { return rows_; }
    /// The rows that show in the frame.
    std::span<const GanttRow> rowsIn(const GanttFrame& frame) const;
    /// The width that the rows' names and figures want.
    double gutterWidth(const ChartStyle& style) const;

    /// Where such a bar is drawn, cut off a little outside the plot; nothing if it has no row of its own.
    /// `index` is its place among the schedule's bars, or past their end for a new one.
    std::optional<QRectF> rectOf(const GanttFrame& frame, const Bar& bar, int index) const;

    /// Everything that stays put during a drag: zones, rows, names, downtime, and all bars but `lifted` (ascending).
    void paint(const Surface& surface, const GanttFrame& frame, const TimeAxis& axis,
               const std::vector<int>& lifted = {}) const;
    /// One bar that is not where the schedule has it.
    void paintLifted(const Surface& surface, const GanttFrame& frame, const Bar& bar, int index) const;

private:
    struct Look {
        QString label;
        QString name; ///< where the label does not fit
        QString id;   ///< where the name does not
        double setupH = 0;
    };

    Look lookOf(const Bar& bar) const;
    void paintHeader(const Surface& surface, const GanttFrame& frame, const GanttRow& row) const;
    void paintRow(const Surface& surface, const GanttFrame& frame, const GanttRow& row) const;
    void paintShadows(const Surface& surface, const GanttFrame& frame, const GanttRow& row) const;
    /// Gives the part of the bar that is free for its label.
    QRectF paintBar(const Surface& surface, const GanttFrame& frame, const Bar& bar, const QRectF& rect,
                    const Look& look, bool roomy) const;
    /// The fullest wording that fits in `inside`; else in the empty part of the row `beside` it.
    void paintLabel(const Surface& surface, const Bar& bar, const Look& look, const QRectF& inside, bool roomy,
                    std::optional<QRectF> beside) const;

    std::shared_ptr<const Schedule> schedule_;
    Bars shadows_;
    GanttRows rows_;
    mutable std::vector<std::optional<Look>> looks_; ///< worded when first seen
};

/// Where a row's name starts.
double titleIndent(const ChartStyle& style, const GanttRow& row);
/// Where the figure beside a row's name starts. If both do not fit, each gets half the room.
double figureLeft(const ChartStyle& style, const GanttFrame& frame, const GanttRow& row, const QString& figure);

} // namespace millplan
