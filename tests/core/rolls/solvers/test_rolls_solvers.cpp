#include "rolls/solvers/list_plan.h"
#include "rolls/solvers/no_idle_search.h"
#include "rolls/solvers/prover.h"
#include "rolls/solvers/solve_rolls.h"
#include "tests/core/rolls/roll_shops.h"
#include "tests/core/rolls/solvers/brute_force.h"
#include "tests/core/rolls/solvers/roll_cases.h"
#include "tests/support/solving.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::rolls;
using namespace millplan::testing;

namespace {

const QString weldAndTurn = R"(
    'machines': [{'id': 'W'}, {'id': 'L'}],
    'rolls': {'jobs': [
        {'id': 'A', 'due_h': 20, 'route': [{'name': 'weld', 'wait_h': 1, 'options': [{'machine': 'W', 'duration_h': 5}]},
                                           {'name': 'turn', 'options': [{'machine': 'L', 'duration_h': 2}]}]},
        {'id': 'B', 'due_h': 20, 'route': [{'name': 'weld', 'options': [{'machine': 'W', 'duration_h': 2}]},
                                           {'name': 'turn', 'options': [{'machine': 'L', 'duration_h': 6}]}]}]})";

Value pinnedAt(const Value& project, const QString& bars) {
    Value::List list = json("[" + bars + "]").items();
    for (Value& bar : list) {
        bar = bar.with({"section"}, "rolls").with({"pinned"}, true);
    }
    return project.with({"plan", "bars"}, Value::list(std::move(list)));
}

} // namespace

class TestRollsSolvers : public QObject {
    Q_OBJECT
private slots:
    void agreesWithBruteForce_data() {
        QTest::addColumn<bool>("noIdle");
        QTest::addColumn<bool>("pinned");
        QTest::newRow("waiting") << false << false;
        QTest::newRow("waiting, pins") << false << true;
        QTest::newRow("no idle") << true << false;
        QTest::newRow("no idle, pins") << true << true;
    }

    void agreesWithBruteForce() {
        QFETCH(bool, noIdle);
        QFETCH(bool, pinned);
        int valid = 0;
        int invalid = 0;
        for (int seed = 0; seed < 500; ++seed) {
            Random random(seed);
            const std::array unitsH{1.0, 0.5, 0.1, 1.0 / 7};
            const int steps = random.between(3, 7);
            Case tiny(tangledShop(random, steps, steps > 6 ? 4 : random.between(2, 3), noIdle, unitsH[seed % 4]));
            if (pinned) {
                tiny.pinSome(random);
            }
            const std::optional<double> best = RollsBruteForce(tiny.model, tiny.plant->site, tiny.pins).best();
            const bool isValid = best && *best > -timeToleranceH;
            ++(isValid ? valid : invalid);
            for (const char* method : {"auto", "multistage"}) {
                const QByteArray label = QByteArray(method) + ", seed " + QByteArray::number(seed);
                const SolveResult result = tiny.solveWith({.method = method, .threads = 1, .iterationLimit = 100'000});
                QVERIFY2(result.status == (isValid ? Status::Optimal : Status::Infeasible), label);
                QVERIFY2(tiny.judge(*result.bars).violations.empty() == isValid, label);
                QVERIFY2(result.causes.empty() == isValid, label);
                QVERIFY2(std::ranges::equal(tiny.pins, std::span(*result.bars).first(tiny.pins.size())), label);
                QVERIFY2(!best || (near(tiny.slackOf(*result.bars), *best) && near(*result.bound, *best)), label);
            }
        }
        QVERIFY2(valid >= 80 && invalid >= 20, qPrintable(QString("%1 valid, %2 not").arg(valid).arg(invalid)));
    }

    // A search that starts from a good plan would hide a bound that is too low, so this one starts from none.
    void noProofRulesOutTheOptimum() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(1000 + seed);
            const Case tiny(tangledShop(random, 6, 3, seed % 2 == 1, 1));
            const std::optional<double> best = RollsBruteForce(tiny.model, tiny.plant->site, {}).best();
            const PinnedShop pinned(tiny.model, tiny.plant->site, {}, tiny.model.noIdle());
            const SolveControl control(60);
            Board board(pinned, nullptr);
            Allowance allowance(control, std::nullopt, board);
            const auto verdict = [&](double goal) {
                return searchDepthFirst(pinned.shop(), goal, never, allowance).kind;
            };
            QCOMPARE(verdict(best ? justAbove(*best) : noSlack), Verdict::Kind::Impossible);
            if (best) {
                QCOMPARE(verdict(*best - 1e-7), Verdict::Kind::Reached);
                boundByLoads(board, control);
                QVERIFY(board.bound() >= *best - 1e-9);
            }
        }
    }

