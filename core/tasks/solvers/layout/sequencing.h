#pragma once

#include "tasks/solvers/layout/time_matrix.h"
#include "tasks/solvers/program/time_classes.h"

namespace millplan::tasks::split {

/// Phase 3: puts the work of each piece in order, so that no task is on two machines at once and as much as possible
/// joins the work of the pieces before and after it.
Runs sequence(const OpenWork& work, const std::vector<Piece>& pieces, const std::vector<Stints>& ofPiece);

} // namespace millplan::tasks::split
