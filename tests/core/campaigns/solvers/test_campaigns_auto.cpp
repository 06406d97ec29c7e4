#include "tests/core/campaigns/solvers/generated_works.h"
#include "tests/support/solving.h"

#include "campaigns/solvers/beam_search.h"
#include "campaigns/solvers/draft.h"

#include <QTest>

using namespace millplan;
using namespace millplan::campaigns;
using namespace millplan::testing;

namespace {

constexpr Section section = Section::Campaigns;

/// A few periods of one or two departments, with whatever the model allows thrown in at random.
Value tinyWorks(std::uint64_t seed) {
    Random random(seed);
    const int departments = random.between(1, 2);
    const int periods = departments == 1 ? random.between(5, 8) : random.between(4, 5);
    const auto series = [&](int least, int most, double scale) {
        std::vector<double> values(periods);
        std::ranges::generate(values, [&] { return scale * random.between(least, most); });
        return Value::numbers(values);
    };
    Value works = project(periods, 60, "'machines': [{'id': 'D0'}, {'id': 'D1'}], 'tariffs': [{'id': 'spot'}]")
                      .with({"tariffs", 0, "spot_per_kwh"}, series(-2, 9, 0.1));
    for (int material = 0; material < 3; ++material) {
        works = works.appended({"campaigns", "materials"}, Value::object({{"id", QString::number(material)},
                                                                          {"initial", random.between(3, 6)},
                                                                          {"min", random.between(0, 1)},
                                                                          {"max", random.between(7, 12)},
                                                                          {"flow_per_h", series(-1, 1, 0.25)}}));
    }
    for (int recipe = 0; recipe <= departments; ++recipe) {
        const int input = random.below(3);
        const int output = (input + random.between(1, 2)) % 3;
        const Value streams = Value::list(
            {Value::object({{"material", QString::number(input)}, {"per_unit", -0.25 * random.between(0, 5)}}),
             Value::object(
                 {{"material", QString::number(output)}, {"per_unit", 1}, {"max_per_h", random.between(2, 4)}})});
        works = works.appended({"campaigns", "recipes"},
                               Value::object({{"id", QString("R%1").arg(recipe)},
                                              {"machine", QString("D%1").arg(recipe % departments)},
                                              {"setup_h", 0.6 * random.between(0, 2)},
                                              {"setup_cost", random.between(0, 9)},
                                              {"power_kw", random.between(0, 10)},
                                              {"min_batch", random.between(0, 5)},
                                              {"max_batch", random.chance(0.5) ? random.between(5, 9) : Value()},
                                              {"daily_plan", Value::list({random.between(0, 30)})},
                                              {"streams", streams}}));
    }
    if (random.chance(0.4)) {
        works = works.with({"site", "max_kw"}, series(5, 14, 1));
    }
    if (random.chance(0.3)) {
        works = works.with({"machines", 0, "downtime"}, json("[{'from_h': 3.5, 'to_h': 3.75}]"));
    }
    if (random.chance(0.25)) {
        works = works.with({"plan", "bars"}, json("[{'section': 'campaigns', 'item': 'R0', 'machine': 'D0', "
                                                  "'start_h': 0, 'end_h': 3, 'pinned': true}]"));
    }
    return works;
}

/// Tries every way of filling the departments' periods with bars, and lets evaluation alone judge them.
class BruteForce {
public:
    explicit BruteForce(const Value& works) : schedule_(scheduleOf(works)), plan_(schedule_.plan) {
        plan_.solved[section] = true;
        fill(0, 0);
    }
    std::optional<double> best;

private:
    void fill(int machine, int period) {
        const Plant& plant = *schedule_.plant;
        const auto& model = static_cast<const CampaignsModel&>(plant.model(section));
        const int periods = plant.site.calendar.periods();
        if (machine == 2) {
            double cost = 0;
            for (const Bar& bar : plan_.bars) {
                cost += model.costOf(plant.site, bar);
            }
            if ((!best || cost < *best) && evaluate(plant, plan_).violations.empty()) {
                best = cost;
            }
            return;
        }
        if (period == periods) {
            fill(machine + 1, 0);
            return;
        }
        fill(machine, period + 1);
        for (int item = 0; item < sizeOf(model.recipes()); ++item) {
            const Recipe& recipe = model.recipes()[item];
            for (int end = period + recipe.setupPeriods + 1; end <= periods && recipe.machine == machine; ++end) {
                plan_.bars.push_back({section, item, machine, 1.0 * period, 1.0 * end});
                fill(machine, end);
                plan_.bars.pop_back();
            }
        }
    }

