#include "tasks/solvers/three_phase.h"
#include "tests/core/tasks/solvers/whole/whole_cases.h"
#include "tests/core/tasks/solvers/whole/whole_planning.h"
#include "tests/support/solving.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

QString wholeTask(const QString& id, const QString& machine, double hours, double kw, const QString& more = {}) {
    return QString(
               "{'id': '%1', 'splittable': false, %5 'options': [{'machine': '%2', 'duration_h': %3, 'power_kw': %4}]}")
        .arg(id, machine, QString::number(hours, 'g', 17), QString::number(kw), more);
}

Value smallSite(int periods, int minutes, const QStringList& tasks, const QString& tariff, const QString& more = {}) {
    return project(periods, minutes,
                   QString("'machines': [{'id': 'A'}, {'id': 'B'}], 'tariffs': [{'id': 't', %1}], %2 'tasks': [%3]")
                       .arg(tariff, more, tasks.join(',')));
}

} // namespace

class TestWholeTasks : public QObject {
    Q_OBJECT

private slots:
    void fiftyMinutesOnQuarterHours() {
        // The cheap 45 minutes, and 5 more on their cheaper side: 120 kW * (0.75 h * 1 + 1/12 h * 3).
        const Planned planned = planWhole(
            smallSite(8, 15, {wholeTask("T", "A", 50.0 / 60, 120)}, "'spot_per_kwh': [9, 3, 1, 1, 1, 4, 9, 9]"));
        QCOMPARE(planned.violations(), "");
        COMPARE_NEAR(planned.objective(), 120);
        COMPARE_NEAR(planned.barOf(0).endH, 1.25);
        QCOMPARE(planned.result.status, Status::Optimal);
    }

    void negativePricesDrawWork() {
        const Planned planned =
            planWhole(smallSite(5, 60, {wholeTask("T", "A", 2, 100)}, "'spot_per_kwh': [-0.3, 0.5, -0.2, 0, 1]"));
        COMPARE_NEAR(planned.objective(), -20);
        QVERIFY(*planned.result.bound <= -20 + 1e-6);
    }

    void demandChargeKeepsTasksApart() {
        // Side by side: 400 + 200 * 5. One after the other: 600 + 100 * 5.
        const Planned planned = planWhole(smallSite(4, 60, {wholeTask("T", "A", 2, 100), wholeTask("U", "B", 2, 100)},
                                                    "'spot_per_kwh': [1, 1, 2, 2], 'demand_per_kw': 5"));
        COMPARE_NEAR(planned.objective(), 1100);
    }

