#pragma once

#include "campaigns/solvers/problem.h"

namespace millplan::campaigns {

/// Zaborowski's rule, in the reading that docs/campaigns.md gives: an idle department starts the largest batch that
/// the stores allow of its most urgent recipe. The plan may break the stores' bounds, but no other rule.
/// `problem` is the request's whole problem.
Campaigns planByPriority(const SolveRequest& request, const Problem& problem);

} // namespace millplan::campaigns
