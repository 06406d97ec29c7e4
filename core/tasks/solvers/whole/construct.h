#pragma once

#include "solving/search.h"
#include "tasks/solvers/three_phase.h"
#include "tasks/solvers/whole/timetable.h"

namespace millplan::tasks::whole {

/// Places the waiting pieces one by one, those with least room first, each where it adds least to the guide cost.
/// With a solved relaxation, a piece keeps to a machine that its task has there if it can. What fits nowhere waits.
void construct(Timetable& timetable, const Relaxation* relaxation, Random& random, const SolveControl& control);

/// For each month, the peak if all load were spread evenly: a first aim where there is no LP.
std::vector<double> evenPeaks(const Problem& problem);

} // namespace millplan::tasks::whole
