#include "compare/verdict.h"
#include "solving/search.h"
#include "tests/support/support.h"

#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

constexpr CostBasis horizon = CostBasis::Horizon;
constexpr CostBasis month = CostBasis::Month;

/// One January day at 100 kW, with a task of 2 h at 50 kW planned from 08:00.
Value oneDay() {
    return project(24, 60, R"(
        'site': {'base_load_kw': 100}, 'machines': [{'id': 'M'}],
        'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 2, 'power_kw': 50, 'cost': 7}]}],
        'tariffs': [{'id': 'flat', 'zones': [{'id': 'all', 'price_per_kwh': 1}]},
                    {'id': 'peak', 'zones': [{'id': 'all', 'price_per_kwh': 0.5}], 'demand_per_kw': 10,
                     'contracted_kw': 120, 'contract_per_kw': 3, 'overrun_per_kw': 4, 'fixed_per_month': 12}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 8, 'end_h': 10}]})");
}

Comparison comparisonOf(const Value& project) {
    return compareAsPlanned(scheduleOf(project));
}

/// The two tariffs re-planned to these totals, with these gaps.
Comparison replanned(double first, double firstGap, double second, double secondGap) {
    Comparison comparison = comparisonOf(oneDay());
    for (const auto& [row, total, gap] : {std::tuple(0, first, firstGap), {1, second, secondGap}}) {
        comparison.rows[row].state = TariffRow::State::Done;
        comparison.rows[row].replanned = PricedPlan{.horizon = {.bill = {.total = total}}, .gap = gap};
    }
    return comparison;
}

} // namespace

class TestComparison : public QObject {
    Q_OBJECT
private slots:
    void pricesThePlanUnderEveryTariff() {
        const Comparison comparison = comparisonOf(oneDay());
        QVERIFY(comparison.planIsValid);
        COMPARE_NEAR(comparison.rows[0].asPlanned->horizon.total(), 2500 + 7);
        const PricedPlan& peak = *comparison.rows[1].asPlanned;
        COMPARE_NEAR(peak.horizon.bill.total, 1250 + 1500 + 4 * 30 + 372.0 / 31);
        COMPARE_NEAR(*comparison.savingOf(peak, horizon), 2500 - 2882);
        QVERIFY(!comparison.savingOf(*comparison.rows[0].asPlanned, horizon));
    }

    void aMonthCanReverseTheRanking() {
        const Comparison comparison = comparisonOf(oneDay().with({"site", "peak_so_far_kw"}, 110));
        COMPARE_NEAR(comparison.rows[1].asPlanned->month.total(), 31 * (1250 + 7) + 1500 + 120 + 372);
        QCOMPARE(winnerOf(comparisonOf(oneDay()), horizon), std::optional(0));
        QCOMPARE(winnerOf(comparison, month), std::optional(1));
        VERIFY_CONTAINS(describeBasis(comparison, month), "repeated 31 times");
    }

    void theMonthIsTheBillOfThePlanWrittenOutAllMonth() {
        Random random(1);
        for (const int days : {1, 2, 4, 7, 14, 28}) {
            std::vector<double> load(days * 96);
            std::ranges::generate(load, [&] { return random.uniform(50, 200); });
            std::vector<double> allMonth(28 * 96);
            std::ranges::generate(allMonth, [&, next = 0]() mutable { return load[next++ % load.size()]; });
            const auto february = [&](const std::vector<double>& loadKw) {
                return project(sizeOf(loadKw), 15)
                    .with({"calendar", "start"}, "2026-02-01T00:00")
                    .with({"site", "base_load_kw"}, Value::numbers(loadKw))
                    .appended({"tariffs"}, oneDay()["tariffs"][1].with({"overrun_rule"}, "ten_hours"));
            };
            const Bill real = scheduleOf(february(allMonth)).evaluation.bill;
            const Bill repeated = comparisonOf(february(load)).rows[0].asPlanned->month.bill;
            COMPARE_NEAR(repeated.overrun, real.overrun);
            COMPARE_NEAR(repeated.total, real.total);
        }
    }

    void aLongHorizonGivesItsMeanMonth() {
        std::vector<double> load((31 + 28) * 24, 100.0);
        load[5] = 300;
        const Value twoMonths = project(sizeOf(load), 60)
                                    .with({"calendar", "start"}, "2026-01-01T00:00")
                                    .with({"site", "base_load_kw"}, Value::numbers(load))
                                    .appended({"tariffs"}, oneDay()["tariffs"][1]);
        COMPARE_NEAR(comparisonOf(twoMonths).rows[0].asPlanned->month.total(),
                     scheduleOf(twoMonths).evaluation.bill.total / 2);
    }

