#pragma once

#include "solving/contract.h"

namespace millplan::rolls {

SolveResult solve(const SolveRequest& request);

} // namespace millplan::rolls
