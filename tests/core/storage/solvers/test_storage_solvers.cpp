#include "solving/integer_program.h"
#include "storage/solvers/shortest_path.h"
#include "tests/core/storage/solvers/brute_force.h"
#include "tests/core/storage/storage_cases.h"
#include "tests/support/solving.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

constexpr Section section = Section::Storage;

Value tinyCase(int seed, int products) {
    Random random(seed + 1000);
    const std::array steps{1.0, 0.01, 0.0, 20.0};
    const StorageShape shape{.periods = products == 1 ? random.between(1, 7) : random.between(2, 4),
                             .machines = random.between(products, 3),
                             .products = products,
                             .band = 20.0 * random.between(2, 9),
                             .step = steps[seed % 4],
                             .load = random.uniform(0.2, 0.7),
                             .awkward = true};
    const Value project = storageProject(shape, seed);
    const int period = random.below(shape.periods);
    const Value pin = json(storageBar(QString("M%1").arg(random.below(shape.machines)), period, period + 1, true,
                                      QString("P%1").arg(random.below(products))));
    return random.chance(0.3) ? project.appended({"plan", "bars"}, pin) : project;
}

/// The best plan of the first product alone, with a memory budget.
storage::PathResult pathOf(const Value& project, std::size_t budgetPieces) {
    const Schedule schedule = scheduleOf(project);
    const storage::Choices choices(static_cast<const storage::StorageModel&>(schedule.plant->model(section)),
                                   schedule.plant->site.calendar, 0, {});
    return storage::shortestPath(choices, storage::bandOf(choices.product(), 1e-9), SolveControl(600),
                                 {.gap = 1e-3, .budgetPieces = budgetPieces});
}

} // namespace

class TestStorageSolvers : public QObject {
    Q_OBJECT
private slots:
    void methodsAgreeWithBruteForce_data() {
        QTest::addColumn<int>("products");
        QTest::addColumn<int>("cases");
        QTest::newRow("one product") << 1 << 300;
        QTest::newRow("two products") << 2 << 150;
        QTest::newRow("three products") << 3 << 50;
    }
    void methodsAgreeWithBruteForce() {
        QFETCH(int, products);
        QFETCH(int, cases);
        int withPlan = 0;
        for (int seed = 0; seed < cases; ++seed) {
            const Value project = tinyCase(seed, products);
            const std::optional<double> best = StorageBruteForce(project).best;
            withPlan += best ? 1 : 0;
            for (const char* method : {"auto", "milp"}) {
                const Solved solved = solve(project, {.method = method, .timeLimitS = 600});
                const QByteArray where = QByteArray(method) + ", seed " + QByteArray::number(seed);
                QVERIFY2(solved.of(section).status == (best ? Status::Optimal : Status::Infeasible), where);
                QVERIFY2(!best || near(solved.objective(section), *best), where);
            }
            const Solved quick = solve(project, {.method = "heuristic"});
            QVERIFY(quick.of(section).status != Status::Feasible || (best && quick.objective(section) >= *best - 1e-6));
        }
        QVERIFY2(withPlan > cases / 4 && withPlan < cases, QByteArray::number(withPlan));
    }

    void theHeuristicCorrectsTheCheapestPeriod() {
        // Mill A alone leaves 8, 5, 3 and 1. With a minimum of 2, B is added where it costs least: in the second hour.
        const Solved solved =
            solve(twoMills("[12, 13, 12, 12]").with({"storage", "products", 0, "min"}, 2), {.method = "heuristic"});
        QCOMPARE(solved.of(section).status, Status::Feasible);
        QVERIFY(!solved.of(section).bound);
        QCOMPARE(solved.schedule.evaluation.sections[section]->levels[0].levels,
                 (std::vector<double>{10, 8, 11, 9, 7}));
    }

