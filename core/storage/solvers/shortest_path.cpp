#include "storage/solvers/shortest_path.h"

namespace millplan::storage {
namespace {

/// Walks forward by the table. Of equally good steps it takes the one that switches the fewest machines.
PathResult followTable(const Choices& choices, const LevelGraph& graph, CostToGo& table, const SolveControl& control) {
    Counts counts;
    Position position = 0;
    double cost = 0;
    for (int period = 0; period < graph.periods(); ++period) {
        const Layer* ahead = table.layer(period + 1, control);
        if (ahead == nullptr) {
            return {};
        }
        const std::span<const LevelGraph::Arc> arcs = graph.arcs(period);
        const int keep = (counts.empty() ? 0 : counts.back()) - choices.least(period);
        std::pair best{unreachable, 0};
        int chosen = 0;
        for (int arc = 0; arc < sizeOf(arcs); ++arc) {
            const std::pair rank{arcs[arc].cost + ahead->at(position + arcs[arc].shift), std::abs(arc - keep)};
            if (rank < best) {
                best = rank;
                chosen = arc;
            }
        }
        if (best.first == unreachable) {
            return {};
        }
        counts.push_back(choices.least(period) + chosen);
        position += arcs[chosen].shift;
        cost += arcs[chosen].cost;
    }
    return {.counts = std::move(counts), .cost = cost};
}

} // namespace

PathResult shortestPath(const Choices& choices, const Band& band, const SolveControl& control,
                        const PathOptions& options) {
    constexpr double refinement = 8;
    constexpr double finestCoarseness = 1e-7;
    constexpr double passGrowth = 2; // a pass takes at least this many times as long as the one before
    const LevelGraph graph(choices, band);
    PathResult best;
    for (double coarseness = quickCoarseness(graph);;) {
        const double began = control.secondsUsed();
        CostToGo table(graph, coarseness, options.budgetPieces);
        if (!table.build(control)) {
            return best;
        }
        best.bound = std::max(best.bound, table.bound());
        if (best.bound == unreachable) {
            return best;
        }
        if (PathResult found = followTable(choices, graph, table, control); found.cost < best.cost) {
            best.counts = std::move(found.counts);
            best.cost = found.cost;
        }
        const bool closed = best.counts && best.cost - best.bound <= options.gap * best.cost;
        if (closed || table.isExact() || table.isBlurred() ||
            passGrowth * (control.secondsUsed() - began) > control.secondsLeft()) {
            return best;
        }
        if (options.improved) {
            options.improved(best);
        }
        coarseness = coarseness > finestCoarseness ? coarseness / refinement : 0;
    }
}

} // namespace millplan::storage
