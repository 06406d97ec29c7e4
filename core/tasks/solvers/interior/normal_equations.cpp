#include "tasks/solvers/interior/normal_equations.h"

namespace millplan::tasks::split {

NormalEquations::NormalEquations(const SparseColumns& matrix, int rows, int linkingColumns, int firstLinkingRow)
    : matrix_(matrix), linkingColumns_(linkingColumns), firstLinkingRow_(firstLinkingRow),
      nodes_(rows + linkingColumns), rowStarts_(nodes_ + 1), inversePivots_(nodes_), dense_(nodes_) {
    for (int at = matrix.starts[linkingColumns]; at < sizeOf(matrix.rows); ++at) {
        ++rowStarts_[nodeOf(matrix.rows[at]) + 1];
    }
    std::partial_sum(rowStarts_.begin(), rowStarts_.end(), rowStarts_.begin());
    rowColumns_.resize(rowStarts_.back());
    rowValues_.resize(rowStarts_.back());
    std::vector<int> next = rowStarts_;
    for (int column = linkingColumns; column < matrix.count(); ++column) {
        for (int at = matrix.starts[column]; at < matrix.starts[column + 1]; ++at) {
            const int place = next[nodeOf(matrix.rows[at])]++;
            rowColumns_[place] = column;
            rowValues_[place] = matrix.values[at];
        }
    }
    analyse();
}

template <typename Visit>
void NormalEquations::forEachTerm(int node, std::span<const double> weights, Visit visit) const {
    if (const int column = node - firstLinkingRow_; column >= 0 && column < linkingColumns_) {
        for (int at = matrix_.starts[column]; at < matrix_.starts[column + 1]; ++at) {
            visit(matrix_.rows[at], matrix_.values[at]);
        }
        visit(node, -1 / weights[column]);
    }
    for (int place = rowStarts_[node]; place < rowStarts_[node + 1]; ++place) {
        const int column = rowColumns_[place];
        const double scale = weights[column] * rowValues_[place];
        for (int at = matrix_.starts[column];; ++at) {
            const int other = nodeOf(matrix_.rows[at]);
            visit(other, scale * matrix_.values[at]);
            if (other == node) {
                break;
            }
        }
    }
}

// A row of L holds the nodes on the paths of the elimination tree from the row's own terms up to the diagonal.
void NormalEquations::analyse() {
    const std::vector<double> ones(matrix_.count(), 1);
    std::vector<int> parent(nodes_, nodes_);
    std::vector<int> seenBy(nodes_, nodes_);
    lower_.starts.assign(nodes_ + 1, 0);
    patternStarts_.assign(nodes_ + 1, 0);
    for (int node = 0; node < nodes_; ++node) {
        seenBy[node] = node;
        forEachTerm(node, ones, [&](int other, double) {
            const auto pathStart = static_cast<std::ptrdiff_t>(pattern_.size());
            for (; seenBy[other] != node; other = parent[other]) {
                parent[other] = std::min(parent[other], node);
                seenBy[other] = node;
                pattern_.push_back(other);
                ++lower_.starts[other + 1];
            }
            std::reverse(pattern_.begin() + pathStart, pattern_.end());
        });
        std::reverse(pattern_.begin() + patternStarts_[node], pattern_.end());
        patternStarts_[node + 1] = sizeOf(pattern_);
    }
    std::partial_sum(lower_.starts.begin(), lower_.starts.end(), lower_.starts.begin());
    lower_.rows.resize(pattern_.size());
    lower_.values.resize(pattern_.size());
}

bool NormalEquations::factorise(std::span<const double> weights, const SolveControl& control) {
    std::ranges::fill(dense_, 0);
    std::vector<int> ends = lower_.starts;
    double* const dense = dense_.data();
    int* const rows = lower_.rows.data();
    double* const values = lower_.values.data();
    for (int node = 0; node < nodes_; ++node) {
        if (node >= firstLinkingRow_ && control.shouldStop()) {
            return false;
        }
        forEachTerm(node, weights, [dense](int other, double value) { dense[other] += value; });
        const double diagonal = std::exchange(dense[node], 0);
        double pivot = diagonal;
        for (int place = patternStarts_[node]; place < patternStarts_[node + 1]; ++place) {
            const int other = pattern_[place];
            const double value = std::exchange(dense[other], 0);
            const int end = ends[other]++;
            for (int at = lower_.starts[other]; at < end; ++at) {
                dense[rows[at]] -= values[at] * value;
            }
            rows[end] = node;
            values[end] = value * inversePivots_[other];
            pivot -= values[end] * value;
        }
        inversePivots_[node] = pivot / diagonal > 1e-15 ? 1 / pivot : 0;
    }
    return true;
}

void NormalEquations::solve(std::span<double> rows, std::span<double> linking) {
    const auto firstLinking = dense_.begin() + firstLinkingRow_;
    std::ranges::copy(rows.first(firstLinkingRow_), dense_.begin());
    std::ranges::copy(linking, firstLinking);
    std::ranges::copy(rows.subspan(firstLinkingRow_), firstLinking + linkingColumns_);
    for (int node = 0; node < nodes_; ++node) {
        const double value = dense_[node];
        for (int at = lower_.starts[node]; at < lower_.starts[node + 1]; ++at) {
            dense_[lower_.rows[at]] -= lower_.values[at] * value;
        }
    }
    for (int node = nodes_ - 1; node >= 0; --node) {
        double value = dense_[node] * inversePivots_[node];
        for (int at = lower_.starts[node]; at < lower_.starts[node + 1]; ++at) {
            value -= lower_.values[at] * dense_[lower_.rows[at]];
        }
        dense_[node] = value;
    }
    std::copy(dense_.begin(), firstLinking, rows.begin());
    std::copy(firstLinking, firstLinking + linkingColumns_, linking.begin());
    std::copy(firstLinking + linkingColumns_, dense_.end(), rows.begin() + firstLinkingRow_);
}

} // namespace millplan::tasks::split