    void straddlesABorderToKeepTheLimit() {
        const Planned planned = planWhole(
            smallSite(3, 60, {wholeTask("T", "A", 1, 100)}, "'spot_per_kwh': [1, 2, 9]", "'site': {'max_kw': 60},"),
            withMoves(200'000));
        QCOMPARE(planned.violations(), "");
        QVERIFY(near(planned.objective(), 60 * 1 + 40 * 2, 1e-4));
    }

    void fillsAMachineWithoutAGap() {
        // Only 5 + 2 before the stop and 4 + 3 + 3 after it, or 4 + 3 and 5 + 3 + 2, fit.
        const QStringList tasks{wholeTask("T1", "A", 2, 1), wholeTask("T2", "A", 3, 2), wholeTask("T3", "A", 3, 3),
                                wholeTask("T4", "A", 4, 4), wholeTask("T5", "A", 5, 5)};
        const Planned planned = planWhole(smallSite(18, 60, tasks, "'spot_per_kwh': 1")
                                              .with({"machines", 0, "downtime"}, json("[{'from_h': 7, 'to_h': 8}]")));
        QCOMPARE(planned.violations(), "");
        QCOMPARE(planned.result.status, Status::Optimal);
    }

    void keepsPinsAndPlansTheRest() {
        const Value site =
            smallSite(8, 60,
                      {wholeTask("T", "A", 2, 10), wholeTask("U", "A", 2, 10),
                       "{'id': 'S', 'options': [{'machine': 'A', 'duration_h': 3, 'power_kw': 10}]}"},
                      "'spot_per_kwh': [1, 5, 5, 2, 2, 7, 1, 8]",
                      "'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'A', 'start_h': 1, 'end_h': 3, "
                      "'pinned': true},"
                      "{'section': 'tasks', 'item': 'S', 'machine': 'A', 'start_h': 7, 'end_h': 8, 'pinned': true}]},");
        const Planned planned = planWhole(site);
        QCOMPARE(planned.violations(), "");
        COMPARE_NEAR(planned.objective(), 10 * (10 + 8 + 4 + 1 + 1));
        Bars pins = *planned.result.bars;
        std::erase_if(pins, [](const Bar& bar) { return !bar.pinned; });
        QVERIFY(std::ranges::is_permutation(pins, scheduleOf(site).plan.bars));
    }

    void splittableWorkFillsEveryGap() {
        // No equal parts of S fit the gaps of 0.7 h and 4.3 h, so only the exact method can finish this plan.
        const Planned planned =
            planWhole(smallSite(7, 60,
                                {wholeTask("T", "A", 2, 10, "'release_h': 0.7, 'due_h': 2.7,"),
                                 "{'id': 'S', 'options': [{'machine': 'A', 'duration_h': 5, 'power_kw': 10}]}"},
                                "'spot_per_kwh': 1"));
        QCOMPARE(planned.violations(), "");
        QCOMPARE(planned.result.status, Status::Optimal);
    }

    void splittableRestIsExactOrTidy() {
        const Value site = wholeCaseProject(
            {.tasks = 10, .machines = 3, .periods = 48, .onGrid = false, .demandPerKw = 2, .splittableShare = 0.6}, 3);
        const Planned exact = planWhole(site);
        QCOMPARE(exact.violations(), "");
        const Schedule schedule = scheduleOf(site);
        SolveRequest rest = wholeRequest(schedule, withMoves(1000));
        for (Bar bar : *exact.result.bars) {
            if (!site["tasks"][bar.item]["splittable"].flag()) {
                QVERIFY(!bar.pinned);
                bar.pinned = true;
                rest.pins.push_back(bar);
            }
        }
        COMPARE_NEAR(exact.objective(), *tasks::solveSplittable(rest).bound);

        const Planned tidy = planWhole(site.with({"settings", "tidy_percent"}, 1));
        QCOMPARE(tidy.violations(), "");
        QVERIFY(tidy.objective() <= exact.objective() * 1.010001);
        QVERIFY(tidy.result.bars->size() < exact.result.bars->size());
    }

    void namesWhatIsProvenImpossible_data() {
        QTest::addColumn<Value>("site");
        QTest::addColumn<QStringList>("words");
        const QString flat = "'spot_per_kwh': 1";
        const QString pin = "'plan': {'bars': [{'section': 'tasks', 'item': 'P', 'machine': 'A', 'start_h': 3, "
                            "'end_h': 5, 'pinned': true}]},";
        QTest::newRow("window") << smallSite(12, 60, {wholeTask("%1", "A", 10, 1, "'due_h': 8,")}, flat)
                                << QStringList{"%1 needs 10 h", "2 h is missing"};
        QTest::newRow("pin in the way") << smallSite(9, 60, {wholeTask("T", "A", 5, 1), wholeTask("P", "A", 2, 1)},
                                                     flat, pin)
                                        << QStringList{"T cannot be split", "1 h is missing", "way: P"};
        QTest::newRow("short pin") << smallSite(9, 60, {wholeTask("P", "A", 4, 1)}, flat, pin)
                                   << QStringList{"P cannot", "50 %"};
        QTest::newRow("limit") << smallSite(9, 60, {wholeTask("T", "A", 2, 70)}, flat, "'site': {'max_kw': 40},")
                               << QStringList{"T cannot", "70 kW", "40 kW"};
        QTest::newRow("machine time") << smallSite(5, 60, {wholeTask("T1", "A", 3, 1), wholeTask("T2", "A", 3, 1)},
                                                   flat)
                                      << QStringList{"T1", "T2"};
    }

    void namesWhatIsProvenImpossible() {
        QFETCH(Value, site);
        QFETCH(QStringList, words);
        const Planned planned = planWhole(site);
        QCOMPARE(planned.result.status, Status::Infeasible);
        for (const QString& word : words) {
            VERIFY_CONTAINS(planned.causes(), word);
        }
    }

    void withoutProofGivesTheBestAttempt() {
        // Split, three times 1.9 h would fit into twice 3 h.
        const Planned crowded = planWhole(
            smallSite(7, 60, {wholeTask("T1", "A", 1.9, 1), wholeTask("T2", "A", 1.9, 1), wholeTask("T3", "A", 1.9, 1)},
                      "'spot_per_kwh': 1")
                .with({"machines", 0, "downtime"}, json("[{'from_h': 3, 'to_h': 4}]")));
        QCOMPARE(crowded.result.status, Status::Unknown);
        QCOMPARE(sizeOf(*crowded.result.bars), 2);
        VERIFY_CONTAINS(crowded.causes(), "No room was found for T");
        VERIFY_CONTAINS(crowded.causes(), "taken by T");

        const Planned overloaded =
            planWhole(smallSite(7, 60, {wholeTask("T1", "A", 5.1, 60), wholeTask("T2", "B", 5.1, 60)},
                                "'spot_per_kwh': 1", "'site': {'max_kw': 100},"));
        QCOMPARE(overloaded.result.status, Status::Unknown);
        VERIFY_CONTAINS(overloaded.causes(), "limit of 100 kW");
        VERIFY_CONTAINS(overloaded.causes(), "T1, T2");
    }

    void likeTasksShareLikeMachines() {
        // Each machine has the cheap hours 1, 3, 4 and 6. Four hours of 1 + 1 + 2 take them; 2 + 2 pay 2 + 7 at best.
        QStringList tasks;
        for (const int hours : {1, 1, 2, 2, 2}) {
            tasks.push_back(QString("{'id': 'T%1', 'splittable': false, 'options': [{'machine': 'A', 'duration_h': %2, "
                                    "'power_kw': 1}, {'machine': 'B', 'duration_h': %2, 'power_kw': 1}]}")
                                .arg(tasks.size())
                                .arg(hours));
        }
        const Planned planned = planWhole(smallSite(7, 60, tasks, "'spot_per_kwh': [6, 1, 9, 1, 1, 9, 1]"));
        QCOMPARE(planned.violations(), "");
        COMPARE_NEAR(planned.objective(), 4 + 9);
        QCOMPARE(planned.result.status, Status::Optimal);
    }

    void provesThatWholeTasksCannotBePacked() {
        const QStringList tasks{wholeTask("T1", "A", 2, 1), wholeTask("T2", "A", 2, 1), wholeTask("T3", "A", 2, 1)};
        const Planned planned = planWhole(smallSite(7, 60, tasks, "'spot_per_kwh': 1")
                                              .with({"machines", 0, "downtime"}, json("[{'from_h': 3, 'to_h': 4}]")));
        QCOMPARE(planned.result.status, Status::Infeasible);
        VERIFY_CONTAINS(planned.causes(), "cannot all be planned in one piece");
        VERIFY_CONTAINS(planned.causes(), "taken by T");
    }

    void offersEverBetterValidPlans() {
        const Schedule schedule =
            scheduleOf(wholeCaseProject({.tasks = 30, .machines = 4, .periods = 96, .demandPerKw = 3}, 1));
        std::vector<Bars> offers;
        const SolveResult result = tasks::solveWhole(
            wholeRequest(schedule, withMoves(50'000, 2), {.plan = [&](const Bars& bars) { offers.push_back(bars); }}));
        QVERIFY(offers.size() > 1);
        QVERIFY(offers.back() == *result.bars);
        double before = 1e18;
        for (const Bars& bars : offers) {
            const Evaluation evaluation = evaluationOf(schedule, bars);
            QCOMPARE(messagesOf(evaluation.violations), "");
            QVERIFY(evaluation.sections[Section::Tasks]->objective < before);
            before = evaluation.sections[Section::Tasks]->objective;
        }
    }

    void repeatsGivenSeedAndIterations() {
        const Value site =
            wholeCaseProject({.tasks = 30, .machines = 4, .periods = 96, .onGrid = false, .demandPerKw = 3}, 2);
        SolveOptions options = withMoves(30'000, 2);
        const Bars first = *planWhole(site, options).result.bars;
        QVERIFY(first == *planWhole(site, options).result.bars);
        options.seed = 2;
        QVERIFY(first != *planWhole(site, options).result.bars);
    }

    void stopsWithProofOrWithoutGainOrOnRequest() {
        const auto movesOf = [](const Value& site, bool stopAtFirstPlan) {
            const Schedule schedule = scheduleOf(site);
            std::stop_source stop;
            tasks::WholeSearchAudit audit;
            const auto onPlan = [&](const Bars&) {
                if (stopAtFirstPlan) {
                    stop.request_stop();
                }
            };
            const SolveResult result = tasks::solveWhole(
                wholeRequest(schedule, withMoves(5'000'000), {.plan = onPlan}, stop.get_token()), audit);
            return evaluationOf(schedule, *result.bars).violations.empty() ? audit.movesTried : 5'000'000;
        };
        QCOMPARE(movesOf(smallSite(4, 60, {wholeTask("T", "A", 2, 100)}, "'spot_per_kwh': [3, 1, 1, 3]"), false), 0);
        const Value unprovable =
            smallSite(5, 60, {wholeTask("T", "A", 2.5, 100)}, "'spot_per_kwh': [1, 3, 1, 3, 1], 'demand_per_kw': 1");
        QVERIFY(movesOf(unprovable, false) > 0);
        QVERIFY(movesOf(unprovable, false) < 1'000'000);
        QCOMPARE(movesOf(unprovable, true), 0);
    }

    void isReachedThroughPlanAll() {
        const Solved solved =
            solve(smallSite(4, 60, {wholeTask("T", "A", 2, 100)}, "'spot_per_kwh': [1, 5, 2, 2]"), withMoves(5000));
        QVERIFY(solved.outcome.succeeded());
        COMPARE_NEAR(solved.objective(Section::Tasks), 400);
    }
};

QTEST_GUILESS_MAIN(TestWholeTasks)
#include "test_whole_tasks.moc"
