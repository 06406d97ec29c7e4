#include "rolls/solvers/stage_sweeps.h"

#include "rolls/solvers/list_plan.h"

#include <array>
#include <cmath>
#include <numeric>

namespace millplan::rolls {
namespace {

constexpr double longAgo = -static_cast<double>(never);

/// exp(x), in steps of 1/32 between -12 and 4 and constant beyond.
double roughExp(double x) {
    constexpr double stepsPerUnit = 32;
    constexpr int stepsBelow = 384;
    static const auto table = [] {
        std::array<double, 512> values{};
        for (int step = 0; step < sizeOf(values); ++step) {
            values[step] = std::exp((step - stepsBelow) / stepsPerUnit);
        }
        return values;
    }();
    return table[static_cast<int>(std::clamp(x * stepsPerUnit + stepsBelow, 0.0, table.size() - 1.0))];
}

/// Like machines part of the way through an order.
template <int Count>
struct LikeMachines {
    std::array<double, Count> free{}; ///< ascending
    double weight = 0;                ///< the sum of exp(lateness / softness) so far

    /// Puts a job on the machine that is free first, and gives its end.
    double take(double head, double length) {
        const double end = std::max(head, free[0]) + length;
        double entering = end;
#pragma GCC unroll 8
        for (int machine = 1; machine < Count; ++machine) {
            free[machine - 1] = std::min(entering, free[machine]);
            entering = std::max(entering, free[machine]);
        }
        free[Count - 1] = entering;
        return end;
    }
};

/// Swaps the ends of the range, or moves one of them to the other.
void changeOrder(std::span<int> jobs, Random& random) {
    const int kind = random.below(3);
    if (kind == 0) {
        std::swap(jobs.front(), jobs.back());
    } else {
        std::rotate(jobs.begin(), kind == 1 ? jobs.begin() + 1 : jobs.end() - 1, jobs.end());
    }
}

} // namespace

bool StageSweeps::suits(const FlowLine& line) {
    return std::ranges::none_of(line.stages(), [](const FlowLine::Stage& stage) { return stage.lengths.empty(); });
}

StageSweeps::StageSweeps(const FlowLine& line, Board& board, Allowance& allowance, Random& random)
    : line_(line), board_(board), allowance_(allowance), random_(random), stages_(line.stages().size()),
      heads_(line.jobs()), tails_(line.jobs()) {
    const std::vector<Operation>& operations = board.shop().operations;
    for (int index = 0; index < sizeOf(stages_); ++index) {
        Stage& stage = stages_[index];
        for (const int operation : line.stages()[index].operations) {
            stage.order.push_back(sizeOf(stage.order));
            stage.lengths.push_back(static_cast<double>(operations[operation].shortest()));
        }
        stage.ends.resize(line.jobs());
        stage.rests.resize(line.jobs());
    }
    for (const int operation : line.stages().front().operations) {
        releases_.push_back(static_cast<double>(operations[operation].release));
    }
}

void StageSweeps::load(const Timetable& start) {
    const std::vector<Time> deadlines = board_.shop().deadlinesFor(board_.goal());
    deadlines_.clear();
    for (const int operation : line_.stages().back().operations) {
        deadlines_.push_back(static_cast<double>(deadlines[operation]));
    }
    for (int index = 0; index < sizeOf(stages_); ++index) {
        for (int job = 0; job < line_.jobs(); ++job) {
            stages_[index].rests[job] =
                -static_cast<double>(start.placements[line_.stages()[index].operations[job]].start);
        }
        std::ranges::sort(stages_[index].order, {}, [&](int job) { return stages_[index].rests[job]; });
    }
    for (int index = 0; index < sizeOf(stages_); ++index) {
        visit(index, false, 0);
    }
}

template <int Count>
void StageSweeps::reorder(Stage& stage, const std::vector<int>& machines, bool backwards, int changes) {
    constexpr int reach = 5;
    using State = LikeMachines<Count>;
    const int jobs = line_.jobs();
    std::vector<int>& order = stage.order;
    const double sharpness = 1 / softness_;
    const auto add = [&](State& state, int job) {
        state.weight += roughExp((state.take(heads_[job], stage.lengths[job]) + tails_[job] - lateness_) * sharpness);
    };
    std::vector<State> before(jobs + 1); // each place in the order
    for (int machine = 0; machine < Count; ++machine) {
        before[0].free[machine] =
            backwards ? longAgo : static_cast<double>(board_.shop().machines[machines[machine]].firstUp());
    }
    for (int place = 0; place < jobs; ++place) {
        before[place + 1] = before[place];
        add(before[place + 1], order[place]);
    }
    std::vector<State> trial(jobs + 1);
    for (int change = 0; change < changes; ++change) {
        const int first = random_.below(jobs - 1);
        const int end = std::min(jobs, first + 2 + random_.below(random_.between(1, reach)));
        std::array<int, reach + 1> old{};
        std::copy(order.begin() + first, order.begin() + end, old.begin());
        changeOrder(std::span(order).subspan(first, end - first), random_);
        const double total = before[jobs].weight;
        const double most = total * (1 - temperature_ * sharpness * std::log(static_cast<float>(1 - random_.unit())));
        // Once the machines are as they were, so is the rest.
        State state = before[first];
        int place = first;
        while (place < jobs && state.weight <= most && (place < end || state.free != before[place].free)) {
            add(state, order[place]);
            trial[++place] = state;
        }
        const double rise = state.weight - before[place].weight;
        if (state.weight > most || total + rise > most) {
            std::copy_n(old.begin(), end - first, order.begin() + first);
            continue;
        }
        std::copy(trial.begin() + first + 1, trial.begin() + place + 1, before.begin() + first + 1);
        for (int later = place + 1; later <= jobs; ++later) {
            before[later].weight += rise;
        }
    }
    std::vector<double>& ends = backwards ? stage.rests : stage.ends;
    State state = before[0];
    lateness_ = longAgo;
    for (const int job : order) {
        ends[job] = state.take(heads_[job], stage.lengths[job]);
        lateness_ = std::max(lateness_, ends[job] + tails_[job]);
    }
}

void StageSweeps::visit(int index, bool backwards, int changes) {
    static constexpr std::array reorders{&StageSweeps::reorder<1>, &StageSweeps::reorder<2>, &StageSweeps::reorder<3>,
                                         &StageSweeps::reorder<4>, &StageSweeps::reorder<5>, &StageSweeps::reorder<6>,
                                         &StageSweeps::reorder<7>, &StageSweeps::reorder<8>};
    static_assert(reorders.size() == FlowLine::mostAlikeMachines);
    const std::vector<FlowLine::Stage>& described = line_.stages();
    for (int job = 0; job < line_.jobs(); ++job) {
        heads_[job] = index == 0 ? releases_[job]
                                 : stages_[index - 1].ends[job] + static_cast<double>(described[index - 1].waits[job]);
        tails_[job] = index + 1 == sizeOf(stages_)
                          ? -deadlines_[job]
                          : stages_[index + 1].rests[job] + static_cast<double>(described[index].waits[job]);
    }
    if (backwards) {
        std::swap(heads_, tails_);
    }
    // What ended last in the other direction starts first in this one. That loses nothing, and often gains.
    Stage& stage = stages_[index];
    const std::vector<double>& ends = backwards ? stage.ends : stage.rests;
    std::ranges::reverse(stage.order);
    for (int next = 1; next < line_.jobs(); ++next) {
        for (int place = next; place > 0 && ends[stage.order[place - 1]] < ends[stage.order[place]]; --place) {
            std::swap(stage.order[place - 1], stage.order[place]);
        }
    }
    (this->*reorders[described[index].machines.size() - 1])(stage, described[index].machines, backwards, changes);
}

Timetable StageSweeps::timetable() const {
    std::vector<double> starts(board_.shop().size());
    for (int index = 0; index < sizeOf(stages_); ++index) {
        for (int job = 0; job < line_.jobs(); ++job) {
            starts[line_.stages()[index].operations[job]] = stages_[index].ends[job] - stages_[index].lengths[job];
        }
    }
    return listPlan(board_.shop(), starts);
}

Timetable StageSweeps::anneal(const Timetable& start, const Effort& effort) {
    const double meanLength = board_.shop().meanLength();
    const double began = allowance_.progress();
    load(start);
    Timetable best = start;
    double bestLateness = lateness_;
    for (std::int64_t steps = 0; allowance_.spend(line_.work() * line_.jobs()); steps += 2 * line_.jobs()) {
        const double cooled = effort.shareAt(steps, began, allowance_.progress());
        if (cooled >= 1) {
            break;
        }
        softness_ = meanLength * 0.4 * std::pow(0.2, cooled);
        temperature_ = meanLength * 0.004 * std::pow(0.3, cooled);
        for (int index = sizeOf(stages_) - 1; index >= 0; --index) {
            visit(index, true, line_.jobs());
        }
        for (int index = 0; index < sizeOf(stages_); ++index) {
            visit(index, false, line_.jobs());
        }
        if (lateness_ < bestLateness) {
            bestLateness = lateness_;
            if (Timetable found = timetable(); found.score.beats(best.score)) {
                best = std::move(found);
                board_.offer(best);
            }
        }
    }
    return best;
}

} // namespace millplan::rolls
