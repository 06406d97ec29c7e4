#pragma once

#include "solving/plan_all.h"
#include "tests/support/support.h"

namespace millplan::testing {

struct Solved {
    Outcome outcome;
    Schedule schedule; ///< read back from the outcome's project

    const SectionOutcome& of(Section section) const { return *outcome.sections[section]; }
    double objective(Section section) const { return schedule.evaluation.sections[section]->objective; }
};

/// Plans a project in this process, as the worker would.
Solved solve(const Value& project, const SolveOptions& options = {});

} // namespace millplan::testing