    void theHeuristicNeverClaimsThatNoPlanExists() {
        const Solved solved = solve(twoMills("30"), {.method = "heuristic"});
        QCOMPARE(solved.of(section).status, Status::Unknown);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "found no correction");
    }

    void anEarlierProductGivesWayToALaterOne() {
        // Cement would run A all the time, and Lime has no other machine.
        const Value project =
            twoMills("[10, 10, 10, 10]")
                .appended({"storage", "products"}, json("{'id': 'Lime', 'initial': 3, 'min': 0, 'max': 9, 'outflow': 1,"
                                                        "'machines': [{'machine': 'A', 'output': 4}]}"));
        const Solved solved = solve(project);
        QCOMPARE(solved.of(section).status, Status::Optimal);
        COMPARE_NEAR(solved.objective(section), 100 + 9 + 3);
    }

    void productsThatFitAloneButNotTogetherAreProvenInfeasible() {
        const Value project =
            storageProject({.periods = 60, .machines = 6, .products = 2, .band = 900, .load = 1.5}, 3);
        const Solved solved = solve(project, {.timeLimitS = 600, .iterationLimit = 256});
        QCOMPARE(solved.of(section).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "Other products take some of its machines");
    }

    void aDeadEndIsNamedWithItsMends() {
        // Both mills give 16 t: the store can hold 20 t after two hours, and the third takes 39 t.
        const Value project = twoMills("[11, 11, 39, 0]").with({"storage", "products", 0, "max"}, 22);
        const Solved solved = solve(project);
        QCOMPARE(solved.of(section).status, Status::Infeasible);
        QCOMPARE(solved.outcome.causes.front().when, (Interval{2, 3}));
        const QString message = messagesOf(solved.outcome.causes);
        VERIFY_CONTAINS(message, "above its minimum of 0 t");
        VERIFY_CONTAINS(message, "one more machine that makes up to 1 t");
        VERIFY_CONTAINS(messagesOf(solve(twoMills("[10, 10, 5000, 10]")).outcome.causes), "up to 4");
        QVERIFY2(!message.contains("a maximum of"), qPrintable(message));

        const Value higher = project.with({"storage", "products", 0, "initial"}, 16);
        VERIFY_CONTAINS(messagesOf(solve(higher).outcome.causes), "a maximum of 26 t");
        VERIFY_CONTAINS(messagesOf(solve(twoMills("17").with({"storage", "products", 0, "min"}, 8)).outcome.causes),
                        "a minimum of 6 t");
    }

    void pinsStayAndBringTheMachinesAboveThem() {
        const Solved solved = solve(twoMills("10", storageBar("B", 1, 2, true)));
        COMPARE_NEAR(solved.objective(section), 36);
        QCOMPARE(std::ranges::count(solved.schedule.plan.bars, true, &Bar::pinned), 1);
        VERIFY_CONTAINS(messagesOf(solve(twoMills("10", storageBar("B", 1, 1.5, true))).outcome.causes), "Pinned bars");
        VERIFY_CONTAINS(messagesOf(solve(twoMills("0", storageBar("B", 1, 2, true))).outcome.causes),
                        "below its maximum");
    }

    void aPlanThatNeedsTheToleranceIsFound() {
        const Solved solved = solve(twoMills("18.5000001"));
        QCOMPARE(solved.of(section).status, Status::Optimal);
    }

    void emptyListsHavePlans() {
        QCOMPARE(solve(project(4, 60, "'storage': {'products': []}")).of(section).status, Status::Optimal);
        for (const char* method : {"auto", "milp"}) {
            const Solved solved =
                solve(twoMills("2").with({"storage", "products", 0, "machines"}, Value::list()), {.method = method});
            QCOMPARE(solved.of(section).status, Status::Optimal);
            COMPARE_NEAR(solved.objective(section), 16);
        }
    }

    void levelsOffAnyGridAreWithinATenthOfAPercent() {
        const storage::PathResult path = pathOf(
            storageProject({.periods = 150, .machines = 6, .band = 150, .step = 0}, 1), storage::CostToGo::usualPieces);
        QVERIFY(path.counts && path.bound <= path.cost * (1 + 1e-12) && path.cost <= 1.001 * path.bound);
    }

    void littleMemoryCostsTimeFirstAndThenOnlyAccuracy() {
        const Value project = storageProject({.periods = 400, .machines = 6, .band = 150}, 2);
        const storage::PathResult exact = pathOf(project, storage::CostToGo::usualPieces);
        QCOMPARE(pathOf(project, 7000).counts, exact.counts);
        const storage::PathResult blurred = pathOf(project, 1000);
        QVERIFY(blurred.bound < exact.cost && blurred.cost >= exact.cost);
    }

    void theExampleIsPlannedAndRepeats() {
        const Value example = loadFromSource("resources/examples/cement-mills.millplan");
        const SolveOptions options{.timeLimitS = 600, .iterationLimit = 64};
        const Solved solved = solve(example, options);
        QVERIFY(solved.outcome.succeeded());
        QVERIFY(solved.outcome.project == solve(example, options).outcome.project);
    }

    void theIntegerProgramHonoursCutoffAndStop() {
        IntegerProgram knapsack; // at most 10 kg of 6, 5 and 4 kg, worth 10, 7 and 5
        const std::vector<IntegerProgram::Entry> weights{{knapsack.addInteger(-10, 0, 1), 6},
                                                         {knapsack.addInteger(-7, 0, 1), 5},
                                                         {knapsack.addInteger(-5, 0, 1), 4}};
        knapsack.addRow(-IntegerProgram::infinity, 10, weights);
        const IntegerProgram::Solution best = knapsack.solve(SolveControl(600), {});
        COMPARE_NEAR(best.bound, -15);
        COMPARE_NEAR(best.values->at(1), 0);
        const IntegerProgram::Solution cut = knapsack.solve(SolveControl(600), {.cutoff = -15.2});
        QVERIFY(!cut.values && cut.bound == -15.2);
        QVERIFY(knapsack.solve(SolveControl(0), {}).bound <= -15);
    }
};

QTEST_GUILESS_MAIN(TestStorageSolvers)
#include "test_storage_solvers.moc"
