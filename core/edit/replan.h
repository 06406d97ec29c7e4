#pragma once

#include "plant/evaluation.h"

namespace millplan {

/// The project to hand to a solve so that nothing changes before `momentH`; take only its `plan` back.
///
/// What began before the moment is pinned. A bar that runs across it is cut there if it may be split, and else stays
/// whole; what collides with downtime is planned anew. Idle time before the moment is closed to new work.
Value frozenBefore(const Value& project, const Schedule& schedule, double momentH);

} // namespace millplan
