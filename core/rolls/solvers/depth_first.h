#pragma once

#include "rolls/solvers/board.h"

namespace millplan::rolls {

struct Verdict {
    enum class Kind { Reached, Impossible, Undecided };
    Kind kind = Kind::Undecided;
    std::vector<Placement> placements{}; ///< of the plan that reaches the goal
};

/// Whether any plan of the shop reaches the goal. It walks the states of the multistage method depth first, looks at
/// no more than `mostStates`, and remembers those that failed, so as to pass over every state that they dominate.
Verdict searchDepthFirst(const Shop& shop, double goal, std::int64_t mostStates, Allowance& allowance);

} // namespace millplan::rolls
