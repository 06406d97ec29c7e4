#include "compare/verdict.h"
#include "io/json_text.h"
#include "io/project_file.h"
#include "tests/support/support.h"
#include "ui/compare/compare_canvas.h"
#include "ui/compare/compare_table.h"
#include "ui/compare/compare_view.h"
#include "ui/compare/price_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

/// A task of 2 h at 100 kW, planned at noon. It costs 200 at the flat price, and 40 at night or 300 by day.
Value twoTariffs() {
    return project(24, 60, R"(
        'machines': [{'id': 'M'}],
        'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 2, 'power_kw': 100, 'cost': 7}]}],
        'tariffs': [{'id': 'flat', 'zones': [{'id': 'all', 'price_per_kwh': 1}]},
                    {'id': 'night', 'name': '=<b>night</b>',
                     'zones': [{'id': 'night', 'price_per_kwh': 0.2, 'when': [{'to': '06:00'}]},
                               {'id': 'day', 'price_per_kwh': 1.5}]}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 12, 'end_h': 14}]})");
}

/// With an operation and a campaign besides, neither planned yet.
Value withOtherSections(const Value& project) {
    return project.appended({"machines"}, json("{'id': 'press'}"))
        .with({"resource"},
              json(R"({'kw_per_unit': 10, 'supplies': [{'id': 'air', 'steps': [{'from_h': 0, 'amount': 1}]}],
            'complexes': [{'id': 'heat', 'operations': [{'id': 'blow', 'size': 1}]}]})"))
        .with({"campaigns"}, json(R"({'materials': [{'id': 'oil', 'initial': 20, 'max': 50, 'flow_per_h': -1}],
            'recipes': [{'id': 'squeeze', 'machine': 'press', 'setup_cost': 5, 'power_kw': 30,
                         'streams': [{'material': 'oil', 'per_unit': 1, 'max_per_h': 4}]}]})"));
}

struct CommandResult {
    int status;
    QString output;
};

CommandResult runCompare(const Value& project, const QStringList& flags) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("plant.millplan");
    if (saveProject(file, project)) {
        qFatal("The project could not be saved.");
    }
    QProcess process;
    process.start(MILLPLAN_BIN_DIR "/millplan", QStringList{"compare", file} + flags);
    process.waitForFinished();
    return {process.exitCode(), QString::fromUtf8(process.readAllStandardOutput())};
}

} // namespace

class TestCompareView : public QObject {
    Q_OBJECT

