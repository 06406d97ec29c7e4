#include "tests/support/support.h"

#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

Value warsaw(const QString& start, int minutes, int periods, const QString& members) {
    return project(periods, minutes, members)
        .with({"calendar", "start"}, start)
        .with({"calendar", "time_zone"}, "Europe/Warsaw");
}

std::vector<double> pricesOf(const Value& plant) {
    return scheduleOf(plant).plant->site.tariff().pricePerKwh;
}

Bill billOf(const Value& plant, const std::vector<double>& loadKw) {
    return scheduleOf(plant.with({"site", "base_load_kw"}, Value::numbers(loadKw))).evaluation.bill;
}

const QString eveningZone = "'tariffs': [{'id': 't', 'zones': [{'id': 'evening', 'price_per_kwh': 2, 'when': "
                            "[{'from': '18:00', 'to': '19:00'}]}, {'id': 'rest', 'price_per_kwh': 1}]}]";

} // namespace

class TestBill : public QObject {
    Q_OBJECT
private slots:
    void zoneKeepsItsClockTimeOverClockChanges() {
        const std::vector<double> spring = pricesOf(warsaw("2026-03-29T00:00", 15, 92, eveningZone));
        QCOMPARE(std::ranges::find(spring, 2.0) - spring.begin(), 17 * 4);
        const std::vector<double> autumn = pricesOf(warsaw("2026-10-25T00:00", 15, 100, eveningZone));
        QCOMPARE(std::ranges::find(autumn, 2.0) - autumn.begin(), 19 * 4);
        QCOMPARE(std::ranges::count(autumn, 2.0), 4);
    }

    void standardClockShiftsZonesButNotSurcharges() {
        const Value plant =
            warsaw("2026-07-01T00:00", 60, 24, eveningZone)
                .with({"tariffs", 0, "clock"}, "standard")
                .with({"tariffs", 0, "surcharges"},
                      json("[{'id': 'fee', 'price_per_kwh': 0.25, 'when': [{'from': '18:00', 'to': '19:00'}]}]"));
        QCOMPARE(pricesOf(plant)[18], 1.25);
        QCOMPARE(pricesOf(plant)[19], 2.0);
    }

    void zonesOverMidnightAndOnSaturdaysOnly() {
        const std::vector<double> prices = pricesOf(project(7 * 48, 30, R"('tariffs': [{'id': 't', 'zones': [
            {'id': 'peak', 'price_per_kwh': 9, 'when': [{'days': ['sat'], 'from': '22:00', 'to': '24:00'}]},
            {'id': 'night', 'price_per_kwh': 1, 'when': [{'from': '21:30', 'to': '05:30'}]},
            {'id': 'day', 'price_per_kwh': 3}]}])"));
        QCOMPARE(prices[10], 1.0); // 05:00
        QCOMPARE(prices[11], 3.0); // 05:30
        QCOMPARE(prices[42], 3.0); // 21:00
        QCOMPARE(prices[43], 1.0); // 21:30
        QCOMPARE(prices[5 * 48 + 47], 9.0);
        QCOMPARE(std::ranges::count(prices, 9.0), 4);
    }

    void holidayIsNotItsWeekdayAndEmptyListsMatchNothing() {
        const Value plant = project(48, 60, R"('tariffs': [{'id': 't', 'spot_per_kwh': -0.5, 'zones': [
            {'id': 'never', 'price_per_kwh': 9, 'when': []}, {'id': 'nor', 'price_per_kwh': 9, 'when': [{'months': []}]},
            {'id': 'work', 'price_per_kwh': 3, 'when': [{'days': ['mon', 'tue'], 'from': '08:00', 'to': '08:00'}]},
            {'id': 'rest', 'price_per_kwh': 1}]}])")
                                .with({"calendar", "holidays"}, json("['2026-01-13']"));
        QCOMPARE(pricesOf(plant)[0], 2.5);
        QCOMPARE(pricesOf(plant)[24], 0.5);
    }

    void everyPartByHand() {
        const Value plant = project(4, 30, R"('site': {'peak_so_far_kw': 120}, 'tariffs': [{'id': 't',
            'spot_per_kwh': [1, 2, 0, -1], 'demand_per_kw': 3, 'contracted_kw': 150, 'contract_per_kw': 4,
            'fixed_per_month': 144, 'overrun_per_kw': 10}])");
        const Bill bill = billOf(plant, {100, 200, 50, 40});
        COMPARE_NEAR(bill.energy, (100 + 400 - 40) * 0.5);
        COMPARE_NEAR(bill.demand, 3 * 80);
        COMPARE_NEAR(bill.overrun, 10 * 50);
        COMPARE_NEAR(bill.fixed, 2); // 744 a month, for 2 of January's 744 hours
        COMPARE_NEAR(bill.total, 230 + 240 + 500 + 2);
        COMPARE_NEAR(bill.peakKw, 200);
        COMPARE_NEAR(bill.energyKwh, 195);
    }

    void peakSoFarCountsInTheFirstMonthOnly() {
        const Value plant = warsaw("2026-01-31T23:00", 60, 2,
                                   "'site': {'peak_so_far_kw': 500}, 'tariffs': [{'id': 't', 'demand_per_kw': 2, "
                                   "'contracted_kw': 50, 'overrun_per_kw': 7, 'fixed_per_month': 1}]");
        const Bill bill = billOf(plant, {400, 100});
        COMPARE_NEAR(bill.demand, 200);
        COMPARE_NEAR(bill.overrun, 350);
        COMPARE_NEAR(bill.fixed, 1.0 / 744 + 1.0 / 672);
    }

    void tenHoursRuleTakesEachHoursHighestPeriod() {
        const Value plant = project(8, 15,
                                    "'tariffs': [{'id': 't', 'contracted_kw': 500, 'overrun_per_kw': 25.55, "
                                    "'overrun_rule': 'ten_hours'}]");
        const std::vector<double> load{540, 530, 0, 0, 0, 515, 510, 500};
        COMPARE_NEAR(billOf(plant, load).overrun, 1405.25);
        // Ten excesses of 20 kW are paid already: only the hour with 40 displaces one.
        const Value later = plant.with({"site", "excesses_so_far_kw"}, Value::numbers(std::vector(10, 20.0)));
        COMPARE_NEAR(billOf(later, load).overrun, 25.55 * 20);
    }

    void theRepeatedHourIsAnHourOfItsOwn() {
        const Value plant = warsaw("2026-10-25T02:00", 30, 4,
                                   "'tariffs': [{'id': 't', 'contracted_kw': 0, 'overrun_per_kw': 1, "
                                   "'overrun_rule': 'ten_hours', 'fixed_per_month': 745}]");
        COMPARE_NEAR(billOf(plant, {10, 0, 0, 7}).overrun, 17);
        COMPARE_NEAR(billOf(plant, {10, 0, 0, 7}).fixed, 2);
    }
};

QTEST_GUILESS_MAIN(TestBill)
#include "test_bill.moc"
