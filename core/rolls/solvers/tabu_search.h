#pragma once

#include "rolls/solvers/board.h"
#include "rolls/solvers/sequence_graph.h"
#include "solving/search.h"

namespace millplan::rolls {

/// Tabu search on the critical path, for machines that may wait.
///
/// It aims at the deadlines of a plan just better than the board's, and lessens the most by which one is passed. A
/// move takes one operation of a critical path out of its block (Balas and Vazacopoulos) or to another machine
/// (Mastrolilli and Gambardella). Each is estimated in constant time by the lateness along the paths it changes.
class TabuSearch {
public:
    TabuSearch(Board& board, Allowance& allowance, Random& random);

    /// The best plan found until `patience` moves in a row bring none better. Records go to the board at once.
    Timetable improve(const Timetable& start, int patience);

private:
    struct Move {
        int operation = 0;
        Choice choice{};
        int position = 0;
    };
    /// The best of the moves it is shown; of equals, one at random.
    struct Pick {
        Move move{};
        Time lateness = never;
        Time addedWork = 0;
        int equals = 0;
    };

    bool step();
    void findCriticalPath();
    void tryLater(int operation, int leastPosition);
    void tryEarlier(int operation, int mostPosition);
    void tryOtherMachine(int operation, int choiceIndex);
    void consider(const Move& move, Time lateness, bool isTabu);
    void forbidReturn(const Move& move);
    std::int64_t& orderTabu(int first, int second) {
        return orderTabu_[(static_cast<std::size_t>(first) * stride_ + second) & (orderTabu_.size() - 1)];
    }

    Board& board_;
    Allowance& allowance_;
    Random& random_;
    const Shop& shop_;
    SequenceGraph graph_;
    std::vector<int> path_; ///< last operation first
    Pick allowed_;
    Pick forbidden_;
    Time bestLateness_ = 0;
    std::int64_t clock_ = 0;
    std::size_t stride_;
    std::vector<std::int64_t> orderTabu_;   ///< until when one operation may not be put before another; hashed
    std::vector<std::int64_t> machineTabu_; ///< until when an operation may not return to a choice
    std::vector<int> firstChoice_;          ///< per operation, its place in `machineTabu_`
};

} // namespace millplan::rolls
