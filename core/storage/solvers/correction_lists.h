#pragma once

#include "solving/contract.h"
#include "storage/choices.h"

namespace millplan::storage {

/// The heuristic of Gutenbaum and Olinger, section 6: the best count for each period in turn, and corrections of
/// earlier periods whenever a bound is broken. Where a list of corrections runs out, the paper gives up; this goes
/// on, so the counts always cover the horizon but may break a bound.
Counts planByCorrections(const Choices& choices, const SolveControl& control);

} // namespace millplan::storage
