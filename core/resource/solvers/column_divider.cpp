// Column generation. The LP chooses how long each allocation lasts; its duals are the jobs' worths and the price of
// an hour in each span. With convex jobs alone every allocation is one job with all the units, and it is the LP over
// job x span.

#include "resource/solvers/divider.h"
#include "solving/linear_program.h"

#include <ClpSimplex.hpp>

namespace millplan::resource {
namespace {

class ColumnDivider : public Divider {
public:
    ColumnDivider(const Sharing& sharing, Worths firstGuess)
        : sharing_(sharing), jobs_(sizeOf(sharing.jobs)), centre_(std::move(firstGuess)),
          allConvex_(std::ranges::all_of(sharing.jobs, &Job::takesAll)) {
        std::vector<LinearProgram::Entry> everyJob;
        everyJob.reserve(jobs_);
        for (int job = 0; job < jobs_; ++job) {
            everyJob.push_back({program_.addRow(0, LinearProgram::infinity), -1});
        }
        // The least share done. Its weight keeps the duals near 1, where CLP's tolerances are meant.
        program_.addColumn(-jobs_, 0, LinearProgram::infinity, everyJob);
        program_.setTolerances(1e-10, 1e-9);
        program_.clp().scaling(0);
    }

    std::optional<Division> divide(double endH, double accuracy, const SolveControl& control) override {
        const double smoothing = 0.8; // the weight of the best worths so far against the LP's, which leap about
        moveEnd(endH);
        centreEarns_ = unlimited;
        priceAt(centre_, false);
        for (auto algorithm = LinearProgram::Algorithm::Dual;; algorithm = LinearProgram::Algorithm::Primal) {
            if (program_.solve(algorithm, control) != LinearProgram::Result::Optimal || control.shouldStop()) {
                return std::nullopt;
            }
            readDuals();
            Spells spells = spellsInUse();
            if (!allConvex_ && centreEarns_ - program_.values()[0] <= accuracy) {
                return Division{std::move(spells), centre_};
            }
            dropIdleColumns();
            const int before = program_.columns();
            for (double weight = allConvex_ ? 0 : smoothing; program_.columns() == before; weight -= smoothing / 2) {
                if (weight < 0) {
                    return Division{std::move(spells), centre_};
                }
                Worths worths(jobs_);
                std::ranges::transform(worths_, centre_, worths.begin(),
                                       [weight](double own, double best) { return std::lerp(own, best, weight); });
                priceAt(worths, true);
                addSoloColumns();
            }
        }
    }

private:
    struct Column {
        int span;
        std::vector<Holding> holdings;
        double hoursEach; ///< of the LP's variable, which is the largest share that the column does
    };

    void moveEnd(double endH) {
        const int before = sizeOf(hours_);
        spans_ = sharing_.spansBefore(endH);
        hours_.resize(std::max(before, spans_));
        for (int span = before; span < spans_; ++span) {
            program_.addRow(-LinearProgram::infinity, 0);
        }
        for (int span = 0; span < sizeOf(hours_); ++span) {
            hours_[span] = sharing_.spans[span].hoursBefore(endH);
            program_.setRowBounds(jobs_ + span, -LinearProgram::infinity, hours_[span]);
        }
        if (before == 0) {
            worths_.assign(jobs_, 1.0);
            hourPrices_.assign(spans_, 0.0);
            addSoloColumns();
        }
    }

    void readDuals() {
        const std::span<const double> duals = program_.duals();
        for (int job = 0; job < jobs_; ++job) {
            worths_[job] = std::max(0.0, duals[job]) / jobs_;
        }
        hourPrices_.resize(spans_);
        for (int span = 0; span < spans_; ++span) {
            hourPrices_[span] = -duals[jobs_ + span] / jobs_;
        }
    }

    /// Columns are scaled by their fastest job's rate, but by no less than this. A sliver of supply that pins leave
    /// would otherwise put a number like 1e19 into the LP.
    double leastScale() const { return 1 / sharing_.spans.back().toH; }

    /// By how much the column would raise the LP's objective, for each unit of its variable.
    double gainOf(int span, std::span<const Holding> holdings) const {
        double earned = 0;
        double fastest = leastScale();
        for (const Holding& holding : holdings) {
            const double rate = sharing_.jobs[holding.job].rate(holding.units);
            earned += worths_[holding.job] * rate;
            fastest = std::max(fastest, rate);
        }
        return jobs_ * (earned - hourPrices_[span]) / fastest;
    }

