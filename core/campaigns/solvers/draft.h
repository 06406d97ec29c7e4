#pragma once

#include "campaigns/solvers/occupancy.h"

namespace millplan::campaigns {

/// Some recipes over some periods.
struct Scope {
    std::vector<int> recipes;
    PeriodRange periods;
};

/// The problem of planning a scope again while all else in a draft stays.
struct Part {
    Problem problem;
    int firstPeriod = 0;
    Campaigns current{}; ///< what the draft has there, in the part's terms
    double penalty = 0;  ///< what `current` pays for soft bounds

    /// The same campaigns in the terms of the problem that the part was cut from.
    Campaigns lifted(Campaigns campaigns) const;
};

/// A plan being worked on. It always keeps the departments' time, the batch limits and the power limit, but may
/// break the stores' bounds.
class Draft {
public:
    /// Per store and border: the price of one unit of `Store::breach`.
    using Weights = std::vector<std::vector<double>>;

    /// The problem must outlive it.
    Draft(const Problem& problem, const Campaigns& campaigns);

    const Campaigns& campaigns() const { return campaigns_; }
    double cost() const { return problem_->costOf(campaigns_); }
    double breach(int store, int border) const {
        const Store& bounds = problem_->stores[store];
        return bounds.breach(gains_[store][border], bounds.low[border], bounds.high[border]);
    }
    /// Over all stores and borders; 0 in a valid plan.
    double totalBreach() const;

    void replace(const Campaigns& removed, const Campaigns& added);
    /// Replaces them only if all of `removed` are still there, `added` fit, and no store leaves its bounds.
    bool replaceIfValid(const Campaigns& removed, const Campaigns& added);

    /// Frees the scope's campaigns that lie wholly within its periods. With `weights` the stores' bounds are soft.
    Part cut(const Scope& scope, const Weights* weights = nullptr) const;

private:
    /// `sign` is 1 to add the campaign and -1 to take it away.
    void book(const Campaign& campaign, int sign);
    void addStore(Part& part, int store, const Weights* weights) const;

    const Problem* problem_;
    Campaigns campaigns_;
    std::vector<std::vector<double>> gains_; ///< per store and border
    Occupancy occupancy_;
};

} // namespace millplan::campaigns
