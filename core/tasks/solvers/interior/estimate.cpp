#include "tasks/solvers/interior/estimate.h"

#include "tasks/solvers/interior/interior_point.h"

namespace millplan::tasks::split {
namespace {

constexpr int mostSteps = 150;

/// Writes the programme in standard form, in the typical units.
/// Rows: cell by cell those of tasks and then of machines, the bill's, the tasks' own.
/// Columns: the bill's (last first, so that those of single hours are eliminated before the month's), work, slacks.
class FormWriter {
public:
    FormWriter(const ClassProgram& program, const Allotments& columns, const std::vector<double>& lateness)
        : program_(program), work_(program.work), columns_(columns), lateness_(lateness) {
        numberCellRows();
        firstBillRow_ = sizeOf(form_.sides);
        for (const BillRows::Row& row : program.bill.rows) {
            form_.sides.push_back(row.upperKw * row.hours / program.typicalKw);
        }
        form_.firstLinkingRow = sizeOf(form_.sides);
        form_.linkingColumns = sizeOf(program.bill.columns);
        for (const OpenTask& task : work_.tasks) {
            // A task with nothing to do gets an hour for its slack, since a row that forces zero has no interior.
            form_.sides.push_back(task.share > 0 ? task.share * task.fastestH : 1);
        }
        writeBillColumns();
        writeWork();
        writeSlacks();
    }

    double typicalProduct() const { return typicalProduct_; }
    StandardForm take() { return std::move(form_); }

    Prices pricesOf(const std::vector<double>& duals) const {
        Prices prices = program_.zeroPrices();
        const double money = program_.typicalCostPerH;
        for (int task = 0; task < sizeOf(work_.tasks); ++task) {
            const double dual = duals[duals.size() - work_.tasks.size() + task];
            prices.task[task] = work_.tasks[task].share > 0 ? dual * work_.tasks[task].fastestH * money : 0;
        }
        for (int row = 0; row < sizeOf(prices.billRow); ++row) {
            prices.billRow[row] =
                std::max(0.0, -duals[firstBillRow_ + row]) * program_.bill.rows[row].hours / program_.typicalKw * money;
        }
        return prices;
    }

private:
    struct Place {
        std::optional<int> taskRow;
        int machineRow = 0;
        double evenH = 0; ///< were the cell shared evenly
    };

    void numberCellRows() {
        places_.resize(columns_.size());
        std::vector<int> ofTask(work_.tasks.size());
        std::vector<int> ofMachine(work_.machines());
        std::vector<int> machineRows(work_.machines());
        for (int first = 0, end = 0; first < sizeOf(columns_); first = end) {
            const double hours = program_.classes.cells[columns_[first].cell].hours;
            for (; end < sizeOf(columns_) && columns_[end].cell == columns_[first].cell; ++end) {
                if (++ofTask[modeOf(end).task] == 2) {
                    form_.sides.push_back(hours);
                    places_[end - 1].taskRow = sizeOf(form_.sides) - 1;
                }
                places_[end].taskRow = ofTask[modeOf(end).task] > 1 ? places_[end - 1].taskRow : std::nullopt;
                ++ofMachine[modeOf(end).machine];
            }
            for (int machine = 0; machine < work_.machines(); ++machine) {
                if (ofMachine[machine] > 0) {
                    machineRows[machine] = sizeOf(form_.sides);
                    form_.sides.push_back(hours);
                }
            }
            for (int column = first; column < end; ++column) {
                const Mode& mode = modeOf(column);
                places_[column].machineRow = machineRows[mode.machine];
                places_[column].evenH = hours / (1 + std::max(ofTask[mode.task], ofMachine[mode.machine]));
            }
            std::ranges::fill(ofTask, 0);
            std::ranges::fill(ofMachine, 0);
        }
    }

    void writeBillColumns() {
        for (int index = form_.linkingColumns - 1; index >= 0; --index) {
            const BillRows::Column& column = program_.bill.columns[index];
            for (const auto& entry : column.entries) {
                form_.matrix.enter(firstBillRow_ + entry.index, entry.value * program_.bill.rows[entry.index].hours);
            }
            endColumn(column.cost * program_.typicalKw / program_.typicalCostPerH,
                      std::max(1.0, column.upperKw / program_.typicalKw / 4));
        }
    }

