#include "campaigns/solvers/relaxation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace millplan::campaigns {
namespace {

constexpr double mostTableCells = 2e7;
constexpr double leastStepShare = 2e-3;
/// A store's rows add up all earlier periods, so neighbouring ones say nearly the same and each counts for less.
constexpr double storeScaleInSteps = 3;

} // namespace

double Relaxation::workOf(const Problem& problem, const std::vector<FlowLimits>& limits) {
    double cells = 0;
    double work = 0;
    for (int recipe = 0; recipe < sizeOf(limits); ++recipe) {
        const Process& process = problem.recipes[recipe];
        for (int border = 0; border <= problem.periods; ++border) {
            const int width = limits[recipe].most[border] - limits[recipe].fewest[border] + 1;
            const int lengths = std::min(process.mostFlow - process.leastFlow, problem.periods - border);
            cells += width;
            work += (width + 8.0) * std::clamp(lengths + 1, 1, 2 * width);
        }
    }
    return cells > mostTableCells ? endless : work;
}

Relaxation::Relaxation(const Problem& problem, std::vector<FlowLimits> limits)
    : problem_(problem), sharesPower_(problem.sharesPower()) {
    double mostKw = 1;
    tables_.reserve(limits.size());
    for (int recipe = 0; recipe < sizeOf(limits); ++recipe) {
        tables_.emplace_back(problem, recipe, std::move(limits[recipe]));
        mostKw = std::max(mostKw, problem.recipes[recipe].powerKw);
    }
    limits_.assign(powerRow(), 1.0);
    weights_.assign(powerRow(), 1.0);
    limits_.insert(limits_.end(), problem.roomKw.begin(), problem.roomKw.end());
    weights_.resize(limits_.size(), sharesPower_ ? 1 / (mostKw * mostKw) : 0);
    for (int index = 0; index < sizeOf(problem.stores); ++index) {
        const Store& store = problem.stores[index];
        if (store.isShared()) {
            sharedStores_.push_back(index);
            limits_.insert(limits_.end(), store.high.begin() + 1, store.high.end());
            std::transform(store.low.begin() + 1, store.low.end(), std::back_inserter(limits_), std::negate<>());
            weights_.resize(limits_.size(), std::pow(storeScaleInSteps * store.step, -2));
        }
    }
    prices_.assign(limits_.size(), 0.0);
    bound_ = solveAt(prices_);
}

double Relaxation::solveAt(const std::vector<double>& prices) {
    const int periods = problem_.periods;
    // Flow in one period moves a store at every later border.
    std::vector<std::vector<double>> gainPrices(problem_.stores.size());
    for (int shared = 0; shared < sizeOf(sharedStores_); ++shared) {
        std::vector<double>& gainPrice = gainPrices[sharedStores_[shared]];
        gainPrice.resize(periods);
        double later = 0;
        for (int period = periods - 1; period >= 0; --period) {
            later += prices[upperRow(shared) + period] - prices[upperRow(shared) + periods + period];
            gainPrice[period] = later;
        }
    }
    double bound = -std::inner_product(prices.begin(), prices.end(), limits_.begin(), 0.0);
    std::vector<double> runPrices(periods);
    std::vector<double> flowPrices(periods);
    for (int recipe = 0; recipe < sizeOf(tables_); ++recipe) {
        const Process& process = problem_.recipes[recipe];
        for (int period = 0; period < periods; ++period) {
            runPrices[period] =
                prices[departmentRow(process.department) + period] + process.powerKw * prices[powerRow() + period];
            flowPrices[period] = 0;
        }
        for (const Stream& stream : process.streams) {
            const std::vector<double>& gainPrice = gainPrices[stream.material];
            for (int period = 0; period < sizeOf(gainPrice); ++period) {
                flowPrices[period] += stream.perPeriod * gainPrice[period];
            }
        }
        tables_[recipe].solve(runPrices, flowPrices);
        bound += tables_[recipe].best();
    }
    return bound;
}

void Relaxation::findExcess(std::vector<double>& excess) const {
    const int periods = problem_.periods;
    excess.resize(limits_.size());
    std::ranges::transform(limits_, excess.begin(), std::negate<>());
    std::vector<Campaigns> plans;
    plans.reserve(tables_.size());
    for (const RecipeTable& table : tables_) {
        for (const Campaign& campaign : plans.emplace_back(table.bestCampaigns())) {
            const Process& process = problem_.recipes[campaign.recipe];
            for (int period = campaign.start; period < problem_.endOf(campaign); ++period) {
                excess[departmentRow(process.department) + period] += 1;
                excess[powerRow() + period] += process.powerKw;
            }
        }
    }
    std::vector<double> moves(periods);
    for (int shared = 0; shared < sizeOf(sharedStores_); ++shared) {
        std::ranges::fill(moves, 0.0);
        for (const Store::User& user : problem_.stores[sharedStores_[shared]].users) {
            for (const Campaign& campaign : plans[user.recipe]) {
                const int end = problem_.endOf(campaign);
                for (int period = end - campaign.flow; period < end; ++period) {
                    moves[period] += user.perPeriod;
                }
            }
        }
        double gain = 0;
        for (int period = 0; period < periods; ++period) {
            gain += moves[period];
            excess[upperRow(shared) + period] += gain;
            excess[upperRow(shared) + periods + period] -= gain;
        }
    }
}

bool Relaxation::hasConverged() const {
    return stepShare_ < leastStepShare;
}

void Relaxation::ascend(int rounds, double target, const SolveControl& control) {
    if (bound_ >= target || rounds < 1 || hasConverged()) {
        return;
    }
    if (direction_.empty()) {
        findExcess(direction_);
    }
    const int rows = sizeOf(prices_);
    std::vector<double> trial(rows);
    std::vector<double> excess;
    bool tablesFitPrices = true;
    for (int round = 0; round < rounds && bound_ < target && !hasConverged() && !control.shouldStop(); ++round) {
        // A row with room to spare and no price cannot move, so it does not count towards the step's length.
        const auto movable = [&](int row) { return prices_[row] > 0 || direction_[row] > 0; };
        double length = 0;
        for (int row = 0; row < rows; ++row) {
            length += movable(row) ? weights_[row] * direction_[row] * direction_[row] : 0;
        }
        if (length < 1e-12) {
            stepShare_ = 0;
            break;
        }
        const double aim = std::min(target - bound_, 0.1 * std::abs(bound_) + 1);
        const double step = stepShare_ * aim / length;
        for (int row = 0; row < rows; ++row) {
            trial[row] = std::max(0.0, prices_[row] + step * weights_[row] * direction_[row]);
        }
        const double bound = solveAt(trial);
        findExcess(excess);
        // The mean is over few plans at first, for a quick start, and over more later, for a steady direction.
        const double share = std::max(0.03, 1.5 / (++roundsDone_ + 3));
        double agreement = 0;
        for (int row = 0; row < rows; ++row) {
            agreement += movable(row) ? weights_[row] * direction_[row] * excess[row] : 0;
            direction_[row] += share * (excess[row] - direction_[row]);
        }
        tablesFitPrices = bound > bound_;
        if (tablesFitPrices) {
            bound_ = bound;
            prices_.swap(trial);
            stepShare_ = std::min(2.0, stepShare_ * (agreement > 0 ? 1.15 : 1));
            failures_ = 0;
        } else if (++failures_ >= std::min(12, 2 + roundsDone_ / 10)) {
            stepShare_ *= 0.66;
            failures_ = 0;
        }
    }
    if (!tablesFitPrices) {
        bound_ = solveAt(prices_);
    }
}

} // namespace millplan::campaigns
