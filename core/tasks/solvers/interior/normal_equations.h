#pragma once

#include "solving/contract.h"

namespace millplan::tasks::split {

/// A sparse matrix by columns, each with its rows ascending.
struct SparseColumns {
    std::vector<int> starts{0};
    std::vector<int> rows;
    std::vector<double> values;

    int count() const { return sizeOf(starts) - 1; }
    void enter(int row, double value) {
        rows.push_back(row);
        values.push_back(value);
    }
    void endColumn() { starts.push_back(sizeOf(rows)); }
};

/// Solves A W A' y = r for a changing positive diagonal W, by a sparse L D L' factorisation in the order of the rows.
///
/// The first `linkingColumns` columns of A would fill the product in, so they stay unknowns of their own, eliminated
/// just before the rows from `firstLinkingRow`, in which they have no entries. Pivots that rounding has wiped out,
/// which an interior point method meets near the end and library factorisations refuse, are taken as infinite.
class NormalEquations {
public:
    NormalEquations(const SparseColumns& matrix, int rows, int linkingColumns, int firstLinkingRow);

    /// False if it was stopped.
    bool factorise(std::span<const double> weights, const SolveControl& control);
    /// In place. Kept apart, a linking column's share of the right-hand side is given as `linking` = r_j for
    /// A_j w_j r_j, and comes back as w_j (A_j' y - r_j).
    void solve(std::span<double> rows, std::span<double> linking);

private:
    int nodeOf(int row) const { return row < firstLinkingRow_ ? row : row + linkingColumns_; }
    /// Calls `visit(other, value)` for the terms of the node's row of the system, up to the diagonal.
    template <typename Visit>
    void forEachTerm(int node, std::span<const double> weights, Visit visit) const;
    void analyse();

    const SparseColumns& matrix_;
    int linkingColumns_;
    int firstLinkingRow_;
    int nodes_;
    std::vector<int> rowStarts_; ///< by node, into the next two
    std::vector<int> rowColumns_;
    std::vector<double> rowValues_;
    std::vector<int> patternStarts_; ///< by node: the columns of its row of L, each after those it depends on
    std::vector<int> pattern_;
    SparseColumns lower_;
    std::vector<double> inversePivots_;
    std::vector<double> dense_;
};

} // namespace millplan::tasks::split
