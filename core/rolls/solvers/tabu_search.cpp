#include "rolls/solvers/tabu_search.h"

#include <bit>
#include <cassert>

namespace millplan::rolls {
namespace {

using Node = SequenceGraph::Node;

constexpr std::size_t mostOrderEntries = std::size_t{1} << 17;

} // namespace

TabuSearch::TabuSearch(Board& board, Allowance& allowance, Random& random)
    : board_(board), allowance_(allowance), random_(random), shop_(board.shop()), graph_(shop_),
      stride_(shop_.operations.size() | 1U), orderTabu_(std::min(std::bit_ceil(stride_ * stride_), mostOrderEntries)) {
    for (const Operation& operation : shop_.operations) {
        firstChoice_.push_back(sizeOf(machineTabu_));
        machineTabu_.resize(machineTabu_.size() + operation.choices.size());
    }
}

Timetable TabuSearch::improve(const Timetable& start, int patience) {
    clock_ += shop_.size() + 10; // past every tabu of the run before
    double goal = board_.goal();
    graph_.load(start, goal);
    std::vector<Placement> best;
    bestLateness_ = never;
    for (int fruitless = 0; fruitless < patience; ++fruitless) {
        if (graph_.lateness() < bestLateness_) {
            best = graph_.placements();
            if (graph_.lateness() <= 0) {
                board_.offer(shop_.scored(best));
                goal = std::max(justAbove(goal), board_.goal());
                graph_.aimAt(goal);
            }
            bestLateness_ = graph_.lateness();
            fruitless = 0;
        }
        if (graph_.finals().empty() || !allowance_.spend(shop_.size()) || !step()) {
            break;
        }
    }
    Timetable result = shop_.scored(std::move(best));
    board_.offer(result);
    return result;
}

bool TabuSearch::step() {
    ++clock_;
    findCriticalPath();
    allowed_ = forbidden_ = {};
    for (int last = 0; last < sizeOf(path_);) {
        int first = last;
        while (first + 1 < sizeOf(path_) && graph_[path_[first]].previousOnMachine == path_[first + 1]) {
            ++first;
        }
        const int blockStart = graph_[path_[first]].position;
        const int blockEnd = graph_[path_[last]].position;
        // Another order inside a block leaves its length as it is, unless the machine has breaks to fit around.
        const bool anyOrderCounts = shop_.machines[graph_[path_[last]].machine].hasBreaks();
        for (int index = last; index <= first; ++index) {
            const int operation = path_[index];
            if (index != last) {
                tryLater(operation, index == first || anyOrderCounts ? 0 : blockEnd);
            }
            if (index != first) {
                tryEarlier(operation, index == last || anyOrderCounts ? blockEnd : blockStart);
            }
            const std::vector<Choice>& choices = shop_.operations[operation].choices;
            for (int choice = 0; choice < sizeOf(choices); ++choice) {
                if (choices[choice].machine != graph_[operation].machine) {
                    tryOtherMachine(operation, choice);
                }
            }
        }
        last = first + 1;
    }
    const Pick& pick = allowed_.equals > 0 ? allowed_ : forbidden_;
    if (pick.equals == 0) {
        return false;
    }
    forbidReturn(pick.move);
    graph_.move(pick.move.operation, pick.move.choice, pick.move.position);
    return true;
}

void TabuSearch::findCriticalPath() {
    int index = 0;
    int equals = 0;
    for (const int final : graph_.finals()) {
        if (graph_[final].end - graph_[final].deadline == graph_.lateness() && random_.below(++equals) == 0) {
            index = final;
        }
    }
    path_.clear();
    while (graph_.isOperation(index)) {
        path_.push_back(index);
        const Node& node = graph_[index];
        const Time machineFree = graph_[node.previousOnMachine].end;
        if (machineFree > node.ready || (machineFree == node.ready && (random_.next() & 1U) != 0)) {
            index = node.previousOnMachine;
            continue;
        }
        const auto holdsUp = [&](int other) { return graph_[other].end + graph_[other].wait == node.ready; };
        if (node.followsOtherJobs) {
            const std::vector<int>& before = shop_.operations[index].before;
            const auto found = std::ranges::find_if(before, holdsUp);
            index = found == before.end() ? shop_.size() : *found;
        } else {
            index = holdsUp(node.previousStep) ? node.previousStep : shop_.size();
        }
    }
}

// The operations that it passes are timed one by one as it goes, so each further position costs constant time.
void TabuSearch::tryLater(int operation, int leastPosition) {
    const Node& node = graph_[operation];
    const Availability& machine = shop_.machines[node.machine];
    const std::vector<int>& sequence = graph_.sequence(node.machine);
    const std::vector<int>& successors = shop_.operations[operation].after;
    Time free = graph_[node.previousOnMachine].end;
    Time passedLateness = -never;
    bool isTabu = false;
    for (int position = node.position + 1; position < sizeOf(sequence); ++position) {
        const int other = sequence[position];
        const Node& passed = graph_[other];
        const auto mayLeadToPassed = [&](int successor) {
            return successor == other ||
                   (graph_[successor].end <= passed.ready && graph_[successor].latestEnd() <= passed.latestStart);
        };
        if (node.leadsOtherJobs ? std::ranges::any_of(successors, mayLeadToPassed) : mayLeadToPassed(node.nextStep)) {
            return;
        }
        free = machine.earliestStart(std::max(free, passed.ready), passed.length) + passed.length;
        passedLateness = std::max(passedLateness, free - passed.neededBy);
        isTabu = isTabu || orderTabu(other, operation) > clock_;
        const Time end = machine.earliestStart(std::max(free, node.ready), node.length) + node.length;
        if (std::max(passedLateness, end - node.neededBy) > allowed_.lateness) {
            return;
        }
        if (position >= leastPosition) {
            const Time neededBy = std::min(node.neededBy, graph_[passed.nextOnMachine].latestStart);
            consider({operation, {node.machine, node.length}, position}, std::max(passedLateness, end - neededBy),
                     isTabu);
        }
    }
}

void TabuSearch::tryEarlier(int operation, int mostPosition) {
    const Node& node = graph_[operation];
    const Availability& machine = shop_.machines[node.machine];
    const std::vector<int>& sequence = graph_.sequence(node.machine);
    const std::vector<int>& predecessors = shop_.operations[operation].before;
    Time latest = graph_[node.nextOnMachine].latestStart;
    Time passedLateness = -never;
    bool isTabu = false;
    for (int position = node.position - 1; position >= 0; --position) {
        const int other = sequence[position];
        const Node& passed = graph_[other];
        const auto mayFollowPassed = [&](int predecessor) {
            return predecessor == other ||
                   (passed.end <= graph_[predecessor].start() && passed.neededBy <= graph_[predecessor].latestStart);
        };
        if (node.followsOtherJobs ? std::ranges::any_of(predecessors, mayFollowPassed)
                                  : mayFollowPassed(node.previousStep)) {
            return;
        }
        latest = machine.latestStart(std::min(latest, passed.neededBy), passed.length);
        passedLateness = std::max(passedLateness, passed.ready - latest);
        isTabu = isTabu || orderTabu(operation, other) > clock_;
        const Time neededBy = std::min(latest, node.neededBy);
        if (std::max(passedLateness, node.ready + node.length - neededBy) > allowed_.lateness) {
            return;
        }
        if (position <= mostPosition) {
            const Time start =
                machine.earliestStart(std::max(node.ready, graph_[passed.previousOnMachine].end), node.length);
            consider({operation, {node.machine, node.length}, position},
                     std::max(passedLateness, start + node.length - neededBy), isTabu);
        }
    }
}

// What ends after the roll is ready cannot lead to the operation, and what must start before the roll is needed cannot
// follow from it. Every position between those two borders is free of cycles, and the best one is among them.
void TabuSearch::tryOtherMachine(int operation, int choiceIndex) {
    const Node& node = graph_[operation];
    const Choice& choice = shop_.operations[operation].choices[choiceIndex];
    const bool isTabu = machineTabu_[firstChoice_[operation] + choiceIndex] > clock_;
    if (node.ready + choice.length - node.neededBy >
        (isTabu && allowed_.equals > 0 ? bestLateness_ - 1 : allowed_.lateness)) {
        return;
    }
    const Availability& machine = shop_.machines[choice.machine];
    const std::vector<int>& sequence = graph_.sequence(choice.machine);
    int position = 0;
    if (!sequence.empty()) { // a binary search without branches, which would be mispredicted half of the time
        for (int count = sizeOf(sequence); count > 1; count -= count / 2) {
            position += graph_[sequence[position + count / 2]].end <= node.ready ? count / 2 : 0;
        }
        position += graph_[sequence[position]].end <= node.ready ? 1 : 0;
    }
    Time free = node.ready;
    Time bestLateness = never;
    int bestPosition = position;
    for (;; ++position) {
        const Node& next = graph_[position < sizeOf(sequence) ? sequence[position] : shop_.size()];
        const Time end = machine.earliestStart(free, choice.length) + choice.length;
        const Time lateness = end - std::min(node.neededBy, next.latestStart);
        if (lateness < bestLateness) {
            bestLateness = lateness;
            bestPosition = position;
        }
        if (next.latestStart >= node.neededBy) {
            break;
        }
        free = next.end;
    }
    consider({operation, choice, bestPosition}, bestLateness, isTabu);
}

void TabuSearch::consider(const Move& move, Time lateness, bool isTabu) {
    if (isTabu && lateness >= bestLateness_) {
        if (random_.below(++forbidden_.equals) == 0) {
            forbidden_.move = move;
        }
        return;
    }
    const Time addedWork = move.choice.length - graph_[move.operation].length;
    if (lateness < allowed_.lateness || (lateness == allowed_.lateness && addedWork < allowed_.addedWork)) {
        allowed_ = {move, lateness, addedWork, 1};
    } else if (lateness == allowed_.lateness && addedWork == allowed_.addedWork &&
               random_.below(++allowed_.equals) == 0) {
        allowed_.move = move;
    }
}

void TabuSearch::forbidReturn(const Move& move) {
    const Node& node = graph_[move.operation];
    const int leastTenure = 3 + sizeOf(path_) / 6;
    const int tenure = random_.between(leastTenure, 2 * leastTenure);
    const std::int64_t until = clock_ + tenure;
    if (move.choice.machine != node.machine) { // it stays for half the tenure, and does not return for all of it
        std::int64_t* tabu = &machineTabu_[firstChoice_[move.operation]];
        for (const Choice& choice : shop_.operations[move.operation].choices) {
            *tabu = std::max(*tabu, choice.machine == node.machine ? until : clock_ + tenure / 2);
            ++tabu;
        }
        return;
    }
    const std::vector<int>& sequence = graph_.sequence(node.machine);
    for (int position = node.position + 1; position <= move.position; ++position) {
        orderTabu(move.operation, sequence[position]) = until;
    }
    for (int position = move.position; position < node.position; ++position) {
        orderTabu(sequence[position], move.operation) = until;
    }
}

} // namespace millplan::rolls
