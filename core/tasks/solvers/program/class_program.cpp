#include "tasks/solvers/program/class_program.h"

#include "tasks/solvers/power_charges.h"
#include "tasks/solvers/program/assignment.h"

namespace millplan::tasks::split {

ClassProgram::ClassProgram(OpenWork openWork)
    : work(std::move(openWork)), classes(work), bill(work, classes.powerClasses, classes.hoursInClass) {
    std::vector<int> modesOf(classes.availabilities.size());
    for (const Cell& cell : classes.cells) {
        if (modesOf[cell.availability] == 0) {
            forEachMode(cell, [&](int) { ++modesOf[cell.availability]; });
        }
        columnCount += modesOf[cell.availability];
        machineRowCount += std::ranges::count(classes.availabilities[cell.availability].machineFree, 1);
    }

    double meanPrice = 0;
    double dearestPrice = 0;
    for (const double price : work.pricePerKwh) {
        meanPrice += std::abs(price) / sizeOf(work.pricePerKwh);
        dearestPrice = std::max(dearestPrice, std::abs(price));
    }
    meanPrice += dearestKw(work.site->tariff()) / work.site->calendar.endH();
    dearestPrice += dearestKw(work.site->tariff()) / work.periodH();
    double meanKw = 0;
    double meanCost = 0;
    double dearestCost = 0;
    for (const Mode& mode : work.modes) {
        meanKw += mode.powerKw / sizeOf(work.modes);
        meanCost += (std::abs(mode.costPerH) + meanPrice * mode.powerKw) / sizeOf(work.modes);
        dearestCost = std::max(dearestCost, std::abs(mode.costPerH) + dearestPrice * mode.powerKw);
    }
    typicalKw = meanKw > 0 ? meanKw : 1;
    typicalCostPerH = meanCost > 0 ? meanCost : 1;
    undoneCostPerH = std::max(4 * dearestCost, 100 * typicalCostPerH);
}

Allotments ClassProgram::allColumns() const {
    Allotments columns;
    columns.reserve(columnCount);
    for (int cell = 0; cell < sizeOf(classes.cells); ++cell) {
        forEachMode(classes.cells[cell], [&](int mode) { columns.push_back({cell, mode}); });
    }
    return columns;
}

Prices ClassProgram::zeroPrices() const {
    return {std::vector<double>(work.tasks.size()), std::vector<double>(bill.rows.size())};
}

double ClassProgram::scarcityPerKwh(const Cell& cell, const Prices& prices) const {
    double price = 0;
    for (const int row : billRowsOf(cell)) {
        price += prices.billRow[row] / bill.rows[row].hours;
    }
    return price;
}

Pricing ClassProgram::priceOut(const Prices& prices, bool withCosts) const {
    const double weight = withCosts ? 1 : 0;
    Pricing pricing{weight * bill.constant, {}};
    for (int task = 0; task < sizeOf(work.tasks); ++task) {
        pricing.bound += prices.task[task] * work.tasks[task].share;
    }
    for (int row = 0; row < sizeOf(bill.rows); ++row) {
        pricing.bound -= prices.billRow[row] * bill.rows[row].upperKw;
    }
    for (const BillRows::Column& column : bill.columns) {
        double reduced = weight * column.cost;
        for (const auto& entry : column.entries) {
            reduced += prices.billRow[entry.index] * entry.value;
        }
        pricing.bound += std::min(0.0, reduced) * column.upperKw;
    }

    std::vector<double> worthPerH;
    worthPerH.reserve(work.modes.size());
    for (const Mode& mode : work.modes) {
        worthPerH.push_back(prices.task[mode.task] * mode.sharePerH - weight * mode.costPerH);
    }
    Assignment assignment(work.machines(), sizeOf(work.tasks));
    for (int index = 0; index < sizeOf(classes.cells); ++index) {
        const Cell& cell = classes.cells[index];
        const double perKwh = weight * cell.pricePerKwh + scarcityPerKwh(cell, prices);
        forEachMode(cell, [&](int mode) {
            const Mode& run = work.modes[mode];
            assignment.offer({run.machine, run.task, mode, worthPerH[mode] - perKwh * run.powerKw});
        });
        for (const Assignment::Offer& taken : assignment.takeBest()) {
            pricing.bound -= taken.gain * cell.hours;
            pricing.best.push_back({index, taken.mode, cell.hours});
        }
    }
    return pricing;
}

std::vector<double> ClassProgram::evenPowerKw(const Allotments& allotments) const {
    std::vector<double> cellKw(classes.cells.size());
    for (const Allotment& allotment : allotments) {
        cellKw[allotment.cell] +=
            work.modes[allotment.mode].powerKw * allotment.hours / classes.cells[allotment.cell].hours;
    }
    std::vector<double> powerKw = work.loadKw;
    for (const Piece& piece : classes.pieces) {
        powerKw[piece.period] += cellKw[piece.cell] * piece.time.lengthH() / work.periodH();
    }
    return powerKw;
}

double ClassProgram::objective(const Allotments& allotments) const {
    double total = work.pinsCost + work.site->bill(evenPowerKw(allotments)).total;
    for (const Allotment& allotment : allotments) {
        total += work.modes[allotment.mode].costPerH * allotment.hours;
    }
    return total;
}

} // namespace millplan::tasks::split
