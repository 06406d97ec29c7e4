#pragma once

#include "rolls/solvers/board.h"
#include "rolls/solvers/flow_line.h"
#include "solving/search.h"

#include <array>

namespace millplan::rolls {

/// Searches the order of the jobs on a flow line. A step is iterated greedy insertion (two jobs are taken out and each
/// is put back where it does best) or a single shift or swap. Worse orders are accepted as in simulated annealing.
///
/// The first half of the order is timed forwards and the second backwards from the deadlines. Both ends of the plan,
/// where machines idle most, then stay as they are when the middle changes, and most changes cost half a timing.
class FlowSearch {
public:
    /// Starts from the board's plan.
    FlowSearch(FlowLine line, Board& board, Allowance& allowance, Random& random);

    const FlowLine& line() const { return lines_.front(); }

    /// One cooling from where the last one ended, whose steps are timings of half the jobs.
    Timetable anneal(const Effort& effort);

private:
    /// The jobs of one end, from that end inwards.
    struct Half {
        std::vector<int> order;
        FlowLine::Outcome outcome;
    };
    using Halves = std::array<Half, 2>;
    struct Place {
        int side;
        int index;
    };
    struct Cost {
        Time lateness = never;
        double smooth = 0; ///< also falls when a stage that is nearly the latest gains
    };

    Cost costOf(const Halves& halves);
    void time(Halves& halves, int side);
    void changeTrial();
    Place somePlace(int side);
    void insertGreedily(int job, Place near);
    Timetable timetableOf(Halves halves);

    std::vector<FlowLine> lines_; ///< forwards and, unless machines have breaks, backwards
    Board& board_;
    Allowance& allowance_;
    Random& random_;
    double meanLength_;
    double softness_ = 1; ///< how far from the latest stage another one still counts
    Halves current_;
    Halves trial_;
    std::vector<double> latenesses_;
    std::int64_t timings_ = 0;
};

} // namespace millplan::rolls
