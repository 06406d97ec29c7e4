#include "tasks/solvers/interior/estimate.h"

#include "tasks/solvers/interior/standard_form.h"

namespace millplan::tasks::split {

Estimate estimate(const ClassProgram& program, const Allotments& columns, const SolveControl& control,
                  const EstimateOptions& options) {
    constexpr int mostSteps = 150;
    InteriorPoint point(standardForm(program, columns, options));
    const double leastSize = 1e-3 * program.work.fastestH();
    Estimate result;
    for (int step = 0; step < mostSteps && !result.converged && point.step(control); ++step) {
        const double size = std::max(std::abs(point.objective()), leastSize);
        result.converged = point.gap() < options.gap * size && point.error() < std::max(options.gap, 1e-7) * size;
    }

    result.prices = pricesOfDuals(program, point.duals());
    result.objective = program.bill.constant + point.objective() * program.typicalCostPerH;
    const auto undoneH = std::span(point.values()).last(program.work.tasks.size());
    for (int task = 0; task < sizeOf(undoneH); ++task) {
        if (const OpenTask& open = program.work.tasks[task];
            open.share > 0 && undoneH[task] > std::sqrt(options.gap) * open.share * open.fastestH) {
            result.isComplete = false;
        }
    }
    const int firstWork = sizeOf(program.bill.columns);
    for (int column = firstWork - 1; column >= 0; --column) {
        result.billColumnsKw.push_back(point.values()[column] * program.typicalKw);
    }
    result.lossesPerH.reserve(columns.size());
    for (int column = 0; column < sizeOf(columns); ++column) {
        result.lossesPerH.push_back(point.reducedCosts()[firstWork + column]);
        const double hours = point.values()[firstWork + column];
        if (hours >
            100 * point.reducedCosts()[firstWork + column] * program.classes.cells[columns[column].cell].hours) {
            result.used.push_back({columns[column].cell, columns[column].mode, hours});
        }
    }
    return result;
}

} // namespace millplan::tasks::split
