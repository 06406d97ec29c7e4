#pragma once

#include "tasks/solvers/interior/estimate.h"
#include "tasks/solvers/interior/interior_point.h"

namespace millplan::tasks::split {

/// The programme with these columns, in its typical units, and a well centred point at the given prices.
///
/// Rows: cell by cell those of tasks and then of machines, the bill's, the tasks' own.
/// Columns: the bill's (last first, so that those of single hours are eliminated before the month's), work, slacks.
StandardForm standardForm(const ClassProgram& program, const Allotments& columns, const EstimateOptions& options);

/// The prices that the duals of that form stand for.
Prices pricesOfDuals(const ClassProgram& program, std::span<const double> duals);

} // namespace millplan::tasks::split
