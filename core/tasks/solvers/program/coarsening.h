#pragma once

// A programme too large to solve at once is first solved with fewer cells.

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// The same work with about `cells` cells, if the tasks' windows allow: windows are rounded inwards and downtime
/// outwards to a few common times, and similar periods get their mean price, highest load and lowest limit.
/// So any plan for it is valid for `work`.
OpenWork coarsened(const OpenWork& work, int cells);

/// The coarse programme's prices, for the fine one's rows.
Prices refinedPrices(const ClassProgram& coarse, const Prices& prices, const ClassProgram& fine);

/// The fine columns that can do what these coarse ones do.
Allotments refinedColumns(const ClassProgram& coarse, const Allotments& columns, const ClassProgram& fine);

} // namespace millplan::tasks::split
