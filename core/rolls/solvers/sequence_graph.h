#pragma once

#include "rolls/solvers/shop.h"

namespace millplan::rolls {

/// A plan as an order of operations on each machine, with every operation's earliest and latest times. Latest times
/// are those that meet a goal's deadlines, so an operation whose end is after its latest end is late by the difference.
class SequenceGraph {
public:
    struct Node {
        Time ready = 0; ///< when its roll is there
        Time end = 0;
        Time neededBy = never; ///< the latest end that its roll allows
        Time latestStart = never;
        Time length = 0;
        Time wait = 0;
        Time release = 0;
        Time deadline = never;
        int machine = 0;
        int position = 0; ///< in the machine's sequence
        int rank = 0;     ///< in an order in which all arcs lead forward
        // These four are an extra node, which holds nothing up, where there is no such operation.
        int previousStep = 0;
        int nextStep = 0;
        int previousOnMachine = 0;
        int nextOnMachine = 0;
        bool followsOtherJobs = false;
        bool leadsOtherJobs = false;

        Time start() const { return end - length; }
        Time latestEnd() const { return latestStart + length; }
    };

    explicit SequenceGraph(const Shop& shop);

    /// Takes the timetable's sequences.
    void load(const Timetable& timetable, double goal);
    void aimAt(double goal);
    /// Takes the operation out and puts it at `position` of the sequence that is left. That must not make a cycle.
    void move(int operation, const Choice& choice, int position);

    const Node& operator[](int operation) const { return nodes_[operation]; }
    bool isOperation(int node) const { return node < shop_.size(); }
    const std::vector<int>& sequence(int machine) const { return sequences_[machine]; }
    /// The operations that have a deadline.
    const std::vector<int>& finals() const { return finals_; }
    /// The most by which a deadline is passed; not positive if the goal is met.
    Time lateness() const { return lateness_; }
    std::vector<Placement> placements() const;

private:
    void renumber(int machine, int from);
    /// Mends the ranks after the arc `from` -> `to` was added.
    void restoreOrder(int from, int to);
    void timeForward(int fromRank);
    void timeBackward(int fromRank);

    const Shop& shop_;
    std::vector<Node> nodes_;
    std::vector<std::vector<int>> sequences_;
    std::vector<int> order_;
    std::vector<int> finals_;
    std::vector<int> carried_;
    std::vector<char> isCarried_;
    Time lateness_ = 0;
    bool hasBreaks_ = false;
};

} // namespace millplan::rolls
