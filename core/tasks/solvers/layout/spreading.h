#pragma once

#include "tasks/solvers/layout/time_matrix.h"
#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// Phase 2: the work of each piece of time, such that no period draws more than the programme's solution pays for.
///
/// Spreading evenly would do, but cuts every task into every period. Instead one elementary plan runs for as long as it
/// can. Where each period must draw just what it may, two plans alternate, one above that level and one below, which as
/// a rule differ on a single machine.
std::vector<Stints> spread(const ClassProgram& program, const Allotments& allotments);

} // namespace millplan::tasks::split
