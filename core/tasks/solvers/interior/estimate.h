#pragma once

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// All but the optimum of a programme. Nothing relies on its being right: it only tells CLP where to start.
struct Estimate {
    Prices prices;
    Allotments used;                   ///< the columns that some optimal solution uses
    std::vector<double> billColumnsKw; ///< their values
    double objective = 0;
    bool converged = false;
};

struct EstimateOptions {
    double gap = 1e-9; ///< relative
    /// By mode, from -1 to 1, or empty: a slight wish to run early or late, which decides between equal solutions.
    std::vector<double> lateness{};
};

/// Solves the programme with these columns, given by cell and mode, by an interior point method.
///
/// With spot prices or a changing load every period is a cell, and the simplex method needs several pivots for each.
/// But only the tasks and the peaks link the cells, so a Newton step takes time in proportion to their number, and
/// a few dozen steps do for any size.
Estimate estimate(const ClassProgram& program, Allotments columns, const SolveControl& control,
                  const EstimateOptions& options = {});

} // namespace millplan::tasks::split
