#include "tasks/solvers/tidy/tidying.h"

#include "tasks/solvers/tidy/annealing.h"
#include "tasks/solvers/tidy/retiming.h"

namespace millplan::tasks::split {
namespace {

struct Candidate {
    Runs runs;
    double objective = 0;

    bool beats(const Candidate& other) const {
        return std::pair(runs.size(), objective) < std::pair(other.runs.size(), other.objective);
    }
};

struct Brief {
    const OpenWork& work;
    const std::vector<double>& taskPrices;
    const Retiming& retiming;
    const SolveControl& control;
    double leastObjective; ///< of the plan that was given
    double mostObjective;
};

/// One thread's search. It looks for the price per run at which annealing just uses up the allowance.
class Tidier {
public:
    Tidier(const Brief& brief, double perRun, std::uint64_t seed) : brief_(brief), perRun_(perRun), random_(seed) {}

    /// Melts the plan and cools it, then mends the outcome a few times at prices nearer the right one.
    Candidate round(Candidate best, std::int64_t moves, std::optional<double> seconds) {
        Runs runs = best.runs;
        const int mendings = 4;
        for (int pass = 0; pass <= mendings && !brief_.control.shouldStop(); ++pass) {
            const double share = pass == 0 ? 0.6 : (1 - 0.6) / mendings;
            const Cooling cooling{perRun_, pass == 0 ? 0 : 0.65,
                                  1 + static_cast<std::int64_t>(share * static_cast<double>(moves)),
                                  seconds ? std::optional(share * *seconds) : std::nullopt};
            runs = anneal(brief_.work, runs, brief_.taskPrices, cooling, random_, brief_.control);
            Retiming::Result timed = brief_.retiming.retime(std::move(runs), perRun_ / 4, brief_.control);
            runs = std::move(timed.runs);
            if (timed.objective && *timed.objective <= brief_.mostObjective &&
                Candidate{runs, *timed.objective}.beats(best)) {
                best = {runs, *timed.objective};
            }
            steer(timed.objective);
        }
        return best;
    }

private:
    void steer(std::optional<double> objective) {
        const double used =
            objective ? (*objective - brief_.leastObjective) / (brief_.mostObjective - brief_.leastObjective) : 2;
        perRun_ *= std::clamp(std::pow(std::max(used, 0.1), -1.2), 0.5, 2.0);
    }

    const Brief& brief_;
    double perRun_;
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
    const Brief brief{work, taskPrices, retiming, control, mostObjective - allowance, mostObjective};
    std::vector<Tidier> tidiers;
    tidiers.reserve(options.threads);
    for (int thread = 0; thread < options.threads; ++thread) {
        tidiers.emplace_back(brief, allowance / std::max(1, openTasks),
                             options.seed + 7919 * static_cast<std::uint64_t>(thread));
    }

    std::int64_t movesLeft = options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
    std::int64_t moves = 3000 * std::int64_t{openTasks};
    for (int fruitless = 0; fruitless < 2 && sizeOf(best.runs) > openTasks && movesLeft > 0 && !control.shouldStop();
         moves *= 2) {
        moves = std::min(moves, movesLeft);
        movesLeft -= moves;
        const auto seconds = options.iterationLimit ? std::nullopt : std::optional(0.8 * control.secondsLeft());
        std::vector<Candidate> found(tidiers.size());
        runOnThreads(sizeOf(tidiers), [&](int thread) { found[thread] = tidiers[thread].round(best, moves, seconds); });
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
