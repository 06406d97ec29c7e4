#pragma once

#include "campaigns/solvers/flow_limits.h"

namespace millplan::campaigns {

/// One recipe planned as if it were alone: a dynamic programme over (border, periods of flow so far).
/// The stores that it alone uses are in its limits; all that it shares reaches it as prices.
class RecipeTable {
public:
    RecipeTable(const Problem& problem, int recipe, FlowLimits limits);

    /// Fills the table. `runPrices` and `flowPrices` are per period, on top of the recipe's own costs.
    void solve(std::span<const double> runPrices, std::span<const double> flowPrices);

    /// The least cost of the whole horizon; endless if the recipe alone has no valid plan.
    double best() const { return toGo(0, 0) + idlePenalty_; }
    Campaigns bestCampaigns() const;

    /// The least cost from a border at which the recipe is not running. `done` must not be above its limit.
    double toGo(int border, int done) const {
        return done < limits_.fewest[border] ? endless : toGo_[rowAt_[border] + done];
    }
    /// The longest flow of a campaign from `start` that keeps the limits; 0 or less if there is none.
    int longestFlow(int start, int done) const;
    /// The cost of a campaign of at most `longestFlow`, and the least cost after it.
    double toGoVia(int start, int done, int flow) const {
        const int from = start + process_.setup;
        const std::ptrdiff_t after = rowAt_[from + flow] + done + flow;
        const double penalty = flowPenalty_.empty() ? 0 : flowPenalty_[rowAt_[from] + done] - flowPenalty_[after];
        return pricedCost(start, flow) + penalty + toGo_[after];
    }
    const FlowLimits& limits() const { return limits_; }

private:
    double pricedCost(int start, int flow) const {
        const int from = start + process_.setup;
        return process_.setupCost + runUpTo_[from + flow] - runUpTo_[start] + flowUpTo_[from + flow] - flowUpTo_[from];
    }
    void addPenalties();
    void solveRow(int start);

    const Problem& problem_;
    const Process& process_;
    int recipe_;
    FlowLimits limits_;
    std::vector<int> runEnds_;
    std::vector<std::ptrdiff_t> rowAt_; ///< per border: the cell of (border, done) is rowAt_[border] + done
    std::vector<double> toGo_;
    std::vector<double> runUpTo_;
    std::vector<double> flowUpTo_;
    // Soft bounds are charged so that waiting is free: `idlePenalty_` is the price of never flowing, and each period
    // of flow pays the change that it makes to the price of never flowing again. These changes are summed along the
    // table's diagonals, so a campaign pays the difference of two cells.
    double idlePenalty_ = 0;
    std::vector<double> flowPenalty_;
};

} // namespace millplan::campaigns
