#include "resource/solvers/divider.h"
#include "tests/core/resource/resource_cases.h"
#include "tests/support/solving.h"

#include <QtTest>

#include <set>

using namespace millplan;
using namespace millplan::testing;

namespace {

constexpr Section section = Section::Resource;

Solved solveFully(const Value& project, const QString& method = "auto") {
    return solve(project, {.method = method, .timeLimitS = 600});
}

/// The operations in the order in which they take over from each other: "ABA".
QString orderOf(const Solved& solved) {
    Bars bars = solved.schedule.plan.bars;
    std::ranges::sort(bars, {}, &Bar::startH);
    QString order;
    for (const Bar& bar : bars) {
        if (const QString& id = solved.schedule.plant->itemOf(bar).id; !order.endsWith(id)) {
            order += id;
        }
    }
    return order;
}

const QString threeConvex = "{'id': 'Heat', 'operations': [{'id': 'B', 'size': 50, 'exponent': 1.5},"
                            "{'id': 'C', 'size': 150, 'exponent': 2}, {'id': 'A', 'size': 20, 'exponent': 1.1}]}";

} // namespace

#define COMPARE_OPTIMUM(solved, expected)                                                                              \
    do {                                                                                                               \
        const Solved& result = (solved);                                                                               \
        QVERIFY2(result.of(section).status == Status::Optimal, qPrintable(messagesOf(result.outcome.causes)));         \
        COMPARE_NEAR(result.objective(section), (expected));                                                           \
    } while (false)

class TestResourceSolvers : public QObject {
    Q_OBJECT
private slots:
    void oneComplexHasTheClosedForm_data() {
        QTest::addColumn<double>("exponent");
        for (const double exponent : {0.002, 0.02, 0.1, 0.5, 0.9, 0.999, 1 - 1e-9, 1.0, 1 + 1e-9, 1.001, 3.0}) {
            QTest::newRow(QByteArray::number(exponent, 'g', 12)) << exponent;
        }
    }
    void oneComplexHasTheClosedForm() {
        QFETCH(double, exponent);
        constexpr double units = 7;
        Value project = sharedSupply({{0, units}}, "{'id': 'Heat', 'operations': []}");
        const double power = std::max(1.0, 1 / exponent); // convex operations simply follow each other
        long double sum = 0;
        for (const double size : {3.0, 11.0, 11.5, 0.4}) {
            project = project.appended(
                {"resource", "complexes", 0, "operations"},
                Value::object({{"id", QString::number(size)}, {"size", 2 * size}, {"k", 2}, {"exponent", exponent}}));
            sum += std::pow(static_cast<long double>(size), power);
        }
        const double end = static_cast<double>(std::pow(sum, 1 / power)) / std::pow(units, exponent);
        COMPARE_OPTIMUM(solveFully(project), end);
        COMPARE_OPTIMUM(solveFully(project, exponent <= 1 ? "concave" : "convex"), end);
        QCOMPARE(solveFully(project).schedule.plan.bars.size(), 4U);
    }

    void theorem1ConvexOperationsTakeEverythingInTurn() {
        for (int seed = 0; seed < 10; ++seed) {
            const Solved solved =
                solveFully(resourceProject({.supplySteps = 7, .exponents = {{1.05, 2}}}, seed), "convex");
            QCOMPARE(solved.of(section).status, Status::Optimal);
            const auto& model = static_cast<const resource::ResourceModel&>(solved.schedule.plant->model(section));
            for (const Bar& bar : solved.schedule.plan.bars) { // in a valid plan, no other can then be running
                COMPARE_NEAR(bar.amount, model.unitsAt((bar.startH + bar.endH) / 2));
            }
        }
    }

    void theorem2SmallExponentsGoFirstWhileTheSupplyRisesAndLastWhileItFalls() {
        std::vector<std::pair<double, double>> rising;
        std::vector<std::pair<double, double>> falling;
        for (int step = 0; step < 24; ++step) {
            rising.emplace_back(step / 2.0, 3 + step / 4.0);
            falling.emplace_back(step / 2.0, 9 - step / 4.0);
        }
        QCOMPARE(orderOf(solveFully(sharedSupply(rising, threeConvex))), "ABC");
        QCOMPARE(orderOf(solveFully(sharedSupply(falling, threeConvex))), "CBA");
    }

