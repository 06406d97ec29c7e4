#include "rolls/programme.h"
#include "rolls/rolls_model.h"
#include "rolls/routes.h"
#include "tests/support/support.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::rolls;
using namespace millplan::testing;

namespace {

// A is ready at 11 and due at 20, B is ready at 15 and due at 25 with twice the weight, C is ready at 16.
const QString shopText = R"(
    'machines': [{'id': 'W1'}, {'id': 'W2'}, {'id': 'L', 'downtime': [{'from_h': 0, 'to_h': 2}]}],
    'rolls': {'jobs': [
        {'id': 'A', 'release_h': 1, 'due_h': 20, 'route': [
            {'name': 'weld', 'wait_h': 2, 'options': [{'machine': 'W1', 'duration_h': 4, 'power_kw': 60},
                                                      {'machine': 'W2', 'duration_h': 6, 'power_kw': 40}]},
            {'name': 'turn', 'wait_h': 1, 'options': [{'machine': 'L', 'duration_h': 3, 'power_kw': 30}]}]},
        {'id': 'B', 'due_h': 25, 'weight': 2, 'route': [
            {'options': [{'machine': 'W2', 'duration_h': 3}]}, {'options': [{'machine': 'L', 'duration_h': 5}]}]},
        {'id': 'C', 'after': ['A'], 'route': [{'options': [{'machine': 'W1', 'duration_h': 5}]}]}]},
    'plan': {'bars': [
        {'section': 'rolls', 'item': 'A', 'step': 0, 'machine': 'W1', 'start_h': 1, 'end_h': 5},
        {'section': 'rolls', 'item': 'A', 'step': 1, 'machine': 'L', 'start_h': 7, 'end_h': 10},
        {'section': 'rolls', 'item': 'B', 'step': 0, 'machine': 'W2', 'start_h': 0, 'end_h': 3},
        {'section': 'rolls', 'item': 'B', 'step': 1, 'machine': 'L', 'start_h': 10, 'end_h': 15},
        {'section': 'rolls', 'item': 'C', 'step': 0, 'machine': 'W1', 'start_h': 11, 'end_h': 16}]})";

Value shop() {
    return project(48, 60, shopText);
}

Value moved(const Value& project, int bar, double startH, double endH) {
    return project.with({"plan", "bars", bar, "start_h"}, startH).with({"plan", "bars", bar, "end_h"}, endH);
}

SectionEvaluation rollsOf(const Value& project) {
    return *scheduleOf(project).evaluation.sections[Section::Rolls];
}

QString violationsOf(const Value& project) {
    return messagesOf(scheduleOf(project).evaluation.violations);
}

QString summaryOf(const std::vector<ProgrammeJob>& jobs) {
    QStringList parts;
    for (const ProgrammeJob& job : jobs) {
        parts << job.id + QString(" %1..%2").arg(job.releaseH).arg(job.dueH) + (job.isNew ? " new" : "");
    }
    return parts.join(", ");
}

} // namespace

class TestRollsModel : public QObject {
    Q_OBJECT
private slots:
    void givesSlackAndPower() {
        const Schedule schedule = scheduleOf(shop());
        QCOMPARE(messagesOf(schedule.evaluation.violations), QString());
        const SectionEvaluation& rolls = *schedule.evaluation.sections[Section::Rolls];
        QCOMPARE(rolls.itemFigures, std::vector<double>({9, 10, 32}));
        QCOMPARE(rolls.objective, 5.0);
        COMPARE_NEAR(schedule.evaluation.bill.energyKwh, 4 * 60 + 3 * 30);
    }

    void weighsLatenessUp() {
        const Value late = shop().with({"rolls", "jobs", 1, "due_h"}, 13.5);
        QCOMPARE(rollsOf(late).objective, -3.0);
        VERIFY_CONTAINS(violationsOf(late), "B is 1 h 30 min late: it is ready on Mon 12 Jan 15:00");
    }

