#include "rolls/solvers/shop.h"

#include <cmath>
#include <numeric>

namespace millplan::rolls {
namespace {

/// The operation's latest end for a weighted slack of `goal`.
Time dueTicks(const Operation::Due& due, double goal, double ticksPerHour) {
    constexpr auto far = static_cast<double>(Time{1} << (timeBits + 1));
    const double slackH = goal >= 0 ? goal * due.weight : goal / due.weight;
    return static_cast<Time>(std::clamp(std::floor((due.endH - slackH) * ticksPerHour), -far, far));
}

} // namespace

double justAbove(double slack) {
    return std::isinf(slack) ? slack : slack + 2e-7 * std::max(1.0, std::abs(slack));
}

void Availability::block(Time from, Time to) {
    if (to <= lastUp_) {
        return;
    }
    if (from > lastUp_) {
        breaks_.push_back({from, to, downTotal_});
    } else {
        (breaks_.empty() ? firstUp_ : breaks_.back().to) = to;
    }
    downTotal_ += to - std::max(from, lastUp_);
    lastUp_ = to;
}

const Availability::Break* Availability::nextBreak(Time time) const {
    const auto next = std::ranges::upper_bound(breaks_, time, {}, &Break::to);
    return next == breaks_.end() ? nullptr : &*next;
}

Time Availability::startPastBreaks(Time from, Time length) const {
    from = std::max(from, firstUp_);
    for (auto next = std::ranges::upper_bound(breaks_, from, {}, &Break::to);
         next != breaks_.end() && next->from < from + length; ++next) {
        from = next->to;
    }
    return from;
}

Time Availability::startBeforeBreaks(Time end, Time length) const {
    if (end - length >= lastUp_) {
        return end - length;
    }
    for (auto next = std::ranges::lower_bound(breaks_, end, {}, &Break::from);
         next != breaks_.begin() && (next - 1)->to > end - length; --next) {
        end = (next - 1)->from;
    }
    return end - length;
}

Time Availability::upAmongBreaks(Time time) const {
    if (time <= firstUp_) {
        return 0;
    }
    const Break* next = nextBreak(time);
    return std::min(time, next->from) - next->downBefore;
}

const Choice* Operation::choiceOn(int machine) const {
    const auto found = std::ranges::find(choices, machine, &Choice::machine);
    return found == choices.end() ? nullptr : &*found;
}

double Shop::meanLength() const {
    double total = 0;
    for (const Operation& operation : operations) {
        total += static_cast<double>(operation.shortest());
    }
    return total / std::max(1, size());
}

std::vector<int> Shop::joinedMachines() const {
    std::vector<int> groups(machines.size());
    std::iota(groups.begin(), groups.end(), 0);
    for (const Operation& operation : operations) {
        const int group = groups[operation.choices.front().machine];
        for (const Choice& choice : operation.choices) {
            if (const int other = groups[choice.machine]; other != group) {
                std::ranges::replace(groups, other, group);
            }
        }
    }
    return groups;
}

double Shop::slackAt(int operation, Time end) const {
    const auto& due = operations[operation].due;
    return due ? weightedSlack(due->endH - static_cast<double>(end) / ticksPerHour, due->weight) : -noSlack;
}

std::vector<Time> Shop::deadlinesFor(double goal) const {
    std::vector<Time> deadlines;
    deadlines.reserve(operations.size());
    for (const Operation& operation : operations) {
        deadlines.push_back(operation.due && goal != noSlack
                                ? std::min(operation.limit, dueTicks(*operation.due, goal, ticksPerHour))
                                : operation.limit);
    }
    return deadlines;
}

std::vector<Time> Shop::latestEndsFor(double goal) const {
    std::vector<Time> latest = deadlinesFor(goal);
    for (int index = size() - 1; index >= 0; --index) {
        Time start = -never;
        for (const Choice& choice : operations[index].choices) {
            start = std::max(start, machines[choice.machine].latestStart(latest[index], choice.length));
        }
        for (const int other : operations[index].before) {
            latest[other] = std::min(latest[other], start - operations[other].wait);
        }
    }
    return latest;
}

std::vector<Time> Shop::earliestEnds() const {
    std::vector<Time> ends(operations.size(), never);
    for (int index = 0; index < size(); ++index) {
        Time ready = operations[index].release;
        for (const int other : operations[index].before) {
            ready = std::max(ready, ends[other] + operations[other].wait);
        }
        for (const Choice& choice : operations[index].choices) {
            ends[index] =
                std::min(ends[index], machines[choice.machine].earliestStart(ready, choice.length) + choice.length);
        }
    }
    return ends;
}

double Shop::bestBelow(double goal) const {
    double best = noSlack;
    for (int index = 0; index < size() && goal != noSlack; ++index) {
        if (const auto& due = operations[index].due) {
            best = std::max(best, slackAt(index, dueTicks(*due, goal, ticksPerHour) + 1));
        }
    }
    return std::min(best, goal);
}

Timetable Shop::scored(std::vector<Placement> placements) const {
    Score score{0, -noSlack};
    for (int index = 0; index < size(); ++index) {
        score.overrun = std::max(score.overrun, placements[index].end - operations[index].limit);
        score.slack = std::min(score.slack, slackAt(index, placements[index].end));
    }
    return {std::move(placements), score};
}

std::vector<int> byStart(const Timetable& timetable) {
    std::vector<int> order(timetable.placements.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int operation) { return timetable.placements[operation].start; });
    return order;
}

} // namespace millplan::rolls
