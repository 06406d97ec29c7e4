#pragma once

#include "solving/contract.h"

namespace millplan::campaigns {

/// The methods are `auto` and `priority`; see docs/campaigns.md.
SolveResult solve(const SolveRequest& request);

} // namespace millplan::campaigns
