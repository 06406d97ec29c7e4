#include "campaigns/solvers/first_draft.h"

#include "campaigns/solvers/occupancy.h"
#include "solving/linear_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace millplan::campaigns {
namespace {

constexpr int mostEvenFlowRows = 1500;
constexpr int mostEvenFlowBlocks = 64;

double capacityOf(const Store& store) {
    return store.high.back() - store.low.back();
}

/// Per recipe, the periods of flow of a campaign that fills half of its smallest store.
std::vector<int> usualFlows(const Problem& problem) {
    std::vector<int> flows;
    flows.reserve(problem.recipes.size());
    for (const Process& recipe : problem.recipes) {
        double flow = std::min<double>(recipe.mostFlow, problem.periods / 4.0);
        for (const Stream& stream : recipe.streams) {
            flow = std::min(flow, 0.5 * capacityOf(problem.stores[stream.material]) / std::abs(stream.perPeriod));
        }
        flows.push_back(std::max(recipe.leastFlow, static_cast<int>(std::lround(flow))));
    }
    return flows;
}

/// The LP over blocks of periods. Its rows are, for each block: the stores' balances, the departments, the power.
class EvenFlow {
public:
    EvenFlow(const Problem& problem, const std::vector<int>& flows)
        : problem_(problem), rowsPerBlock_(sizeOf(problem.stores) + problem.departments() + 1),
          blocks_(std::min(problem.periods, std::clamp(mostEvenFlowRows / rowsPerBlock_, 4, mostEvenFlowBlocks))) {
        for (int block = 0; block < blocks_; ++block) {
            addRows(block);
        }
        for (int recipe = 0; recipe < sizeOf(problem.recipes); ++recipe) {
            addFlowColumns(recipe, flows[recipe]);
        }
        for (int store = 0; store < sizeOf(problem.stores); ++store) {
            addGainColumns(store, flows);
        }
    }

    /// Per recipe and border: the periods of flow so far. All zero if the LP was stopped.
    std::vector<std::vector<double>> solve(const SolveControl& control) {
        std::vector<std::vector<double>> targets(problem_.recipes.size(), std::vector<double>(problem_.periods + 1));
        if (program_.solve(LinearProgram::Algorithm::Dual, control) != LinearProgram::Result::Optimal) {
            return targets;
        }
        for (int recipe = 0; recipe < sizeOf(targets); ++recipe) {
            for (int block = 0; block < blocks_; ++block) {
                const double rate = program_.values()[recipe * blocks_ + block] / (startOf(block + 1) - startOf(block));
                for (int period = startOf(block); period < startOf(block + 1); ++period) {
                    targets[recipe][period + 1] = targets[recipe][period] + rate;
                }
            }
        }
        return targets;
    }

private:
    int startOf(int block) const { return static_cast<int>(qint64{block} * problem_.periods / blocks_); }
    template <typename Values>
    double sumOver(int block, const Values& values) const {
        return std::accumulate(values.begin() + startOf(block), values.begin() + startOf(block + 1), 0.0);
    }

    void addRows(int block) {
        for (int store = 0; store < sizeOf(problem_.stores); ++store) {
            program_.addRow(0, 0);
        }
        for (const std::vector<char>& open : problem_.open) {
            program_.addRow(-LinearProgram::infinity, sumOver(block, open));
        }
        program_.addRow(-LinearProgram::infinity, sumOver(block, problem_.roomKw));
    }

    void addFlowColumns(int recipe, int usualFlow) {
        const Process& process = problem_.recipes[recipe];
        const double running = 1 + static_cast<double>(process.setup) / usualFlow;
        const std::vector<int> runEnds = problem_.runEnds(recipe);
        for (int block = 0; block < blocks_; ++block) {
            const int firstRow = block * rowsPerBlock_;
            std::vector<LinearProgram::Entry> entries{
                {firstRow + sizeOf(problem_.stores) + process.department, running},
                {firstRow + rowsPerBlock_ - 1, running * process.powerKw}};
            for (const Stream& stream : process.streams) {
                entries.push_back(
                    {firstRow + stream.material, stream.perPeriod / problem_.stores[stream.material].step});
            }
            int usable = 0;
            for (int period = startOf(block); period < startOf(block + 1); ++period) {
                usable += runEnds[period] > period && process.leastFlow <= process.mostFlow ? 1 : 0;
            }
            program_.addColumn(0.01, 0, usable / running, entries);
        }
    }

    /// A gain, in steps, is free in the middle of its store, costs a little near the bounds and much beyond them.
    void addGainColumns(int index, const std::vector<int>& flows) {
        const Store& store = problem_.stores[index];
        double swing = 0;
        for (const Store::User& user : store.users) {
            swing += std::abs(user.perPeriod) * flows[user.recipe];
        }
        const double margin = std::min(swing, 0.499 * capacityOf(store)) / store.step;
        for (int block = 0; block < blocks_; ++block) {
            const auto add = [&](double cost, double lower, double upper) {
                std::vector<LinearProgram::Entry> entries{{block * rowsPerBlock_ + index, -1}};
                if (block + 1 < blocks_) {
                    entries.push_back({(block + 1) * rowsPerBlock_ + index, 1});
                }
                program_.addColumn(cost, lower, upper, entries);
            };
            const int border = startOf(block + 1);
            add(0, store.low[border] / store.step + margin, store.high[border] / store.step - margin);
            for (const auto& [cost, width] : {std::pair(1.0, margin / 2), {4.0, margin / 2}, {100.0, endless}}) {
                add(cost, 0, width);
                add(-cost, -width, 0);
            }
        }
    }

    const Problem& problem_;
    int rowsPerBlock_;
    int blocks_;
    LinearProgram program_;
};

} // namespace

Campaigns firstDraft(const Problem& problem, const SolveControl& control) {
    const std::vector<int> flows = usualFlows(problem);
    const std::vector<std::vector<double>> targets = EvenFlow(problem, flows).solve(control);
    Occupancy occupancy(problem);
    Campaigns campaigns;
    std::vector<int> done(problem.recipes.size(), 0);
    std::vector<std::pair<double, int>> due; // how many usual campaigns a recipe is behind, and the recipe
    for (int period = 0; period < problem.periods && !control.shouldStop(); ++period) {
        due.clear();
        for (int recipe = 0; recipe < sizeOf(done); ++recipe) {
            // A campaign is on time if its middle meets the even flow.
            const int middle = std::min(problem.periods, period + problem.recipes[recipe].setup + flows[recipe] / 2);
            const double behind = (targets[recipe][middle] - done[recipe]) / flows[recipe];
            if (behind >= 0.4) {
                due.emplace_back(behind, recipe);
            }
        }
        std::ranges::sort(due, std::greater<>());
        for (const auto& [behind, recipe] : due) {
            const Process& process = problem.recipes[recipe];
            const int wanted =
                std::max(process.leastFlow, static_cast<int>(std::lround((behind + 0.5) * flows[recipe])));
            const Campaign campaign = occupancy.cutToFit({recipe, period, std::min(wanted, process.mostFlow)});
            if (problem.isLongEnough(campaign)) {
                occupancy.book(campaign);
                campaigns.push_back(campaign);
                done[recipe] += campaign.flow;
            }
        }
    }
    return campaigns;
}

} // namespace millplan::campaigns
