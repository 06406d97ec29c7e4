#include "campaigns/solvers/solve_campaigns.h"

#include "campaigns/solvers/causes.h"
#include "campaigns/solvers/group_search.h"
#include "campaigns/solvers/priority_rule.h"

#include <algorithm>
#include <deque>

namespace millplan::campaigns {
namespace {

constexpr double explainingSeconds = 0.5; ///< for the best attempt, and again for trying without the power limit

/// The searches of a problem's independent groups, and their sum.
class PlantSearch {
public:
    /// Better plans and bounds are offered to `control`.
    PlantSearch(const SolveRequest& request, const Problem& problem, SolveControl control)
        : request_(request), control_(std::move(control)),
          pinnedCost_(request.model.evaluate(request.site, request.pins).objective) {
        const Draft empty(problem, {});
        for (std::vector<int>& recipes : independentGroups(problem)) {
            groups_.emplace_back(empty.cut({std::move(recipes), {0, problem.periods}}), request.options,
                                 [this] { offer(); });
        }
    }

    void adopt(const Campaigns& valid) {
        for (GroupSearch& group : groups_) {
            group.adopt(valid);
        }
        offer();
    }

    /// Each group gets an equal share of the time that those before it have left.
    void run(GroupSearch::Goal goal) {
        auto waiting = std::ranges::count_if(groups_, std::not_fn(&GroupSearch::isSettled));
        for (GroupSearch& group : groups_) {
            if (!group.isSettled() && !isImpossible()) {
                group.run(goal, control_.slice(control_.secondsLeft() / static_cast<double>(waiting--)));
            }
        }
    }

    void attempt() {
        for (GroupSearch& group : groups_) {
            group.attempt(control_.slice(explainingSeconds / sizeOf(groups_)));
        }
    }

    bool hasValidPlan() const { return std::ranges::all_of(groups_, &GroupSearch::hasValidPlan); }
    bool isSettled() const { return std::ranges::all_of(groups_, &GroupSearch::isSettled); }
    bool isImpossible() const { return std::ranges::any_of(groups_, &GroupSearch::isImpossible); }
    double bound() const { return total(&GroupSearch::bound); }

    Bars bars() const {
        Campaigns all;
        for (const GroupSearch& group : groups_) {
            std::ranges::copy(group.campaigns(), std::back_inserter(all));
        }
        return barsOf(request_, all);
    }

private:
    double total(double (GroupSearch::*figure)() const) const {
        double sum = pinnedCost_;
        for (const GroupSearch& group : groups_) {
            sum += (group.*figure)();
        }
        return sum;
    }

    void offer() {
        if (const double cost = total(&GroupSearch::cost); cost < offeredCost_) {
            offeredCost_ = cost;
            control_.offerPlan(bars());
        }
        if (std::isfinite(bound()) && bound() > offeredBound_) {
            offeredBound_ = bound();
            control_.offerBound(offeredBound_);
        }
    }

    const SolveRequest& request_;
    SolveControl control_;
    double pinnedCost_;
    std::deque<GroupSearch> groups_;
    double offeredCost_ = endless;
    double offeredBound_ = -endless;
};

/// Whether a valid plan turns up quickly once the power limit is lifted.
bool isPowerTheObstacle(const SolveRequest& request, Problem problem) {
    double allKw = 0;
    for (const Process& recipe : problem.recipes) {
        allKw += recipe.powerKw;
    }
    if (problem.roomKw.empty() || std::ranges::min(problem.roomKw) >= allKw) {
        return false;
    }
    std::ranges::fill(problem.roomKw, allKw + 1);
    if (!hopelessStores(request, problem).empty()) {
        return false;
    }
    PlantSearch search(request, problem, request.control.silentSlice(explainingSeconds));
    search.run(GroupSearch::Goal::ValidPlan);
    return search.hasValidPlan();
}

SolveResult solveByPriority(const SolveRequest& request, const Problem& problem) {
    SolveResult result{.bars = barsOf(request, planByPriority(request, problem)), .causes = faultsOfPins(request)};
    std::ranges::move(breachesOf(request, *result.bars, false), std::back_inserter(result.causes));
    result.status = result.causes.empty() ? Status::Feasible : Status::Unknown;
    return result;
}

SolveResult solveByLookingAhead(const SolveRequest& request, const Problem& problem) {
    if (std::vector<Violation> faults = faultsOfPins(request); !faults.empty()) {
        return {.status = Status::Infeasible, .causes = std::move(faults)};
    }
    SolveResult result{.causes = hopelessStores(request, problem)};
    PlantSearch search(request, problem, result.causes.empty() ? request.control : request.control.silentSlice(1));
    if (result.causes.empty()) {
        const Campaigns byRule = planByPriority(request, problem);
        if (Draft(problem, byRule).totalBreach() == 0) {
            search.adopt(byRule);
        }
        search.run(GroupSearch::Goal::ValidPlan);
        search.run(GroupSearch::Goal::Proof);
        if (search.hasValidPlan()) {
            return {.status = search.isSettled() ? Status::Optimal : Status::Feasible,
                    .bars = search.bars(),
                    .bound = search.bound()};
        }
    }
    const bool impossible = !result.causes.empty() || search.isImpossible();
    if (impossible) {
        search.attempt();
    } else if (std::isfinite(search.bound())) {
        result.bound = search.bound();
    }
    result.status = impossible ? Status::Infeasible : Status::Unknown;
    result.bars = search.bars();
    if (result.causes.empty()) {
        result.causes = breachesOf(request, *result.bars, impossible);
    }
    std::ranges::move(unusableRecipes(request, problem, result.causes), std::back_inserter(result.causes));
    if (impossible && isPowerTheObstacle(request, problem)) {
        result.causes.push_back(powerObstacle(request, problem));
    }
    return result;
}

} // namespace

SolveResult solve(const SolveRequest& request) {
    const Problem problem = makeProblem(request);
    return request.options.method == "priority" ? solveByPriority(request, problem)
                                                : solveByLookingAhead(request, problem);
}

} // namespace millplan::campaigns
