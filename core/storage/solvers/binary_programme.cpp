#include "storage/solvers/binary_programme.h"

namespace millplan::storage {
namespace {

using Entries = std::vector<IntegerProgram::Entry>;
constexpr double unbounded = IntegerProgram::infinity;

class ProgrammeBuilder {
public:
    ProgrammeBuilder(const Problem& problem, int first) : problem_(problem), first_(first) {}

    /// False if it was stopped or grew too large.
    bool addProduct(const Choices& choices, const SolveControl& control) {
        constexpr std::int64_t mostEntries = 3'000'000; // CBC then needs about 1 GB
        const Product& product = choices.product();
        const Band band = problem_.band(choices.productIndex());
        runs_.emplace_back(product.feeders.size(), std::vector<std::optional<int>>(choices.periods()));
        std::optional<int> levelBefore;
        for (int period = 0; period < choices.periods(); ++period) {
            Entries balance = addMachines(choices, period);
            const int level = program.addColumn(0, band.min, band.max);
            balance.push_back({level, -1});
            if (levelBefore) {
                balance.push_back({*levelBefore, 1});
            }
            const double outflow = product.outflow[period];
            const double needed = outflow - (levelBefore ? 0 : product.initial);
            addRow(needed, needed, balance);
            constant += outflow * outflow;
            levelBefore = level;
            if (entries_ > mostEntries || control.shouldStop()) {
                return false;
            }
        }
        return true;
    }

    Counts countsOf(const Choices& choices, const std::vector<double>& values) const {
        Counts counts(choices.periods(), 0);
        for (int period = 0; period < choices.periods(); ++period) {
            for (const int feeder : choices.free(period)) {
                const std::optional<int>& run = runs_[choices.productIndex() - first_][feeder][period];
                counts[period] += run && values[*run] > 0.5 ? 1 : 0;
            }
        }
        return counts;
    }

    IntegerProgram program;
    double constant = 0; ///< of the objective

private:
    struct Switch {
        int column;
        double output;
        std::vector<int> takers; ///< the runs of earlier products that take the machine away
    };

    void addRow(double lower, double upper, const Entries& entries) {
        program.addRow(lower, upper, entries);
        entries_ += sizeOf(entries);
    }

    std::vector<int> takersOf(int product, int machine, int period) const {
        std::vector<int> takers;
        const StorageModel& model = problem_.model;
        for (int other = first_; other < product; ++other) {
            const std::optional<int> feeder = model.products()[other].feederOn(machine);
            if (!feeder) {
                continue;
            }
            const int last = std::min(problem_.periods() - 1, period + model.changeover(machine, product, other));
            for (int near = std::max(0, period - model.changeover(machine, other, product)); near <= last; ++near) {
                if (const std::optional<int>& run = runs_[other - first_][*feeder][near]) {
                    takers.push_back(*run);
                }
            }
        }
        return takers;
    }

    /// Adds one period's switches with their costs and priorities, and gives their part of its balance.
    Entries addMachines(const Choices& choices, int period) {
        const Product& product = choices.product();
        std::vector<Switch> higher;
        double surelyRunning = 0; // the output of higher machines that nothing can take away
        Entries balance;
        for (const int feeder : choices.free(period)) {
            const double output = product.feeders[feeder].output[period];
            const double cost = output * (output - 2 * (product.outflow[period] - surelyRunning)); // (11)
            Switch own{program.addInteger(cost, choices.isPinned(feeder, period) ? 1 : 0, 1), output,
                       takersOf(choices.productIndex(), product.feeders[feeder].machine, period)};
            runs_.back()[feeder][period] = own.column;
            for (const int taker : own.takers) {
                addRow(-unbounded, 1, {{own.column, 1}, {taker, 1}});
            }
            followPriority(own, higher);
            surelyRunning += own.takers.empty() ? output : 0;
            balance.push_back({own.column, output});
            higher.push_back(std::move(own));
        }
        return balance;
    }

    void followPriority(const Switch& own, const std::vector<Switch>& higher) {
        bool implied = false; // by the rows of a machine in between that is always free
        for (auto above = higher.rbegin(); above != higher.rend(); ++above) {
            if (!implied) {
                Entries row{{own.column, 1}, {above->column, -1}}; // (12)
                for (const int taker : above->takers) {
                    row.push_back({taker, -1});
                }
                addRow(-unbounded, 0, row);
            }
            if (above->takers.empty()) {
                implied = true;
            } else {
                // (9) does not hold, so the product of the two switches needs a variable.
                const int both = program.addColumn(2 * own.output * above->output, 0, 1);
                addRow(-unbounded, 1, {{own.column, 1}, {above->column, 1}, {both, -1}});
            }
        }
    }

    const Problem& problem_;
    int first_;
    std::vector<std::vector<std::vector<std::optional<int>>>> runs_; ///< columns by product, feeder and period
    std::int64_t entries_ = 0;
};

} // namespace

JointResult solveBinaryProgramme(const Problem& problem, int first, int end, const Bars& given,
                                 const SolveControl& control, IntegerProgram::Limits limits) {
    ProgrammeBuilder builder(problem, first);
    for (int product = first; product < end; ++product) {
        if (!builder.addProduct(problem.choices(product, given), control)) {
            return {};
        }
    }
    limits.cutoff -= builder.constant;
    const IntegerProgram::Solution solution = builder.program.solve(control, limits);
    JointResult result{.bound = std::max(0.0, solution.bound + builder.constant)};
    if (solution.values) {
        result.bars = given;
        for (int product = first; product < end; ++product) {
            const Choices choices = problem.choices(product, *result.bars);
            append(*result.bars, choices.barsFor(builder.countsOf(choices, *solution.values)));
        }
    }
    return result;
}

} // namespace millplan::storage
