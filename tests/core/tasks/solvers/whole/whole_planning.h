#pragma once

#include "tests/core/tasks/solvers/whole/whole_cases.h"
#include "tests/support/solving.h"

namespace millplan::testing {

inline SolveOptions withMoves(std::int64_t moves, int threads = 1) {
    return {.timeLimitS = 600, .threads = threads, .iterationLimit = moves};
}

struct Planned {
    SolveResult result;
    Evaluation evaluation;

    double objective() const { return evaluation.sections[Section::Tasks]->objective; }
    QString violations() const { return messagesOf(evaluation.violations); }
    QString causes() const { return messagesOf(result.causes); }
    Bar barOf(int task) const { return *std::ranges::find(*result.bars, task, &Bar::item); }
};

inline Planned planWhole(const Value& project, const SolveOptions& options = withMoves(20'000)) {
    const Schedule schedule = scheduleOf(project);
    SolveResult result = tasks::solveWhole(wholeRequest(schedule, options));
    Evaluation evaluation = evaluationOf(schedule, result.bars.value_or(Bars()));
    return {std::move(result), std::move(evaluation)};
}

} // namespace millplan::testing
