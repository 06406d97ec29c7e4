// Quality, time and memory of the roll shop's methods.
//
//     bench_rolls [--seconds S] [--iterations N] [--threads N] [--seed N] [--method M] [--width N] [CASE ...]
//
// A case is a project file, or the name of a generated shop; with none, all generated shops are run.

#include "io/project_file.h"
#include "rolls/solvers/solve_rolls.h"
#include "tests/core/rolls/roll_shops.h"

#include <QCommandLineParser>
#include <QFileInfo>

#include <sys/resource.h>

#include <cstdio>

using namespace millplan;
using namespace millplan::testing;

namespace {

const std::vector<std::pair<QString, ShopShape>> shapes{
    {"10-rolls", {10, {2, 2}, 1.5}},       {"16-rolls", {16, {2, 2, 1}, 1.2}},
    {"40-rolls", {40, {3, 3, 2}, 1.1}},    {"40-nightly", {40, {3, 3, 2}, 1, false, true}},
    {"12-no-idle", {12, {2, 2}, 2, true}}, {"40-no-idle", {40, {3, 3}, 1.3, true}},
    {"160-rolls", {160, {4, 4, 2}, 1}},    {"160-nightly", {160, {4, 4, 2}, 1, false, true}},
    {"500-rolls", {500, {8, 8, 4}, 1}},
};

std::optional<Value> caseNamed(const QString& name) {
    for (const auto& [shapeName, shape] : shapes) {
        if (name == shapeName) {
            return stagedShop(shape, 1);
        }
    }
    Faults faults;
    return loadProject(name, faults);
}

void measure(const QString& name, const Value& project, const SolveOptions& options) {
    const Schedule given = scheduleOf(project);
    const Plant& plant = *given.plant;
    const SectionModel& model = plant.model(Section::Rolls);
    Bars pins = given.plan.barsOf(Section::Rolls);
    std::erase_if(pins, [](const Bar& bar) { return !bar.pinned; });

    const SolveControl clock(options.timeLimitS);
    std::optional<Bars> first;
    double firstS = 0;
    double bestS = 0;
    const auto onPlan = [&](const Bars& bars) {
        bestS = clock.secondsUsed();
        if (!first) {
            first = bars;
            firstS = bestS;
        }
    };
    const SolveResult result = rolls::solve(
        {plant.site, model, pins, plant.site.baseLoadKw, options, SolveControl(options.timeLimitS, {}, {onPlan, {}})});
    const double seconds = clock.secondsUsed();

    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%-22s %9.2f %8.3f %9.2f %7.2f %9.2f %-10s %7.2f %5ld\n", qPrintable(QFileInfo(name).baseName()),
                model.evaluate(plant.site, first.value_or(*result.bars)).objective, firstS,
                model.evaluate(plant.site, *result.bars).objective, bestS, result.bound.value_or(std::nan("")),
                qPrintable(statusKey(result.status)), seconds, usage.ru_maxrss / 1024);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOptions({{"seconds", "The time limit of each case.", "S", "10"},
                       {"threads", "The number of threads.", "N", "2"},
                       {"iterations", "The iteration limit of each thread.", "N"},
                       {"seed", "The search's seed.", "N", "1"},
                       {"method", "auto or multistage.", "M", "auto"},
                       {"width", "The beam's width.", "N"}});
    parser.process(application);
    SolveOptions options{parser.value("method"), parser.value("seconds").toDouble(), parser.value("seed").toULongLong(),
                         parser.value("threads").toInt()};
    if (parser.isSet("width")) {
        options.width = parser.value("width").toInt();
    }
    if (parser.isSet("iterations")) {
        options.iterationLimit = parser.value("iterations").toLongLong();
    }
    QStringList names = parser.positionalArguments();
    if (names.isEmpty()) {
        for (const auto& entry : shapes) {
            names << entry.first;
        }
    }

    std::printf("%-22s %9s %8s %9s %7s %9s %-10s %7s %5s\n", "case", "first", "at s", "slack", "at s", "bound",
                "status", "seconds", "MB");
    for (const QString& name : names) {
        const std::optional<Value> project = caseNamed(name);
        if (!project || (*project)["rolls"].isAbsent()) {
            std::fprintf(stderr, "%s is neither a generated shop nor a project with rolls\n", qPrintable(name));
            return 2;
        }
        measure(name, *project, options);
    }
    return 0;
}
