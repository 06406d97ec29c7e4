#pragma once

// What is drawn over a Gantt chart's bars. `shown` is the chart's schedule or, during a drag, its preview.

#include "ui/charts/gantt_chart.h"

namespace millplan {

/// Each section's objective in its heading, and each item's figure beside its name.
void paintFigures(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Schedule& shown,
                  const std::vector<int>& selection = {});

/// A line under and between the bars that set a section's objective.
void paintCriticalChains(const Surface& surface, const GanttFrame& frame, const GanttChart& chart,
                         const Schedule& shown);

/// A red frame and a warning sign on each bar that breaks a rule.
void paintViolations(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Schedule& shown);

/// Frames the selected bars; where they are one item's, also marks its other bars and its release and due times.
void paintSelection(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Schedule& shown,
                    const std::vector<int>& selection);

/// The chart with all its marks but the selection: how it is printed.
void paintWithMarks(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const TimeAxis& axis);

} // namespace millplan
