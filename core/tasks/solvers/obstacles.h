#pragma once

// Why no plan exists: what collides, and by how much.

#include "tasks/solvers/program/restricted_program.h"

namespace millplan::tasks::split {

/// Pins that break the tasks' own rules, whatever else is planned.
std::vector<Violation> faultsOfPins(const SolveRequest& request);

/// The stretches in which the load and the pins alone are above the power limit.
std::vector<Violation> overloads(const SolveRequest& request, const OpenWork& work);

/// Tasks that could not be done even with the site to themselves. They are taken out of `work`, so that what is wrong
/// with the others can be found too.
std::vector<Violation> takeOutMisfits(const SolveRequest& request, OpenWork& work);

/// Whether the last solution leaves more undone than a plan may.
bool leavesWorkUndone(const RestrictedProgram& lp);

/// For an LP solved for `Goal::Undone` that leaves work undone: the tasks that compete for too little machine time or,
/// if the machines would do, the power limit. Solves the LP further.
std::vector<Violation> collisions(const SolveRequest& request, const ClassProgram& program, RestrictedProgram& lp);

} // namespace millplan::tasks::split
