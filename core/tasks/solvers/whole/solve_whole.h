#pragma once

#include "solving/contract.h"

namespace millplan::tasks {

/// Plans tasks of which some or all cannot be split, under the whole bill; see docs/whole-tasks.md.
/// `options.iterationLimit` counts each thread's moves. The splittable part is tidied if the site asks for that.
SolveResult solveWhole(const SolveRequest& request);

/// For tests and benchmarks.
struct WholeSearchAudit {
    /// Compares each move that is made with an evaluation from scratch, and throws std::logic_error if they differ.
    /// Always done in a build with assertions.
    bool checkMoves = false;
    // Filled in by the solve, over all threads.
    std::int64_t movesTried = 0;
    std::int64_t movesChecked = 0;
};

SolveResult solveWhole(const SolveRequest& request, WholeSearchAudit& audit);

} // namespace millplan::tasks
