#pragma once

#include "tasks/solvers/tidy/lanes.h"

namespace millplan::tasks::split {

/// What a draft pays for, beyond energy and the options' costs.
struct Penalties {
    double perRun = 0;
    double perExcessKw = 0; ///< in each period, above its ceiling
    double limitWeight = 0; ///< how many times more a kW above the power limit costs
    /// A task that is off by this share of its length pays as much as a run does; the penalty grows with the square.
    double workScale = 1;
};

/// What the optimal plan tells a search that strays from it.
struct Guide {
    std::vector<double> taskPrices; ///< what a task's work is worth, so that leaving it out gains nothing
    std::vector<double> paidKw;     ///< per period: the power that it pays for
};

/// A plan in the making. Machines, windows and pins are always respected, but for a price a task may have too much or
/// too little work and a period may draw too much. A change then need only fit in one place, not everywhere at once.
class Draft {
public:
    Draft(const OpenWork& work, const Runs& runs, const Guide& guide);

    const Lanes& lanes() const { return lanes_; }
    double hoursIn(int mode) const { return hours_[mode]; }
    void setPenalties(const Penalties& penalties);
    /// Moves each task's price towards the one at which it has just its work.
    void adjustPrices(double rate);
    /// Moves each month's ceilings towards the level at which charges and penalties together are least. They stay
    /// above the guide's: while penalties are soft, a lower level would look cheaper than it is.
    void adjustCeilings();
    /// With penalties, from scratch, but for a constant.
    double cost() const;
    /// About what the plan will cost once it is valid: with the work put right, and no period above its ceiling.
    double likelyObjective(std::span<const double> taskPrices) const;

    // A change is a number of strokes.
    void beginChange();
    /// False if the stroke breaks a hard rule, and then so is the change.
    bool add(const Stroke& stroke);
    const std::vector<Stroke>& strokes() const { return strokes_; }
    /// The tasks whose work the change has touched.
    const std::vector<int>& touchedTasks() const { return touched_; }
    double addedShare(int task) const { return addedShare_[task]; }
    double surplusShare(int task) const { return surplus_[task] + addedShare_[task]; }
    bool canCommit() const { return !isBroken_ && !swaps_.empty(); }
    /// Makes the change if it is valid and adds less than this to the cost.
    bool commitBelow(double mostAdded);

private:
    /// A change of mode on one machine.
    struct Swap {
        double fromH, toH;
        int oldMode, newMode;
    };

    double priceIntegral(double timeH) const;
    void addWork(int mode, double hours);
    double workPenalty(int task, double surplus) const {
        return (stiffness_[task] * surplus - taskPrices_[task]) * surplus;
    }
    /// In kW above the ceiling, but large excesses count for more, since it is the largest that sets the peak.
    double excessOf(double kw, double ceilingKw, double limitKw) const {
        const double overKw = std::max(kw - ceilingKw, 0.0);
        return overKw * (1 + overKw * steepness_) + penalties_.limitWeight * std::max(kw - limitKw, 0.0);
    }
    double excessIn(int period, double kw) const { return excessOf(kw, ceilingKw_[period], limitKw_[period]); }
    double addedExcessKw();
    void setCeilings();
    double ceilingKw(int period, double riseKw) const;
    double monthCost(int month, double riseKw) const;

    const OpenWork& work_;
    Lanes lanes_;
    std::vector<Mode> modes_; ///< with one for idleness
    std::vector<double> taskPrices_;
    std::vector<double> priceSums_; ///< per period border: the price per kWh, integrated over time
    double periodsPerH_;
    double steepness_;
    Penalties penalties_;
    std::vector<double> stiffness_; ///< by task: its penalty per squared share
    std::vector<double> surplus_;   ///< by task, as a share
    std::vector<double> hours_;     ///< by mode
    const std::vector<double>& paidKw_;
    std::vector<double> riseKw_; ///< by month: of the ceilings above what is paid for
    std::vector<double> powerKw_;
    std::vector<double> ceilingKw_;
    std::vector<double> limitKw_;
    double excessKw_ = 0; ///< summed over periods

    std::vector<Stroke> strokes_;
    std::vector<Swap> swaps_;
    std::vector<int> touched_;
    std::vector<double> addedShare_;
    std::vector<double> addedKw_; ///< per period; zero between changes
    bool isBroken_ = false;
};

} // namespace millplan::tasks::split