    void priceAt(const Worths& worths, bool onlyGainful) {
        double earns = 0;
        for (int span = 0; span < spans_; ++span) {
            Allocation best = bestAllocation(sharing_, sharing_.spans[span], worths);
            earns += best.ceiling * hours_[span];
            if (!onlyGainful || gainOf(span, best.holdings) > leastGain) {
                addColumn(span, std::move(best.holdings));
            }
        }
        const double total = std::accumulate(worths.begin(), worths.end(), 0.0);
        if (earns < centreEarns_ * total) {
            centreEarns_ = earns / total;
            std::ranges::transform(worths, centre_.begin(), [total](double worth) { return worth / total; });
        }
    }

    /// For each convex job, the span in which it gains most by running alone.
    void addSoloColumns() {
        std::vector<std::pair<double, std::optional<int>>> best(jobs_, {leastGain, std::nullopt});
        for (int span = 0; span < spans_; ++span) {
            for (const int job : sharing_.spans[span].open) {
                if (sharing_.jobs[job].takesAll && worths_[job] > 0) {
                    const Holding all{job, sharing_.spans[span].units};
                    if (const double gain = gainOf(span, {&all, 1}); gain > best[job].first) {
                        best[job] = {gain, span};
                    }
                }
            }
        }
        for (int job = 0; job < jobs_; ++job) {
            if (const std::optional<int> span = best[job].second) {
                addColumn(*span, {{job, sharing_.spans[*span].units}});
            }
        }
    }

    void addColumn(int span, std::vector<Holding> holdings) {
        constexpr double negligible = 1e-11;
        std::vector<LinearProgram::Entry> entries;
        double fastest = 0;
        for (const Holding& holding : holdings) {
            entries.push_back({holding.job, sharing_.jobs[holding.job].rate(holding.units)});
            fastest = std::max(fastest, entries.back().value);
        }
        if (fastest <= 0) {
            return;
        }
        fastest = std::max(fastest, leastScale());
        for (LinearProgram::Entry& entry : entries) {
            entry.value /= fastest;
        }
        std::erase_if(entries, [](const LinearProgram::Entry& entry) { return entry.value < negligible; });
        entries.push_back({jobs_ + span, 1 / fastest});
        program_.addColumn(0, 0, LinearProgram::infinity, entries);
        columns_.push_back({span, std::move(holdings), 1 / fastest});
    }

    /// Dense columns slow every pivot, so only the most promising ones stay.
    void dropIdleColumns() {
        const int room = 2 * program_.rows() + 50;
        if (allConvex_ || sizeOf(columns_) <= 2 * room) {
            return;
        }
        const std::span<const double> costs = program_.reducedCosts().subspan(1);
        std::vector<double> sorted(costs.begin(), costs.end());
        std::nth_element(sorted.begin(), sorted.begin() + room, sorted.end());
        std::vector<int> dropped;
        std::vector<Column> kept;
        for (int column = 0; column < sizeOf(columns_); ++column) {
            if (costs[column] > sorted[room] && !program_.isBasic(column + 1)) {
                dropped.push_back(column + 1);
            } else {
                kept.push_back(std::move(columns_[column]));
            }
        }
        columns_ = std::move(kept);
        program_.removeColumns(dropped);
    }

    Spells spellsInUse() const {
        Spells spells;
        std::vector<double> usedH(hours_.size(), 0.0);
        const std::span<const double> values = program_.values().subspan(1);
        for (int index = 0; index < sizeOf(columns_); ++index) {
            if (const Column& column = columns_[index]; values[index] > 0 && column.span < spans_) {
                spells.push_back({column.span, values[index] * column.hoursEach, column.holdings});
                usedH[column.span] += spells.back().hours;
            }
        }
        for (Spell& spell : spells) {
            spell.hours *= std::min(1.0, hours_[spell.span] / usedH[spell.span]);
        }
        return spells;
    }

    static constexpr double leastGain = 1e-8; ///< well above CLP's tolerance, or a column would be offered for ever

    const Sharing& sharing_;
    int jobs_;
    Worths centre_; ///< the worths that have given the best bound
    bool allConvex_;
    double centreEarns_ = unlimited;
    LinearProgram program_;
    std::vector<Column> columns_; ///< the LP's from its second on
    int spans_ = 0;               ///< that start before the end
    std::vector<double> hours_;   ///< of each span that has a row
    Worths worths_;
    std::vector<double> hourPrices_;
};

} // namespace

std::unique_ptr<Divider> makeColumnDivider(const Sharing& sharing, const Worths& firstGuess) {
    return std::make_unique<ColumnDivider>(sharing, firstGuess);
}

} // namespace millplan::resource
