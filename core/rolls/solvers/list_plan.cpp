#include "rolls/solvers/list_plan.h"

#include <queue>

namespace millplan::rolls {
namespace {

/// The earliest start from `ready` on between the machine's bars, which are sorted.
Time firstGap(const Availability& machine, const std::vector<Placement>& bars, Time ready, Time length) {
    Time start = machine.earliestStart(ready, length);
    for (auto next = std::ranges::upper_bound(bars, start, {}, &Placement::end);
         next != bars.end() && next->start < start + length; ++next) {
        start = machine.earliestStart(std::max(start, next->end), length);
    }
    return start;
}

/// Each operation's latest start for this goal.
std::vector<double> urgencies(const Shop& shop, double goal) {
    const std::vector<Time> latest = shop.latestEndsFor(goal);
    std::vector<double> starts(latest.size());
    for (int index = 0; index < shop.size(); ++index) {
        starts[index] = static_cast<double>(latest[index] - shop.operations[index].shortest());
    }
    return starts;
}

} // namespace

Timetable listPlan(const Shop& shop, const std::vector<double>& priority,
                   const std::vector<std::optional<int>>& machines) {
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> free;
    std::vector<int> waitsFor(shop.size());
    for (int index = 0; index < shop.size(); ++index) {
        waitsFor[index] = sizeOf(shop.operations[index].before);
        if (waitsFor[index] == 0) {
            free.emplace(priority[index], index);
        }
    }
    std::vector<Placement> placements(shop.size());
    std::vector<std::vector<Placement>> barsOn(shop.machines.size());
    while (!free.empty()) {
        const int index = free.top().second;
        free.pop();
        const Operation& operation = shop.operations[index];
        Time ready = operation.release;
        for (const int other : operation.before) {
            ready = std::max(ready, placements[other].end + shop.operations[other].wait);
        }
        Placement best{0, 0, never};
        for (const Choice& choice : operation.choices) {
            if (!machines.empty() && machines[index].value_or(choice.machine) != choice.machine) {
                continue;
            }
            const Time start = firstGap(shop.machines[choice.machine], barsOn[choice.machine], ready, choice.length);
            if (start + choice.length < best.end || (start + choice.length == best.end && start > best.start)) {
                best = {choice.machine, start, start + choice.length};
            }
        }
        placements[index] = best;
        std::vector<Placement>& bars = barsOn[best.machine];
        bars.insert(std::ranges::upper_bound(bars, best.start, {}, &Placement::start), best);
        for (const int other : operation.after) {
            if (--waitsFor[other] == 0) {
                free.emplace(priority[other], other);
            }
        }
    }
    return shop.scored(std::move(placements));
}

Timetable firstPlan(const Shop& shop) {
    Timetable best = listPlan(shop, urgencies(shop, 0));
    const auto consider = [&](const std::vector<double>& priority) {
        if (Timetable other = listPlan(shop, priority); other.score.beats(best.score)) {
            best = std::move(other);
        }
    };
    // With weights, what is urgent depends on the slack that is aimed at.
    std::vector<double> priority = urgencies(shop, best.score.slack);
    consider(priority);
    // Whole jobs in turn.
    for (int index = shop.size() - 1; index > 0; --index) {
        if (shop.operations[index].continues) {
            priority[index - 1] = priority[index];
        }
    }
    consider(priority);
    return best;
}

Timetable randomPlan(const Shop& shop, double goal, Random& random) {
    std::vector<double> priority = urgencies(shop, goal == noSlack ? 0 : goal);
    const double blur = shop.meanLength() * random.uniform(1, 6);
    double jobShift = 0;
    for (int index = 0; index < shop.size(); ++index) {
        if (!shop.operations[index].continues) {
            jobShift = random.uniform(0, blur);
        }
        priority[index] += jobShift + random.uniform(0, blur / 2);
    }
    return listPlan(shop, priority);
}

} // namespace millplan::rolls
