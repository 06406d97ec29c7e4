#pragma once

#include "campaigns/solvers/relaxation.h"

namespace millplan::campaigns {

struct BeamResult {
    std::optional<Campaigns> campaigns{}; ///< the best plan found below the ceiling
    /// No plan costs less. It is that plan's cost, or the ceiling, if the beam never had to drop a better state.
    double bound = -endless;
};

/// The dynamic programme over (periods of flow so far per recipe, what each department is doing), period by period.
/// States are ranked by the relaxation's bound on the plans that pass through them. Those at or above `ceiling` are
/// dropped, and of the rest at most `width` are kept. Costs include the stores' penalties.
BeamResult searchBeam(const Relaxation& relaxation, int width, double ceiling, const SolveControl& control);

} // namespace millplan::campaigns
