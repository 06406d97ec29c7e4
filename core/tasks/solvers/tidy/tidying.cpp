#include "tasks/solvers/tidy/tidying.h"

#include "tasks/solvers/power_charges.h"
#include "tasks/solvers/tidy/annealing.h"
#include "tasks/solvers/tidy/retiming.h"

namespace millplan::tasks::split {
namespace {

// Each round is longer than the last, until they stop paying or the moves are used up: a few seconds for 60 tasks.
constexpr std::int64_t firstMovesPerTask = 3'000;
constexpr std::int64_t mostMovesPerTask = 200'000;
constexpr int leastRounds = 5;

struct Candidate {
    Runs runs;
    double objective = 0;

    bool beats(const Candidate& other) const {
        return std::pair(runs.size(), objective) < std::pair(other.runs.size(), other.objective);
    }
};

struct Brief {
    const OpenWork& work;
    Guide guide;
    const Retiming& retiming;
    const SolveControl& control;
    double allowance; ///< what may be added to the given plan's objective
    double mostObjective;
};

/// The moves and the time that a stage may take.
struct Effort {
    std::int64_t moves = 0;
    std::optional<double> seconds{};

    Effort part(double share) const {
        return {1 + static_cast<std::int64_t>(share * static_cast<double>(moves)),
                seconds ? std::optional(share * *seconds) : std::nullopt};
    }
};

/// One thread's search. It looks for the prices per run at which annealing just uses up the allowance.
///
/// Annealing removes runs far more easily than it finds useful new ones. So a round melts the best plan at a price that
/// should leave a little of the allowance, and then spends that on whittling: short, cool passes at a higher price.
class Tidier {
public:
    Tidier(const Brief& brief, double perRun, std::uint64_t seed)
        : brief_(brief), meltPrice_(perRun), whittlePrice_(perRun), random_(seed) {}

    Candidate round(Candidate best, const Effort& effort) {
        Attempt attempt = cool(best.runs, meltPrice_, 0, effort.part(0.7));
        const Effort pass = effort.part((1 - 0.7) / passes);
        int passesLeft = passes;
        for (; passesLeft > 1 && (!attempt.objective || (used(attempt) > 1 && used(attempt) < 1.15)); --passesLeft) {
            strictness_ = attempt.objective ? strictness_ : std::min(100.0, 3 * strictness_);
            attempt = cool(attempt.runs, meltPrice_, 0.6, pass);
        }
        const double share = used(attempt);
        if (share <= 1 && sizeOf(attempt.runs) < 1.15 * sizeOf(best.runs)) {
            whittlePrice_ = std::max(whittlePrice_, meltPrice_);
            if (Candidate fresh = whittle({std::move(attempt.runs), attempt.objective.value_or(0)}, pass, passesLeft);
                fresh.beats(best)) {
                best = std::move(fresh);
            }
        } else {
            best = whittle(std::move(best), pass, passesLeft);
        }
        meltPrice_ *= std::clamp(std::pow(0.9 / std::max(share, 0.01), 1.3), 0.3, 3.0);
        return best;
    }

private:
    using Attempt = Retiming::Result;
    static constexpr int passes = 4;

    /// The share of the allowance that it takes.
    double used(const Attempt& attempt) const {
        return attempt.objective ? 1 - (brief_.mostObjective - *attempt.objective) / brief_.allowance : 1.5;
    }

    Attempt cool(const Runs& runs, double perRun, double from, const Effort& effort) {
        if (brief_.control.shouldStop()) {
            return {runs, std::nullopt};
        }
        const Cooling cooling{perRun, from, effort.moves, effort.seconds, strictness_};
        Attempt attempt =
            brief_.retiming.retime(anneal(brief_.work, runs, brief_.guide, cooling, random_, brief_.control),
                                   0.02 * brief_.allowance, brief_.control);
        return attempt;
    }

    Candidate whittle(Candidate plan, const Effort& pass, int count) {
        for (; count > 0; --count) {
            Attempt attempt = cool(plan.runs, whittlePrice_, 0.6, pass);
            const double share = used(attempt);
            strictness_ = attempt.objective ? strictness_ : std::min(100.0, 3 * strictness_);
            whittlePrice_ *= share > 1 ? 0.7 : std::min(2.5, 1.1 + 2 * (1 - share));
            if (Candidate next{std::move(attempt.runs), attempt.objective.value_or(0)};
                share <= 1 && next.beats(plan)) {
                plan = std::move(next);
            }
        }
        return plan;
    }

    const Brief& brief_;
    double meltPrice_;
    double whittlePrice_;
    double strictness_ = 1;
    Random random_;
};

} // namespace

Runs tidied(const OpenWork& work, Runs runs, const std::vector<double>& taskPrices, double mostObjective,
            const SolveOptions& options, const SolveControl& control) {
    const int openTasks = static_cast<int>(std::ranges::count_if(work.tasks, &OpenTask::share));
    const double objective = work.objective(runs);
    Candidate best{std::move(runs), objective};
    const Retiming retiming(work);
    const double allowance = std::max(mostObjective - objective, 1e-4 * std::max(1.0, std::abs(objective)));
    mostObjective = std::max(mostObjective, objective);
    const Brief brief{work,      {taskPrices, paidLevelsKw(*work.site, work.powerKw(best.runs))},
                      retiming,  control,
                      allowance, mostObjective};
    std::vector<Tidier> tidiers;
    tidiers.reserve(options.threads);
    for (int thread = 0; thread < options.threads; ++thread) {
        tidiers.emplace_back(brief, 0.3 * allowance / std::max(1, openTasks),
                             options.seed + 7919 * static_cast<std::uint64_t>(thread));
    }

    std::int64_t movesLeft = options.iterationLimit.value_or(mostMovesPerTask * openTasks);
    std::int64_t moves = firstMovesPerTask * openTasks;
    for (int round = 0, fruitless = 0; (fruitless < 2 || round < leastRounds) && sizeOf(best.runs) > openTasks &&
                                       movesLeft > 0 && !control.shouldStop();
         ++round) {
        const Effort effort{2 * moves > movesLeft ? movesLeft : moves,
                            options.iterationLimit ? std::nullopt : std::optional(0.7 * control.secondsLeft())};
        movesLeft -= effort.moves;
        moves = moves * 7 / 4;
        std::vector<Candidate> found(tidiers.size());
        runOnThreads(sizeOf(tidiers), [&](int thread) { found[thread] = tidiers[thread].round(best, effort); });
        Candidate& winner = *std::ranges::min_element(found, &Candidate::beats);
        fruitless = sizeOf(winner.runs) < 0.98 * sizeOf(best.runs) ? 0 : fruitless + 1;
        if (winner.beats(best)) {
            best = std::move(winner);
            control.offerPlan(work.bars(best.runs));
        }
    }
    return std::move(best.runs);
}

} // namespace millplan::tasks::split
