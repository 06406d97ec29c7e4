#include "rolls/solvers/no_idle_search.h"

#include <cassert>
#include <cmath>

namespace millplan::rolls {

NoIdleSearch::NoIdleSearch(const Timetable& start, Board& board, Allowance& allowance, Random& random)
    : board_(board), allowance_(allowance), random_(random), shop_(board.shop()), meanLength_(shop_.meanLength()),
      deadlines_(shop_.deadlinesFor(goal_)) {
    load(start);
}

void NoIdleSearch::load(const Timetable& timetable) {
    placements_ = timetable.placements;
    sequences_.assign(shop_.machines.size(), {});
    for (const int operation : byStart(timetable)) {
        sequences_[placements_[operation].machine].push_back(operation);
    }
    for (int machine = 0; machine < sizeOf(sequences_); ++machine) {
        retime(machine, 0);
    }
}

void NoIdleSearch::aim() {
    goal_ = std::max(justAbove(goal_), board_.goal());
    deadlines_ = shop_.deadlinesFor(goal_);
    cost_ = 0;
    for (int index = 0; index < shop_.size(); ++index) {
        cost_ += costAround(index);
        for (const int other : shop_.operations[index].before) { // each arc is around two operations
            cost_ -=
                std::max<Time>(0, placements_[other].end + shop_.operations[other].wait - placements_[index].start);
        }
    }
}

Time NoIdleSearch::costAround(int operation) const {
    const Operation& rules = shop_.operations[operation];
    const Placement& placement = placements_[operation];
    Time cost =
        std::max<Time>(0, rules.release - placement.start) + std::max<Time>(0, placement.end - deadlines_[operation]);
    for (const int other : rules.before) {
        cost += std::max<Time>(0, placements_[other].end + shop_.operations[other].wait - placement.start);
    }
    for (const int other : rules.after) {
        cost += std::max<Time>(0, placement.end + rules.wait - placements_[other].start);
    }
    return cost;
}

void NoIdleSearch::retime(int machine, int from) {
    const std::vector<int>& sequence = sequences_[machine];
    Time free = from > 0 ? placements_[sequence[from - 1]].end : 0;
    for (const int operation : std::span(sequence).subspan(from)) {
        Placement& placement = placements_[operation];
        const Time length = placement.machine == machine ? placement.end - placement.start
                                                         : shop_.operations[operation].choiceOn(machine)->length;
        const Time start = shop_.machines[machine].earliestStart(free, length);
        free = start + length;
        if (placement.machine != machine || placement.start != start) {
            undo_.emplace_back(operation, placement);
            cost_ -= costAround(operation);
            placement = {machine, start, free};
            cost_ += costAround(operation);
        }
    }
}

int NoIdleSearch::placeNear(int machine, Time time) {
    const std::vector<int>& sequence = sequences_[machine];
    if (random_.chance(0.1)) {
        return random_.between(0, sizeOf(sequence));
    }
    const auto at = std::ranges::lower_bound(sequence, time, {}, [&](int other) { return placements_[other].start; });
    return std::clamp(static_cast<int>(at - sequence.begin()) + random_.between(-3, 3), 0, sizeOf(sequence));
}

void NoIdleSearch::tryMove(double temperature) {
    const int operation = random_.below(shop_.size());
    const std::vector<Choice>& choices = shop_.operations[operation].choices;
    const int source = placements_[operation].machine;
    const int target = choices[random_.below(sizeOf(choices))].machine;
    std::vector<int>& from = sequences_[source];
    std::vector<int>& to = sequences_[target];
    const int origin = static_cast<int>(std::ranges::find(from, operation) - from.begin());
    const int place =
        std::min(placeNear(target, placements_[operation].start), sizeOf(to) - (source == target ? 1 : 0));
    const bool swaps = place < sizeOf(to) && random_.chance(0.5) && shop_.operations[to[place]].choiceOn(source);
    const auto shift = [&](std::vector<int>& out, int outAt, std::vector<int>& in, int inAt) {
        if (swaps) {
            std::swap(out[outAt], in[inAt]);
        } else {
            out.erase(out.begin() + outAt);
            in.insert(in.begin() + inAt, operation);
        }
    };

    const Time costBefore = cost_;
    undo_.clear();
    shift(from, origin, to, place);
    retime(source, source == target ? std::min(origin, place) : origin);
    if (source != target) {
        retime(target, place);
    }
    if (cost_ > costBefore && static_cast<double>(cost_ - costBefore) > -temperature * std::log(1 - random_.unit())) {
        shift(to, place, from, origin);
        for (const auto& [changed, placement] : undo_) {
            placements_[changed] = placement;
        }
        cost_ = costBefore;
    }
}

void NoIdleSearch::anneal(int moves) {
    const double hottest = meanLength_ * 0.5;
    constexpr double coolingRange = 0.02;
    const double cooling = std::pow(coolingRange, 1.0 / moves);
    double temperature = hottest;
    aim();
    for (int move = 0; move < moves && allowance_.spend(shop_.size()); ++move) {
        tryMove(temperature);
        temperature *= cooling;
        assert(cost_ >= 0);
        if (cost_ == 0) {
            board_.offer(shop_.scored(placements_));
            aim();
        }
    }
}

} // namespace millplan::rolls
