#include "tasks/solvers/three_phase.h"
#include "tasks/solvers/whole/construct.h"
#include "tasks/solvers/whole/retime.h"
#include "tests/core/tasks/solvers/whole/whole_cases.h"
#include "tests/support/solving.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

SolveOptions withMoves(std::int64_t moves, int threads = 1) {
    return {.timeLimitS = 600, .threads = threads, .iterationLimit = moves};
}

struct Planned {
    SolveResult result;
    Evaluation evaluation;

    double objective() const { return evaluation.sections[Section::Tasks]->objective; }
    QString violations() const { return messagesOf(evaluation.violations); }
    QString causes() const { return messagesOf(result.causes); }
    Bar barOf(int task) const { return *std::ranges::find(*result.bars, task, &Bar::item); }
};

Planned planWhole(const Value& project, const SolveOptions& options = withMoves(20'000)) {
    const Schedule schedule = scheduleOf(project);
    SolveResult result = tasks::solveWhole(wholeRequest(schedule, options));
    Evaluation evaluation = evaluationOf(schedule, result.bars.value_or(Bars()));
    return {std::move(result), std::move(evaluation)};
}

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

/// Tries every machine and every start that is a multiple of `stepH`, and lets the evaluation judge.
class BruteForce {
public:
    BruteForce(const Value& project, double stepH) : schedule_(scheduleOf(project)), stepH_(stepH) { place(0); }

    std::optional<double> best;

private:
    void place(int task) {
        const Site& site = schedule_.plant->site;
        const auto& tasks = static_cast<const tasks::TasksModel&>(schedule_.plant->model(Section::Tasks)).tasks();
        if (task == sizeOf(tasks)) {
            judge();
            return;
        }
        for (const tasks::Option& option : tasks[task].options) {
            for (int step = 0; step * stepH_ + option.durationH <= tasks[task].dueH + 1e-9; ++step) {
                const Bar bar{.item = task,
                              .machine = option.machine,
                              .startH = step * stepH_,
                              .endH = step * stepH_ + option.durationH};
                const auto meets = [&](const Bar& other) {
                    return other.machine == bar.machine && other.startH < bar.endH - 1e-9 &&
                           other.endH > bar.startH + 1e-9;
                };
                if (bar.startH > tasks[task].releaseH - 1e-9 &&
                    !site.machines[bar.machine].isDown(bar.startH, bar.endH) && std::ranges::none_of(bars_, meets)) {
                    bars_.push_back(bar);
                    place(task + 1);
                    bars_.pop_back();
                }
            }
        }
    }

    void judge() {
        const Site& site = schedule_.plant->site;
        const SectionModel& model = schedule_.plant->model(Section::Tasks);
        std::vector<double> powerKw = site.baseLoadKw;
        double optionCosts = 0;
        for (const Bar& bar : bars_) {
            addPower(powerKw, site.calendar.periodH(), bar.startH, bar.endH, model.powerKw(bar));
            optionCosts += static_cast<const tasks::TasksModel&>(model).tasks()[bar.item].optionOn(bar.machine)->cost;
        }
        const double objective = site.bill(powerKw).total + optionCosts;
        if ((!best || objective < *best) && evaluationOf(schedule_, bars_).violations.empty()) {
            best = objective;
        }
    }

    Schedule schedule_;
    double stepH_;
    Bars bars_;
};

/// The same project on periods twice as long, so that half of its times lie off the period grid.
Value onLongerPeriods(const Value& project) {
    const auto everyOther = [](const Value& series) {
        Value::List kept;
        for (int period = 0; period < series.size(); period += 2) {
            kept.push_back(series[period]);
        }
        return Value::list(kept);
    };
    const Path prices{"tariffs", 0, "spot_per_kwh"};
    const Path load{"site", "base_load_kw"};
    return project.with({"calendar", "periods"}, project["calendar"]["periods"].integer() / 2)
        .with({"calendar", "period_minutes"}, project["calendar"]["period_minutes"].integer() * 2)
        .with(prices, everyOther(project.at(prices)))
        .with(load, everyOther(project.at(load)));
}

/// Each kind of bill by turns, with a month's border in the horizon.
WholeCase withSomeBill(WholeCase shape, int turn) {
    shape.start = "2026-01-31T20:00";
    shape.demandPerKw = turn % 4 == 3 ? 0 : 0.8;
    shape.overrunRule = turn % 3 == 0 ? nullptr : turn % 3 == 1 ? "peak" : "ten_hours";
    shape.limitShare = turn % 5 < 2 ? std::optional(1.5) : std::nullopt;
    return shape;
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

    // Under energy prices alone some optimum has all its times on the grid of the data, so the two must be equal.
    void equalsBruteForceUnderEnergyPrices() {
        int solvable = 0;
        for (int seed = 1; seed <= 20; ++seed) {
            Value site = wholeCaseProject(
                {.tasks = 4, .periods = 10, .periodMinutes = 30, .utilisation = 0.4 + 0.012 * seed}, seed);
            site = seed % 2 == 0 ? site : onLongerPeriods(site);
            const std::optional<double> best = BruteForce(site, 0.5).best;
            const Planned planned = planWhole(site, withMoves(100'000));
            QCOMPARE(planned.violations().isEmpty(), best.has_value());
            if (best) {
                COMPARE_NEAR(planned.objective(), *best);
                QVERIFY(!exceeds(*planned.result.bound, *best));
                ++solvable;
            }
        }
        QVERIFY(solvable >= 12);
    }

    // Under a peak charge or a limit, a start between the grid's points can be cheaper still.
    void neverWorseThanBruteForceUnderTheWholeBill() {
        int solvable = 0;
        for (int seed = 1; seed <= 20; ++seed) {
            const Value site =
                wholeCaseProject(withSomeBill({.tasks = 4, .periods = 10, .periodMinutes = 30}, seed), seed)
                    .with({"calendar", "start"}, "2026-01-31T22:00")
                    .with({"site", "excesses_so_far_kw"}, json("[90, 80, 70, 60, 50, 40, 30, 20, 10]"));
            const std::optional<double> best = BruteForce(site, 0.5).best;
            const Planned planned = planWhole(site, withMoves(100'000));
            if (best) {
                QCOMPARE(planned.violations(), "");
                QVERIFY2(!exceeds(planned.objective(), *best), qPrintable(QString::number(seed)));
                QVERIFY(!exceeds(*planned.result.bound, planned.objective()));
                ++solvable;
            }
        }
        QVERIFY(solvable >= 12);
    }

    void provesOptimaOnTheGrid() {
        for (int seed = 1; seed <= 20; ++seed) {
            const Value site = wholeCaseProject({.tasks = 5, .periods = 9, .utilisation = 0.5 + 0.02 * seed}, seed);
            const std::optional<double> best = BruteForce(site, 1).best;
            const Planned planned = planWhole(site, withMoves(1'000'000));
            QCOMPARE(planned.result.status, best ? Status::Optimal : Status::Infeasible);
            if (best) {
                QCOMPARE(planned.violations(), "");
                COMPARE_NEAR(planned.objective(), *best);
                COMPARE_NEAR(*planned.result.bound, *best);
            }
        }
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

    void boundOnTheGridHoldsForPlansOffIt() {
        int stronger = 0;
        for (int seed = 1; seed <= 24; ++seed) {
            const Schedule schedule =
                scheduleOf(wholeCaseProject(withSomeBill({.tasks = 7, .machines = 3, .periods = 20}, seed), seed)
                               .with({"site", "excesses_so_far_kw"},
                                     json(seed % 2 == 0 ? "[]" : "[300, 9, 8, 7, 6, 5, 4, 3, 2, 1]")));
            const SolveRequest request = wholeRequest(schedule, withMoves(30'000));
            const SolveResult result = tasks::solveWhole(request);
            if (const Evaluation evaluation = evaluationOf(schedule, *result.bars); evaluation.violations.empty()) {
                QVERIFY(!exceeds(*result.bound, evaluation.sections[Section::Tasks]->objective));
                stronger += static_cast<int>(exceeds(*result.bound, *tasks::relax(request).bound));
            }
        }
        QVERIFY(stronger >= 8);
    }

    void retimingIsExactOffTheGrid() {
        using namespace tasks::whole;
        for (int seed = 1; seed <= 20; ++seed) {
            const Schedule schedule = scheduleOf(onLongerPeriods(wholeCaseProject(
                {.tasks = 4, .machines = 1, .periods = 20, .periodMinutes = 30, .mostOptions = 1}, seed)));
            const SolveRequest request = wholeRequest(schedule, withMoves(1));
            const Problem problem(request);
            Timetable timetable(problem);
            Random random(seed);
            construct(timetable, nullptr, random, request.control);
            const Sequence& sequence = timetable.sequence(0);
            Change change;
            Splice& packed = change.splice(0, 1, sizeOf(sequence) - 1);
            for (int index = packed.first; index < packed.end; ++index) {
                packed.add(*sequence[index].way, 0);
            }
            QVERIFY(timetable.attempt(change, 1e9));

            const std::function<double(int, double)> cheapest = [&](int index, double free) {
                const Way& way = *sequence[index].way;
                double least = way.blocked ? 0 : 1e18;
                for (int half = qRound(2 * std::max(free, way.earliest)); !way.blocked && half <= 2 * way.latest;
                     ++half) {
                    least =
                        std::min(least, problem.cost(way, half / 2.0) + cheapest(index + 1, half / 2.0 + way.length));
                }
                return least;
            };
            const double expected = problem.fixedCost + cheapest(1, 0);
            retimeAll(timetable, request.control);
            COMPARE_NEAR(timetable.merit().objective, expected);
        }
    }

    void everyMoveChangesTheCostAsPredicted() {
        for (int seed = 1; seed <= 12; ++seed) {
            const WholeCase shape{.tasks = 12,
                                  .machines = 3,
                                  .periods = 72,
                                  .periodMinutes = 15,
                                  .mostOptions = 3,
                                  .utilisation = seed % 2 == 0 ? 0.5 : 0.85,
                                  .onGrid = seed % 4 == 0,
                                  .splittableShare = seed > 8 ? 0.4 : 0};
            const Schedule schedule = scheduleOf(wholeCaseProject(withSomeBill(shape, seed), seed));
            tasks::WholeSearchAudit audit{.checkMoves = true};
            tasks::solveWhole(wholeRequest(schedule, withMoves(20'000)), audit);
            QVERIFY2(audit.movesChecked > 100, qPrintable(QString::number(seed)));
        }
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
