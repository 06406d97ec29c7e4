#pragma once

// A programme too large to solve at once gets its first prices and columns from one with fewer cells.

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// Much the same work with about `cells` cells, if the tasks' windows allow: windows and downtime are rounded to a few
/// common times, and similar periods get their mean price, load and limit.
OpenWork coarsened(const OpenWork& work, int cells);

/// The coarse programme's prices, for the fine one's rows.
Prices refinedPrices(const ClassProgram& coarse, const Prices& prices, const ClassProgram& fine);

/// Fine columns that can do about what these coarse ones do with their hours.
Allotments refinedColumns(const ClassProgram& coarse, const Allotments& columns, const ClassProgram& fine);

} // namespace millplan::tasks::split
