#pragma once

#include "campaigns/solvers/problem.h"

namespace millplan::campaigns {

/// A rough plan to be repaired. A coarse LP finds rates of even flow that keep the stores clear of their bounds, and
/// each department then runs whichever recipe has fallen furthest behind its rate. Bounds may be broken here and
/// there, but the amounts are right over the whole horizon, which is what local repairs cannot mend.
Campaigns firstDraft(const Problem& problem, const SolveControl& control);

} // namespace millplan::campaigns