    Schedule schedule_;
    Plan plan_;
};

/// One press that must keep up with a steady withdrawal.
Value press(const QString& site = "{}") {
    return project(24, 60, "'site': " + site + R"(, 'machines': [{'id': 'press'}],
        'tariffs': [{'id': 'flat', 'zones': [{'id': 'all', 'price_per_kwh': 1}]}],
        'campaigns': {'materials': [{'id': 'oil', 'unit': 't', 'initial': 10, 'max': 30, 'flow_per_h': -2}],
                      'recipes': [{'id': 'squeeze', 'machine': 'press', 'setup_h': 1, 'setup_cost': 50,
                                   'power_kw': 100, 'min_batch': 10, 'max_batch': 25,
                                   'streams': [{'material': 'oil', 'per_unit': 1, 'max_per_h': 5}]}]})");
}

Value pinnedAt(const Value& works, double startH, double endH) {
    return works.appended({"plan", "bars"}, json("{'section': 'campaigns', 'item': 'squeeze', 'machine': 'press', "
                                                 "'pinned': true}")
                                                .with({"start_h"}, startH)
                                                .with({"end_h"}, endH));
}

Problem problemOf(const Schedule& schedule) {
    const Site& site = schedule.plant->site;
    return makeProblem({site, schedule.plant->model(section), {}, site.baseLoadKw, {}, SolveControl(60)});
}

} // namespace

class TestCampaignsAuto : public QObject {
    Q_OBJECT
private slots:
    void agreesWithBruteForce() {
        int valid = 0;
        constexpr int cases = 150;
        for (int seed = 0; seed < cases; ++seed) {
            const Value works = tinyWorks(seed);
            const std::optional<double> best = BruteForce(works).best;
            const Solved solved = testing::solve(works, {.threads = 1});
            const QByteArray name = "seed " + QByteArray::number(seed);
            QVERIFY2(solved.of(section).status == (best ? Status::Optimal : Status::Infeasible), name);
            QVERIFY2(best ? near(solved.objective(section), *best) : !solved.outcome.causes.empty(), name);
            valid += best ? 1 : 0;
        }
        QVERIFY2(valid > cases / 3 && valid < cases - 10, QByteArray::number(valid));
    }

    void findsTheOptimumWorkedByHand() {
        // 38 t are missing: 8 periods of flow in two campaigns, each with one period of set-up.
        const Solved solved = testing::solve(press());
        QCOMPARE(solved.of(section).status, Status::Optimal);
        COMPARE_NEAR(solved.objective(section), 2 * 50 + 10 * 100);
        COMPARE_NEAR(*solved.of(section).bound, 1100);
    }

    void plansAroundPins() {
        const Solved solved = testing::solve(pinnedAt(press(), 0, 3));
        QCOMPARE(solved.of(section).status, Status::Optimal);
        COMPARE_NEAR(solved.objective(section), 3 * 50 + 11 * 100);
        QCOMPARE(std::ranges::count(solved.schedule.plan.bars, true, &Bar::pinned), 1);
    }

    void boundsHoldAtEveryWidthAndPrice() {
        const SolveControl control(60);
        for (int seed = 0; seed < 6; ++seed) {
            const Problem problem = problemOf(
                scheduleOf(generatedWorks({.days = 1, .load = 0.45, .storeHours = 6, .powerShare = 0.95}, seed)));
            Relaxation relaxation(problem, *narrowedLimits(problem, control));
            const BeamResult exact = searchBeam(relaxation, 1 << 20, endless, control);
            QVERIFY(exact.campaigns);
            const double optimum = problem.costOf(*exact.campaigns);
            COMPARE_NEAR(exact.bound, optimum);
            QVERIFY(plainBound(problem, *narrowedLimits(problem, control)) <= optimum + 1e-6);
            relaxation.ascend(100, endless, control);
            for (const int width : {1, 4, 30}) {
                QVERIFY(searchBeam(relaxation, width, endless, control).bound <= optimum + 1e-6);
            }
            COMPARE_NEAR(searchBeam(relaxation, 1 << 20, endless, control).bound, optimum);
        }
    }

    void aPartPricesBreachesAsTheWholePlanDoes() {
        const SolveControl control(60);
        const Problem problem = problemOf(scheduleOf(generatedWorks({.storeHours = 4}, 3)));
        const Draft::Weights weights(problem.stores.size(), std::vector<double>(problem.periods + 1, 70.0));
        Draft draft(problem, {});
        for (const Scope& scope : {Scope{{0, 2}, {0, 30}}, Scope{{0, 1, 3}, {10, 40}}, Scope{{1, 2}, {5, 72}}}) {
            const Part part = draft.cut(scope, &weights);
            Relaxation relaxation(part.problem, *narrowedLimits(part.problem, control));
            relaxation.ascend(10, endless, control);
            const BeamResult found = searchBeam(relaxation, 1 << 20, endless, control);
            const double before = draft.cost() + 70 * draft.totalBreach();
            draft.replace(part.lifted(part.current), part.lifted(*found.campaigns));
            COMPARE_NEAR(draft.cost() + 70 * draft.totalBreach() - before,
                         found.bound - part.problem.costOf(part.current) - part.penalty);
        }
    }

