#include "include/millplan/millplan.h"

#include "io/json_text.h"
#include "io/project_file.h"
#include "solving/interface.h"
#include "solving/plan_all.h"

namespace millplan {
namespace {

void throwOnErrors(const Faults& faults, const Value& project) {
    QStringList lines;
    for (const Fault& fault : faults) {
        if (const QString place = placeOf(fault, project); !fault.warning) {
            lines << (place.isEmpty() ? fault.message : place + ": " + fault.message);
        }
    }
    if (!lines.isEmpty()) {
        throw InputError(lines.join(u'\n').toStdString());
    }
}

std::pair<Value, std::shared_ptr<const Plant>> openText(const std::string& text, const std::string& tariff) {
    Faults faults;
    const std::optional<Value> parsed = parseProject(QByteArray::fromStdString(text), faults);
    const Value project = parsed ? withActiveTariff(*parsed, QString::fromStdString(tariff), faults) : Value();
    std::shared_ptr<const Plant> plant = parsed ? readPlant(project, faults) : nullptr;
    throwOnErrors(faults, project);
    return {project, std::move(plant)};
}

PlanReport reportOn(const Value& project, const std::shared_ptr<const Plant>& plant, const Outcome* outcome) {
    const Schedule schedule = makeSchedule(plant, readPlan(project["plan"], *plant));
    return {schedule.evaluation.violations.empty() && (outcome == nullptr || outcome->succeeded()),
            schedule.evaluation.bill.total, readableJson(project).toStdString(),
            readableJson(summaryJson(schedule, outcome)).toStdString()};
}

} // namespace

std::string version() {
    return MILLPLAN_VERSION;
}

PlanReport plan(const std::string& project, const PlanSettings& settings) {
    const auto [opened, plant] = openText(project, settings.tariff);
    SolveOptions options{.timeLimitS = settings.timeLimitSeconds, .seed = settings.seed, .threads = settings.threads};
    Faults faults;
    chooseMethod(*plant, QString::fromStdString(settings.section), QString::fromStdString(settings.method), options,
                 faults);
    throwOnErrors(faults, opened);
    try {
        const Outcome outcome = planAll(opened, *plant, options, settings.stop);
        return reportOn(outcome.project, plant, &outcome);
    } catch (const UnfitMethod& unfit) {
        throw InputError(unfit.message.toStdString());
    }
}

PlanReport check(const std::string& project) {
    const auto [opened, plant] = openText(project, {});
    return reportOn(opened, plant, nullptr);
}

} // namespace millplan
