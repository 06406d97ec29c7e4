#include "tasks/solvers/whole/power_profile.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace millplan::tasks::whole {
namespace {

constexpr double noCapKw = 1e30;
constexpr double noChangeKw = 1e-9;

double highestIn(const std::vector<double>& loadKw, PeriodRange periods) {
    return *std::max_element(loadKw.begin() + periods.first, loadKw.begin() + periods.end);
}

/// max(0, x) without a branch, which would be mispredicted half of the time.
double above(double x) {
    return 0.5 * (x + std::abs(x));
}

/// The level, `floorKw` or higher, above which the loads add up to `volumeKw`. Newton's method from below.
double levelWithVolume(std::span<const double> loadKw, double floorKw, double volumeKw) {
    double level = floorKw;
    for (int before = 0;;) {
        double volume = 0;
        int count = 0;
        for (const double kw : loadKw) {
            volume += above(kw - level);
            count += static_cast<int>(kw > level);
        }
        if (volume <= volumeKw || count == before) {
            return level;
        }
        level += (volume - volumeKw) / count;
        before = count;
    }
}

} // namespace

std::vector<double> monthlyPeaks(const Site& site, const std::vector<double>& loadKw) {
    std::vector<double> peaks;
    peaks.reserve(site.months.size());
    for (const BillingMonth& month : site.months) {
        peaks.push_back(highestIn(loadKw, month.periods));
    }
    return peaks;
}

PowerProfile::PowerProfile(const Problem& problem)
    : problem_(problem), matters_(!problem.separable()), loadKw_(problem.fixedLoadKw), capKw_(problem.periods, noCapKw),
      limitKw_(problem.periods), limitWeight_(problem.periods), periodPenalty_(problem.periods),
      steps_(problem.periods + 2), marks_((problem.periods + 2) / 64 + 1), firstWord_(sizeOf(marks_)) {
    for (int period = 0; period < problem.periods; ++period) {
        limitKw_[period] = std::clamp(problem.site.maxKw[period], std::min(loadKw_[period], noCapKw), noCapKw);
    }
    const Tariff& tariff = problem.site.tariff();
    if (tariff.contractedKw && tariff.overrunRule == OverrunRule::TenHours && tariff.overrunPerKw > 0) {
        hourRate_ = tariff.overrunPerKw;
        changeKw_.resize(problem.periods);
        hourOf_.resize(problem.periods);
        for (const BillingMonth& month : problem.site.months) {
            for (const PeriodRange& hour : month.hours) {
                std::fill(hourOf_.begin() + hour.first, hourOf_.begin() + hour.end, sizeOf(hours_));
                hours_.push_back({.periods = hour, .cutKw = noCapKw});
            }
        }
    }
}

inline double PowerProfile::periodPenalty(int period, double kw) const {
    const double overCap = above(kw - capKw_[period]);
    return 0.5 * stiffness_ * overCap * overCap + limitWeight_[period] * above(kw - limitKw_[period]);
}

/// Quadratic until its slope reaches the tariff's rate, and straight from there.
inline double PowerProfile::hourPenalty(const Hour& hour, double highestKw) const {
    const double overCut = above(highestKw - hour.cutKw);
    const double slope = stiffness_ * overCut;
    return slope <= hourRate_ ? 0.5 * slope * overCut : hourRate_ * (overCut - 0.5 * hourRate_ / stiffness_);
}

double PowerProfile::penaltyOf(const std::vector<double>& loadKw) const {
    double penalty = 0;
    for (int period = 0; period < problem_.periods; ++period) {
        penalty += periodPenalty(period, loadKw[period]);
    }
    for (const Hour& hour : hours_) {
        penalty += hourPenalty(hour, highestIn(loadKw, hour.periods));
    }
    return penalty;
}

double PowerProfile::excessKw() const {
    double excess = 0;
    for (int period = 0; problem_.limited && period < problem_.periods; ++period) {
        const double over = loadKw_[period] - limitKw_[period];
        if (over > 0.5 * relativeTolerance * std::max(1.0, limitKw_[period])) {
            excess += over;
        }
    }
    return excess;
}

double PowerProfile::addedPenalty(int period, double withoutKw, double kw) const {
    const double restKw = loadKw_[period] - withoutKw;
    double added = periodPenalty(period, restKw + kw) - periodPenalty(period, restKw);
    if (hourRate_ > 0) {
        const Hour& hour = hours_[hourOf_[period]];
        added += (hourPenalty(hour, restKw + kw) - hourPenalty(hour, restKw)) / hour.periods.size();
    }
    return added;
}

