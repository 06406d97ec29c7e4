#include "tasks/solvers/interior/standard_form.h"

namespace millplan::tasks::split {
namespace {

/// What one unit of a row's dual is in money per share, or per kW.
double moneyOfTask(const ClassProgram& program, int task) {
    return program.work.tasks[task].fastestH * program.typicalCostPerH;
}

double moneyOfBillRow(const ClassProgram& program, int row) {
    return program.bill.rows[row].hours / program.typicalKw * program.typicalCostPerH;
}

class FormWriter {
public:
    FormWriter(const ClassProgram& program, const Allotments& columns, const EstimateOptions& options)
        : program_(program), work_(program.work), columns_(columns), options_(options) {}

    StandardForm write() {
        numberCellRows();
        const int count = sizeOf(columns_) + sizeOf(form_.sides) + 1;
        form_.startProduct = 1 * options_.startGap * work_.fastestH() / count;
        writeOtherRows();
        writeBillColumns();
        writeWork();
        centreCells();
        writeSlacks();
        return std::move(form_);
    }

private:
    struct Place {
        std::optional<int> taskRow;
        int machineRow = 0;
    };

    void numberCellRows() {
        places_.resize(columns_.size());
        std::vector<std::optional<int>> machineRows(work_.machines());
        for (int first = 0, end = 0; first < sizeOf(columns_); first = end) {
            const double hours = program_.classes.cells[columns_[first].cell].hours;
            for (end = first + 1; end < sizeOf(columns_) && columns_[end].cell == columns_[first].cell; ++end) {
                if (modeOf(end).task == modeOf(end - 1).task) {
                    std::optional<int>& row = places_[end - 1].taskRow;
                    row = row ? row : addRow(hours, 0);
                    places_[end].taskRow = row;
                }
            }
            std::ranges::fill(machineRows, std::nullopt);
            for (int column = first; column < end; ++column) {
                std::optional<int>& row = machineRows[modeOf(column).machine];
                row = row ? row : addRow(hours, 0);
                places_[column].machineRow = row.value_or(0);
            }
        }
        firstBillRow_ = sizeOf(form_.sides);
    }

    void writeOtherRows() {
        for (int index = 0; index < sizeOf(program_.bill.rows); ++index) {
            const BillRows::Row& row = program_.bill.rows[index];
            const double price = options_.prices.billRow[index] / moneyOfBillRow(program_, index);
            addRow(row.upperKw * row.hours / program_.typicalKw, -std::max(price, form_.startProduct / row.hours));
        }
        form_.firstLinkingRow = sizeOf(form_.sides);
        for (int index = 0; index < sizeOf(work_.tasks); ++index) {
            // A task with nothing to do gets an hour for its slack, since a row that forces zero has no interior.
            const OpenTask& task = work_.tasks[index];
            addRow(task.share > 0 ? task.share * task.fastestH : 1,
                   options_.prices.task[index] / moneyOfTask(program_, index));
        }
    }

    void writeBillColumns() {
        form_.linkingColumns = sizeOf(program_.bill.columns);
        for (int index = form_.linkingColumns - 1; index >= 0; --index) {
            const BillRows::Column& column = program_.bill.columns[index];
            for (const auto& entry : column.entries) {
                form_.matrix.enter(firstBillRow_ + entry.index, entry.value * program_.bill.rows[entry.index].hours);
            }
            const double leastReduced = form_.startProduct / std::max(1.0, column.upperKw / program_.typicalKw / 4);
            const double reduced = endColumn(column.cost * program_.typicalKw / program_.typicalCostPerH);
            form_.startValues.push_back(form_.startProduct / std::max(leastReduced, reduced));
        }
    }

    void writeWork() {
        reduced_.reserve(columns_.size());
        for (int column = 0; column < sizeOf(columns_); ++column) {
            const Mode& mode = modeOf(column);
            const Cell& cell = program_.classes.cells[columns_[column].cell];
            if (const std::optional<int> row = places_[column].taskRow) {
                form_.matrix.enter(*row, 1);
            }
            form_.matrix.enter(places_[column].machineRow, 1);
            for (const int row : program_.billRowsOf(cell)) {
                form_.matrix.enter(firstBillRow_ + row, mode.powerKw / program_.typicalKw);
            }
            form_.matrix.enter(form_.firstLinkingRow + mode.task, mode.sharePerH * work_.tasks[mode.task].fastestH);
            double cost = program_.costPerH(cell, mode) / program_.typicalCostPerH;
            if (!options_.lateness.empty()) {
                cost -= 1e-3 * options_.lateness[columns_[column].mode] * cell.middleH / work_.site->calendar.endH();
            }
            reduced_.push_back(endColumn(cost));
        }
    }

