#pragma once

// Why no valid plan exists, in the planner's terms.

#include "campaigns/solvers/problem.h"

namespace millplan::campaigns {

/// The rules that the pins break whatever else is planned: their batches, departments, borders and power.
std::vector<Violation> faultsOfPins(const SolveRequest& request);

/// The stores that leave their bounds even if every department does all it can for that one store. Any entry proves
/// that no valid plan exists.
std::vector<Violation> hopelessStores(const SolveRequest& request, const Problem& problem);

/// Each store's first breach in the best attempt at a plan, earliest first.
std::vector<Violation> breachesOf(const SolveRequest& request, const Bars& attempt, bool provenImpossible);

/// The recipes that are needed for these causes' stores but can never run a whole batch.
std::vector<Violation> unusableRecipes(const SolveRequest& request, const Problem& problem,
                                       const std::vector<Violation>& causes);

/// Says that the power limit is the obstacle, and where it leaves least room.
Violation powerObstacle(const SolveRequest& request, const Problem& problem);

} // namespace millplan::campaigns
