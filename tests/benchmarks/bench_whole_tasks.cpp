// Plans whole tasks and reports the time to a first plan, the gap to the bound and the memory used.
//
//   bench_whole_tasks [--seconds S] [--threads N] [--seeds N] [--write FOLDER] [CASE or FILE.millplan ...]
//
// `--write` saves the generated cases instead, so that other solvers can be given the same.

#include "io/project_file.h"
#include "tests/core/tasks/solvers/whole/whole_cases.h"

#include <QCommandLineParser>
#include <QFileInfo>

#include <cstdio>
#include <map>
#include <sys/resource.h>

using namespace millplan;
using namespace millplan::testing;

namespace {

std::map<QString, WholeCase> generatedCases() {
    const WholeCase month{.tasks = 500,
                          .machines = 30,
                          .periods = 2976,
                          .periodMinutes = 15,
                          .mostOptions = 8,
                          .utilisation = 0.6,
                          .onGrid = false,
                          .demandPerKw = 30,
                          .overrunRule = "peak",
                          .start = "2026-01-01T00:00"};
    const WholeCase week{.tasks = 50,
                         .machines = 6,
                         .periods = 168,
                         .mostOptions = 4,
                         .utilisation = 0.6,
                         .demandPerKw = 7.5,
                         .overrunRule = "peak"};
    const WholeCase days{.tasks = 24,
                         .machines = 4,
                         .periods = 48,
                         .mostOptions = 3,
                         .utilisation = 0.6,
                         .demandPerKw = 2,
                         .overrunRule = "peak"};
    std::map<QString, WholeCase> cases{{"month-spot", month}, {"week", week}, {"two-days", days}};
    (cases["month-zones"] = month).spotPrices = false;
    (cases["month-ten-hours"] = month).overrunRule = "ten_hours";
    (cases["month-mixed"] = cases["month-zones"]).splittableShare = 0.5;
    (cases["week-mixed"] = week).splittableShare = 0.5;
    (cases["week-full"] = week).utilisation = 1.05;
    (cases["week-ten-hours"] = week).overrunRule = "ten_hours";
    (cases["two-days-limit"] = days).limitShare = 1.0;
    return cases;
}

void measure(const QString& name, const Value& project, const SolveOptions& options) {
    const Schedule schedule = scheduleOf(project);
    const SolveControl clock(options.timeLimitS);
    std::optional<double> firstPlanS;
    SolveListener listener;
    listener.plan = [&](const Bars&) { firstPlanS = firstPlanS.value_or(clock.secondsUsed()); };
    tasks::WholeSearchAudit audit;
    const SolveResult result = tasks::solveWhole(wholeRequest(schedule, options, listener), audit);
    const double seconds = clock.secondsUsed();
    const Evaluation evaluation = evaluationOf(schedule, result.bars.value_or(Bars()));
    const double objective = evaluation.sections[Section::Tasks]->objective;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%-18s %-10s %10d %8.3f %7.2f %13.2f %13.2f %7.3f %8.1f %5ld\n", qPrintable(name),
                qPrintable(statusKey(result.status)), sizeOf(evaluation.violations), firstPlanS.value_or(NAN), seconds,
                objective, result.bound.value_or(NAN), result.bound ? gapPercent(objective, *result.bound) : NAN,
                static_cast<double>(audit.movesTried) / 1e6, usage.ru_maxrss / 1024);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addOptions({{"seconds", "Time limit.", "S", "10"},
                       {"threads", "Threads.", "N", "2"},
                       {"seeds", "Solves of each case.", "N", "1"},
                       {"write", "Save the cases there.", "FOLDER"}});
    parser.addHelpOption();
    parser.process(application);
    const std::map<QString, WholeCase> cases = generatedCases();
    const QStringList names =
        parser.positionalArguments().empty() ? QStringList{"month-spot"} : parser.positionalArguments();

    std::printf("%-18s %-10s %10s %8s %7s %13s %13s %7s %8s %5s\n", "case", "status", "violations", "first s", "s",
                "objective", "bound", "gap %", "M moves", "MB");
    for (const QString& name : names) {
        Faults faults;
        const std::optional<Value> project =
            cases.contains(name) ? wholeCaseProject(cases.at(name), 1) : loadProject(name, faults);
        if (!project) {
            std::fprintf(stderr, "%s is neither a case nor a project file\n", qPrintable(name));
            return 2;
        }
        if (parser.isSet("write")) {
            if (const auto failure = saveProject(parser.value("write") + '/' + name + ".millplan", *project)) {
                std::fprintf(stderr, "%s\n", qPrintable(*failure));
                return 2;
            }
            continue;
        }
        for (int seed = 1; seed <= parser.value("seeds").toInt(); ++seed) {
            measure(QFileInfo(name).completeBaseName(), *project,
                    {.timeLimitS = parser.value("seconds").toDouble(),
                     .seed = static_cast<std::uint64_t>(seed),
                     .threads = parser.value("threads").toInt()});
        }
    }
    return 0;
}
