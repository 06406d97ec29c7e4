#include "storage/solvers/cost_to_go.h"

namespace millplan::storage {
namespace {

using Pieces = std::vector<Layer::Piece>;

/// Appends a piece unless it goes on at the cost of the one before.
void extend(Pieces& pieces, Position from, double cost) {
    if (cost != (pieces.empty() ? unreachable : pieces.back().cost)) {
        pieces.push_back({from, cost});
    }
}

/// The lesser of `own`, which lies within `window`, and of taking the arc to `next`.
void lowerEnvelope(const Pieces& own, const Pieces& next, LevelGraph::Arc arc, Window window, Pieces& lower) {
    constexpr Position never = std::numeric_limits<Position>::max();
    lower.clear();
    auto ownPiece = own.begin();
    auto nextPiece = std::ranges::upper_bound(next, window.low + arc.shift, {}, &Layer::Piece::from);
    double ownCost = ownPiece != own.end() && ownPiece->from == window.low ? (ownPiece++)->cost : unreachable;
    double arcCost = nextPiece == next.begin() ? unreachable : std::prev(nextPiece)->cost + arc.cost;
    for (Position at = window.low; at <= window.high;) {
        extend(lower, at, std::min(ownCost, arcCost));
        const Position ownChange = ownPiece == own.end() ? never : ownPiece->from;
        const Position arcChange = nextPiece == next.end() ? never : nextPiece->from - arc.shift;
        at = std::min(ownChange, arcChange);
        if (at > window.high) {
            break;
        }
        if (ownChange == at) {
            ownCost = (ownPiece++)->cost;
        }
        if (arcChange == at) {
            arcCost = (nextPiece++)->cost + arc.cost;
        }
    }
    extend(lower, window.high + 1, unreachable);
}

} // namespace

double Layer::at(Position position) const {
    const auto next = std::ranges::upper_bound(pieces, position, {}, &Piece::from);
    return next == pieces.begin() ? unreachable : std::prev(next)->cost;
}

CostToGo::CostToGo(const LevelGraph& graph, double coarseness, std::size_t budgetPieces)
    : graph_(&graph), coarseness_(coarseness),
      rounding_(std::isinf(coarseness) ? coarseness : coarseness * graph.typicalCost()), budgetPieces_(budgetPieces),
      stride_(static_cast<int>(std::sqrt(graph.periods())) + 1), layers_(graph.periods() + 1) {}

bool CostToGo::build(const SolveControl& control) {
    const int periods = graph_->periods();
    const Window last = graph_->window(periods);
    layers_[periods] = last.size() > 0 ? Layer{{{last.low, 0}, {last.high + 1, unreachable}}} : Layer{};
    std::size_t keptPieces = 0;
    for (int period = periods - 1; period >= 0; --period) {
        if (control.shouldStop()) {
            return false;
        }
        std::optional<Layer>& next = layers_[period + 1];
        layers_[period] = stepBack(period, *next);
        if ((period + 1) % stride_ != 0 && period + 1 < periods) {
            keptPieces += next->pieces.size();
            if (keptPieces > budgetPieces_) {
                next.reset();
            }
        }
    }
    return true;
}

const Layer* CostToGo::layer(int border, const SolveControl& control) {
    if (!layers_[border]) {
        for (int old = recomputed_.first; old < recomputed_.end; ++old) {
            layers_[old].reset();
        }
        recomputed_ = {border, border};
        while (!layers_[recomputed_.end]) {
            ++recomputed_.end;
        }
        for (int period = recomputed_.end - 1; period >= border; --period) {
            if (control.shouldStop()) {
                return nullptr;
            }
            layers_[period] = stepBack(period, *layers_[period + 1]);
        }
    }
    return &*layers_[border];
}

Layer CostToGo::stepBack(int period, const Layer& next) {
    // A pass over an array costs about this much less for each position than a merge does for each piece.
    constexpr Position arrayAdvantage = 12;
    work_.clear();
    if (next.pieces.empty() || graph_->window(period).size() == 0) {
        return {};
    }
    if (std::max(graph_->window(period).size(), graph_->window(period + 1).size()) <=
        arrayAdvantage * sizeOf(next.pieces)) {
        stepByPosition(period, next);
    } else {
        stepByPiece(period, next);
    }
    if (coarseness_ > 0) {
        roundCosts();
    }
    blur();
    return {work_};
}

void CostToGo::stepByPosition(int period, const Layer& next) {
    const Window window = graph_->window(period);
    const Window ahead{next.pieces.front().from, next.pieces.back().from - 1};
    nextCosts_.resize(ahead.size());
    for (std::size_t index = 0; index + 1 < next.pieces.size(); ++index) {
        std::fill(nextCosts_.begin() + (next.pieces[index].from - ahead.low),
                  nextCosts_.begin() + (next.pieces[index + 1].from - ahead.low), next.pieces[index].cost);
    }
    costs_.assign(window.size(), unreachable);
    for (const LevelGraph::Arc arc : graph_->arcs(period)) {
        const Window from{std::max(window.low, ahead.low - arc.shift), std::min(window.high, ahead.high - arc.shift)};
        const Position count = from.size();
        if (count == 0) {
            continue;
        }
        double* own = costs_.data() + (from.low - window.low);
        const double* onward = nextCosts_.data() + (from.low + arc.shift - ahead.low);
        for (Position index = 0; index < count; ++index) {
            const double cost = onward[index] + arc.cost;
            own[index] = cost < own[index] ? cost : own[index];
        }
    }
    // Without a branch, which would be mispredicted at every other position.
    work_.resize(costs_.size() + 1);
    std::size_t pieces = 0;
    double before = unreachable;
    for (Position index = 0; index < window.size(); ++index) {
        work_[pieces] = {window.low + index, costs_[index]};
        pieces += costs_[index] != before ? 1 : 0;
        before = costs_[index];
    }
    work_.resize(pieces);
    extend(work_, window.high + 1, unreachable);
}

void CostToGo::stepByPiece(int period, const Layer& next) {
    const Window window = graph_->window(period);
    for (const LevelGraph::Arc arc : graph_->arcs(period)) {
        if (window.high + arc.shift >= next.pieces.front().from && window.low + arc.shift < next.pieces.back().from) {
            lowerEnvelope(work_, next.pieces, arc, window, merged_);
            std::swap(work_, merged_);
            if (work_.size() > budgetPieces_ / 4) {
                blur();
            }
        }
    }
}

void CostToGo::roundCosts() {
    // Levels that cost far more than the best one matter less, and in a wide store they are most of the pieces.
    constexpr double shareOfExcess = 0.02;
    if (work_.empty()) {
        return;
    }
    const double best = std::ranges::min_element(work_, {}, &Layer::Piece::cost)->cost;
    const double perExcess = std::isinf(coarseness_) ? 0 : shareOfExcess * coarseness_;
    std::size_t last = 0;
    double highest = work_.front().cost;
    for (std::size_t index = 1; index < work_.size(); ++index) {
        const Layer::Piece piece = work_[index];
        const double low = std::min(work_[last].cost, piece.cost);
        const double high = std::max(highest, piece.cost);
        if (high < unreachable && high - low <= rounding_ + perExcess * (low - best)) {
            work_[last].cost = low;
            highest = high;
            rounded_ = true;
        } else {
            work_[++last] = piece;
            highest = piece.cost;
        }
    }
    work_.resize(last + 1);
}

void CostToGo::blur() {
    const std::size_t mostPieces = std::max<std::size_t>(4, budgetPieces_ / (2 * static_cast<std::size_t>(stride_)));
    if (work_.size() <= mostPieces) {
        return;
    }
    blurred_ = true;
    const std::size_t together = (work_.size() + mostPieces - 1) / mostPieces;
    const std::span<const Layer::Piece> inner(work_.data(), work_.size() - 1);
    merged_.clear();
    for (std::size_t first = 0; first < inner.size(); first += together) {
        const auto group = inner.subspan(first, std::min(together, inner.size() - first));
        extend(merged_, group.front().from, std::ranges::min_element(group, {}, &Layer::Piece::cost)->cost);
    }
    extend(merged_, work_.back().from, unreachable);
    std::swap(work_, merged_);
}

double quickCoarseness(const LevelGraph& graph) {
    constexpr double quickSize = 5e8; // about half a second
    return graph.size() <= quickSize ? 0 : 0.05;
}

} // namespace millplan::storage
