#include "campaigns/solvers/replanning.h"

#include "campaigns/solvers/beam_search.h"

#include <algorithm>
#include <atomic>
#include <cmath>

namespace millplan::campaigns {
namespace {

constexpr double mostPartWork = 1e8; ///< of one round of pricing; a larger part is passed over
constexpr double pricingWork = 1e7;  ///< spent on a part's prices at most
constexpr int partPricingRounds = 5;
constexpr int widthPerDepartment = 40;
constexpr double firstNoise = 0.07; ///< of a usual campaign's cost
constexpr int mostPartPeriods = 1000;
constexpr double mostWeightGrowth = 1e5; ///< beyond this, costs would drown in rounding errors
constexpr int partsPerThread = 4;        ///< in one step, so that threads seldom wait for each other

double usualCostOf(const Problem& problem, const Campaigns& campaigns) {
    double sum = 0;
    for (const Campaign& campaign : campaigns) {
        sum += std::abs(problem.costOf(campaign));
    }
    return sum > 0 ? sum / sizeOf(campaigns) : 1;
}

/// A plan for the part that costs less than its current one, penalties included.
std::optional<Campaigns> replan(const Part& part, int rounds, int width, const SolveControl& control) {
    std::optional<std::vector<FlowLimits>> limits = narrowedLimits(part.problem, control);
    const double work = limits ? Relaxation::workOf(part.problem, *limits) : endless;
    if (work > mostPartWork) {
        return std::nullopt;
    }
    const double current = part.problem.costOf(part.current) + part.penalty;
    const double ceiling = current - 1e-9 * std::max(1.0, std::abs(current));
    Relaxation relaxation(part.problem, std::move(*limits));
    relaxation.ascend(static_cast<int>(std::min<double>(rounds, pricingWork / work)), ceiling, control);
    return searchBeam(relaxation, width, ceiling, control).campaigns;
}

template <typename Items>
const auto& anyOf(const Items& items, Random& random) {
    return items[random.below(sizeOf(items))];
}

} // namespace

Replanning::Replanning(const Problem& problem, const Campaigns& start, std::uint64_t seed)
    : problem_(problem), random_(seed), draft_(problem, start), sharesPower_(problem.sharesPower()),
      usualCost_(usualCostOf(problem, start)) {
    keepIfBest();
    if (!hasValidPlan()) {
        weights_.assign(problem.stores.size(), std::vector<double>(problem.periods + 1, usualCost_ / 2));
    }
}

void Replanning::adopt(const Campaigns& campaigns) {
    if (problem_.costOf(campaigns) < bestCost()) {
        draft_ = Draft(problem_, campaigns);
        usualCost_ = usualCostOf(problem_, campaigns);
        keepIfBest();
    }
}

bool Replanning::keepIfBest() {
    const double breach = hasValidPlan() ? 0 : draft_.totalBreach();
    const double cost = draft_.cost();
    if (breach > bestBreach_ || (breach == bestBreach_ && cost >= bestCost_ - 1e-9 * std::abs(cost))) {
        return false;
    }
    best_ = draft_.campaigns();
    bestCost_ = cost;
    bestBreach_ = breach;
    return true;
}

std::optional<int> Replanning::neighbourOf(const std::vector<int>& recipes, Random& random) const {
    std::vector<char> taken(problem_.departments(), 0);
    for (const int recipe : recipes) {
        taken[problem_.recipes[recipe].department] = 1;
    }
    std::vector<int> found;
    const auto consider = [&](int recipe) {
        if (taken[problem_.recipes[recipe].department] == 0) {
            found.push_back(recipe);
        }
    };
    for (const int recipe : recipes) {
        for (const Stream& stream : problem_.recipes[recipe].streams) {
            for (const Store::User& user : problem_.stores[stream.material].users) {
                consider(user.recipe);
            }
        }
    }
    if (found.empty() || (sharesPower_ && random.chance(0.3))) {
        for (int recipe = 0; recipe < sizeOf(problem_.recipes); ++recipe) {
            consider(recipe);
        }
    }
    return found.empty() ? std::nullopt : std::optional(anyOf(found, random));
}

std::vector<int> Replanning::departmentsAround(int recipe, int count, Random& random) const {
    std::vector<int> recipes;
    for (std::optional<int> next = recipe; next && count > 0; --count) {
        for (int other = 0; other < sizeOf(problem_.recipes); ++other) {
            if (problem_.recipes[other].department == problem_.recipes[*next].department) {
                recipes.push_back(other);
            }
        }
        next = neighbourOf(recipes, random);
    }
    return recipes;
}

PeriodRange Replanning::periodsAround(int period, const std::vector<int>& recipes, double campaigns,
                                      Random& random) const {
    const auto planned = std::ranges::count_if(draft_.campaigns(), [&](const Campaign& campaign) {
        return std::ranges::find(recipes, campaign.recipe) != recipes.end();
    });
    const double wanted = problem_.periods * campaigns / static_cast<double>(planned + 1);
    const int length = std::min(problem_.periods, static_cast<int>(std::clamp<double>(wanted, 4, mostPartPeriods)));
    const int first =
        std::clamp(period - static_cast<int>(length * random.uniform(0.3, 0.9)), 0, problem_.periods - length);
    return {first, first + length};
}

void Replanning::repair(const SolveControl& control) {
    std::vector<std::pair<int, int>> breaches; // each store's first, as store and border
    for (int store = 0; store < sizeOf(problem_.stores); ++store) {
        for (int border = 1; border <= problem_.periods; ++border) {
            if (draft_.breach(store, border) > 0) {
                breaches.emplace_back(store, border);
                break;
            }
        }
    }
    const auto [store, border] = anyOf(breaches, random_);
    // The longer nothing helps, the more is planned at once.
    const double reach = std::min(4.0, 1 + repairsInVain_ / 100.0);
    const int departments = 1 + static_cast<int>(random_.unit() * (0.3 + reach));
    Scope scope{departmentsAround(anyOf(problem_.stores[store].users, random_).recipe, departments, random_), {}};
    scope.periods = periodsAround(border, scope.recipes, random_.uniform(6, 10 + 6 * reach), random_);
    const Part part = draft_.cut(scope, &weights_);
    if (const auto better =
            replan(part, partPricingRounds, static_cast<int>(widthPerDepartment * reach * departments), control)) {
        draft_.replace(part.lifted(part.current), part.lifted(*better));
    }
    for (int at = border; at <= problem_.periods && draft_.breach(store, at) > 0; ++at) {
        weights_[store][at] = std::min(weights_[store][at] * 1.3, mostWeightGrowth * usualCost_);
    }
}

std::optional<Replanning::Change> Replanning::findImprovement(std::uint64_t seed, double progress,
                                                              const SolveControl& control) const {
    Random random(seed);
    const int recipe = random.below(sizeOf(problem_.recipes));
    const double kind = random.unit();
    Scope scope{{recipe}, {}};
    if (kind < 0.85) {
        scope.recipes = departmentsAround(recipe, kind < 0.45 ? 1 : kind < 0.77 ? 2 : 3, random);
    } else {
        // A production line: one recipe in each of several departments.
        for (int more = random.between(1, 5); more > 0; --more) {
            if (const std::optional<int> next = neighbourOf(scope.recipes, random)) {
                scope.recipes.push_back(*next);
            }
        }
    }
    scope.periods = periodsAround(random.below(problem_.periods), scope.recipes, random.uniform(9, 24), random);
    Part part = draft_.cut(scope);
    const double noise = usualCost_ * (firstNoise * (1 - progress) + 1e-4);
    for (Process& process : part.problem.recipes) {
        // Dearer set-ups merge campaigns first. Splitting one again later is easy; merging needs the neighbours' help.
        process.setupCost += usualCost_ * (1 - progress);
        for (double& energy : process.energyUpTo) {
            energy += noise * random.uniform(-1, 1);
        }
    }
    const std::optional<Campaigns> better =
        replan(part, partPricingRounds, widthPerDepartment * part.problem.departments(), control);
    if (!better) {
        return std::nullopt;
    }
    // What stays is left out, so that changes found side by side seldom get in each other's way.
    Change change{part.lifted(part.current), {}};
    for (const Campaign& campaign : part.lifted(*better)) {
        if (std::erase(change.removed, campaign) == 0) {
            change.added.push_back(campaign);
        }
    }
    return change;
}

bool Replanning::step(int threads, double progress, const SolveControl& control) {
    if (!hasValidPlan()) {
        repair(control);
        repairsInVain_ = keepIfBest() ? 0 : repairsInVain_ + 1;
        return hasValidPlan();
    }
    std::vector<std::optional<Change>> changes(threads > 1 ? partsPerThread * threads : 1);
    const std::uint64_t seed = random_.next();
    std::atomic<int> next = 0;
    runOnThreads(threads, [&](int /*thread*/) {
        for (int index = next++; index < sizeOf(changes); index = next++) {
            changes[index] = findImprovement(seed + index, progress, control);
        }
    });
    bool improved = false;
    for (const std::optional<Change>& change : changes) {
        if (change && draft_.replaceIfValid(change->removed, change->added)) {
            improved = keepIfBest() || improved;
        }
    }
    return improved;
}

} // namespace millplan::campaigns
