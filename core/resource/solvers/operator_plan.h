#pragma once

#include "resource/solvers/earliest_end.h"

namespace millplan::resource {

/// Turns the spells that were found into bars that an operator can follow, and adds the pins.
///
/// Column generation mixes many nearly equal allocations. Here each convex job gets one share for them, and is
/// interrupted as seldom as can be; the concave jobs are then planned again around the convex ones, which gives each
/// one constant share between changes. Where that would end later, the spells stay as they are.
Bars planForOperator(const ResourceModel& model, const Bars& pins, const Terms& terms, const Sharing& sharing,
                     const EarliestEnd& found, const SolveControl& control);

} // namespace millplan::resource
