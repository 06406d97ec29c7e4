#include "resource/resource_model.h"
#include "tests/core/resource/resource_cases.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

/// A needs 2 h at 9 units and B 1 h at 4; 10 units are on hand from 1 h on.
Value heat(const QStringList& bars) {
    return sharedSupply({{1, 10}},
                        "{'id': 'Heat', 'release_h': 1, 'due_h': 6, 'operations': [{'id': 'A', 'size': 12, 'k': 2,"
                        "'exponent': 0.5}, {'id': 'B', 'size': 4, 'max_amount': 4}]}",
                        bars.join(','));
}

QString violationsOf(const Value& project) {
    return messagesOf(scheduleOf(project).evaluation.violations);
}

} // namespace

class TestResourceModel : public QObject {
    Q_OBJECT
private slots:
    void sharesEndAndPowerFollowFromTheBars() {
        const Schedule schedule = scheduleOf(
            heat({resourceBar("A", 1, 3, 9), resourceBar("B", 3, 3.5, 4)}).with({"resource", "kw_per_unit"}, 10));
        const SectionEvaluation& resource = *schedule.evaluation.sections[Section::Resource];
        QCOMPARE(resource.itemFigures, (std::vector{1.0, 0.5}));
        QCOMPARE(resource.objective, 3.5);
        QCOMPARE(schedule.evaluation.powerKw[2], 90.0);
        QCOMPARE(schedule.evaluation.powerKw[3], 20.0);
        VERIFY_CONTAINS(messagesOf(schedule.evaluation.violations), "B is only 50 % done");

        const Bars rest = schedule.plant->model(Section::Resource).placeable(schedule.plant->site, schedule.plan.bars);
        QCOMPARE(rest, (Bars{{.section = Section::Resource, .item = 1, .startH = 1, .endH = 1.5, .amount = 4}}));
    }

    void eachRuleIsChecked() {
        const QString a = resourceBar("A", 1, 3, 9);
        QCOMPARE(violationsOf(heat({a, resourceBar("B", 3, 4, 4)})), "");
        VERIFY_CONTAINS(violationsOf(heat({a, resourceBar("B", 2, 3, 4)})), "13 units are held (by A, B), but only 10");
        VERIFY_CONTAINS(violationsOf(heat({a, resourceBar("B", 3, 4, 5)})), "can take 4 at most");
        VERIFY_CONTAINS(violationsOf(heat({a, resourceBar("B", 6, 7, 4)})), "late");
        VERIFY_CONTAINS(violationsOf(heat({a, resourceBar("B", 0, 1, 4)})), "only 0 are on hand");
        VERIFY_CONTAINS(violationsOf(heat({a, resourceBar("B", 3, 4, 2), resourceBar("B", 3, 4, 2)})), "twice at once");
    }

    void theScarcestSupplySetsTheUnits() {
        const std::vector<SupplyStep> steps = resource::unitsOnHand(
            json("[{'per_unit': 10, 'steps': [{'from_h': 5, 'amount': 20}, {'from_h': -3, 'amount': 80}]},"
                 "{'steps': [{'from_h': 2, 'amount': 6}, {'from_h': 7, 'amount': 9}]}]"));
        std::vector<double> flat;
        for (const SupplyStep& step : steps) {
            flat.insert(flat.end(), {step.fromH, step.amount});
        }
        QCOMPARE(flat, (std::vector<double>{0, 0, 2, 6, 5, 2}));
    }

    void faultsAreFoundAllAtOnce() {
        const QString errors = errorsOf(
            heat({})
                .with({"resource", "complexes", 0, "operations", 1, "exponent"}, 2)
                .with({"resource", "complexes", 0, "operations", 0, "k"}, 0)
                .appended({"resource", "complexes"}, json("{'id': 'Other', 'operations': [{'id': 'A', 'size': 1}]}"))
                .appended({"resource", "supplies", 0, "steps"}, json("{'from_h': 1, 'amount': 3}")));
        for (const char* part : {"max_amount", ".k", "Other", "same time"}) {
            VERIFY_CONTAINS(errors, part);
        }
    }
};

QTEST_GUILESS_MAIN(TestResourceModel)
#include "test_resource_model.moc"
