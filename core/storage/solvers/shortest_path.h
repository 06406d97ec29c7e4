#pragma once

#include "storage/solvers/cost_to_go.h"

namespace millplan::storage {

struct PathResult {
    std::optional<Counts> counts{}; ///< over the band's periods
    double cost = unreachable;
    double bound = 0; ///< `unreachable` proves that there is no plan
};

struct PathOptions {
    double gap = 0; ///< relative; it stops once the plan is proven this near the best
    std::size_t budgetPieces = CostToGo::usualPieces;
    std::function<void(const PathResult&)> improved{}; ///< told before each further pass
};

/// The best plan of one product. Where the levels are few it takes one exact pass; elsewhere each pass rounds the
/// costs less than the one before, until the gap is closed or the next pass would not fit the time or the memory.
PathResult shortestPath(const Choices& choices, const Band& band, const SolveControl& control,
                        const PathOptions& options = {});

} // namespace millplan::storage
