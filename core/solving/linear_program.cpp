#include "solving/linear_program.h"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>

namespace millplan {
namespace {

double clpBound(double bound) {
    return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX);
}

/// CLP's own limit counts processor time, and cannot hear the user.
class StopHandler : public ClpEventHandler {
public:
    explicit StopHandler(SolveControl control) : control_(std::move(control)) {}

    int event(Event which) override {
        constexpr int stop = 0;
        constexpr int carryOn = -1;
        return which == endOfIteration && control_.shouldStop() ? stop : carryOn;
    }
    ClpEventHandler* clone() const override { return new StopHandler(*this); }

private:
    SolveControl control_;
};

} // namespace

LinearProgram::LinearProgram() : clp_(std::make_unique<ClpSimplex>()) {
    clp_->setLogLevel(0);
}

LinearProgram::LinearProgram(LinearProgram&&) noexcept = default;
LinearProgram& LinearProgram::operator=(LinearProgram&&) noexcept = default;
LinearProgram::~LinearProgram() = default;

void LinearProgram::Batch::add(double low, double high, std::span<const Entry> entries) {
    lower.push_back(clpBound(low));
    upper.push_back(clpBound(high));
    for (const Entry& entry : entries) {
        indices.push_back(entry.index);
        values.push_back(entry.value);
    }
    starts.push_back(sizeOf(indices));
}

int LinearProgram::addRow(double lower, double upper, std::span<const Entry> entries) {
    if (!entries.empty()) {
        flushColumns();
    }
    newRows_.add(lower, upper, entries);
    return rows_++;
}

int LinearProgram::addColumn(double cost, double lower, double upper, std::span<const Entry> entries) {
    newColumns_.add(lower, upper, entries);
    newColumns_.cost.push_back(cost);
    return columns_++;
}

// Waiting rows name only columns that CLP has, while waiting columns may name any row: so rows go first.
void LinearProgram::flushRows() {
    if (const Batch rows = std::exchange(newRows_, {}); !rows.lower.empty()) {
        clp_->addRows(sizeOf(rows.lower), rows.lower.data(), rows.upper.data(), rows.starts.data(), rows.indices.data(),
                      rows.values.data());
    }
}

void LinearProgram::flushColumns() {
    if (newColumns_.lower.empty()) {
        return;
    }
    flushRows();
    const Batch columns = std::exchange(newColumns_, {});
    clp_->addColumns(sizeOf(columns.lower), columns.lower.data(), columns.upper.data(), columns.cost.data(),
                     columns.starts.data(), columns.indices.data(), columns.values.data());
}

ClpSimplex& LinearProgram::clp() {
    if (!newRows_.lower.empty()) {
        flushRows();
    }
    flushColumns();
    return *clp_;
}

void LinearProgram::removeColumns(const std::vector<int>& columns) {
    clp().deleteColumns(sizeOf(columns), columns.data());
    columns_ = clp_->numberColumns();
}

void LinearProgram::setCost(int column, double cost) {
    clp().setObjectiveCoefficient(column, cost);
}

void LinearProgram::setColumnBounds(int column, double lower, double upper) {
    clp().setColumnBounds(column, clpBound(lower), clpBound(upper));
}

void LinearProgram::setRowBounds(int row, double lower, double upper) {
    clp().setRowBounds(row, clpBound(lower), clpBound(upper));
}

void LinearProgram::setTolerances(double primal, double dual) {
    clp_->setPrimalTolerance(primal);
    clp_->setDualTolerance(dual);
}

// What lies clearly between its bounds is basic. At a vertex that is the basis; else CLP drops or adds a few.
void LinearProgram::startFrom(std::span<const double> values) {
    const auto statusOf = [](double value, double lower, double upper) {
        constexpr double near = 1e-5;
        if (value < lower + near) {
            return ClpSimplex::atLowerBound;
        }
        return value > upper - near ? ClpSimplex::atUpperBound : ClpSimplex::basic;
    };
    ClpSimplex& simplex = clp();
    simplex.createStatus();
    std::vector<double> activities(rows_);
    if (simplex.matrix()) {
        simplex.matrix()->times(values.data(), activities.data());
    }
    for (int row = 0; row < rows_; ++row) {
        simplex.setRowStatus(row, statusOf(activities[row], simplex.rowLower()[row], simplex.rowUpper()[row]));
        simplex.primalRowSolution()[row] = activities[row];
    }
    for (int column = 0; column < columns_; ++column) {
        const double lower = simplex.columnLower()[column];
        const double upper = simplex.columnUpper()[column];
        const ClpSimplex::Status status = statusOf(values[column], lower, upper);
        simplex.setColumnStatus(column, status);
        simplex.primalColumnSolution()[column] =
            status == ClpSimplex::basic ? values[column] : (status == ClpSimplex::atLowerBound ? lower : upper);
    }
    startsFromValues_ = true;
}

LinearProgram::Result LinearProgram::solve(Algorithm algorithm, const SolveControl& control) {
    const StopHandler handler(control);
    clp().passInEventHandler(&handler);
    // Not initialSolve(), which replaces the SIGINT handler and drops the basis.
    if (algorithm == Algorithm::Primal) {
        clp_->primal(std::exchange(startsFromValues_, false) ? 1 : 0);
    } else {
        clp_->dual();
    }
    if (clp_->isProvenOptimal()) {
        return Result::Optimal;
    }
    if (clp_->isProvenPrimalInfeasible()) {
        return Result::Infeasible;
    }
    return clp_->isProvenDualInfeasible() ? Result::Unbounded : Result::Stopped;
}

double LinearProgram::objective() const {
    return clp_->objectiveValue();
}

std::span<const double> LinearProgram::values() const {
    return {clp_->getColSolution(), static_cast<std::size_t>(clp_->numberColumns())};
}

std::span<const double> LinearProgram::reducedCosts() const {
    return {clp_->getReducedCost(), static_cast<std::size_t>(clp_->numberColumns())};
}

std::span<const double> LinearProgram::duals() const {
    return {clp_->getRowPrice(), static_cast<std::size_t>(clp_->numberRows())};
}

std::span<const double> LinearProgram::rowActivities() const {
    return {clp_->getRowActivity(), static_cast<std::size_t>(clp_->numberRows())};
}

bool LinearProgram::isBasic(int column) const {
    return column < clp_->numberColumns() && clp_->statusExists() && clp_->getColumnStatus(column) == ClpSimplex::basic;
}

} // namespace millplan
