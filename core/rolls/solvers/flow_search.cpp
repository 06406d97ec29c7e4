#include "rolls/solvers/flow_search.h"

#include "rolls/solvers/list_plan.h"

#include <cmath>
#include <numeric>

namespace millplan::rolls {

FlowSearch::FlowSearch(FlowLine forwards, Board& board, Allowance& allowance, Random& random)
    : board_(board), allowance_(allowance), random_(random), meanLength_(board.shop().meanLength()) {
    lines_.push_back(std::move(forwards));
    if (std::optional<FlowLine> mirrored = FlowLine::of(board.shop(), true)) {
        lines_.push_back(std::move(*mirrored));
    }
    const std::vector<Placement> placements = board.best()->placements;
    std::vector<int> order(line().jobs());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](int job) { return placements[line().stages().front().operations[job]].start; });
    const int seam = line().jobs() / sizeOf(lines_);
    current_[0].order.assign(order.begin(), order.begin() + seam);
    current_[1].order.assign(order.rbegin(), order.rend() - seam);
}

void FlowSearch::time(Halves& halves, int side) {
    lines_[side].run(halves[side].order, halves[side].outcome);
    ++timings_;
}

// The halves meet on every machine; of like machines, the one that is free first meets the one that is needed first.
FlowSearch::Cost FlowSearch::costOf(const Halves& halves) {
    constexpr double worstMachineWeight = 0.2; // against the stage's mean, which changes less by chance
    const FlowLine::Outcome& front = halves[0].outcome;
    const FlowLine::Outcome& back = halves[1].outcome;
    Cost cost{std::max(front.lateness, back.lateness)};
    cost.smooth = static_cast<double>(cost.lateness);
    if (lines_.size() == 1) {
        return cost;
    }
    latenesses_.assign(1, cost.smooth);
    for (const FlowLine::Stage& stage : line().stages()) {
        const int count = sizeOf(stage.machines);
        Time worst = -never;
        Time total = 0;
        for (int machine = 0; machine < count; ++machine) {
            const int met = stage.lengths.empty() ? machine : count - 1 - machine;
            const Time lateness =
                front.free[stage.offset + machine] + back.free[stage.offset + met] - lines_[1].mirror();
            worst = std::max(worst, lateness);
            total += lateness;
        }
        cost.lateness = std::max(cost.lateness, worst);
        latenesses_.push_back((1 - worstMachineWeight) * static_cast<double>(total) / count +
                              worstMachineWeight * static_cast<double>(worst));
    }
    const double most = std::ranges::max(latenesses_);
    float sum = 0;
    for (const double lateness : latenesses_) {
        sum += std::exp(static_cast<float>(std::max(-20.0, (lateness - most) / softness_)));
    }
    cost.smooth = most + softness_ * std::log(sum);
    return cost;
}

// Half of the places lean towards the plan's ends, which matter most.
FlowSearch::Place FlowSearch::somePlace(int side) {
    const int count = sizeOf(trial_[side].order);
    return {side, random_.below(random_.chance(0.5) ? random_.between(1, count) : count)};
}

void FlowSearch::insertGreedily(int job, Place near) {
    constexpr int reach = 2;
    std::vector<int>& order = trial_[near.side].order;
    const int first = std::clamp(near.index - reach, 0, std::max(0, sizeOf(order) - 2 * reach));
    const int last = std::min(sizeOf(order), first + 2 * reach);
    order.insert(order.begin() + first, job);
    double bestCost = -noSlack;
    int bestIndex = first;
    for (int index = first; index <= last; ++index) {
        if (index > first) {
            std::swap(order[index - 1], order[index]);
        }
        time(trial_, near.side);
        if (const double cost = costOf(trial_).smooth; cost < bestCost) {
            bestCost = cost;
            bestIndex = index;
        }
    }
    std::rotate(order.begin() + bestIndex, order.begin() + last, order.begin() + last + 1);
    time(trial_, near.side);
}

