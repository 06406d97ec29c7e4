#include "campaigns/solvers/problem.h"

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace millplan::campaigns {
namespace {

/// Just inside what evaluation tolerates, so that rounding cannot turn a valid plan into an invalid one.
double toleranceAt(double limit) {
    return 0.999 * relativeTolerance * std::max(1.0, std::abs(limit));
}

void addStores(Problem& problem, const SolveRequest& request) {
    for (const LevelTrace& trace : request.model.evaluate(request.site, request.pins).levels) {
        Store store{.origin = sizeOf(problem.stores), .step = 0};
        for (const double level : trace.levels) {
            store.low.push_back(trace.min - toleranceAt(trace.min) - level);
            store.high.push_back(trace.max + toleranceAt(trace.max) - level);
        }
        // The initial level is given, and need not be within the bounds.
        store.low[0] = 0;
        store.high[0] = 0;
        problem.stores.push_back(std::move(store));
    }
    for (int recipe = 0; recipe < sizeOf(problem.recipes); ++recipe) {
        for (const Stream& stream : problem.recipes[recipe].streams) {
            Store& store = problem.stores[stream.material];
            store.users.push_back({recipe, stream.perPeriod});
            store.step = std::max(store.step, std::abs(stream.perPeriod));
        }
    }
    for (Store& store : problem.stores) {
        store.step = store.users.empty() ? 1 : store.step;
    }
}

void addCalendar(Problem& problem, const SolveRequest& request, const std::vector<int>& machines) {
    const Calendar& calendar = request.site.calendar;
    std::vector<double> loadKw = request.otherLoadKw;
    for (const int machine : machines) {
        std::vector<char>& open = problem.open.emplace_back(problem.periods);
        for (int period = 0; period < problem.periods; ++period) {
            open[period] =
                !request.site.machines[machine].isDown(calendar.startOf(period), calendar.startOf(period + 1));
        }
        for (const Bar& pin : request.pins) {
            if (pin.machine == machine) {
                const int first = calendar.nearestBorder(pin.startH);
                std::fill(open.begin() + first, open.begin() + std::max(first, calendar.nearestBorder(pin.endH)), 0);
                addPower(loadKw, calendar.periodH(), pin.startH, pin.endH, request.model.powerKw(pin));
            }
        }
    }
    double allKw = 1;
    for (const Process& recipe : problem.recipes) {
        allKw += recipe.powerKw;
    }
    problem.roomKw.resize(problem.periods);
    for (int period = 0; period < problem.periods; ++period) {
        const double limit = request.site.maxKw[period];
        problem.roomKw[period] = std::clamp(limit + toleranceAt(limit) - loadKw[period], 0.0, allKw);
    }
}

} // namespace

double Store::penalty(int border, double gain) const {
    const int end = border + 1 == sizeOf(low) ? sizeOf(soft) : std::min(border + 1, sizeOf(soft));
    double sum = 0;
    for (int at = border; at < end; ++at) {
        sum += soft[at].weight * breach(gain, soft[at].low, soft[at].high);
    }
    return sum;
}

double Problem::costOf(const Campaigns& campaigns) const {
    double sum = 0;
    for (const Campaign& campaign : campaigns) {
        sum += costOf(campaign);
    }
    return sum;
}

std::vector<int> Problem::runEnds(int recipe) const {
    const Process& process = recipes[recipe];
    std::vector<int> ends(periods + 1, periods);
    for (int period = periods - 1; period >= 0; --period) {
        const bool canRun = open[process.department][period] != 0 && process.powerKw <= roomKw[period];
        ends[period] = canRun ? ends[period + 1] : period;
    }
    return ends;
}

bool Problem::sharesPower() const {
    std::vector<double> mostKw(open.size());
    for (int period = 0; period < periods && departments() > 1; ++period) {
        std::ranges::fill(mostKw, 0.0);
        for (const Process& recipe : recipes) {
            if (open[recipe.department][period] != 0 && recipe.powerKw <= roomKw[period]) {
                mostKw[recipe.department] = std::max(mostKw[recipe.department], recipe.powerKw);
            }
        }
        if (std::accumulate(mostKw.begin(), mostKw.end(), 0.0) > roomKw[period]) {
            return true;
        }
    }
    return false;
}

Problem makeProblem(const SolveRequest& request) {
    const CampaignsModel& model = modelOf(request);
    const Calendar& calendar = request.site.calendar;
    const std::vector<int> machines = model.machines();
    Problem problem{.periods = calendar.periods()};
    for (const Recipe& recipe : model.recipes()) {
        std::vector<double> energyUpTo(problem.periods + 1, 0.0);
        for (int period = 0; period < problem.periods; ++period) {
            energyUpTo[period + 1] =
                energyUpTo[period] + recipe.powerKw * calendar.periodH() * request.site.tariff().pricePerKwh[period];
        }
        const auto department = std::ranges::lower_bound(machines, recipe.machine) - machines.begin();
        problem.recipes.push_back({.origin = sizeOf(problem.recipes),
                                   .department = static_cast<int>(department),
                                   .setup = recipe.setupPeriods,
                                   .leastFlow = recipe.leastFlow,
                                   .mostFlow = recipe.mostFlow,
                                   .setupCost = recipe.setupCost,
                                   .powerKw = recipe.powerKw,
                                   .energyUpTo = std::move(energyUpTo),
                                   .streams = recipe.streams});
    }
    addStores(problem, request);
    addCalendar(problem, request, machines);
    return problem;
}

Bars barsOf(const SolveRequest& request, const Campaigns& campaigns) {
    const Calendar& calendar = request.site.calendar;
    Bars bars = request.pins;
    bars.reserve(bars.size() + campaigns.size());
    for (const Campaign& campaign : campaigns) {
        const Recipe& recipe = modelOf(request).recipes()[campaign.recipe];
        bars.push_back({.section = Section::Campaigns,
                        .item = campaign.recipe,
                        .machine = recipe.machine,
                        .startH = calendar.startOf(campaign.start),
                        .endH = calendar.startOf(campaign.start + recipe.setupPeriods + campaign.flow)});
    }
    std::ranges::sort(bars, {}, [](const Bar& bar) { return std::pair(bar.machine, bar.startH); });
    return bars;
}

std::vector<std::vector<int>> independentGroups(const Problem& problem) {
    boost::disjoint_sets_with_storage<> linked(problem.departments());
    for (const Store& store : problem.stores) {
        for (const Store::User& user : store.users) {
            linked.union_set(problem.recipes[user.recipe].department,
                             problem.recipes[store.users.front().recipe].department);
        }
    }
    const bool oneGroup = problem.sharesPower();
    std::map<std::size_t, std::vector<int>> byRoot;
    for (int recipe = 0; recipe < sizeOf(problem.recipes); ++recipe) {
        byRoot[oneGroup ? 0 : linked.find_set(problem.recipes[recipe].department)].push_back(recipe);
    }
    std::vector<std::vector<int>> groups;
    groups.reserve(byRoot.size());
    for (auto& entry : byRoot) {
        groups.push_back(std::move(entry.second));
    }
    std::ranges::stable_sort(groups, {}, &std::vector<int>::size);
    return groups;
}

} // namespace millplan::campaigns
