#pragma once

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// A valid solution at once, to have something while a large programme is solved: task by task, the most pressed
/// first, into the cheapest cells under a common power level. Nothing if that fails, which proves nothing.
std::optional<Allotments> firstFit(const ClassProgram& program);

/// Each task at what it would cost with the site to itself. They prove a weak bound at once.
Prices lonePrices(const ClassProgram& program);

} // namespace millplan::tasks::split
