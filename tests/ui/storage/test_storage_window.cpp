// Tracking, in the window and as a command, and the resource editor's rate curve.

#include "io/project_file.h"
#include "tests/core/resource/resource_cases.h"
#include "tests/core/storage/storage_cases.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/resource/rate_panel.h"
#include "ui/storage/tracking_view.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QProcess>
#include <QTemporaryDir>

using namespace millplan;
using namespace millplan::testing;

namespace {

/// Mill A runs throughout and the level stays at 10.
Value steadyCement() {
    return twoMills("10", storageBar("A", 0, 4));
}

struct Tracker : Driver {
    explicit Tracker(const Value& start = steadyCement()) : Driver(start) {
        showPart("Storage");
        QObject::connect(window.workspace().editor(), &PartEditor::overlaysChanged,
                         [this](const std::vector<LevelOverlay>& now) {
                             levels = now.empty() ? std::vector<double>() : now[0].levels;
                         });
        showTab("Tracking");
        view = window.findChild<storage::TrackingView*>();
        cells = view->findChild<QTableView*>();
        cells->setFocus();
    }
    static void typeLine(const QString& line) {
        type(line);
        press(Qt::Key_Return);
    }
    static void paste(const QString& block) {
        QApplication::clipboard()->setText(block);
        press(Qt::Key_V, Qt::ControlModifier);
    }
    QString label(const char* name) const { return view->findChild<QLabel*>(name)->text(); }

    storage::TrackingView* view;
    QTableView* cells;
    std::vector<double> levels; ///< as drawn beside the planned ones
};

} // namespace

class TestStorageWindow : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

    QString written(const QString& name, const QByteArray& bytes) const {
        return writeFile(folder_.filePath(name), bytes).value_or(folder_.filePath(name));
    }

    std::pair<int, Value> track(const Value& project, const QByteArray& table) const {
        QProcess process;
        process.start(MILLPLAN_BIN_DIR "/millplan",
                      {"track", written("plan.millplan", readableJson(project)), "--actual", written("real.csv", table),
                       "-o", folder_.filePath("out.millplan"), "--json"});
        process.waitForFinished();
        Faults ignored;
        return {process.exitCode(), parseJson(process.readAllStandardOutput(), ignored).value_or(Value())};
    }

