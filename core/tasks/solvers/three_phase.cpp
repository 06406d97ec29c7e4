#include "tasks/solvers/three_phase.h"

#include "tasks/solvers/layout/sequencing.h"
#include "tasks/solvers/layout/spreading.h"
#include "tasks/solvers/phase_one.h"
#include "tasks/solvers/tidy/tidying.h"
#include "tasks/tasks_model.h"

namespace millplan::tasks {
namespace {

using namespace split;

Runs layOut(const Solution& solution) {
    const ClassProgram& program = *solution.program;
    return sequence(program.work, program.classes.pieces, spread(program, solution.allotments));
}

/// Also gives the tasks' prices.
SolveResult solveInThreePhases(const SolveRequest& request, std::vector<double>& taskPrices) {
    const OpenWork work(request);
    Runs runs;
    std::optional<double> laidOut; // the objective of the solution that `runs` was made from
    const auto adopt = [&](const Solution& solution) {
        runs = layOut(solution);
        laidOut = solution.objective;
    };
    PhaseOne found = solvePhaseOne(request, [&](const Solution& solution) {
        adopt(solution);
        request.control.offerPlan(work.bars(runs));
    });
    SolveResult result{found.status, std::nullopt, found.bound, QStringLiteral("three-phase"), std::move(found.causes)};
    if (found.best) {
        if (laidOut != found.best->objective) {
            adopt(*found.best);
        }
        result.bars = work.bars(runs);
    }
    if (found.bound && found.best) {
        const double objective = work.objective(runs);
        result.bound = std::min(*found.bound, objective); // they can cross by rounding
        result.status = meetsBound(objective, *found.bound) ? Status::Optimal : Status::Feasible;
    }
    taskPrices = std::move(found.taskPrices);
    return result;
}

} // namespace

Relaxation relax(const SolveRequest& request) {
    SolveRequest silent = request;
    silent.control = request.control.silentSlice(request.control.secondsLeft());
    PhaseOne found = solvePhaseOne(silent);
    Relaxation relaxation{found.status, found.bound, std::move(found.causes)};
    if (!found.best || found.status == Status::Infeasible) {
        return relaxation;
    }
    const ClassProgram& program = *found.best->program;
    for (const Task& task : static_cast<const TasksModel&>(request.model).tasks()) {
        relaxation.hours.emplace_back(task.options.size());
    }
    for (const Allotment& allotment : found.best->allotments) {
        const Mode& mode = program.work.modes[allotment.mode];
        relaxation.hours[mode.task][mode.option] += allotment.hours;
    }
    const std::vector<double> powerKw = program.evenPowerKw(found.best->allotments);
    for (const BillingMonth& month : request.site.months) {
        relaxation.peakKw.push_back(
            std::ranges::max(std::span(powerKw).subspan(month.periods.first, month.periods.size())));
    }
    relaxation.taskPrices = std::move(found.taskPrices);
    return relaxation;
}

SolveResult solveSplittable(const SolveRequest& request) {
    std::vector<double> taskPrices;
    SolveResult result = solveInThreePhases(request, taskPrices);
    if (result.bars && result.bound) {
        request.control.offerPlan(*result.bars);
    }
    return result;
}

SolveResult solveSplittableTidily(const SolveRequest& request) {
    if (request.site.tidyPercent <= 0) {
        return solveSplittable(request);
    }
    // A programme too large to finish leaves tidying a part of the time.
    SolveRequest first = request;
    first.control = request.control.slice(0.6 * request.control.secondsLeft());
    std::vector<double> taskPrices;
    SolveResult result = solveInThreePhases(first, taskPrices);
    if (result.status == Status::Unknown && !request.control.shouldStop()) {
        result = solveInThreePhases(request, taskPrices);
    }
    if (!result.bars || !result.bound) {
        return result;
    }
    request.control.offerPlan(*result.bars);
    const OpenWork work(request);
    Runs runs = work.runs(std::span(*result.bars).subspan(request.pins.size()));
    const double mostObjective = *result.bound + std::abs(*result.bound) * request.site.tidyPercent / 100;
    runs = tidied(work, std::move(runs), taskPrices, mostObjective, request.options, request.control);
    result.bars = work.bars(runs);
    result.status = meetsBound(work.objective(runs), *result.bound) ? Status::Optimal : Status::Feasible;
    return result;
}

Bars tidy(const SolveRequest& request, Bars plan, double mostObjective) {
    const auto& tasks = static_cast<const TasksModel&>(request.model).tasks();
    SolveRequest around = request;
    around.pins.clear();
    Bars movable;
    for (const Bar& bar : plan) {
        const bool stays =
            bar.pinned || !tasks[bar.item].splittable || std::ranges::find(request.pins, bar) != request.pins.end();
        (stays ? around.pins : movable).push_back(bar);
    }
    const OpenWork work(around);
    const Runs runs = work.runs(movable);
    if (runs.empty()) {
        return plan;
    }
    around.control = request.control.silentSlice(request.control.secondsLeft() / 3);
    const std::vector<double> taskPrices = solvePhaseOne(around).taskPrices;
    if (taskPrices.empty()) {
        return plan;
    }
    const Runs fewer = tidied(work, runs, taskPrices, mostObjective, request.options, request.control);
    return fewer.size() < runs.size() ? work.bars(fewer) : std::move(plan);
}

} // namespace millplan::tasks
