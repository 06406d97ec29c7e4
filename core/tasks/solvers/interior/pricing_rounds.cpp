#include "tasks/solvers/interior/pricing_rounds.h"

#include "solving/search.h"
#include "tasks/solvers/program/coarsening.h"
#include "tasks/solvers/program/first_fit.h"

#include <set>

namespace millplan::tasks::split {
namespace {

constexpr double fullPrecision = 1e-9;

void sortOut(Allotments& columns) {
    const auto place = [](const Allotment& column) { return std::pair(column.cell, column.mode); };
    std::ranges::stable_sort(columns, {}, place);
    const auto same = [&](const Allotment& a, const Allotment& b) { return place(a) == place(b); };
    columns.erase(std::unique(columns.begin(), columns.end(), same), columns.end());
}

/// Each mode's place, from -1 to 1, in the order of the mean times at which the modes run.
std::vector<double> latenessOf(const ClassProgram& program, const Allotments& used) {
    std::vector<double> hours(program.work.modes.size());
    std::vector<double> meanH(hours.size());
    std::vector<int> order;
    for (const Allotment& column : used) {
        if (hours[column.mode] == 0) {
            order.push_back(column.mode);
        }
        hours[column.mode] += column.hours;
        meanH[column.mode] +=
            (program.classes.cells[column.cell].middleH - meanH[column.mode]) * column.hours / hours[column.mode];
    }
    std::ranges::stable_sort(order, {}, [&](int mode) { return meanH[mode]; });
    std::vector<double> lateness(hours.size());
    for (int place = 0; place < sizeOf(order); ++place) {
        lateness[order[place]] = (2.0 * place + 1) / sizeOf(order) - 1;
    }
    return lateness;
}

/// Where many solutions are optimal, as with zone prices over a changing load, the estimate is a blend of them all and
/// a vertex near it scatters each task over the horizon. This picks the one in which tasks follow each other in order.
Estimate orderly(const ClassProgram& program, Estimate blend, const SolveControl& control) {
    std::set<std::pair<int, int>> busyMachines;
    for (const Allotment& column : blend.used) {
        busyMachines.emplace(column.cell, program.work.modes[column.mode].machine);
    }
    // About as many columns as a vertex has.
    if (blend.used.size() <= busyMachines.size() + program.bill.rows.size() + program.work.tasks.size()) {
        return blend;
    }
    Estimate picked =
        estimate(program, blend.used, control, {blend.prices, 1e-2, 1e-9, true, latenessOf(program, blend.used)});
    return picked.converged ? picked : blend;
}

class Rounds {
public:
    Rounds(const ClassProgram& program, Allotments columns, const SolveControl& control,
           const PricingListener& listener)
        : program_(program), columns_(std::move(columns)), control_(control), listener_(listener) {}

    Estimate run() {
        Estimate found{startFromCoarse()};
        double gap = 1e-2; // relative, between the last estimate and the bound
        while (!control_.shouldStop()) {
            const bool isPrecise = gap < 3e-4;
            found = estimate(program_, columns_, control_,
                             {found.prices, std::max(1e-2, 10 * gap), isPrecise ? fullPrecision : 0.05 * gap, true});
            dropDearest(found);
            const std::size_t before = columns_.size();
            const double bound = addWanted(found.prices);
            const double size = std::max(1.0, std::abs(found.objective));
            // Work left undone at a capped price says nothing yet; at its full price, it says that there is no plan.
            const bool isSettled = found.isComplete || hasFullPrice(found.prices);
            gap = isSettled ? std::min(gap, (found.objective - bound) / size) : gap;
            if (isPrecise && isSettled && gap < 1e-6) {
                break;
            }
            listener_.estimated(found);
            addNearlyWanted(found.prices, gap);
            if (!found.converged || (isPrecise && isSettled && columns_.size() == before)) {
                break;
            }
            gap = isSettled && columns_.size() == before ? 0 : gap;
        }
        return found;
    }

private:
    Prices startFromCoarse() {
        const double columnsPerCell = static_cast<double>(program_.columnCount) / sizeOf(program_.classes.cells);
        const double aim = 20 * std::pow(program_.machineRowCount, 0.65);
        const ClassProgram coarse(coarsened(program_.work, static_cast<int>(aim / columnsPerCell)));
        Prices prices = lonePrices(program_);
        if (coarse.columnCount < std::min(program_.columnCount / 2, mostCoarseColumns)) {
            const Estimate found = estimate(coarse, coarse.allColumns(), control_, {lonePrices(coarse), 20, 1e-3});
            prices = refinedPrices(coarse, found.prices, program_);
            std::ranges::copy(refinedColumns(coarse, found.used, program_), std::back_inserter(columns_));
        } else if (program_.columnCount < mostCoarseColumns) {
            columns_ = program_.allColumns();
        }
        addWanted(prices);
        addNearlyWanted(prices, 1e-2);
        return prices;
    }

    /// The time of a step grows with the square of the columns in a cell.
    void dropDearest(const Estimate& found) {
        const auto kept = static_cast<std::size_t>(1.5 * static_cast<double>(found.used.size()));
        if (++rounds_ > 8 || kept >= columns_.size()) { // later ones only add, so that they end
            return;
        }
        std::vector<double> losses = found.lossesPerH;
        std::ranges::nth_element(losses, losses.begin() + static_cast<std::ptrdiff_t>(kept));
        Allotments rest = found.used;
        for (int column = 0; column < sizeOf(columns_); ++column) {
            if (found.lossesPerH[column] < losses[kept]) {
                rest.push_back(columns_[column]);
            }
        }
        columns_ = std::move(rest);
        sortOut(columns_);
    }

    bool hasFullPrice(const Prices& prices) const {
        for (int task = 0; task < sizeOf(prices.task); ++task) {
            if (prices.task[task] > 0.9 * program_.undoneCostPerH * program_.work.tasks[task].fastestH) {
                return true;
            }
        }
        return false;
    }

    /// Adds the columns that these prices ask for, and returns the best bound.
    double addWanted(const Prices& prices) {
        const Pricing pricing = program_.priceOut(prices);
        std::ranges::copy(pricing.best, std::back_inserter(columns_));
        return listener_.proven(pricing.bound, prices);
    }

    /// Adds those that they would ask for were they as far off as the gap lets them be.
    void addNearlyWanted(const Prices& prices, double gap) {
        for (int guess = 0; guess < 2 && !control_.shouldStop(); ++guess) {
            Prices near = prices;
            for (double& price : near.task) {
                price *= 1 + 0.2 * std::sqrt(std::max(0.0, gap)) * random_.uniform(-1, 1);
            }
            std::ranges::copy(program_.priceOut(near).best, std::back_inserter(columns_));
        }
        sortOut(columns_);
    }

    static constexpr std::int64_t mostCoarseColumns = 1'000'000;

    const ClassProgram& program_;
    Allotments columns_;
    const SolveControl& control_;
    const PricingListener& listener_;
    Random random_{1};
    int rounds_ = 0;
};

} // namespace

Estimate estimateInRounds(const ClassProgram& program, Allotments columns, const SolveControl& control,
                          const PricingListener& listener) {
    Estimate found;
    if (program.columnCount <= std::max<std::int64_t>(15000, 6 * program.machineRowCount)) {
        found = estimate(program, program.allColumns(), control, {lonePrices(program), 20, fullPrecision});
        listener.proven(program.priceOut(found.prices).bound, found.prices);
    } else {
        found = Rounds(program, std::move(columns), control, listener).run();
    }
    return control.shouldStop() ? found : orderly(program, std::move(found), control);
}

} // namespace millplan::tasks::split
