#pragma once

#include "campaigns/solvers/problem.h"

#include <algorithm>
#include <bit>

namespace millplan::campaigns {

/// One way to go on from a state of the beam.
struct Choice {
    double bound;      ///< on the cost of every plan that goes this way
    std::uint64_t key; ///< a 64-bit hash of the state it leads to
    int parent;
    int recipe;
    int flow; ///< 0 if no campaign starts
};

/// Collects one stage's choices: the best for each state, and of those the best `width`.
class BeamChoices {
public:
    BeamChoices(int width, double ceiling) : width_(width), ceiling_(ceiling) {}

    void clear() {
        choices_.clear();
        cutoff_ = ceiling_;
        rebuildSlots();
    }
    /// A choice at or above this would be dropped.
    double cutoff() const { return cutoff_; }
    /// The lowest bound of all choices ever dropped, or the ceiling.
    double lowestDropped() const { return std::min(lowestDropped_, ceiling_); }

    void add(const Choice& choice) {
        if (choice.bound >= cutoff_) {
            return;
        }
        int& slot = slotOf(choice.key);
        if (slot != vacant) {
            choices_[slot] = choice.bound < choices_[slot].bound ? choice : choices_[slot];
            return;
        }
        slot = sizeOf(choices_);
        choices_.push_back(choice);
        if (sizeOf(choices_) > 2 * width_) {
            keepBest();
            rebuildSlots();
        } else if (2 * choices_.size() > slots_.size()) {
            slotCount_ *= 4;
            rebuildSlots();
        }
    }

    const std::vector<Choice>& keepBest() {
        if (sizeOf(choices_) > width_) {
            std::ranges::nth_element(choices_, choices_.begin() + width_, {}, &Choice::bound);
            cutoff_ = choices_[width_].bound;
            lowestDropped_ = std::min(lowestDropped_, cutoff_);
            choices_.resize(width_);
        }
        return choices_;
    }

private:
    static constexpr int vacant = -1;

    int& slotOf(std::uint64_t key) {
        std::size_t at = key >> (64 - std::countr_zero(slotCount_));
        while (slots_[at] != vacant && choices_[slots_[at]].key != key) {
            at = (at + 1) & (slotCount_ - 1);
        }
        return slots_[at];
    }
    void rebuildSlots() {
        slots_.assign(slotCount_, vacant);
        for (int index = 0; index < sizeOf(choices_); ++index) {
            slotOf(choices_[index].key) = index;
        }
    }

    int width_;
    double ceiling_;
    double cutoff_ = endless;
    double lowestDropped_ = endless;
    std::vector<Choice> choices_;
    std::size_t slotCount_ = 64; ///< a power of two
    std::vector<int> slots_;     ///< open addressing; indices into `choices_`
};

} // namespace millplan::campaigns
