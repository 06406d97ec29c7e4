#pragma once

#include "resource/solvers/appraisal.h"
#include "solving/contract.h"

namespace millplan::resource {

/// A division of the units up to some end, with the worths that show how good it is.
struct Division {
    Spells spells;
    Worths worths;
    std::vector<double> prices{}; ///< see `appraise`
};

/// Divides the units up to a given end so that the job that gets least far gets as far as possible.
/// Each call starts from the last one's result.
class Divider {
public:
    virtual ~Divider() = default;
    /// To within `accuracy`, a share of a job. Nothing if it was stopped.
    virtual std::optional<Division> divide(double endH, double accuracy, const SolveControl& control) = 0;
};

/// For jobs that are all concave: Newton's method on the dual of the convex programme, smoothed by a barrier.
std::unique_ptr<Divider> makeBarrierDivider(const Sharing& sharing, const Worths& firstGuess);

/// For any jobs: an LP over allocations, which are generated as its duals ask for them.
std::unique_ptr<Divider> makeColumnDivider(const Sharing& sharing, const Worths& firstGuess);

} // namespace millplan::resource
