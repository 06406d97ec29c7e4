#include "tasks/solvers/whole/searcher.h"

#include "tasks/solvers/whole/construct.h"

#include <algorithm>
#include <cmath>

namespace millplan::tasks::whole {
namespace {

/// While a run gains with every batch, the user sees a plan this often.
constexpr double offerEveryS = 0.2;

} // namespace

Searcher::Searcher(const SolveRequest& request, const Problem& problem, Incumbent& incumbent, std::uint64_t seed)
    : request_(request), problem_(problem), incumbent_(incumbent), annealer_(problem, seed) {}

void Searcher::start(const Relaxation* relaxation, const SolveControl& control) {
    annealer_.prepareConstruction(relaxation != nullptr ? relaxation->peakKw : evenPeaks(problem_));
    Timetable& timetable = annealer_.timetable();
    construct(timetable, relaxation, annealer_.random(), control);
    Candidate built{timetable.placement(), timetable.merit()};
    incumbent_.offer(built);
    if (!best_ || built.merit < best_->merit) {
        best_ = std::move(built);
    }
}

std::int64_t Searcher::movesLeft() const {
    return request_.options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max()) - annealer_.movesTried();
}

/// With an iteration limit a thread takes no notice of the others' plans, whose pace differs from solve to solve.
bool Searcher::settled() const {
    return incumbent_.hopeless() || incumbent_.proves(objective_) ||
           (!request_.options.iterationLimit && incumbent_.proves(incumbent_.objective()));
}

bool Searcher::finished(const SolveControl& control) const {
    if (control.shouldStop() || movesLeft() <= 0 || settled()) {
        return true;
    }
    const double pieces = sizeOf(problem_.pieces);
    const double patience = (1e5 + 3000 * pieces * pieces * pieces) * (std::isfinite(objective_) ? 1 : 10);
    const auto fruitless = static_cast<double>(annealer_.movesTried() - movesAtLastGain_);
    return fruitless > std::max(patience, 2 * static_cast<double>(movesAtLastGain_));
}

void Searcher::noteObjective(double objective) {
    if (objective + 1e-4 * std::abs(objective) < objective_) {
        movesAtLastGain_ = annealer_.movesTried();
    }
    objective_ = std::min(objective_, objective);
}

/// The time to keep for the exact method after a run: none if it would take most of what is left.
double Searcher::reserveS(const SolveControl& control) const {
    return 1.5 * exactNeedsS_ < control.secondsLeft() / 2 ? 1.5 * exactNeedsS_ : 0;
}

Cooling Searcher::nextCooling(const SolveControl& control) {
    Random& random = annealer_.random();
    const double pieces = sizeOf(problem_.pieces);
    const auto tried = static_cast<double>(annealer_.movesTried());
    // Short runs come first, for a good plan soon. Then a run is long enough to settle, and longer given much time.
    const double thorough = std::max(1000 + 300 * pieces * pieces, tried / 30);
    double moves = std::min(std::max(2000 + 200 * pieces, 3 * tried), thorough);
    Cooling cooling;
    auto affordable = static_cast<double>(movesLeft());
    if (!request_.options.iterationLimit) {
        const double leftS = control.secondsLeft();
        cooling.seconds = 0.97 * leftS - reserveS(control);
        affordable = tried > 0 ? *cooling.seconds * tried / annealingS_ : moves * 100;
    }
    // Where time allows only a few runs of the full length, one slow run does better than several.
    if (moves < thorough && moves > affordable / 20 && thorough > affordable / 3) {
        moves = request_.options.iterationLimit ? affordable : 2 * affordable;
    }
    cooling.moves = std::min(static_cast<std::int64_t>(moves) + 1, movesLeft());
    const bool late = affordable < tried / 10;
    if (runs_ == 0) {
        cooling.from = 0.4;
    } else if (late || (moves >= thorough && random.chance(0.5))) {
        cooling.from = late ? 0.8 : random.uniform(0.2, 0.6);
        annealer_.timetable().load((request_.options.iterationLimit ? *best_ : incumbent_.candidate()).placement);
    } else if (moves >= thorough) {
        // On full machines no chain of moves may lead to a quite different plan, so this one is built anew.
        cooling.from = -random.unit() * 8 / pieces;
        annealer_.timetable().load(Placement(problem_.pieces.size()));
    }
    if (runs_ > 0 && moves >= thorough && problem_.peakRate() > 0 && random.chance(0.5)) {
        cooling.peaksKw = monthlyPeaks(problem_.site, problem_.loadOf(problem_.barsOf(best_->placement)));
        for (double& peakKw : cooling.peaksKw) {
            peakKw += problem_.meanKw * (0.15 + 4 / pieces) * random.uniform(-1, 1);
        }
    }
    return cooling;
}

