#include "edit/replan.h"

#include <cmath>
#include <map>

namespace millplan {
namespace {

/// Where the bar first runs into its machine's downtime, or its end.
double endBeforeDowntime(const Site& site, const Bar& bar) {
    if (kindOf(bar.section).hasMachines) {
        for (const Interval& down : site.machines[bar.machine].downtime) {
            if (std::min(down.toH, bar.endH) - std::max(down.fromH, bar.startH) > timeToleranceH) {
                return std::max(down.fromH, bar.startH);
            }
        }
    }
    return bar.endH;
}

bool standsAlone(const Plant& plant, const Bar& bar) {
    const SectionEvaluation result = plant.model(bar.section).evaluate(plant.site, {&bar, 1});
    return std::ranges::all_of(result.violations, [](const Violation& violation) { return violation.bars.empty(); });
}

/// The part of a bar begun before the moment that stays, if any.
std::optional<Bar> keptPart(const Plant& plant, Bar bar, double momentH) {
    const Calendar& calendar = plant.site.calendar;
    const BarRules rules = plant.model(bar.section).rules(bar);
    const double latestH = endBeforeDowntime(plant.site, bar);
    const double wantedH = bar.pinned ? bar.endH : std::min(bar.endH, momentH);
    const bool isWhole = std::min(wantedH, latestH) >= bar.endH - timeToleranceH;
    bar.pinned = true;
    if (isWhole) {
        return bar;
    }
    if (rules.wholePeriods) { // runs on until it is a valid bar by itself, such as a campaign with its least batch
        const int last = static_cast<int>(std::floor(latestH / calendar.periodH() + 1e-6));
        for (int border = std::min(last, static_cast<int>(std::ceil(wantedH / calendar.periodH() - 1e-6)));
             border <= last; ++border) {
            bar.endH = calendar.startOf(border);
            if (bar.lengthH() > timeToleranceH && (rules.splittable || standsAlone(plant, bar))) {
                return bar;
            }
        }
        return std::nullopt;
    }
    if (!rules.splittable) {
        return latestH < bar.endH ? std::nullopt : std::optional(bar);
    }
    bar.endH = std::min(wantedH, latestH);
    return bar.lengthH() > timeToleranceH ? std::optional(bar) : std::nullopt;
}

/// When the first level or the power leaves its bounds, or the horizon's end.
double firstBreachH(const Plant& plant, const Plan& plan, Section section, double momentH) {
    double firstH = plant.site.calendar.endH();
    for (const Violation& violation : evaluate(plant, plan).violations) {
        if (violation.when && violation.when->toH > momentH && violation.section.value_or(section) == section) {
            firstH = std::min(firstH, violation.when->fromH);
        }
    }
    return firstH;
}

/// A campaign that is cut can go on only after a new set-up. So it runs to its end, unless cutting it puts off a
/// breach.
void letCampaignsRunOn(const Plant& plant, Plan plan, double momentH, Bars& pins) {
    for (Bar& bar : plan.bars) {
        bar.endH = std::max(endBeforeDowntime(plant.site, bar), bar.startH);
    }
    std::erase_if(plan.bars, [](const Bar& bar) { return bar.lengthH() <= timeToleranceH; });
    for (Bar& pin : pins) {
        const auto whole = std::ranges::find_if(plan.bars, [&](const Bar& bar) {
            return bar.section == Section::Campaigns && bar.stored == pin.stored && bar.endH > pin.endH;
        });
        if (whole == plan.bars.end()) {
            continue;
        }
        const double periodH = plant.site.calendar.periodH();
        const double lastH = std::floor(whole->endH / periodH + 1e-6) * periodH;
        const double breachH = firstBreachH(plant, plan, pin.section, momentH);
        whole->endH = pin.endH;
        if (breachH >= lastH || firstBreachH(plant, plan, pin.section, momentH) <= breachH) {
            whole->endH = pin.endH = lastH;
        }
    }
}

/// The roll shop's machines that may not wait, and so cannot start again once they have stood idle.
std::vector<int> machinesThatNeverWait(const Value& project, const Plant& plant) {
    return project["rolls"]["no_idle"].flag() ? plant.model(Section::Rolls).machines() : std::vector<int>();
}

/// Idle time before the moment becomes downtime.
Value withIdlePastClosed(const Value& project, const Plant& plant, const Bars& pins, double momentH) {
    const Site& site = plant.site;
    const std::vector<int> neverWaiting = machinesThatNeverWait(project, plant);
    std::vector<std::vector<Interval>> busy(site.machines.size(), {{momentH, momentH + 1}});
    for (const Bar& pin : pins) {
        if (kindOf(pin.section).hasMachines) {
            busy[pin.machine].push_back({pin.startH, pin.endH});
        }
    }
    Value::List machines = project["machines"].items();
    for (int machine = 0; machine < sizeOf(machines); ++machine) {
        Value::List downtime = machines[machine]["downtime"].items();
        double freeH = 0;
        for (const Interval& used : merged(busy[machine])) {
            if (used.fromH <= momentH && used.fromH > freeH + timeToleranceH) {
                const bool hasStopped =
                    used.fromH == momentH && std::ranges::count(neverWaiting, machine) > 0 &&
                    site.machines[machine].hoursDown(freeH, momentH) < momentH - freeH - timeToleranceH;
                downtime.push_back(
                    Value::object({{"from_h", freeH}, {"to_h", hasStopped ? site.calendar.endH() : used.fromH}}));
            }
            freeH = used.toH;
        }
        machines[machine] = machines[machine].with({"downtime"}, Value::list(std::move(downtime)));
    }
    return project.with({"machines"}, Value::list(std::move(machines)));
}

/// Where bars hold amounts, a further supply that has just what the pins hold until the moment does the same.
Value withSpareUnitsClosed(const Value& project, Section section, const Bars& pins, double momentH) {
    constexpr double plenty = 1e12;
    std::map<double, double> changes{{0, 0}};
    for (const Bar& pin : pins) {
        if (pin.section == section) {
            changes[pin.startH] += pin.amount;
            changes[pin.endH] -= pin.amount;
        }
    }
    Value::List steps;
    double held = 0;
    for (const auto& [hours, change] : changes) {
        held += change;
        if (hours < momentH) {
            steps.push_back(Value::object({{"from_h", hours}, {"amount", held > 1e-9 ? held : 0}}));
        }
    }
    steps.push_back(Value::object({{"from_h", momentH}, {"amount", plenty}}));
    const QString id = idsIn(project, "supply").join(QString()) + u'+'; // longer than any, so it is not taken
    return project.appended({kindOf(section).name(), "supplies"},
                            Value::object({{"id", id}, {"steps", Value::list(steps)}}));
}

} // namespace

Value frozenBefore(const Value& project, const Schedule& schedule, double momentH) {
    const Plant& plant = *schedule.plant;
    Bars pins;
    for (const Bar& bar : schedule.plan.bars) {
        if (bar.startH < momentH - timeToleranceH) {
            if (const std::optional<Bar> kept = keptPart(plant, bar, momentH)) {
                pins.push_back(*kept);
            }
        } else if (bar.pinned) {
            pins.push_back(bar);
        }
    }
    letCampaignsRunOn(plant, schedule.plan, momentH, pins);
    Value frozen = withBars(withIdlePastClosed(project, plant, pins, momentH), plant, pins);
    for (const Section section : plant.sections()) {
        if (!kindOf(section).hasMachines) {
            frozen = withSpareUnitsClosed(frozen, section, pins, momentH);
        }
    }
    return frozen;
}

} // namespace millplan
