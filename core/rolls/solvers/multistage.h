#pragma once

#include "rolls/solvers/board.h"

namespace millplan::rolls {

/// Marecki and Zielińska-Król's method: all states of one stage are generated from those of the stage before, less
/// those that cannot beat the board's plan and those that another state dominates.
///
/// It runs with ever wider beams, each with the plan of the one before to beat, up to `width`. A run that dropped no
/// state for want of room is a proof. With no width it widens until then, or until its memory is used up.
void runMultistage(Board& board, Allowance& allowance, std::optional<int> width);

} // namespace millplan::rolls
