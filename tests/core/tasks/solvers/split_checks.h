#pragma once

// Calls the solvers of splittable tasks directly, and judges their plans by evaluation.

#include "solving/contract.h"
#include "tests/support/support.h"

namespace millplan::testing {

struct SplitCase {
    explicit SplitCase(const Value& project) : given(scheduleOf(project)) {}

    SolveRequest request(SolveControl control = SolveControl(60)) const {
        Bars pins = given.plan.bars;
        std::erase_if(pins, [](const Bar& bar) { return !bar.pinned; });
        return {
            given.plant->site, given.plant->model(Section::Tasks), pins, given.plant->site.baseLoadKw, {.threads = 1},
            std::move(control)};
    }
    Evaluation judge(const Bars& bars) const {
        Plan plan{bars};
        plan.solved[Section::Tasks] = true;
        return evaluate(*given.plant, plan);
    }
    QString faultsOf(const Bars& bars) const { return messagesOf(judge(bars).violations); }
    double objectiveOf(const Bars& bars) const { return judge(bars).sections[Section::Tasks].value().objective; }

    Schedule given;
};

} // namespace millplan::testing
