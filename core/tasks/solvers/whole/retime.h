#pragma once

#include "tasks/solvers/whole/timetable.h"

namespace millplan::tasks::whole {

/// The cheapest start times for a machine's slots `first` to `end - 1`, none of them blocked, in their present order
/// and between their neighbours, by dynamic programming. False if there is no room to move, or too much to search.
///
/// Exact for energy prices, whatever the durations. The power penalty is exact for bars on period borders, and taken
/// in proportion in a period that a bar covers in part.
bool retime(const Timetable& timetable, int machine, int first, int end, Change& change);

/// Re-times every stretch of every machine and keeps what lowers the guide cost. Gives the gain.
double retimeAll(Timetable& timetable, const SolveControl& control);

} // namespace millplan::tasks::whole