    void tracesTheChainThatSetsTheSmallestSlack() {
        QCOMPARE(rollsOf(shop()).criticalBars, std::vector({0, 1, 3}));
        QCOMPARE(rollsOf(moved(shop(), 3, 11, 16)).criticalBars, std::vector({3}));
        QCOMPARE(rollsOf(shop().with({"rolls", "jobs", 2, "due_h"}, 17)).criticalBars, std::vector({0, 1, 4}));
        // B would have run into the downtime, so A still holds it up.
        const Value down = shop().appended({"machines", 2, "downtime"}, json("{'from_h': 12, 'to_h': 14}"));
        QCOMPARE(rollsOf(moved(down, 3, 14, 19)).criticalBars, std::vector({0, 1, 3}));
    }

    void namesEachBrokenRule_data() {
        QTest::addColumn<Value>("plant");
        QTest::addColumn<QString>("message");
        const Value bars = shop()["plan"]["bars"];
        QTest::newRow("release") << moved(shop(), 0, 0.5, 4.5) << "A starts 30 min before its release";
        QTest::newRow("cooling") << moved(shop(), 1, 6, 9) << "A starts turn 1 h too early: it cools after weld until";
        QTest::newRow("route") << moved(shop(), 2, 8, 11) << "B starts step 2 1 h too early: step 1 lasts until";
        QTest::newRow("after") << moved(shop(), 4, 10, 15) << "it comes after A, which is ready on Mon 12 Jan 11:00";
        QTest::newRow("length") << moved(shop(), 4, 11, 15) << "C needs 5 h for step 1 on W1, but its bar is 4 h long.";
        QTest::newRow("machine") << shop().with({"plan", "bars", 4, "machine"}, "W2")
                                 << "cannot have step 1 done on W2";
        QTest::newRow("missing") << shop().with({"plan", "bars", 0}, {}) << "A has no bar for weld.";
        QTest::newRow("unplanned") << shop().with({"plan", "bars", 4}, {}) << "C is not planned.";
        QTest::newRow("twice") << moved(shop().appended({"plan", "bars"}, bars[4]), 5, 20, 25) << "more than one bar";
    }

    void namesEachBrokenRule() {
        QFETCH(Value, plant);
        QFETCH(QString, message);
        QCOMPARE(sizeOf(scheduleOf(plant).evaluation.violations), 1);
        VERIFY_CONTAINS(violationsOf(plant), message);
    }

    void machinesThatMayNotWaitSkipOnlyGapsThatAreTooShort() {
        const auto downtime = [](const Value& project, int machine, const QString& text) {
            return project.with({"machines", machine, "downtime"}, json(text));
        };
        Value plant = shop().with({"rolls", "no_idle"}, true);
        VERIFY_CONTAINS(violationsOf(plant), "L waits 5 h for A from Mon 12 Jan 02:00");
        plant = downtime(plant, 2, "[{'from_h': 0, 'to_h': 7}]");
        QCOMPARE(violationsOf(downtime(plant, 0, "[{'from_h': 0, 'to_h': 1}, {'from_h': 9, 'to_h': 11}]")), QString());
        VERIFY_CONTAINS(violationsOf(downtime(plant, 0, "[{'from_h': 0, 'to_h': 1}, {'from_h': 10, 'to_h': 11}]")),
                        "W1 waits 6 h for C");
    }

    void servesTheHand() {
        const Schedule schedule = scheduleOf(shop().with({"plan", "bars", 1}, {}));
        const SectionModel& model = schedule.plant->model(Section::Rolls);
        const Bar weld = schedule.plan.bars[0];
        QCOMPARE(model.lengthOn(weld, 1), std::optional(6.0));
        QVERIFY(!model.lengthOn(weld, 2));
        QVERIFY(!model.rules(weld).resizable && !model.rules(weld).splittable);
        QCOMPARE(model.look(schedule.plant->site, weld).details,
                 QStringList({"Step 1 of 2: weld", "Then cools for 2 h, until Mon 12 Jan 07:00"}));
        QVERIFY(model.placeable(schedule.plant->site, schedule.plan.bars) ==
                Bars({{Section::Rolls, 0, 2, 7, 10, false, 1}}));
        const std::vector<double>& figures = schedule.evaluation.sections[Section::Rolls]->itemFigures;
        QCOMPARE(model.describeItem(0, figures[0]), "not fully planned");
        QCOMPARE(model.describeItem(1, figures[1]), "10 h slack");
        QCOMPARE(model.describeItem(1, -0.5), "30 min late");
    }