    void writeWork() {
        std::vector<double> evenShare(work_.tasks.size());
        for (int column = 0; column < sizeOf(columns_); ++column) {
            evenShare[modeOf(column).task] += places_[column].evenH * modeOf(column).sharePerH;
        }
        double startH = 0;
        for (int column = 0; column < sizeOf(columns_); ++column) {
            const Mode& mode = modeOf(column);
            const Cell& cell = program_.classes.cells[columns_[column].cell];
            const Place& place = places_[column];
            if (place.taskRow) {
                form_.matrix.enter(*place.taskRow, 1);
            }
            form_.matrix.enter(place.machineRow, 1);
            for (const int row : program_.billRowsOf(cell)) {
                form_.matrix.enter(firstBillRow_ + row, mode.powerKw / program_.typicalKw);
            }
            form_.matrix.enter(form_.firstLinkingRow + mode.task, mode.sharePerH * work_.tasks[mode.task].fastestH);
            double cost = program_.costPerH(cell, mode) / program_.typicalCostPerH;
            if (!lateness_.empty()) {
                cost -= 1e-3 * lateness_[columns_[column].mode] * cell.middleH / work_.site->calendar.endH();
            }
            endColumn(cost, place.evenH * work_.tasks[mode.task].share / evenShare[mode.task]);
            startH += form_.start.back();
        }
        typicalProduct_ = 1 * startH / sizeOf(columns_);
    }

    void writeSlacks() {
        std::vector<double> left = form_.sides;
        for (int column = 0; column < form_.matrix.count(); ++column) {
            for (int at = form_.matrix.starts[column]; at < form_.matrix.starts[column + 1]; ++at) {
                left[form_.matrix.rows[at]] -= form_.matrix.values[at] * form_.start[column];
            }
        }
        const double undoneCost = program_.undoneCostPerH / program_.typicalCostPerH;
        for (int row = 0; row < sizeOf(form_.sides); ++row) {
            form_.matrix.enter(row, 1);
            if (row < form_.firstLinkingRow) {
                const double sizeH =
                    row < firstBillRow_ ? form_.sides[row] : program_.bill.rows[row - firstBillRow_].hours;
                endColumn(0, std::max(left[row], sizeH / 4));
            } else if (work_.tasks[row - form_.firstLinkingRow].share > 0) {
                endColumn(undoneCost, typicalProduct_ / undoneCost);
            } else {
                endColumn(0, 1);
            }
        }
    }

    const Mode& modeOf(int column) const { return work_.modes[columns_[column].mode]; }
    void endColumn(double cost, double start) {
        form_.matrix.endColumn();
        form_.costs.push_back(cost);
        form_.start.push_back(start);
    }

    const ClassProgram& program_;
    const OpenWork& work_;
    const Allotments& columns_;
    const std::vector<double>& lateness_;
    std::vector<Place> places_;
    StandardForm form_;
    int firstBillRow_ = 0;
    double typicalProduct_ = 1;
};

/// Drops the columns whose reduced cost is far beyond what the prices can still be wrong by, if they are many.
void dropHopeless(const ClassProgram& program, InteriorPoint& point, Allotments& columns, double workH) {
    const int firstWork = sizeOf(program.bill.columns);
    const double hopeless = 5 * point.gap() / workH;
    std::vector<char> kept(point.values().size(), 1);
    Allotments rest;
    for (int column = 0; column < sizeOf(columns); ++column) {
        if (point.reducedCosts()[firstWork + column] > hopeless &&
            point.values()[firstWork + column] < 0.02 * program.classes.cells[columns[column].cell].hours) {
            kept[firstWork + column] = 0;
        } else {
            rest.push_back(columns[column]);
        }
    }
    if (sizeOf(columns) - sizeOf(rest) > sizeOf(kept) / 4) {
        point.keepOnly(kept);
        columns = std::move(rest);
    }
}

} // namespace

Estimate estimate(const ClassProgram& program, Allotments columns, const SolveControl& control,
                  const EstimateOptions& options) {
    FormWriter writer(program, columns, options.lateness);
    InteriorPoint point(writer.take(), writer.typicalProduct());
    double workH = 0;
    for (const OpenTask& task : program.work.tasks) {
        workH += task.share * task.fastestH;
    }

    Estimate result;
    for (int step = 0; step < mostSteps && !result.converged && point.step(control); ++step) {
        const double size = std::max(std::abs(point.objective()), 1e-3 * workH);
        result.converged = point.gap() < options.gap * size && point.dualError() < 1e-6;
        if (point.dualError() < 1e-2 && point.gap() > 1e-6 * size) {
            dropHopeless(program, point, columns, workH);
        }
    }

    result.prices = writer.pricesOf(point.duals());
    result.objective = program.bill.constant + point.objective() * program.typicalCostPerH;
    const int firstWork = sizeOf(program.bill.columns);
    for (int column = firstWork - 1; column >= 0; --column) {
        result.billColumnsKw.push_back(point.values()[column] * program.typicalKw);
    }
    for (int column = 0; column < sizeOf(columns); ++column) {
        const double hours = point.values()[firstWork + column];
        if (hours > 1 * point.reducedCosts()[firstWork + column] * program.classes.cells[columns[column].cell].hours) {
            result.used.push_back({columns[column].cell, columns[column].mode, hours});
        }
    }
    return result;
}

} // namespace millplan::tasks::split
