// Seeded plants: against the plain LP, when stopped early, and tidied.

#include "tasks/solvers/program/assignment.h"
#include "tasks/solvers/solve_tasks.h"
#include "tasks/solvers/three_phase.h"
#include "tests/benchmarks/plain_split_lp.h"
#include "tests/benchmarks/split_generator.h"
#include "tests/core/tasks/solvers/split_checks.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

/// Small, with any mixture of features, sometimes over a month's end or a clock change, and not always possible.
SplitShape anyShape(int seed) {
    Random random(seed);
    const std::array starts{"2026-01-12T00:00", "2026-01-31T18:00", "2026-10-24T22:00", "2026-03-28T23:30"};
    return {.tasks = random.between(1, 8),
            .machines = random.between(1, 4),
            .periods = random.between(4, 48),
            .periodMinutes = std::array{15, 30, 60}[random.below(3)],
            .spot = random.chance(0.4),
            .baseLoad = random.chance(0.4),
            .windows = random.chance(0.5),
            .tenHours = random.chance(0.35),
            .limitShare = random.chance(0.35) ? random.uniform(0.7, 1.4) : 0,
            .busyShare = random.uniform(0.3, 0.9),
            .start = starts[random.below(4)],
            .seed = static_cast<std::uint64_t>(seed)};
}

/// Parts of some of the bars.
Bars somePins(const Bars& bars, Random& random) {
    Bars pins;
    for (Bar bar : bars) {
        if (random.chance(0.25)) {
            bar.endH = std::lerp(bar.startH, bar.endH, random.chance(0.5) ? 1 : random.uniform(0.3, 1));
            bar.pinned = true;
            pins.push_back(bar);
        }
    }
    return pins;
}

double bestGain(const std::vector<std::vector<double>>& gains, int machine, unsigned takenTasks) {
    if (machine == sizeOf(gains)) {
        return 0;
    }
    double best = bestGain(gains, machine + 1, takenTasks);
    for (int task = 0; task < sizeOf(gains[machine]); ++task) {
        if ((takenTasks >> task & 1U) == 0) {
            best = std::max(best, gains[machine][task] + bestGain(gains, machine + 1, takenTasks | 1U << task));
        }
    }
    return best;
}

int caseCount(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("MILLPLAN_THOROUGH"));
}

} // namespace

class TestSplitProperties : public QObject {
    Q_OBJECT

    /// Leaves the plan in `bars`, if there is one.
    static void compareWithPlainLp(const SplitCase& given, const Bars& pins, const QByteArray& name, Bars& bars) {
        SolveRequest request = given.request();
        request.pins = pins;
        const SolveResult result = tasks::solveSplittable(request);
        PlainSplitLp plain(*given.given.plant, pins);
        if (plain.solve(60) == LinearProgram::Result::Infeasible) {
            QVERIFY2(result.status == Status::Infeasible && !result.causes.empty(), name);
            return;
        }
        QVERIFY2(result.status == Status::Optimal, name);
        bars = result.bars.value();
        QVERIFY2(given.faultsOf(bars).isEmpty(), name + given.faultsOf(bars).toUtf8());
        QVERIFY2(near(given.objectiveOf(bars), plain.objective()), name);
        QVERIFY2(near(result.bound.value(), plain.objective()), name);
        QVERIFY2(std::ranges::all_of(pins, [&](const Bar& pin) { return std::ranges::count(bars, pin) == 1; }), name);
    }

private slots:
    void assignmentAgreesWithBruteForce() {
        Random random(1);
        tasks::split::Assignment assignment(4, 5);
        for (int trial = 0; trial < 500; ++trial) {
            std::vector<std::vector<double>> gains(4, std::vector<double>(5));
            for (int machine = 0; machine < 4; ++machine) {
                for (int task = 0; task < 5; ++task) {
                    gains[machine][task] = random.between(-6, 6) + task * (trial % 3);
                    assignment.offer({machine, task, 0, gains[machine][task]});
                }
            }
            double gain = 0;
            for (const auto& taken : assignment.takeBest()) {
                gain += taken.gain;
            }
            QCOMPARE(gain, bestGain(gains, 0, 0));
        }
    }

    void agreesWithThePlainLp() {
        int possible = 0;
        const int count = caseCount(150);
        for (int seed = 1; seed <= count && !QTest::currentTestFailed(); ++seed) {
            const SplitCase given(splitProject(anyShape(seed)));
            Bars bars;
            compareWithPlainLp(given, {}, "seed " + QByteArray::number(seed), bars);
            if (!bars.empty()) {
                ++possible;
                Random random(seed);
                compareWithPlainLp(given, somePins(bars, random), "pinned, seed " + QByteArray::number(seed), bars);
            }
        }
        QVERIFY(possible > count / 2 && possible < count * 0.95);
    }

