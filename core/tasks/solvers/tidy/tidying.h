#pragma once

#include "tasks/solvers/open_work.h"

namespace millplan::tasks::split {

/// The fewest runs that can be found with an objective of at most `mostObjective`, and among those the cheapest.
/// `runs` are a valid plan; if that costs more already, nothing dearer than it is taken. `taskPrices` are phase 1's.
Runs tidied(const OpenWork& work, Runs runs, const std::vector<double>& taskPrices, double mostObjective,
            const SolveOptions& options, const SolveControl& control);

} // namespace millplan::tasks::split