    void aConvexOperationIsInterruptedOnlyWhereThatGainsTime() {
        // B makes far more of the peak than A does.
        const QString pair =
            "{'id': 'Heat', 'operations': [{'id': 'A', 'size': 4}, {'id': 'B', 'size': 100, 'exponent': 2}]}";
        const Solved peak = solveFully(sharedSupply({{0, 1}, {2, 10}, {3, 1}}, pair));
        COMPARE_OPTIMUM(peak, 5);
        QCOMPARE(orderOf(peak), "ABA");
        for (int seed = 0; seed < 10; ++seed) { // under a constant supply nothing is gained
            const Solved level =
                solveFully(resourceProject({.complexes = 6, .supplySteps = 1, .exponents = {{1, 2}}}, seed));
            QCOMPARE(level.schedule.plan.bars.size(), 18U);
        }
    }

    void aConcaveOperationHasOneShareBetweenChanges() {
        const Solved solved = solveFully(resourceProject({.complexes = 3, .supplySteps = 2}, 1));
        const std::set<double> changes{0, 4, 4.7 * 3 / 2, 8};
        std::set<std::pair<int, double>> starts;
        for (const Bar& bar : solved.schedule.plan.bars) {
            QVERIFY(changes.contains(bar.startH) && starts.emplace(bar.item, bar.startH).second);
        }
    }

    void aMixtureSharesWithOneConvexOperationAtATime() {
        // Holding u of 10 units throughout, A ends at 64 / u^2 and B at sqrt(2) / sqrt(10 - u): both at 1 for u = 8.
        // Pausing B to give A everything is better, so the end is a little earlier.
        const Solved solved =
            solveFully(sharedSupply({{0, 10}}, "{'id': 'Heat', 'operations': [{'id': 'A', 'size': 64, 'exponent': 2},"
                                               "{'id': 'B', 'size': 1.4142135623731, 'exponent': 0.5}]}"));
        double best = 1; // A runs for t hours, with B beside it and then alone
        for (int step = 0; step <= 200000; ++step) {
            const double hours = 0.64 + 0.36 * step / 200000;
            const double beside = hours * std::sqrt(std::max(0.0, 10 - std::sqrt(64 / hours)));
            best = std::min(best, hours + std::max(0.0, std::sqrt(2) - beside) / std::sqrt(10));
        }
        COMPARE_OPTIMUM(solved, best);
        QVERIFY(solved.schedule.plan.bars.size() <= 3);
    }

    void releasesDueTimesCapsAndGapsInTheSupplyCount() {
        // A must have all 4 units until 2 h. B then does 3 until the gap and needs 2 h more after it.
        COMPARE_OPTIMUM(
            solveFully(sharedSupply(
                {{0, 4}, {3, 0}, {10, 9}},
                "{'id': 'First', 'due_h': 2, 'operations': [{'id': 'A', 'size': 4, 'exponent': 0.5}]},"
                "{'id': 'Second', 'release_h': 1, 'operations': [{'id': 'B', 'size': 9, 'max_amount': 3}]}")),
            12);
        // Work that just fits before a gap does not wait for its end.
        COMPARE_OPTIMUM(
            solveFully(sharedSupply(
                {{0, 3}, {2, 0}, {50, 3}},
                "{'id': 'Heat', 'operations': [{'id': 'A', 'size': 2, 'exponent': 0.7}, {'id': 'B', 'size': 4}]}")),
            2);
    }

    void pinsTakeTheirUnitsAndDoTheirWork() {
        const QString pair =
            "{'id': 'Heat', 'operations': [{'id': 'A', 'size': 10}, {'id': 'B', 'size': 1, 'max_amount': 1}]}";
        // A may hold only its 1 pinned unit until 2 h, and then needs 2 h with all 4.
        COMPARE_OPTIMUM(solveFully(sharedSupply({{0, 4}}, pair, resourceBar("A", 0, 2, 1, true))), 4);
        COMPARE_OPTIMUM(solveFully(sharedSupply({{0, 4}}, pair, resourceBar("B", 20, 21, 0.5, true))), 21);
        const Solved greedy = solveFully(sharedSupply({{0, 4}}, pair, resourceBar("A", 0, 2, 5, true)));
        QCOMPARE(greedy.of(section).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(greedy.outcome.causes), "Pinned bars");
    }

