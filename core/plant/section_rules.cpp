#include "plant/section_rules.h"

#include "plant/text.h"

#include <QSet>

#include <cmath>

namespace millplan {

Item readItem(const Value& entity, Path path) {
    const auto optionalTime = [&entity](const char* key) {
        return entity[key].isNumber() ? std::optional(entity[key].number()) : std::nullopt;
    };
    return {entity["id"].text(), displayName(entity), std::move(path), optionalTime("release_h"),
            optionalTime("due_h")};
}

void checkMachinesOnce(const Value& list, const Path& path, Faults& faults) {
    QSet<QString> seen;
    for (int index = 0; index < list.size(); ++index) {
        const QString machine = list[index]["machine"].text();
        if (!machine.isEmpty() && seen.contains(machine)) {
            faults.push_back({path / index / "machine",
                              Text::tr("The machine \"%1\" is listed twice. Delete one of the two.").arg(machine)});
        }
        seen.insert(machine);
    }
}

void checkStoreBounds(const Value& store, const Path& path, Faults& faults) {
    if (store["max"].isNumber() && store["min"].number() > store["max"].number()) {
        faults.push_back(
            {path / "max", Text::tr("The maximum, %1, is below the minimum, %2. Raise it, or lower the minimum.")
                               .arg(formatNumber(store["max"].number(), 6), formatNumber(store["min"].number(), 6))});
    }
}

std::vector<std::vector<int>> barsByItem(std::span<const Bar> bars, int count) {
    std::vector<std::vector<int>> byItem(count);
    for (int bar = 0; bar < sizeOf(bars); ++bar) {
        byItem[bars[bar].item].push_back(bar);
    }
    for (std::vector<int>& own : byItem) {
        std::ranges::sort(own, {}, [bars](int bar) { return std::pair(bars[bar].startH, bars[bar].endH); });
    }
    return byItem;
}

void forEachOverlap(std::span<const Bar> bars, const std::vector<int>& byStart,
                    const std::function<void(int, int, Interval)>& found) {
    std::optional<int> latest; // of the bars so far, the one that ends last
    for (const int bar : byStart) {
        if (latest && bars[bar].startH < bars[*latest].endH - timeToleranceH) {
            found(*latest, bar, {bars[bar].startH, std::min(bars[bar].endH, bars[*latest].endH)});
        }
        if (!latest || bars[bar].endH > bars[*latest].endH) {
            latest = bar;
        }
    }
}

void RuleChecker::report(int bar, const QString& message) const {
    violations_.push_back(
        {section_, items_[bars_[bar].item].id, message, Interval{bars_[bar].startH, bars_[bar].endH}, {bar}});
}

void RuleChecker::withinWindow(int bar) const {
    const Bar& own = bars_[bar];
    const Item& item = items_[own.item];
    if (item.releaseH && own.startH < *item.releaseH - timeToleranceH) {
        report(bar, Text::tr("%1 starts %2 before its release, %3.")
                        .arg(item.name, formatDuration(*item.releaseH - own.startH),
                             site_.calendar.describe(*item.releaseH)));
    }
    if (item.dueH && own.endH > *item.dueH + timeToleranceH) {
        report(bar, Text::tr("%1 ends %2 late: it is due %3.")
                        .arg(item.name, formatDuration(own.endH - *item.dueH), site_.calendar.describe(*item.dueH)));
    }
}

void RuleChecker::oneAtATime(const std::vector<int>& bars) const {
    forEachOverlap(bars_, bars, [this](int first, int second, Interval overlap) {
        const Item& item = items_[bars_[first].item];
        violations_.push_back(
            {section_,
             item.id,
             Text::tr("%1 runs twice at once for %2, from %3.")
                 .arg(item.name, formatDuration(overlap.lengthH()), site_.calendar.describe(overlap.fromH)),
             overlap,
             {first, second}});
    });
}

void RuleChecker::wrongMachine(int bar) const {
    const Bar& own = bars_[bar];
    report(bar, Text::tr("%1 cannot run on %2, where it is planned from %3.")
                    .arg(items_[own.item].name, site_.machines[own.machine].name, site_.calendar.describe(own.startH)));
}

PeriodRange RuleChecker::wholePeriods(int bar) const {
    const Bar& own = bars_[bar];
    const Calendar& calendar = site_.calendar;
    const auto offBorder = [&calendar](double hours) {
        return std::abs(std::remainder(hours / calendar.periodH(), 1.0)) >= 1e-4;
    };
    if (offBorder(own.startH) || offBorder(own.endH)) {
        report(bar, Text::tr("%1 must start and end on period borders, but runs %2.")
                        .arg(items_[own.item].name, calendar.describe(own.startH, own.endH)));
    }
    const int first = calendar.nearestBorder(own.startH);
    return {first, std::max(first, calendar.nearestBorder(own.endH))};
}

void RuleChecker::withinBounds(const LevelTrace& trace) const {
    const auto side = [&trace](int border) {
        return exceeds(trace.levels[border], trace.max) ? 1 : exceeds(-trace.levels[border], -trace.min) ? -1 : 0;
    };
    const auto amount = [&trace](double value) { return (formatNumber(value, 3) + u' ' + trace.unit).trimmed(); };
    for (int border = 1; border < sizeOf(trace.levels);) {
        const int first = border;
        const int beyond = side(first);
        const double bound = beyond > 0 ? trace.max : trace.min;
        double worst = 0;
        for (; border < sizeOf(trace.levels) && side(border) == beyond; ++border) {
            worst = std::max(worst, std::abs(trace.levels[border] - bound));
        }
        if (beyond == 0) {
            continue;
        }
        const Calendar& calendar = site_.calendar;
        const QString message = beyond > 0 ? Text::tr("%1 is up to %2 above its maximum of %3, from %4.")
                                           : Text::tr("%1 is up to %2 below its minimum of %3, from %4.");
        violations_.push_back(
            {section_, trace.id,
             message.arg(trace.name, amount(worst), amount(bound), calendar.describe(calendar.startOf(first))),
             Interval{calendar.startOf(first - 1), calendar.startOf(border - 1)}});
    }
}

} // namespace millplan
