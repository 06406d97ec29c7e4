#pragma once

#include "campaigns/solvers/draft.h"
#include "solving/search.h"

namespace millplan::campaigns {

/// Plans a few departments over a few days again and again, each time with the beam search, while the rest stays.
///
/// Until the plan is valid the stores' bounds are soft, and a breach costs more each time it survives. After that
/// they are hard, and a distortion of the costs, which dies down, lets the plan drift out of local optima.
class Replanning {
public:
    /// The problem must outlive it.
    Replanning(const Problem& problem, const Campaigns& start, std::uint64_t seed);

    /// Goes on from this valid plan if it is better than the best so far.
    void adopt(const Campaigns& campaigns);
    /// Plans one part again on each of `threads`, or several. `progress` runs from 0 to 1 over the whole search.
    /// Tells whether the best plan is now a better, valid one. The result does not depend on the threads' timing.
    bool step(int threads, double progress, const SolveControl& control);

    bool hasValidPlan() const { return bestBreach_ == 0; }
    /// The cheapest valid plan or, without one, the plan nearest to being valid.
    const Campaigns& best() const { return best_; }
    /// Endless without a valid plan.
    double bestCost() const { return hasValidPlan() ? bestCost_ : endless; }

private:
    struct Change {
        Campaigns removed;
        Campaigns added;
    };

    /// A recipe of another department that shares a store with one of `recipes` or, failing that, any other.
    std::optional<int> neighbourOf(const std::vector<int>& recipes, Random& random) const;
    /// The recipes of `count` linked departments, this recipe's among them.
    std::vector<int> departmentsAround(int recipe, int count, Random& random) const;
    /// Periods around `period` that hold about `campaigns` of the recipes' campaigns.
    PeriodRange periodsAround(int period, const std::vector<int>& recipes, double campaigns, Random& random) const;

    void repair(const SolveControl& control);
    std::optional<Change> findImprovement(std::uint64_t seed, double progress, const SolveControl& control) const;
    bool keepIfBest();

    const Problem& problem_;
    Random random_;
    Draft draft_;
    bool sharesPower_;
    double usualCost_; ///< of a campaign: the scale of weights and noise
    Draft::Weights weights_;
    Campaigns best_;
    double bestCost_ = endless;
    double bestBreach_ = endless;
    int repairsInVain_ = 0;
};

} // namespace millplan::campaigns
