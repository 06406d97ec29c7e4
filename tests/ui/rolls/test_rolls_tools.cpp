#include "tests/ui/window/window_fixture.h"

#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

Value threeRolls() {
    return project(96, 60, R"('machines': [{'id': 'W'}, {'id': 'L'}],
        'rolls': {'jobs': [
            {'id': 'A1', 'route': [{'name': 'weld', 'options': [{'machine': 'W', 'duration_h': 4}]},
                                   {'name': 'turn', 'options': [{'machine': 'L', 'duration_h': 3}]}]},
            {'id': 'A2', 'route': [{'options': [{'machine': 'L', 'duration_h': 1}]}]},
            {'id': '<b>x</b>', 'route': [{'options': [{'machine': 'L', 'duration_h': 2}]}]}]},
        'plan': {'bars': [{'section': 'rolls', 'item': 'A2', 'step': 0, 'machine': 'L', 'start_h': 0, 'end_h': 1}]})");
}

/// Opens a tool of the roll shop's editor and runs `use` on its dialog, which is cancelled if that leaves it open.
void withTool(Driver& driver, const QString& tool, const std::function<void(QWidget&)>& use) {
    driver.showPart("Roll shop");
    Driver::onDialog([&](QWidget& dialog) {
        dialog.activateWindow();
        if (QTest::qWaitForWindowActive(&dialog)) {
            use(dialog);
        }
        dialog.close();
    });
    Driver::click(driver.window, tool);
    driver.activate();
}

void enterInTemplate(const QWidget& dialog, const QString& key, int row, int column, const QString& text) {
    auto* table = dialog.findChild<FieldTable*>(key);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, column)).center());
    Driver::type(text);
    Driver::press(Qt::Key_Return);
}

void pasteProgramme(const QWidget& dialog, const QString& text) {
    QApplication::clipboard()->setText(text);
    dialog.findChild<QPlainTextEdit*>("programme")->setFocus();
    Driver::press(Qt::Key_A, Qt::ControlModifier);
    Driver::press(Qt::Key_V, Qt::ControlModifier);
}

bool canApply(const QWidget& dialog) {
    return dialog.findChild<QPushButton*>("apply")->isEnabled();
}

} // namespace

class TestRollsTools : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { isolateEnvironment(); }

    void givesAnEditedRouteToManyRollsInOneStep() {
        Driver driver(threeRolls());
        withTool(driver, "Route template…", [&](QWidget& dialog) {
            QVERIFY(!canApply(dialog));
            QCOMPARE(dialog.findChild<QListWidget*>()->item(2)->text(), "<b>x</b>");
            QTest::keyClicks(dialog.findChild<QLineEdit*>("rollFilter"), "a");
            Driver::click(dialog, "All");
            enterInTemplate(dialog, "options", 0, 1, "-1");
            QVERIFY(!canApply(dialog));
            QVERIFY(dialog.findChild<QLabel*>("routeFaults")->isVisible());
            enterInTemplate(dialog, "options", 0, 1, "90 min");
            QVERIFY(dialog.isVisible() && driver.project() == threeRolls());
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("routeNote")->text(), "route of 2 roll");
            VERIFY_CONTAINS(dialog.findChild<QLabel*>("routeNote")->text(), "1 bar");
            Driver::click(dialog, "apply");
        });
        const Value jobs = driver.project()["rolls"]["jobs"];
        QCOMPARE(jobs[1]["route"][0]["options"][0]["duration_h"].number(), 1.5);
        QVERIFY(jobs[0]["route"] == jobs[1]["route"]);
        QVERIFY(jobs[2] == threeRolls()["rolls"]["jobs"][2]);
        QCOMPARE(driver.project()["plan"]["bars"].size(), 0);
        driver.window.document().undoStack().undo();
        QVERIFY(driver.project() == threeRolls());
    }

    void derivesRollsFromAPastedProgramme() {
        Driver driver(threeRolls());
        withTool(driver, "Rolling programme…", [&](QWidget& dialog) {
            QVERIFY(!canApply(dialog));
            pasteProgramme(dialog, "Roll set\tMounted\tTaken off\nA2\t31.02.2026 6:00\t12.01.2026 8:00\n");
            QVERIFY(!canApply(dialog));
            VERIFY_CONTAINS(dialog.findChild<QPlainTextEdit*>("findings")->toPlainText(), "row 2");
            pasteProgramme(dialog, "A2\t12.01.2026 6:00\t13.01.2026 8:00\nA2\t13.01.2026 7:00\t14.01.2026 8:00");
            VERIFY_CONTAINS(dialog.findChild<QPlainTextEdit*>("findings")->toPlainText(), "row 2: A2 is mounted");

            pasteProgramme(dialog, "A2\t12.01.2026 0:00\t12.01.2026 8:00\nŁ%1\t12.01.2026 8:00\t13.01.2026 8:00\n"
                                   "A2\t13.01.2026 8:00\t13.01.2026 12:00\nŁ%1\t13.01.2026 12:00\t14.01.2026 0:00\n");
            const auto* preview = dialog.findChild<QTreeWidget*>("preview");
            QCOMPARE(preview->topLevelItemCount(), 2);
            QCOMPARE(preview->topLevelItem(0)->text(3), "times updated");
            QCOMPARE(preview->topLevelItem(1)->text(0), "Ł%1");
            QCOMPARE(preview->topLevelItem(1)->text(3), "new, but at least 3 h late");
            Driver::click(dialog, "apply");
        });
        const Value jobs = driver.project()["rolls"]["jobs"];
        QCOMPARE(jobs.size(), 4);
        QCOMPARE(jobs[1]["release_h"].number(), 8.0);
        QCOMPARE(jobs[1]["due_h"].number(), 32.0);
        QVERIFY(jobs[3]["route"] == jobs[0]["route"]);
        QCOMPARE(driver.window.document().undoStack().count(), 1);
    }

    void aProgrammeFillsAnEmptyShop() {
        Driver driver(project(96, 60, "'rolls': {'jobs': []}"));
        withTool(driver, "Rolling programme…", [&](QWidget& dialog) {
            pasteProgramme(dialog, "X; 2026-01-12 00:00; 2026-01-12 06:00\nX; 2026-01-13 06:00; 2026-01-14 06:00");
            Driver::click(dialog, "Add step");
            Driver::click(dialog, "apply");
        });
        QCOMPARE(errorsOf(driver.project()), QString());
        QCOMPARE(driver.project()["rolls"]["jobs"][0]["route"].size(), 2);
        QVERIFY(driver.planAndWait());
        QCOMPARE(driver.window.document().schedule()->evaluation.sections[Section::Rolls]->objective, 22.0);
    }

    void showsTheBestPlanOfALateRoll() {
        Driver driver(threeRolls().with({"rolls", "jobs", 0, "due_h"}, 5));
        QVERIFY(driver.planAndWait());
        const Schedule& schedule = *driver.window.document().schedule();
        QCOMPARE(sizeOf(schedule.plan.bars), 4);
        VERIFY_CONTAINS(messagesOf(schedule.evaluation.violations), "A1 is 2 h late");
    }
};

QTEST_MAIN(TestRollsTools)
#include "test_rolls_tools.moc"
