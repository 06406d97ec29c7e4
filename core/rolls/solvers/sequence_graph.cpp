#include "rolls/solvers/sequence_graph.h"

#include <cassert>

namespace millplan::rolls {

// After the operations stand one node for "none", and one for each machine that ends when the machine is first up.
SequenceGraph::SequenceGraph(const Shop& shop)
    : shop_(shop), nodes_(shop.size() + 1 + shop.machines.size()), sequences_(shop.machines.size()),
      isCarried_(nodes_.size()), hasBreaks_(std::ranges::any_of(shop.machines, &Availability::hasBreaks)) {
    const int none = shop.size();
    for (int index = 0; index < shop.size(); ++index) {
        const Operation& operation = shop.operations[index];
        const bool isContinued = shop.isContinued(index);
        Node& node = nodes_[index];
        node.wait = operation.wait;
        node.release = operation.release;
        node.previousStep = operation.continues ? index - 1 : none;
        node.nextStep = isContinued ? index + 1 : none;
        node.followsOtherJobs = !operation.continues && !operation.before.empty();
        node.leadsOtherJobs = !isContinued && !operation.after.empty();
    }
    for (int machine = 0; machine < sizeOf(shop.machines); ++machine) {
        nodes_[none + 1 + machine].end = shop.machines[machine].firstUp();
    }
}

void SequenceGraph::load(const Timetable& timetable, double goal) {
    order_ = byStart(timetable);
    for (std::vector<int>& sequence : sequences_) {
        sequence.clear();
    }
    for (int rank = 0; rank < sizeOf(order_); ++rank) {
        const Placement& placement = timetable.placements[order_[rank]];
        Node& node = nodes_[order_[rank]];
        node.rank = rank;
        node.machine = placement.machine;
        node.length = placement.end - placement.start;
        sequences_[placement.machine].push_back(order_[rank]);
    }
    for (int machine = 0; machine < sizeOf(sequences_); ++machine) {
        renumber(machine, 0);
    }
    aimAt(goal);
}

void SequenceGraph::aimAt(double goal) {
    const std::vector<Time> deadlines = shop_.deadlinesFor(goal);
    finals_.clear();
    for (int index = 0; index < shop_.size(); ++index) {
        nodes_[index].deadline = deadlines[index];
        if (deadlines[index] != never) {
            finals_.push_back(index);
        }
    }
    timeForward(0);
    timeBackward(shop_.size() - 1);
}

void SequenceGraph::renumber(int machine, int from) {
    const std::vector<int>& sequence = sequences_[machine];
    int previous = from > 0 ? sequence[from - 1] : shop_.size() + 1 + machine;
    for (int position = from; position < sizeOf(sequence); ++position) {
        Node& node = nodes_[sequence[position]];
        node.position = position;
        node.previousOnMachine = previous;
        nodes_[previous].nextOnMachine = sequence[position];
        previous = sequence[position];
    }
    nodes_[previous].nextOnMachine = shop_.size();
}

void SequenceGraph::move(int operation, const Choice& choice, int position) {
    Node& node = nodes_[operation];
    const int leftBefore = node.previousOnMachine;
    const int leftAfter = node.nextOnMachine;
    std::vector<int>& from = sequences_[node.machine];
    from.erase(from.begin() + node.position);
    renumber(node.machine, node.position);
    std::vector<int>& to = sequences_[choice.machine];
    to.insert(to.begin() + position, operation);
    renumber(choice.machine, position);
    node.machine = choice.machine;
    node.length = choice.length;

    // The new neighbours were in order, so at most one of the two new arcs leads backwards.
    if (isOperation(node.previousOnMachine) && nodes_[node.previousOnMachine].rank > node.rank) {
        restoreOrder(node.previousOnMachine, operation);
    } else if (isOperation(node.nextOnMachine) && nodes_[node.nextOnMachine].rank < node.rank) {
        restoreOrder(operation, node.nextOnMachine);
    }
    timeForward(isOperation(leftAfter) ? std::min(node.rank, nodes_[leftAfter].rank) : node.rank);
    timeBackward(isOperation(leftBefore) ? std::max(node.rank, nodes_[leftBefore].rank) : node.rank);
}

// `to` and what it leads to among the ranks up to `from` are carried to just behind `from`.
void SequenceGraph::restoreOrder(int from, int to) {
    const int last = nodes_[from].rank;
    int filled = nodes_[to].rank;
    carried_.clear();
    for (int rank = filled; rank <= last; ++rank) {
        const int index = order_[rank];
        Node& node = nodes_[index];
        if (index == to || isCarried_[node.previousStep] || isCarried_[node.previousOnMachine] ||
            (node.followsOtherJobs &&
             std::ranges::any_of(shop_.operations[index].before, [&](int other) { return isCarried_[other] != 0; }))) {
            isCarried_[index] = 1;
            carried_.push_back(index);
        } else {
            node.rank = filled;
            order_[filled++] = index;
        }
    }
    assert(!isCarried_[from] && "the move made a cycle");
    for (const int index : carried_) {
        isCarried_[index] = 0;
        nodes_[index].rank = filled;
        order_[filled++] = index;
    }
}

void SequenceGraph::timeForward(int fromRank) {
    Node* const nodes = nodes_.data();
    for (const int index : std::span(order_).subspan(fromRank)) {
        Node& node = nodes[index];
        Time ready = std::max(node.release, nodes[node.previousStep].end + nodes[node.previousStep].wait);
        if (node.followsOtherJobs) [[unlikely]] {
            for (const int other : shop_.operations[index].before) {
                ready = std::max(ready, nodes[other].end + nodes[other].wait);
            }
        }
        node.ready = ready;
        Time start = std::max(ready, nodes[node.previousOnMachine].end);
        if (hasBreaks_) {
            start = shop_.machines[node.machine].earliestStart(start, node.length);
        }
        node.end = start + node.length;
    }
    Time lateness = -never;
    for (const int index : finals_) {
        lateness = std::max(lateness, nodes[index].end - nodes[index].deadline);
    }
    lateness_ = lateness;
}

void SequenceGraph::timeBackward(int fromRank) {
    Node* const nodes = nodes_.data();
    for (int rank = fromRank; rank >= 0; --rank) {
        Node& node = nodes[order_[rank]];
        Time neededBy = std::min(node.deadline, nodes[node.nextStep].latestStart - node.wait);
        if (node.leadsOtherJobs) [[unlikely]] {
            for (const int other : shop_.operations[order_[rank]].after) {
                neededBy = std::min(neededBy, nodes[other].latestStart - node.wait);
            }
        }
        node.neededBy = neededBy;
        const Time end = std::min(neededBy, nodes[node.nextOnMachine].latestStart);
        node.latestStart = hasBreaks_ ? shop_.machines[node.machine].latestStart(end, node.length) : end - node.length;
    }
}

std::vector<Placement> SequenceGraph::placements() const {
    std::vector<Placement> placements(shop_.size());
    for (int index = 0; index < shop_.size(); ++index) {
        placements[index] = {nodes_[index].machine, nodes_[index].start(), nodes_[index].end};
    }
    return placements;
}

} // namespace millplan::rolls
