#pragma once

// The linear programme of phase 1. Its columns are the hours of each mode in each cell, and its rows say that
//
//     each task is done,
//     in each cell no machine and no task has more work than the cell has hours,
//     power keeps to the rows of the bill.
//
// It is never written out in full: see RestrictedProgram.

#include "tasks/solvers/program/bill_rows.h"

namespace millplan::tasks::split {

/// A column, with its value where it has one.
struct Allotment {
    int cell = 0;
    int mode = 0;
    double hours = 0;
};
using Allotments = std::vector<Allotment>;

/// Dual values, in money. Given these the cells fall apart, each into an assignment of tasks to machines.
struct Prices {
    std::vector<double> task;    ///< for the whole of it
    std::vector<double> billRow; ///< per kW, not negative
};

/// What some prices prove, and where they point.
struct Pricing {
    double bound = 0;
    Allotments best; ///< the work that gains most at these prices
};

struct ClassProgram {
    explicit ClassProgram(OpenWork openWork);

    OpenWork work;
    TimeClasses classes;
    BillRows bill;
    std::int64_t columnCount = 0;
    std::int64_t machineRowCount = 0;
    // Units in which coefficients are near 1.
    double typicalKw = 1;
    double typicalCostPerH = 1;
    /// The price of leaving an hour of work undone. Doing it is nearly always cheaper, but nothing relies on that.
    double undoneCostPerH = 1;

    double costPerH(const Cell& cell, const Mode& mode) const {
        return mode.costPerH + cell.pricePerKwh * mode.powerKw;
    }
    std::span<const int> billRowsOf(const Cell& cell) const {
        return cell.powerClass ? std::span(bill.rowsOfClass[*cell.powerClass]) : std::span<const int>();
    }
    /// Calls `visit(mode)` for each mode that can run in the cell, task by task.
    template <typename Visit>
    void forEachMode(const Cell& cell, Visit visit) const {
        const Availability& now = classes.availabilities[cell.availability];
        for (const int task : now.tasks) {
            for (int mode = work.tasks[task].firstMode; mode < work.tasks[task].endMode; ++mode) {
                if (now.machineFree[work.modes[mode].machine]) {
                    visit(mode);
                }
            }
        }
    }
    Allotments allColumns() const;
    Prices zeroPrices() const;

    /// What the rows of the bill add to the cell's price per kWh.
    double scarcityPerKwh(const Cell& cell, const Prices& prices) const;
    /// The Lagrangian bound, which holds for any prices. Without `withCosts` all costs count as zero, and a bound
    /// above zero proves that there is no plan.
    Pricing priceOut(const Prices& prices, bool withCosts = true) const;

    /// The site's power per period, if each cell's work is spread evenly over its pieces.
    std::vector<double> evenPowerKw(const Allotments& allotments) const;
    /// Likewise.
    double objective(const Allotments& allotments) const;
};

} // namespace millplan::tasks::split
