#include "storage/solvers/solve_storage.h"

#include "plant/text.h"
#include "storage/solvers/correction_lists.h"
#include "storage/solvers/dead_end.h"
#include "storage/solvers/shortest_path.h"
#include "storage/solvers/storage_methods.h"

namespace millplan::storage {
namespace {

/// Plans keep to the bounds but for rounding errors. Only where that leaves no plan do they use the tolerance.
constexpr double roundingSlack = 1e-9;
constexpr double toleratedSlack = 0.99 * relativeTolerance;

SolveResult resultOfHeuristic(const Problem& problem, const SolveControl& control) {
    SolveResult result{.status = Status::Feasible, .bars = planByHeuristic(problem, control)};
    const std::vector<Violation> broken = problem.model.evaluate(problem.site, *result.bars).violations;
    if (!broken.empty()) {
        result.status = Status::Unknown;
        result.causes = {{Section::Storage, broken.front().item,
                          Text::tr("The heuristic found no correction that keeps the level within its bounds. A plan "
                                   "may exist all the same: the method \"auto\" finds one if it does."),
                          broken.front().when}};
    }
    return result;
}

/// The best attempt: the products in turn, with the dead end of each one that has no plan.
void explainFailure(const Problem& problem, std::optional<int> hopeless, const SolveControl& control,
                    SolveResult& result) {
    Bars bars = problem.pins;
    for (int product = 0; product < problem.products(); ++product) {
        const Choices choices = problem.choices(product, bars);
        const SolveControl share = control.slice(control.secondsLeft() / (problem.products() - product));
        PathResult path = shortestPath(choices, problem.band(product), share, {.gap = 1});
        if (path.bound == unreachable) {
            if (std::optional<DeadEnd> end = explainDeadEnd(problem, choices, share)) {
                path.counts = std::move(end->attempt);
                // The product that fails whatever the others do comes first.
                result.causes.insert(product == hopeless ? result.causes.begin() : result.causes.end(),
                                     end->causes.begin(), end->causes.end());
            }
        }
        append(bars, choices.barsFor(path.counts ? *path.counts : planByCorrections(choices, share)));
    }
    result.bars = std::move(bars);
}

} // namespace

SolveResult solve(const SolveRequest& request) {
    const auto& model = static_cast<const StorageModel&>(request.model);
    if (std::vector<Violation> faults = model.misplaced(request.site, request.pins); !faults.empty()) {
        for (Violation& fault : faults) {
            fault.message = Text::tr("Pinned bars break a rule: %1 Move or unpin them.").arg(fault.message);
        }
        return {.status = Status::Infeasible, .bars = request.pins, .causes = std::move(faults)};
    }
    if (model.products().empty()) {
        return {.status = Status::Optimal, .bars = Bars(), .bound = 0};
    }
    Problem problem{request.site, model, request.pins, roundingSlack};
    if (request.options.method == "heuristic") {
        return resultOfHeuristic(problem, request.control);
    }

    const bool byProgramme = request.options.method == "milp";
    SolveResult result{.method = byProgramme ? "milp" : "shortest path"};
    std::optional<int> hopeless;
    for (const double slack : {roundingSlack, toleratedSlack}) {
        problem.slack = slack;
        Findings findings(problem, request.control);
        // Some time is kept for saying why there is no plan.
        (byProgramme ? planByProgrammes : planByShortestPaths)(
            problem, request.options, request.control.slice(0.9 * request.control.secondsLeft()), findings);
        hopeless = findings.hopelessProduct;
        if (!findings.isInfeasible()) {
            result.status = findings.isOptimal() ? Status::Optimal
                            : findings.bars()    ? Status::Feasible
                                                 : Status::Unknown;
            result.bars = findings.bars();
            result.bound = findings.bound();
            break;
        }
        result.status = Status::Infeasible;
    }
    if (!result.bars) {
        problem.slack = result.status == Status::Infeasible ? toleratedSlack : roundingSlack;
        explainFailure(problem, hopeless, request.control, result);
        if (model.evaluate(request.site, *result.bars).violations.empty()) {
            // The method ran out of time where a quick pass gets through. The programme is not credited with that.
            result.status = byProgramme ? Status::Unknown : Status::Feasible;
            result.bars = byProgramme ? std::nullopt : result.bars;
        }
    }
    return result;
}

} // namespace millplan::storage
