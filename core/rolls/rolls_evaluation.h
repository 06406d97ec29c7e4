#pragma once

#include "rolls/rolls_model.h"

namespace millplan::rolls {

/// Routes, order, due times and idle machines; each roll's slack; and the chain of bars, first to last, that sets the
/// smallest. A step without a bar counts towards the objective as if it ran at once on its fastest machine.
SectionEvaluation evaluateRolls(const RollsModel& model, const Site& site, std::span<const Bar> bars);

} // namespace millplan::rolls
