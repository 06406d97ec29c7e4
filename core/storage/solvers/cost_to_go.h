#pragma once

#include "solving/contract.h"
#include "storage/solvers/level_graph.h"

#include <limits>

namespace millplan::storage {

constexpr double unreachable = std::numeric_limits<double>::infinity();

/// A step function of the position. It is `unreachable` before its first piece and from its last piece on.
struct Layer {
    struct Piece {
        Position from;
        double cost;
    };
    std::vector<Piece> pieces;

    double at(Position position) const;
};

/// For every period border and level, a lower limit on the cost of the rest of the horizon.
///
/// It is a backward dynamic programme over step functions. Levels are never rounded; costs are, downwards:
/// neighbouring pieces of nearly equal cost become one. So which levels have a way through stays exact, and a
/// plan that follows the table exceeds its bound by no more than the sum of the roundings.
///
/// Memory is bounded twice over. Layers beyond the budget are computed again from every sqrt(periods)-th one, and
/// a layer with too many pieces is blurred; a blurred table is still a lower limit, but may lead into a dead end.
class CostToGo {
public:
    static constexpr std::size_t usualPieces = 6'000'000; ///< 96 MB, and as much again for recomputing

    /// `coarseness` is the rounding in a period, as a share of its typical cost: 0 is exact, and with an infinite
    /// one the table only tells where there is a way through. The graph must outlive the table.
    CostToGo(const LevelGraph& graph, double coarseness, std::size_t budgetPieces = usualPieces);

    /// False if it was stopped.
    bool build(const SolveControl& control);
    /// From the initial level; `unreachable` proves that the graph has no path.
    double bound() const { return layers_.front()->at(0); }
    bool isExact() const { return !rounded_ && !blurred_; }
    bool isBlurred() const { return blurred_; }
    /// Valid until the next call; cheap for borders in rising order. Null if it was stopped.
    const Layer* layer(int border, const SolveControl& control);

private:
    Layer stepBack(int period, const Layer& next);
    void stepByPosition(int period, const Layer& next);
    void stepByPiece(int period, const Layer& next);
    void roundCosts();
    void blur();

    const LevelGraph* graph_;
    double coarseness_;
    double rounding_; ///< in cost
    std::size_t budgetPieces_;
    int stride_; ///< between the layers that are always kept
    std::vector<std::optional<Layer>> layers_;
    PeriodRange recomputed_;
    bool rounded_ = false;
    bool blurred_ = false;

    std::vector<Layer::Piece> work_, merged_;
    std::vector<double> nextCosts_, costs_;
};

/// The coarseness at which a table is quick to build: 0 where the levels are few.
double quickCoarseness(const LevelGraph& graph);

} // namespace millplan::storage
