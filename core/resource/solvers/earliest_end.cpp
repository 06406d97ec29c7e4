#include "resource/solvers/earliest_end.h"

#include "resource/solvers/divider.h"

namespace millplan::resource {
namespace {

constexpr double asGoodAsDone = 1 - 1e-7; ///< a hundredth of the tolerance on the share of work

/// Worths in proportion to how much of the resource each job would need alone.
Worths guessWorths(const Sharing& sharing, double endH) {
    Worths worths(sharing.jobs.size(), 0.0);
    for (const Span& span : sharing.spans) {
        for (const int job : span.open) {
            worths[job] += span.hoursBefore(endH) * sharing.jobs[job].rate(sharing.jobs[job].mostOf(span.units));
        }
    }
    double total = 0;
    for (double& worth : worths) {
        worth = 1 / std::clamp(worth, 0.5, 1e100);
        total += worth;
    }
    for (double& worth : worths) {
        worth /= total;
    }
    return worths;
}

} // namespace

EarliestEnd findEarliestEnd(const Sharing& sharing, const SolveControl& control, const EndSearch& search) {
    constexpr double firstAccuracy = 0.3;
    constexpr double finestAccuracy = 1e-8;
    constexpr double refinement = 0.15;
    constexpr double leastMargin = 1e-6;
    constexpr std::int64_t mostRounds = 200;

    EarliestEnd best{.boundH = search.notBeforeH};
    if (sharing.jobs.empty()) {
        return {Spells(), search.notBeforeH, search.notBeforeH};
    }
    for (int job = 0; job < sizeOf(sharing.jobs); ++job) {
        best.boundH = std::max(best.boundH, endAlone(sharing, job));
    }
    if (best.boundH == unlimited) {
        return best;
    }
    // A job may be so small that its end rounds to its start.
    const auto endAfter = [&](double margin) {
        return std::min(
            {best.boundH * (1 + margin) + 1e-12 * std::max(1.0, best.boundH), best.endH, sharing.spans.back().toH});
    };
    const Worths guess = guessWorths(sharing, endAfter(0));
    Appraisal appraisal = appraise(sharing, guess, endAfter(firstAccuracy));
    best.boundH = std::max(best.boundH, appraisal.boundH);
    const bool anyConvex = std::ranges::any_of(sharing.jobs, &Job::takesAll);
    const std::unique_ptr<Divider> divider = (anyConvex ? makeColumnDivider : makeBarrierDivider)(sharing, guess);

    double accuracy = firstAccuracy * std::max(1.0, appraisal.earned);
    double margin = firstAccuracy; // by which the end lies after the bound, so that there are plans on the way
    double stalledMargin = 0;
    for (std::int64_t round = 0; round < std::min(mostRounds, search.rounds.value_or(mostRounds)); ++round) {
        if (best.boundH == unlimited || (best.spells && best.endH <= best.boundH * (1 + search.gap) + 1e-9)) {
            break;
        }
        const double endH = endAfter(margin);
        std::optional<Division> division = divider->divide(endH, accuracy, control);
        if (!division) {
            break;
        }
        appraisal = appraise(sharing, division->worths, endH, division->prices);
        const double done = leastDone(sharing, division->spells);
        const bool boundRose = appraisal.boundH > best.boundH * (1 + finestAccuracy);
        best.boundH = std::max(best.boundH, appraisal.boundH);
        if (done >= asGoodAsDone) {
            best.spells = std::move(division->spells);
            best.endH = endH;
        }
        best.boundH = std::min(best.boundH, best.endH);
        if (search.improved) {
            search.improved(best);
        }

        if (accuracy <= finestAccuracy && !boundRose && (margin == 0 || stalledMargin > 0)) {
            // Rounding errors keep the gap open: settle for the first plan a little later.
            if (done >= asGoodAsDone || stalledMargin > 1) {
                break;
            }
            stalledMargin = std::max(leastMargin / 10, 2 * stalledMargin);
        }
        accuracy = std::max({refinement * accuracy, 0.1 * (1 - appraisal.earned), finestAccuracy});
        margin = std::min(2 * std::min(accuracy, appraisal.earned - done), firstAccuracy);
        if (!best.spells) {
            margin = std::clamp(2 * (1 - done), margin, 1.0);
        }
        margin = std::max(margin < leastMargin ? 0 : margin, stalledMargin);
    }
    return best;
}

} // namespace millplan::resource