    void seededCasesAreProvenAndSurvivePinningTheirPast() {
        const std::vector<std::pair<double, double>> concave{{0.005, 0.05}, {0.2, 0.9}, {0.99, 1}, {1, 1}};
        int planned = 0;
        for (int seed = 0; seed < 90; ++seed) {
            ResourceShape shape{1 + seed % 4, 1 + seed % 3, 1 + seed % 7, concave, 0.3, 0.4};
            if (seed % 5 < 2) {
                shape.exponents.insert(shape.exponents.end(), {{1, 1.01}, {1.1, 2.5}});
            }
            const Solved solved = solveFully(resourceProject(shape, seed));
            if (solved.of(section).status == Status::Infeasible) {
                VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "earliest due time");
                continue;
            }
            ++planned;
            QVERIFY2(solved.of(section).status == Status::Optimal, QByteArray::number(seed));
            Bars past;
            for (Bar bar : solved.schedule.plan.bars) {
                bar.endH = std::min(bar.endH, solved.objective(section) / 2);
                bar.pinned = true;
                if (bar.endH > bar.startH) {
                    past.push_back(bar);
                }
            }
            const Solved again = solveFully(withBars(solved.outcome.project, *solved.schedule.plant, past));
            QVERIFY2(again.of(section).status == Status::Optimal, QByteArray::number(seed));
            QVERIFY2(near(again.objective(section), solved.objective(section), 1e-5), QByteArray::number(seed));
        }
        QVERIFY(planned > 60);
    }

    void bothDividersReachTheSameShare() {
        for (int seed = 0; seed < 8; ++seed) {
            const Schedule schedule =
                scheduleOf(resourceProject({.exponents = {{0.1, 1}, {1, 1}}, .capped = 0.4}, seed));
            const auto& model = static_cast<const resource::ResourceModel&>(schedule.plant->model(section));
            const resource::Sharing sharing =
                resource::makeSharing(model, {}, resource::termsOf(model, schedule.plant->site));
            const resource::Worths even(12, 1.0 / 12);
            const auto byColumns = resource::makeColumnDivider(sharing, even)->divide(20, 1e-7, SolveControl(600));
            const auto barrier = resource::makeBarrierDivider(sharing, even);
            std::optional<resource::Division> byBarrier;
            for (int digits = 1; digits <= 7; ++digits) {
                byBarrier = barrier->divide(20, std::pow(0.1, digits), SolveControl(600));
            }
            COMPARE_NEAR(leastDone(sharing, byBarrier->spells), leastDone(sharing, byColumns->spells));
        }
    }

    void aDueTimeThatCannotBeMetIsNamedWithTheEarliestThatCan() {
        const Value project =
            sharedSupply({{0, 2}}, "{'id': 'First', 'due_h': 1, 'operations': [{'id': 'A', 'size': 5}]},"
                                   "{'id': 'Second', 'due_h': 2, 'operations': [{'id': 'B', 'size': 3}]},"
                                   "{'id': 'Third', 'due_h': 9, 'operations': [{'id': 'C', 'size': 2}]}");
        const Solved solved = solveFully(project);
        QCOMPARE(solved.of(section).status, Status::Infeasible);
        QCOMPARE(solved.outcome.causes.size(), 2U);
        QCOMPARE(solved.outcome.causes[0].when, (Interval{1, 2.5}));
        QCOMPARE(solved.outcome.causes[1].when, (Interval{2, 4}));
        VERIFY_CONTAINS(solved.outcome.causes[1].message, "due before it");
        COMPARE_NEAR(solved.objective(section), 5);
        COMPARE_OPTIMUM(solveFully(project.with({"resource", "complexes", 0, "due_h"}, 2.5)
                                       .with({"resource", "complexes", 1, "due_h"}, 4)),
                        5);
    }

    void aShortCalendarOrSupplyIsNamed() {
        const QString large = "{'id': 'Heat', 'operations': [{'id': 'A', 'size': 103}]}";
        VERIFY_CONTAINS(messagesOf(solveFully(sharedSupply({{0, 1}}, large)).outcome.causes),
                        "3 h after the calendar ends");
        VERIFY_CONTAINS(messagesOf(solveFully(sharedSupply({{0, 1}, {5, 0}}, large)).outcome.causes),
                        "never enough to finish A");
        VERIFY_CONTAINS(messagesOf(solveFully(sharedSupply({}, large)).outcome.causes), "never enough");
        COMPARE_OPTIMUM(solveFully(sharedSupply({}, "")), 0);
    }

    void aMethodOutsideItsClassSaysSo() {
        QVERIFY_THROWS_EXCEPTION(UnfitMethod, solveFully(sharedSupply({{0, 9}}, threeConvex), "concave"));
        const QString capped = "{'id': 'Heat', 'operations': [{'id': 'A', 'size': 1, 'max_amount': 2}]}";
        QVERIFY_THROWS_EXCEPTION(UnfitMethod, solveFully(sharedSupply({{0, 9}}, capped), "convex"));
    }

    void theExampleIsProvenOptimal() {
        QCOMPARE(solveFully(loadFromSource("resources/examples/oxygen.millplan")).of(section).status, Status::Optimal);
    }
};

QTEST_GUILESS_MAIN(TestResourceSolvers)
#include "test_resource_solvers.moc"
