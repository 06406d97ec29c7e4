#include "solving/interface.h"

#include "plant/text.h"

#include <QSet>

#include <limits>

namespace millplan {

Value billJson(const Bill& bill) {
    return Value::object({{"energy", bill.energy},
                          {"demand", bill.demand},
                          {"overrun", bill.overrun},
                          {"fixed", bill.fixed},
                          {"total", bill.total},
                          {"peak_kw", bill.peakKw},
                          {"energy_kwh", bill.energyKwh}});
}

std::vector<Violation> problemsOf(const Schedule& schedule, const Outcome* outcome) {
    std::vector<Violation> problems = outcome != nullptr ? outcome->causes : std::vector<Violation>();
    QSet<QString> said;
    for (const Violation& cause : problems) {
        said.insert(cause.message);
    }
    std::ranges::copy_if(schedule.evaluation.violations, std::back_inserter(problems),
                         [&said](const Violation& violation) { return !said.contains(violation.message); });
    return problems;
}

std::optional<double> objectiveOf(const Schedule& schedule, Section section) {
    const std::optional<SectionEvaluation>& result = schedule.evaluation.sections[section];
    return result ? std::optional(result->objective) : std::nullopt;
}

Value summaryJson(const Schedule& schedule, const Outcome* outcome) {
    constexpr double null = std::numeric_limits<double>::quiet_NaN(); // is written as null
    Value::Members sections;
    for (const Section section : schedule.plant->sections()) {
        const std::optional<double> objective = objectiveOf(schedule, section);
        if (outcome != nullptr && outcome->sections[section]) {
            const SectionOutcome& solved = *outcome->sections[section];
            sections.emplace_back(kindOf(section).name(), Value::object({{"status", statusKey(solved.status)},
                                                                         {"objective", objective.value_or(null)},
                                                                         {"bound", solved.bound.value_or(null)},
                                                                         {"method", solved.method},
                                                                         {"seconds", solved.seconds}}));
        } else if (objective) {
            sections.emplace_back(kindOf(section).name(), Value::object({{"objective", *objective}}));
        }
    }
    Value::List violations;
    for (const Violation& problem : problemsOf(schedule, outcome)) {
        violations.push_back(Value::object({{"section", problem.section ? kindOf(*problem.section).name() : "site"},
                                            {"item", problem.item},
                                            {"message", problem.message}}));
    }
    return Value::object({{"sections", Value::object(sections)},
                          {"bill", billJson(schedule.evaluation.bill)},
                          {"violations", Value::list(violations)}});
}

void chooseMethod(const Plant& plant, const QString& section, const QString& method, SolveOptions& options,
                  Faults& faults) {
    const auto refuse = [&faults](const char* flag, const QString& message) {
        faults.push_back({.path = {}, .message = message, .place = flag});
    };
    QStringList present;
    for (const Section each : plant.sections()) {
        present << kindOf(each).name();
    }
    options.section = sectionNamed(section);
    options.method = method.isEmpty() ? "auto" : method;
    const std::optional<Section> only = present.size() == 1 ? sectionNamed(present.front()) : options.section;
    if (!section.isEmpty() && !present.contains(section)) {
        refuse("--section",
               Text::tr("The project has no section \"%1\". It has: %2.").arg(section, present.join(", ")));
    } else if (options.method != u"auto" && !only) {
        refuse("--method",
               Text::tr("A method belongs to one section. Add --section with one of: %1.").arg(present.join(", ")));
    } else if (only && !kindOf(*only).methods.contains(options.method)) {
        refuse("--method", Text::tr("There is no method \"%1\" for this section. Choose one of: %2.")
                               .arg(method, kindOf(*only).methods.join(", ")));
    }
}

Value withActiveTariff(const Value& project, const QString& tariff, Faults& faults) {
    if (tariff.isEmpty()) {
        return project;
    }
    const QStringList ids = idsIn(project, "tariff");
    if (ids.contains(tariff)) {
        return project.with({"active_tariff"}, tariff);
    }
    const QString message =
        ids.isEmpty() ? Text::tr("The project has no tariffs. Leave this option out.")
                      : Text::tr("The project has no tariff \"%1\". Choose one of: %2.").arg(tariff, formatNames(ids));
    faults.push_back({.path = {}, .message = message, .place = "--tariff"});
    return project;
}

} // namespace millplan
