// The three-phase method beside the plain per-period LP on CLP, and bars against extra cost.
//
//     bench_tasks [--plain SECONDS] [--tidy] [--seconds S] [CASE or FILE.millplan ...]

#include "io/project_file.h"
#include "tests/benchmarks/plain_split_lp.h"
#include "tests/benchmarks/split_generator.h"
#include "tests/support/solving.h"

#include <QCommandLineParser>
#include <QFileInfo>

#include <sys/resource.h>

#include <cstdio>

using namespace millplan;
using namespace millplan::testing;

namespace {

const std::vector<std::pair<QString, SplitShape>> shapes{
    {"zones-day", {.tasks = 12, .machines = 4, .periods = 96}},
    {"zones-week", {}},
    {"spot-week", {.spot = true}},
    {"busy-week", {.baseLoad = true, .windows = true, .tenHours = true, .limitShare = 1.3}},
    {"tenfold", {.tasks = 220, .machines = 60, .windows = true, .tenHours = true}},
    {"zones-month", {.tasks = 500, .machines = 30, .periods = 2976, .start = "2026-01-01T00:00"}},
    {"spot-month", {.tasks = 200, .machines = 16, .periods = 2976, .spot = true, .start = "2026-01-01T00:00"}},
};

std::optional<Value> caseNamed(const QString& name) {
    for (const auto& [shapeName, shape] : shapes) {
        if (name == shapeName) {
            return splitProject(shape);
        }
    }
    Faults faults;
    return loadProject(name, faults);
}

void measureExact(const Value& project, double seconds, double plainSeconds) {
    const Solved solved = solve(project.with({"settings", "tidy_percent"}, 0), {.timeLimitS = seconds});
    const SectionOutcome& outcome = solved.of(Section::Tasks);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%s, %.2f, bound %.2f, %zu bars, %.3f s, %ld MB so far", qPrintable(statusKey(outcome.status)),
                solved.objective(Section::Tasks), outcome.bound.value_or(NAN), solved.schedule.plan.bars.size(),
                outcome.seconds, usage.ru_maxrss / 1024);
    if (plainSeconds > 0) {
        const SolveControl clock(plainSeconds);
        PlainSplitLp plain(*solved.schedule.plant);
        const bool finished = plain.solve(plainSeconds) == LinearProgram::Result::Optimal;
        std::printf("; plain LP: %d columns, %.2f, %.2f s", plain.columns(), finished ? plain.objective() : NAN,
                    clock.secondsUsed());
    }
}

void measureTidying(const Value& project, double seconds) {
    for (const double percent : {0.0, 0.1, 0.5, 1.0, 2.0}) {
        const Solved solved = solve(project.with({"settings", "tidy_percent"}, percent), {.timeLimitS = seconds});
        const SectionOutcome& outcome = solved.of(Section::Tasks);
        std::printf("\n  within %.1f %%: %5zu bars, %.3f %% dearer, %.1f s", percent, solved.schedule.plan.bars.size(),
                    gapPercent(solved.objective(Section::Tasks), outcome.bound.value_or(NAN)), outcome.seconds);
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOptions({{"seconds", "The time limit of each solve.", "S", "10"},
                       {"plain", "Also give the plain LP so long.", "SECONDS", "0"},
                       {"tidy", "Count the bars at several values of tidy_percent."}});
    parser.process(application);
    QStringList names = parser.positionalArguments();
    if (names.isEmpty()) {
        for (const auto& entry : shapes) {
            names << entry.first;
        }
    }
    for (const QString& name : names) {
        const std::optional<Value> project = caseNamed(name);
        if (!project || (*project)["tasks"].isAbsent()) {
            std::fprintf(stderr, "%s is neither a generated plant nor a project with tasks\n", qPrintable(name));
            return 2;
        }
        std::printf("%s: ", qPrintable(QFileInfo(name).completeBaseName()));
        if (parser.isSet("tidy")) {
            measureTidying(*project, parser.value("seconds").toDouble());
        } else {
            measureExact(*project, parser.value("seconds").toDouble(), parser.value("plain").toDouble());
        }
        std::puts("");
        std::fflush(stdout);
    }
    return 0;
}
