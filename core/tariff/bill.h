#pragma once

#include "tariff/tariff.h"

#include <span>

namespace millplan {

/// Periods `first` to `end - 1`.
struct PeriodRange {
    int first = 0;
    int end = 0;
    int size() const { return end - first; }
};

/// The part of one local calendar month that lies in the horizon, with what was drawn in it before.
struct BillingMonth {
    QDate firstDay;
    PeriodRange periods;
    std::vector<PeriodRange> hours; ///< by the local clock
    double share = 0;               ///< of the whole month's hours
    double peakSoFarKw = 0;
    std::vector<double> excessesSoFarKw;
};

/// "So far" goes to the first month.
std::vector<BillingMonth> billingMonths(const Calendar& calendar, double peakSoFarKw,
                                        const std::vector<double>& excessesSoFarKw);

/// How many of a month's hourly excesses `OverrunRule::TenHours` charges for.
constexpr int chargedExcessHours = 10;

struct Bill {
    double energy = 0;
    double demand = 0;
    double overrun = 0;
    double fixed = 0;
    double total = 0;
    double peakKw = 0;
    double energyKwh = 0;
};

/// The bill for the site's mean power in each period. The formulas are in docs/tariffs.md.
Bill computeBill(const Tariff& tariff, const std::vector<BillingMonth>& months, double periodH,
                 std::span<const double> powerKw);

} // namespace millplan
