#include "edit/edits.h"
#include "io/json_text.h"
#include "solving/search.h"
#include "tariff/zone_week.h"
#include "tests/support/support.h"

#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

Value smallShop() {
    return project(4, 60, R"('site': {'base_load_kw': [10, 20, 30, 40]},
        'machines': [{'id': 'M', 'downtime': [{'from_h': 3, 'to_h': 4}]}, {'id': 'N'}],
        'tariffs': [{'id': 'a'}, {'id': 'b'}], 'active_tariff': 'b',
        'tasks': [{'id': 'M', 'due_h': 3, 'options': [{'machine': 'M', 'duration_h': 1}, {'machine': 'N', 'duration_h': 2}]}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'M', 'machine': 'M', 'start_h': 2, 'end_h': 3}]})");
}

/// Every list of objects in the schema, with index 0 for the lists on the way.
void collectTables(const Field& field, const Path& path, std::vector<Path>& tables) {
    if (field.isTable()) {
        tables.push_back(path);
        collectTables(field.element(), path / 0, tables);
    } else if (field.type == Field::Type::Object) {
        for (const Field& child : field.children) {
            collectTables(child, path / child.key, tables);
        }
    }
}

} // namespace

class TestEdits : public QObject {
    Q_OBJECT
private slots:
    void renamingFollowsThroughOnlyInItsOwnIdSpace() {
        const Value renamed = withValue(withBaseline(smallShop(), "kept"), {"machines", 0, "id"}, "Press");
        QCOMPARE(renamed["tasks"][0]["options"][0]["machine"].text(), "Press");
        QCOMPARE(renamed["plan"]["bars"][0]["machine"].text(), "Press");
        QCOMPARE(renamed["baselines"][0]["bars"][0]["machine"].text(), "Press");
        QCOMPARE(renamed["plan"]["bars"][0]["item"].text(), "M");
        QCOMPARE(withValue(renamed, {"tariffs", 1, "id"}, "night")["active_tariff"].text(), "night");
        VERIFY_CONTAINS(objectionTo(renamed, {"machines", 0, "id"}, "N"), "taken");
    }

    void deletingSaysWhatElseGoes() {
        const Removal removal = withoutRows(smallShop(), {{"machines", 0}});
        QCOMPARE(removal.alsoRemoved.size(), 2);
        VERIFY_CONTAINS(removal.alsoRemoved.join(u'\n'), "Tasks › Options: 1");
        QCOMPARE(removal.project["tasks"][0]["options"].size(), 1);
        QCOMPARE(removal.project["plan"]["bars"].size(), 0);
        QCOMPARE(errorsOf(removal.project), "");
        QVERIFY(withoutRows(smallShop(), {{"tariffs", 1}}).project["active_tariff"].isAbsent());
    }

    void movingTheStartKeepsDatesAndTimes() {
        const Value moved = withValue(smallShop(), {"calendar", "start"}, "2026-01-12T01:00");
        QCOMPARE(moved["tasks"][0]["due_h"].number(), 2.0);
        QCOMPARE(moved["tasks"][0]["options"][0]["duration_h"].number(), 1.0);
        QCOMPARE(moved["plan"]["bars"][0]["start_h"].number(), 1.0);
        QCOMPARE(moved["machines"][0]["downtime"][0]["to_h"].number(), 3.0);
        QCOMPARE(compactJson(moved["site"]["base_load_kw"]), "[20,30,40,40]");
        VERIFY_CONTAINS(objectionTo(smallShop(), {"calendar", "periods"}, 0), "at least 1");
    }

    void shorterPeriodsKeepHorizonPowerAndAmounts() {
        const Value plant = project(2, 60, R"('site': {'base_load_kw': [10, 20]}, 'machines': [{'id': 'M'}],
            'storage': {'products': [{'id': 'p', 'initial': 0, 'min': 0, 'max': 9, 'outflow': [4, 6],
                                      'machines': [{'machine': 'M', 'output': 8}]}]})");
        const Value finer = withValue(plant, {"calendar", "period_minutes"}, 30);
        QCOMPARE(finer["calendar"]["periods"].integer(), 4);
        QCOMPARE(compactJson(finer["site"]["base_load_kw"]), "[10,10,20,20]");
        QCOMPARE(compactJson(finer["storage"]["products"][0]["outflow"]), "[2,2,3,3]");
        QCOMPARE(finer["storage"]["products"][0]["machines"][0]["output"].number(), 4.0);
        QVERIFY(withValue(finer, {"calendar", "period_minutes"}, 60) == plant);
    }

    void aFirstRowInEachSectionIsSoundAtOnce() {
        Value plant = newProject({2026, 12, 23}, "Europe/Warsaw");
        QCOMPARE(plant["calendar"]["start"].text(), "2026-12-28T06:00");
        for (const SectionKind& kind : sectionKinds()) {
            plant = withSection(plant, kind.name());
            std::vector<Path> tables;
            collectTables(kind.schema, {kind.name()}, tables);
            for (const Path& table : tables) {
                if (table.size() <= 2 && plant.at(table).isList() && plant.at(table).size() == 0) {
                    plant = withNewRows(plant, table, 0);
                }
            }
            QCOMPARE(errorsOf(plant), "");
            QVERIFY(!idsIn(plant, kind.itemSpace).isEmpty());
        }
    }

    void aDuplicateGetsFreshIds() {
        const Value twice = withDuplicate(withDuplicate(smallShop(), {"tasks", 0}), {"tasks", 0});
        QCOMPARE(idsIn(twice, "task"), QStringList({"M", "M-3", "M-2"}));
        QVERIFY(twice["tasks"][1]["options"] == twice["tasks"][0]["options"]);
    }

    void paintedZonesBecomeRulesThatSayTheSame() {
        const Value zones = json(R"([{'id': 'a', 'price_per_kwh': 1, 'when': [{'from': '21:30', 'to': '05:37'}]},
            {'id': 'b', 'price_per_kwh': 2, 'when': [{'months': [6, 7], 'days': ['sat']}]}, {'id': 'c', 'price_per_kwh': 3}])");
        ZoneWeek week(zones);
        QCOMPARE(week.seasons().size(), 2U);
        Random random(5);
        for (int stroke = 0; stroke < 30; ++stroke) {
            const int from = random.below(23);
            week.paint(random.between(1, 12), random.below(8), 60 * from, 60 * random.between(from + 1, 24),
                       random.below(3));
        }
        const ZoneWeek again(week.zonesAsPainted(zones));
        for (int cell = 0; cell < 12 * 8 * 1440; ++cell) {
            QCOMPARE(again.zoneAt(cell % 12 + 1, cell / 12 % 8, cell / 96),
                     week.zoneAt(cell % 12 + 1, cell / 12 % 8, cell / 96));
        }
    }
};

QTEST_GUILESS_MAIN(TestEdits)
#include "test_edits.moc"
