#include "compare/monthly_bill.h"

#include <algorithm>
#include <cmath>

namespace millplan {
namespace {

std::vector<double> highestHours(std::span<const BillingMonth> months, std::span<const double> powerKw) {
    std::vector<double> highest;
    for (const BillingMonth& month : months) {
        for (const PeriodRange& hour : month.hours) {
            highest.push_back(std::ranges::max(powerKw.subspan(hour.first, hour.size())));
        }
    }
    std::ranges::sort(highest, std::greater<>());
    highest.resize(std::min(chargedExcessHours, sizeOf(highest)));
    return highest;
}

} // namespace

RepeatedMonth::RepeatedMonth(const Site& site, std::span<const double> powerKw) {
    double months = 0;
    for (const BillingMonth& month : site.months) {
        months += month.share;
    }
    repeats_ = 1 / months;
    if (months <= 1 + relativeTolerance) {
        stretches_.push_back({1, repeats_, highestHours(site.months, powerKw)});
        return;
    }
    for (const BillingMonth& month : site.months) {
        stretches_.push_back({month.share / months, 1 / month.share, highestHours({&month, 1}, powerKw)});
    }
}

Bill RepeatedMonth::bill(const Tariff& tariff, const Bill& horizon, std::optional<double> contractedKw) const {
    Bill month{.energy = horizon.energy * repeats_,
               .fixed = tariff.fixedPerMonth + tariff.contractPerKw * contractedKw.value_or(0),
               .peakKw = horizon.peakKw,
               .energyKwh = horizon.energyKwh * repeats_};
    for (const Stretch& stretch : stretches_) {
        month.demand += stretch.weight * tariff.demandPerKw * stretch.highestKw.front();
        // Each hour comes round `repeats` times, so the highest few fill all the charged hours.
        double hoursLeft = tariff.overrunRule == OverrunRule::TenHours ? chargedExcessHours : 1;
        for (const double kw : stretch.highestKw) {
            const double hours = std::min(hoursLeft, stretch.repeats);
            month.overrun +=
                stretch.weight * tariff.overrunPerKw * hours * std::max(0.0, kw - contractedKw.value_or(kw));
            hoursLeft -= hours;
        }
    }
    month.total = month.energy + month.demand + month.overrun + month.fixed;
    return month;
}

std::vector<double> RepeatedMonth::cornersKw() const {
    std::vector<double> corners;
    for (const Stretch& stretch : stretches_) {
        corners.insert(corners.end(), stretch.highestKw.begin(), stretch.highestKw.end());
    }
    return corners;
}

std::optional<ContractCurve> contractCurve(const Tariff& tariff, const RepeatedMonth& month, const Bill& horizon) {
    if (tariff.contractPerKw <= 0 || tariff.overrunPerKw <= 0 || horizon.peakKw <= 0) {
        return std::nullopt;
    }
    const auto pointAt = [&](double kw) { return ContractCurve::Point{kw, month.bill(tariff, horizon, kw).total}; };
    std::vector<double> corners = month.cornersKw();
    std::ranges::sort(corners);
    ContractCurve curve{.points = {}, .cheapest = pointAt(0), .current = {}};
    for (const double corner : corners) {
        for (const double kw : {std::floor(corner + 1e-6), std::ceil(corner - 1e-6)}) {
            const ContractCurve::Point point = pointAt(kw);
            if (point.total <= curve.cheapest.total + 1e-9 * std::abs(point.total) && kw > curve.cheapest.kw) {
                curve.cheapest = point;
            }
        }
    }
    if (tariff.contractedKw) {
        curve.current = pointAt(*tariff.contractedKw);
    }
    const double contractedKw = tariff.contractedKw.value_or(horizon.peakKw);
    const double leastKw = 0.8 * std::min(curve.cheapest.kw, contractedKw);
    std::erase_if(corners, [leastKw](double kw) { return kw <= leastKw; });
    corners.insert(corners.begin(), leastKw);
    corners.push_back(1.25 * std::max(horizon.peakKw, contractedKw));
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    std::ranges::transform(corners, std::back_inserter(curve.points), pointAt);
    return curve;
}

} // namespace millplan
