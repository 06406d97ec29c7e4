#pragma once

// Valid solutions without an LP, to have a plan while a large programme is solved. That none is found proves nothing.

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// Task by task, the most pressed first, into the cheapest cells under a common power level.
std::optional<Allotments> firstFit(const ClassProgram& program);

/// As much as fits of a solution that is not quite valid, and the rest of the work where these prices have it.
std::optional<Allotments> mended(const ClassProgram& program, const Allotments& rough, const Prices& prices);

/// Each task at what it would cost with the site to itself. They prove a weak bound at once.
Prices lonePrices(const ClassProgram& program);

} // namespace millplan::tasks::split