    void findsAValidPlanWhereTheRuleBreaksABound() {
        const Value works = generatedWorks({.departments = 5, .lines = 3, .days = 5, .powerShare = 0.8}, 2);
        QVERIFY(!testing::solve(works, {.method = "priority"}).schedule.evaluation.violations.empty());
        const Solved solved = testing::solve(works, {.timeLimitS = 600, .threads = 1, .iterationLimit = 200});
        QCOMPARE(messagesOf(solved.schedule.evaluation.violations), QString());
        QVERIFY(*solved.of(section).bound > 0.6 * solved.objective(section));
    }

    void isNeverWorseThanTheRule() {
        const Value works = loadFromSource("resources/examples/chemical-works.millplan");
        const Solved rule = testing::solve(works, {.method = "priority"});
        QCOMPARE(rule.of(section).status, Status::Feasible);
        const Solved solved = testing::solve(works, {.timeLimitS = 600, .iterationLimit = 1});
        QVERIFY(solved.outcome.succeeded());
        QVERIFY(solved.objective(section) <= rule.objective(section));
    }

    void repeatsExactly() {
        const Value works = generatedWorks({.departments = 4, .lines = 2, .days = 4}, 5);
        const SolveOptions options{.timeLimitS = 600, .seed = 7, .threads = 2, .iterationLimit = 15};
        QVERIFY(testing::solve(works, options).outcome.project == testing::solve(works, options).outcome.project);
    }

    void provesIndependentDepartmentsOneByOne() {
        Value works = press().with({"machines"}, Value::list()).with({"campaigns"}, json("{}"));
        for (int copy = 0; copy < 12; ++copy) {
            const QString id = QString::number(copy);
            const Value one = press()["campaigns"];
            works =
                works.appended({"machines"}, Value::object({{"id", id}}))
                    .appended({"campaigns", "materials"}, one["materials"][0].with({"id"}, id))
                    .appended(
                        {"campaigns", "recipes"},
                        one["recipes"][0].with({"id"}, id).with({"machine"}, id).with({"streams", 0, "material"}, id));
        }
        const Solved solved = testing::solve(works);
        QCOMPARE(solved.of(section).status, Status::Optimal);
        COMPARE_NEAR(solved.objective(section), 12 * 1100);
    }

    void anEmptySectionIsSolved() {
        const Solved solved = testing::solve(project(4, 60, "'campaigns': {'materials': [], 'recipes': []}"));
        QCOMPARE(solved.of(section).status, Status::Optimal);
    }

    void namesTheMaterialTheTimeAndTheShortfall() {
        // 10 t less 7 t an hour, and 5 t an hour from the second hour on.
        const Solved solved = testing::solve(press().with({"campaigns", "materials", 0, "flow_per_h"}, -7));
        QCOMPARE(solved.of(section).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "oil runs out by Mon 12 Jan 03:00: it is 1 t short");
    }

    void explainsWhatOnlyTheSearchCanProve() {
        // The press could keep up, were it not for a set-up after every five hours.
        const Solved solved = testing::solve(press().with({"campaigns", "materials", 0, "flow_per_h"}, -4.7));
        QCOMPARE(solved.of(section).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "No plan can keep every store within its bounds.");
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "short of its minimum at");
        QVERIFY(!solved.schedule.plan.bars.empty());
    }

    void saysWhenPowerIsTheObstacle() {
        const Solved solved = testing::solve(press("{'base_load_kw': 30, 'max_kw': 120}"));
        QCOMPARE(solved.of(section).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "the limit is 120 kW");
    }

    void saysWhenNoBatchFitsThePeriods() {
        const Path recipe{"campaigns", "recipes", 0};
        const Solved solved = testing::solve(press().with(recipe / "min_batch", 11).with(recipe / "max_batch", 14));
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "no whole number of periods gives a batch between 11 t");
    }

    void blamesAPinThatBreaksARule() {
        const Solved solved = testing::solve(pinnedAt(press(), 0, 2));
        QCOMPARE(solved.of(section).status, Status::Infeasible);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "less than the smallest batch");
    }

    void plansTheExample() {
        const Solved solved = testing::solve(loadFromSource("resources/examples/chemical-works.millplan"),
                                             {.timeLimitS = 600, .threads = 1, .iterationLimit = 20});
        QVERIFY(solved.outcome.succeeded());
    }
};

QTEST_GUILESS_MAIN(TestCampaignsAuto)
#include "test_campaigns_auto.moc"
