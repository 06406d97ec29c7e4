#include "ui/charts/bar_drag.h"

namespace millplan {
namespace {

constexpr double magnetReachPx = 6;
constexpr double widestGridStepPx = 48;
/// A drag straight up or down keeps its time, though no hand is quite steady.
constexpr double steadyHandPx = 3.5;

} // namespace

double gridStepH(const Calendar& calendar, double pixelsPerHour, bool wholePeriods) {
    int minutes = calendar.periodMinutes();
    for (const int finer : {30, 15, 5, 1}) {
        if (!wholePeriods && minutes * pixelsPerHour / 60 > widestGridStepPx && minutes % finer == 0) {
            minutes = finer;
        }
    }
    return minutes / 60.0;
}

BarDrag::BarDrag(std::shared_ptr<const Schedule> schedule, std::vector<int> selection, int held,
                 std::optional<Edge> edge, double pressH)
    : schedule_(std::move(schedule)), lifted_(edge ? std::vector{held} : std::move(selection)), held_(held),
      original_(schedule_->plan.bars[held]), edge_(edge), pressH_(pressH), machine_(original_.machine) {}

BarDrag::BarDrag(std::shared_ptr<const Schedule> schedule, const Bar& added)
    : schedule_(std::move(schedule)), lifted_{sizeOf(schedule_->plan.bars)}, held_(lifted_.front()), original_(added),
      pressH_(added.startH), machine_(added.machine) {}

bool BarDrag::fits(int machine) const {
    return !edge_ && kindOf(original_.section).hasMachines && std::ranges::all_of(lifted_, [&](int index) {
        const Bar& bar = adds() ? original_ : schedule_->plan.bars[index];
        return bar.section == original_.section && bar.machine == original_.machine &&
               onMachine(*schedule_->plant, bar, machine);
    });
}

std::vector<double> BarDrag::magnets() const {
    const Plant& plant = *schedule_->plant;
    const Item& item = plant.itemOf(original_);
    const bool hasMachine = kindOf(original_.section).hasMachines;
    std::vector<double> times{item.releaseH.value_or(0), item.dueH.value_or(plant.site.calendar.endH())};
    const Bars& bars = schedule_->plan.bars;
    for (int index = 0; index < sizeOf(bars); ++index) {
        const Bar& bar = bars[index];
        const bool near =
            bar.section == original_.section && (bar.item == original_.item || !hasMachine || bar.machine == machine_);
        if (near && !std::ranges::binary_search(lifted_, index)) {
            times.insert(times.end(), {bar.startH, bar.endH});
        }
    }
    for (const Interval& down : hasMachine ? plant.site.machines[machine_].downtime : std::vector<Interval>()) {
        times.insert(times.end(), {down.fromH, down.toH});
    }
    for (const SupplyStep& step : plant.model(original_.section).supply()) {
        times.push_back(step.fromH);
    }
    return times;
}

double BarDrag::snapped(double shiftH, const std::vector<double>& edgesH, const Pointer& pointer) {
    magnetH_.reset();
    if (!adds() && std::abs(shiftH) * pointer.pixelsPerHour < steadyHandPx) {
        return 0;
    }
    const bool wholePeriods = std::ranges::any_of(lifted_, [&](int bar) {
        return rulesOf(*schedule_->plant, adds() ? original_ : schedule_->plan.bars[bar]).wholePeriods;
    });
    const Calendar& calendar = schedule_->plant->site.calendar;
    if (wholePeriods) {
        return std::round(shiftH / calendar.periodH()) * calendar.periodH();
    }
    const double stepH = pointer.snaps ? gridStepH(calendar, pointer.pixelsPerHour, false) : 1.0 / 60;
    double bestH = std::round((edgesH.front() + shiftH) / stepH) * stepH - edgesH.front();
    double reachH = pointer.snaps ? magnetReachPx / pointer.pixelsPerHour : 0;
    for (const double magnetH : magnets()) {
        for (const double edgeH : edgesH) {
            if (const double offH = std::abs(edgeH + shiftH - magnetH); offH < reachH) {
                reachH = offH;
                bestH = magnetH - edgeH;
                magnetH_ = magnetH;
            }
        }
    }
    return bestH;
}

bool BarDrag::follow(const Pointer& pointer) {
    const Plant& plant = *schedule_->plant;
    if (pointer.machine && fits(*pointer.machine)) {
        machine_ = *pointer.machine;
    }
    const Bar there = onMachine(plant, original_, machine_).value_or(original_);
    const double wantedH = pointer.hours - pressH_;
    std::optional<BarEdit> edit;
    if (edge_) {
        const double edgeH = *edge_ == Edge::Start ? there.startH : there.endH;
        edit = resizeBars(*schedule_, lifted_, *edge_, snapped(wantedH, {edgeH}, pointer));
    } else if (const double shiftH = snapped(wantedH, {there.startH, there.endH}, pointer); adds()) {
        edit = placeBar(*schedule_, startingAt(plant, there, there.startH + shiftH));
    } else {
        edit = moveBars(*schedule_, lifted_, shiftH,
                        machine_ == original_.machine ? std::nullopt : std::optional(machine_));
    }
    const bool same = edit.has_value() == edit_.has_value() && (!edit || edit->bars[held_] == edit_->bars[held_]);
    edit_ = std::move(edit);
    return !same;
}

} // namespace millplan
