#include "storage/solvers/beam_states.h"

#include <bit>

namespace millplan::storage {

void BeamStates::reset(int mostStates) {
    words_.clear();
    costs_.clear();
    outlooks_.clear();
    origins_.clear();
    slots_.assign(std::bit_ceil(static_cast<std::size_t>(mostStates) * 3 / 2 + 1), 0);
}

void BeamStates::add(std::span<const Word> words, double cost, double outlook, Origin origin) {
    Word hash = 0;
    for (const Word word : words) {
        hash = (std::rotl(hash, 23) ^ word) * 0x9E3779B97F4A7C15ULL;
    }
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = (hash >> 32) & mask;
    for (; slots_[slot] != 0; slot = (slot + 1) & mask) {
        const int state = slots_[slot] - 1;
        if (std::ranges::equal(words, this->words(state))) {
            if (cost < costs_[state]) {
                costs_[state] = cost;
                outlooks_[state] = outlook;
                origins_[state] = origin;
            }
            return;
        }
    }
    words_.insert(words_.end(), words.begin(), words.end());
    costs_.push_back(cost);
    outlooks_.push_back(outlook);
    origins_.push_back(origin);
    slots_[slot] = size();
}

double BeamStates::keepBest(int width, const std::vector<int>& cells) {
    std::vector<std::optional<int>> bestOfCell(width);
    std::vector<std::pair<double, int>> ranks;
    ranks.reserve(costs_.size());
    for (int state = 0; state < size(); ++state) {
        std::optional<int>& best = bestOfCell[cells[state]];
        if (!best || outlooks_[state] < outlooks_[*best]) {
            best = state;
        }
        ranks.emplace_back(outlooks_[state], state);
    }
    for (const std::optional<int>& best : bestOfCell) {
        if (best) {
            ranks[*best].first = -std::numeric_limits<double>::infinity();
        }
    }
    std::nth_element(ranks.begin(), ranks.begin() + width, ranks.end());
    std::vector<char> stays(costs_.size(), 0);
    for (const auto& [outlook, state] : std::span(ranks).first(width)) {
        stays[state] = 1;
    }
    int kept = 0;
    for (int state = 0; state < sizeOf(stays); ++state) {
        if (stays[state] == 0) {
            continue;
        }
        if (kept != state) {
            std::ranges::copy(words(state), words_.begin() + static_cast<std::ptrdiff_t>(kept * stride_));
            costs_[kept] = costs_[state];
            origins_[kept] = origins_[state];
        }
        ++kept;
    }
    costs_.resize(kept);
    origins_.resize(kept);
    return ranks[width].first;
}

int BeamStates::cheapest() const {
    return static_cast<int>(std::ranges::min_element(costs_) - costs_.begin());
}

} // namespace millplan::storage
