#include "tasks/solvers/solve_tasks.h"

#include "plant/section_rules.h"
#include "plant/text.h"
#include "tasks/solvers/three_phase.h"
#include "tasks/solvers/whole/solve_whole.h"
#include "tasks/tasks_model.h"

namespace millplan::tasks {

SolveResult solve(const SolveRequest& request) {
    const auto& model = static_cast<const TasksModel&>(request.model);
    const auto pinsOf = barsByItem(request.pins, sizeOf(model.tasks()));
    QStringList openWhole;
    std::vector<Violation> causes;
    for (int task = 0; task < sizeOf(pinsOf); ++task) {
        if (model.tasks()[task].splittable) {
            continue;
        }
        const Item& item = model.items()[task];
        if (pinsOf[task].size() > 1) {
            causes.push_back({Section::Tasks, item.id,
                              Text::tr("%1 cannot be split, but has %n pinned bars. Unpin them or make it splittable.",
                                       nullptr, sizeOf(pinsOf[task]))
                                  .arg(item.name)});
        } else if (pinsOf[task].empty() || model.shareOf(request.pins[pinsOf[task][0]]) <= 1 - shareTolerance) {
            openWhole.push_back(item.name);
        }
    }
    if (!openWhole.empty() && request.options.method == u"three-phase") {
        throw UnfitMethod{Text::tr("The method three-phase needs splittable tasks, but these cannot be split: %1. "
                                   "Use the method auto.")
                              .arg(formatNames(openWhole))};
    }
    if (!causes.empty()) {
        return {.status = Status::Infeasible, .causes = std::move(causes)};
    }
    const auto method = [&](const SolveRequest& asked) {
        return openWhole.empty() ? solveSplittableTidily(asked) : solveWhole(asked);
    };
    SolveResult result = method(request);
    if (result.status == Status::Infeasible) {
        // Ten minutes typed as 0.166667 h may miss their window by a rounding error, which proves nothing.
        const TasksModel eased = model.withinTolerance(request.site);
        const double seconds = request.control.secondsLeft() * (openWhole.empty() ? 1 : 0.2); // a search may be in vain
        SolveResult second = method(
            {request.site, eased, request.pins, request.otherLoadKw, request.options, request.control.slice(seconds)});
        if ((second.status == Status::Optimal || second.status == Status::Feasible) &&
            model.evaluate(request.site, *second.bars).violations.empty()) {
            return second;
        }
    }
    return result;
}

} // namespace millplan::tasks
