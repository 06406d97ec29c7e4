#pragma once

#include "solving/contract.h"

namespace millplan::resource {

/// For a section that has no plan: each due time that cannot be met with the earliest one that can, and whether the
/// calendar or the supply runs out. The bars are the best plan under those later due times.
SolveResult explainLateness(const SolveRequest& request);

} // namespace millplan::resource
