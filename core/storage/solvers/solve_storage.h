#pragma once

#include "solving/contract.h"

namespace millplan::storage {

SolveResult solve(const SolveRequest& request);

} // namespace millplan::storage
