#include "tasks/solvers/whole/solve_whole.h"

#include "tasks/solvers/whole/grid_branching.h"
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
constexpr double boundingShareAlone = 0.4;
constexpr double boundingShareBesideSearch = 0.9;
/// What a node of the branching counts for against an iteration limit.
constexpr int movesPerNode = 1000;

/// Offers the grid programme's bound, and its plans if it is exact. False if it ran out of time without a bound.
bool solveOnGrid(GridProgram& program, const SolveOptions& options, const Problem& problem, Incumbent& incumbent,
                 const SolveControl& control) {
    const std::optional<double> bound = program.solve(control);
    if (!bound) {
        return false;
    }
    incumbent.offerBound(*bound);
    if (program.exact() && !incumbent.hopeless()) {
        const std::int64_t moves = options.iterationLimit.value_or(std::numeric_limits<std::int64_t>::max());
        branchOnGrid(program, problem, incumbent, options.seed, moves / movesPerNode, control);
    }
    return true;
}

/// Offers the bounds of the LP of splittable tasks, which it gives, and of the one on the grid.
Relaxation solveBounds(const SolveRequest& request, const Problem& problem, Incumbent& incumbent,
                       const SolveControl& control) {
    std::optional<GridProgram> grid = GridProgram::of(problem);
    const auto onGrid = [&](double share) {
        return solveOnGrid(*grid, request.options, problem, incumbent,
                           control.silentSlice(share * control.secondsLeft()));
    };
    // An exact grid programme makes the other needless, but for naming what collides.
    if (grid && grid->exact() && onGrid(0.7) && !incumbent.hopeless()) {
        return {};
    }
    SolveRequest relaxed = request;
    relaxed.control = control;
    relaxed.options.threads = 1;
    Relaxation relaxation = relax(relaxed);
    if (relaxation.status == Status::Infeasible || relaxation.bound) {
        incumbent.offerBound(relaxation.status == Status::Infeasible ? LinearProgram::infinity : *relaxation.bound);
    }
    if (grid && !grid->exact() && !incumbent.hopeless() && !incumbent.proves(incumbent.objective())) {
        onGrid(0.25);
    }
    return relaxation;
}

/// The first thread solves the LPs and starts from there, while the others start without.
Relaxation searchOnAllThreads(const SolveRequest& request, const Problem& problem, Incumbent& incumbent,
                              std::deque<Searcher>& searchers, double seconds) {
    const SolveControl control = request.control.silentSlice(seconds);
    Relaxation relaxation;
    const auto bound = [&](double share) {
        relaxation = solveBounds(request, problem, incumbent, control.silentSlice(share * seconds));
    };
    // A solve that is to repeat exactly must not depend on when the bound arrives.
    const bool boundFirst = request.options.iterationLimit || searchers.size() == 1;
    if (boundFirst) {
        bound(request.options.iterationLimit ? 1 : boundingShareAlone);
    }
    runOnThreads(sizeOf(searchers), [&](int thread) {
        Searcher& searcher = searchers[thread];
        if (thread > 0) {
            searcher.start(nullptr, control);
        } else {
            if (!boundFirst) {
                bound(boundingShareBesideSearch);
            }
            if (relaxation.status == Status::Optimal || relaxation.status == Status::Feasible) {
                searcher.start(&relaxation, control);
            }
        }
        searcher.search(control);
    });
    return relaxation;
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
    std::vector<Violation> causes = provenObstacles(problem);
    if (causes.empty()) {
        const double seconds = request.control.secondsLeft() * (tidying ? 1 - tidyingShare : 1);
        causes = searchOnAllThreads(request, problem, incumbent, searchers, seconds).causes;
    }
    for (Searcher& searcher : searchers) {
        audit.movesTried += searcher.annealer().movesTried();
        audit.movesChecked += searcher.annealer().timetable().changesChecked();
    }

    SolveResult result{.bars = incumbent.plan(), .bound = incumbent.bound(), .method = QStringLiteral("annealing")};
    if (!causes.empty() || !result.bars) {
        const Placement attempt = incumbent.candidate().placement;
        result.status = !causes.empty() || incumbent.hopeless() ? Status::Infeasible : Status::Unknown;
        result.bars = problem.barsOf(attempt);
        result.causes = causes.empty() ? shortcomings(problem, attempt, incumbent.hopeless()) : std::move(causes);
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
