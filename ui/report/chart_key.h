#pragma once

#include "ui/report/report_page.h"

namespace millplan {

/// One line that explains the marks which this report's Gantt chart has, and names its zones.
void paintChartKey(const Surface& surface, const ReportContext& context, const QRectF& band, bool withGantt);

} // namespace millplan
