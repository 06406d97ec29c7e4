#pragma once

#include "solving/contract.h"

namespace millplan::tasks {

/// The exact method where all open tasks may be split, and else the search for whole tasks.
SolveResult solve(const SolveRequest& request);

} // namespace millplan::tasks
