// bench_resource NAME [SEEDS [SECONDS [FILE]]]     time and memory of one kind of case; FILE keeps the last one

#include "io/project_file.h"
#include "tests/core/resource/resource_cases.h"
#include "tests/support/solving.h"

#include <QCoreApplication>

#include <sys/resource.h>

#include <cstdio>

using namespace millplan;
using namespace millplan::testing;

int main(int argc, char** argv) {
    const std::vector<std::pair<double, double>> concave{{0.3, 0.85}};
    const std::vector<std::pair<double, double>> extremes{{0.005, 0.05}, {0.2, 0.9}, {0.99, 1}, {1, 1}};
    const std::vector<std::pair<double, double>> mixed{{0.3, 0.85}, {1.1, 2}};
    const std::map<QString, ResourceShape> shapes{
        {"concave-120", {40, 3, 40, concave, 0.5, 0.3}},
        {"concave-500", {100, 5, 100, concave}},
        {"backlog-500", {100, 5, 100, concave, 0, 0, 2}},
        {"extremes-40", {10, 4, 10, extremes, 0.3, 0.3}},
        {"extremes-500", {100, 5, 100, extremes, 0.3, 0, 2}},
        {"convex-50", {10, 5, 20, {{1.1, 2}}}},
        {"convex-500", {100, 5, 100, {{1.1, 2}}}},
        {"mixed-12", {4, 3, 4, mixed, 0.3, 0.3}},
        {"mixed-40", {10, 4, 10, mixed}},
        {"mixed-120", {40, 3, 40, mixed}},
        {"mixed-backlog", {40, 3, 40, mixed, 0, 0, 2}},
    };
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    const auto shape = shapes.find(words.value(1));
    if (shape == shapes.end()) {
        std::puts("bench_resource NAME [SEEDS [SECONDS [FILE]]]; see docs/benchmarks/resource.md");
        return 2;
    }
    for (int seed = 1; seed <= words.value(2, "1").toInt(); ++seed) {
        const Value project = resourceProject(shape->second, seed);
        if (words.size() > 4 && saveProject(words[4], project)) {
            return 2;
        }
        const Solved solved = solve(project, {.timeLimitS = words.value(3, "10").toDouble()});
        const SectionOutcome& outcome = solved.of(Section::Resource);
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        const double end = solved.outcome.succeeded() ? solved.objective(Section::Resource) : NAN;
        std::printf("%s, seed %d: %s, %.9g h, gap %.1e, %zu bars, %.2f s, %ld MB\n", qPrintable(shape->first), seed,
                    qPrintable(statusKey(outcome.status)), end, gapPercent(end, outcome.bound.value_or(NAN)) / 100,
                    solved.schedule.plan.bars.size(), outcome.seconds, usage.ru_maxrss / 1024);
    }
    return 0;
}
