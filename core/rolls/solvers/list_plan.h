#pragma once

// Plans made in one pass over a list of the operations.

#include "rolls/solvers/shop.h"
#include "solving/search.h"

namespace millplan::rolls {

/// Takes the operations by rising `priority`, none before its predecessors, and puts each into the gap where it ends
/// first: on `machines[operation]` if one is given, else on any of its own. Machines may wait.
Timetable listPlan(const Shop& shop, const std::vector<double>& priority,
                   const std::vector<std::optional<int>>& machines = {});

/// The best of a few list plans that take the most urgent operations first.
Timetable firstPlan(const Shop& shop);

/// A list plan by urgency for this goal, blurred at random.
Timetable randomPlan(const Shop& shop, double goal, Random& random);

} // namespace millplan::rolls