    void open(const Value& project) {
        document_->reset(project);
        view_->show();
        QVERIFY(QTest::qWaitForWindowActive(view_.get()));
    }
    Comparison finished() const {
        if (!QTest::qWaitFor([this] { return view_->comparison().has_value(); }, 30'000)) {
            qFatal("The comparison did not end.");
        }
        return *view_->comparison();
    }
    CompareTable& table() const { return *view_->findChild<CompareTable*>(); }
    QString lineOf(int line) const {
        QStringList cells;
        for (int column = 0; column < table().columnCount(); ++column) {
            cells << table().item(line, column)->text();
        }
        return cells.join('|');
    }
    QString verdict() const { return view_->findChild<QLabel*>("verdict")->text(); }
    void click(const char* button) const { QTest::mouseClick(view_->findChild<QPushButton*>(button), Qt::LeftButton); }
    void adopt(int tariff) const {
        QTest::mouseClick(table().cellWidget(2 * tariff + 1, table().columnCount() - 1), Qt::LeftButton);
        QCoreApplication::processEvents();
    }
    static void type(const QString& text) {
        for (const QChar letter : text) {
            QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
        }
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCoreApplication::processEvents();
    }

    std::unique_ptr<Document> document_;
    std::unique_ptr<CompareView> view_;

private slots:
    void init() {
        isolateEnvironment();
        document_ = std::make_unique<Document>();
        view_ = std::make_unique<CompareView>(*document_);
        view_->resize(1100, 700);
    }
    void cleanup() { view_.reset(); }

    void comparesWhenShown() {
        open(twoTariffs());
        VERIFY_CONTAINS(lineOf(2), "=<b>night</b>|As planned|300|7|307|-100 (-48.3 %)|100");
        finished();
        VERIFY_CONTAINS(lineOf(3), "cheapest|Re-planned|40|7|47|160 (77.3 %)|100|Proven optimal");
        VERIFY_CONTAINS(verdict(), "=<b>night</b> is the cheapest. It saves 160 PLN");
        view_->findChild<QComboBox*>()->setCurrentIndex(1);
        VERIFY_CONTAINS(lineOf(3), "|217|");
        VERIFY_CONTAINS(view_->findChild<QLabel*>("assumption")->text(), "repeated 31 times");
        QTest::keySequence(&table(), QKeySequence::Copy);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\n'=<b>night</b>\tRe-planned\t");
    }

    void adoptingIsOneUndoStep() {
        open(withOtherSections(twoTariffs()));
        const Value before = document_->project();
        const double promised = finished().rows[1].replanned->horizon.bill.total;
        COMPARE_NEAR(promised, 0.2 * (200 + 10 + 30));
        adopt(1);
        QCOMPARE(document_->project()["active_tariff"].text(), QString("night"));
        COMPARE_NEAR(document_->schedule()->evaluation.bill.total, promised);
        QVERIFY2(view_->comparison(), "Adopting must not start the searches again.");
        QVERIFY(view_->comparison()->planIsValid);
        QCOMPARE(document_->undoStack().count(), 1);
        document_->undoStack().undo();
        QVERIFY(document_->project() == before);
    }

    void pinsStayWithTheirUnknownKeys() {
        const Path bar{"plan", "bars", 0};
        const Value pinned = twoTariffs().with(bar / "end_h", 13).with(bar / "pinned", true).with(bar / "erp", 5);
        open(pinned);
        COMPARE_NEAR(finished().rows[1].replanned->horizon.bill.total, 150 + 20);
        adopt(1);
        QCOMPARE(std::ranges::count(document_->project()["plan"]["bars"].items(), pinned.at(bar)), 1);
    }

    void aDuplicateFollowsItsNewPrice() {
        open(twoTariffs());
        finished();
        click("duplicateTariff");
        QVERIFY2(view_->comparison(), "The same prices need no new search.");
        QCOMPARE(table().chosen(), std::optional(1));
        type("0.1");
        QCOMPARE(document_->project()["tariffs"][1]["zones"][0]["price_per_kwh"].number(), 0.1);
        VERIFY_CONTAINS(lineOf(3), "Searching");
        VERIFY_CONTAINS(lineOf(5), "Proven optimal");
        COMPARE_NEAR(finished().rows[1].replanned->horizon.total(), 27);
        click("deleteTariff");
        QCOMPARE(table().rowCount(), 4);
    }

    void thePriceListMakesRoomForItsLabels() {
        open(twoTariffs().with({"tariffs", 0, "zones", 0, "name"}, "Afternoon peak in winter"));
        const QHeaderView& labels = *view_->findChild<PricePanel*>()->findChild<QTableView*>()->verticalHeader();
        QTRY_VERIFY(labels.width() >= labels.sizeHint().width());
    }

    void aBadPricePausesTheComparison() {
        open(twoTariffs());
        click("duplicateTariff");
        type("cheap");
        VERIFY_CONTAINS(verdict(), "has errors");
        QVERIFY(!view_->comparison());
        type("2");
        COMPARE_NEAR(finished().rows[1].replanned->horizon.total(), 407);
    }

    void aRowWithoutAPlanSaysWhy() {
        open(twoTariffs().with({"tasks", 0, "due_h"}, 1));
        QCOMPARE(finished().rows[0].state, TariffRow::State::Impossible);
        VERIFY_CONTAINS(lineOf(1), finished().rows[0].problem);
        VERIFY_CONTAINS(finished().rows[0].problem, "T ");
        QCOMPARE(verdict(), QString("No tariff has a valid plan."));
        QVERIFY(!table().cellWidget(1, table().columnCount() - 1)->isEnabled());
    }

    void aMissingWorkerIsReportedInTheRows() {
        qputenv("MILLPLAN_WORKER", MILLPLAN_BIN_DIR "/no-such-worker");
        open(twoTariffs());
        VERIFY_CONTAINS(finished().rows[1].problem, "could not be started");
    }

    void moreTariffsThanWorkersTakeTurnsAndCanBeStopped() {
        Value many = twoTariffs();
        for (int copy = 0; copy < 7; ++copy) {
            many = many.appended({"tariffs"}, Value::object({{"id", QString::number(copy)}, {"spot_per_kwh", copy}}));
        }
        document_->reset(many);
        CompareRunner runner;
        runner.compare(many, *document_->schedule(), {.threads = 1});
        QCOMPARE(runner.comparison()->rows.back().state, TariffRow::State::Waiting);
        runner.stop();
        QTRY_VERIFY(!runner.isRunning());
        VERIFY_CONTAINS(runner.comparison()->rows.back().problem, "Stopped");
        runner.forget();
        runner.compare(many, *document_->schedule(), {.threads = 1});
        QTRY_VERIFY_WITH_TIMEOUT(!runner.isRunning(), 30'000);
        COMPARE_NEAR(runner.comparison()->rows.back().replanned->horizon.bill.total, 1200);
    }

    void anEditWhileHiddenIsComparedOnReturn() {
        open(twoTariffs());
        view_->hide();
        document_->edit("Edit", document_->project().with({"tasks", 0, "options", 0, "power_kw"}, 200));
        QVERIFY(!view_->comparison());
        view_->show();
        COMPARE_NEAR(finished().rows[1].replanned->horizon.bill.total, 80);
        document_->reset(project(4, 60));
        VERIFY_CONTAINS(verdict(), "no tariff");
    }

    void everyChartCanBeSaved() {
        open(twoTariffs().with({"tariffs", 0, "contract_per_kw"}, 2).with({"tariffs", 0, "overrun_per_kw"}, 3));
        finished();
        const QTemporaryDir folder;
        QString words;
        for (const CompareCanvas* canvas : view_->findChildren<CompareCanvas*>()) {
            QVERIFY(!canvas->save(folder.filePath("chart.png")));
            QVERIFY(QImage(folder.filePath("chart.png")).width() >= 1600);
            QVERIFY(!canvas->save(folder.filePath("chart.pdf")));
            QVERIFY(canvas->save(folder.filePath("missing/chart.pdf")));
            QProcess reader;
            reader.start("pdftotext", {folder.filePath("chart.pdf"), "-"});
            QVERIFY(reader.waitForFinished());
            words += QString::fromUtf8(reader.readAllStandardOutput());
        }
        VERIFY_CONTAINS(words, "=<b>night</b>");
        VERIFY_CONTAINS(words, "307");
        VERIFY_CONTAINS(words, "The cheapest contract is");
    }

    void theCommandPrintsTheContractsObject() {
        const CommandResult result = runCompare(twoTariffs(), {"--json"});
        QCOMPARE(result.status, 0);
        Faults faults;
        const Value said = parseJson(result.output.toUtf8(), faults).value_or(Value());
        COMPARE_NEAR(said["tariffs"][1]["as_planned"]["total"].number(), 300);
        COMPARE_NEAR(said["tariffs"][1]["replanned"]["total"].number(), 40);
        COMPARE_NEAR(said["tariffs"][1]["total_cost"].number(), 47);
        QCOMPARE(said["cheapest"].text(), QString("night"));
        VERIFY_CONTAINS(runCompare(twoTariffs(), {}).output, "=<b>night</b> is the cheapest.");
    }

    void theCommandsExitStatusTellsWhatWentWrong() {
        const CommandResult impossible = runCompare(twoTariffs().with({"tasks", 0, "due_h"}, 1), {"--json"});
        QCOMPARE(impossible.status, 3);
        VERIFY_CONTAINS(impossible.output.simplified().remove(u' '), "\"replanned\":null");
        QCOMPARE(runCompare(twoTariffs().with({"tariffs"}, {}), {}).status, 2);
        QCOMPARE(runCompare(twoTariffs(), {"--time-limit", "0"}).status, 2);
    }
};

QTEST_MAIN(TestCompareView)
#include "test_compare_view.moc"
