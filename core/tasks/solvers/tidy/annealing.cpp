#include "tasks/solvers/tidy/annealing.h"

#include "tasks/solvers/power_charges.h"
#include "tasks/solvers/tidy/moves.h"

namespace millplan::tasks::split {
namespace {

double between(double first, double last, double progress) {
    return first * std::pow(last / first, progress);
}

/// A little more than room for a kW in one period is worth, as a rule: work that lacks it goes to a dearer time.
double softExcessPrice(const OpenWork& work) {
    const int periods = sizeOf(work.pricePerKwh);
    const double mean = std::reduce(work.pricePerKwh.begin(), work.pricePerKwh.end()) / periods;
    double spread = 0;
    for (const double price : work.pricePerKwh) {
        spread += std::abs(price - mean) / periods;
    }
    double costPerH = 0;
    double kw = 0;
    for (const Mode& mode : work.modes) {
        costPerH += std::abs(mode.costPerH);
        kw += mode.powerKw;
    }
    const double perKwh = std::max({2 * spread + std::abs(mean) / 4, kw > 0 ? costPerH / kw : 0, 1e-9});
    return std::max(perKwh * work.periodH(), 3 * dearestKw(work.site->tariff()) / periods);
}

} // namespace

Annealed anneal(const OpenWork& work, const Runs& runs, const Guide& guide, const Cooling& cooling, Random& random,
                const SolveControl& control) {
    Draft draft(work, runs, guide);
    Moves moves(work, draft, random);
    const double softKw = 0.25 * softExcessPrice(work);
    const double hardKw = std::max(30 * softKw, 0.5 * dearestKw(work.site->tariff()));
    const int batch = std::clamp(static_cast<int>(std::min<std::int64_t>(cooling.moves / 200, 1 << 20)), 1,
                                 std::max(2000, 2 * sizeOf(work.loadKw)));
    const double startS = control.secondsUsed();

    for (std::int64_t made = 0; !control.shouldStop(); made += batch) {
        double progress = static_cast<double>(made) / static_cast<double>(cooling.moves);
        progress = std::max(progress, cooling.seconds ? (control.secondsUsed() - startS) / *cooling.seconds : 0);
        if (progress >= 1) {
            break;
        }
        progress = std::lerp(cooling.from, 1, progress);
        const double temperature = cooling.perRun * between(0.7, 0.08, progress) * std::min(1.0, 8 * (1 - progress));
        draft.setPenalties({cooling.perRun, between(softKw, hardKw * cooling.strictness, std::pow(progress, 1.5)),
                            between(1, 1e4, progress * progress),
                            between(0.12, 0.002 / cooling.strictness, std::pow(progress, 2.2))});
        draft.adjustPrices(0.03);
        draft.adjustCeilings();
        for (int move = 0; move < batch; ++move) {
            moves.propose();
            if (draft.canCommit()) {
                draft.commitBelow(-temperature * std::log(1 - random.unit()));
            }
        }
    }
    return {joined(work, draft.lanes().runs()), draft.likelyObjective(guide.taskPrices)};
}

} // namespace millplan::tasks::split
