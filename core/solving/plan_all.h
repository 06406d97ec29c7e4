#pragma once

#include "solving/contract.h"

namespace millplan {

/// Told of progress and of better plans, a few times a second at most, on a thread of the solve's own.
struct SolveObserver {
    std::function<void(const Progress& progress)> progress{};
    std::function<void(const Outcome& bestSoFar)> plan{};
};

/// Plans every section of a valid project, or `options.section` alone, within one time limit, and checks each
/// solver's plan by evaluating it. Throws `UnfitMethod`.
Outcome planAll(const Value& project, const Plant& plant, const SolveOptions& options, const std::stop_token& stop = {},
                const SolveObserver& observer = {});

} // namespace millplan