void PowerProfile::setLoad(std::vector<double> loadKw) {
    loadKw_ = std::move(loadKw);
    reprice();
}

void PowerProfile::collectStretches() {
    stretches_.clear();
    double kw = 0;
    int since = 0;
    for (int word = firstWord_; word <= lastWord_; ++word) {
        for (std::uint64_t bits = std::exchange(marks_[word], 0); bits != 0; bits &= bits - 1) {
            const int border = word * 64 + std::countr_zero(bits);
            if (std::abs(kw) > noChangeKw && since < problem_.periods) {
                stretches_.push_back({since, std::min(border, problem_.periods), kw});
            }
            kw += std::exchange(steps_[border], 0);
            since = border;
        }
    }
    firstWord_ = sizeOf(marks_);
    lastWord_ = 0;
}

/// Most of a large search's time is spent here. Four separate sums let the compiler use vector instructions.
double PowerProfile::priceStretch(const Stretch& stretch) const {
    std::array<double, 4> sums{};
    int period = stretch.first;
    if (!problem_.limited) {
        const double halfStiffness = 0.5 * stiffness_;
        for (; period + 4 <= stretch.end; period += 4) {
            const double* loadKw = &loadKw_[period];
            const double* capKw = &capKw_[period];
            const double* before = &periodPenalty_[period];
            for (int lane = 0; lane < 4; ++lane) {
                const double overCap = above(loadKw[lane] + stretch.kw - capKw[lane]);
                sums[lane] += halfStiffness * overCap * overCap - before[lane];
            }
        }
    }
    for (; period < stretch.end; ++period) {
        sums[0] += periodPenalty(period, loadKw_[period] + stretch.kw) - periodPenalty_[period];
    }
    return sums[0] + sums[1] + sums[2] + sums[3];
}

double PowerProfile::priceStaged(double allowance) {
    collectStretches();
    double change = 0;
    for (const Stretch& stretch : stretches_) {
        change += stretch.kw < 0 ? priceStretch(stretch) : 0;
    }
    // From here on the periods only add to it.
    for (const Stretch& stretch : stretches_) {
        if (change - hoursPenalty_ > allowance) {
            return std::numeric_limits<double>::infinity();
        }
        change += stretch.kw > 0 ? priceStretch(stretch) : 0;
    }
    pricedChange_ = hourRate_ > 0 ? change + priceHours() : change;
    return pricedChange_;
}

double PowerProfile::priceHours() {
    for (const auto& [first, end, kw] : stretches_) {
        std::fill(changeKw_.begin() + first, changeKw_.begin() + end, kw);
    }
    newHourPenalties_.clear();
    double change = 0;
    int next = 0;
    for (const Stretch& stretch : stretches_) {
        for (next = std::max(next, hourOf_[stretch.first]); next <= hourOf_[stretch.end - 1]; ++next) {
            const Hour& hour = hours_[next];
            double highestKw = 0;
            for (int period = hour.periods.first; period < hour.periods.end; ++period) {
                highestKw = std::max(highestKw, loadKw_[period] + std::exchange(changeKw_[period], 0));
            }
            const double penalty = hourPenalty(hour, highestKw);
            if (penalty != hour.penalty) {
                change += penalty - hour.penalty;
                newHourPenalties_.emplace_back(next, penalty);
            }
        }
    }
    return change;
}

void PowerProfile::commit() {
    for (const auto& [first, end, kw] : stretches_) {
        for (int period = first; period < end; ++period) {
            loadKw_[period] += kw;
            periodPenalty_[period] = periodPenalty(period, loadKw_[period]);
        }
    }
    for (const auto& [hour, penalty] : newHourPenalties_) {
        hoursPenalty_ += penalty - std::exchange(hours_[hour].penalty, penalty);
    }
    penalty_ += pricedChange_;
}