    void agreesWithThePlainLpInRounds_data() {
        QTest::addColumn<bool>("spot");
        QTest::addColumn<bool>("tenHours");
        QTest::addColumn<double>("limitShare");
        QTest::newRow("spot prices") << true << false << 0.0;
        QTest::newRow("zones, ten hours") << false << true << 0.0;
        QTest::newRow("limit too low") << true << false << 0.5;
    }
    void agreesWithThePlainLpInRounds() { // large enough to be estimated on a few of its columns
        QFETCH(bool, spot);
        QFETCH(bool, tenHours);
        QFETCH(double, limitShare);
        for (int seed = 1; seed <= caseCount(1); ++seed) {
            const SplitCase given(splitProject({.tasks = 70,
                                                .machines = 4,
                                                .periods = 72,
                                                .periodMinutes = 30,
                                                .spot = spot,
                                                .baseLoad = true,
                                                .windows = true,
                                                .tenHours = tenHours,
                                                .limitShare = limitShare,
                                                .seed = static_cast<std::uint64_t>(seed)}));
            Bars bars;
            compareWithPlainLp(given, {}, "seed " + QByteArray::number(seed), bars);
            QCOMPARE(bars.empty(), limitShare > 0);
        }
    }

    void keepsWorkInFewBars() {
        // Each of the 452 cheap periods must draw just the peak, and one bar can serve two of them.
        const SplitCase given(splitProject({}));
        const Bars bars = tasks::solve(given.request()).bars.value();
        QCOMPARE(given.faultsOf(bars), "");
        QVERIFY2(bars.size() < 550, qPrintable(QString::number(bars.size())));
    }

    void stoppedEarlyGivesAValidPlanAndATrueBound() {
        const SplitCase given(
            splitProject({.tasks = 50, .periods = 288, .spot = true, .baseLoad = true, .windows = true}));
        const double optimum = tasks::relax(given.request()).bound.value();
        double lastBound = -LinearProgram::infinity;
        for (int boundsAllowed = 1; boundsAllowed <= 3; ++boundsAllowed) {
            const std::stop_source stop;
            int bounds = 0;
            const auto onBound = [&](double) {
                if (++bounds == boundsAllowed) {
                    stop.request_stop();
                }
            };
            const SolveResult result =
                tasks::solve(given.request(SolveControl(60, stop.get_token(), {.bound = onBound})));
            QCOMPARE(result.status, Status::Feasible);
            QCOMPARE(given.faultsOf(result.bars.value()), "");
            QVERIFY(result.bound.value() > lastBound && result.bound.value() < optimum);
            lastBound = result.bound.value();
        }
    }

    void tidyPlansAreValidAndWithinTheAllowance() {
        int exactBars = 0;
        int tidyBars = 0;
        for (int seed = 1; seed <= caseCount(50); ++seed) {
            SplitShape shape = anyShape(seed);
            shape.tidyPercent = 2;
            const SplitCase given(splitProject(shape));
            SolveRequest request = given.request();
            request.options.iterationLimit = 20'000;
            SolveResult exact = tasks::solveSplittable(request);
            if (exact.status != Status::Optimal) {
                continue;
            }
            if (Random random(seed); seed % 3 == 0) {
                request.pins = somePins(exact.bars.value(), random);
                exact = tasks::solveSplittable(request);
            }
            const SolveResult result = tasks::solve(request);
            const Bars bars = result.bars.value();
            const QByteArray name = "seed " + QByteArray::number(seed);
            QVERIFY2(given.faultsOf(bars).isEmpty(), name + given.faultsOf(bars).toUtf8());
            COMPARE_NEAR(result.bound.value(), exact.bound.value());
            QVERIFY2(given.objectiveOf(bars) <= exact.bound.value() + 0.02 * std::abs(exact.bound.value()) + 1e-6,
                     name);
            QVERIFY2(result.status == Status::Feasible || near(given.objectiveOf(bars), exact.bound.value()), name);
            QVERIFY2(bars.size() <= exact.bars.value().size(), name);
            exactBars += sizeOf(exact.bars.value());
            tidyBars += sizeOf(bars);
        }
        QVERIFY2(tidyBars < 0.7 * exactBars, qPrintable(QString("%1 of %2").arg(tidyBars).arg(exactBars)));
    }

    void tidyingRepeatsExactly() {
        const SplitCase given(
            splitProject({.tasks = 12, .machines = 3, .periods = 96, .spot = true, .tidyPercent = 1}));
        SolveRequest request = given.request();
        request.options.threads = 2;
        request.options.iterationLimit = 50'000;
        QVERIFY(tasks::solve(request).bars == tasks::solve(request).bars);
    }

    void tidyingSpendsNoMoreThanItMay() {
        // Two bars in the hours at 1 cost 200; one bar takes an hour at 1.1 and costs 210.
        const SplitCase given(
            project(3, 60,
                    "'machines': [{'id': 'A'}, {'id': 'B'}], 'tariffs': [{'id': 't', 'spot_per_kwh': [1, 1.1, 1]}], "
                    "'tasks': [{'id': 'T', 'options': [{'machine': 'A', 'duration_h': 2, 'power_kw': 100}]}, "
                    "{'id': 'Whole', 'splittable': false, 'options': [{'machine': 'B', 'duration_h': 1}]}]"));
        const Bar whole{.item = 1, .machine = 1, .startH = 0.5, .endH = 1.5};
        const Bars plan{{.startH = 0, .endH = 1}, {.startH = 2, .endH = 3}, whole};
        QVERIFY(tasks::tidy(given.request(), plan, 209) == plan);
        const Bars tidier = tasks::tidy(given.request(), plan, 211);
        QCOMPARE(tidier.size(), 2);
        QCOMPARE(std::ranges::count(tidier, whole), 1);
        QCOMPARE(given.faultsOf(tidier), "");
        COMPARE_NEAR(given.objectiveOf(tidier), 210);
    }
};

QTEST_GUILESS_MAIN(TestSplitProperties)
#include "test_split_properties.moc"