    void bothMethodsProveTheSameOptimumOfLargerShops() {
        for (int seed = 1; seed <= 12; ++seed) {
            const Case shop(stagedShop({7, {2, 2}, 2, seed % 3 == 0, seed % 3 == 1}, seed));
            const SolveResult staged = shop.solveWith({.method = "multistage", .threads = 1});
            const SolveResult automatic = shop.solveWith({.threads = 1, .iterationLimit = 10'000'000});
            QVERIFY(staged.status == Status::Optimal || staged.status == Status::Infeasible);
            QCOMPARE(automatic.status, staged.status);
            COMPARE_NEAR(automatic.bound.value_or(0), staged.bound.value_or(0));
        }
    }

    void aNarrowBeamClaimsNoProof() {
        const Case shop(stagedShop({14, {3, 3}, 3}, 2));
        const SolveResult beam = shop.solveWith({.method = "multistage", .threads = 1, .width = 2});
        QCOMPARE(beam.status, Status::Feasible);
        QVERIFY(shop.judge(*beam.bars).violations.empty());
        const SolveResult searched = shop.solveWith({.threads = 1, .iterationLimit = 20'000});
        QVERIFY(shop.slackOf(*searched.bars) > shop.slackOf(*beam.bars));
        QVERIFY(*beam.bound >= shop.slackOf(*searched.bars));
    }

    void plansALargeShopWhoseMachinesNeverWait() {
        const Case shop(stagedShop({45, {3, 3}, 1.3, true}, 1));
        const SolveResult result = shop.solveWith({.threads = 1, .iterationLimit = 2'000'000});
        QCOMPARE(messagesOf(result.causes) + messagesOf(shop.judge(*result.bars).violations), QString());
        QVERIFY(result.status == Status::Feasible || result.status == Status::Optimal);
    }

    void repeatsExactlyOnSeveralThreads() {
        const Case shop(flowShop(25, {2, 3, 2, 3}, 1));
        const SolveOptions options{.seed = 7, .threads = 3, .iterationLimit = 6000};
        const SolveResult first = shop.solveWith(options);
        const SolveResult second = shop.solveWith(options);
        QVERIFY(first.bars == second.bars);
        QVERIFY(first.bound == second.bound);
    }

    void offersRisingPlansAndFallingBounds() {
        const Case shop(stagedShop({30, {3, 3, 2}, 1.3}, 1));
        std::vector<double> slacks;
        std::vector<double> bounds;
        const SolveControl control(60, {},
                                   {[&](const Bars& bars) { slacks.push_back(shop.slackOf(bars)); },
                                    [&](double bound) { bounds.push_back(bound); }});
        const SolveResult result = shop.solveWith({.threads = 1, .iterationLimit = 3000}, control);
        QVERIFY(slacks.size() > 1 && std::ranges::is_sorted(slacks));
        QVERIFY(!bounds.empty() && std::ranges::is_sorted(bounds, std::greater<>()));
        COMPARE_NEAR(slacks.back(), shop.slackOf(*result.bars));
        COMPARE_NEAR(bounds.back(), *result.bound);
    }

    void hasAPlanEvenIfStoppedAtOnce() {
        const Case shop(stagedShop({60, {3, 3, 2}, 0.7}, 1));
        for (const char* method : {"auto", "multistage"}) {
            const SolveResult result = shop.solveWith({.method = method, .threads = 2}, SolveControl(0));
            QCOMPARE(messagesOf(shop.judge(*result.bars).violations), QString());
            QVERIFY(*result.bound >= shop.slackOf(*result.bars));
        }
    }

    void findsJohnsonsOrder() {
        // B first: weld 0-2, turn 2-8; A: weld 2-7, cool until 8, turn 8-10.
        const Solved solved = testing::solve(project(24, 60, weldAndTurn));
        QCOMPARE(solved.of(Section::Rolls).status, Status::Optimal);
        COMPARE_NEAR(solved.objective(Section::Rolls), 10);
    }

    void plansAgainFromAMoment() {
        Case shop(stagedShop({40, {3, 3, 2}, 1.1}, 4));
        const Bars before = *shop.solveWith({.threads = 1, .iterationLimit = 2000}).bars;
        for (Bar bar : before) {
            bar.pinned = true;
            if (bar.startH < 70) {
                shop.pins.push_back(bar);
            }
        }
        const SolveResult result = shop.solveWith({.threads = 1, .iterationLimit = 20'000});
        QCOMPARE(messagesOf(shop.judge(*result.bars).violations), QString());
        QVERIFY(shop.slackOf(*result.bars) >= shop.slackOf(before) - 1e-9);
    }

    void namesWhatStandsInTheWay_data() {
        QTest::addColumn<Value>("plant");
        QTest::addColumn<QString>("cause");
        const Value plain = project(24, 60, weldAndTurn);
        const auto due = [&](double aH, double bH) {
            return plain.with({"rolls", "jobs", 0, "due_h"}, aH).with({"rolls", "jobs", 1, "due_h"}, bH);
        };
        QTest::newRow("one roll") << due(6.5, 20)
                                  << "A cannot be ready by Mon 12 Jan 06:30: even if it never queued "
                                     "for a machine it would be 1 h 30 min late.";
        QTest::newRow("together") << due(9, 9) << "cannot have every roll ready in time";
        QTest::newRow("calendar") << plain.with({"calendar", "periods"}, 7) << "after the calendar's end";
        QTest::newRow("no idle") << plain.with({"rolls", "no_idle"}, true) << "machines never wait";
        QTest::newRow("before a pin") << pinnedAt(plain,
                                                  "{'item': 'A', 'step': 1, 'machine': 'L', 'start_h': 4, 'end_h': 6}")
                                      << "A cannot finish weld before Mon 12 Jan 05:00, too late for the pinned bar";
        QTest::newRow("pins") << pinnedAt(plain, "{'item': 'A', 'step': 0, 'machine': 'L', 'start_h': 0, 'end_h': 5}")
                              << "pinned bars of the roll shop break its rules";
    }

    void namesWhatStandsInTheWay() {
        QFETCH(Value, plant);
        QFETCH(QString, cause);
        const Solved solved = testing::solve(plant);
        QCOMPARE(solved.of(Section::Rolls).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), cause);
        QCOMPARE(sizeOf(solved.schedule.plan.bars), 4);
    }

    void copesWithNothingToPlan() {
        QCOMPARE(testing::solve(project(24, 60, "'rolls': {'jobs': []}")).of(Section::Rolls).status, Status::Optimal);
        const Solved solved = testing::solve(pinnedAt(project(24, 60, weldAndTurn), R"(
            {'item': 'A', 'step': 0, 'machine': 'W', 'start_h': 0, 'end_h': 5},
            {'item': 'A', 'step': 1, 'machine': 'L', 'start_h': 6, 'end_h': 8},
            {'item': 'B', 'step': 0, 'machine': 'W', 'start_h': 5, 'end_h': 7},
            {'item': 'B', 'step': 1, 'machine': 'L', 'start_h': 8, 'end_h': 14})"));
        QCOMPARE(solved.of(Section::Rolls).status, Status::Optimal);
        COMPARE_NEAR(solved.objective(Section::Rolls), 6);
    }

    void copesWithExtremeTimes() {
        const Value plain = project(24, 60, weldAndTurn);
        const Solved distant =
            testing::solve(plain.with({"rolls", "jobs", 0, "due_h"}, 1e6)
                               .with({"rolls", "jobs", 1, "release_h"}, -1e6)
                               .with({"machines", 0, "downtime"}, json("[{'from_h': 9, 'to_h': 1e6}]")));
        QCOMPARE(distant.of(Section::Rolls).status, Status::Optimal);
        COMPARE_NEAR(distant.objective(Section::Rolls), 12);
        const Solved endless =
            testing::solve(plain.with({"rolls", "jobs", 0, "route", 0, "options", 0, "duration_h"}, 1e6));
        QCOMPARE(endless.of(Section::Rolls).status, Status::Infeasible);
    }

    void plansTheExample() {
        const Solved solved = testing::solve(loadFromSource("resources/examples/roll-shop.millplan"),
                                             {.threads = 1, .iterationLimit = 50'000});
        QVERIFY(solved.outcome.succeeded());
        QVERIFY(solved.objective(Section::Rolls) > 0);
    }
};

QTEST_GUILESS_MAIN(TestRollsSolvers)
#include "test_rolls_solvers.moc"
