#include "tests/core/campaigns/solvers/generated_works.h"
#include "tests/support/solving.h"

#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

const SolveOptions byRule{.method = "priority", .timeLimitS = 600};

/// Two recipes that each make 10 an hour from one shared input, with nothing coming or going.
Value twoRecipes(const char* secondMachine) {
    return project(12, 60, R"('machines': [{'id': 'D1'}, {'id': 'D2'}], 'campaigns': {
        'materials': [{'id': 'raw', 'initial': 75, 'max': 1000}, {'id': 'a', 'initial': 60, 'max': 100},
                      {'id': 'b', 'initial': 50, 'max': 100}],
        'recipes': [
            {'id': 'A', 'machine': 'D1', 'setup_h': 1, 'min_batch': 20, 'power_kw': 10,
             'streams': [{'material': 'raw', 'per_unit': -1}, {'material': 'a', 'per_unit': 1, 'max_per_h': 10}]},
            {'id': 'B', 'machine': 'D1', 'setup_h': 1, 'min_batch': 20, 'power_kw': 10,
             'streams': [{'material': 'raw', 'per_unit': -1}, {'material': 'b', 'per_unit': 1, 'max_per_h': 10}]}]})")
        .with({"campaigns", "recipes", 1, "machine"}, secondMachine);
}

/// "B 0-6, A 6-9", by machine and time.
QString planOf(const Value& works) {
    const Schedule schedule = solve(works, byRule).schedule;
    QStringList parts;
    for (const Bar& bar : schedule.plan.bars) {
        parts << QString("%1 %2-%3").arg(schedule.plant->itemOf(bar).id).arg(bar.startH).arg(bar.endH);
    }
    return parts.join(", ");
}

/// How far any level strays outside its store between two borders, as a share of the store's capacity.
double worstStray(const Schedule& schedule, int from, int to) {
    double worst = 0;
    for (const LevelTrace& trace : schedule.evaluation.sections[Section::Campaigns]->levels) {
        const auto [lowest, highest] = std::minmax_element(trace.levels.begin() + from, trace.levels.begin() + to);
        worst = std::max(worst, std::max(trace.min - *lowest, *highest - trace.max) / (trace.max - trace.min));
    }
    return worst;
}

} // namespace

class TestCampaignsPriority : public QObject {
    Q_OBJECT
private slots:
    void theMostUrgentRecipeRunsItsLargestBatch() {
        // b is the emptier store and has room for 50. Of the 25 left in stock, A then takes 20.
        QCOMPARE(planOf(twoRecipes("D1")), QString("B 0-6, A 6-9"));
    }

    void aRecipeThatCannotReachItsSmallestBatchGivesWay() {
        QCOMPARE(planOf(twoRecipes("D1").with({"campaigns", "recipes", 1, "min_batch"}, 60)), QString("A 0-5"));
    }

    void departmentsDoNotCountOnTheSameStock() {
        // A claims 40 of the 75, although none of it has flowed when D2 decides.
        QCOMPARE(planOf(twoRecipes("D2")), QString("A 0-5, B 0-4"));
    }

    void downtimeAndPowerCutOrDelayACampaign() {
        QCOMPARE(planOf(twoRecipes("D2").with({"site", "max_kw"}, 15)), QString("A 0-5, B 5-9"));
        QCOMPARE(planOf(twoRecipes("D2").with({"machines", 0, "downtime"}, json("[{'from_h': 3.5, 'to_h': 12}]"))),
                 QString("A 0-3, B 0-6"));
    }

    void aRunningPinClaimsItsStock() {
        const Value pin = json("[{'section': 'campaigns', 'item': 'B', 'machine': 'D2', 'start_h': 0, 'end_h': 6, "
                               "'pinned': true}]");
        QCOMPARE(planOf(twoRecipes("D2").with({"plan", "bars"}, pin)), QString("A 0-3, B 0-6"));
    }

    void aBrokenBoundIsReportedButNotCalledImpossible() {
        const Solved solved = solve(twoRecipes("D1").with({"campaigns", "materials", 1, "flow_per_h"}, -15), byRule);
        QCOMPARE(solved.of(Section::Campaigns).status, Status::Unknown);
        VERIFY_CONTAINS(messagesOf(solved.outcome.causes), "short of its minimum");
    }

    /// The paper's condition: with a balanced daily plan, levels do not drift, however long the rule runs. A year's
    /// flow is some 200 times a store's capacity, so a drift of half a per cent would fail this.
    void levelsStayBoundedOverAYear() {
        constexpr int hours = 365 * 24;
        for (int seed = 1; seed <= 4; ++seed) {
            const Value works =
                generatedWorks({.departments = 3, .lines = 3, .days = 365, .load = 0.5, .storeHours = 8}, seed);
            const double stray = worstStray(solve(works, byRule).schedule, 1, hours);
            QVERIFY2(stray < 0.5, qPrintable(QString::number(stray)));
        }
        const Value overloaded = generatedWorks({.departments = 3, .lines = 3, .days = 365, .load = 1}, 1);
        QVERIFY(worstStray(solve(overloaded, byRule).schedule, hours / 2, hours) > 10);
    }
};

QTEST_GUILESS_MAIN(TestCampaignsPriority)
#include "test_campaigns_priority.moc"
