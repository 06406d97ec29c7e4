#pragma once

// The exact method for splittable tasks (Sikorski and Toczyłowski), and the parts of it that other searches build on.
// An objective here is the site's whole bill plus the options' costs, those of pins included.

#include "solving/contract.h"

namespace millplan::tasks {

/// What the linear programme of phase 1 says about the work that the pins leave undone.
struct Relaxation {
    /// `Optimal` or `Infeasible`; if it was stopped early, `Feasible` or, with nothing but a bound, `Unknown`.
    Status status = Status::Unknown;
    std::optional<double> bound{};   ///< proven, also when stopped early; nothing only if `Infeasible`
    std::vector<Violation> causes{}; ///< if `Infeasible`

    // The rest is empty unless the status is `Optimal` or `Feasible`.
    std::vector<std::vector<double>> hours{}; ///< by task and option, without the pins
    std::vector<double> peakKw{};             ///< the site's, by billing month
    std::vector<double> taskPrices{};         ///< by task: the marginal cost of doing it once, 0 if pins complete it
};

/// Phase 1 alone. Every task counts as splittable. Offers nothing to `request.control`.
Relaxation relax(const SolveRequest& request);

/// All three phases, without tidying. Every task counts as splittable, and pins stay as given, so whole tasks can be
/// added to the pins and the rest planned exactly around them. Offers its plans and bounds to `request.control`.
SolveResult solveSplittable(const SolveRequest& request);

/// The same, then tidied within `site.tidyPercent` of the bound.
SolveResult solveSplittableTidily(const SolveRequest& request);

/// A valid plan with as few bars as can be found and an objective of at most `mostObjective`; `plan` itself if there
/// is no better. `plan` is valid and whole, pins included. Pinned bars and the bars of unsplittable tasks stay in
/// place. Returns when it no longer gains. Offers its plans to `request.control`.
Bars tidy(const SolveRequest& request, Bars plan, double mostObjective);

} // namespace millplan::tasks
