#include "rolls/solvers/flow_line.h"

#include <array>
#include <numeric>

namespace millplan::rolls {
namespace {

constexpr int jobBits = 62 - timeBits;
constexpr Time jobMask = (Time{1} << jobBits) - 1;

/// One stage of `Count` like machines. Their keys are kept sorted, so the machine that falls free first is the front
/// one, and the job that leaves it is the next to arrive at the stage after: no sorting is needed between stages.
template <int Count>
void passSorted(std::span<Time> keys, const Time* lengths, Time* free) {
    std::array<Time, Count> busy{};
    for (int machine = 0; machine < Count; ++machine) {
        busy[machine] = free[machine] << jobBits | jobMask; // the highest job number stands for none
    }
    std::size_t left = 0;
    for (const Time key : keys) {
        const Time leaving = busy[0];
        keys[left] = leaving;
        left += (leaving & jobMask) != jobMask ? 1 : 0;
        const Time job = key & jobMask;
        Time entering = std::max(key, (leaving & ~jobMask) | job) + lengths[job];
#pragma GCC unroll 8
        for (int machine = 1; machine < Count; ++machine) {
            busy[machine - 1] = std::min(entering, busy[machine]);
            entering = std::max(entering, busy[machine]);
        }
        busy[Count - 1] = entering;
    }
    for (const Time leaving : busy) {
        *free++ = leaving >> jobBits;
        if ((leaving & jobMask) != jobMask) {
            keys[left++] = leaving;
        }
    }
}

/// Insertion sort: jobs leave a stage nearly in the order in which they came.
void sortNearlySorted(std::vector<Time>& keys) {
    for (std::size_t next = 1; next < keys.size(); ++next) {
        const Time key = keys[next];
        std::size_t place = next;
        for (; place > 0 && keys[place - 1] > key; --place) {
            keys[place] = keys[place - 1];
        }
        keys[place] = key;
    }
}

} // namespace

std::optional<FlowLine> FlowLine::of(const Shop& shop, bool mirrored) {
    FlowLine line(shop, mirrored);
    if (shop.noIdle || (mirrored && std::ranges::any_of(shop.machines, &Availability::hasBreaks)) ||
        !line.findStages()) {
        return std::nullopt;
    }
    int offset = 0;
    for (Stage& stage : line.stages_) {
        std::ranges::stable_sort(stage.machines, {}, [&](int machine) { return shop.machines[machine].firstUp(); });
        stage.offset = std::exchange(offset, offset + sizeOf(stage.machines));
    }
    if (mirrored) {
        std::ranges::reverse(line.stages_);
    }
    for (int stage = 0; stage < sizeOf(line.stages_); ++stage) {
        line.describeStage(line.stages_[stage], stage);
    }
    line.free_.resize(shop.machines.size());
    return line;
}

bool FlowLine::findStages() {
    std::vector<std::optional<int>> stageOf(shop_->machines.size());
    int stage = 0;
    for (int index = 0; index < shop_->size(); ++index) {
        const Operation& operation = shop_->operations[index];
        if (!operation.continues && !operation.before.empty()) {
            return false;
        }
        stage = operation.continues ? stage + 1 : 0;
        jobs_ += operation.continues ? 0 : 1;
        if (stage == sizeOf(stages_)) {
            stages_.emplace_back();
        }
        stages_[stage].operations.push_back(index);
        for (const Choice& choice : operation.choices) {
            if (!stageOf[choice.machine]) {
                stageOf[choice.machine] = stage;
                stages_[stage].machines.push_back(choice.machine);
            } else if (*stageOf[choice.machine] != stage) {
                return false;
            }
        }
    }
    return jobs_ > 2 && jobs_ < jobMask && sizeOf(stages_.back().operations) == jobs_;
}

void FlowLine::describeStage(Stage& stage, int index) {
    const std::vector<Operation>& operations = shop_->operations;
    bool alike = sizeOf(stage.machines) <= mostAlikeMachines && std::ranges::none_of(stage.machines, [&](int machine) {
                     return shop_->machines[machine].hasBreaks();
                 });
    int choices = 0;
    for (const int operation : stage.operations) {
        const std::vector<Choice>& own = operations[operation].choices;
        choices += sizeOf(own);
        alike = alike && own.size() == stage.machines.size() &&
                std::ranges::all_of(own, [&](const Choice& choice) { return choice.length == own.front().length; });
        stage.lengths.push_back(own.front().length << jobBits);
        const bool isLast = index + 1 == sizeOf(stages_);
        stage.waits.push_back(isLast ? 0 : operations[mirrored_ ? operation - 1 : operation].wait);
        stage.cools = stage.cools || stage.waits.back() > 0;
    }
    if (!alike) {
        stage.lengths.clear();
    }
    work_ += alike ? jobs_ : choices;
}

void FlowLine::aimAt(double goal) {
    const std::vector<Time> deadlines = shop_->deadlinesFor(goal);
    releases_.clear();
    deadlines_.clear();
    for (int job = 0; job < jobs_; ++job) {
        releases_.push_back(shop_->operations[(mirrored_ ? stages_.back() : stages_.front()).operations[job]].release);
        deadlines_.push_back(deadlines[(mirrored_ ? stages_.front() : stages_.back()).operations[job]]);
    }
    if (mirrored_) {
        constexpr Time far = Time{1} << (timeBits - 1);
        mirror_ = std::min(std::ranges::max(deadlines_), far);
        std::swap(releases_, deadlines_);
        for (int job = 0; job < jobs_; ++job) {
            releases_[job] = std::clamp<Time>(mirror_ - releases_[job], 0, far);
            deadlines_[job] = mirror_ - deadlines_[job];
        }
    }
}

void FlowLine::passAlike(const Stage& stage, Time* free) {
    static constexpr std::array passes{passSorted<1>, passSorted<2>, passSorted<3>, passSorted<4>,
                                       passSorted<5>, passSorted<6>, passSorted<7>, passSorted<mostAlikeMachines>};
    std::ranges::transform(stage.machines, free, [&](int machine) { return firstUp(machine); });
    passes[stage.machines.size() - 1](keys_, stage.lengths.data(), free);
}

void FlowLine::pass(const Stage& stage, std::vector<Placement>* placements) {
    for (const int machine : stage.machines) {
        free_[machine] = firstUp(machine);
    }
    for (Time& key : keys_) {
        const int operation = stage.operations[key & jobMask];
        Placement best{0, 0, never};
        Time bestFree = never;
        for (const Choice& choice : shop_->operations[operation].choices) {
            const Time free = free_[choice.machine];
            Time start = std::max(key >> jobBits, free);
            if (!mirrored_) {
                start = shop_->machines[choice.machine].earliestStart(start, choice.length);
            }
            if (start + choice.length < best.end || (start + choice.length == best.end && free < bestFree)) {
                best = {choice.machine, start, start + choice.length};
                bestFree = free;
            }
        }
        free_[best.machine] = best.end;
        key = best.end << jobBits | (key & jobMask);
        if (placements) {
            (*placements)[operation] = best;
        }
    }
    sortNearlySorted(keys_);
}

void FlowLine::cool(const Stage& stage) {
    for (Time& key : keys_) {
        key += stage.waits[key & jobMask] << jobBits;
    }
    sortNearlySorted(keys_);
}

void FlowLine::run(std::span<const int> order, Outcome& outcome, std::vector<Placement>* placements) {
    keys_.resize(order.size());
    std::ranges::transform(order, keys_.begin(), [&](int job) { return releases_[job] << jobBits | job; });
    outcome.free.resize(free_.size());
    for (const Stage& stage : stages_) {
        Time* const free = &outcome.free[stage.offset];
        if (stage.lengths.empty() || placements) {
            pass(stage, placements);
            std::ranges::transform(stage.machines, free, [&](int machine) { return free_[machine]; });
        } else {
            passAlike(stage, free);
        }
        if (stage.cools) {
            cool(stage);
        }
    }
    outcome.lateness = -never;
    for (const Time key : keys_) {
        outcome.lateness = std::max(outcome.lateness, (key >> jobBits) - deadlines_[key & jobMask]);
    }
}

} // namespace millplan::rolls
