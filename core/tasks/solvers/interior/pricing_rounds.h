#pragma once

#include "tasks/solvers/interior/estimate.h"

namespace millplan::tasks::split {

/// Told of what is found on the way.
struct PricingListener {
    /// The bound that some prices prove. Returns the best that is known.
    std::function<double(double bound, const Prices& prices)> proven;
    /// An estimate that is not yet the last.
    std::function<void(const Estimate& estimate)> estimated;
};

/// Estimates the programme's optimum, and of several optima the one in which tasks follow each other in order.
///
/// A programme with many columns is estimated on a few of them. They come from a coarser programme, from `columns`, and
/// then in rounds from each estimate's prices, which are steadier than those of a vertex: three or four rounds do.
Estimate estimateInRounds(const ClassProgram& program, Allotments columns, const SolveControl& control,
                          const PricingListener& listener);

} // namespace millplan::tasks::split
