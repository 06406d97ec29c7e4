#include "edit/replan.h"
#include "tests/support/solving.h"

#include <QDir>
#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

/// A mill that must run in the first two hours at 100 kW, and a task of one hour at 100 kW. Power gets dearer.
Value millAndTask() {
    return project(
        4, 60, R"('machines': [{'id': 'mill'}, {'id': 'oven'}], 'tariffs': [{'id': 't', 'spot_per_kwh': [1, 2, 3, 4]}],
        'storage': {'products': [{'id': 'p', 'initial': 0, 'min': 0, 'max': 0, 'outflow': [5, 5, 0, 0],
                                  'machines': [{'machine': 'mill', 'output': 5, 'power_kw': 100}]}]},
        'tasks': [{'id': 'T', 'options': [{'machine': 'oven', 'duration_h': 1, 'power_kw': 100}]}])");
}

/// The parts of the bars that lie before the moment, as (section, item, machine, start, end).
std::vector<std::tuple<Section, int, int, qint64, qint64>> pastOf(const Bars& bars, double momentH) {
    std::vector<std::tuple<Section, int, int, qint64, qint64>> past;
    for (const Bar& bar : bars) {
        if (bar.startH < momentH - 1e-5) {
            past.emplace_back(bar.section, bar.item, bar.machine, std::llround(bar.startH * 3600),
                              std::llround(std::min(bar.endH, momentH) * 3600));
        }
    }
    std::ranges::sort(past);
    return past;
}

} // namespace

class TestPlanAll : public QObject {
    Q_OBJECT
private slots:
    void tasksPlanWithinWhatEarlierSectionsLeave() {
        const Solved solved = solve(millAndTask().with({"site", "max_kw"}, 100));
        QVERIFY(solved.outcome.succeeded());
        COMPARE_NEAR(solved.schedule.plan.barsOf(Section::Tasks).front().startH, 2);
        COMPARE_NEAR(solved.objective(Section::Tasks), 100 + 200 + 300);
        QCOMPARE(solved.of(Section::Tasks).status, Status::Optimal);
    }