    // A row of a cell is centred at the price p at which its hours are the sum of product / (reduced cost + p) over its
    // columns and its slack. Newton's method on the reciprocal finds it from below; machines and tasks take turns.
    void centreCells() {
        std::vector<double> prices(firstBillRow_);
        std::vector<double> sums(firstBillRow_);
        std::vector<double> slopes(firstBillRow_);
        for (int turn = 0; turn < 4; ++turn) {
            const auto forEachEntry = [&](auto visit) {
                for (int column = 0; column < sizeOf(places_); ++column) {
                    const Place& place = places_[column];
                    if (turn % 2 == 0) {
                        visit(place.machineRow, reduced_[column] + (place.taskRow ? prices[*place.taskRow] : 0));
                    } else if (place.taskRow) {
                        visit(*place.taskRow, reduced_[column] + prices[place.machineRow]);
                    }
                }
            };
            forEachEntry([&](int row, double) { prices[row] = 0; });
            forEachEntry([&](int row, double reduced) {
                prices[row] = std::max(prices[row], std::max(0.0, -reduced) + form_.startProduct / form_.sides[row]);
            });
            for (int step = 0; step < 2; ++step) {
                std::ranges::fill(sums, 0);
                std::ranges::fill(slopes, 0);
                forEachEntry([&](int row, double reduced) {
                    const double inverse = 1 / (reduced + prices[row]);
                    sums[row] += inverse;
                    slopes[row] += inverse * inverse;
                });
                for (int row = 0; row < firstBillRow_; ++row) {
                    if (sums[row] > 0) {
                        const double sum = sums[row] + 1 / prices[row];
                        const double slope = slopes[row] + 1 / (prices[row] * prices[row]);
                        prices[row] += (form_.startProduct * sum / form_.sides[row] - 1) * sum / slope;
                    }
                }
            }
        }
        std::ranges::transform(prices, form_.startDuals.begin(), std::negate());
        for (int column = 0; column < sizeOf(places_); ++column) {
            const Place& place = places_[column];
            form_.startValues.push_back(form_.startProduct / (reduced_[column] + prices[place.machineRow] +
                                                              (place.taskRow ? prices[*place.taskRow] : 0)));
        }
    }

    void writeSlacks() {
        const double undoneCost = program_.undoneCostPerH / program_.typicalCostPerH;
        for (int row = 0; row < sizeOf(form_.sides); ++row) {
            form_.matrix.enter(row, 1);
            const bool isUndone = row >= form_.firstLinkingRow && work_.tasks[row - form_.firstLinkingRow].share > 0;
            const double cap = options_.capsPrices
                                   ? form_.startDuals[row] + 0.3 * std::max(0.2, std::abs(form_.startDuals[row]))
                                   : undoneCost;
            const double reduced = endColumn(isUndone ? std::min(undoneCost, cap) : 0);
            form_.startValues.push_back(form_.startProduct /
                                        std::max(reduced, form_.startProduct / std::max(1e3, form_.sides[row])));
        }
    }

    const Mode& modeOf(int column) const { return work_.modes[columns_[column].mode]; }
    int addRow(double side, double dual) {
        form_.sides.push_back(side);
        form_.startDuals.push_back(dual);
        return sizeOf(form_.sides) - 1;
    }
    /// Returns its reduced cost at the duals so far.
    double endColumn(double cost) {
        form_.costs.push_back(cost);
        for (int at = form_.matrix.starts.back(); at < sizeOf(form_.matrix.rows); ++at) {
            cost -= form_.matrix.values[at] * form_.startDuals[form_.matrix.rows[at]];
        }
        form_.matrix.endColumn();
        return cost;
    }

    const ClassProgram& program_;
    const OpenWork& work_;
    const Allotments& columns_;
    const EstimateOptions& options_;
    std::vector<Place> places_;
    std::vector<double> reduced_; ///< of the work, without the rows of its cell
    StandardForm form_;
    int firstBillRow_ = 0;
};

} // namespace

StandardForm standardForm(const ClassProgram& program, const Allotments& columns, const EstimateOptions& options) {
    return FormWriter(program, columns, options).write();
}

Prices pricesOfDuals(const ClassProgram& program, std::span<const double> duals) {
    Prices prices = program.zeroPrices();
    duals = duals.last(prices.billRow.size() + prices.task.size());
    for (int row = 0; row < sizeOf(prices.billRow); ++row) {
        prices.billRow[row] = std::max(0.0, -duals[row]) * moneyOfBillRow(program, row);
    }
    for (int task = 0; task < sizeOf(prices.task); ++task) {
        const double dual = duals[prices.billRow.size() + task];
        prices.task[task] = program.work.tasks[task].share > 0 ? dual * moneyOfTask(program, task) : 0;
    }
    return prices;
}

} // namespace millplan::tasks::split
