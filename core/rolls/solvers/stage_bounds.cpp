// The elimination of states: what no way of going on from a state can avoid.

#include "rolls/solvers/stage_state.h"

#include <map>
#include <set>

namespace millplan::rolls {
namespace {

constexpr int mostSharedGroups = 32;
constexpr int mostWindowStarts = 48;

/// Rounds down, so that any shortfall stays negative.
Time perMachine(Time spare, int machines) {
    return (spare < 0 ? spare - machines + 1 : spare) / machines;
}

} // namespace

// Single machines, the sets of machines that carry the most work, and the sets that shared operations join.
void StageRules::findGroups() {
    const int machines = sizeOf(shop_.machines);
    std::map<std::vector<int>, Time> workOf;
    const std::vector<int> joined = shop_.joinedMachines();
    for (const Operation& operation : shop_.operations) {
        std::vector<int> set;
        set.reserve(operation.choices.size());
        for (const Choice& choice : operation.choices) {
            set.push_back(choice.machine);
        }
        std::ranges::sort(set);
        workOf[set] += operation.shortest() / sizeOf(set);
    }
    std::vector<std::pair<std::vector<int>, Time>> shared(workOf.begin(), workOf.end());
    std::erase_if(shared, [](const auto& entry) { return entry.first.size() == 1; });
    std::ranges::stable_sort(shared, std::greater<>(), [](const auto& entry) { return entry.second; });
    shared.resize(std::min(sizeOf(shared), mostSharedGroups));

    std::set<std::vector<int>> sets;
    std::map<int, std::vector<int>> components;
    for (int machine = 0; machine < machines; ++machine) {
        sets.insert({machine});
        components[joined[machine]].push_back(machine);
    }
    for (const auto& entry : shared) {
        sets.insert(entry.first);
    }
    for (const auto& entry : components) {
        sets.insert(entry.second);
    }
    for (const std::vector<int>& set : sets) {
        Group group{std::vector<char>(machines), sizeOf(set)};
        for (const int machine : set) {
            group.holds[machine] = 1;
        }
        for (int index = 0; index < shop_.size(); ++index) {
            if (std::ranges::any_of(shop_.operations[index].choices,
                                    [&](const Choice& choice) { return group.holds[choice.machine] != 0; })) {
                group.operations.push_back(index);
            }
        }
        groups_.push_back(std::move(group));
    }
}

Time StageRules::assess(StageState& state, bool thorough) {
    Time margin = timeOperations(state);
    for (const Group& group : groups_) {
        if (margin < 0) {
            break;
        }
        if (!thorough) {
            margin = std::min(margin, loadMargin(group, state, 0));
            continue;
        }
        std::vector<Time> starts;
        for (const int operation : group.operations) {
            if (isConfined(group, operation)) {
                starts.push_back(earliestStarts_[operation]);
            }
        }
        std::ranges::sort(starts);
        starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
        for (std::size_t at = 0; at < starts.size() && margin >= 0; at += 1 + starts.size() / mostWindowStarts) {
            margin = std::min({margin, loadMargin(group, state, starts[at]), crewMargin(group, starts[at])});
        }
    }
    return margin;
}

// The paper's test: every operation that is left needs a machine on which it can still end in time.
Time StageRules::timeOperations(StageState& state) {
    Time margin = never;
    std::ranges::fill(firstUse_, never);
    for (int chain = 0; chain < sizeOf(chainEnds_); ++chain) {
        for (int index = state.next[chain]; index < chainEnds_[chain]; ++index) {
            const Operation& operation = shop_.operations[index];
            Time ready = std::max(operation.release, state.ready[chain]);
            for (const int other : operation.before) {
                if (!isPlaced(state, other)) {
                    ready = std::max(ready, earliestEnds_[other] + shop_.operations[other].wait);
                }
            }
            Time firstStart = never;
            Time firstEnd = never;
            Time shortest = never;
            Time* start = &starts_[firstChoice_[index]];
            for (const auto& [machine, length] : operation.choices) {
                const bool wouldHaveFitted = shop_.noIdle && length <= state.skipped[machine];
                const Time free = state.free[machine] + (wouldHaveFitted ? 1 : 0);
                *start = shop_.machines[machine].earliestStart(std::max(ready, free), length);
                if (*start + length > latestEnds_[index]) {
                    *start = never;
                } else {
                    firstStart = std::min(firstStart, *start);
                    firstEnd = std::min(firstEnd, *start + length);
                    shortest = std::min(shortest, length);
                    firstUse_[machine] = std::min(firstUse_[machine], *start);
                }
                ++start;
            }
            if (firstEnd == never) {
                return -1;
            }
            earliestStarts_[index] = firstStart;
            earliestEnds_[index] = firstEnd;
            shortest_[index] = shortest;
            margin = std::min(margin, latestEnds_[index] - firstEnd);
            if (index == state.next[chain]) {
                state.ready[chain] = firstStart;
            }
        }
    }
    if (!shop_.noIdle) {
        state.free = firstUse_;
        return margin;
    }
    for (int machine = 0; machine < sizeOf(firstUse_); ++machine) {
        if (firstUse_[machine] == never) {
            state.free[machine] = never;
            state.skipped[machine] = 0;
        }
    }
    return margin;
}

bool StageRules::isConfined(const Group& group, int operation) const {
    const Time* start = &starts_[firstChoice_[operation]];
    return std::ranges::all_of(shop_.operations[operation].choices, [&](const Choice& choice) {
        return *start++ == never || group.holds[choice.machine] != 0;
    });
}

// The operations that must run on the group between `from` and any later time must fit into its machines' working time.
Time StageRules::loadMargin(const Group& group, const StageState& state, Time from) {
    std::ranges::fill(upFrom_, never);
    Time margin = never;
    Time spare = 0;
    for (const int index : group.operations) {
        if (latestEnds_[index] > never / 2) {
            break;
        }
        if (isPlaced(state, index) || earliestStarts_[index] < from || !isConfined(group, index)) {
            continue;
        }
        const Time* start = &starts_[firstChoice_[index]];
        for (const Choice& choice : shop_.operations[index].choices) {
            if (*start != never) {
                const int machine = choice.machine;
                spare -= upFrom_[machine] == never ? 0 : upTo_[machine] - upFrom_[machine];
                upFrom_[machine] = std::min(upFrom_[machine], shop_.machines[machine].upBefore(*start));
                upTo_[machine] = shop_.machines[machine].upBefore(latestEnds_[index]);
                spare += upTo_[machine] - upFrom_[machine];
            }
            ++start;
        }
        spare -= shortest_[index];
        margin = std::min(margin, spare);
    }
    return margin == never ? never : perMachine(margin, group.size);
}

// Carlier's bound: each machine in use begins with an operation of its own and ends with one of its own, so k machines
// work at most from the k earliest starts to the k latest ends.
Time StageRules::crewMargin(const Group& group, Time from) const {
    std::vector<Time> starts; // the earliest few, ascending
    std::vector<Time> ends;   // all, ascending
    Time work = 0;
    Time margin = never;
    for (const int index : group.operations) {
        if (latestEnds_[index] > never / 2) {
            break;
        }
        if (earliestStarts_[index] < from || !isConfined(group, index)) {
            continue;
        }
        starts.insert(std::ranges::upper_bound(starts, earliestStarts_[index]), earliestStarts_[index]);
        starts.resize(std::min(sizeOf(starts), group.size));
        ends.push_back(latestEnds_[index]);
        work += shortest_[index];
        Time room = 0;
        for (std::size_t machine = 0; machine < starts.size(); ++machine) {
            room += std::max<Time>(0, ends[ends.size() - 1 - machine] - starts[machine]);
        }
        margin = std::min(margin, perMachine(room - work, group.size));
    }
    return margin;
}

} // namespace millplan::rolls
