#pragma once

#include "rolls/solvers/board.h"
#include "rolls/solvers/flow_line.h"
#include "solving/search.h"

namespace millplan::rolls {

/// Lets jobs overtake each other on a flow line of like machines, which no single order of the jobs allows.
///
/// It sweeps up and down the line. The stages behind are timed from the start and those ahead from the deadlines, so
/// the stage between is a problem of its own, with a head and a tail for each job, and a change costs the timing of
/// that stage alone. Its order is annealed on a soft maximum of the jobs' latenesses.
class StageSweeps {
public:
    static bool suits(const FlowLine& line);

    /// `line` runs forwards.
    StageSweeps(const FlowLine& line, Board& board, Allowance& allowance, Random& random);

    /// One cooling from `start`. A change at every stage counts as one step.
    Timetable anneal(const Timetable& start, const Effort& effort);

private:
    struct Stage {
        std::vector<int> order;      ///< by start, in the direction in which it was last timed
        std::vector<double> lengths; ///< per job, as are the rest
        std::vector<double> ends;    ///< when timed forwards
        std::vector<double> rests;   ///< from its start to the deadline, negative if there is time to spare
    };

    void load(const Timetable& start);
    /// Times the stage anew in this direction, after trying so many changes to its order.
    void visit(int stage, bool backwards, int changes);
    template <int Count>
    void reorder(Stage& stage, const std::vector<int>& machines, bool backwards, int changes);
    Timetable timetable() const;

    const FlowLine& line_;
    Board& board_;
    Allowance& allowance_;
    Random& random_;
    std::vector<Stage> stages_;
    std::vector<double> releases_;  ///< per job
    std::vector<double> deadlines_; ///< per job
    std::vector<double> heads_;     ///< per job, for the stage in hand and in its direction
    std::vector<double> tails_;
    double lateness_ = 0; ///< of the plan as it stands
    double softness_ = 1;
    double temperature_ = 0;
};

} // namespace millplan::rolls
