#pragma once

#include "tasks/solvers/whole/grid_program.h"
#include "tasks/solvers/whole/incumbent.h"

namespace millplan::tasks::whole {

/// Depth-first branch and bound on an exact grid programme, begun anew with other choices and more nodes whenever its
/// nodes run out. It offers the plans that it finds. If it searches the whole tree, it offers the best plan's
/// objective as the bound, which is infinite if there is no plan.
void branchOnGrid(GridProgram& program, const Problem& problem, Incumbent& incumbent, std::uint64_t seed,
                  std::int64_t mostNodes, const SolveControl& control);

} // namespace millplan::tasks::whole