double PowerProfile::fittedCap(const BillingMonth& month) const {
    const Tariff& tariff = problem_.site.tariff();
    const auto loadKw = std::span(loadKw_).subspan(month.periods.first, month.periods.size());
    const double paidKw = std::max(month.peakSoFarKw, highestIn(problem_.fixedLoadKw, month.periods));
    const double capKw =
        tariff.demandPerKw > 0 ? levelWithVolume(loadKw, paidKw, tariff.demandPerKw / stiffness_) : noCapKw;
    if (hourRate_ > 0 || !tariff.contractedKw || capKw <= *tariff.contractedKw || problem_.peakRate() <= 0) {
        return capKw;
    }
    return levelWithVolume(loadKw, std::max(paidKw, *tariff.contractedKw), problem_.peakRate() / stiffness_);
}

/// The level, the contracted power or higher, at which the hours' slopes add up to ten times the rate.
double PowerProfile::fittedCut(const BillingMonth& month) const {
    const double contractedKw = *problem_.site.tariff().contractedKw;
    std::vector<double> excesses = month.excessesSoFarKw;
    for (const PeriodRange& hour : month.hours) {
        if (const double excess = highestIn(loadKw_, hour) - contractedKw; excess > 0) {
            excesses.push_back(excess);
        }
    }
    if (sizeOf(excesses) <= chargedExcessHours) {
        return contractedKw;
    }
    const auto tenth = excesses.begin() + chargedExcessHours - 1;
    std::nth_element(excesses.begin(), tenth, excesses.end(), std::greater());
    const double bendKw = hourRate_ / stiffness_;
    double low = std::max(0.0, *tenth - bendKw);
    double high = *tenth + bendKw;
    std::erase_if(excesses, [low](double excess) { return excess <= low; });
    for (int step = 0; step < 12; ++step) {
        const double middle = (low + high) / 2;
        double slopes = 0;
        for (const double excess : excesses) {
            slopes += std::min(bendKw, above(excess - middle));
        }
        (slopes > chargedExcessHours * bendKw ? low : high) = middle;
    }
    return contractedKw + low;
}

void PowerProfile::setThresholds(const BillingMonth& month, double capKw, double cutKw) {
    std::fill(capKw_.begin() + month.periods.first, capKw_.begin() + month.periods.end, capKw);
    if (hourRate_ > 0) {
        for (const PeriodRange& hour : month.hours) {
            hours_[hourOf_[hour.first]].cutKw = cutKw;
        }
    }
}

void PowerProfile::refit(double stiffness) {
    stiffness_ = stiffness;
    for (const BillingMonth& month : problem_.site.months) {
        setThresholds(month, fittedCap(month), hourRate_ > 0 ? fittedCut(month) : noCapKw);
    }
    reprice();
}

void PowerProfile::aimAt(double stiffness, const std::vector<double>& peaksKw) {
    stiffness_ = stiffness;
    const Tariff& tariff = problem_.site.tariff();
    const double contractedKw = tariff.contractedKw.value_or(noCapKw);
    for (int index = 0; index < sizeOf(peaksKw); ++index) {
        const BillingMonth& month = problem_.site.months[index];
        double freeKw = std::max(month.peakSoFarKw, highestIn(problem_.fixedLoadKw, month.periods));
        if (tariff.demandPerKw <= 0) {
            freeKw = hourRate_ > 0 || problem_.peakRate() <= 0 ? noCapKw : std::max(freeKw, contractedKw);
        }
        setThresholds(month, std::max(peaksKw[index], freeKw), std::max(peaksKw[index], contractedKw));
    }
    reprice();
}

void PowerProfile::setLimitWeight(double weight) {
    baseLimitWeight_ = weight;
    std::ranges::fill(limitWeight_, weight);
    reprice();
}

void PowerProfile::scaleLimitWeights(double factor, double whereBroken) {
    for (int period = 0; period < problem_.periods; ++period) {
        const double scaled = limitWeight_[period] * factor * (loadKw_[period] > limitKw_[period] ? whereBroken : 1);
        limitWeight_[period] = std::clamp(scaled, baseLimitWeight_ / 10, baseLimitWeight_ * 1e5);
    }
    reprice();
}

void PowerProfile::reprice() {
    double penalty = 0;
    for (int period = 0; period < problem_.periods; ++period) {
        periodPenalty_[period] = periodPenalty(period, loadKw_[period]);
        penalty += periodPenalty_[period];
    }
    hoursPenalty_ = 0;
    for (Hour& hour : hours_) {
        hour.penalty = hourPenalty(hour, highestIn(loadKw_, hour.periods));
        hoursPenalty_ += hour.penalty;
    }
    penalty_ = penalty + hoursPenalty_;
}

} // namespace millplan::tasks::whole
