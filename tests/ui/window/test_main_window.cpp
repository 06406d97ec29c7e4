#include "edit/edits.h"
#include "io/project_file.h"
#include "tests/support/endless_plant.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/editors/zone_grid.h"
#include "ui/window/examples.h"
#include "ui/window/problem_list.h"

#include <QDockWidget>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <csignal>

using namespace millplan;
using namespace millplan::testing;

namespace {

void answerFileDialog(const QString& path) {
    Driver::onDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        static_cast<QFileDialog&>(dialog).setDirectory(QFileInfo(path).path());
        name->selectAll();
        QTest::keyClicks(name, QFileInfo(path).fileName());
        static_cast<QDialog&>(dialog).accept();
    });
}

} // namespace

class TestMainWindow : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        isolateEnvironment();
        QLocale::setDefault(QLocale(QLocale::English));
    }

    void buildPlanDragUndoSaveAndReopen() {
        Driver user;
        Driver::click(user.window, "newPlant");
        Driver::click(user.window, "Add machine");
        user.enter("machines", 0, 0, "Oven");

        user.showPart("Calendar");
        user.enter("calendar", 0, 0, "2026-01-12 00:00");
        user.enter("calendar", 3, 0, "96");

        // Nights from 02:00 to 04:00 cost 0.2, and the rest the new plant's 0.6.
        user.showPart("Tariffs");
        user.clickCell("zones", 0, 0);
        Driver::press(Qt::Key_Insert);
        user.enter("zones", 1, 1, "0.2");
        auto* grid = user.window.findChild<ZoneGrid*>();
        QTest::mousePress(grid, Qt::LeftButton, {}, grid->centerOf(0, 2));
        QTest::mouseRelease(grid, Qt::LeftButton, {}, grid->centerOf(7, 3));

        Driver::press(Qt::Key_F5);
        Driver::click(user.window, "Add tasks");
        Driver::click(user.window, "Add task");
        user.enter("options", 0, 1, "120 min");
        user.enter("options", 0, 2, "500");
        QCOMPARE(errorsOf(user.project()), "");

        QVERIFY(user.planAndWait());
        QCOMPARE(user.text("total"), "200 PLN");
        VERIFY_CONTAINS(user.text("saving"), "66.7 % (400 PLN) below");
        VERIFY_CONTAINS(user.text("sections"), "proven optimal");
        const QByteArray planned = readableJson(user.project());

        user.dragBar(0, 1); // one hour of 500 kW moves from 0.2 to 0.6
        VERIFY_CONTAINS(user.textWhileDragging, "+200.00 PLN");
        QCOMPARE(user.text("total"), "400 PLN");
        QVERIFY(!user.text("sections").contains("optimal"));
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.text("total"), "200 PLN");
        VERIFY_CONTAINS(user.text("sections"), "proven optimal");

        answerFileDialog(folder_.filePath("oven"));
        Driver::press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());
        user.activate();
        Driver::press(Qt::Key_W, Qt::ControlModifier);
        QVERIFY(!user.project().isObject());
        answerFileDialog(folder_.filePath("oven.millplan"));
        Driver::press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(readableJson(user.project()), planned);
        QCOMPARE(user.text("total"), "200 PLN");
        QCOMPARE(ProjectFiles::recentFiles().front(), folder_.filePath("oven.millplan"));
    }

    void everyExampleIsOfferedAsWhatItIs() {
        QCOMPARE(sizeOf(examples()), QDir(":/examples").entryList().size());
        Driver user;
        for (const Example& example : examples()) {
            QVERIFY(user.window.files().openExample(example.key));
            QCOMPARE(user.window.document().schedule()->plant->sections(), example.sections);
        }
    }

    void afterOneDragClosingAsksToSave() {
        Driver user(plannedDay());
        user.dragBar(0, 3);
        QCOMPARE(user.text("total"), "1,100 PLN");
        user.answer("Cancel");
        QVERIFY(!user.window.close());
        VERIFY_CONTAINS(user.asked, "Save the changes");
    }

    void planningAgainWorksAroundAMovedBar() {
        Driver user(plannedDay().appended(
            {"tasks"}, json("{'id': 'B', 'options': [{'machine': 'M1', 'duration_h': 2, 'power_kw': 100}]}")));
        user.dragBar(0, -1);
        QVERIFY(user.planAndWait());
        QCOMPARE(user.text("total"), "600 PLN"); // A in hours 1 and 2, B in hours 0 and 3
    }

    void aProblemLeadsToItsBarAndShowsNamesAsTyped() {
        Driver user(plannedDay().with({"tasks", 0, "name"}, "<b>x</b> %1"));
        user.dragBar(0, 9);
        auto* problems = user.window.findChild<ProblemList*>();
        QCOMPARE(problems->item(0)->text(), "<b>x</b> %1 ends 1 h late: it is due Mon 12 Jan 12:00.");
        user.window.document().select({});
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualItemRect(problems->item(0)).center());
        QCOMPARE(user.window.document().selection(), std::vector{0});
    }

    void withNoPlanTheCauseIsNamedAndNothingShownAsValid() {
        Driver user(plannedDay().with({"tasks", 0, "due_h"}, 8).with({"tasks", 0, "options", 0, "duration_h"}, 10));
        QVERIFY(user.planAndWait());
        VERIFY_CONTAINS(user.notice(), "2 h");
        VERIFY_CONTAINS(user.text("sections"), "no valid plan exists");
        QVERIFY(!user.text("saving").contains("below"));
    }

    void stopKeepsTheBestPlan() {
        Driver user(endlessPlant());
        Driver::press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(user.window.document().isPreviewing(), 60'000);
        Driver::click(user.window, "Stop");
        QTRY_VERIFY_WITH_TIMEOUT(!user.window.job().isRunning(), 60'000);
        QCOMPARE(user.project()["plan"]["bars"].size(), 600);
        QCOMPARE(user.window.document().undoStack().count(), 1);
    }

    void theToolbarStopsAComparisonToo() {
        Driver user(endlessPlant().with({"tariffs"}, json("[{'id': 'a'}, {'id': 'b', 'spot_per_kwh': 1}]")));
        const auto* stop = user.window.findChild<QAction*>("stop");
        Driver::press(Qt::Key_F6);
        QTRY_VERIFY(stop->isEnabled());
        Driver::press(Qt::Key_F5, Qt::ShiftModifier);
        QTRY_VERIFY_WITH_TIMEOUT(!stop->isEnabled(), 60'000);
        Driver::click(user.window, "Compare again");
        QTRY_VERIFY(stop->isEnabled());
        QVERIFY(user.window.files().close());
        QVERIFY(!stop->isEnabled());
    }

    void aWorkerThatDiesCostsAMessageAndNothingElse() {
        Driver user(endlessPlant());
        Driver::press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(user.window.document().isPreviewing(), 60'000);
        kill(static_cast<pid_t>(user.window.job().workerProcessId()), SIGKILL);
        QTRY_VERIFY(user.notice().contains("stopped unexpectedly"));
        QVERIFY(user.project() == endlessPlant() && !user.window.document().isPreviewing());
        user.window.document().reset(plannedDay());
        QVERIFY(user.planAndWait());
        QCOMPARE(user.text("total"), "100 PLN");
    }

    void aResultForEditedDataIsNotAppliedSilently() {
        Driver user(plannedDay());
        QTest::keyClick(&user.window, Qt::Key_F5);
        user.window.document().edit("Edit", user.project().with({"tasks", 0, "release_h"}, 1));
        QTRY_VERIFY_WITH_TIMEOUT(user.notice().contains("was not applied"), 60'000);
        QCOMPARE(user.text("total"), "500 PLN");
        Driver::click(user.window, "Apply it anyway");
        QCOMPARE(user.text("total"), "100 PLN");
        VERIFY_CONTAINS(user.text("saving"), "breaks 1 rule");
    }

    void aResultThatNamesRenamedWorkIsNotOffered() {
        Driver user(plannedDay());
        QTest::keyClick(&user.window, Qt::Key_F5);
        user.window.document().edit("Edit", withValue(user.project(), {"tasks", 0, "id"}, "B"));
        QTRY_VERIFY_WITH_TIMEOUT(user.notice().contains("was not applied"), 60'000);
        QStringList offered;
        for (const QPushButton* button : user.window.findChild<MessageBar*>("notice")->findChildren<QPushButton*>()) {
            offered << button->text();
        }
        QVERIFY(offered.contains("Plan &again") && !offered.contains("Apply it an&yway"));
    }

    void aBaselineShowsTheDifference() {
        Driver user(plannedDay());
        Driver::onDialog([](QWidget& dialog) { Driver::click(dialog, "OK"); });
        user.window.findChild<QAction*>("baseline")->trigger();
        user.activate();
        user.dragBar(0, 1);
        VERIFY_CONTAINS(user.text("sections"), "Bill +200 PLN");
    }

    void aChangeOnDiskIsAnnouncedAndNotOverwrittenUnasked() {
        const QString file = folder_.filePath("shared.millplan");
        QVERIFY(!saveProject(file, plannedDay()));
        Driver user;
        QVERIFY(user.window.files().open(file));
        user.dragBar(0, 1);
        QVERIFY(!saveProject(file, plannedDay().with({"name"}, "Theirs")));
        QTRY_VERIFY(user.notice().contains("changed"));
        user.answer("Cancel");
        Driver::press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(user.asked, "Another program");
        Driver::click(user.window, "Reload");
        QCOMPARE(user.project()["name"].text(), "Theirs");
        user.window.document().undoStack().undo();
        QCOMPARE(user.text("total"), "700 PLN");
    }

    void restoredWorkDoesNotOverwriteANewerFileUnasked() {
        const QString file = folder_.filePath("newer.millplan");
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        QVERIFY(!saveProject(file, plannedDay()));
        {
            Driver before;
            QVERIFY(before.window.files().open(file));
            before.dragBar(0, 1);
            QTRY_VERIFY(!QDir(copies.path()).entryList({"*.json"}).isEmpty());
            QVERIFY(QFile::copy(copies.filePath(copies.entryList({"*.json"}).front()), copies.filePath("left.json")));
        }
        QVERIFY(!saveProject(file, plannedDay().with({"name"}, "Theirs")));
        Driver user;
        user.window.offerRecovery();
        Driver::click(user.window, "Restore");
        VERIFY_CONTAINS(user.notice(), "changed");
        user.answer("Cancel");
        QVERIFY(!user.window.files().save());
        VERIFY_CONTAINS(user.asked, "Another program");
    }

    void anEmptyFileIsRefusedAndTheProjectStays() {
        const QString file = folder_.filePath("empty.millplan");
        QVERIFY(!writeFile(file, {}));
        Driver user(plannedDay());
        user.answer("OK");
        QVERIFY(!user.window.files().open(file));
        VERIFY_CONTAINS(user.asked, "The file is empty");
        QVERIFY(user.project() == plannedDay());
    }

    void aFullDiskLeavesTheWorkUnsavedAndSaysSo() {
        Driver user(plannedDay());
        user.dragBar(0, 1);
        user.answer("OK");
        QVERIFY(!user.window.files().saveTo("/dev/full"));
        VERIFY_CONTAINS(user.asked, "was not saved");
        QVERIFY(user.window.isWindowModified());
    }

    void aDroppedFileOpensAtItsFirstFault() {
        const QString file = folder_.filePath("dropped.millplan");
        QVERIFY(!saveProject(file, plannedDay().with({"tasks", 0, "options", 0, "power_kw"}, -5)));
        Driver user;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(file)});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&user.window, &enter);
        QApplication::sendEvent(&user.window, &drop);
        QTRY_COMPARE(user.window.document().path(), file);
        QCOMPARE(user.table("options").currentIndex().column(), 2);
    }

    void theLayoutIsRemembered() {
        {
            Driver user(plannedDay());
            user.window.findChild<QDockWidget*>("details")->close();
            QVERIFY(user.window.close());
        }
        Driver user(plannedDay());
        QVERIFY(user.window.findChild<QDockWidget*>("bill")->isVisible());
        QVERIFY(!user.window.findChild<QDockWidget*>("details")->isVisible());
    }

    void unsavedWorkIsOfferedBackAfterAKill() {
        QProcess victim;
        victim.start(MILLPLAN_BIN_DIR "/millplan", {"--example", "chemical-works"}); // plans it, which is unsaved work
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        QTRY_VERIFY_WITH_TIMEOUT(!QDir(copies.path()).entryList({"*.json"}).isEmpty(), 60'000);
        QVERIFY(!Recovery::findLeftover()); // its owner still runs
        victim.kill();
        victim.waitForFinished();
        {
            Driver user;
            user.window.offerRecovery();
            VERIFY_CONTAINS(user.notice("recoveryNotice"), "unsaved work");
            Driver::click(user.window, "Restore");
            QVERIFY(user.project()["plan"]["bars"].size() > 0 && user.window.isWindowModified());
        }
        QVERIFY(!Recovery::findLeftover());
    }
};

QTEST_MAIN(TestMainWindow)
#include "test_main_window.moc"
