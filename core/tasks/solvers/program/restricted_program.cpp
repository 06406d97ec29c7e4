#include "tasks/solvers/program/restricted_program.h"

#include <ClpSimplex.hpp>

namespace millplan::tasks::split {
namespace {

using Entry = LinearProgram::Entry;
constexpr double unbounded = LinearProgram::infinity;
constexpr double provenGap = 5e-8; ///< well within what `Status::Optimal` promises

} // namespace

// CLP sees hours on the fastest machine for shares, and typical units for power and money.
RestrictedProgram::RestrictedProgram(const ClassProgram& program)
    : program_(program), firstBillRow_(sizeOf(program.work.tasks)),
      limitRiseColumn_(firstBillRow_ + sizeOf(program.bill.columns)), firstWorkColumn_(limitRiseColumn_ + 1) {
    const BillRows& bill = program.bill;
    lp_.setTolerances(1e-9, 1e-9);
    lp_.clp().scaling(0);
    for (const OpenTask& task : program.work.tasks) {
        lp_.addRow(task.share * task.fastestH, task.share * task.fastestH);
    }
    std::vector<Entry> limitRows;
    for (int row = 0; row < sizeOf(bill.rows); ++row) {
        lp_.addRow(-unbounded, bill.rows[row].upperKw * billRowScale(row));
        if (bill.rows[row].kind == BillRows::Kind::Limit) {
            limitRows.push_back({firstBillRow_ + row, -bill.rows[row].hours});
        }
    }
    for (int task = 0; task < firstBillRow_; ++task) {
        lp_.addColumn(0, 0, unbounded, std::array{Entry{task, 1}});
    }
    for (const BillRows::Column& column : bill.columns) {
        std::vector<Entry> entries = column.entries;
        for (Entry& entry : entries) {
            entry = {firstBillRow_ + entry.index, entry.value * bill.rows[entry.index].hours};
        }
        lp_.addColumn(0, 0, unbounded, entries);
    }
    lp_.addColumn(0, 0, 0, limitRows);
    aimAt(Goal::CostOrUndone);
}

std::int64_t RestrictedProgram::machineKey(int cell, int mode) const {
    return std::int64_t{cell} * program_.work.machines() + program_.work.modes[mode].machine;
}

std::int64_t RestrictedProgram::taskKey(int cell, int mode) const {
    return std::int64_t{cell} * firstBillRow_ + program_.work.modes[mode].task;
}

double RestrictedProgram::billRowScale(int row) const {
    return program_.bill.rows[row].hours / program_.typicalKw;
}

double RestrictedProgram::costOf(const Allotment& column) const {
    const double cost = program_.costPerH(program_.classes.cells[column.cell], program_.work.modes[column.mode]);
    return withCosts() ? cost / program_.typicalCostPerH : 0;
}

void RestrictedProgram::giveRow(Slot& slot, double hours) {
    if (slot.row || slot.columns.size() < 2) {
        return;
    }
    std::vector<Entry> entries;
    for (const int column : slot.columns) {
        if (firstWorkColumn_ + column < lp_.columns()) {
            entries.push_back({firstWorkColumn_ + column, 1});
        }
    }
    slot.row = lp_.addRow(-unbounded, hours, entries);
}

int RestrictedProgram::add(const Allotments& columns) {
    const OpenWork& work = program_.work;
    std::vector<double> slowestH(work.tasks.size());
    for (const Mode& mode : work.modes) {
        slowestH[mode.task] = std::max(slowestH[mode.task], work.tasks[mode.task].share / mode.sharePerH);
    }
    const int firstNew = sizeOf(columns_);
    for (const Allotment& column : columns) {
        Slot& machine = machineSlots_[machineKey(column.cell, column.mode)];
        if (std::ranges::any_of(machine.columns, [&](int other) { return columns_[other].mode == column.mode; })) {
            continue;
        }
        Slot& task = taskSlots_[taskKey(column.cell, column.mode)];
        machine.columns.push_back(sizeOf(columns_));
        task.columns.push_back(sizeOf(columns_));
        columns_.push_back(column);
        const double hours = program_.classes.cells[column.cell].hours;
        giveRow(machine, hours);
        if (slowestH[work.modes[column.mode].task] > hours) {
            giveRow(task, hours);
        }
    }

    std::vector<Entry> entries;
    for (const Allotment& column : std::span(columns_).subspan(firstNew)) {
        const Mode& mode = work.modes[column.mode];
        const Cell& cell = program_.classes.cells[column.cell];
        entries = {{mode.task, mode.sharePerH * work.tasks[mode.task].fastestH}};
        for (const int row : program_.billRowsOf(cell)) {
            if (mode.powerKw > 0) {
                entries.push_back({firstBillRow_ + row, mode.powerKw / program_.typicalKw});
            }
        }
        for (const std::optional<int> row : {machineSlots_[machineKey(column.cell, column.mode)].row,
                                             taskSlots_[taskKey(column.cell, column.mode)].row}) {
            if (row) {
                entries.push_back({*row, 1});
            }
        }
        lp_.addColumn(costOf(column), 0, cell.hours, entries);
    }
    return sizeOf(columns_) - firstNew;
}

void RestrictedProgram::startFromHours(std::span<const double> billColumnsKw) {
    std::vector<double> values(lp_.columns());
    for (int column = 0; column < sizeOf(billColumnsKw); ++column) {
        values[firstBillRow_ + column] = billColumnsKw[column] / program_.typicalKw;
    }
    std::ranges::transform(columns_, values.begin() + firstWorkColumn_, &Allotment::hours);
    lp_.startFrom(values);
    solved_ = true;
}

void RestrictedProgram::aimAt(Goal goal) {
    goal_ = goal;
    const bool keepsUndone = goal == Goal::Cost || goal == Goal::LimitRise;
    const double undoneCost = withCosts() ? program_.undoneCostPerH / program_.typicalCostPerH : 1;
    const std::vector<double> shares = keepsUndone ? undoneShares() : std::vector<double>(firstBillRow_);
    for (int task = 0; task < firstBillRow_; ++task) {
        const double undoneH = shares[task] * program_.work.tasks[task].fastestH;
        lp_.setCost(task, keepsUndone ? 0 : undoneCost);
        lp_.setColumnBounds(task, undoneH, keepsUndone ? undoneH : unbounded);
    }
    const double perKw = withCosts() ? program_.typicalKw / program_.typicalCostPerH : 0;
    for (int column = 0; column < sizeOf(program_.bill.columns); ++column) {
        lp_.setCost(firstBillRow_ + column, program_.bill.columns[column].cost * perKw);
    }
    lp_.setCost(limitRiseColumn_, goal == Goal::LimitRise ? 1 : 0);
    lp_.setColumnBounds(limitRiseColumn_, 0,
                        goal == Goal::LimitRise || goal == Goal::UndoneWithoutLimit ? unbounded : 0);
    for (int column = 0; column < sizeOf(columns_); ++column) {
        lp_.setCost(firstWorkColumn_ + column, costOf(columns_[column]));
    }
}

LinearProgram::Result RestrictedProgram::generate(const SolveControl& control,
                                                  const std::function<double(double)>& solved) {
    using Algorithm = LinearProgram::Algorithm;
    while (true) {
        const auto result = lp_.solve(solved_ ? Algorithm::Primal : Algorithm::Dual, control);
        if (result != LinearProgram::Result::Optimal) {
            return result;
        }
        solved_ = true;
        const Pricing pricing = program_.priceOut(prices(), withCosts());
        const double bound = std::max(solved ? solved(pricing.bound) : pricing.bound, withCosts() ? -unbounded : 0);
        const double value = lp_.objective() * program_.typicalCostPerH + (withCosts() ? program_.bill.constant : 0);
        if (value - bound <= provenGap * std::abs(value) || add(pricing.best) == 0) {
            return result;
        }
    }
}

Allotments RestrictedProgram::allotments() const {
    const std::span<const double> values = lp_.values();
    Allotments used;
    for (int column = 0; column < sizeOf(columns_); ++column) {
        if (const double hours = values[firstWorkColumn_ + column]; hours > instantH) {
            used.push_back({columns_[column].cell, columns_[column].mode, hours});
        }
    }
    return used;
}

std::vector<double> RestrictedProgram::undoneShares() const {
    std::vector<double> shares(firstBillRow_);
    for (int task = 0; task < firstBillRow_; ++task) {
        shares[task] = std::max(0.0, lp_.values()[task]) / program_.work.tasks[task].fastestH;
    }
    return shares;
}

double RestrictedProgram::limitRiseKw() const {
    return lp_.values()[limitRiseColumn_] * program_.typicalKw;
}

Prices RestrictedProgram::prices() const {
    const std::span<const double> duals = lp_.duals();
    const double money = program_.typicalCostPerH;
    Prices prices = program_.zeroPrices();
    for (int task = 0; task < firstBillRow_; ++task) {
        const OpenTask& open = program_.work.tasks[task];
        prices.task[task] = open.share > 0 ? duals[task] * open.fastestH * money : 0;
    }
    for (int row = 0; row < sizeOf(prices.billRow); ++row) {
        prices.billRow[row] = std::max(0.0, -duals[firstBillRow_ + row]) * billRowScale(row) * money;
    }
    return prices;
}

} // namespace millplan::tasks::split