    void theCurveMarksTheCheapestContract() {
        const Comparison comparison = comparisonOf(oneDay());
        QVERIFY(!comparison.rows[0].asPlanned->curve);
        VERIFY_CONTAINS(describeContract(comparison, 0), "needs both");
        // Each kW up to the peak costs 3 and saves 4.
        QCOMPARE(comparison.rows[1].asPlanned->curve->cheapest.kw, 150.0);
        VERIFY_CONTAINS(describeContract(comparison, 1), "150 kW instead of 120 kW saves 30 PLN");
        const Comparison cheapOverruns = comparisonOf(oneDay().with({"tariffs", 1, "overrun_per_kw"}, 2));
        VERIFY_CONTAINS(describeContract(cheapOverruns, 1), "the lowest contract allowed");
    }

    void noWholeContractBeatsTheCheapest() {
        Random random(2);
        std::vector<double> load(14 * 24);
        std::ranges::generate(load, [&] { return random.uniform(50, 200); });
        const Value tariff = oneDay()["tariffs"][1].with({"overrun_rule"}, "ten_hours").with({"overrun_per_kw"}, 0.5);
        const Comparison comparison = comparisonOf(project(sizeOf(load), 60)
                                                       .with({"site", "base_load_kw"}, Value::numbers(load))
                                                       .appended({"tariffs"}, tariff));
        const PricedPlan& plan = *comparison.rows[0].asPlanned;
        const Site& site = comparison.plant->site;
        double least = std::numeric_limits<double>::infinity();
        for (int kw = 0; kw < 250; ++kw) {
            least = std::min(least, RepeatedMonth(site, load).bill(site.tariff(), plan.horizon.bill, kw).total);
        }
        COMPARE_NEAR(plan.curve->cheapest.total, least);
        QVERIFY(plan.curve->cheapest.kw > 100 && plan.curve->cheapest.kw < plan.horizon.bill.peakKw);
    }

    void aDifferenceWithinAGapMakesNoWinner() {
        QCOMPARE(winnerOf(replanned(2400, 99, 2300, 0), horizon), std::optional(1));
        QCOMPARE(winnerOf(replanned(2400, 101, 2300, 0), horizon), std::nullopt);
        VERIFY_CONTAINS(describeVerdict(replanned(2400, 101, 2300, 0), horizon), "Too close to call: “peak”, “flat”");
        // The leader's own gap can only widen its lead.
        QCOMPARE(describeVerdict(replanned(2400, 0, 2300, 500), horizon),
                 QString("peak is the cheapest. It saves 207 PLN (8.3 %) against flat as planned now."));
        VERIFY_CONTAINS(describeVerdict(replanned(2300, 0, 2300, 0), horizon), "cost the same");
    }

    void aTieNamesTheAllowanceForFewerInterruptions() {
        Comparison comparison = replanned(2400, 101, 2300, 0);
        QVERIFY(!describeVerdict(comparison, horizon).contains("interruptions"));
        comparison.plant = scheduleOf(oneDay().with({"settings", "tidy_percent"}, 2)).plant;
        VERIFY_CONTAINS(describeVerdict(comparison, horizon), "less than 2 % for fewer interruptions");
    }

    void aRowWithoutAnAnswerLeavesTheQuestionOpen() {
        Comparison comparison = replanned(2400, 0, 2300, 0);
        comparison.rows[0].replanned.reset();
        for (const auto state : {TariffRow::State::Searching, TariffRow::State::NoPlan}) {
            comparison.rows[0].state = state;
            QVERIFY(!winnerOf(comparison, horizon));
        }
    }

    void namesStayAsTyped() {
        Comparison comparison = replanned(2400, 0, 2300, 0);
        comparison.rows[0].name = "%1";
        comparison.rows[1].name = "%2";
        VERIFY_CONTAINS(describeVerdict(comparison, horizon),
                        "%2 is the cheapest. It saves 207 PLN (8.3 %) against %1");
    }

    void anUnfinishedPlanIsNoYardstick() {
        QVERIFY(!comparisonOf(oneDay().with({"plan"}, {})).rows[0].asPlanned);
        Comparison comparison = replanned(2400, 0, 2300, 0);
        comparison.planIsValid = comparisonOf(oneDay().with({"plan", "bars", 0, "end_h"}, 9)).planIsValid;
        COMPARE_NEAR(*comparison.savingOf(*comparison.rows[1].replanned, horizon), 100);
        QVERIFY(!comparison.savingOf(*comparison.rows[0].asPlanned, horizon));
    }

    void setUpsCountAsProduction() {
        const Costs costs =
            comparisonOf(loadFromSource("tests/fixtures/v1/campaigns.millplan")).rows[0].asPlanned->horizon;
        COMPARE_NEAR(costs.setups, 400);
        COMPARE_NEAR(costs.total(), 950);
    }

    void aProjectWithoutTariffsHasNoRows() {
        VERIFY_CONTAINS(describeVerdict(comparisonOf(project(4, 60)), horizon), "no tariff");
    }
};

QTEST_GUILESS_MAIN(TestComparison)
#include "test_comparison.moc"