void FlowSearch::changeTrial() {
    constexpr int nearBy = 8;
    const Place from = somePlace(random_.below(sizeOf(lines_)));
    Place to = somePlace(random_.chance(0.4) ? random_.below(sizeOf(lines_)) : from.side);
    std::vector<int>& source = trial_[from.side].order;
    std::vector<int>& target = trial_[to.side].order;
    if (from.side == to.side && random_.chance(0.3)) {
        to.index = std::clamp(from.index + random_.between(-nearBy, nearBy), 0, sizeOf(target) - 1);
    }
    const int job = source[from.index];
    const int other = target[to.index];
    if (job == other) {
        return;
    }
    if (random_.chance(0.05)) {
        std::erase(source, job);
        std::erase(target, other);
        time(trial_, from.side);
        insertGreedily(job, to);
        insertGreedily(other, from);
        return;
    }
    if (random_.chance(0.3)) {
        std::swap(source[from.index], target[to.index]);
    } else {
        source.erase(source.begin() + from.index);
        target.insert(target.begin() + to.index, job);
        if (from.side != to.side) { // the halves keep their sizes
            source.push_back(target.back());
            target.pop_back();
        }
    }
    time(trial_, from.side);
    if (to.side != from.side) {
        time(trial_, to.side);
    }
}

Timetable FlowSearch::anneal(const Effort& effort) {
    constexpr int stepsPerTemperature = 256;
    for (int side = 0; side < sizeOf(lines_); ++side) {
        lines_[side].aimAt(board_.goal());
        time(current_, side);
    }
    const double began = allowance_.progress();
    Cost cost = costOf(current_);
    Halves best = current_;
    Time bestLateness = cost.lateness;
    Time offeredLateness = 1;
    double temperature = 0;
    timings_ = 0;
    for (std::int64_t step = 0; allowance_.spend(line().work()); ++step) {
        if (step % stepsPerTemperature == 0) {
            const double cooled = effort.shareAt(timings_, began, allowance_.progress());
            if (cooled >= 1) {
                break;
            }
            temperature = meanLength_ * 0.03 * std::pow(0.08, cooled);
            softness_ = meanLength_ * std::lerp(0.5, 0.1, cooled);
            cost = costOf(current_);
            if (bestLateness < offeredLateness) {
                offeredLateness = bestLateness;
                board_.offer(timetableOf(best));
            }
        }
        trial_ = current_;
        changeTrial();
        const Cost trialCost = costOf(trial_);
        if (trialCost.lateness < bestLateness) {
            bestLateness = trialCost.lateness;
            best = trial_;
        }
        if (trialCost.smooth <= cost.smooth - temperature * std::log(1 - random_.unit())) {
            std::swap(current_, trial_);
            cost = trialCost;
        }
    }
    Timetable timetable = timetableOf(std::move(best));
    board_.offer(timetable);
    return timetable;
}

// Like machines can take their operations in order of start with no loss, so they are chosen anew.
Timetable FlowSearch::timetableOf(Halves halves) {
    const Shop& shop = board_.shop();
    const Time end = lines_.back().mirror() + costOf(halves).lateness;
    std::vector<Placement> placements(shop.size());
    std::vector<double> starts(shop.size());
    std::vector<std::optional<int>> machines(shop.size());
    for (int side = 0; side < sizeOf(lines_); ++side) {
        lines_[side].run(halves[side].order, halves[side].outcome, &placements);
        for (const FlowLine::Stage& stage : line().stages()) {
            for (const int job : halves[side].order) {
                const int operation = stage.operations[job];
                const Placement& placement = placements[operation];
                starts[operation] = static_cast<double>(side == 0 ? placement.start : end - placement.end);
                machines[operation] = stage.lengths.empty() ? std::optional(placement.machine) : std::nullopt;
            }
        }
    }
    return listPlan(shop, starts, machines);
}

} // namespace millplan::rolls