    void aLimitBrokenByEarlierSectionsIsReportedAndTasksStillPlanned() {
        const Solved solved = solve(millAndTask().with({"site", "max_kw"}, 60));
        QVERIFY(!solved.outcome.succeeded());
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "40 kW more than its limit of 60 kW");
        QCOMPARE(solved.of(Section::Tasks).status, Status::Optimal);
        COMPARE_NEAR(solved.objective(Section::Tasks), 300 + 60 * 3 + 40 * 4);
    }

    void earlierSectionsAreNamedWhereTheirPowerIsTheObstacle() {
        const Solved solved = solve(millAndTask().with({"site", "max_kw"}, 100).with({"tasks", 0, "due_h"}, 2));
        QCOMPARE(solved.of(Section::Tasks).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "other sections, which take up to 100 kW");
    }

    void oneSectionWithoutAPlanDoesNotCostTheOthersTheirs() {
        const Solved solved = solve(millAndTask().with({"storage", "products", 0, "outflow"}, 50));
        QCOMPARE(solved.of(Section::Storage).status, Status::Infeasible);
        QCOMPARE(solved.of(Section::Tasks).status, Status::Optimal);
    }

    void planningOneSectionLeavesTheOthersBars() {
        const Solved all = solve(millAndTask());
        const Solved again = solve(all.outcome.project.with({"tasks", 0, "release_h"}, 3), {.section = Section::Tasks});
        QVERIFY(!again.outcome.sections[Section::Storage]);
        QCOMPARE(pastOf(again.schedule.plan.barsOf(Section::Storage), 4),
                 pastOf(all.schedule.plan.barsOf(Section::Storage), 4));
        COMPARE_NEAR(again.objective(Section::Tasks), 300 + 400);
    }

    void anOldPlanDoesNotOutliveAFailedSolve() {
        const Value planned = solve(millAndTask()).outcome.project;
        const Solved solved = solve(planned.with({"tasks", 0, "options", 0, "duration_h"}, 9));
        QVERIFY(!solved.outcome.succeeded());
        QVERIFY(!solved.schedule.plan.covers(Section::Tasks) || !solved.schedule.evaluation.violations.empty());
    }

    void aBreakdownIsPlannedAroundWithoutTouchingThePast() {
        const Value plant = project(6, 60, R"('machines': [{'id': 'M', 'downtime': [{'from_h': 2, 'to_h': 4}]}],
            'tariffs': [{'id': 't', 'spot_per_kwh': [1, 2, 2, 2, 9, 5]}],
            'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 2, 'power_kw': 1}]}],
            'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 1, 'end_h': 3}]})");
        const Value plan = solve(frozenBefore(plant, scheduleOf(plant), 2)).outcome.project["plan"];
        const Schedule schedule = scheduleOf(plant.with({"plan"}, plan));
        QCOMPARE(messagesOf(schedule.evaluation.violations), "");
        COMPARE_NEAR(schedule.evaluation.bill.total, 2 + 5); // the cheap first hour has passed
    }

    void aRunningCampaignIsCutOnlyIfThatHelps() {
        const Value works = project(8, 60, R"('machines': [{'id': 'A'}], 'tariffs': [{'id': 't', 'spot_per_kwh': 1}],
            'campaigns': {'materials': [{'id': 'm', 'initial': 2, 'max': 10, 'flow_per_h': -2}],
                'recipes': [{'id': 'r', 'machine': 'A', 'power_kw': 10, 'setup_cost': 100, 'setup_h': 1,
                             'streams': [{'material': 'm', 'per_unit': 1, 'max_per_h': 2}]}]},
            'plan': {'bars': [{'section': 'campaigns', 'item': 'r', 'machine': 'A', 'start_h': 0, 'end_h': 8}]})");
        const auto endFromThree = [](const Value& plant) {
            const Solved solved = solve(frozenBefore(plant, scheduleOf(plant), 3));
            return solved.outcome.succeeded() ? solved.schedule.plan.bars.back().endH : -1;
        };
        QCOMPARE(endFromThree(works), 8);
        // With no outflow after the third hour the store would overflow in the sixth.
        QCOMPARE(endFromThree(
                     works.with({"campaigns", "materials", 0, "max"}, 5)
                         .with({"campaigns", "materials", 0, "flow_per_h"}, Value::list({-2, -2, -2, 0, 0, 0, 0, 0}))),
                 3);
    }

    void aMachineThatNeverWaitsDoesNotStartAgain() {
        const Value shop = project(12, 60, R"('machines': [{'id': 'Fast'}, {'id': 'Slow'}], 'rolls': {'no_idle': true,
            'jobs': [{'id': 'A', 'route': [{'options': [{'machine': 'Slow', 'duration_h': 3}]},
                {'options': [{'machine': 'Slow', 'duration_h': 4}, {'machine': 'Fast', 'duration_h': 1}]}]}]},
            'plan': {'bars': [{'section': 'rolls', 'item': 'A', 'step': 0, 'machine': 'Slow', 'start_h': 0, 'end_h': 3}]})");
        COMPARE_NEAR(solve(frozenBefore(shop, scheduleOf(shop), 3)).objective(Section::Rolls), 12 - 7);
    }

    void roundedHoursAreNoProofOfImpossibility() {
        for (const char* splittable : {"true", "false"}) {
            const Solved solved = solve(project(12, 5,
                                                QString(R"('machines': [{'id': 'M'}],
                'tariffs': [{'id': 't', 'spot_per_kwh': 1}],
                'tasks': [{'id': 'T', 'splittable': %1, 'release_h': 0.166667, 'due_h': 0.333333,
                           'options': [{'machine': 'M', 'duration_h': 0.166667, 'power_kw': 60}]}])")
                                                    .arg(splittable)));
            QCOMPARE(messagesOf(solved.outcome.causes) + messagesOf(solved.schedule.evaluation.violations), "");
            QVERIFY(std::abs(solved.objective(Section::Tasks) - 10) < 1e-3);
        }
    }

    void aSliverOfSupplyBesideAPinIsHarmless() {
        const Solved solved = solve(project(24, 60, R"('resource': {
            'supplies': [{'id': 's', 'steps': [{'from_h': 0, 'amount': 8}]}],
            'complexes': [{'id': 'c', 'operations': [{'id': 'a', 'size': 15.999998},
                                                     {'id': 'b', 'size': 8, 'exponent': 3}, {'id': 'c', 'size': 8}]}]},
            'plan': {'bars': [{'section': 'resource', 'item': 'a', 'start_h': 0, 'end_h': 2, 'amount': 7.999999,
                               'pinned': true}]})"));
        QCOMPARE(solved.of(Section::Resource).status, Status::Optimal);
        QVERIFY(std::abs(solved.objective(Section::Resource) - (2 + 1 + 1.0 / 64)) < 1e-5);
    }

    void planningDropsTheLooseBarsOfASectionThatIsGone() {
        const Value stray = Value::object(
            {{"section", "rolls"}, {"item", "R"}, {"machine", "M"}, {"step", 0}, {"start_h", 0}, {"end_h", 1}});
        QVERIFY(solve(millAndTask().appended({"plan", "bars"}, stray)).outcome.succeeded());
        QVERIFY(!solve(millAndTask().appended({"plan", "bars"}, stray.with({"pinned"}, true))).outcome.succeeded());
    }

    void everyExamplePlansAndPlansAgainFromAMoment_data() {
        QTest::addColumn<QString>("file");
        for (const QString& name : QDir(MILLPLAN_SOURCE_DIR "/resources/examples").entryList({"*.millplan"})) {
            QTest::newRow(qPrintable(name)) << "resources/examples/" + name;
        }
    }

    void everyExamplePlansAndPlansAgainFromAMoment() {
        QFETCH(QString, file);
        const SolveOptions options{.timeLimitS = 120, .threads = 2, .iterationLimit = 200};
        Faults faults;
        readPlant(loadFromSource(file), faults);
        QVERIFY(faults.empty());
        const Solved first = solve(loadFromSource(file), options);
        QCOMPARE(messagesOf(first.outcome.causes) + messagesOf(first.schedule.evaluation.violations), "");

        const double momentH = std::floor(std::ranges::max(first.schedule.plan.bars, {}, &Bar::endH).endH / 3);
        const Solved second = solve(frozenBefore(first.outcome.project, first.schedule, momentH), options);
        const Schedule again = scheduleOf(first.outcome.project.with({"plan"}, second.outcome.project["plan"]));
        QCOMPARE(messagesOf(second.outcome.causes) + messagesOf(again.evaluation.violations), "");
        QCOMPARE(pastOf(again.plan.bars, momentH), pastOf(first.schedule.plan.bars, momentH));
    }
};

QTEST_GUILESS_MAIN(TestPlanAll)
#include "test_plan_all.moc"
