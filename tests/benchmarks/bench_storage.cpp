// bench_storage heuristic        how far the paper's heuristic is from the optimum, and how often it finds no plan
// bench_storage size NAME [METHOD [SECONDS [FILE]]]     time and memory of one case, which FILE may keep

#include "io/project_file.h"
#include "tests/core/storage/storage_cases.h"
#include "tests/support/solving.h"

#include <QCoreApplication>

#include <sys/resource.h>

#include <cstdio>

using namespace millplan;
using namespace millplan::testing;

namespace {

constexpr Section section = Section::Storage;

void compareHeuristic() {
    constexpr int cases = 200;
    std::puts("band  have a plan  heuristic finds none  optimal  mean gap %  worst gap %");
    for (const double band : {90, 110, 140, 200, 400, 1000}) {
        int withPlan = 0;
        int missed = 0;
        std::vector<double> gaps;
        for (int seed = 0; seed < cases; ++seed) {
            const Value project = storageProject({.periods = 168, .machines = 8, .band = band}, seed);
            const Solved best = solve(project);
            if (best.of(section).status != Status::Optimal) {
                continue;
            }
            ++withPlan;
            const Solved quick = solve(project, {.method = "heuristic"});
            if (quick.outcome.succeeded()) {
                gaps.push_back(100 * (quick.objective(section) / best.objective(section) - 1));
            } else {
                ++missed;
            }
        }
        const auto optimal = std::ranges::count_if(gaps, [](double gap) { return gap < 1e-6; });
        std::printf("%4.0f  %11d  %20d  %7td  %10.2f  %11.2f\n", band, withPlan, missed, optimal,
                    std::accumulate(gaps.begin(), gaps.end(), 0.0) / std::max(1, sizeOf(gaps)),
                    gaps.empty() ? 0 : std::ranges::max(gaps));
    }
}

const std::map<QString, StorageShape> shapes{
    {"day", {.periods = 24, .machines = 6, .band = 150}},
    {"week", {.periods = 672, .machines = 10, .band = 180}},
    {"year", {.periods = 8760, .machines = 12, .band = 360}},
    {"decade", {.periods = 87600, .machines = 12, .band = 360}},
    {"week-real", {.periods = 672, .machines = 10, .band = 180, .step = 0}},
    {"year-real", {.periods = 8760, .machines = 12, .band = 360, .step = 0}},
    {"silo-real", {.periods = 2976, .machines = 6, .band = 5000, .step = 0}},
    {"year-dry", {.periods = 8760, .machines = 6, .band = 360, .step = 0.1, .load = 0.85}},
    {"two-products", {.periods = 168, .machines = 8, .products = 2, .band = 480, .load = 0.4}},
    {"two-busy", {.periods = 168, .machines = 8, .products = 2, .band = 480, .load = 0.65}},
    {"two-long", {.periods = 960, .machines = 8, .products = 2, .band = 480, .load = 0.5}},
    {"four-products", {.periods = 168, .machines = 12, .products = 4, .band = 480, .load = 0.4}},
};

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    if (words.value(1) == "heuristic") {
        compareHeuristic();
        return 0;
    }
    const auto shape = shapes.find(words.value(2));
    if (words.value(1) != "size" || shape == shapes.end()) {
        std::puts("bench_storage heuristic | size NAME [METHOD [SECONDS [FILE]]]; see docs/benchmarks/storage.md");
        return 2;
    }
    const Value project = storageProject(shape->second, 1);
    if (words.size() > 5 && saveProject(words[5], project)) {
        return 2;
    }
    const Solved solved =
        solve(project, {.method = words.value(3, "auto"), .timeLimitS = words.value(4, "10").toDouble()});
    const SectionOutcome& outcome = solved.of(section);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    const double objective = solved.outcome.succeeded() ? solved.objective(section) : NAN;
    std::printf("%s: %s, %.8g, gap %.4f %%, %.2f s, %ld MB\n%s", qPrintable(shape->first),
                qPrintable(statusKey(outcome.status)), objective, gapPercent(objective, outcome.bound.value_or(NAN)),
                outcome.seconds, usage.ru_maxrss / 1024, qPrintable(messagesOf(solved.outcome.causes)));
    return 0;
}
