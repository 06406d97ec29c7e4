// Cases worked by hand.

#include "tasks/solvers/solve_tasks.h"
#include "tasks/solvers/three_phase.h"
#include "tests/core/tasks/solvers/split_checks.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

const QString twoMachines = "'machines': [{'id': 'A'}, {'id': 'B'}],";

QString taskOn(const QString& id, const QString& machine, double hours, double kw, const QString& more = {}) {
    return QString("{'id': '%1', %2 'options': [{'machine': '%3', 'duration_h': %4, 'power_kw': %5}]}")
        .arg(id, more, machine, QString::number(hours, 'g', 17), QString::number(kw));
}

QString tasksOf(const QStringList& tasks) {
    return "'tasks': [" + tasks.join(u',') + u']';
}

QString tariffWith(const QString& members) {
    return "'tariffs': [{'id': 't', " + members + "}],";
}

QString pinOf(const QString& id, const QString& machine, double fromH, double toH) {
    return QString("{'section': 'tasks', 'item': '%1', 'machine': '%2', 'start_h': %3, 'end_h': %4, 'pinned': true}")
        .arg(id, machine)
        .arg(fromH)
        .arg(toH);
}

QString planOf(const QStringList& pins) {
    return ", 'plan': {'bars': [" + pins.join(u',') + "]}";
}

} // namespace

class TestThreePhase : public QObject {
    Q_OBJECT

private slots:
    void findsTheOptimum_data() {
        QTest::addColumn<int>("periods");
        QTest::addColumn<int>("minutes");
        QTest::addColumn<QString>("members");
        QTest::addColumn<double>("objective");
        QTest::addColumn<int>("mostBars");
        const QString spot = tariffWith("'spot_per_kwh': [3, 1, 2, 4]");
        const QString demand = tariffWith("'demand_per_kw': 1");
        const QString either = "{'id': 'T', 'options': [{'machine': 'A', 'duration_h': 2, 'power_kw': 10}, "
                               "{'machine': 'B', 'duration_h': 2, 'power_kw': 10, 'cost': 4}]}";

        QTest::newRow("no tasks") << 4 << 60 << spot + "'site': {'base_load_kw': 1}, 'tasks': []" << 10.0 << 0;
        QTest::newRow("no tariff") << 4 << 60 << tasksOf({taskOn("T", "A", 3, 10)}) << 0.0 << 1;
        QTest::newRow("cheapest hours") << 4 << 60 << spot + tasksOf({taskOn("T", "A", 1.5, 10)}) << 10 + 10.0 << 1;
        QTest::newRow("prices of 0 and -200 a MWh")
            << 4 << 60 << tariffWith("'spot_per_kwh': [0.4, 0, -0.2, 0.3]") + tasksOf({taskOn("T", "A", 2, 100)})
            << -20.0 << 1;
        QTest::newRow("3 MW for 5 minutes")
            << 1 << 15 << demand + tasksOf({taskOn("T", "A", 1 / 12.0, 3000)}) << 1000.0 << 1;
        QTest::newRow("one machine at a time") << 4 << 60 << spot + tasksOf({either}) << 10 + 20.0 << 1;
        // Half an hour at 3, one at 1, and a quarter at 2.
        QTest::newRow("window off the grid")
            << 4 << 60 << spot + tasksOf({taskOn("T", "A", 1.75, 10, "'release_h': 0.4, 'due_h': 2.25,")})
            << 15 + 10 + 5.0 << 1;
        QTest::newRow("demand charge levels the power")
            << 4 << 60 << demand + tasksOf({taskOn("T", "A", 2, 100), taskOn("U", "B", 2, 100)}) << 100.0 << 2;
        QTest::newRow("a peak paid already keeps work whole")
            << 96 << 15
            << demand + "'site': {'peak_so_far_kw': 100}," +
                   tasksOf({taskOn("T", "A", 5, 100), taskOn("U", "B", 7, 90)})
            << 0.0 << 2;
        // 6 kWh at 1, 6 at 2 and 3 at 3.
        QTest::newRow("power limit") << 4 << 60
                                     << spot + "'site': {'max_kw': 8, 'base_load_kw': 2}," +
                                            tasksOf({taskOn("T", "A", 1.5, 10)})
                                     << 20 + 27.0 << 3;
        // Up to 4 kW a kW more saves 3 + 2 + 1 and then 2 + 1; above that it costs 5.
        QTest::newRow("overrun on the peak")
            << 4 << 60
            << tariffWith("'spot_per_kwh': [3, 1, 2, 4], 'contracted_kw': 4, 'overrun_per_kw': 5") +
                   tasksOf({taskOn("T", "A", 1, 10)})
            << 4 + 8 + 6.0 << 3;
        // The work hides beside the base load in the hour that is charged anyway.
        QTest::newRow("ten hours, uneven")
            << 4 << 30
            << tariffWith("'contracted_kw': 0, 'overrun_per_kw': 1, 'overrun_rule': 'ten_hours'") +
                   "'site': {'base_load_kw': [200, 0, 0, 0]}," + tasksOf({taskOn("T", "A", 0.5, 100)})
            << 200.0 << 1;
        // 50 kW in all 24 hours: ten excesses of 10.
        QTest::newRow("ten hours, spread")
            << 24 << 60
            << tariffWith("'contracted_kw': 40, 'overrun_per_kw': 2, 'overrun_rule': 'ten_hours'") +
                   tasksOf({taskOn("T", "A", 12, 100)})
            << 200.0 << 13;
        // January's 60 kW are paid for. February takes the other 80 kWh in its two hours.
        QTest::newRow("month border") << 4 << 60
                                      << "'calendar': {'start': '2026-01-31T22:00', 'period_minutes': 60, 'periods': "
                                         "4}, 'site': {'peak_so_far_kw': 60}," +
                                             demand + tasksOf({taskOn("T", "A", 2, 100)})
                                      << 40.0 << 4;
        QTest::newRow("a pin blocks its machine")
            << 4 << 60
            << spot + tasksOf({taskOn("T", "A", 1, 10), taskOn("U", "A", 1, 1)}) + planOf({pinOf("U", "A", 1, 2)})
            << 20 + 1.0 << 2;
        // The pin does half on B for 10 + 2; the rest cannot run beside it.
        QTest::newRow("a pin blocks its task")
            << 4 << 60 << spot + tasksOf({either}) + planOf({pinOf("T", "B", 1, 2)}) << 12 + 20.0 << 2;
        QTest::newRow("a whole task that is pinned")
            << 4 << 60
            << spot + tasksOf({taskOn("T", "A", 1, 10, "'splittable': false,")}) + planOf({pinOf("T", "A", 3, 4)})
            << 40.0 << 1;
    }
    void findsTheOptimum() {
        QFETCH(int, periods);
        QFETCH(int, minutes);
        QFETCH(QString, members);
        QFETCH(double, objective);
        QFETCH(int, mostBars);
        const SplitCase given(project(periods, minutes, twoMachines + members));
        const SolveResult result = tasks::solve(given.request());
        QCOMPARE(result.status, Status::Optimal);
        const Bars bars = result.bars.value();
        QCOMPARE(given.faultsOf(bars), "");
        COMPARE_NEAR(given.objectiveOf(bars), objective);
        COMPARE_NEAR(result.bound.value(), objective);
        QVERIFY2(sizeOf(bars) <= mostBars, qPrintable(QString::number(bars.size())));
        for (const Bar& pin : given.request().pins) {
            QCOMPARE(std::ranges::count(bars, pin), 1);
        }
    }

