#include "campaigns/solvers/recipe_table.h"

#include <algorithm>

namespace millplan::campaigns {

RecipeTable::RecipeTable(const Problem& problem, int recipe, FlowLimits limits)
    : problem_(problem), process_(problem.recipes[recipe]), recipe_(recipe), limits_(std::move(limits)),
      runEnds_(problem.runEnds(recipe)), rowAt_(problem.periods + 1), runUpTo_(problem.periods + 1),
      flowUpTo_(problem.periods + 1) {
    std::ptrdiff_t cells = 0;
    for (int border = 0; border <= problem.periods; ++border) {
        rowAt_[border] = cells - limits_.fewest[border];
        cells += limits_.most[border] - limits_.fewest[border] + 1;
    }
    toGo_.assign(cells, 0.0);
    addPenalties();
}

void RecipeTable::addPenalties() {
    std::vector<Stream> own;
    std::ranges::copy_if(process_.streams, std::back_inserter(own), [&](const Stream& stream) {
        const Store& store = problem_.stores[stream.material];
        return !store.soft.empty() && !store.isShared();
    });
    if (own.empty()) {
        return;
    }
    std::vector<double> waiting(toGo_.size(), 0.0); // the price of all later borders if nothing more flows
    flowPenalty_.assign(toGo_.size(), 0.0);
    std::vector<double> arriving; // at the next border, by count: its own price and that of waiting there
    for (int border = problem_.periods - 1; border >= 0; --border) {
        const int next = border + 1;
        const int fewest = limits_.fewest[next];
        arriving.clear();
        for (int done = fewest; done <= limits_.most[next]; ++done) {
            double price = waiting[rowAt_[next] + done];
            for (const Stream& stream : own) {
                price += problem_.stores[stream.material].penalty(next, stream.perPeriod * done);
            }
            arriving.push_back(price);
        }
        for (int done = limits_.fewest[border]; done <= limits_.most[border]; ++done) {
            const std::ptrdiff_t cell = rowAt_[border] + done;
            waiting[cell] = done >= fewest ? arriving[done - fewest] : 0;
            if (done < limits_.most[next]) {
                flowPenalty_[cell] =
                    arriving[done + 1 - fewest] - waiting[cell] + flowPenalty_[rowAt_[next] + done + 1];
            }
        }
    }
    idlePenalty_ = waiting[0];
}

void RecipeTable::solve(std::span<const double> runPrices, std::span<const double> flowPrices) {
    double runSum = 0;
    runUpTo_[0] = process_.energyUpTo[0];
    for (int period = 0; period < problem_.periods; ++period) {
        runSum += runPrices[period];
        runUpTo_[period + 1] = process_.energyUpTo[period + 1] + runSum;
        flowUpTo_[period + 1] = flowUpTo_[period] + flowPrices[period];
    }
    for (int start = problem_.periods - 1; start >= 0; --start) {
        solveRow(start);
    }
}

void RecipeTable::solveRow(int start) {
    for (int done = limits_.fewest[start]; done <= limits_.most[start]; ++done) {
        toGo_[rowAt_[start] + done] = toGo(start + 1, done);
    }
    const int from = start + process_.setup;
    const int longest = std::min(process_.mostFlow, runEnds_[start] - from);
    if (longest < 1) {
        return;
    }
    const int first = limits_.fewest[from];
    for (int flow = std::min(longest, process_.leastFlow); flow <= longest; ++flow) {
        const int count = std::min(limits_.most[start], limits_.most[from + flow] - flow) - first + 1;
        if (count < 1 || !problem_.isLongEnough({recipe_, start, flow})) {
            return;
        }
        const double cost = pricedCost(start, flow);
        const std::ptrdiff_t after = rowAt_[from + flow] + first + flow;
        double* here = &toGo_[rowAt_[start] + first];
        const double* later = &toGo_[after];
        if (flowPenalty_.empty()) {
            for (int index = 0; index < count; ++index) {
                here[index] = std::min(here[index], cost + later[index]);
            }
        } else {
            const double* entered = &flowPenalty_[rowAt_[from] + first];
            const double* left = &flowPenalty_[after];
            for (int index = 0; index < count; ++index) {
                here[index] = std::min(here[index], cost + (entered[index] - left[index]) + later[index]);
            }
        }
    }
}

int RecipeTable::longestFlow(int start, int done) const {
    const int from = start + process_.setup;
    const int longest = std::min(process_.mostFlow, runEnds_[start] - from);
    if (longest < 1 || done < limits_.fewest[from]) {
        return 0;
    }
    int flow = 0;
    while (flow < longest && done + flow < limits_.most[from + flow + 1]) {
        ++flow;
    }
    return flow;
}

Campaigns RecipeTable::bestCampaigns() const {
    Campaigns campaigns;
    for (int border = 0, done = 0; border < problem_.periods;) {
        Campaign best{recipe_, border, 0};
        double least = toGo(border + 1, done);
        for (int flow = least > toGo(border, done) ? longestFlow(border, done) : 0; flow > 0; --flow) {
            if (problem_.isLongEnough({recipe_, border, flow}) && toGoVia(border, done, flow) < least) {
                least = toGoVia(border, done, flow);
                best.flow = flow;
            }
        }
        if (best.flow > 0) {
            campaigns.push_back(best);
        }
        border = best.flow > 0 ? problem_.endOf(best) : border + 1;
        done += best.flow;
    }
    return campaigns;
}

} // namespace millplan::campaigns
