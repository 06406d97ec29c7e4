#pragma once

#include "campaigns/solvers/problem.h"

namespace millplan::campaigns {

/// For each border, the fewest and the most periods in which a recipe can have flowed by then in any valid plan.
/// From one border to the next, each stays or rises by one.
struct FlowLimits {
    std::vector<int> fewest;
    std::vector<int> most;
};

/// The limits that follow from the recipe's department and the power alone, whatever the stores hold.
FlowLimits limitsOfCalendar(const Problem& problem, int recipe);

/// Narrows every recipe's limits by the stores' bounds and the departments' time until nothing more follows, or
/// `control` says stop. Gives nothing if they contradict each other, which proves that no valid plan exists.
std::optional<std::vector<FlowLimits>> narrowedLimits(const Problem& problem, const SolveControl& control);

/// A weak bound on the cost that needs no tables: each recipe's fewest periods at its cheapest, and fewest set-ups.
double plainBound(const Problem& problem, const std::vector<FlowLimits>& limits);

} // namespace millplan::campaigns
