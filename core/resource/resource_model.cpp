#include "resource/resource_model.h"

#include "plant/section_rules.h"
#include "plant/text.h"

#include <set>

namespace millplan::resource {
namespace {

/// The value of a step function, sorted by time, that is 0 before its first step.
double amountAt(const std::vector<SupplyStep>& steps, double hours) {
    const auto next = std::ranges::upper_bound(steps, hours, {}, &SupplyStep::fromH);
    return next == steps.begin() ? 0 : std::prev(next)->amount;
}

/// With three significant digits where two decimals would show nothing.
QString formatUnits(double units) {
    return units > 0 && units < 0.1 ? QLocale().toString(units, 'g', 3) : formatNumber(units);
}

QString formatPercent(double share) {
    // Unfinished work must not read as 100 %.
    return formatNumber(100 * share, share < 1 - shareTolerance && share > 0.999 ? 3 : 1);
}

} // namespace

Operation readOperation(const Value& entity) {
    return {.size = entity["size"].number(),
            .k = entity["k"].number(1),
            .exponent = entity["exponent"].number(1),
            .maxAmount = entity["max_amount"].number(unlimited)};
}

std::vector<SupplyStep> unitsOnHand(const Value& supplies) {
    std::vector<std::vector<SupplyStep>> each;
    std::set<double> times{0};
    for (const Value& supply : supplies.items()) {
        std::vector<SupplyStep>& steps = each.emplace_back();
        for (const Value& step : supply["steps"].items()) {
            steps.push_back({step["from_h"].number(), step["amount"].number() / supply["per_unit"].number(1)});
            times.insert(std::max(0.0, steps.back().fromH));
        }
        std::ranges::sort(steps, {}, &SupplyStep::fromH);
    }
    std::vector<SupplyStep> together;
    for (const double time : times) {
        double units = each.empty() ? 0 : unlimited;
        for (const std::vector<SupplyStep>& steps : each) {
            units = std::min(units, amountAt(steps, time));
        }
        if (together.empty() || together.back().amount != units) {
            together.push_back({time, units});
        }
    }
    return together;
}

ResourceModel::ResourceModel(const Value& section, const Site& /*site*/)
    : supply_(unitsOnHand(section["supplies"])), kwPerUnit_(section["kw_per_unit"].number()) {
    for (const Value& entity : section["complexes"].items()) {
        const int complex = sizeOf(complexes_);
        const Item group = readItem(entity, {"resource", "complexes", complex});
        complexes_.push_back({group.id, group.name, group.releaseH.value_or(0), group.dueH.value_or(unlimited)});
        const Value& operations = entity["operations"];
        for (int index = 0; index < operations.size(); ++index) {
            items_.push_back({operations[index]["id"].text(), displayName(operations[index]),
                              group.path / "operations" / index, group.releaseH, group.dueH, group.name});
            operations_.push_back(readOperation(operations[index]));
            operations_.back().complex = complex;
        }
    }
}

double ResourceModel::unitsAt(double hours) const {
    return amountAt(supply_, hours);
}

double ResourceModel::shareOf(const Bar& bar) const {
    const Operation& operation = operations_[bar.item];
    return bar.lengthH() * operation.rate(bar.amount) / operation.size;
}

double ResourceModel::powerKw(const Bar& bar) const {
    return std::max(0.0, bar.amount) * kwPerUnit_;
}

std::vector<double> ResourceModel::sharesDone(std::span<const Bar> bars) const {
    std::vector<double> done(operations_.size(), 0.0);
    for (const Bar& bar : bars) {
        done[bar.item] += shareOf(bar);
    }
    return done;
}

void ResourceModel::checkUnitsHeld(const Site& site, std::span<const Bar> bars,
                                   std::vector<Violation>& violations) const {
    std::vector<std::pair<double, double>> changes; // time, and units taken or given back
    changes.reserve(2 * bars.size() + supply_.size());
    for (const Bar& bar : bars) {
        changes.emplace_back(bar.startH, std::max(0.0, bar.amount));
        changes.emplace_back(bar.endH, -std::max(0.0, bar.amount));
    }
    for (const SupplyStep& step : supply_) {
        changes.emplace_back(step.fromH, 0);
    }
    std::ranges::sort(changes);

    struct Excess {
        Interval when;
        double held; ///< where the excess is greatest
        double onHand;
    };
    std::vector<Excess> excesses;
    double held = 0;
    for (int index = 0; index + 1 < sizeOf(changes); ++index) {
        held += changes[index].second;
        const Interval when{changes[index].first, changes[index + 1].first};
        if (when.lengthH() <= timeToleranceH) {
            continue;
        }
        const double onHand = unitsAt((when.fromH + when.toH) / 2);
        if (!exceeds(held, onHand)) {
            continue;
        }
        if (excesses.empty() || when.fromH > excesses.back().when.toH + timeToleranceH) {
            excesses.push_back({when, held, onHand});
        } else if (Excess& last = excesses.back(); held - onHand > last.held - last.onHand) {
            last = {last.when, held, onHand};
        }
        excesses.back().when.toH = when.toH;
    }

    for (const Excess& excess : excesses) {
        std::vector<int> holders;
        QStringList names;
        for (int bar = 0; bar < sizeOf(bars); ++bar) {
            if (std::min(bars[bar].endH, excess.when.toH) - std::max(bars[bar].startH, excess.when.fromH) > 0) {
                holders.push_back(bar);
                names << items_[bars[bar].item].name;
            }
        }
        names.removeDuplicates();
        violations.push_back({Section::Resource, holders.empty() ? QString() : items_[bars[holders.front()].item].id,
                              Text::tr("During %1 up to %2 units are held (by %3), but only %4 are on hand.")
                                  .arg(site.calendar.describe(excess.when.fromH, excess.when.toH),
                                       formatUnits(excess.held), formatNames(names, 4), formatUnits(excess.onHand)),
                              excess.when, holders});
    }
}

std::vector<Violation> ResourceModel::misplaced(const Site& site, std::span<const Bar> bars) const {
    std::vector<Violation> violations;
    const RuleChecker checker(Section::Resource, site, items_, bars, violations);
    const std::vector<std::vector<int>> byOperation = barsByItem(bars, sizeOf(operations_));
    for (int index = 0; index < sizeOf(operations_); ++index) {
        checker.oneAtATime(byOperation[index]);
        for (const int bar : byOperation[index]) {
            checker.withinWindow(bar);
            if (exceeds(bars[bar].amount, operations_[index].maxAmount)) {
                checker.report(bar, Text::tr("%1 holds %2 units during %3, but can take %4 at most.")
                                        .arg(items_[index].name, formatUnits(bars[bar].amount),
                                             site.calendar.describe(bars[bar].startH, bars[bar].endH),
                                             formatUnits(operations_[index].maxAmount)));
            }
        }
    }
    checkUnitsHeld(site, bars, violations);
    return violations;
}

SectionEvaluation ResourceModel::evaluate(const Site& site, std::span<const Bar> bars) const {
    SectionEvaluation evaluation;
    evaluation.violations = misplaced(site, bars);
    evaluation.itemFigures = sharesDone(bars);
    for (int index = 0; index < sizeOf(operations_); ++index) {
        if (const double done = evaluation.itemFigures[index]; done < 1 - shareTolerance) {
            evaluation.violations.push_back({Section::Resource, items_[index].id,
                                             Text::tr("%1 is only %2 % done. Give it more time or more units.")
                                                 .arg(items_[index].name, formatPercent(done))});
        }
    }
    for (const Bar& bar : bars) {
        evaluation.objective = std::max(evaluation.objective, bar.endH);
    }
    return evaluation;
}

QString ResourceModel::describeObjective(const Site& site, double objective) const {
    return Text::tr("Last operation ends %1, after %2")
        .arg(site.calendar.describe(objective), formatDuration(objective));
}

QString ResourceModel::describeItem(int /*item*/, double figure) const {
    return Text::tr("%1 % done").arg(formatPercent(figure));
}

BarLook ResourceModel::look(const Site& /*site*/, const Bar& bar) const {
    const Item& item = items_[bar.item];
    return {.label = item.name,
            .details = {Text::tr("Holds %1 units").arg(formatUnits(bar.amount)),
                        Text::tr("Does %1 % of the operation").arg(formatPercent(shareOf(bar))),
                        Text::tr("Part of %1").arg(item.group)}};
}

BarRules ResourceModel::rules(const Bar& /*bar*/) const {
    return {};
}

std::optional<double> ResourceModel::lengthOn(const Bar& bar, int /*machine*/) const {
    return bar.lengthH();
}

Bars ResourceModel::placeable(const Site& site, std::span<const Bar> bars) const {
    const std::vector<double> done = sharesDone(bars);
    const double endH = site.calendar.endH();
    Bars open;
    for (int index = 0; index < sizeOf(operations_); ++index) {
        if (done[index] >= 1 - shareTolerance) {
            continue;
        }
        const Operation& operation = operations_[index];
        double startH = std::clamp(complexes_[operation.complex].releaseH, 0.0, endH - site.calendar.periodH());
        const auto supplied = std::ranges::find_if(supply_, [&](const SupplyStep& step) {
            return step.fromH > startH && step.fromH < endH && step.amount > 0;
        });
        if (unitsAt(startH) <= 0 && supplied != supply_.end()) {
            startH = supplied->fromH;
        }
        const double amount = std::min(operation.maxAmount, unitsAt(startH) > 0 ? unitsAt(startH) : 1);
        const double hours = (1 - done[index]) * operation.size / operation.rate(amount);
        open.push_back({.section = Section::Resource,
                        .item = index,
                        .startH = startH,
                        .endH = std::min(endH, startH + std::max(hours, 10 * timeToleranceH)),
                        .amount = amount});
    }
    return open;
}

} // namespace millplan::resource
