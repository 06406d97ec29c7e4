#pragma once

// The states of the paper's decision process. A state of stage n has n operations placed.

#include "rolls/solvers/shop.h"

namespace millplan::rolls {

/// What the operations placed so far leave for the others. A chain is the steps of one job that follow each other.
struct StageState {
    std::vector<int> next;     ///< per chain: its first operation that is not placed, or the one past its last
    std::vector<Time> ready;   ///< per chain: when that operation's roll is there, as far as is known
    std::vector<Time> free;    ///< per machine; `never` once it is of no more use
    std::vector<Time> skipped; ///< per machine that may not wait: the longest gap it has let pass since its last bar
    double slack = -noSlack;   ///< the smallest of the jobs that are complete
    int stage = 0;
};

struct NextHash {
    std::size_t operator()(const std::vector<int>& next) const;
};

/// Places one more operation or, with no operation, lets a machine that may not wait stand until its next break ends.
struct Decision {
    std::optional<int> operation;
    Placement placement;
};

/// Generates states, and eliminates those that cannot reach a goal.
class StageRules {
public:
    explicit StageRules(const Shop& shop);

    const Shop& shop() const { return shop_; }
    void aimAt(double goal);
    StageState initial() const;

    /// How much time the state has to spare for the goal at best; negative if it cannot reach it. The state's times
    /// are raised to the first that it can use, so that more states compare. `thorough` is for the initial state.
    Time assess(StageState& state, bool thorough = false);
    /// The decisions among which a best plan from the state just assessed is found, most urgent first.
    std::vector<Decision> decisions(const StageState& state) const;
    void apply(StageState& state, const Decision& decision) const;

    /// The state's times in one list, to be compared with those of states that have the same operations placed.
    std::vector<Time> signature(const StageState& state) const;
    /// Whether every way to go on from the second state is open to the first, and no later.
    bool dominates(std::span<const Time> first, std::span<const Time> second) const;
    /// The time that the machines have spent, plus the least that the operations left will take. Less is better.
    double timeLost(const StageState& state) const;
    /// About the number of choices that `assess` looks at.
    int work() const { return sizeOf(starts_); }

private:
    /// Machines whose load is bounded together, and the operations that can use one of them, by latest end.
    struct Group {
        std::vector<char> holds; ///< per machine
        int size = 0;
        std::vector<int> operations{};
    };

    void findGroups();
    bool isPlaced(const StageState& state, int operation) const { return operation < state.next[chainOf_[operation]]; }
    bool isAvailable(const StageState& state, int operation) const;
    Time timeOperations(StageState& state);
    Time loadMargin(const Group& group, const StageState& state, Time from);
    Time crewMargin(const Group& group, Time from) const;
    bool isConfined(const Group& group, int operation) const;
    std::vector<Decision> waitingDecisions(const StageState& state) const;
    std::vector<Decision> gaplessDecisions(const StageState& state) const;

    const Shop& shop_;
    std::vector<int> chainOf_;
    std::vector<int> chainEnds_;
    std::vector<int> firstChoice_; ///< per operation, its place in `starts_`
    std::vector<Group> groups_;
    std::vector<Time> latestEnds_;
    // Of the state last assessed:
    std::vector<Time> starts_; ///< per choice; `never` if it would end too late
    std::vector<Time> earliestStarts_;
    std::vector<Time> earliestEnds_;
    std::vector<Time> shortest_;
    std::vector<Time> firstUse_; ///< per machine
    std::vector<Time> upFrom_;   ///< per machine, scratch
    std::vector<Time> upTo_;
};

} // namespace millplan::rolls
