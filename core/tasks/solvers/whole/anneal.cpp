#include "tasks/solvers/whole/anneal.h"

#include "tasks/solvers/whole/retime.h"

#include <algorithm>
#include <cmath>

namespace millplan::tasks::whole {
namespace {

/// The last part of a run is a quench: the temperature falls to nothing and the penalty becomes the true charge.
constexpr double quenchFrom = 0.92;

double geometric(double from, double to, double share) {
    return from * std::pow(to / from, share);
}

double quenched(double progress) {
    return std::max(0.0, progress - quenchFrom) / (1 - quenchFrom);
}

/// How much the cost differs between two random places of a piece, ascending, with its share of the peak charge.
std::vector<double> sampleSteps(const Problem& problem) {
    Random random(1);
    std::vector<double> steps;
    for (int sample = 0; sample < 1000 && !problem.pieces.empty(); ++sample) {
        const std::vector<Way>& ways = problem.pieces[random.below(sizeOf(problem.pieces))].ways;
        if (ways.empty()) {
            continue;
        }
        const Way& one = ways[random.below(sizeOf(ways))];
        const Way& other = ways[random.below(sizeOf(ways))];
        const double cost = problem.cost(one, random.uniform(one.earliest, one.latest));
        const double step = std::abs(cost - problem.cost(other, random.uniform(other.earliest, other.latest))) +
                            problem.peakRate() * one.kw * one.length / problem.periods;
        if (step > 1e-9 * std::abs(cost)) {
            steps.push_back(step);
        }
    }
    std::ranges::sort(steps);
    return steps;
}

} // namespace

Annealer::Annealer(const Problem& problem, std::uint64_t seed)
    : problem_(problem), random_(seed), timetable_(problem), moves_(timetable_, random_) {
    if (const std::vector<double> steps = sampleSteps(problem); !steps.empty()) {
        smallStep_ = steps[steps.size() / 4];
        largeStep_ = std::min(steps[steps.size() * 3 / 4], 100 * smallStep_);
    }
}

double Annealer::temperatureAt(double progress) const {
    return geometric(0.03 * largeStep_, 0.008 * smallStep_, std::min(1.0, progress / quenchFrom)) *
           geometric(1, 1e-3, quenched(progress));
}

double Annealer::stiffnessAt(double progress) const {
    const double unit = largeStep_ / (problem_.meanKw * problem_.meanKw * problem_.meanLength);
    return unit * geometric(0.3, 30, std::min(1.0, progress / quenchFrom)) * geometric(1, 1000, quenched(progress));
}

void Annealer::resetPrices() {
    timetable_.timePrice = 0;
    timetable_.power().setLimitWeight(3 * largeStep_ / (problem_.meanKw * problem_.meanLength));
    for (int piece = 0; piece < sizeOf(problem_.pieces); ++piece) {
        double dearest = 0;
        for (const Way& way : problem_.pieces[piece].ways) {
            dearest =
                std::max(dearest, problem_.cost(way, way.earliest) + largeStep_ * way.length / problem_.meanLength);
        }
        timetable_.waitingPrices[piece] = (dearest + largeStep_) * (problem_.pieces[piece].whole ? 4 : 2);
    }
}

/// Whatever stands in the way of a valid plan gets dearer until it gives way.
void Annealer::adaptPrices(const Merit& merit, double progress) {
    for (const int piece : timetable_.waiting()) {
        double& price = timetable_.waitingPrices[piece];
        price = std::min(price * 1.05, 1e7 * largeStep_);
    }
    const double timeUnit = largeStep_ / problem_.meanLength;
    double& timePrice = timetable_.timePrice;
    if (timetable_.waiting().empty()) {
        timePrice = timePrice > 0.05 * timeUnit ? timePrice * 0.8 : 0;
    } else {
        timePrice = std::min(timePrice + 0.1 * timeUnit, 10 * timeUnit);
    }
    if (problem_.limited) {
        const double rise = progress > quenchFrom ? 1.3 : 1.01;
        timetable_.power().scaleLimitWeights(merit.excessKw > 0 ? rise : 0.9, 1.05);
    }
}

void Annealer::prepareConstruction(const std::vector<double>& peaksKw) {
    timetable_.load(Placement(problem_.pieces.size()));
    resetPrices();
    timetable_.power().aimAt(stiffnessAt(0), peaksKw);
    timetable_.power().scaleLimitWeights(100, 1);
}

void Annealer::tryMoves(int count, double temperature) {
    for (int move = 0; move < count; ++move) {
        if (moves_.propose(change_)) {
            timetable_.attempt(change_, -temperature * std::log(static_cast<float>(1 - random_.unit())));
        }
    }
    movesTried_ += count;
}

Candidate Annealer::cool(const Cooling& cooling, const SolveControl& control, const Watcher& watcher) {
    // Between batches the caps are refitted and the bill is worked out, which takes a pass over all periods.
    const int batch = std::min(20000, 20 + 2 * sizeOf(problem_.pieces) + problem_.periods);
    const double beganS = control.secondsUsed();
    const bool offGridRun = random_.chance(0.3);
    Candidate best{timetable_.placement(), timetable_.merit()};
    const auto watch = [&](const Merit& merit) {
        const bool improved = merit < best.merit;
        if (improved) {
            best = {timetable_.placement(), merit};
        }
        return watcher(best, improved) && !control.shouldStop();
    };
    resetPrices();
    PowerProfile& power = timetable_.power();
    for (std::int64_t done = 0;; done += batch) {
        const double spent = std::max(static_cast<double>(done) / static_cast<double>(cooling.moves),
                                      cooling.seconds ? (control.secondsUsed() - beganS) / *cooling.seconds : 0);
        if (spent >= 1) {
            break;
        }
        const double progress = cooling.from + (1 - cooling.from) * spent;
        if (power.matters()) {
            if (!cooling.peaksKw.empty() && spent < 0.6) {
                power.aimAt(stiffnessAt(progress), cooling.peaksKw);
            } else {
                power.refit(stiffnessAt(progress));
            }
            moves_.offGridShare = progress > quenchFrom ? 0.6 : offGridRun ? 0.2 : 0;
        }
        tryMoves(batch, temperatureAt(progress));
        const Merit merit = timetable_.merit();
        if (!watch(merit)) {
            return best;
        }
        adaptPrices(merit, progress);
    }
    while (retimeAll(timetable_, control) > 1e-3 * smallStep_ && watch(timetable_.merit())) {
    }
    watch(timetable_.merit());
    return best;
}

} // namespace millplan::tasks::whole
