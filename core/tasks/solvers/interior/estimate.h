#pragma once

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// All but the optimum of a programme. Nothing relies on its being right: it only tells CLP where to start.
struct Estimate {
    Prices prices;
    Allotments used{};                   ///< the columns that some optimal solution uses
    std::vector<double> lossesPerH{};    ///< the reduced costs of the columns that were given, in typical units
    std::vector<double> billColumnsKw{}; ///< their values
    double objective = 0;
    bool converged = false;
    bool isComplete = true; ///< no work is left undone
};

struct EstimateOptions {
    Prices prices;       ///< to start from
    double startGap = 1; ///< roughly how far their bound is from the optimum, in typical costs of the work
    double gap = 1e-9;   ///< to reach, relative
    /// Keeps each task's price from rising by more than a third, by leaving its work undone. It steadies a first few
    /// columns.
    bool capsPrices = false;
    /// By mode, from -1 to 1, or empty: a slight wish to run early or late, which decides between equal solutions.
    std::vector<double> lateness{};
};

/// Solves the programme with these columns, given by cell and mode, by an interior point method.
///
/// With spot prices or a changing load every period is a cell, and the simplex method needs several pivots for each.
/// But only the tasks and the peaks link the cells, so a Newton step takes time in proportion to their number, and
/// a few dozen steps do for any size.
Estimate estimate(const ClassProgram& program, const Allotments& columns, const SolveControl& control,
                  const EstimateOptions& options);

} // namespace millplan::tasks::split
