#include "rolls/solvers/multistage.h"

#include "rolls/solvers/stage_state.h"

#include <unordered_map>

namespace millplan::rolls {
namespace {

constexpr double mostBeamBytes = 300e6;

class Beam {
public:
    Beam(StageRules& rules, Allowance& allowance, int width) : rules_(rules), allowance_(allowance), width_(width) {}

    /// The best plan that reaches the goal, if the beam finds one.
    std::optional<Timetable> run(double goal) {
        rules_.aimAt(goal);
        admit(rules_.initial(), {});
        for (int stage = 0; stage < rules_.shop().size() && !stopped_; ++stage) {
            narrow();
            std::vector<Entry> current = std::move(coming_);
            coming_.clear();
            rivals_.clear();
            std::vector<Origin>& origins = trail_.emplace_back();
            origins.reserve(current.size());
            for (int parent = 0; parent < sizeOf(current) && !stopped_; ++parent) {
                origins.push_back(current[parent].origin);
                expand(std::move(current[parent].state), parent);
            }
        }
        if (stopped_ || coming_.empty()) {
            return std::nullopt;
        }
        return traceBack(
            std::ranges::max_element(coming_, {}, [](const Entry& entry) { return entry.state.slack; })->origin);
    }

    bool wasExhaustive() const { return !stopped_ && !narrowed_; }

private:
    struct Origin {
        int parent = 0;
        int operation = 0;
        Placement placement{};
    };
    struct Entry {
        StageState state;
        std::vector<Time> signature;
        Origin origin;
        Time margin;
        double timeLost;
        bool dominated = false;
    };

    void expand(StageState state, int parent) {
        // Only the last decision can be to let a machine stand, which leads to more decisions of the same stage.
        for (bool stands = true; stands && assess(state) >= 0;) {
            const std::vector<Decision> decisions = rules_.decisions(state);
            stands = !decisions.back().operation;
            int admitted = 0;
            for (const Decision& decision : decisions) {
                if (!decision.operation) {
                    rules_.apply(state, decision);
                } else if (admitted > width_) {
                    narrowed_ = true;
                } else {
                    StageState child = state;
                    rules_.apply(child, decision);
                    admitted += admit(std::move(child), {parent, *decision.operation, decision.placement}) ? 1 : 0;
                }
            }
        }
    }

    Time assess(StageState& state) {
        stopped_ = stopped_ || !allowance_.spend(rules_.work());
        return stopped_ ? -1 : rules_.assess(state);
    }

    bool admit(StageState state, const Origin& origin) {
        const Time margin = assess(state);
        if (margin < 0) {
            return false;
        }
        std::vector<Time> signature = rules_.signature(state);
        std::vector<int>& rivals = rivals_[state.next];
        for (const int index : rivals) {
            if (coming_[index].state.slack >= state.slack && rules_.dominates(coming_[index].signature, signature)) {
                return false;
            }
        }
        std::erase_if(rivals, [&](int index) {
            Entry& rival = coming_[index];
            rival.dominated = state.slack >= rival.state.slack && rules_.dominates(signature, rival.signature);
            return rival.dominated;
        });
        rivals.push_back(sizeOf(coming_));
        const double timeLost = rules_.timeLost(state);
        coming_.push_back({std::move(state), std::move(signature), origin, margin, timeLost});
        if (sizeOf(coming_) > 2 * width_ + 16) {
            narrow();
        }
        return true;
    }

    /// Keeps the states with the most time to spare.
    void narrow() {
        std::erase_if(coming_, [](const Entry& entry) { return entry.dominated; });
        if (sizeOf(coming_) > width_) {
            std::ranges::stable_sort(coming_, {},
                                     [](const Entry& entry) { return std::pair(-entry.margin, entry.timeLost); });
            coming_.erase(coming_.begin() + width_, coming_.end());
            narrowed_ = true;
        }
        rivals_.clear();
        for (int index = 0; index < sizeOf(coming_); ++index) {
            rivals_[coming_[index].state.next].push_back(index);
        }
    }

    Timetable traceBack(Origin origin) const {
        std::vector<Placement> placements(rules_.shop().size());
        for (int stage = sizeOf(trail_) - 1; stage >= 0; --stage) {
            placements[origin.operation] = origin.placement;
            origin = trail_[stage][origin.parent];
        }
        return rules_.shop().scored(std::move(placements));
    }

    StageRules& rules_;
    Allowance& allowance_;
    int width_;
    std::vector<Entry> coming_;                                               ///< the next stage
    std::unordered_map<std::vector<int>, std::vector<int>, NextHash> rivals_; ///< its states by what they have placed
    std::vector<std::vector<Origin>> trail_;                                  ///< how each stage's states came about
    bool narrowed_ = false;
    bool stopped_ = false;
};

int widthThatFits(StageRules& rules) {
    const StageState initial = rules.initial();
    // Three stages' worth of states are held at once, and the trail.
    const auto stateBytes = static_cast<double>(400 + 24 * initial.next.size() + 32 * initial.free.size());
    return std::max(1, static_cast<int>(mostBeamBytes / (3 * stateBytes + 32.0 * rules.shop().size())));
}

} // namespace

Multistage::Multistage(Board& board, Allowance& allowance, std::optional<int> width)
    : board_(board), allowance_(allowance), rules_(board.shop()), widest_(widthThatFits(rules_)) {
    widest_ = std::clamp(width.value_or(widest_), 1, widest_);
}

std::optional<Timetable> Multistage::runBeam() {
    Beam beam(rules_, allowance_, width_);
    std::optional<Timetable> found = beam.run(board_.goal());
    if (found) {
        board_.offer(*found);
    }
    if (beam.wasExhaustive()) {
        board_.ruleOut(board_.goal());
    }
    isDone_ = beam.wasExhaustive() || (!found && width_ == widest_);
    // A tighter goal guides the same beam better, so it widens only when it has stopped gaining.
    if (!found) {
        width_ = std::min(widest_, 4 * width_);
    }
    return found;
}

} // namespace millplan::rolls
