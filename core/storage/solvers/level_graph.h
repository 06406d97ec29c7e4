#pragma once

#include "storage/choices.h"

namespace millplan::storage {

/// The bounds to plan within, and other changes that a question of "what if" makes to a product.
struct Band {
    double min = 0;
    double max = 0;
    int periods = 0;        ///< from the start; later ones are left out
    double spareOutput = 0; ///< the most of a further machine, last in priority and always free
};

/// The product's bounds, each widened by `slack` relative to its size, over the whole horizon.
Band bandOf(const Product& product, double slack);

/// A level as a whole number, so that equal levels compare equal however they were reached.
using Position = std::int64_t;

/// Positions `low` to `high`, both included.
struct Window {
    Position low = 0;
    Position high = 0;
    Position size() const { return std::max<Position>(0, high - low + 1); }
    bool holds(Position position) const { return position >= low && position <= high; }
};

/// Measures levels in a unit that divides every output: their greatest common divisor if they have up to six
/// decimals, else the precision of a double. Outflows need not fit it, since they only move the windows.
/// The initial level is position 0.
class LevelGrid {
public:
    LevelGrid(const Product& product, const Band& band);

    Position unitsOf(double output) const { return std::llround(output / unit_); }
    /// What the period's outflow takes from the position.
    Position drawn(int period) const { return drawn_[period]; }
    /// The positions within the band at a period border.
    Window window(int border) const { return windows_[border]; }

private:
    double unit_ = 1;
    std::vector<Position> drawn_;
    std::vector<Window> windows_;
};

/// One product's plans as paths through periods and levels.
class LevelGraph {
public:
    struct Arc {
        Position shift;
        double cost;
    };

    /// A period's arcs are its counts from `choices.least` upwards.
    LevelGraph(const Choices& choices, const Band& band);
    /// The graph in which any feeder that `mayBeTaken` by an earlier product may also be skipped. It holds the
    /// product's paths under every plan of the earlier ones. Nothing if it would be too large.
    static std::optional<LevelGraph> relaxed(const Choices& choices, const Band& band,
                                             const std::vector<bool>& mayBeTaken);

    int periods() const { return sizeOf(starts_) - 1; }
    std::span<const Arc> arcs(int period) const {
        return std::span(arcs_).subspan(starts_[period], starts_[period + 1] - starts_[period]);
    }
    /// Within the band and within reach of the start.
    Window window(int border) const { return windows_[border]; }
    /// Positions times arcs, over all periods: the work of visiting every level.
    double size() const;
    /// A period's cost if nothing stood in the way, on average; the scale of tolerances.
    double typicalCost() const;

private:
    LevelGraph() = default;
    void closePeriod(Window allowed);

    std::vector<Arc> arcs_;
    std::vector<int> starts_{0};
    std::vector<Window> windows_{Window{}};
};

} // namespace millplan::storage
