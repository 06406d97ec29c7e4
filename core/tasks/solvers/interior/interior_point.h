#pragma once

#include "tasks/solvers/interior/normal_equations.h"

namespace millplan::tasks::split {

/// Minimise costs' x subject to matrix x = sides and x >= 0. See `NormalEquations` for what links.
struct StandardForm {
    SparseColumns matrix;
    std::vector<double> costs;
    std::vector<double> sides;
    std::vector<double> startValues; ///< positive; neither they nor the duals need be a solution
    std::vector<double> startDuals;
    double startProduct = 1; ///< of each column's value and reduced cost
    int linkingColumns = 0;
    int firstLinkingRow = 0;
};

/// Mehrotra's predictor-corrector method, one step at a time.
class InteriorPoint {
public:
    explicit InteriorPoint(StandardForm form);
    Q_DISABLE_COPY_MOVE(InteriorPoint)

    /// False if it was stopped, or if rounding allows no further step.
    bool step(const SolveControl& control);

    const std::vector<double>& values() const { return values_; }
    const std::vector<double>& reducedCosts() const { return reduced_; }
    const std::vector<double>& duals() const { return duals_; }
    double objective() const;
    /// The sum of value times reduced cost: the distance to the optimum, once the equations hold.
    double gap() const;
    /// What the errors in the equations are worth in the objective.
    double error() const { return error_; }

private:
    struct Direction {
        std::vector<double> values, reduced, duals;
        double primalStep = 0; ///< the longest that keeps values positive
        double dualStep = 0;
    };

    void findResiduals();
    /// Newton's direction for changing each product of value and reduced cost by `productChanges_`.
    void findDirection(Direction& direction);

    StandardForm form_;
    NormalEquations equations_;
    std::vector<double> values_, reduced_, duals_;
    std::vector<double> weights_, rowResiduals_, costResiduals_, productChanges_;
    Direction direction_;
    double error_ = 0;
};

} // namespace millplan::tasks::split
