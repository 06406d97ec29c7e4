#include "resource/solvers/bipartite_system.h"

namespace millplan::resource {
namespace {

void subtractMultiple(double* target, const double* row, double multiple, int first, int end) {
    for (int index = first; index < end; ++index) {
        target[index] -= multiple * row[index];
    }
}

} // namespace

void BipartiteSystem::reset(int first, int second) {
    keepsFirst_ = first <= second;
    kept_ = std::min(first, second);
    eliminated_ = std::max(first, second);
    diagonal_.assign(first + second, 0.0);
    coupling_.assign(rowStart(eliminated_), 0.0);
}

bool BipartiteSystem::factorise(const SolveControl& control) {
    // Near the optimum the system is singular but for the barrier, and a pivot may be lost to rounding.
    constexpr double leastPivot = 1e-14;
    factor_.assign(rowStart(kept_), 0.0);
    for (int row = 0; row < eliminated_; ++row) {
        const double* own = &coupling_[rowStart(row)];
        int end = kept_;
        while (end > 0 && own[end - 1] == 0) {
            --end;
        }
        for (int index = 0; index < end; ++index) {
            if (own[index] != 0) {
                subtractMultiple(&factor_[rowStart(index)], own, own[index] / diagonal_[eliminatedStart() + row], index,
                                 end);
            }
        }
        if (control.shouldStop()) {
            return false;
        }
    }
    for (int row = 0; row < kept_; ++row) {
        double* own = &factor_[rowStart(row)];
        const double original = diagonal_[keptStart() + row];
        const double pivot = std::sqrt(std::max(own[row] + original, leastPivot * original));
        for (int index = row + 1; index < kept_; ++index) {
            own[index] /= pivot;
        }
        own[row] = pivot;
        for (int later = row + 1; later < kept_; ++later) {
            if (own[later] != 0) {
                subtractMultiple(&factor_[rowStart(later)], own, own[later], later, kept_);
            }
        }
        if (control.shouldStop()) {
            return false;
        }
    }
    return true;
}

std::vector<double> BipartiteSystem::solve(std::vector<double> sides) const {
    double* kept = sides.data() + keptStart();
    double* eliminated = sides.data() + eliminatedStart();
    for (int row = 0; row < eliminated_; ++row) {
        subtractMultiple(kept, &coupling_[rowStart(row)], eliminated[row] / diagonal_[eliminatedStart() + row], 0,
                         kept_);
    }
    for (int row = 0; row < kept_; ++row) {
        kept[row] /= factor_[rowStart(row) + row];
        subtractMultiple(kept, &factor_[rowStart(row)], kept[row], row + 1, kept_);
    }
    for (int row = kept_ - 1; row >= 0; --row) {
        const double* own = &factor_[rowStart(row)];
        kept[row] = (kept[row] - std::inner_product(own + row + 1, own + kept_, kept + row + 1, 0.0)) / own[row];
    }
    for (int row = 0; row < eliminated_; ++row) {
        const double coupled = std::inner_product(kept, kept + kept_, &coupling_[rowStart(row)], 0.0);
        eliminated[row] = (eliminated[row] - coupled) / diagonal_[eliminatedStart() + row];
    }
    return sides;
}

} // namespace millplan::resource
