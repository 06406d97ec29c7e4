#pragma once

#include "solving/contract.h"

#include <limits>

class ClpSimplex;

namespace millplan {

/// A minimising LP on CLP that can grow between solves and starts each from the last basis.
/// It is silent, leaves signal handlers alone and stops by the wall clock.
class LinearProgram {
public:
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    /// A coefficient: in a column, `index` is a row; in a row, a column.
    struct Entry {
        int index;
        double value;
    };
    /// Primal suits added columns and changed costs; dual suits added rows and changed bounds.
    enum class Algorithm { Primal, Dual };
    enum class Result { Optimal, Infeasible, Unbounded, Stopped };

    LinearProgram();
    LinearProgram(LinearProgram&&) noexcept;
    LinearProgram& operator=(LinearProgram&&) noexcept;
    ~LinearProgram();

    int addRow(double lower, double upper, std::span<const Entry> entries = {});
    int addColumn(double cost, double lower, double upper, std::span<const Entry> entries = {});
    /// Later columns move down to fill the gaps.
    void removeColumns(const std::vector<int>& columns);
    void setCost(int column, double cost);
    void setColumnBounds(int column, double lower, double upper);
    void setRowBounds(int row, double lower, double upper);
    void setTolerances(double primal, double dual);

    int rows() const { return rows_; }
    int columns() const { return columns_; }

    /// Has the next primal solve start from these values of the columns, which lie on or near an optimal face.
    void startFrom(std::span<const double> values);
    Result solve(Algorithm algorithm, const SolveControl& control);

    // Of the last solve. A column's reduced cost is its cost less the sum of dual * coefficient.
    double objective() const;
    std::span<const double> values() const;
    std::span<const double> reducedCosts() const;
    std::span<const double> duals() const;
    std::span<const double> rowActivities() const;
    bool isBasic(int column) const;

    /// For tuning that this class does not offer.
    ClpSimplex& clp();

private:
    /// Rows or columns not yet handed to CLP, which is slow to take them one by one.
    struct Batch {
        std::vector<double> lower, upper, cost, values;
        std::vector<int> starts{0}, indices;
        void add(double low, double high, std::span<const Entry> entries);
    };
    void flushRows();
    void flushColumns();

    std::unique_ptr<ClpSimplex> clp_;
    Batch newRows_;
    Batch newColumns_;
    int rows_ = 0;
    int columns_ = 0;
    bool startsFromValues_ = false;
};

} // namespace millplan