    void sharesTwoMachinesAmongThreeTasks() {
        QStringList tasks;
        for (const char* id : {"T", "U", "V"}) {
            tasks.push_back(
                QString(
                    "{'id': '%1', 'options': [{'machine': 'A', 'duration_h': 2}, {'machine': 'B', 'duration_h': 2}]}")
                    .arg(id));
        }
        const SplitCase given(project(3, 60, twoMachines + tasksOf(tasks)));
        const Bars bars = tasks::solve(given.request()).bars.value();
        QCOMPARE(given.faultsOf(bars), "");
        QVERIFY(bars.size() >= 4 && bars.size() <= 5);
    }

    void followsTheClockChange() {
        const SplitCase given(project(
            92, 15,
            "'calendar': {'start': '2026-03-29T00:00', 'time_zone': 'Europe/Warsaw', 'periods': 92}," + twoMachines +
                tariffWith("'zones': [{'id': 'cheap', 'price_per_kwh': 1, 'when': [{'from': '18:00', 'to': '20:00'}]}, "
                           "{'id': 'dear', 'price_per_kwh': 2}]") +
                tasksOf({taskOn("T", "A", 2, 10)})));
        const Bars bars = tasks::solve(given.request()).bars.value();
        QCOMPARE(bars.size(), 1);
        COMPARE_NEAR(bars[0].startH, 17); // 18:00 on a day of 23 hours
    }

