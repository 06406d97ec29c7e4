#pragma once

#include "resource/solvers/sharing.h"
#include "solving/contract.h"

namespace millplan::resource {

/// A stretch in which one convex job holds all the units.
struct Run {
    int job = 0;
    double share = 0; ///< that it does
};

/// Lays the runs one after another onto the spans of `timeline`, on which they must fit in this order, and joins
/// two runs of a job wherever all still fit. So a job that stays interrupted could not be joined without losing time.
Spells joinRuns(const Sharing& timeline, const std::vector<Run>& runs, const SolveControl& control);

} // namespace millplan::resource
