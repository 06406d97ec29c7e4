#include "ui/charts/bar_edits.h"

#include "ui/document/document.h"

#include <map>

namespace millplan {
namespace {

constexpr double shortestBarH = 1.0 / 60;

double onBorder(const Calendar& calendar, double hours) {
    return calendar.startOf(calendar.nearestBorder(hours));
}

bool samePiece(const Bar& a, const Bar& b) {
    return a.section == b.section && a.item == b.item && a.step == b.step;
}

/// Applies `change` to each selected bar and pins those that it changed.
template <typename Change>
std::optional<BarEdit> changeEach(const Schedule& schedule, const std::vector<int>& selection, Change change) {
    BarEdit edit{schedule.plan.bars, selection};
    bool any = false;
    for (const int index : selection) {
        const Bar& before = schedule.plan.bars[index];
        const Bar after = change(before);
        if (std::abs(after.startH - before.startH) > 1e-9 || std::abs(after.endH - before.endH) > 1e-9 ||
            after.machine != before.machine || after.amount != before.amount) {
            edit.bars[index] = after;
            edit.bars[index].pinned = true;
            any = true;
        }
    }
    return any ? std::optional(std::move(edit)) : std::nullopt;
}

/// Drops the bars in `dropped`, and renumbers the selection.
BarEdit without(const BarEdit& edit, const std::vector<int>& dropped) {
    std::vector<bool> gone(edit.bars.size());
    for (const int bar : dropped) {
        gone[bar] = true;
    }
    BarEdit kept;
    for (int bar = 0; bar < sizeOf(edit.bars); ++bar) {
        if (!gone[bar]) {
            if (std::ranges::binary_search(edit.selection, bar)) {
                kept.selection.push_back(sizeOf(kept.bars));
            }
            kept.bars.push_back(edit.bars[bar]);
        }
    }
    return kept;
}

/// The same item's bar that follows this one; for machines switched by the period, on the same machine.
std::optional<int> nextPiece(const Schedule& schedule, int index) {
    const Bars& bars = schedule.plan.bars;
    const bool keepsMachine = rulesOf(*schedule.plant, bars[index]).wholePeriods;
    std::optional<int> next;
    for (int other = 0; other < sizeOf(bars); ++other) {
        if (samePiece(bars[other], bars[index]) && bars[other].startH > bars[index].startH &&
            (!keepsMachine || bars[other].machine == bars[index].machine) &&
            (!next || bars[other].startH < bars[*next].startH)) {
            next = other;
        }
    }
    return next;
}

/// One bar as long as all `pieces` would be on the first one's machine with one set-up, holding their mean amount.
Bar joined(const Plant& plant, const Bars& bars, const std::vector<int>& pieces) {
    Bar whole = bars[pieces.front()];
    double lengthH = 0;
    double unitHours = 0;
    for (const int piece : pieces) {
        const Bar& bar = bars[piece];
        lengthH += onMachine(plant, bar, whole.machine).value_or(bar).lengthH();
        lengthH -= piece == pieces.front() ? 0 : plant.model(bar.section).look(plant.site, bar).setupH;
        unitHours += bar.amount * bar.lengthH();
    }
    whole.endH = whole.startH + lengthH;
    whole.amount = lengthH > 0 ? unitHours / lengthH : whole.amount;
    whole.pinned = true;
    return startingAt(plant, whole, whole.startH);
}

} // namespace

BarRules rulesOf(const Plant& plant, const Bar& bar) {
    return plant.model(bar.section).rules(bar);
}

bool isSwitchable(const Plant& plant, const Bar& bar) {
    const BarRules rules = rulesOf(plant, bar);
    return rules.wholePeriods && rules.splittable;
}

std::optional<Bar> onMachine(const Plant& plant, Bar bar, int machine) {
    if (!kindOf(bar.section).hasMachines) {
        return bar;
    }
    const std::optional<double> lengthH = plant.model(bar.section).lengthOn(bar, machine);
    if (!lengthH) { // a bar on the wrong machine may stay there
        return machine == bar.machine ? std::optional(bar) : std::nullopt;
    }
    bar.machine = machine;
    bar.endH = bar.startH + *lengthH;
    return bar;
}

Bar startingAt(const Plant& plant, Bar bar, double startH) {
    const Calendar& calendar = plant.site.calendar;
    const double lengthH = bar.lengthH();
    bar.startH = std::max(0.0, std::min(startH, calendar.endH() - lengthH));
    bar.endH = bar.startH + lengthH;
    if (rulesOf(plant, bar).wholePeriods) {
        const int periods = std::max(1, calendar.nearestBorder(lengthH));
        const int first = std::min(calendar.nearestBorder(bar.startH), calendar.periods() - periods);
        bar.startH = calendar.startOf(first);
        bar.endH = calendar.startOf(first + periods);
    }
    return bar;
}

std::optional<BarEdit> moveBars(const Schedule& schedule, const std::vector<int>& selection, double shiftH,
                                std::optional<int> machine) {
    const Plant& plant = *schedule.plant;
    // They stop together at the horizon's ends, so that they keep their distances.
    for (const int index : selection) {
        const Bar& bar = schedule.plan.bars[index];
        const Bar there = onMachine(plant, bar, machine.value_or(bar.machine)).value_or(bar);
        shiftH =
            std::clamp(shiftH, std::min(0.0, -there.startH), std::max(0.0, plant.site.calendar.endH() - there.endH));
    }
    return changeEach(schedule, selection, [&](const Bar& bar) {
        return startingAt(plant, onMachine(plant, bar, machine.value_or(bar.machine)).value_or(bar),
                          bar.startH + shiftH);
    });
}

std::optional<BarEdit> resizeBars(const Schedule& schedule, const std::vector<int>& selection, Edge edge,
                                  double shiftH) {
    const Calendar& calendar = schedule.plant->site.calendar;
    return changeEach(schedule, selection, [&](Bar bar) {
        const BarRules rules = rulesOf(*schedule.plant, bar);
        if (!rules.resizable) {
            return bar;
        }
        const double leastH = rules.wholePeriods ? calendar.periodH() : std::min(shortestBarH, bar.lengthH());
        double& moved = edge == Edge::Start ? bar.startH : bar.endH;
        moved = edge == Edge::Start ? std::min(std::max(0.0, bar.startH + shiftH), bar.endH - leastH)
                                    : std::max(std::min(calendar.endH(), bar.endH + shiftH), bar.startH + leastH);
        moved = rules.wholePeriods ? onBorder(calendar, moved) : moved;
        return bar;
    });
}

std::optional<BarEdit> scaleAmounts(const Schedule& schedule, const std::vector<int>& selection, double factor) {
    return changeEach(schedule, selection, [&](Bar bar) {
        bar.amount *= factor;
        return bar;
    });
}

std::optional<BarEdit> setAmount(const Schedule& schedule, int bar, double amount) {
    return changeEach(schedule, {bar}, [&](Bar changed) {
        changed.amount = amount;
        return changed;
    });
}

std::optional<BarEdit> splitBars(const Schedule& schedule, const std::vector<int>& selection,
                                 std::optional<double> atH) {
    const Bars& bars = schedule.plan.bars;
    const auto cutOf = [&](const Bar& bar, double hours) -> std::optional<double> {
        const BarRules rules = rulesOf(*schedule.plant, bar);
        const double cutH = rules.wholePeriods ? onBorder(schedule.plant->site.calendar, hours) : hours;
        const bool inside = cutH > bar.startH + timeToleranceH && cutH < bar.endH - timeToleranceH;
        return rules.splittable && inside ? std::optional(cutH) : std::nullopt;
    };
    if (atH && std::ranges::none_of(selection, [&](int bar) { return cutOf(bars[bar], *atH).has_value(); })) {
        atH.reset();
    }
    BarEdit edit{bars, {}};
    for (const int index : selection) {
        Bar rest = bars[index];
        if (const std::optional<double> cutH = cutOf(rest, atH.value_or((rest.startH + rest.endH) / 2))) {
            edit.bars[index].endH = *cutH;
            rest.startH = *cutH;
            rest.stored.reset();
            edit.selection.push_back(sizeOf(edit.bars));
            edit.bars.push_back(rest);
        }
    }
    return edit.selection.empty() ? std::nullopt : std::optional(std::move(edit));
}

std::optional<BarEdit> joinBars(const Schedule& schedule, const std::vector<int>& selection) {
    const Bars& bars = schedule.plan.bars;
    std::vector<int> chosen = selection;
    if (const std::optional<int> next = selection.size() == 1 ? nextPiece(schedule, selection.front()) : std::nullopt) {
        chosen.push_back(*next);
    }
    std::ranges::stable_sort(chosen, {}, [&](int bar) { return bars[bar].startH; });
    std::map<std::tuple<Section, int, int, int>, std::vector<int>> groups;
    for (const int index : chosen) {
        const Bar& bar = bars[index];
        const BarRules rules = rulesOf(*schedule.plant, bar);
        if (rules.resizable) {
            groups[{bar.section, bar.item, bar.step, rules.wholePeriods ? bar.machine : 0}].push_back(index);
        }
    }
    BarEdit edit{bars, {}};
    std::vector<int> dropped;
    for (const auto& [key, pieces] : groups) {
        if (pieces.size() > 1) {
            edit.bars[pieces.front()] = joined(*schedule.plant, bars, pieces);
            edit.selection.push_back(pieces.front());
            dropped.insert(dropped.end(), pieces.begin() + 1, pieces.end());
        }
    }
    std::ranges::sort(edit.selection);
    return dropped.empty() ? std::nullopt : std::optional(without(edit, dropped));
}

std::optional<BarEdit> deleteBars(const Schedule& schedule, const std::vector<int>& selection) {
    return selection.empty() ? std::nullopt : std::optional(without({schedule.plan.bars, {}}, selection));
}

std::optional<BarEdit> pinBars(const Schedule& schedule, const std::vector<int>& selection, bool pinned) {
    BarEdit edit{schedule.plan.bars, selection};
    for (const int bar : selection) {
        edit.bars[bar].pinned = pinned;
    }
    return edit.bars == schedule.plan.bars ? std::nullopt : std::optional(std::move(edit));
}

BarEdit placeBar(const Schedule& schedule, Bar bar) {
    bar.pinned = true;
    bar.stored.reset();
    BarEdit edit{schedule.plan.bars, {sizeOf(schedule.plan.bars)}};
    edit.bars.push_back(bar);
    return edit;
}

BarEdit switchOff(const Schedule& schedule, int bar, int period) {
    const Calendar& calendar = schedule.plant->site.calendar;
    BarEdit edit{schedule.plan.bars, {}};
    Bar rest = edit.bars[bar];
    rest.startH = calendar.startOf(period + 1);
    rest.stored.reset();
    edit.bars[bar].endH = calendar.startOf(period);
    if (rest.lengthH() > timeToleranceH) {
        edit.bars.push_back(rest);
    }
    return edit.bars[bar].lengthH() > timeToleranceH ? edit : without(edit, {bar});
}

BarEdit switchOn(const Schedule& schedule, Bar like, int period) {
    const Calendar& calendar = schedule.plant->site.calendar;
    like.startH = calendar.startOf(period);
    like.endH = calendar.startOf(period + 1);
    BarEdit edit = placeBar(schedule, like);
    edit.selection.clear();
    std::vector<int> absorbed;
    for (int index = 0; index < sizeOf(schedule.plan.bars); ++index) {
        const Bar& other = schedule.plan.bars[index];
        const bool touches =
            std::abs(other.endH - like.startH) < timeToleranceH || std::abs(other.startH - like.endH) < timeToleranceH;
        if (touches && other.pinned && samePiece(other, like) && other.machine == like.machine) {
            edit.bars.back().startH = std::min(edit.bars.back().startH, other.startH);
            edit.bars.back().endH = std::max(edit.bars.back().endH, other.endH);
            absorbed.push_back(index);
        }
    }
    return without(edit, absorbed);
}

Bars placeableIn(const Schedule& schedule, Section section) {
    return schedule.plant->model(section).placeable(schedule.plant->site, schedule.plan.barsOf(section));
}

Bar inFirstGap(const Schedule& schedule, const Bar& bar) {
    const Plant& plant = *schedule.plant;
    const Calendar& calendar = plant.site.calendar;
    const bool hasMachine = kindOf(bar.section).hasMachines;
    const bool wholePeriods = rulesOf(plant, bar).wholePeriods;
    std::vector<Interval> busy = hasMachine ? plant.site.machines[bar.machine].downtime : std::vector<Interval>();
    for (const Bar& other : schedule.plan.bars) {
        const bool sameWork = other.section == bar.section && other.item == bar.item && !wholePeriods;
        if (sameWork || (hasMachine && kindOf(other.section).hasMachines && other.machine == bar.machine)) {
            busy.push_back({other.startH, other.endH});
        }
    }
    double startH = bar.startH;
    for (const Interval& taken : merged(busy)) {
        if (taken.toH > startH + timeToleranceH && taken.fromH < startH + bar.lengthH() - timeToleranceH) {
            startH = wholePeriods ? std::ceil(taken.toH / calendar.periodH() - 1e-6) * calendar.periodH() : taken.toH;
        }
    }
    return startingAt(plant, bar, startH + bar.lengthH() <= calendar.endH() + timeToleranceH ? startH : bar.startH);
}

void commit(Document& document, const QString& text, const std::optional<BarEdit>& edit, const QString& mergeKey) {
    if (edit && document.isSound()) {
        document.editBars(text, edit->bars, mergeKey);
        document.select(edit->selection);
    }
}

} // namespace millplan
