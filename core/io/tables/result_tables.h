#pragma once

// What follows from the plan, as tables.

#include "io/tables/table_export.h"
#include "plant/evaluation.h"

namespace millplan::tables {

/// A row for each bar, in order of time.
ExportTable workListTable(const Schedule& schedule);
/// A row for each period: base load, each section's power, the total, and its price and cost.
ExportTable powerTable(const Schedule& schedule);
/// A row for each period border and a column for each store.
ExportTable levelsTable(const Schedule& schedule);

} // namespace millplan::tables
