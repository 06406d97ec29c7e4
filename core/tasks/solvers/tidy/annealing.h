#pragma once

#include "solving/search.h"
#include "tasks/solvers/tidy/draft.h"

namespace millplan::tasks::split {

struct Cooling {
    double perRun = 0; ///< what one run more is worth in money; the temperature goes with it
    double from = 0;   ///< how far into the whole schedule to begin: 0 melts the plan, near 1 only mends it
    std::int64_t moves = 0;
    std::optional<double> seconds{}; ///< it hurries if the moves would take longer
    double strictness = 1;           ///< makes the last penalties harder
};

struct Annealed {
    Runs runs;
    double likelyObjective = 0;
};

/// Simulated annealing on cost plus a price per run. The penalties of the draft harden as it cools, so the runs that
/// come out are all but a valid plan.
Annealed anneal(const OpenWork& work, const Runs& runs, const Guide& guide, const Cooling& cooling, Random& random,
                const SolveControl& control);

} // namespace millplan::tasks::split
