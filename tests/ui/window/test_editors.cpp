#include "edit/edits.h"
#include "solving/search.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/editors/zone_grid.h"
#include "ui/window/problem_list.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>

#include <set>

using namespace millplan;
using namespace millplan::testing;

namespace {

void paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    Driver::press(Qt::Key_V, Qt::ControlModifier);
}

void collectKeys(const Field& field, std::set<const Field*>& keys) {
    if (field.isTable()) {
        collectKeys(field.element(), keys);
    } else if (field.type != Field::Type::Object) {
        keys.insert(&field);
    } else {
        for (const Field& child : field.children) {
            collectKeys(child, keys);
        }
    }
}

/// One random thing that a user can do to a table.
void editAtRandom(FieldTable& table, Random& random) {
    static const QStringList texts{"7", "0.25", "-3", "", "M2", "x y", "2026-01-12 05:00", "=1+1", "30", "2026-01-13"};
    const QAbstractItemModel& model = *table.model();
    table.setCurrentIndex(model.index(random.below(std::max(1, model.rowCount())), random.below(model.columnCount())));
    const auto text = [&random] { return texts[random.below(sizeOf(texts))]; };
    Document& document = table.fields().document();
    switch (random.below(7)) {
    case 0:
        return table.addRow();
    case 1:
        return table.duplicateRows();
    case 2:
        return table.moveRow(random.chance(0.5) ? 1 : -1);
    case 3:
        return document.edit("Delete", withoutRows(document.project(), table.selectedRows()).project);
    case 4:
        QApplication::clipboard()->setText(text() + u'\n' + text());
        return table.paste();
    default:
        table.model()->setData(table.currentIndex(), text());
    }
}

} // namespace

