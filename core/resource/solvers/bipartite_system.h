#pragma once

#include "solving/contract.h"

namespace millplan::resource {

/// A positive definite system whose unknowns form two groups, each coupled only to the other. The larger group is
/// eliminated, and the smaller one is solved by Cholesky's method. Unknowns of the first group come first.
class BipartiteSystem {
public:
    /// Sets every coefficient to 0.
    void reset(int first, int second);
    double& diagonal(int unknown) { return diagonal_[unknown]; }
    /// Each index counts within its group.
    double& coupling(int first, int second) {
        return keepsFirst_ ? coupling_[rowStart(second) + first] : coupling_[rowStart(first) + second];
    }

    /// False if it was stopped.
    bool factorise(const SolveControl& control);
    std::vector<double> solve(std::vector<double> sides) const;

private:
    std::size_t rowStart(int row) const { return static_cast<std::size_t>(row) * kept_; }
    int keptStart() const { return keepsFirst_ ? 0 : eliminated_; }
    int eliminatedStart() const { return keepsFirst_ ? kept_ : 0; }

    bool keepsFirst_ = false;
    int kept_ = 0;
    int eliminated_ = 0;
    std::vector<double> diagonal_;
    std::vector<double> coupling_; ///< a row for each eliminated unknown
    std::vector<double> factor_;   ///< upper triangle, by rows
};

} // namespace millplan::resource
