#pragma once

#include "ui/report/report_table.h"

namespace millplan {

/// The bill's parts, beside the baseline's where one is shown.
ReportTable billTable(const ReportContext& context, double width);
/// Energy and its cost in each tariff zone or, under market prices, in each band of prices.
ReportTable zoneTable(const ReportContext& context, double width);
/// Each section's energy and result.
ReportTable sectionTable(const ReportContext& context, double width);
ReportTable problemTable(const ReportContext& context, double width);

} // namespace millplan
