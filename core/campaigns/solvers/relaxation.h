#pragma once

#include "campaigns/solvers/recipe_table.h"

namespace millplan::campaigns {

/// The Lagrangian relaxation in which every recipe is planned alone and pays prices for what recipes share: a
/// department's periods, the site's power and the bounds of shared stores. Any prices give a proven bound, and the
/// recipes' tables then tell the beam search what each decision adds to that bound.
class Relaxation {
public:
    /// About how many operations one round of pricing takes; endless if the tables would not fit in memory.
    static double workOf(const Problem& problem, const std::vector<FlowLimits>& limits);

    /// Starts with all prices at zero. The problem must outlive it.
    Relaxation(const Problem& problem, std::vector<FlowLimits> limits);

    /// Raises the bound by up to `rounds` steps of the volume algorithm (Barahona and Anbil). It stops at `target`,
    /// the cost of a known plan, which may be endless.
    void ascend(int rounds, double target, const SolveControl& control);
    bool hasConverged() const;
    /// Endless if some recipe has no valid plan even alone.
    double bound() const { return bound_; }

    const Problem& problem() const { return problem_; }
    const RecipeTable& table(int recipe) const { return tables_[recipe]; }
    bool sharesPower() const { return sharesPower_; }
    const std::vector<int>& sharedStores() const { return sharedStores_; }

    // What a plan pays for leaving priced room unused in a period. Its cost is the bound, plus these, plus what
    // each recipe pays above the least in its table.
    double idleCharge(int department, int period) const { return prices_[departmentRow(department) + period]; }
    double powerCharge(int period, double usedKw) const {
        return prices_[powerRow() + period] * (problem_.roomKw[period] - usedKw);
    }
    /// `shared` is an index into `sharedStores`; `gain` is that at the period's end.
    double storeCharge(int shared, int period, double gain) const {
        const int upper = upperRow(shared) + period;
        const int lower = upper + problem_.periods;
        return prices_[upper] * (limits_[upper] - gain) + prices_[lower] * (limits_[lower] + gain);
    }

private:
    // The rows, one for each period of: each department, the power, each shared store's upper and lower bound.
    int departmentRow(int department) const { return department * problem_.periods; }
    int powerRow() const { return problem_.departments() * problem_.periods; }
    int upperRow(int shared) const { return powerRow() + (1 + 2 * shared) * problem_.periods; }

    /// Fills the tables under `prices` and gives the bound.
    double solveAt(const std::vector<double>& prices);
    /// By how much the tables' best plans together exceed each row.
    void findExcess(std::vector<double>& excess) const;

    const Problem& problem_;
    std::vector<RecipeTable> tables_;
    bool sharesPower_;
    std::vector<int> sharedStores_;
    std::vector<double> limits_;  ///< per row: its right-hand side
    std::vector<double> weights_; ///< per row: 1 / its scale squared, to make rows of different units alike
    std::vector<double> prices_;
    std::vector<double> direction_; ///< a running mean of the excesses
    double bound_ = 0;
    double stepShare_ = 0.5;
    int roundsDone_ = 0;
    int failures_ = 0;
};

} // namespace millplan::campaigns
