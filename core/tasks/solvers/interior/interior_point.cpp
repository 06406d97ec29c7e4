#include "tasks/solvers/interior/interior_point.h"

namespace millplan::tasks::split {

InteriorPoint::InteriorPoint(StandardForm form)
    : form_(std::move(form)),
      equations_(form_.matrix, sizeOf(form_.sides), form_.linkingColumns, form_.firstLinkingRow),
      values_(std::move(form_.startValues)), duals_(std::move(form_.startDuals)) {
    reduced_.reserve(values_.size());
    for (const double value : values_) {
        reduced_.push_back(form_.startProduct / value);
    }
    findResiduals();
}

double InteriorPoint::objective() const {
    return std::inner_product(values_.begin(), values_.end(), form_.costs.begin(), 0.0);
}

double InteriorPoint::gap() const {
    return std::inner_product(values_.begin(), values_.end(), reduced_.begin(), 0.0);
}

void InteriorPoint::findResiduals() {
    const SparseColumns& matrix = form_.matrix;
    rowResiduals_ = form_.sides;
    error_ = 0;
    for (std::vector<double>* numbers : {&weights_, &costResiduals_, &productChanges_}) {
        numbers->resize(values_.size());
    }
    for (int column = 0; column < matrix.count(); ++column) {
        double residual = form_.costs[column] - reduced_[column];
        for (int at = matrix.starts[column]; at < matrix.starts[column + 1]; ++at) {
            rowResiduals_[matrix.rows[at]] -= matrix.values[at] * values_[column];
            residual -= matrix.values[at] * duals_[matrix.rows[at]];
        }
        costResiduals_[column] = residual;
        weights_[column] = values_[column] / reduced_[column];
        error_ += std::abs(residual) * values_[column];
    }
    for (int row = 0; row < sizeOf(duals_); ++row) {
        error_ += std::abs(rowResiduals_[row] * duals_[row]);
    }
}

// With r = cost residual - product change / value, the values move by W (A' dy - r), and A W A' dy = residual + A W r.
void InteriorPoint::findDirection(Direction& direction) {
    const SparseColumns& matrix = form_.matrix;
    std::vector<double>& moves = direction.values;
    moves.resize(values_.size());
    direction.reduced.resize(values_.size());
    direction.duals = rowResiduals_;
    for (int column = 0; column < matrix.count(); ++column) {
        moves[column] = costResiduals_[column] - productChanges_[column] / values_[column];
        if (column >= form_.linkingColumns) {
            const double weighted = weights_[column] * moves[column];
            for (int at = matrix.starts[column]; at < matrix.starts[column + 1]; ++at) {
                direction.duals[matrix.rows[at]] += matrix.values[at] * weighted;
            }
        }
    }
    equations_.solve(direction.duals, std::span(moves).first(form_.linkingColumns));

    double primalFall = 0;
    double dualFall = 0;
    for (int column = 0; column < matrix.count(); ++column) {
        double priced = 0;
        for (int at = matrix.starts[column]; at < matrix.starts[column + 1]; ++at) {
            priced += matrix.values[at] * direction.duals[matrix.rows[at]];
        }
        if (column >= form_.linkingColumns) {
            moves[column] = weights_[column] * (priced - moves[column]);
        }
        direction.reduced[column] = costResiduals_[column] - priced;
        primalFall = std::max(primalFall, -moves[column] / values_[column]);
        dualFall = std::max(dualFall, -direction.reduced[column] / reduced_[column]);
    }
    direction.primalStep = 1 / std::max(primalFall, 0.5);
    direction.dualStep = 1 / std::max(dualFall, 0.5);
}

bool InteriorPoint::step(const SolveControl& control) {
    if (!equations_.factorise(weights_, control)) {
        return false;
    }
    const int columns = sizeOf(values_);
    for (int column = 0; column < columns; ++column) {
        productChanges_[column] = -values_[column] * reduced_[column];
    }
    findDirection(direction_);

    double primalStep = std::min(1.0, direction_.primalStep);
    double dualStep = std::min(1.0, direction_.dualStep);
    double reachedGap = 0;
    for (int column = 0; column < columns; ++column) {
        reachedGap += (values_[column] + primalStep * direction_.values[column]) *
                      (reduced_[column] + dualStep * direction_.reduced[column]);
    }
    const double presentGap = gap();
    // The gap must not close ahead of the errors, or the point sticks to the boundary.
    const double aim = std::max(std::clamp(std::pow(reachedGap / presentGap, 3), 1e-4, 0.3) * presentGap,
                                std::min(presentGap, 0.05 * error_)) /
                       columns;
    // After a short predictor its second-order term would overshoot.
    const double trust = std::min(1.0, 2 * std::min(primalStep, dualStep));
    for (int column = 0; column < columns; ++column) {
        productChanges_[column] += aim - trust * direction_.values[column] * direction_.reduced[column];
    }
    findDirection(direction_);

    // Among so many columns a few always bar a long step. Going on and holding just those back leaves small errors in
    // the equations, which the next steps mend.
    const auto bold = [](double step, double k) {
        return std::min(1.0, std::max(0.99 * step, std::min(0.9, k * step)));
    };
    primalStep = bold(direction_.primalStep, 10);
    dualStep = bold(direction_.dualStep, 10);
    const double primalKeep = primalStep < direction_.primalStep ? 0 : 0.25;
    const double dualKeep = dualStep < direction_.dualStep ? 0 : 0.25;
    if (!std::isfinite(std::reduce(direction_.duals.begin(), direction_.duals.end())) || primalStep + dualStep < 1e-6) {
        return false;
    }
    for (int column = 0; column < columns; ++column) {
        values_[column] =
            std::max(primalKeep * values_[column], values_[column] + primalStep * direction_.values[column]);
        reduced_[column] =
            std::max(dualKeep * reduced_[column], reduced_[column] + dualStep * direction_.reduced[column]);
    }
    for (int row = 0; row < sizeOf(duals_); ++row) {
        duals_[row] += dualStep * direction_.duals[row];
    }
    findResiduals();
    return true;
}

} // namespace millplan::tasks::split
