#pragma once

#include "resource/solvers/sharing.h"
#include "solving/contract.h"

namespace millplan::resource {

struct EarliestEnd {
    std::optional<Spells> spells{}; ///< in which every job is done
    double endH = unlimited;        ///< of those spells
    double boundH = 0;              ///< infinite proves that there is no plan
};

struct EndSearch {
    double notBeforeH = 0; ///< an earlier end is of no use, because of the pins
    double gap = 3e-7;     ///< relative; it stops once a plan is proven this near the best
    std::optional<std::int64_t> rounds{};
    std::function<void(const EarliestEnd&)> improved{};
};

/// Approaches the optimum from below. Each round divides the units up to a little after the bound. Either every job
/// is then done, or the division's worths prove a later bound, which is Newton's step on the end.
EarliestEnd findEarliestEnd(const Sharing& sharing, const SolveControl& control, const EndSearch& search = {});

} // namespace millplan::resource
