#include "app/table_flags.h"
#include "io/project_file.h"
#include "plant/text.h"
#include "storage/outflow_table.h"

namespace millplan {
namespace {

Value trackedPeriodJson(const Site& site, const storage::TrackedProduct& product, int period) {
    const storage::TrackedPeriod& tracked = product.periods[period];
    Value::List machines;
    for (const int machine : tracked.machines) {
        machines.emplace_back(site.machines[machine].id);
    }
    return Value::object({{"start_h", site.calendar.startOf(period)},
                          {"machines", Value::list(std::move(machines))},
                          {"level", tracked.level},
                          {"planned_level", tracked.plannedLevel}});
}

Value trackingProblemsJson(const std::vector<Violation>& problems) {
    Value::List list;
    for (const Violation& problem : problems) {
        list.push_back(Value::object({{"section", "storage"}, {"item", problem.item}, {"message", problem.message}}));
    }
    return Value::list(std::move(list));
}

Value trackingJson(const Plant& plant, const storage::Tracking& tracking) {
    Value::List products;
    for (const storage::TrackedProduct& product : tracking.products) {
        Value::List periods;
        for (int period = 0; period < product.measured; ++period) {
            periods.push_back(trackedPeriodJson(plant.site, product, period));
        }
        const bool goesOn = product.measured < sizeOf(product.periods);
        products.push_back(
            Value::object({{"id", plant.model(Section::Storage).items()[products.size()].id},
                           {"periods", Value::list(std::move(periods))},
                           {"next", goesOn ? trackedPeriodJson(plant.site, product, product.measured) : Value()}}));
    }
    return Value::object({{"products", Value::list(std::move(products))},
                          {"violations", trackingProblemsJson(tracking.breaches)},
                          {"warnings", trackingProblemsJson(tracking.risks)}});
}

void printTracking(const Schedule& schedule, const storage::Tracking& tracking) {
    constexpr int latestShown = 12;
    const Site& site = schedule.plant->site;
    const storage::StorageModel& model = storage::storageOf(*schedule.plant);
    for (int index = 0; index < sizeOf(tracking.products); ++index) {
        const storage::TrackedProduct& tracked = tracking.products[index];
        const storage::Product& product = model.products()[index];
        printOut(storage::describeNext(schedule, tracking, index));
        if (tracked.measured > latestShown) {
            printOut("  " +
                     Text::tr("%n earlier period(s); --json lists them all.", nullptr, tracked.measured - latestShown));
        }
        for (int period = std::max(0, tracked.measured - latestShown); period < tracked.measured; ++period) {
            const storage::TrackedPeriod& own = tracked.periods[period];
            printOut("  " +
                     Text::tr("%1: level %2, planned %3, with %4")
                         .arg(site.calendar.describe(site.calendar.startOf(period), site.calendar.startOf(period + 1)),
                              product.describe(own.level), product.describe(own.plannedLevel),
                              storage::describeMachines(site, own.machines)));
        }
    }
}

class TrackCommand : public Command {
public:
    const char* name() const override { return "track"; }
    QString summary() const override {
        return Text::tr("Follow a storage plan with real outflows: which machines to run");
    }

    void declare(Arguments& arguments) override {
        arguments.text("FILE", "", file_, Text::tr("The project, with a storage plan"), Arguments::Required);
        arguments.text("--actual", "TABLE", table_, Text::tr("Times, and the real outflow of each product"),
                       Arguments::Required);
        arguments.text("-o,--output", "OUT", output_,
                       Text::tr("Write the project with the real outflows and the tracked plan"));
        arguments.flag("--json", json_, Text::tr("Print one JSON object"));
        flags_.declare(arguments);
    }

    ExitStatus run() override {
        const std::optional<tables::ImportOptions> options = flags_.options();
        const std::optional<OpenedProject> opened = options ? openProject(file_, {}, json_) : std::nullopt;
        if (!opened) {
            return ExitBadInput;
        }
        const Schedule& schedule = opened->schedule;
        if (!schedule.plant->has(Section::Storage)) {
            return refuse(file_, Text::tr("The project has no storage section, so there is nothing to track."), json_);
        }
        if (!schedule.evaluation.sections[Section::Storage]) {
            return refuse(file_,
                          Text::tr("Storage has no plan to follow yet. Make one with \"millplan solve FILE -o FILE\"."),
                          json_);
        }
        tables::Findings findings;
        const std::optional<tables::TableFile> table = tables::readTableFile(table_, flags_.encoding(), findings);
        const std::optional<storage::RealOutflows> real =
            table ? storage::readRealOutflows(opened->project, *schedule.plant, *table, *options, findings)
                  : std::nullopt;
        printFindings(table_, findings);
        if (!real) {
            printErrorsAsJson(findings);
            return ExitBadInput;
        }
        const storage::Tracking tracking = storage::track(schedule, *real);
        if (!output_.isEmpty()) {
            if (const auto reason =
                    saveProject(output_, storage::withTracking(opened->project, schedule, *real, tracking))) {
                return refuse(output_, *reason, json_);
            }
        }
        if (json_) {
            printJson(trackingJson(*schedule.plant, tracking));
        } else {
            printTracking(schedule, tracking);
        }
        for (const std::vector<Violation>* problems : {&tracking.breaches, &tracking.risks}) {
            for (const Violation& problem : *problems) {
                printError(problem.message);
            }
        }
        return tracking.breaches.empty() ? ExitValid : ExitNoPlan;
    }

private:
    void printErrorsAsJson(const tables::Findings& findings) const {
        Value::List errors;
        for (const tables::Finding& finding : findings.all()) {
            if (!finding.warning) {
                const QString place = finding.place().isEmpty() ? table_ : table_ + ": " + finding.place();
                errors.push_back(Value::object({{"place", place}, {"message", finding.message}}));
            }
        }
        if (json_) {
            printJson(Value::object({{"errors", Value::list(std::move(errors))}}));
        }
    }

    QString file_;
    QString table_;
    QString output_;
    bool json_ = false;
    TableFlags flags_;
};

} // namespace

std::unique_ptr<Command> makeTrackCommand() {
    return std::make_unique<TrackCommand>();
}

} // namespace millplan
