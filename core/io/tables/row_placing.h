#pragma once

// From wall times to absolute ones, through the nights on which the clocks change.

#include "io/tables/timed_rows.h"
#include "io/tables/written_times.h"
#include "io/tables/zone_clock.h"

namespace millplan::tables {

/// Rows with clock times. A table of one row without an end lasts `loneRowS`.
TimedRows placeStampedRows(const std::vector<WrittenRow>& rows, StampSide side, qint64 loneRowS, ZoneClock& clock);

/// Rows that number the hours, half-hours or quarter-hours of each day: from 0 by their start, or from 1 by their end.
TimedRows placeNumberedRows(const std::vector<WrittenRow>& rows, StampSide side, ZoneClock& clock);

} // namespace millplan::tables
