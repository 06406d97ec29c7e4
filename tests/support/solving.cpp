#include "tests/support/solving.h"

namespace millplan::testing {

Solved solve(const Value& project, const SolveOptions& options) {
    Outcome outcome = planAll(project, *scheduleOf(project).plant, options);
    Schedule schedule = scheduleOf(outcome.project);
    return {std::move(outcome), std::move(schedule)};
}

} // namespace millplan::testing
