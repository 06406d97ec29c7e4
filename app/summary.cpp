#include "app/summary.h"

#include "app/command.h"
#include "plant/text.h"
#include "solving/interface.h"

namespace millplan {
namespace {

void printSections(const Schedule& schedule, const Outcome* outcome) {
    for (const Section section : schedule.plant->sections()) {
        const std::optional<double> objective = objectiveOf(schedule, section);
        QStringList parts;
        if (outcome != nullptr && outcome->sections[section]) {
            parts << describeOutcome(section, *outcome->sections[section], objective)
                  << Text::tr("%1 s").arg(formatNumber(outcome->sections[section]->seconds));
        } else if (!objective) {
            parts << Text::tr("not planned yet");
        }
        if (objective) {
            parts << Text::tr("%n bar(s)", nullptr, sizeOf(schedule.plan.barsOf(section)));
        }
        printOut(kindOf(section).title() + ": " + parts.join(", "));
        if (objective) {
            printOut("  " + schedule.plant->model(section).describeObjective(schedule.plant->site, *objective));
        }
    }
}

void printBill(const Schedule& schedule) {
    const Site& site = schedule.plant->site;
    const Bill& bill = schedule.evaluation.bill;
    const auto line = [](const QString& label, const QString& figure) {
        printOut("  " + label.leftJustified(24) + figure.rightJustified(20));
    };
    printOut(site.tariff().id.isEmpty() ? Text::tr("Power (the project has no tariff)")
                                        : Text::tr("Bill under %1").arg(site.tariff().name));
    if (!site.tariff().id.isEmpty()) {
        line(Text::tr("Energy"), formatMoney(bill.energy, site.currency));
        line(Text::tr("Demand"), formatMoney(bill.demand, site.currency));
        line(Text::tr("Overrun"), formatMoney(bill.overrun, site.currency));
        line(Text::tr("Fixed"), formatMoney(bill.fixed, site.currency));
        line(Text::tr("Total"), formatMoney(bill.total, site.currency));
    }
    line(Text::tr("Peak"), Text::tr("%1 kW").arg(formatNumber(bill.peakKw, 1)));
    line(Text::tr("Consumption"), Text::tr("%1 kWh").arg(formatNumber(bill.energyKwh, 0)));
    const std::optional<Bill> early = billAsSoonAsPossible(*schedule.plant, schedule.plan);
    if (early && schedule.evaluation.violations.empty() && !site.tariff().id.isEmpty()) {
        printOut("  " + describeSaving(bill.total, early->total, site.currency));
    }
}

} // namespace

void printSummary(const Schedule& schedule, const Outcome* outcome, bool json) {
    const std::vector<Violation> problems = problemsOf(schedule, outcome);
    if (json) {
        printJson(summaryJson(schedule, outcome));
    } else {
        printSections(schedule, outcome);
        printBill(schedule);
    }
    if (outcome == nullptr && !json) { // to `check`, violations are the result
        printOut(problems.empty() ? Text::tr("No rule is broken.")
                                  : Text::tr("%n violation(s):", nullptr, sizeOf(problems)));
        for (const Violation& problem : problems) {
            printOut("  " + problem.message);
        }
    } else if (outcome != nullptr) {
        constexpr int mostShown = 20;
        for (int index = 0; index < std::min(mostShown, sizeOf(problems)); ++index) {
            printError(problems[index].message);
        }
        if (sizeOf(problems) > mostShown) {
            printError(Text::tr("%n more problem(s); --json lists all.", nullptr, sizeOf(problems) - mostShown));
        }
    }
}

} // namespace millplan
