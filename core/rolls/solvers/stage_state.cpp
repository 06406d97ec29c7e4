#include "rolls/solvers/stage_state.h"

namespace millplan::rolls {

std::size_t NextHash::operator()(const std::vector<int>& next) const {
    std::uint64_t hash = 0;
    for (const int operation : next) {
        hash = (hash + static_cast<std::uint64_t>(operation)) * 0x9E3779B97F4A7C15ULL;
    }
    return hash ^ (hash >> 32);
}

StageRules::StageRules(const Shop& shop)
    : shop_(shop), earliestStarts_(shop.size()), earliestEnds_(shop.size()), shortest_(shop.size()),
      firstUse_(shop.machines.size()), upFrom_(shop.machines.size()), upTo_(shop.machines.size()) {
    for (int index = 0; index < shop.size(); ++index) {
        if (!shop.operations[index].continues) {
            chainEnds_.push_back(index);
        }
        ++chainEnds_.back();
        chainOf_.push_back(sizeOf(chainEnds_) - 1);
        firstChoice_.push_back(sizeOf(starts_));
        starts_.resize(starts_.size() + shop.operations[index].choices.size());
    }
    findGroups();
}

void StageRules::aimAt(double goal) {
    latestEnds_ = shop_.latestEndsFor(goal);
    for (Group& group : groups_) {
        std::ranges::stable_sort(group.operations, {}, [&](int operation) { return latestEnds_[operation]; });
    }
}

StageState StageRules::initial() const {
    StageState state;
    for (int chain = 0; chain < sizeOf(chainEnds_); ++chain) {
        state.next.push_back(chain == 0 ? 0 : chainEnds_[chain - 1]);
    }
    state.ready.resize(chainEnds_.size());
    for (const Availability& machine : shop_.machines) {
        state.free.push_back(machine.firstUp());
    }
    state.skipped.resize(shop_.noIdle ? shop_.machines.size() : 0);
    return state;
}

bool StageRules::isAvailable(const StageState& state, int operation) const {
    return std::ranges::all_of(shop_.operations[operation].before, [&](int other) { return isPlaced(state, other); });
}

std::vector<Decision> StageRules::decisions(const StageState& state) const {
    std::vector<Decision> decisions = shop_.noIdle ? gaplessDecisions(state) : waitingDecisions(state);
    // Urgent operations first, and of those the ones that waste the least of the machine's time.
    std::ranges::stable_sort(decisions, {}, [&](const Decision& decision) {
        return decision.operation
                   ? latestEnds_[*decision.operation] - 2 * shortest_[*decision.operation] + decision.placement.end
                   : 2 * never;
    });
    return decisions;
}

// Giffler and Thompson's rule. Take the available choice that ends first. Some best plan has an operation start on its
// machine before that end, or else that very choice could be moved there at no loss.
std::vector<Decision> StageRules::waitingDecisions(const StageState& state) const {
    std::vector<Decision> open;
    for (int chain = 0; chain < sizeOf(chainEnds_); ++chain) {
        const int operation = state.next[chain];
        if (operation == chainEnds_[chain] || !isAvailable(state, operation)) {
            continue;
        }
        const Time* start = &starts_[firstChoice_[operation]];
        for (const Choice& choice : shop_.operations[operation].choices) {
            if (*start != never) {
                open.push_back({operation, {choice.machine, *start, *start + choice.length}});
            }
            ++start;
        }
    }
    const Placement first =
        std::ranges::min(open, {}, [](const Decision& decision) { return decision.placement.end; }).placement;
    std::erase_if(open, [&](const Decision& decision) {
        return decision.placement.machine != first.machine || decision.placement.start >= first.end;
    });
    return open;
}

// The paper's rule: the machine that falls free first takes a roll that is there. It may instead stand until its next
// break is over, if what it then takes would not have fitted before, or stop for good.
std::vector<Decision> StageRules::gaplessDecisions(const StageState& state) const {
    const int machine = static_cast<int>(std::ranges::min_element(state.free) - state.free.begin());
    const Time now = state.free[machine];
    std::vector<Decision> open;
    for (int chain = 0; chain < sizeOf(chainEnds_); ++chain) {
        const int operation = state.next[chain];
        if (operation == chainEnds_[chain] || !isAvailable(state, operation)) {
            continue;
        }
        const Operation& rules = shop_.operations[operation];
        const Choice* choice = rules.choiceOn(machine);
        if (choice && starts_[firstChoice_[operation] + (choice - rules.choices.data())] == now) {
            open.push_back({operation, {machine, now, now + choice->length}});
        }
    }
    open.push_back({std::nullopt, {machine, now, now}});
    return open;
}

void StageRules::apply(StageState& state, const Decision& decision) const {
    const auto [machine, start, end] = decision.placement;
    if (!decision.operation) {
        const Availability::Break* next = shop_.machines[machine].nextBreak(start);
        state.skipped[machine] = next ? std::max(state.skipped[machine], next->from - start) : 0;
        state.free[machine] = next ? next->to : never;
        return;
    }
    const int index = *decision.operation;
    const Operation& operation = shop_.operations[index];
    state.free[machine] = end;
    if (shop_.noIdle) {
        state.skipped[machine] = 0;
    }
    ++state.next[chainOf_[index]];
    state.ready[chainOf_[index]] = 0;
    for (const int other : operation.after) {
        state.ready[chainOf_[other]] = std::max(state.ready[chainOf_[other]], end + operation.wait);
    }
    state.slack = std::min(state.slack, shop_.slackAt(index, end));
    ++state.stage;
}

std::vector<Time> StageRules::signature(const StageState& state) const {
    std::vector<Time> times = state.free;
    times.insert(times.end(), state.skipped.begin(), state.skipped.end());
    for (int chain = 0; chain < sizeOf(chainEnds_); ++chain) {
        if (state.next[chain] < chainEnds_[chain]) {
            times.push_back(state.ready[chain]);
        }
    }
    return times;
}

double StageRules::timeLost(const StageState& state) const {
    Time last = 0;
    for (const Time free : state.free) {
        last = std::max(last, free == never ? 0 : free);
    }
    double total = 0;
    for (const Time free : state.free) {
        total += static_cast<double>(std::min(free, last));
    }
    for (int index = 0; index < shop_.size(); ++index) {
        total += static_cast<double>(isPlaced(state, index) ? 0 : shortest_[index]);
    }
    return total;
}

bool StageRules::dominates(std::span<const Time> first, std::span<const Time> second) const {
    // A machine that may not wait is no better off for being free sooner.
    const std::size_t exact = shop_.noIdle ? shop_.machines.size() : 0;
    return std::ranges::equal(first.first(exact), second.first(exact)) &&
           std::ranges::equal(first.subspan(exact), second.subspan(exact), std::less_equal<>());
}

} // namespace millplan::rolls