class TestEditors : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { isolateEnvironment(); }
    void init() { QLocale::setDefault(QLocale(QLocale::English)); }

    void everyKeyOfTheFileHasACell() {
        Driver user(loadFromSource("resources/examples/steelworks.millplan"));
        std::set<const Field*> missing;
        collectKeys(projectSchema(), missing);
        missing.erase(projectSchema().child("format"));
        missing.erase(projectSchema().child("version"));
        for (const Part& part : parts()) {
            user.window.workspace().showPart(part.key);
            for (const FieldTable* table : user.window.workspace().editor()->findChildren<FieldTable*>()) {
                missing.erase(&table->fields().field());
                for (const FieldModel::Slot& slot : table->fields().slotList()) {
                    missing.erase(slot.field);
                }
            }
        }
        QVERIFY2(missing.empty(), qPrintable(missing.empty() ? QString() : (*missing.begin())->key));
    }

    void aPastedBlockAddsRowsAsOneStep() {
        Driver user(plannedDay());
        user.showPart("Tasks");
        user.clickCell("tasks", 0, 0);
        paste("First\tŁódź\t2026-01-12 01:00\r\nB\t\t2026-01-12 06:30\r\nC\r\n");
        QCOMPARE(idsIn(user.project(), "task"), QStringList({"First", "B", "C"}));
        QCOMPARE(user.project()["tasks"][1]["release_h"].number(), 6.5);
        QCOMPARE(user.project()["plan"]["bars"][0]["item"].text(), "First");
        user.clickCell("tasks", 0, 0);
        user.clickCell("tasks", 1, 1, Qt::ShiftModifier);
        Driver::press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(parseClipboard(QApplication::clipboard()->text()), Cells({{"First", "Łódź"}, {"B", ""}}));
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.project() == plannedDay());
    }

    void idsPastedInAnotherOrderTakeTheirRowsAlong() {
        const Value two =
            plannedDay().appended({"tasks"}, json("{'id': 'B', 'options': [{'machine': 'M2', 'duration_h': 5}]}"));
        Driver user(two);
        user.showPart("Tasks");
        user.clickCell("tasks", 0, 0);
        paste("C\tnew\nB\tsecond\nA\tfirst\n");
        QCOMPARE(idsIn(user.project(), "task"), QStringList({"C", "B", "A"}));
        QVERIFY(user.project()["tasks"][1] == two["tasks"][1].with({"name"}, "second"));
        QVERIFY(user.project()["tasks"][2] == two["tasks"][0].with({"name"}, "first"));
        QVERIFY(user.project()["plan"] == two["plan"]);
    }

    void aLongerCalendarNamesTheSeriesThatItFills() {
        Driver user(plannedDay());
        user.showPart("Calendar");
        const FieldModel& fields = user.table("calendar").fields();
        user.enter("calendar", fields.indexOf({"calendar", "periods"}).row(), 0, "48");
        QCOMPARE(user.project()["tariffs"][0]["spot_per_kwh"].size(), 48);
        const QList<QLabel*> labels = user.window.workspace().editor()->findChildren<QLabel*>();
        QTRY_VERIFY(std::ranges::any_of(labels, [](const QLabel* label) {
            return label->isVisible() && label->text().contains("import them again: t: Spot");
        }));
    }

    void aBlockThatDoesNotFitIsRefusedWhole() {
        Driver user(plannedDay());
        user.showPart("Tasks");
        user.clickCell("options", 0, 2);
        paste("1\t2\t3");
        QVERIFY(user.project() == plannedDay());
    }

    void numbersAreInTheUsersLocale() {
        QLocale::setDefault(QLocale(QLocale::Polish));
        Driver user(plannedDay());
        user.showPart("Tasks");
        user.enter("options", 0, 2, "12,5");
        QCOMPARE(user.project()["tasks"][0]["options"][0]["power_kw"].number(), 12.5);
        QCOMPARE(user.table("options").model()->index(0, 2).data().toString(), "12,5");
    }

    void aBadCellIsMarkedWhereItStandsAndKeepsItsText() {
        Driver user(plannedDay());
        user.showPart("Tasks");
        user.enter("options", 0, 1, "long");
        const QModelIndex cell = user.table("options").model()->index(0, 1);
        QCOMPARE(cell.data().toString(), "long");
        QVERIFY(cell.data(FieldModel::faultRole).toBool());
        QVERIFY(user.table("tasks").model()->index(0, 0).data(FieldModel::faultRole).toBool());
        auto* problems = user.window.findChild<ProblemList*>();
        VERIFY_CONTAINS(problems->item(0)->text(), "Tasks › A › Option 1 › Duration: ");

        user.showPart("Calendar");
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualItemRect(problems->item(0)).center());
        Driver::type("2");
        Driver::press(Qt::Key_Return);
        QVERIFY(user.project() == plannedDay());
    }

    void deletingAMachineInUseAsksFirst() {
        Driver user(plannedDay());
        user.showPart("Machines");
        user.clickCell("machines", 0, 0);
        user.answer("Delete all");
        Driver::press(Qt::Key_Delete, Qt::ControlModifier);
        VERIFY_CONTAINS(user.asked, "Bars: 1");
        QCOMPARE(idsIn(user.project(), "machine"), QStringList{"M2"});
    }

    void sortingAndFilteringEditTheRightRow() {
        Driver user(plannedDay().appended({"machines"}, json("{'id': 'M10'}")));
        user.showPart("Machines");
        QHeaderView* header = user.table("machines").horizontalHeader();
        for (int click = 0; click < 2; ++click) {
            QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionSize(0) / 2, 8});
        }
        user.enter("machines", 0, 1, "last");
        QCOMPARE(user.project()["machines"][2]["name"].text(), "last");
        QTest::keyClicks(user.window.workspace().editor()->findChild<QToolBar*>()->findChild<QLineEdit*>(), "m2");
        user.enter("machines", 0, 1, "second");
        QCOMPARE(user.project()["machines"][1]["name"].text(), "second");
    }

    void aSeriesIsOneNumberUntilAPeriodDiffers() {
        Driver user(plannedDay().with({"site", "base_load_kw"}, 5));
        user.showPart("Site");
        user.showTab("Base load");
        user.enter("base_load_kw", 1, 0, "9");
        QCOMPARE(user.project()["site"]["base_load_kw"].size(), 24);
        COMPARE_NEAR(user.window.document().schedule()->evaluation.bill.energyKwh, 200 + 23 * 5 + 9);
        Driver::press(Qt::Key_A, Qt::ControlModifier);
        paste("7");
        QCOMPARE(user.project()["site"]["base_load_kw"].number(), 7.0);
    }

    void zonesArePaintedByKeyboardForOneSeason() {
        Driver user(plannedDay().with({"tariffs", 0}, json(R"({'id': 't', 'zones': [
            {'id': 'peak', 'price_per_kwh': 9, 'when': [{'months': [7], 'from': '08:00', 'to': '09:00'}]}, {'id': 'rest', 'price_per_kwh': 1}]})")));
        user.showPart("Tariffs");
        user.window.findChild<ZoneGrid*>()->setFocus();
        Driver::press(Qt::Key_Right);
        Driver::press(Qt::Key_Right, Qt::ShiftModifier);
        Driver::press(Qt::Key_Space);
        QCOMPARE(user.text("total"), "1,000 PLN");
        const ZoneWeek week(user.project()["tariffs"][0]["zones"]);
        QCOMPARE(week.zoneAt(2, 0, 60), 0);
        QCOMPARE(week.zoneAt(7, 0, 60), 1);
        QCOMPARE(week.zoneAt(7, 0, 8 * 60), 0);
    }

    void randomEditsUndoAndRedoByteForByte() {
        for (int seed = 1; seed <= 3; ++seed) {
            Driver user(plannedDay());
            Document& document = user.window.document();
            std::vector<FieldTable*> tables;
            for (const char* part : {"calendar", "site", "machines", "tariffs", "tasks", "plan"}) {
                user.window.workspace().showPart(part);
                for (FieldTable* table : user.window.workspace().editor()->findChildren<FieldTable*>()) {
                    new QAbstractItemModelTester(&table->fields(), table);
                    tables.push_back(table);
                }
            }
            Random random(seed);
            user.dragBar(0, 1);
            std::vector<QByteArray> files{readableJson(plannedDay()), readableJson(user.project())};
            while (files.size() < 40) {
                editAtRandom(*tables[random.below(sizeOf(tables))], random);
                if (document.undoStack().index() == sizeOf(files)) {
                    files.push_back(readableJson(user.project()));
                }
                QCOMPARE(document.undoStack().index(), sizeOf(files) - 1);
            }
            user.window.workspace().view().ganttCanvas()->setFocus();
            for (int step = sizeOf(files) - 2; step >= 0; --step) {
                Driver::press(Qt::Key_Z, Qt::ControlModifier);
                QCOMPARE(readableJson(user.project()), files[step]);
            }
            QVERIFY(!user.window.isWindowModified());
            for (int step = 1; step < sizeOf(files); ++step) {
                Driver::press(Qt::Key_Y, Qt::ControlModifier);
                QCOMPARE(readableJson(user.project()), files[step]);
            }
        }
    }
};

QTEST_MAIN(TestEditors)
#include "test_editors.moc"
