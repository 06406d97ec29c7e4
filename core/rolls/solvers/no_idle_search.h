#pragma once

#include "rolls/solvers/board.h"
#include "solving/search.h"

namespace millplan::rolls {

/// Simulated annealing for machines that may not wait.
///
/// Each machine's sequence then fixes its times, and it is the routes that can break. The cost is the time by which
/// operations start before their rolls are there, plus the time by which they miss the deadlines of a better plan.
class NoIdleSearch {
public:
    /// `start` may have machines that wait.
    NoIdleSearch(const Timetable& start, Board& board, Allowance& allowance, Random& random);

    /// One cooling of this many moves, from where the last one ended.
    void anneal(int moves);

private:
    void load(const Timetable& timetable);
    void aim();
    void tryMove(double temperature);
    /// What the operation adds to the cost.
    Time costAround(int operation) const;
    void retime(int machine, int from);
    /// A place in the machine's sequence near this time.
    int placeNear(int machine, Time time);

    Board& board_;
    Allowance& allowance_;
    Random& random_;
    const Shop& shop_;
    double meanLength_;
    double goal_ = noSlack;
    std::vector<Time> deadlines_;
    std::vector<std::vector<int>> sequences_;
    std::vector<Placement> placements_;
    std::vector<std::pair<int, Placement>> undo_;
    Time cost_ = 0;
};

} // namespace millplan::rolls
