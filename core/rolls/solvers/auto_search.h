#pragma once

#include "rolls/solvers/board.h"

namespace millplan::rolls {

/// The method `auto`: searches and proofs take turns on every thread until the board is settled or time is up.
/// `start` is a first plan, in which machines may wait.
void searchAutomatically(const PinnedShop& pinned, const Timetable& start, Board& board, const SolveOptions& options,
                         const SolveControl& control);

} // namespace millplan::rolls
