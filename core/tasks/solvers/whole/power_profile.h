#pragma once

#include "tasks/solvers/whole/problem.h"

namespace millplan::tasks::whole {

/// The site's power per period, and a penalty that stands in for all that ties the machines together.
///
/// A charge on the highest period gives a search nothing to follow: lowering one of twenty equal peaks gains
/// nothing. So each month has a cap, and every period pays `stiffness / 2 * (kW above the cap)^2`. With the cap where
/// the penalty's slope equals the tariff's rate, this is the peak charge smoothed (its Moreau envelope), and it
/// becomes the charge itself as the stiffness grows. The ten highest hours are smoothed alike, and each kW above the
/// power limit pays a weight that grows while the limit is broken.
class PowerProfile {
public:
    explicit PowerProfile(const Problem& problem);

    /// Whether the tariff or a limit makes a bar's cost depend on the others. If not, nothing here need be called.
    bool matters() const { return matters_; }
    const std::vector<double>& loadKw() const { return loadKw_; }
    double penalty() const { return penalty_; }
    /// The penalty of any load under the present caps and weights, worked out afresh.
    double penaltyOf(const std::vector<double>& loadKw) const;
    /// The sum over periods of the kW above the limit.
    double excessKw() const;
    /// What `kw` throughout a period adds to the penalty of the load less `withoutKw`; exact but for the ten hours.
    double addedPenalty(int period, double withoutKw, double kw) const;

    void setLoad(std::vector<double> loadKw);

    /// Notes that `kw` more, or less, would be drawn between two times.
    void stage(double from, double to, double kw) {
        stageStep(from, kw);
        stageStep(to, -kw);
    }
    /// The change in penalty by all that was staged since the last call; may be infinite if above `allowance`.
    double priceStaged(double allowance);
    /// Makes the change that was priced last.
    void commit();

    /// Sets the stiffness, in money per kW squared, and moves the caps to where they suit the load.
    void refit(double stiffness);
    /// Sets the stiffness and aims at the given peak for each month.
    void aimAt(double stiffness, const std::vector<double>& peaksKw);
    /// In money per kW and period.
    void setLimitWeight(double weight);
    /// Multiplies the limit's weights, within bounds, and those of periods above the limit once more by `whereBroken`.
    void scaleLimitWeights(double factor, double whereBroken);

private:
    struct Stretch {
        int first;
        int end;
        double kw;
    };
    struct Hour {
        PeriodRange periods;
        double cutKw = 0;
        double penalty = 0;
    };

    void stageStep(double time, double kw) {
        const int period = static_cast<int>(time);
        const double late = time - period;
        mark(period, kw * (1 - late));
        if (late > 0) {
            mark(period + 1, kw * late);
        }
    }
    void mark(int period, double kw) {
        steps_[period] += kw;
        marks_[period >> 6] |= std::uint64_t{1} << (period & 63);
        firstWord_ = std::min(firstWord_, period >> 6);
        lastWord_ = std::max(lastWord_, period >> 6);
    }
    void collectStretches();
    double periodPenalty(int period, double kw) const;
    double hourPenalty(const Hour& hour, double highestKw) const;
    double priceStretch(const Stretch& stretch) const;
    double priceHours();
    double fittedCap(const BillingMonth& month) const;
    double fittedCut(const BillingMonth& month) const;
    void setThresholds(const BillingMonth& month, double capKw, double cutKw);
    void reprice();

    const Problem& problem_;
    bool matters_;
    double hourRate_ = 0; ///< per kW of each of the ten hours; 0 under the other rule
    double stiffness_ = 0;
    double baseLimitWeight_ = 0;
    double penalty_ = 0;
    double hoursPenalty_ = 0; ///< the part of it that the ten hours make
    std::vector<double> loadKw_, capKw_, limitKw_, limitWeight_, periodPenalty_;
    std::vector<Hour> hours_;
    std::vector<int> hourOf_;

    // The staged change: steps in power at the marked period borders, then stretches of equal change.
    std::vector<double> steps_;
    std::vector<std::uint64_t> marks_;
    int firstWord_;
    int lastWord_ = 0;
    std::vector<Stretch> stretches_;
    std::vector<double> changeKw_;
    std::vector<std::pair<int, double>> newHourPenalties_;
    double pricedChange_ = 0;
};

/// The highest load in each month.
std::vector<double> monthlyPeaks(const Site& site, const std::vector<double>& loadKw);

} // namespace millplan::tasks::whole
