#include "tasks/solvers/tidy/tidying.h"

#include "tasks/solvers/power_charges.h"
#include "tasks/solvers/tidy/annealing.h"
#include "tasks/solvers/tidy/retiming.h"

namespace millplan::tasks::split {
namespace {

// Each round is longer than the last, until they stop paying or the moves are used up: a few seconds for 60 tasks.
constexpr std::int64_t firstMovesPerTask = 1'500;
constexpr std::int64_t mostMovesPerTask = 200'000;
constexpr int leastRounds = 6;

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
        std::vector<Rough> drafts{cool(best.runs, meltPrice_, 0, effort.part(meltShare))};
        const double melted = drafts.back().used;
        if (melted <= 1 && sizeOf(drafts.back().runs) < 1.15 * sizeOf(best.runs)) {
            whittlePrice_ = std::max(whittlePrice_, meltPrice_);
        } else {
            drafts = {{best.runs, usedAt(best.objective)}};
        }
        meltPrice_ *= std::clamp(std::pow(0.9 / std::max(melted, 0.01), 1.3), 0.3, 3.0);

        const Effort pass = effort.part((1 - meltShare) / passes);
        for (int count = 0; count < passes; ++count) {
            Rough next = cool(drafts.back().runs, whittlePrice_, 0.6, pass);
            whittlePrice_ *= next.used > 1 ? 0.7 : std::min(2.5, 1.1 + 2 * (1 - next.used));
            if (next.used <= 1 && next.runs.size() <= drafts.back().runs.size()) {
                drafts.push_back(std::move(next));
            }
        }
        for (int tries = 0; tries < 3 && !drafts.empty() && drafts.back().runs.size() < best.runs.size(); ++tries) {
            if (std::optional<Candidate> settled = settle(drafts.back(), pass); settled && settled->beats(best)) {
                return std::move(*settled);
            }
            drafts.pop_back();
        }
        return best;
    }

private:
    /// A draft's runs, and about the share of the allowance that they will take once retimed.
    struct Rough {
        Runs runs;
        double used = 0;
    };
    static constexpr double meltShare = 0.7;
    static constexpr int passes = 4;

    double usedAt(double objective) const { return 1 - (brief_.mostObjective - objective) / brief_.allowance; }

    Rough cool(const Runs& from, double perRun, double progress, const Effort& effort) {
        const Cooling cooling{perRun, progress, effort.moves, effort.seconds, strictness_};
        Annealed draft = anneal(brief_.work, from, brief_.guide, cooling, random_, brief_.control);
        return {std::move(draft.runs), usedAt(draft.likelyObjective) + offset_};
    }

    /// Retimes a draft. One that cannot be made valid so gets another pass, with harder penalties from then on.
    std::optional<Candidate> settle(Rough draft, const Effort& pass) {
        for (int attempt = 0; attempt < 2 && !brief_.control.shouldStop(); ++attempt) {
            Retiming::Result timed = brief_.retiming.retime(std::move(draft.runs), brief_.mostObjective,
                                                            0.01 * brief_.allowance, brief_.control);
            if (timed.objective) {
                const bool fits = *timed.objective <= brief_.mostObjective;
                offset_ += std::clamp(usedAt(*timed.objective) - draft.used, -0.2, 0.2) / 2;
                return fits ? std::optional(Candidate{std::move(timed.runs), *timed.objective}) : std::nullopt;
            }
            strictness_ = std::min(100.0, 3 * strictness_);
            draft = cool(timed.runs, meltPrice_, 0.6, pass);
        }
        return std::nullopt;
    }

    const Brief& brief_;
    double meltPrice_;
    double whittlePrice_;
    double offset_ = 0; ///< what retimed plans have used beyond their drafts' likely share
    double strictness_ = 1;
    Random random_;
};

} // namespace

Runs tidied(const OpenWork& work, Runs runs, const std::vector<double>& taskPrices, double mostObjective,
            const SolveOptions& options, const SolveControl& control) {
    const int openTasks = static_cast<int>(std::ranges::count_if(work.tasks, &OpenTask::share));
    const double objective = work.objective(runs);
    const int firstCount = sizeOf(runs);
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
    double secondsPerMove = 0;
    for (int round = 0, fruitless = 0; (fruitless < 2 || round < leastRounds) && sizeOf(best.runs) > openTasks &&
                                       movesLeft > 0 && !control.shouldStop();
         ++round) {
        // The last round takes all that is left, of moves or of time, since one long round beats two short ones.
        Effort effort{5 * moves / 2 > movesLeft ? movesLeft : moves};
        if (!options.iterationLimit) {
            effort.seconds = 0.8 * control.secondsLeft();
            effort.moves =
                2.5 * secondsPerMove * static_cast<double>(moves) > *effort.seconds ? movesLeft : effort.moves;
        }
        movesLeft -= effort.moves;
        moves *= 2;
        const double startS = control.secondsUsed();
        std::vector<Candidate> found(tidiers.size());
        runOnThreads(sizeOf(tidiers), [&](int thread) { found[thread] = tidiers[thread].round(best, effort); });
        secondsPerMove = (control.secondsUsed() - startS) / static_cast<double>(effort.moves);
        Candidate& winner = *std::ranges::min_element(found, &Candidate::beats);
        fruitless = sizeOf(winner.runs) < 0.98 * sizeOf(best.runs) ? 0 : fruitless + 1;
        if (winner.beats(best)) {
            best = std::move(winner);
            control.offerPlan(work.bars(best.runs));
        }
    }
    if (sizeOf(best.runs) < firstCount) {
        Retiming::Result timed = retiming.retime(best.runs, objective, 1e-3 * allowance, control);
        if (timed.objective && *timed.objective < best.objective) {
            return std::move(timed.runs);
        }
    }
    return std::move(best.runs);
}

} // namespace millplan::tasks::split
