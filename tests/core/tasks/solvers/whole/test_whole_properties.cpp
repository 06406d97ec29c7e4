#include "tasks/solvers/three_phase.h"
#include "tasks/solvers/whole/construct.h"
#include "tasks/solvers/whole/retime.h"
#include "tests/core/tasks/solvers/whole/whole_cases.h"
#include "tests/core/tasks/solvers/whole/whole_planning.h"
#include "tests/support/solving.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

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

class TestWholeProperties : public QObject {
    Q_OBJECT

private slots:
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
};

QTEST_GUILESS_MAIN(TestWholeProperties)
#include "test_whole_properties.moc"
