// Plans seeded chemical works with `priority` and with `auto`.
//
//     bench_campaigns [SECONDS [THREADS [NAME ...]]]

#include "tests/core/campaigns/solvers/generated_works.h"
#include "tests/support/solving.h"

#include <QCoreApplication>

#include <sys/resource.h>

#include <cstdio>

using namespace millplan;
using namespace millplan::testing;

namespace {

struct Case {
    const char* name;
    Value project;
};

std::vector<Case> benchmarkCases() {
    return {
        {"example", loadFromSource("resources/examples/chemical-works.millplan")},
        {"1x2x7", generatedWorks({.departments = 1, .lines = 2, .days = 7, .storeHours = 9}, 1)},
        {"1x4x31", generatedWorks({.departments = 1, .lines = 4, .days = 31}, 2)},
        {"1x3x7-15min", generatedWorks({.departments = 1, .lines = 3, .days = 7, .periodMinutes = 15}, 3)},
        {"2x2x3", generatedWorks({.departments = 2, .lines = 2, .days = 3, .storeHours = 9}, 4)},
        {"2x3x7", generatedWorks({.departments = 2, .lines = 3, .days = 7}, 5)},
        {"2x3x7-15min", generatedWorks({.departments = 2, .lines = 3, .days = 7, .periodMinutes = 15}, 5)},
        {"4x3x14-power", generatedWorks({.departments = 4, .lines = 3, .days = 14, .powerShare = 0.75}, 6)},
        {"10x4x31", generatedWorks({.departments = 10, .lines = 4, .days = 31, .utilities = 6}, 7)},
        {"10x4x31-roomy",
         generatedWorks({.departments = 10, .lines = 4, .days = 31, .load = 0.5, .storeHours = 14}, 8)},
        {"10x4x31-tight",
         generatedWorks({.departments = 10, .lines = 4, .days = 31, .load = 0.64, .storeHours = 6}, 9)},
        {"10x4x31-power", generatedWorks({.departments = 10, .lines = 4, .days = 31, .powerShare = 0.7}, 10)},
        {"10x4x31-15min", generatedWorks({.departments = 10, .lines = 4, .days = 31, .periodMinutes = 15}, 11)},
        {"10x4x365", generatedWorks({.departments = 10, .lines = 4, .days = 365, .load = 0.5, .storeHours = 12}, 12)},
    };
}

void measure(const Case& one, SolveOptions options) {
    const Schedule unplanned = scheduleOf(one.project);
    std::optional<double> firstPlanS;
    const SolveObserver observer{.progress = [&](const Progress& progress) {
        if (progress.objective && !firstPlanS) {
            firstPlanS = progress.seconds;
        }
    }};
    const Outcome outcome = planAll(one.project, *unplanned.plant, options, {}, observer);
    const SectionOutcome& section = *outcome.sections[Section::Campaigns];
    const double cost = scheduleOf(outcome.project).evaluation.sections[Section::Campaigns]->objective;
    options.method = "priority";
    const Solved rule = solve(one.project, options);
    const double ruleCost = rule.objective(Section::Campaigns);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%-14s %10.0f %8d %10.0f %7.1f%% %-10s %6.2f%% %7.2f %7.2f %7ld\n", one.name, ruleCost,
                sizeOf(rule.schedule.evaluation.violations), cost, 100 * (1 - cost / ruleCost),
                qPrintable(statusKey(section.status)), gapPercent(cost, section.bound.value_or(0)),
                firstPlanS.value_or(section.seconds), section.seconds, usage.ru_maxrss / 1024);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const SolveOptions options{.timeLimitS = arguments.value(1, "10").toDouble(),
                               .threads = arguments.value(2, "0").toInt()};
    std::printf("%-14s %10s %8s %10s %8s %-10s %7s %7s %7s %7s\n", "case", "priority", "breaches", "auto", "saving",
                "status", "gap", "first s", "all s", "peak MB");
    for (const Case& one : benchmarkCases()) {
        if (arguments.size() <= 3 || arguments.mid(3).contains(one.name)) {
            measure(one, options);
        }
    }
}
