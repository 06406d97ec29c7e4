#include "tasks/solvers/power_charges.h"

namespace millplan::tasks::split {
namespace {

double highestIn(std::span<const double> powerKw, PeriodRange periods) {
    return std::ranges::max(powerKw.subspan(periods.first, periods.size()));
}

void lowerTo(std::vector<double>& levelsKw, PeriodRange periods, double kw) {
    for (int period = periods.first; period < periods.end; ++period) {
        levelsKw[period] = std::min(levelsKw[period], kw);
    }
}

/// The least of the month's charged excesses. Any hour may rise to it for nothing.
double leastChargedExcessKw(const BillingMonth& month, std::span<const double> powerKw, double contractedKw) {
    std::vector<double> excesses = month.excessesSoFarKw;
    excesses.resize(excesses.size() + chargedExcessHours);
    for (const PeriodRange& hour : month.hours) {
        excesses.push_back(highestIn(powerKw, hour) - contractedKw);
    }
    std::ranges::nth_element(excesses, excesses.begin() + chargedExcessHours - 1, std::greater());
    return excesses[chargedExcessHours - 1];
}

} // namespace

bool chargesOverrun(const Tariff& tariff, OverrunRule rule) {
    return tariff.contractedKw && tariff.overrunPerKw > 0 && tariff.overrunRule == rule;
}

double dearestKw(const Tariff& tariff) {
    return tariff.demandPerKw + (tariff.contractedKw ? tariff.overrunPerKw : 0);
}

std::vector<double> paidLevelsKw(const Site& site, std::span<const double> powerKw) {
    const Tariff& tariff = site.tariff();
    const double contractedKw = tariff.contractedKw.value_or(0);
    std::vector<double> levelsKw(powerKw.size(), std::numeric_limits<double>::infinity());
    for (const BillingMonth& month : site.months) {
        const double peakKw = std::max(month.peakSoFarKw, highestIn(powerKw, month.periods));
        if (tariff.demandPerKw > 0) {
            lowerTo(levelsKw, month.periods, peakKw);
        }
        if (chargesOverrun(tariff, OverrunRule::Peak)) {
            lowerTo(levelsKw, month.periods, std::max(peakKw, contractedKw));
        }
        if (chargesOverrun(tariff, OverrunRule::TenHours)) {
            const double freeKw = contractedKw + leastChargedExcessKw(month, powerKw, contractedKw);
            for (const PeriodRange& hour : month.hours) {
                lowerTo(levelsKw, hour, std::max(freeKw, highestIn(powerKw, hour)));
            }
        }
    }
    return levelsKw;
}

} // namespace millplan::tasks::split
