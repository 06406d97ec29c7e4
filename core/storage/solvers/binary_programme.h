#pragma once

#include "solving/integer_program.h"
#include "storage/solvers/storage_problem.h"

namespace millplan::storage {

/// The binary programme (10), (12), (13) of Gutenbaum and Olinger for the products `first` to `end - 1`, on CBC.
/// `given` holds the pins and the plans of the products before `first`. Bound and cutoff count these products only.
///
/// For one product it is the paper's own, with a variable for each level to keep it sparse. For several, a machine
/// may be skipped in the order of priority exactly when an earlier product takes it.
JointResult solveBinaryProgramme(const Problem& problem, int first, int end, const Bars& given,
                                 const SolveControl& control, IntegerProgram::Limits limits);

} // namespace millplan::storage