    void namesCirclesWithOtherFaults() {
        const Value plant = shop()
                                .with({"rolls", "jobs", 0, "after"}, json("['B']"))
                                .with({"rolls", "jobs", 1, "after"}, json("['C', 'B', 'Z']"))
                                .with({"rolls", "jobs", 0, "route", 0, "options", 1, "machine"}, "W1")
                                .with({"rolls", "jobs", 2, "weight"}, 0);
        const QString errors = errorsOf(plant);
        for (const char* part : {"C → A → B → C", "B cannot come after itself", "Z", "W1", "weight"}) {
            VERIFY_CONTAINS(errors, QString::fromUtf8(part));
        }
        QCOMPARE(errors.trimmed().count('\n'), 4);
    }

    void derivesJobsFromAProgramme() {
        const std::vector<Mounting> rows{{"X", 40, 44}, {"X", -8, 2},  {"B", 0, 4},   {"X", 20, 22},
                                         {"X", 22, 24}, {"B", 26, 28}, {"B", 46, 50}, {"once", 0, 9}};
        Faults faults;
        QCOMPARE(summaryOf(jobsOfProgramme(shop(), rows, faults)),
                 "X 2..20 new, B 4..26, X/2 24..40 new, B/2 28..46 new");
        const Value changed = withProgramme(shop(), rows, faults);
        QVERIFY(faults.empty());
        QCOMPARE(errorsOf(changed), QString());
        const Value& jobs = changed["rolls"]["jobs"];
        QCOMPARE(jobs.size(), 6);
        QCOMPARE(jobs[1]["due_h"].number(), 26.0);
        QCOMPARE(jobs[1]["weight"].number(), 2.0);
        QVERIFY(jobs[3]["route"] == jobs[0]["route"]);
        QVERIFY(jobs[5]["route"] == jobs[1]["route"]);
        QVERIFY(withProgramme(changed, rows, faults) == changed);
        QVERIFY(withProgramme(shop(), rows, faults, jobs[2]["route"])["rolls"]["jobs"][3]["route"] == jobs[2]["route"]);
    }

    void keepsIdsApartFromSetsThatLookLikeThem() {
        Faults faults;
        const std::vector<Mounting> rows{{"X", 0, 1}, {"X", 10, 11}, {"X", 30, 31}, {"X/2", 0, 2}, {"X/2", 20, 22}};
        QCOMPARE(summaryOf(jobsOfProgramme(shop(), rows, faults)), "X 1..10 new, X/2 2..20 new, X/3 11..30 new");
    }

    void leavesOutStaysBeyondTheCalendar() {
        Faults faults;
        const std::vector<Mounting> rows{{"X", -30, -20}, {"X", -5, 30}, {"X", 60, 70}, {"Y", 0, 45}, {"Y", 70, 80}};
        QCOMPARE(summaryOf(jobsOfProgramme(shop(), rows, faults)), "X 30..60 new");
        QCOMPARE(sizeOf(faults), 2);
        QVERIFY(!hasErrors(faults));
    }

    void refusesAFaultyProgrammeWithAllItsFaults() {
        Faults faults;
        const std::vector<Mounting> rows{{"", 0, 1, "row 1"},
                                         {"X", 5, 5, "row 2"},
                                         {"Y", 0, 9, "row 3"},
                                         {"Y", 8, 12, "row 4"},
                                         {"Y", 30, 40, "row 5"}};
        QVERIFY(withProgramme(shop(), rows, faults) == shop());
        QCOMPARE(sizeOf(faults), 3);
        QCOMPARE(faults[2].place, "row 4");
        faults.clear();
        QVERIFY(withProgramme(project(48, 60), {rows[2], rows[4]}, faults) == project(48, 60));
        VERIFY_CONTAINS(faults.at(0).message, "need a route");
    }

    void aNewRouteCostsOnlyItsRollsTheirBars() {
        const Value route = shop()["rolls"]["jobs"][0]["route"];
        QCOMPARE(shortestRouteH(route), 9.0);
        const Value changed = withRoute(shop(), {0, 1}, route);
        QVERIFY(changed["rolls"]["jobs"][1]["route"] == route);
        QCOMPARE(violationsOf(changed).trimmed(), "B is not planned.");
        QVERIFY(withRoute(shop(), {0}, route) == shop());
    }
};

QTEST_GUILESS_MAIN(TestRollsModel)
#include "test_rolls_model.moc"
