#include "storage/tracking.h"
#include "tests/core/storage/storage_cases.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

QString violationsOf(const Value& project) {
    return messagesOf(scheduleOf(project).evaluation.violations);
}

/// Lime comes second and has mill A alone, which needs one period after Cement and two before it.
Value withLime(const Value& cement) {
    return cement
        .appended({"storage", "products"}, json("{'id': 'Lime', 'initial': 0, 'min': 0, 'max': 99, 'outflow': 0,"
                                                "'machines': [{'machine': 'A', 'output': 3}]}"))
        .with({"storage", "changeovers"}, json("[{'machine': 'A', 'from': 'Cement', 'to': 'Lime', 'periods': 1},"
                                               "{'machine': 'A', 'from': 'Lime', 'to': 'Cement', 'periods': 2}]"));
}

} // namespace

class TestStorageModel : public QObject {
    Q_OBJECT
private slots:
    void levelsObjectiveAndPowerFollowFromTheBars() {
        const Schedule schedule =
            scheduleOf(twoMills("[8, 20, 9, 4]", storageBar("A", 0, 3) + ',' + storageBar("B", 1, 2)));
        const SectionEvaluation& storage = *schedule.evaluation.sections[Section::Storage];
        QCOMPARE(messagesOf(schedule.evaluation.violations), "");
        QCOMPARE(storage.levels[0].levels, (std::vector<double>{10, 12, 8, 9, 5}));
        QCOMPARE(storage.objective, 4.0 + 16 + 1 + 16);
        QCOMPARE(schedule.evaluation.powerKw, (std::vector<double>{100, 170, 100, 0}));
    }

    void aMachineMayRunOnlyBehindTheFreeOnesAboveIt() {
        const Value outOfTurn = twoMills("1", storageBar("B", 1, 2));
        VERIFY_CONTAINS(violationsOf(outOfTurn), "A has a higher priority");
        QCOMPARE(violationsOf(outOfTurn.with({"machines", 0, "downtime"}, json("[{'from_h': 1.9, 'to_h': 2}]"))), "");
        const Path output{"storage", "products", 0, "machines", 0, "output"};
        QCOMPARE(violationsOf(outOfTurn.with(output, json("[10, 0, 10, 10]"))), "");
        VERIFY_CONTAINS(violationsOf(twoMills("1", storageBar("A", 1, 2)).with(output, 0)), "output is 0");
    }

    void boundsAndBordersAreChecked() {
        VERIFY_CONTAINS(violationsOf(twoMills("1", storageBar("A", 0, 2))), "8 t above its maximum");
        VERIFY_CONTAINS(violationsOf(twoMills("6", storageBar("A", 0, 1))), "4 t below its minimum");
        VERIFY_CONTAINS(violationsOf(twoMills("1", storageBar("A", 0.25, 1))), "period borders");
    }

    void changeoversCountInBothDirections() {
        const auto withRuns = [](int cement, int lime) {
            return violationsOf(withLime(twoMills("1", storageBar("A", cement, cement + 1) + ',' +
                                                           storageBar("A", lime, lime + 1, false, "Lime"))));
        };
        VERIFY_CONTAINS(withRuns(0, 1), "changeover");
        QCOMPARE(withRuns(0, 2), "");
        VERIFY_CONTAINS(withRuns(2, 0), "changeover");
        QCOMPARE(withRuns(3, 0), "");
    }

    void aLaterProductTakesAMachineOnlyByAPin() {
        const auto withLimeOnA = [](bool pinned) {
            return violationsOf(
                withLime(twoMills("1", storageBar("B", 0, 1) + ',' + storageBar("A", 0, 1, pinned, "Lime"))));
        };
        QCOMPARE(withLimeOnA(true), "");
        VERIFY_CONTAINS(withLimeOnA(false), "higher priority");
    }

    void faultsAreFoundAllAtOnce() {
        const QString errors =
            errorsOf(withLime(twoMills("[1, 2]"))
                         .with({"storage", "products", 1, "min"}, 100)
                         .with({"storage", "products", 0, "machines", 1, "machine"}, "A")
                         .with({"storage", "products", 1, "machines", 0, "output"}, -1)
                         .appended({"storage", "changeovers"},
                                   json("{'machine': 'A', 'from': 'Lime', 'to': 'Cement', 'periods': 1}")));
        for (const char* part : {"outflow", "below the minimum", "listed twice", "output", "given twice"}) {
            VERIFY_CONTAINS(errors, part);
        }
    }

    void theBarToPlaceIsTheNextMachineInPriority() {
        const Schedule schedule = scheduleOf(twoMills("9", storageBar("A", 0, 4)));
        const Bars bars = schedule.plant->model(Section::Storage).placeable(schedule.plant->site, schedule.plan.bars);
        QCOMPARE(bars, (Bars{{.section = Section::Storage, .machine = 1, .startH = 0, .endH = 1}}));
    }

    void trackingFollowsThePlannedLevel() {
        const Value planned = twoMills("10", storageBar("A", 0, 4)); // the level stays at 10
        const Schedule schedule = scheduleOf(planned);
        const storage::RealOutflows real{{17, 2}};
        const storage::Tracking tracking = storage::track(schedule, real);
        const std::vector<storage::TrackedPeriod>& periods = tracking.products[0].periods;
        QCOMPARE(periods[0].machines, (std::vector{0, 1}));
        QCOMPARE(periods[0].level, 9.0);
        QVERIFY(periods[1].machines.empty());
        QCOMPARE(periods[1].level, 7.0);
        QCOMPARE(periods[1].plannedLevel, 10.0);
        VERIFY_CONTAINS(storage::describeNext(schedule, tracking, 0), "run A.");

        const Schedule adopted = scheduleOf(storage::withTracking(planned, schedule, real, tracking));
        QCOMPARE(messagesOf(adopted.evaluation.violations), "");
        QCOMPARE(adopted.evaluation.sections[Section::Storage]->levels[0].levels,
                 (std::vector<double>{10, 9, 7, 7, 7}));
    }

    void aTieInTrackingGoesToTheLevelFurtherFromTheBounds() {
        // An outflow of 13 leaves 7 or 13, both 3 from the plan.
        const auto levelWithin = [](int min, int max) {
            const Value project = twoMills("10", storageBar("A", 0, 4))
                                      .with({"storage", "products", 0, "min"}, min)
                                      .with({"storage", "products", 0, "max"}, max);
            return storage::track(scheduleOf(project), {{13}}).products[0].periods[0].level;
        };
        QCOMPARE(levelWithin(5, 20), 13.0);
        QCOMPARE(levelWithin(0, 15), 7.0);
    }

    void trackingPrefersTheBoundsAndKeepsPins() {
        const Value tight = twoMills("10", storageBar("A", 0, 4)).with({"storage", "products", 0, "min"}, 9.5);
        QCOMPARE(storage::track(scheduleOf(tight), {{11}}).products[0].periods[0].level, 15.0);
        const storage::Tracking dry = storage::track(scheduleOf(tight), {{10, 30}});
        VERIFY_CONTAINS(messagesOf(dry.breaches), "Cement reaches -4 t");
        QCOMPARE(dry.risks.size(), 1U);
        const storage::Tracking pinned = storage::track(scheduleOf(twoMills("10", storageBar("A", 0, 4, true))), {{0}});
        QCOMPARE(pinned.products[0].periods[0].level, 20.0);
    }
};

QTEST_GUILESS_MAIN(TestStorageModel)
#include "test_storage_model.moc"