private slots:
    void initTestCase() {
        isolateEnvironment();
        QLocale::setDefault(QLocale(QLocale::English));
    }

    void typedOutflowsAreTrackedSavedAndUndone() {
        Tracker user;
        const QAbstractItemModelTester tester(user.cells->model());
        user.typeLine("17");
        user.typeLine("2");
        QCOMPARE(user.levels, (std::vector<double>{10, 9, 7}));
        VERIFY_CONTAINS(user.label("advice"), "02:00–03:00, run A.");
        QCOMPARE(user.cells->model()->index(0, 1).data().toString(), "A, B");
        QCOMPARE(user.project()["storage"]["products"][0]["real_outflows"].size(), 2);

        user.typeLine("lots");
        VERIFY_CONTAINS(user.label("note"), "lots");
        QCOMPARE(user.cells->currentIndex().row(), 2);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.levels, (std::vector<double>{10, 9}));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.levels.empty() && user.project() == steadyCement());
    }

    void aColumnGrowsForTheMachinesThatTrackingAdds() {
        Tracker user(steadyCement().with({"machines", 1, "name"}, "The old ball mill by the gate"));
        user.typeLine("17");
        const QString machines = user.cells->model()->index(0, 1).data().toString();
        VERIFY_CONTAINS(machines, "by the gate");
        QVERIFY(user.cells->columnWidth(1) > user.cells->fontMetrics().horizontalAdvance(machines));
    }

    void blocksAndTablesArePastedOrLoaded() {
        Tracker user;
        user.paste("17\n2\n");
        QCOMPARE(user.levels, (std::vector<double>{10, 9, 7}));
        user.paste("1\n1\n1\n");
        VERIFY_CONTAINS(user.label("note"), "more rows");
        user.press(Qt::Key_Down);
        user.paste("1");
        VERIFY_CONTAINS(user.label("note"), "02:00 would have no outflow");
        user.paste("Time\tCement\n2026-01-12 00:00\t9\n2026-01-12 01:00\t9\n2026-01-12 02:00\t30\n");
        QCOMPARE(user.levels, (std::vector<double>{10, 11, 12, -2}));
        VERIFY_CONTAINS(user.label("advice"), "Cement reaches -2 t");

        user.press(Qt::Key_Up);
        user.press(Qt::Key_Up);
        user.press(Qt::Key_Delete);
        QCOMPARE(user.levels, (std::vector<double>{10, 11}));
        user.view->load(written("late.csv", "Czas;Cement\n12.01.2026 01:00;9,5\n12.01.2026 02:00;9,5\n"));
        VERIFY_CONTAINS(user.label("note"), "the start or the end");
        user.view->load(written("late.csv", "Od;Cement\n12.01.2026 01:00;9,5\n12.01.2026 02:00;9,5\n"));
        VERIFY_CONTAINS(user.label("note"), "from the first on");
        user.view->load(written("halves.csv", "Czas;Cement\n12.01.2026 00:00;4,5\n12.01.2026 00:30;4\n"));
        QCOMPARE(user.levels, (std::vector<double>{10, 11.5}));
        Driver::click(*user.view, "Clear");
        QVERIFY(user.project() == steadyCement());
    }

    void adoptingMakesTheTrackedLevelThePlannedOne() {
        Tracker user;
        user.paste("17\n2");
        Driver::click(*user.view, "Adopt as plan");
        const Evaluation& evaluation = user.window.document().schedule()->evaluation;
        QCOMPARE(evaluation.sections[Section::Storage]->levels[0].levels, (std::vector<double>{10, 9, 7, 7, 7}));
        QVERIFY(evaluation.violations.empty());
    }

    void withoutAPlanThereIsNothingToTrack() {
        Tracker user(twoMills("10"));
        VERIFY_CONTAINS(user.label("advice"), "Plan first");
        user.paste("17");
        user.press(Qt::Key_Delete);
        QVERIFY(user.project() == twoMills("10"));
        QCOMPARE(track(twoMills("10"), "time,Cement\n2026-01-12 00:00,17\n").first, 2);
    }

    void theCommandPrintsEachPeriodAndTheNext() {
        const auto [status, printed] = track(steadyCement(), "time,Cement\n2026-01-12 00:00,17\n2026-01-12 01:00,2\n");
        QCOMPARE(status, 0);
        const Value expected = json("[{'id': 'Cement', 'periods': ["
                                    "{'start_h': 0, 'machines': ['A', 'B'], 'level': 9, 'planned_level': 10},"
                                    "{'start_h': 1, 'machines': [], 'level': 7, 'planned_level': 10}],"
                                    "'next': {'start_h': 2, 'machines': ['A'], 'level': 7, 'planned_level': 10}}]");
        QCOMPARE(compactJson(printed["products"]), compactJson(expected));
        Faults faults;
        const Value out = loadProject(folder_.filePath("out.millplan"), faults).value_or(Value());
        QCOMPARE(compactJson(out["storage"]["products"][0]["outflow"]), compactJson(json("[17, 2, 10, 10]")));
        QVERIFY(scheduleOf(out).evaluation.violations.empty());

        QCOMPARE(track(steadyCement(), "time,Cement\n2026-01-12 00:00,17\n").second["products"][0]["periods"].size(),
                 1);
    }

    void theCommandNamesGapsAndBreaches() {
        const auto gap =
            track(steadyCement(), "time,Cement\n2026-01-12 00:00,9\n2026-01-12 01:00,9\n2026-01-12 03:00,9\n");
        QCOMPARE(gap.first, 2);
        VERIFY_CONTAINS(gap.second["errors"][0]["message"].text(), "02:00");
        const auto dry = track(steadyCement(), "time,Cement\n2026-01-12 00:00,9\n2026-01-12 01:00,50\n");
        QCOMPARE(dry.first, 3);
        QCOMPARE(dry.second["violations"][0]["item"].text(), "Cement");
    }

    void theRateCurveFollowsEachKey() {
        Driver user(sharedSupply(
            {{0, 16}}, "{'id': 'Heat', 'operations': [{'id': 'A', 'size': 32}, {'id': 'B', 'size': 8, 'k': 2}]}"));
        user.showPart("Resource");
        auto* panel = user.window.findChild<resource::RatePanel*>();
        const auto caption = [panel] { return panel->findChild<QLabel*>("caption")->text(); };
        VERIFY_CONTAINS(caption(), "With 16 units it takes 2 h.");
        const QImage straight = panel->grab().toImage();

        QVERIFY(user.table("operations").showPath({"resource", "complexes", 0, "operations", 1, "exponent"}));
        user.table("operations").setFocus();
        VERIFY_CONTAINS(caption(), "15 min");
        user.type("0");
        QVERIFY(!panel->operation());
        user.type(".5");
        VERIFY_CONTAINS(caption(), "1.41 times as fast. With 16 units it takes 1 h.");
        QVERIFY(panel->grab().toImage() != straight);
        user.press(Qt::Key_Escape);
        QCOMPARE(panel->operation()->exponent, 1.0);
    }
};

QTEST_MAIN(TestStorageWindow)
#include "test_storage_window.moc"