    void namesWhatCollides_data() {
        QTest::addColumn<QString>("members");
        QTest::addColumn<QStringList>("parts");
        QTest::newRow("a 10-hour task in an 8-hour window")
            << twoMachines + tasksOf({taskOn("T%1", "A", 10, 1, "'due_h': 8,")})
            << QStringList{"T%1 needs at least 10 h", ": 2 h too little"};
        QTest::newRow("released after the horizon")
            << twoMachines + tasksOf({taskOn("T", "A", 1, 1, "'release_h': 30,")})
            << QStringList{"T needs", "no time within the horizon"};
        QTest::newRow("downtime") << "'machines': [{'id': 'A', 'downtime': [{'from_h': 2, 'to_h': 20.5}]}]," +
                                         tasksOf({taskOn("T", "A", 6, 1)})
                                  << QStringList{"downtime", "30 min of work"};
        QTest::newRow("two crowded machines and a misfit at once")
            << twoMachines + tasksOf({taskOn("T", "A", 3, 1, "'due_h': 5,"), taskOn("U", "A", 3, 1, "'due_h': 5,"),
                                      taskOn("Free", "A", 1, 1), taskOn("V", "B", 20, 1), taskOn("W", "B", 7, 1),
                                      taskOn("X", "B", 25, 1)})
            << QStringList{"T, U do not all fit on A", "at least 1 h of", "V, W do not all fit on B", "at least 3 h of",
                           "X needs"};
        // 1,200 kWh in 24 hours need 50 kW.
        QTest::newRow("power limit") << twoMachines + "'site': {'max_kw': 40}," + tasksOf({taskOn("T", "A", 12, 100)})
                                     << QStringList{"limit of 40 kW", "2 h 24 min", "10 kW higher"};
        QTest::newRow("base load above the limit")
            << twoMachines + "'site': {'max_kw': 40, 'base_load_kw': 55}," + tasksOf({taskOn("T", "A", 1, 0)})
            << QStringList{"15 kW more", "40 kW"};
        QTest::newRow("pins do too much")
            << twoMachines + tasksOf({taskOn("T", "A", 2, 1)}) + planOf({pinOf("T", "A", 0, 3)})
            << QStringList{"bars of T do 150 %"};
        QTest::newRow("pin outside the window")
            << twoMachines + tasksOf({taskOn("Late", "A", 2, 1, "'due_h': 4,")}) + planOf({pinOf("Late", "A", 5, 6)})
            << QStringList{"Late"};
        QTest::newRow("a whole task pinned in two")
            << twoMachines + tasksOf({taskOn("T", "A", 2, 1, "'splittable': false,")}) +
                   planOf({pinOf("T", "A", 0, 1), pinOf("T", "A", 2, 3)})
            << QStringList{"T cannot be split"};
    }
    void namesWhatCollides() {
        QFETCH(QString, members);
        QFETCH(QStringList, parts);
        const SplitCase given(project(24, 60, members));
        const SolveResult result = tasks::solve(given.request());
        QCOMPARE(result.status, Status::Infeasible);
        QVERIFY(!result.bound);
        for (const QString& part : parts) {
            VERIFY_CONTAINS(messagesOf(result.causes), part);
        }
        QVERIFY(!messagesOf(result.causes).contains("Free"));
    }

    void plansWorkThatCostsMoreThanLeavingItUndone() {
        // U fills the fast machine, so T takes the one that is 1,000 times slower.
        const SplitCase given(project(1, 60,
                                      twoMachines +
                                          "'tasks': [{'id': 'T', 'options': [{'machine': 'A', 'duration_h': 0.001}, "
                                          "{'machine': 'B', 'duration_h': 1, 'cost': 50}]}," +
                                          taskOn("U", "A", 1, 0) + u']'));
        const SolveResult result = tasks::solve(given.request());
        QCOMPARE(result.status, Status::Optimal);
        QCOMPARE(given.faultsOf(result.bars.value()), "");
        COMPARE_NEAR(given.objectiveOf(result.bars.value()), 50);
    }

    void relaxationGivesHoursPeaksAndPrices() {
        const SplitCase given(project(4, 60,
                                      twoMachines + tariffWith("'spot_per_kwh': [3, 1, 2, 4]") +
                                          tasksOf({taskOn("T", "A", 1.5, 10, "'splittable': false,")})));
        const tasks::Relaxation relaxation = tasks::relax(given.request());
        QCOMPARE(relaxation.status, Status::Optimal);
        COMPARE_NEAR(relaxation.bound.value(), 20);
        COMPARE_NEAR(relaxation.hours[0][0], 1.5);
        COMPARE_NEAR(relaxation.peakKw[0], 10);
        COMPARE_NEAR(relaxation.taskPrices[0], 30); // a further share runs at 2 a kWh
    }

    void refusesThreePhaseForWholeTasks() {
        const SplitCase given(project(4, 60, twoMachines + tasksOf({taskOn("T", "A", 1, 10, "'splittable': false,")})));
        SolveRequest request = given.request();
        request.options.method = "three-phase";
        QVERIFY_THROWS_EXCEPTION(UnfitMethod, tasks::solve(request));
    }
};

QTEST_GUILESS_MAIN(TestThreePhase)
#include "test_three_phase.moc"
