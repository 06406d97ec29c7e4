#pragma once

// Why there is no plan, in the planner's words.

#include "tasks/solvers/whole/problem.h"

namespace millplan::tasks::whole {

/// Proof that no plan exists: whole tasks that fit no free stretch, or whose pins do not do all of their work.
std::vector<Violation> provenObstacles(const Problem& problem);

/// What is wrong with the best attempt: tasks without a place and what is in their way, and power above the limit.
/// If it is `proven` that no attempt can succeed, that is said first.
std::vector<Violation> shortcomings(const Problem& problem, const Placement& attempt, bool proven);

} // namespace millplan::tasks::whole
