#include "storage/solvers/storage_methods.h"

#include "storage/solvers/binary_programme.h"
#include "storage/solvers/correction_lists.h"
#include "storage/solvers/joint_search.h"
#include "storage/solvers/shortest_path.h"

namespace millplan::storage {
namespace {

constexpr double provenGap = 5e-7;   ///< half of what `optimal` allows
constexpr double sequenceGap = 5e-4; ///< for one product among several, whose coupling matters far more

Bars withCounts(Bars bars, const Choices& choices, const Counts& counts) {
    append(bars, choices.barsFor(counts));
    return bars;
}

void planOnlyProduct(const Problem& problem, const SolveControl& control, Findings& findings) {
    const Choices choices = problem.choices(0, problem.pins);
    const auto take = [&](const PathResult& path) {
        findings.raiseBound(path.bound);
        if (path.counts && path.cost < findings.cost()) {
            findings.offer(withCounts(problem.pins, choices, *path.counts));
        }
    };
    take(shortestPath(choices, problem.band(0), control, {.gap = provenGap, .improved = take}));
}

/// Plans the products from `first` on, each as well as those before it allow. `bars` holds the earlier ones.
void planInSequence(const Problem& problem, int first, const Bars& given, const SolveControl& control,
                    Findings& findings) {
    Bars bars;
    std::ranges::copy_if(given, std::back_inserter(bars),
                         [&](const Bar& bar) { return bar.pinned || bar.item < first; });
    for (int product = first; product < problem.products(); ++product) {
        const Choices choices = problem.choices(product, bars);
        const SolveControl share = control.slice(control.secondsLeft() / (problem.products() - product));
        const PathResult path = shortestPath(choices, problem.band(product), share, {.gap = sequenceGap});
        if (product == 0) {
            findings.raiseBound(path.bound);
        }
        if (!path.counts) {
            return;
        }
        append(bars, choices.barsFor(*path.counts));
    }
    findings.offer(bars);
}

/// Widens the beam until it drops nothing, stops paying, or fills the time or the memory.
void searchTogether(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                    Findings& findings) {
    constexpr int firstWidth = 16;
    constexpr int widening = 4;
    constexpr int patientWidth = 1024;  // narrower beams always get their turn
    constexpr double worthwhile = 2e-3; // of the cost, gained by one widening

    JointSearch search(problem, control.slice(control.secondsLeft() / 3));
    findings.raiseBound(search.bound());
    findings.hopelessProduct = search.hopelessProduct();
    const int mostWidth =
        static_cast<int>(std::min<std::int64_t>({search.mostWidth(), options.width.value_or(search.mostWidth()),
                                                 options.iterationLimit.value_or(search.mostWidth())}));
    bool askedProgramme = false;
    for (int width = std::min(firstWidth, mostWidth); width > 0 && !findings.isSettled() && !control.shouldStop();
         width = width == mostWidth ? 0 : std::min(mostWidth, width * widening)) {
        const double before = findings.cost();
        const JointResult found = search.search(width, before * (1 - provenGap / 2), control);
        findings.take(found);
        if (found.bars && !findings.isSettled()) {
            planInSequence(problem, problem.products() - 1, *found.bars, control, findings);
        }
        if (findings.isSettled()) {
            return;
        }
        if (width <= firstWidth && findings.bars()) {
            findings.raiseBound(
                search.boundWithoutLevels(search.mostWidth(), control.slice(control.secondsLeft() / 4)));
        }
        if (width >= patientWidth / widening && !findings.bars() && !std::exchange(askedProgramme, true)) {
            // Its LP sees at once when the products together need more than the machines can make.
            findings.take(solveBinaryProgramme(problem, 0, problem.products(), problem.pins,
                                               control.slice(control.secondsLeft() / 4), {.nodes = 0}));
        }
        if (width >= patientWidth && findings.bars() && findings.cost() > before * (1 - worthwhile)) {
            return;
        }
    }
}

} // namespace

void Findings::offer(const Bars& bars) {
    const SectionEvaluation evaluation = problem_.model.evaluate(problem_.site, bars);
    if (evaluation.violations.empty() && evaluation.objective < cost_) {
        bars_ = bars;
        cost_ = evaluation.objective;
        if (!isOptimal()) {
            control_.offerPlan(bars);
        }
    }
}

void Findings::raiseBound(double bound) {
    if (bound > bound_) {
        bound_ = bound;
        if (this->bound() < unreachable) {
            control_.offerBound(this->bound());
        }
    }
}

void Findings::take(const JointResult& result) {
    raiseBound(result.bound);
    if (result.bars) {
        offer(*result.bars);
    }
}

bool Findings::isOptimal() const {
    return bars_ && cost_ - bound_ <= provenGap * std::max(cost_, 1e-6);
}

Bars planByHeuristic(const Problem& problem, const SolveControl& control) {
    Bars bars = problem.pins;
    for (int product = 0; product < problem.products(); ++product) {
        const Choices choices = problem.choices(product, bars);
        append(bars, choices.barsFor(planByCorrections(choices, control)));
    }
    return bars;
}

void planByShortestPaths(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                         Findings& findings) {
    if (problem.products() == 1) {
        planOnlyProduct(problem, control.slice(0.9 * control.secondsLeft()), findings);
    } else {
        planInSequence(problem, 0, problem.pins, control.slice(control.secondsLeft() / 2), findings);
    }
    if (findings.isSettled()) {
        return;
    }
    findings.offer(planByHeuristic(problem, control.slice(control.secondsLeft() / 2)));
    if (problem.products() > 1 || !findings.bars()) {
        searchTogether(problem, options, control, findings);
    }
}

void planByProgrammes(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                      Findings& findings) {
    const int products = problem.products();
    std::optional<Bars> bars = problem.pins;
    for (int product = 0; product < products && bars; ++product) {
        const int turnsLeft = products == 1 ? 1 : products - product + 1;
        JointResult found =
            solveBinaryProgramme(problem, product, product + 1, *bars, control.slice(control.secondsLeft() / turnsLeft),
                                 {.nodes = options.iterationLimit});
        if (product == 0) {
            findings.raiseBound(found.bound);
        }
        bars = std::move(found.bars);
    }
    if (bars) {
        findings.offer(*bars);
    }
    if (products > 1 && !findings.isSettled()) {
        findings.take(solveBinaryProgramme(problem, 0, products, problem.pins, control,
                                           {findings.cost() * (1 - provenGap / 2), options.iterationLimit}));
    }
}

} // namespace millplan::storage
