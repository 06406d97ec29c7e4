#pragma once

#include "rolls/solvers/board.h"
#include "solving/search.h"

namespace millplan::rolls {

/// Simulated annealing on the machines' sequences, with every move timed exactly.
///
/// Where machines stop every night, steps must be packed into shifts, which takes exchanges that no estimate on the
/// critical path can judge. Stops and releases also absorb small changes, so a move re-times only a few operations.
/// The cost is a soft maximum of all operations' lateness, so that gains beside the critical path count too.
class SequenceAnnealing {
public:
    SequenceAnnealing(Board& board, Allowance& allowance, Random& random);

    /// Whether anything absorbs changes: a machine's stops, or rolls that arrive over time.
    static bool suits(const Shop& shop);

    /// One cooling, whose steps are a move for each operation. Gives the best plan met.
    Timetable anneal(const Timetable& start, const Effort& effort);

private:
    /// Neighbours in a machine's sequence.
    struct Run {
        int machine;
        int first;
        int count;
    };
    struct Undo {
        int operation;
        Placement placement;
        double weight;
    };

    void load(const Timetable& timetable);
    void weighAll();
    double weightOf(int operation) const;
    int placeAt(int machine, Time time) const;
    bool canTake(int machine, const Run& run) const;
    bool canExchange(const Run& one, const Run& other) const;
    void exchange(Run& one, Run& other);
    void link(const Run& run);
    void awaken(int operation);
    bool retime(double mostTotal);
    void tryMove();

    Board& board_;
    Allowance& allowance_;
    Random& random_;
    const Shop& shop_;
    std::vector<std::vector<int>> sequences_;
    std::vector<Placement> placements_;
    std::vector<int> machineOf_; ///< ahead of `placements_` during a move
    std::vector<int> previous_;  ///< on the machine; -1 for none
    std::vector<int> next_;
    std::vector<Time> latestEnds_; ///< in a plan that beats the cooling's best
    std::vector<double> weights_;  ///< exp((end - latest end - lateness) / softness)
    double total_ = 0;             ///< of the weights
    Time lateness_ = 0;            ///< the largest, when all were last weighed
    double softness_ = 1;
    double temperature_ = 0;
    double lengthPrice_ = 0;                    ///< while hot, a slow machine also costs the capacity that it wastes
    std::vector<std::pair<Time, int>> waiting_; ///< a heap of the operations to re-time, earliest first
    std::vector<char> isWaiting_;
    std::vector<Undo> undo_;
};

} // namespace millplan::rolls
