#include "tariff/bill.h"

#include <numeric>

namespace millplan {
namespace {

double peakIn(std::span<const double> powerKw, PeriodRange periods) {
    return *std::max_element(powerKw.begin() + periods.first, powerKw.begin() + periods.end);
}

double sumOfLargest(std::vector<double> excesses) {
    const auto end = excesses.begin() + std::min(chargedExcessHours, sizeOf(excesses));
    std::partial_sort(excesses.begin(), end, excesses.end(), std::greater());
    return std::accumulate(excesses.begin(), end, 0.0);
}

/// How much the sum of the month's ten largest hourly excesses grows, in kW.
double tenHoursExcessKw(const BillingMonth& month, double contractedKw, std::span<const double> powerKw) {
    std::vector<double> excesses = month.excessesSoFarKw;
    for (const PeriodRange& hour : month.hours) {
        if (const double excess = peakIn(powerKw, hour) - contractedKw; excess > 0) {
            excesses.push_back(excess);
        }
    }
    return sumOfLargest(std::move(excesses)) - sumOfLargest(month.excessesSoFarKw);
}

} // namespace

std::vector<BillingMonth> billingMonths(const Calendar& calendar, double peakSoFarKw,
                                        const std::vector<double>& excessesSoFarKw) {
    std::vector<BillingMonth> months;
    qint64 hourStartS = 0;
    for (int period = 0; period < calendar.periods(); ++period) {
        const LocalTime local = calendar.localAt(calendar.startOf(period));
        const QDate firstDay = local.date.addDays(1 - local.date.day());
        if (months.empty() || months.back().firstDay < firstDay) {
            months.emplace_back();
            months.back().firstDay = firstDay;
            months.back().periods.first = period;
        }
        BillingMonth& month = months.back();
        const qint64 ownHourStartS = calendar.utcSecondsAt(calendar.startOf(period)) - local.second % 3600;
        if (std::exchange(hourStartS, ownHourStartS) != ownHourStartS || month.hours.empty()) {
            month.hours.push_back({period, period});
        }
        month.hours.back().end = month.periods.end = period + 1;
    }
    for (BillingMonth& month : months) {
        const double monthH = calendar.startOfDay(month.firstDay.addMonths(1)) - calendar.startOfDay(month.firstDay);
        month.share = month.periods.size() * calendar.periodH() / monthH;
    }
    months.front().peakSoFarKw = peakSoFarKw;
    months.front().excessesSoFarKw = excessesSoFarKw;
    return months;
}

Bill computeBill(const Tariff& tariff, const std::vector<BillingMonth>& months, double periodH,
                 std::span<const double> powerKw) {
    Bill bill;
    bill.energy = std::inner_product(powerKw.begin(), powerKw.end(), tariff.pricePerKwh.begin(), 0.0) * periodH;
    bill.energyKwh = std::accumulate(powerKw.begin(), powerKw.end(), 0.0) * periodH;
    for (const BillingMonth& month : months) {
        const double peakKw = peakIn(powerKw, month.periods);
        bill.peakKw = std::max(bill.peakKw, peakKw);
        bill.demand += tariff.demandPerKw * std::max(0.0, peakKw - month.peakSoFarKw);
        bill.fixed += (tariff.fixedPerMonth + tariff.contractPerKw * tariff.contractedKw.value_or(0)) * month.share;
        if (tariff.contractedKw) {
            const double excessKw = tariff.overrunRule == OverrunRule::TenHours
                                        ? tenHoursExcessKw(month, *tariff.contractedKw, powerKw)
                                        : std::max(0.0, peakKw - std::max(*tariff.contractedKw, month.peakSoFarKw));
            bill.overrun += tariff.overrunPerKw * excessKw;
        }
    }
    bill.total = bill.energy + bill.demand + bill.overrun + bill.fixed;
    return bill;
}

} // namespace millplan
