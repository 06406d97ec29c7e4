#include "rolls/rolls_section.h"

#include "plant/section_rules.h"
#include "plant/text.h"
#include "rolls/rolls_model.h"

namespace millplan::rolls {
namespace {

constexpr double longestStepH = 1e6;

Field routeSchema() {
    using namespace fields;
    Field options = table("options", Text::tr("Machines"), Text::tr("Option"),
                          {machine(),
                           duration("duration_h", Text::tr("Duration"))
                               .above(0)
                               .atMost(longestStepH)
                               .required()
                               .startsAs(1)
                               .help(Text::tr("How long the step takes on this machine.")),
                           powerKw()})
                        .required()
                        .notEmpty()
                        .help(Text::tr("The machines that can do this step, each with its own duration and power."));
    return table("route", Text::tr("Route"), Text::tr("Step"),
                 {text("name", Text::tr("Step")).help(Text::tr("What is done, such as welding or turning.")),
                  duration("wait_h", Text::tr("Cooling"))
                      .atLeast(0)
                      .atMost(longestStepH)
                      .byDefault(0)
                      .help(Text::tr("The time that must pass after this step before the next one, or before the "
                                     "roll is ready. The machine is free meanwhile.")),
                  std::move(options)})
        .required()
        .notEmpty()
        .help(Text::tr("The steps that the roll passes, in order. Each runs without a break on one machine."));
}

Field rollsSchema() {
    using namespace fields;
    Field jobs = entities("jobs", Text::tr("Rolls"), Text::tr("Roll"), "job",
                          {releaseH().help(Text::tr("When the worn roll comes off the mill.")),
                           dueH().help(Text::tr("When the roll must be back. If empty, the end of the calendar.")),
                           number("weight", Text::tr("Weight"))
                               .atLeast(0.001)
                               .atMost(1000)
                               .byDefault(1)
                               .help(Text::tr("A roll of weight 2 is given twice the slack of a roll of weight 1.")),
                           list("after", Text::tr("After"), reference({}, Text::tr("Roll"), "job"))
                               .help(Text::tr("The rolls that must be ready before work on this one starts.")),
                           routeSchema()})
                     .required()
                     .help(Text::tr("Worn rolls to regenerate. Millplan makes the smallest margin before a due time as "
                                    "large as it can."));
    return object("rolls", Text::tr("Roll shop"),
                  {flag("no_idle", Text::tr("Machines never wait"))
                       .byDefault(false)
                       .help(Text::tr("Each machine works without a gap from the time it is first up until its "
                                      "last step, downtime aside.")),
                   std::move(jobs)});
}

/// Names each circle in the `after` lists once. Depth first, with a stack of its own: chains may be long.
void checkOrder(const Value& jobs, Faults& faults) {
    enum class Mark { Unseen, OnPath, Done };
    struct Visit {
        int job;
        int nextAfter;
    };
    const QHash<QString, int> indexOf = jobIndices(jobs);
    std::vector<Mark> marks(jobs.size(), Mark::Unseen);
    for (int root = 0; root < jobs.size(); ++root) {
        if (marks[root] != Mark::Unseen) {
            continue;
        }
        std::vector<Visit> path{{root, 0}};
        marks[root] = Mark::OnPath;
        while (!path.empty()) {
            const int job = path.back().job;
            const int entry = path.back().nextAfter++;
            if (entry >= jobs[job]["after"].size()) {
                marks[job] = Mark::Done;
                path.pop_back();
                continue;
            }
            const auto other = indexOf.constFind(jobs[job]["after"][entry].text());
            if (other == indexOf.cend() || marks[*other] == Mark::Done) {
                continue;
            }
            if (marks[*other] == Mark::Unseen) {
                marks[*other] = Mark::OnPath;
                path.push_back({*other, 0});
                continue;
            }
            QStringList circle{jobs[job]["id"].text()};
            for (auto visit = std::ranges::find(path, *other, &Visit::job); visit != path.end(); ++visit) {
                circle << jobs[visit->job]["id"].text();
            }
            const QString message =
                *other == job
                    ? Text::tr("%1 cannot come after itself. Take it off this list.").arg(circle.front())
                    : Text::tr("These rolls wait for each other in a circle, each for the next: %1. Take one of them "
                               "off the list of the roll before it.")
                          .arg(circle.join(u" → "));
            faults.push_back({{"rolls", "jobs", job, "after", entry}, message});
        }
    }
}

void checkRolls(const Value& section, Faults& faults) {
    const Value& jobs = section["jobs"];
    for (int job = 0; job < jobs.size(); ++job) {
        const Value& route = jobs[job]["route"];
        for (int step = 0; step < route.size(); ++step) {
            checkMachinesOnce(route[step]["options"], {"rolls", "jobs", job, "route", step, "options"}, faults);
        }
    }
    checkOrder(jobs, faults);
}

std::shared_ptr<const SectionModel> readRolls(const Value& section, const Site& site) {
    return std::make_shared<RollsModel>(section, site);
}

} // namespace

SectionKind kind() {
    return {.section = Section::Rolls,
            .schema = rollsSchema(),
            .itemSpace = "job",
            .methods = {"auto", "multistage"},
            .maximises = true,
            .hasSteps = true,
            .check = checkRolls,
            .read = readRolls};
}

} // namespace millplan::rolls
