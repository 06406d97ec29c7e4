#pragma once

#include "plant/value.h"

#include <cstdint>
#include <span>

namespace millplan::storage {

/// The states of one step of a beam search, each a fixed number of words. Of equal states the cheapest is kept.
class BeamStates {
public:
    using Word = std::uint64_t;
    struct Origin {
        int parent = 0;
        int count = 0; ///< of the machines that run in this step
    };

    explicit BeamStates(int words) : stride_(words) {}

    /// Empties it, with room for so many states.
    void reset(int mostStates);
    /// `outlook` is the cost so far and a lower limit on what is to come.
    void add(std::span<const Word> words, double cost, double outlook, Origin origin);
    /// Keeps the best state of each cell, and then the best of the others up to `width`. Cells are numbered below
    /// `width`. Gives the best outlook among those dropped. Nothing may be added afterwards.
    double keepBest(int width, const std::vector<int>& cells);

    int size() const { return sizeOf(costs_); }
    std::span<const Word> words(int state) const {
        return std::span(words_).subspan(static_cast<std::size_t>(state) * stride_, stride_);
    }
    double cost(int state) const { return costs_[state]; }
    int cheapest() const;
    const std::vector<Origin>& origins() const { return origins_; }

private:
    std::size_t stride_;
    std::vector<Word> words_;
    std::vector<double> costs_;
    std::vector<double> outlooks_;
    std::vector<Origin> origins_;
    std::vector<int> slots_; ///< open addressing: a state's index plus one
};

} // namespace millplan::storage
