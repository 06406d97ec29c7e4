#pragma once

#include "solving/contract.h"

namespace millplan::resource {

SolveResult solve(const SolveRequest& request);

} // namespace millplan::resource
