#pragma once

#include "rolls/solvers/shop.h"

namespace millplan::rolls {

/// Turns the model and its pins into a shop, and timetables back into bars.
///
/// A pinned step is no operation: it blocks its machine, releases the step after it and limits the step before, so
/// pins make the search smaller. Only where machines may not wait does it stay one, with no room to move.
class PinnedShop {
public:
    PinnedShop(const RollsModel& model, const Site& site, Bars pins, bool noIdle);

    const Shop& shop() const { return shop_; }
    /// Whether the pins break a rule among themselves, whatever else is planned.
    bool pinsConflict() const { return pinsConflict_; }
    /// The smallest weighted slack of the jobs whose last step is pinned; infinite if there are none.
    double pinnedSlack() const { return pinnedSlack_; }
    double hours(Time ticks) const { return static_cast<double>(ticks * grain_) / unitsPerHour_; }
    /// The pins and a bar for every other step.
    Bars barsOf(const Timetable& timetable) const;

private:
    /// The end of a step, as the steps after it see it.
    struct Link {
        std::optional<int> operation{};
        std::optional<double> pinnedReadyH{};
    };

    void chooseTicks(const RollsModel& model, const Site& site);
    void addMachines(const Site& site);
    Link addStep(const RollsModel& model, const Site& site, int job, int step, const std::vector<Link>& links);
    void linkToPin(const RollsModel& model, const Bar& pin, const std::vector<Link>& links);
    Time units(double hours) const;
    /// For a time that is whole ticks.
    Time ticks(double hours) const { return units(hours) / grain_; }
    /// The last tick that is not after this time by more than a part of the tolerance.
    Time ticksBy(double hours) const;

    Bars pins_;
    std::vector<std::vector<std::optional<int>>> pinOf_; ///< per job and step
    std::vector<int> siteMachines_;                      ///< of each of the shop's machines, ascending
    double farH_ = 0;                                    ///< no sensible plan lasts until then
    double unitsPerHour_ = 1;
    Time grain_ = 1; ///< units in a tick
    Shop shop_;
    bool pinsConflict_ = false;
    double pinnedSlack_ = -noSlack;
};

} // namespace millplan::rolls
