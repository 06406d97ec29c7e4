#include "rolls/solvers/sequence_annealing.h"

#include <cmath>

namespace millplan::rolls {

SequenceAnnealing::SequenceAnnealing(Board& board, Allowance& allowance, Random& random)
    : board_(board), allowance_(allowance), random_(random), shop_(board.shop()), machineOf_(shop_.size()),
      previous_(shop_.size()), next_(shop_.size()), weights_(shop_.size()), isWaiting_(shop_.size()) {}

bool SequenceAnnealing::suits(const Shop& shop) {
    const auto isReleasedLater = [&](const Operation& operation) {
        return !operation.continues && operation.release != shop.operations.front().release;
    };
    return std::ranges::any_of(shop.machines, &Availability::hasBreaks) ||
           std::ranges::any_of(shop.operations, isReleasedLater);
}

void SequenceAnnealing::load(const Timetable& timetable) {
    placements_ = timetable.placements;
    sequences_.assign(shop_.machines.size(), {});
    for (const int operation : byStart(timetable)) {
        sequences_[placements_[operation].machine].push_back(operation);
    }
    for (int machine = 0; machine < sizeOf(sequences_); ++machine) {
        link({machine, 0, sizeOf(sequences_[machine])});
    }
}

double SequenceAnnealing::weightOf(int operation) const {
    const Placement& placement = placements_[operation];
    const double over = static_cast<double>(placement.end - latestEnds_[operation] - lateness_) +
                        lengthPrice_ * static_cast<double>(placement.end - placement.start);
    return std::exp(static_cast<float>(std::clamp(over / softness_, -30.0, 30.0)));
}

void SequenceAnnealing::weighAll() {
    lateness_ = -never;
    for (int operation = 0; operation < shop_.size(); ++operation) {
        lateness_ = std::max(lateness_, placements_[operation].end - latestEnds_[operation]);
    }
    total_ = 0;
    for (int operation = 0; operation < shop_.size(); ++operation) {
        total_ += weights_[operation] = weightOf(operation);
    }
}

int SequenceAnnealing::placeAt(int machine, Time time) const {
    const std::vector<int>& sequence = sequences_[machine];
    return static_cast<int>(
        std::ranges::lower_bound(sequence, time, {}, [&](int other) { return placements_[other].start; }) -
        sequence.begin());
}

bool SequenceAnnealing::canTake(int machine, const Run& run) const {
    return std::ranges::all_of(std::span(sequences_[run.machine]).subspan(run.first, run.count),
                               [&](int operation) { return shop_.operations[operation].choiceOn(machine); });
}

// Afterwards the runs tell where the operations are, so that a second exchange undoes the first.
void SequenceAnnealing::exchange(Run& one, Run& other) {
    const auto at = [&](const Run& run, int offset) { return sequences_[run.machine].begin() + run.first + offset; };
    if (one.machine == other.machine) {
        Run& early = one.first + one.count <= other.first ? one : other;
        Run& late = &early == &one ? other : one;
        std::rotate(at(early, 0), at(late, 0), at(late, late.count));
        std::rotate(at(early, late.count), at(early, late.count + early.count), at(late, late.count));
        late.first += late.count - early.count;
    } else {
        const Run& longer = one.count > other.count ? one : other;
        const Run& shorter = &longer == &one ? other : one;
        std::swap_ranges(at(shorter, 0), at(shorter, shorter.count), at(longer, 0));
        sequences_[shorter.machine].insert(at(shorter, shorter.count), at(longer, shorter.count),
                                           at(longer, longer.count));
        sequences_[longer.machine].erase(at(longer, shorter.count), at(longer, longer.count));
    }
    std::swap(one.count, other.count);
    link(one);
    link(other);
}

void SequenceAnnealing::link(const Run& run) {
    const std::vector<int>& sequence = sequences_[run.machine];
    const int count = sizeOf(sequence);
    for (int place = std::max(0, run.first - 1); place < std::min(count, run.first + run.count + 1); ++place) {
        const int operation = sequence[place];
        machineOf_[operation] = run.machine;
        previous_[operation] = place > 0 ? sequence[place - 1] : -1;
        next_[operation] = place + 1 < count ? sequence[place + 1] : -1;
    }
}

void SequenceAnnealing::awaken(int operation) {
    if (operation >= 0 && std::exchange(isWaiting_[operation], 1) == 0) {
        waiting_.emplace_back(placements_[operation].start, operation);
        std::ranges::push_heap(waiting_, std::greater());
    }
}

// A move that closes a circle never comes to rest, and so is given up like one that costs too much.
bool SequenceAnnealing::retime(double mostTotal) {
    for (int left = 3 * shop_.size(); !waiting_.empty() && left > 0 && total_ <= mostTotal; --left) {
        std::ranges::pop_heap(waiting_, std::greater());
        const int index = waiting_.back().second;
        waiting_.pop_back();
        isWaiting_[index] = 0;
        const Operation& operation = shop_.operations[index];
        Time ready = std::max(operation.release, previous_[index] < 0 ? 0 : placements_[previous_[index]].end);
        for (const int other : operation.before) {
            ready = std::max(ready, placements_[other].end + shop_.operations[other].wait);
        }
        Placement& placement = placements_[index];
        const int machine = machineOf_[index];
        const Time length =
            placement.machine == machine ? placement.end - placement.start : operation.choiceOn(machine)->length;
        const Time start = shop_.machines[machine].earliestStart(ready, length);
        if (start == placement.start && machine == placement.machine) {
            continue;
        }
        undo_.push_back({index, placement, weights_[index]});
        placement = {machine, start, start + length};
        weights_[index] = weightOf(index);
        total_ += weights_[index] - undo_.back().weight;
        awaken(next_[index]);
        for (const int other : operation.after) {
            awaken(other);
        }
    }
    const bool rests = waiting_.empty();
    for (; !waiting_.empty(); waiting_.pop_back()) {
        isWaiting_[waiting_.back().second] = 0;
    }
    return rests;
}

bool SequenceAnnealing::canExchange(const Run& one, const Run& other) const {
    const auto exists = [&](const Run& run) {
        return run.first >= 0 && run.first + run.count <= sizeOf(sequences_[run.machine]);
    };
    if (!exists(one) || !exists(other)) {
        return false;
    }
    if (one.machine != other.machine) {
        return canTake(other.machine, one) && canTake(one.machine, other);
    }
    const int apart = std::max(other.first - one.first - one.count, one.first - other.first - other.count);
    return apart >= (other.count == 0 ? 1 : 0);
}

void SequenceAnnealing::tryMove() {
    constexpr int farthest = 3; // places
    const auto oneOrTwo = [&] { return random_.chance(0.8) ? 1 : 2; };
    const int index = random_.below(shop_.size());
    const Placement placement = placements_[index];
    const std::vector<Choice>& choices = shop_.operations[index].choices;
    const int target = choices[random_.below(sizeOf(choices))].machine;
    const int reach = random_.between(1, farthest);
    Run one{placement.machine, placeAt(placement.machine, placement.start), oneOrTwo()};
    Run other{target, placeAt(target, placement.start) + random_.between(-reach, reach),
              random_.chance(0.3) ? 0 : oneOrTwo()};
    if (!canExchange(one, other)) {
        return;
    }
    // The temperature goes by the operation's own weight, so that all parts of the plan cool together.
    const double before = total_;
    const double most =
        total_ - weights_[index] * temperature_ / softness_ * std::log(static_cast<float>(1 - random_.unit()));
    // Delays may be made up further on, but hardly ever once a dozen operations have lost this one's length.
    const double hopeless = most + 12 * std::max(total_ / shop_.size(), weights_[index]) *
                                       static_cast<double>(placement.end - placement.start) / softness_;
    exchange(one, other);
    for (const Run& run : {one, other}) {
        const std::vector<int>& sequence = sequences_[run.machine];
        for (int place = run.first; place < std::min(sizeOf(sequence), run.first + run.count + 1); ++place) {
            awaken(sequence[place]);
        }
    }
    undo_.clear();
    if (retime(hopeless) && total_ <= most) {
        return;
    }
    exchange(one, other);
    for (auto undo = undo_.rbegin(); undo != undo_.rend(); ++undo) {
        placements_[undo->operation] = undo->placement;
        weights_[undo->operation] = undo->weight;
    }
    total_ = before;
}

Timetable SequenceAnnealing::anneal(const Timetable& start, const Effort& effort) {
    const double meanLength = shop_.meanLength();
    const double began = allowance_.progress();
    load(start);
    Timetable best = start;
    latestEnds_ = shop_.latestEndsFor(justAbove(best.score.value()));
    for (std::int64_t sweeps = 0; allowance_.spend(20 * shop_.size()); ++sweeps) {
        const double cooled = effort.shareAt(sweeps, began, allowance_.progress());
        if (cooled >= 1) {
            break;
        }
        softness_ = meanLength * std::pow(3.0, 1 - cooled) * std::pow(0.5, cooled);
        temperature_ = meanLength * std::pow(6.0, 1 - cooled) * std::pow(0.5, cooled);
        lengthPrice_ = 1 - cooled;
        weighAll();
        for (int move = 0; move < shop_.size(); ++move) {
            tryMove();
        }
        if (Timetable found = shop_.scored(placements_); found.score.beats(best.score)) {
            best = std::move(found);
            board_.offer(best);
            latestEnds_ = shop_.latestEndsFor(justAbove(best.score.value()));
        }
    }
    return best;
}

} // namespace millplan::rolls
