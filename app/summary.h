#pragma once

#include "plant/evaluation.h"
#include "solving/outcome.h"

namespace millplan {

/// Prints what `solve` (with its outcome) or `check` (with null) found: the contract's object, or text for people.
void printSummary(const Schedule& schedule, const Outcome* outcome, bool json);

} // namespace millplan
