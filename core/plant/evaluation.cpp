#include "plant/evaluation.h"

#include "plant/section_rules.h"
#include "plant/text.h"

namespace millplan {
namespace {

void append(std::vector<Violation>& all, std::vector<Violation> more) {
    all.insert(all.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

/// What is wrong with the bar's own times, if anything.
QString timeProblem(const Plant& plant, const Bar& bar) {
    const Calendar& calendar = plant.site.calendar;
    const QString& name = plant.itemOf(bar).name;
    if (bar.endH <= bar.startH) {
        return Text::tr("The bar of %1 from %2 does not end after it starts.").arg(name, calendar.describe(bar.startH));
    }
    if (bar.startH < -timeToleranceH) {
        return Text::tr("%1 starts %2 before the calendar does.").arg(name, formatDuration(-bar.startH));
    }
    if (bar.endH > calendar.endH() + timeToleranceH) {
        return Text::tr("%1 ends %2 after the calendar does.").arg(name, formatDuration(bar.endH - calendar.endH()));
    }
    if (kindOf(bar.section).hasMachines && plant.site.machines[bar.machine].isDown(bar.startH, bar.endH)) {
        const Machine& machine = plant.site.machines[bar.machine];
        return Text::tr("%1, planned from %2, runs for %3 in the downtime of %4.")
            .arg(name, calendar.describe(bar.startH), formatDuration(machine.hoursDown(bar.startH, bar.endH)),
                 machine.name);
    }
    return {};
}

void evaluateSection(const Plant& plant, const Plan& plan, Section section, Evaluation& evaluation) {
    Bars own;
    std::vector<int> indexInPlan;
    for (int bar = 0; bar < sizeOf(plan.bars); ++bar) {
        if (plan.bars[bar].section == section) {
            own.push_back(plan.bars[bar]);
            indexInPlan.push_back(bar);
        }
    }
    if (own.empty() && !plan.solved[section]) {
        return;
    }
    std::vector<double>& powerKw = evaluation.sectionPowerKw[section];
    powerKw.assign(evaluation.powerKw.size(), 0);
    addPower(powerKw, plant, own);
    std::ranges::transform(evaluation.powerKw, powerKw, evaluation.powerKw.begin(), std::plus());

    SectionEvaluation result = plant.model(section).evaluate(plant.site, own);
    const auto renumber = [&indexInPlan](std::vector<int>& bars) {
        for (int& bar : bars) {
            bar = indexInPlan[bar];
        }
    };
    renumber(result.criticalBars);
    for (Violation& violation : result.violations) {
        violation.section = section;
        renumber(violation.bars);
    }
    append(evaluation.violations, std::exchange(result.violations, {}));
    evaluation.sections[section] = std::move(result);
}

} // namespace

std::vector<Violation> checkMachines(const Plant& plant, const Bars& bars) {
    std::vector<Violation> violations;
    std::vector<std::vector<int>> byMachine(plant.site.machines.size());
    for (int index = 0; index < sizeOf(bars); ++index) {
        const Bar& bar = bars[index];
        if (const QString problem = timeProblem(plant, bar); !problem.isEmpty()) {
            violations.push_back({bar.section, plant.itemOf(bar).id, problem, Interval{bar.startH, bar.endH}, {index}});
        }
        if (kindOf(bar.section).hasMachines) {
            byMachine[bar.machine].push_back(index);
        }
    }
    for (std::vector<int>& onMachine : byMachine) {
        std::ranges::sort(onMachine, {}, [&bars](int bar) { return std::pair(bars[bar].startH, bars[bar].endH); });
        forEachOverlap(bars, onMachine, [&](int first, int second, Interval overlap) {
            const Bar& later = bars[second];
            const Item& earlier = plant.itemOf(bars[first]);
            const Item& item = plant.itemOf(later);
            const QString& machine = plant.site.machines[later.machine].name;
            const QString length = formatDuration(overlap.lengthH());
            const QString from = plant.site.calendar.describe(overlap.fromH);
            violations.push_back(
                {later.section,
                 item.id,
                 &earlier == &item
                     ? Text::tr("Two bars of %1 overlap on %2 for %3, from %4.").arg(item.name, machine, length, from)
                     : Text::tr("%1 and %2 both run on %3 for %4, from %5.")
                           .arg(earlier.name, item.name, machine, length, from),
                 overlap,
                 {first, second}});
        });
    }
    return violations;
}

std::vector<Violation> checkPowerLimit(const Calendar& calendar, std::span<const double> powerKw,
                                       std::span<const double> maxKw) {
    std::vector<Violation> violations;
    for (int period = 0; period < sizeOf(powerKw); ++period) {
        const int first = period;
        int worst = period;
        for (; period < sizeOf(powerKw) && exceeds(powerKw[period], maxKw[period]); ++period) {
            if (powerKw[period] - maxKw[period] > powerKw[worst] - maxKw[worst]) {
                worst = period;
            }
        }
        if (period > first) {
            const Interval when{calendar.startOf(first), calendar.startOf(period)};
            violations.push_back({std::nullopt, "site",
                                  Text::tr("The site draws up to %1 kW more than its limit of %2 kW, %3.")
                                      .arg(formatNumber(powerKw[worst] - maxKw[worst], 3), formatNumber(maxKw[worst]),
                                           calendar.describe(when.fromH, when.toH)),
                                  when});
        }
    }
    return violations;
}

void addPower(std::span<double> powerKw, const Plant& plant, const Bars& bars) {
    for (const Bar& bar : bars) {
        addPower(powerKw, plant.site.calendar.periodH(), bar.startH, bar.endH, plant.model(bar.section).powerKw(bar));
    }
}

Evaluation evaluate(const Plant& plant, const Plan& plan) {
    Evaluation evaluation;
    evaluation.powerKw = plant.site.baseLoadKw;
    evaluation.violations = plan.strays;
    append(evaluation.violations, checkMachines(plant, plan.bars));
    for (const Section section : plant.sections()) {
        evaluateSection(plant, plan, section, evaluation);
    }
    append(evaluation.violations, checkPowerLimit(plant.site.calendar, evaluation.powerKw, plant.site.maxKw));
    evaluation.bill = plant.site.bill(evaluation.powerKw);
    for (const Section section : plant.sections()) {
        if (std::optional<SectionEvaluation>& result = evaluation.sections[section];
            result && kindOf(section).paysBill) {
            result->objective += evaluation.bill.total;
        }
    }
    return evaluation;
}

std::optional<Bill> billAsSoonAsPossible(const Plant& plant, const Plan& plan) {
    std::vector<double> powerKw = plant.site.baseLoadKw;
    bool anyMoved = false;
    for (const Section section : plant.sections()) {
        if (plan.covers(section)) {
            const std::optional<Bars> early = plant.model(section).asSoonAsPossible(plant.site);
            anyMoved = anyMoved || early.has_value();
            addPower(powerKw, plant, early ? *early : plan.barsOf(section));
        }
    }
    return anyMoved ? std::optional(plant.site.bill(powerKw)) : std::nullopt;
}

QString describeSaving(double total, double totalAsSoonAsPossible, const QString& currency) {
    const double saving = totalAsSoonAsPossible - total;
    if (std::abs(saving) < 0.5) {
        return Text::tr("The same as starting everything as soon as possible");
    }
    QString amount = formatMoney(std::abs(saving), currency, 0);
    if (totalAsSoonAsPossible > 0) {
        amount = Text::tr("%1 % (%2)").arg(formatNumber(100 * std::abs(saving) / totalAsSoonAsPossible, 1), amount);
    }
    return saving > 0 ? Text::tr("%1 below starting everything as soon as possible").arg(amount)
                      : Text::tr("%1 above starting everything as soon as possible").arg(amount);
}

Schedule makeSchedule(std::shared_ptr<const Plant> plant, Plan plan) {
    Evaluation evaluation = evaluate(*plant, plan);
    return {std::move(plant), std::move(plan), std::move(evaluation)};
}

std::optional<Schedule> readSchedule(const Value& project, Faults& faults) {
    std::shared_ptr<const Plant> plant = readPlant(project, faults);
    if (!plant) {
        return std::nullopt;
    }
    Plan plan = readPlan(project["plan"], *plant);
    return makeSchedule(std::move(plant), std::move(plan));
}

} // namespace millplan
