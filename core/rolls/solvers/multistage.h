#pragma once

#include "rolls/solvers/board.h"
#include "rolls/solvers/stage_state.h"

namespace millplan::rolls {

/// Marecki and Zielińska-Król's method: all states of one stage are generated from those of the stage before, less
/// those that cannot beat the board's plan and those that another state dominates.
///
/// It runs with ever wider beams, each with the plan of the one before to beat, up to `width`. A run that dropped no
/// state for want of room is a proof. With no width it widens until then, or until its memory is used up.
class Multistage {
public:
    Multistage(Board& board, Allowance& allowance, std::optional<int> width = {});

    /// Whether another beam could find or prove anything.
    bool canGoOn() const { return !isDone_ && !allowance_.isOver(); }
    /// Runs the next beam. A plan that it gives beats the one that the board had, and is on the board.
    std::optional<Timetable> runBeam();

private:
    Board& board_;
    Allowance& allowance_;
    StageRules rules_;
    int widest_;
    int width_ = 1;
    bool isDone_ = false;
};

} // namespace millplan::rolls