Candidate Searcher::run(const Cooling& cooling, const SolveControl& control) {
    const double beganS = control.secondsUsed();
    double offeredS = beganS;
    bool unoffered = false;
    Candidate result = annealer_.cool(cooling, control, [&](const Candidate& best, bool improved) {
        unoffered = unoffered || improved;
        if (improved && best.merit.valid()) {
            noteObjective(best.merit.objective);
        }
        if (unoffered && (control.secondsUsed() > offeredS + offerEveryS || !std::isfinite(incumbent_.objective()))) {
            incumbent_.offer(best);
            offeredS = control.secondsUsed();
            unoffered = false;
        }
        return !settled();
    });
    annealingS_ += control.secondsUsed() - beganS;
    ++runs_;
    return result;
}

void Searcher::planSplittable(const Candidate& candidate, const SolveControl& control) {
    const double beganS = control.secondsUsed();
    Placement wholeOnly = candidate.placement;
    for (int piece = 0; piece < sizeOf(wholeOnly); ++piece) {
        if (!problem_.pieces[piece].whole) {
            wholeOnly[piece] = {};
        }
    }
    // On a large case the first go is only a trial of its speed, unless there is no valid plan without it.
    const bool trial = runs_ == 1 && std::isfinite(objective_) && !request_.options.iterationLimit;
    SolveRequest rest{
        request_.site,        request_.model,   problem_.barsOf(wholeOnly),
        request_.otherLoadKw, request_.options, control.silentSlice(control.secondsLeft() * (trial ? 0.12 : 1))};
    rest.options.threads = 1;
    for (Bar& bar : rest.pins) {
        bar.pinned = true;
    }
    SolveResult result = solveSplittable(rest);
    if (result.bars && (result.status == Status::Optimal || result.status == Status::Feasible)) {
        for (Bar& bar : *result.bars) {
            bar.pinned = bar.pinned && (problem_.model.tasks()[bar.item].splittable ||
                                        std::ranges::find(problem_.pins, bar.item, &Bar::item) != problem_.pins.end());
        }
        const double objective = problem_.objectiveOf(*result.bars);
        noteObjective(objective);
        incumbent_.offer(std::move(*result.bars), objective);
    }
    const double tookS = control.secondsUsed() - beganS;
    exactS_ += tookS;
    exactNeedsS_ = std::max(exactNeedsS_, rest.control.shouldStop() ? 2 * tookS : tookS);
}

void Searcher::search(const SolveControl& control) {
    if (best_->merit.valid()) {
        noteObjective(best_->merit.objective);
    }
    while (!finished(control)) {
        Candidate result = run(nextCooling(control), control);
        incumbent_.offer(result);
        const bool better = result.merit < best_->merit || runs_ == 1;
        // An exact solve after every run that gains would leave a large case no time for a long one.
        const bool due = request_.options.iterationLimit || exactS_ + exactNeedsS_ < annealingS_ / 2 ||
                         (better && (exactNeedsS_ < annealingS_ / 2 || !std::isfinite(objective_)));
        if (problem_.hasParts && result.merit.waitingWhole == 0 && due && !control.shouldStop()) {
            planSplittable(result, control);
        }
        if (result.merit < best_->merit) {
            best_ = std::move(result);
        }
    }
}

} // namespace millplan::tasks::whole
