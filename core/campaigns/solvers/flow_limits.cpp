#include "campaigns/solvers/flow_limits.h"

#include <algorithm>
#include <cmath>

namespace millplan::campaigns {
namespace {

/// Narrowing can creep by one period a round where materials form a loop; the limits are valid after any round.
constexpr int mostRounds = 60;

int fewestCampaigns(const Process& recipe, int flow) {
    return recipe.mostFlow > 0 ? (flow + recipe.mostFlow - 1) / recipe.mostFlow : 0;
}

class Narrowing {
public:
    explicit Narrowing(const Problem& problem) : problem_(problem) {
        for (int recipe = 0; recipe < sizeOf(problem.recipes); ++recipe) {
            limits_.push_back(limitsOfCalendar(problem, recipe));
            flowPossibleUpTo_.push_back(limits_.back().most);
        }
    }

    std::optional<std::vector<FlowLimits>> run(const SolveControl& control) {
        const int stores = sizeOf(problem_.stores);
        for (int round = 0; round < mostRounds && changed_ && !control.shouldStop(); ++round) {
            changed_ = false;
            // Forwards and backwards in turn, since a production line's stores are usually listed in order.
            for (int index = 0; index < stores; ++index) {
                if (!narrowByStore(problem_.stores[round % 2 == 0 ? index : stores - 1 - index])) {
                    return std::nullopt;
                }
            }
        }
        for (int department = 0; department < problem_.departments(); ++department) {
            if (!hasTime(department)) {
                return std::nullopt;
            }
        }
        return std::move(limits_);
    }

private:
    bool narrowByStore(const Store& store) {
        for (int border = 1; border <= problem_.periods; ++border) {
            double lowest = 0;
            double highest = 0;
            for (const Store::User& user : store.users) {
                const double atFewest = user.perPeriod * limits_[user.recipe].fewest[border];
                const double atMost = user.perPeriod * limits_[user.recipe].most[border];
                lowest += std::min(atFewest, atMost);
                highest += std::max(atFewest, atMost);
            }
            const double roomAbove = store.high[border] - lowest;
            const double roomBelow = highest - store.low[border];
            if (roomAbove < 0 || roomBelow < 0) {
                return false;
            }
            for (const Store::User& user : store.users) {
                int& fewest = limits_[user.recipe].fewest[border];
                int& most = limits_[user.recipe].most[border];
                const auto periodsIn = [&, spread = most - fewest](double room) {
                    return static_cast<int>(std::min<double>(spread, room / std::abs(user.perPeriod) + 1e-9));
                };
                const int newMost = fewest + periodsIn(user.perPeriod > 0 ? roomAbove : roomBelow);
                const int newFewest = most - periodsIn(user.perPeriod > 0 ? roomBelow : roomAbove);
                changed_ = changed_ || newMost != most || newFewest != fewest;
                most = newMost;
                fewest = newFewest;
            }
        }
        return std::ranges::all_of(store.users, [&](const Store::User& user) { return narrowByTime(user.recipe); });
    }

    /// A count never falls, and rises only in a period in which the recipe can flow.
    bool narrowByTime(int recipe) {
        auto& [fewest, most] = limits_[recipe];
        const std::vector<int>& possible = flowPossibleUpTo_[recipe];
        for (int period = 0; period < problem_.periods; ++period) {
            most[period + 1] = std::min(most[period + 1], most[period] + possible[period + 1] - possible[period]);
            fewest[period + 1] = std::max(fewest[period + 1], fewest[period]);
        }
        for (int period = problem_.periods - 1; period >= 0; --period) {
            most[period] = std::min(most[period], most[period + 1]);
            fewest[period] = std::max(fewest[period], fewest[period + 1] - possible[period + 1] + possible[period]);
        }
        return std::ranges::equal(fewest, most, std::less_equal<>());
    }

    /// Whether the department is open long enough, by every border, for the flow and set-ups that are due.
    bool hasTime(int department) const {
        std::vector<qint64> needed(problem_.periods + 1, 0);
        for (int recipe = 0; recipe < sizeOf(problem_.recipes); ++recipe) {
            const Process& process = problem_.recipes[recipe];
            for (int border = 1; border <= problem_.periods && process.department == department; ++border) {
                const int flow = limits_[recipe].fewest[border];
                needed[border] += flow + qint64{process.setup} * fewestCampaigns(process, flow);
            }
        }
        int open = 0;
        for (int period = 0; period < problem_.periods; ++period) {
            open += problem_.open[department][period];
            if (needed[period + 1] > open) {
                return false;
            }
        }
        return true;
    }

    const Problem& problem_;
    std::vector<FlowLimits> limits_;
    std::vector<std::vector<int>> flowPossibleUpTo_;
    bool changed_ = true;
};

} // namespace

FlowLimits limitsOfCalendar(const Problem& problem, int recipe) {
    const Process& process = problem.recipes[recipe];
    const std::vector<int> runEnds = problem.runEnds(recipe);
    FlowLimits limits{std::vector<int>(problem.periods + 1, 0), std::vector<int>(problem.periods + 1, 0)};
    int runStart = 0;
    for (int period = 0; period < problem.periods; ++period) {
        const int runEnd = runEnds[period];
        runStart = runEnd == period ? period + 1 : runStart;
        const int longest = std::min(process.mostFlow, runEnd - runStart - process.setup);
        const bool fits = longest >= process.leastFlow || (longest > 0 && problem.endsHorizon &&
                                                           runEnd == problem.periods && period >= runEnd - longest);
        limits.most[period + 1] = limits.most[period] + (fits && period >= runStart + process.setup ? 1 : 0);
    }
    return limits;
}

std::optional<std::vector<FlowLimits>> narrowedLimits(const Problem& problem, const SolveControl& control) {
    return Narrowing(problem).run(control);
}

double plainBound(const Problem& problem, const std::vector<FlowLimits>& limits) {
    double bound = 0;
    std::vector<double> costs(problem.periods);
    for (int recipe = 0; recipe < sizeOf(problem.recipes); ++recipe) {
        const Process& process = problem.recipes[recipe];
        const int flow = limits[recipe].fewest.back();
        const int campaigns = fewestCampaigns(process, flow);
        bound += process.setupCost * (process.setupCost < 0 ? limits[recipe].most.back() : campaigns);
        for (int period = 0; period < problem.periods; ++period) {
            costs[period] = process.energyUpTo[period + 1] - process.energyUpTo[period];
        }
        std::ranges::sort(costs);
        const int running = flow + campaigns * process.setup;
        for (int rank = 0; rank < problem.periods && (rank < running || costs[rank] < 0); ++rank) {
            bound += costs[rank];
        }
    }
    return bound;
}

} // namespace millplan::campaigns
