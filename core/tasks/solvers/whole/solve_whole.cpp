#include "tasks/solvers/whole/solve_whole.h"

#include "tasks/solvers/whole/obstacles.h"
#include "tasks/solvers/whole/searcher.h"

#include <cmath>
#include <deque>

namespace millplan::tasks {
namespace {

using namespace whole;

#ifdef NDEBUG
constexpr bool assertionsOn = false;
#else
constexpr bool assertionsOn = true;
#endif

/// Shares of the time limit.
constexpr double tidyingShare = 0.2;
constexpr double relaxingShareAlone = 0.3;
constexpr double relaxingShareBesideSearch = 0.9;

bool isSolved(const Relaxation& relaxation) {
    return relaxation.status == Status::Optimal || relaxation.status == Status::Feasible;
}

/// The first thread solves the LP and starts from it, while the others start without.
/// Gives the causes if the LP proves that there is no plan.
std::optional<std::vector<Violation>> searchOnAllThreads(const SolveRequest& request, double seconds,
                                                         Incumbent& incumbent, std::deque<Searcher>& searchers) {
    const SolveControl control = request.control.silentSlice(seconds);
    Relaxation relaxation;
    const auto bound = [&](double share) {
        SolveRequest relaxed = request;
        relaxed.control = control.silentSlice(share * seconds);
        relaxed.options.threads = 1;
        relaxation = relax(relaxed);
        if (relaxation.status == Status::Infeasible) {
            incumbent.giveUp();
        } else if (relaxation.bound) {
            incumbent.offerBound(*relaxation.bound);
        }
    };
    // A solve that is to repeat exactly must not depend on when the bound arrives.
    const bool boundFirst = request.options.iterationLimit || searchers.size() == 1;
    if (boundFirst) {
        bound(request.options.iterationLimit ? 1 : relaxingShareAlone);
    }
    runOnThreads(sizeOf(searchers), [&](int thread) {
        Searcher& searcher = searchers[thread];
        if (thread > 0) {
            searcher.start(nullptr, control);
        } else {
            if (!boundFirst) {
                bound(relaxingShareBesideSearch);
            }
            if (isSolved(relaxation)) {
                searcher.start(&relaxation, control);
            }
        }
        searcher.search(control);
    });
    return relaxation.status == Status::Infeasible ? std::optional(relaxation.causes) : std::nullopt;
}

} // namespace

SolveResult solveWhole(const SolveRequest& request) {
    WholeSearchAudit audit;
    return solveWhole(request, audit);
}

SolveResult solveWhole(const SolveRequest& request, WholeSearchAudit& audit) {
    const Problem problem(request);
    if (problem.pieces.empty() && provenObstacles(problem).empty()) {
        return solveSplittable(request);
    }
    Incumbent incumbent(problem, request.control);
    std::deque<Searcher> searchers;
    Random seeds(request.options.seed);
    for (int thread = 0; thread < std::max(1, request.options.threads); ++thread) {
        searchers.emplace_back(request, problem, incumbent, seeds.next());
        if (audit.checkMoves || assertionsOn) {
            searchers.back().annealer().timetable().checkEveryChange();
        }
    }
    searchers.front().start(nullptr, request.control);

    const bool tidying = problem.hasParts && problem.site.tidyPercent > 0;
    std::optional<std::vector<Violation>> proof = provenObstacles(problem);
    if (proof->empty()) {
        const double seconds = request.control.secondsLeft() * (tidying ? 1 - tidyingShare : 1);
        proof = searchOnAllThreads(request, seconds, incumbent, searchers);
    }
    for (Searcher& searcher : searchers) {
        audit.movesTried += searcher.annealer().movesTried();
        audit.movesChecked += searcher.annealer().timetable().changesChecked();
    }

    SolveResult result{.bars = incumbent.plan(), .bound = incumbent.bound(), .method = QStringLiteral("annealing")};
    if (proof || !result.bars) {
        const Placement attempt = incumbent.candidate().placement;
        result.status = proof ? Status::Infeasible : Status::Unknown;
        result.bars = problem.barsOf(attempt);
        result.causes = proof ? std::move(*proof) : shortcomings(problem, attempt);
        return result;
    }
    if (tidying) {
        const double objective = incumbent.objective();
        result.bars =
            tidy(request, std::move(*result.bars), objective + std::abs(objective) * problem.site.tidyPercent / 100);
    }
    result.status = incumbent.proves(problem.objectiveOf(*result.bars)) ? Status::Optimal : Status::Feasible;
    return result;
}

} // namespace millplan::tasks
