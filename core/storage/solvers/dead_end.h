#pragma once

#include "storage/solvers/storage_problem.h"

namespace millplan::storage {

/// Where a product's plans all end.
struct DeadEnd {
    Counts attempt;                ///< within the bounds for as long as can be, and near them afterwards
    std::vector<Violation> causes; ///< the first period that cannot be met, and the least changes that would mend it
};

/// For a product that has no plan with these choices. Nothing if it was stopped before that period was found.
std::optional<DeadEnd> explainDeadEnd(const Problem& problem, const Choices& choices, const SolveControl& control);

} // namespace millplan::storage
