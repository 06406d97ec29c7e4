#include "io/project_file.h"
#include "tests/benchmarks/large_plant.h"
#include "tests/ui/charts/chart_fixture.h"
#include "ui/report/report_dialog.h"
#include "ui/report/report_preview.h"

using namespace millplan;
using namespace millplan::testing;

namespace {

const QString polishLetters = QStringLiteral("Zażółć gęślą jaźń");

/// Two days. By hand: 4 h x 1,000 kW x 1 + 10 h x 200 kW x 0.2 = 4,400 for energy, 10 x 1,000 for the peak,
/// 5 x 100 for the overrun, and 2/31 of 310 fixed: 14,920.
Value twoDayPlant() {
    return project(48, 60, R"(
        'name': 'Huta <i>Łódź</i>',
        'machines': [{'id': 'M1', 'name': 'Piec Żeliwny'}, {'id': 'M2', 'downtime': [{'from_h': 2, 'to_h': 5}]}, {'id': 'M3'}],
        'tariffs': [{'id': 'T', 'demand_per_kw': 10, 'contracted_kw': 900, 'overrun_per_kw': 5, 'fixed_per_month': 310,
            'zones': [{'id': 'day', 'price_per_kwh': 1, 'when': [{'from': '08:00', 'to': '20:00'}]},
                      {'id': 'night', 'price_per_kwh': 0.2}]}, {'id': 'Flat', 'spot_per_kwh': 0.5}],
        'tasks': [{'id': 'A', 'name': '<b>x</b> %1', 'options': [{'machine': 'M1', 'duration_h': 4, 'power_kw': 1000}]},
                  {'id': 'B', 'name': 'Zażółć gęślą jaźń', 'due_h': 40,
                   'options': [{'machine': 'M2', 'duration_h': 10, 'power_kw': 200}, {'machine': 'M3', 'duration_h': 9}]}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'A', 'machine': 'M1', 'start_h': 8, 'end_h': 12},
                          {'section': 'tasks', 'item': 'B', 'machine': 'M2', 'start_h': 21, 'end_h': 31}]})");
}

struct Run {
    int status;
    QString out;
    QString errors;
};

Run run(const QString& program, const QStringList& arguments) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* display : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(display);
    }
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    if (!process.waitForFinished(60'000)) {
        qFatal("%s did not run: %s", qPrintable(program), qPrintable(process.errorString()));
    }
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

/// The text of each page, with runs of spaces as one.
QStringList pagesOfFile(const QString& path) {
    QStringList pages = run("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"}).out.split('\f');
    pages.removeLast();
    for (QString& page : pages) {
        page.replace(QRegularExpression("[ \\x{a0}\\x{202f}]+"), " ");
    }
    return pages;
}

ReportOptions only(bool ReportOptions::*part) {
    ReportOptions options{.summary = false, .gantt = false, .charts = false, .comparison = false, .workLists = false};
    options.*part = true;
    return options;
}

} // namespace

class TestReport : public QObject {
    Q_OBJECT

    QStringList pagesOf(const ReportSubject& subject, const ReportOptions& options = {}) {
        const QString path = folder_.filePath("report.pdf");
        if (writeFile(path, Report(subject, options).pdf())) {
            qFatal("The report was not written.");
        }
        return pagesOfFile(path);
    }
    Run report(const Value& project, const QStringList& arguments) {
        const QString path = folder_.filePath("plant.millplan");
        if (saveProject(path, project)) {
            qFatal("The project was not written.");
        }
        return run(MILLPLAN_BIN_DIR "/millplan", QStringList{"report", path} + arguments);
    }

    QTemporaryDir folder_;

private slots:
    void initTestCase() { isolateEnvironment(); }

    void summaryHasTheBillsFigures() {
        const QString summary = pagesOf({twoDayPlant()}).front();
        for (const char* figure : {R"(Energy 4,?400\.00)", R"(Peak demand 10,?000\.00)", R"(Contract overrun 500\.00)",
                                   R"(Fixed charges 20\.00)", R"(Total 14,?920\.00)", "1,?000 kW", "Valid plan",
                                   R"(night 2,?000 33 % 400\.00)", "Page 1 of 3"}) {
            QVERIFY2(summary.contains(QRegularExpression(figure)), qPrintable(figure + summary));
        }
        QVERIFY(!summary.contains("problem"));
    }

    void namesAndPolishLettersStayAsTypedInChartsAndLists() {
        for (const auto part : {&ReportOptions::gantt, &ReportOptions::workLists}) {
            ReportOptions options = only(part);
            options.daysPerPage = 1; // so that each name has one line in any font
            const QString page = pagesOf({twoDayPlant()}, options).join(' ');
            for (const QString& typed :
                 {polishLetters, QString("<b>x</b> %1"), QString("Piec Żeliwny"), QString("Huta <i>Łódź</i>")}) {
                VERIFY_CONTAINS(page, typed);
            }
        }
    }

    void everyMachineHasItsWorkList() {
        ReportOptions options = only(&ReportOptions::workLists);
        options.machinePerPage = true;
        const QStringList pages = pagesOf({twoDayPlant()}, options);
        QCOMPARE(pages.size(), 3);
        VERIFY_CONTAINS(pages[0], "Mon 12 Jan 08:00 Mon 12 Jan 12:00");
        VERIFY_CONTAINS(pages[1], "Mon 12 Jan 02:00 Mon 12 Jan 05:00");
        VERIFY_CONTAINS(pages[1], "Planned downtime");
        VERIFY_CONTAINS(pages[1], "Mon 12 Jan 21:00 Tue 13 Jan 07:00 10 h " + polishLetters);
        VERIFY_CONTAINS(pages[2], "No work is planned");
    }

    void operationsAreTitledAndListedForWhatTheyAre() {
        const Value converter = project(12, 60, R"(
            'resource': {'kw_per_unit': 10, 'supplies': [{'id': 'oxygen', 'steps': [{'from_h': 0, 'amount': 10}]}],
                'complexes': [{'id': 'heat', 'operations': [{'id': 'blow', 'size': 16}]}]},
            'plan': {'bars': [{'section': 'resource', 'item': 'blow', 'amount': 4, 'start_h': 0, 'end_h': 4}]})");
        VERIFY_CONTAINS(pagesOf({converter}, only(&ReportOptions::charts)).front(), "Power and units held");
        QCOMPARE(pagesOf({converter}, only(&ReportOptions::workLists)).front().count("heat"), 1);
    }

    void datesLimitChartsAndLists() {
        ReportOptions options;
        options.summary = false;
        options.range = Interval{24, 48};
        const QString all = pagesOf({twoDayPlant()}, options).join('\n');
        VERIFY_CONTAINS(all, polishLetters);
        QVERIFY(!all.contains("<b>x</b>"));
    }

    void aPlanWithViolationsSaysSoOnItsFirstPage() {
        const Value late = twoDayPlant().with({"tasks", 1, "due_h"}, 29);
        const QString message = scheduleOf(late).evaluation.violations.at(0).message;
        const QString summary = pagesOf({late}).front();
        VERIFY_CONTAINS(summary, message);
        QVERIFY(!summary.contains("Valid plan") && !summary.contains("Saving"));
        VERIFY_CONTAINS(pagesOf({late}, only(&ReportOptions::workLists)).front(), "This plan has 1 problem");
    }

    void manyProblemsAreAllListed() {
        const Value unplanned = largePlant(2, 40).with({"plan"}, json("{'solved': ['tasks']}"));
        const QString pages = pagesOf({unplanned}, only(&ReportOptions::summary)).mid(1).join('\n');
        for (int task = 1; task <= 80; ++task) {
            VERIFY_CONTAINS(pages, QString("T%1 is not planned.").arg(task));
        }
    }

    void showsTheBaselinesBill() {
        const Value kept = twoDayPlant()["plan"]
                               .with({"id"}, "Monday's")
                               .with({"bars", 0, "start_h"}, 0)
                               .with({"bars", 0, "end_h"}, 4);
        const QStringList pages =
            pagesOf({twoDayPlant().appended({"baselines"}, kept).with({"shown_baseline"}, "Monday's")});
        QVERIFY2(pages[0].contains(QRegularExpression(R"(Energy 4,?400\.00 1,?200\.00)")), qPrintable(pages[0]));
        VERIFY_CONTAINS(pages[1], "Baseline: Monday's");
    }

    void sixtyMachinesOverAMonthAreSplitWithHeadersRepeatedAndDarkOnWhite() {
        const QPalette light = QApplication::palette();
        QApplication::setPalette(QPalette(Qt::darkGray, Qt::black));
        const Value plant = largePlant(60, 62).with({"machines", 59, "name"}, polishLetters);
        const QStringList pages = pagesOf({plant}, only(&ReportOptions::gantt));
        QApplication::setPalette(light);
        QVERIFY(pages.size() >= 4);
        for (const QString& page : pages) {
            VERIFY_CONTAINS(page, "Tasks");
            QVERIFY(page.contains(QRegularExpression("Jan|Feb")));
        }
        const QString all = pages.join('\n');
        const qsizetype slices = all.count(polishLetters);
        QVERIFY(slices >= 2);
        for (int machine = 1; machine < 60; ++machine) {
            QCOMPARE(all.count(QRegularExpression(QString("Machine %1\\b").arg(machine))), slices);
        }
        const QSet<QString> labels = [&] {
            const QStringList words = all.split(QRegularExpression("\\s"));
            return QSet(words.begin(), words.end());
        }();
        for (int task = 1; task <= 60 * 62; ++task) {
            QVERIFY2(labels.contains(QString("T%1").arg(task)), qPrintable(QString::number(task)));
        }

        run("pdftoppm", {"-png", "-r", "40", "-singlefile", folder_.filePath("report.pdf"), folder_.filePath("page")});
        const QImage page(folder_.filePath("page.png"));
        QCOMPARE(page.pixelColor(3, 3), QColor(Qt::white));
        QVERIFY(page.copy(20, 70, 25, 150)
                    .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                    .pixelColor(0, 0)
                    .lightness() > 170);
        QCOMPARE(run("pdfimages", {"-list", folder_.filePath("report.pdf")}).out.count('\n'),
                 2); // headings only: all vector
    }

    void comparesTheTariffs() {
        const QString out = folder_.filePath("compared.pdf");
        const Run done =
            report(twoDayPlant(), {"-o", out, "--parts", "comparison", "--time-limit", "5", "--lang", "en"});
        QVERIFY2(done.status == 0, qPrintable(done.errors));
        const QStringList pages = pagesOfFile(out);
        QCOMPARE(pages.size(), 2);
        VERIFY_CONTAINS(pages[0], "T (active) As planned 4,400 10,000 500 20 14,920");
        VERIFY_CONTAINS(pages[0], "Flat As planned 3,000 0 0 0 3,000 11,920");
        VERIFY_CONTAINS(pages[0], "Re-planned 2,000 0 0 0 2,000 12,920"); // B goes to M3, which draws nothing
        VERIFY_CONTAINS(pages[0], "Flat is the cheapest");
        VERIFY_CONTAINS(pages[1], "repeated 15.5 times");
    }

    void anEmptyProjectStillHasASummary() {
        const QStringList pages = pagesOf({project(1, 5)});
        VERIFY_CONTAINS(pages.front(), "Nothing planned");
    }

    void commandNeedsNoDisplayAndSpeaksPolish() {
        const QString out = folder_.filePath("command.pdf");
        const Run done = report(twoDayPlant(), {"-o", out, "--lang", "pl", "--paper", "a3"});
        QVERIFY2(done.status == 0, qPrintable(done.errors));
        const QString summary = pagesOfFile(out).front();
        VERIFY_CONTAINS(summary, "14 920,00");
        VERIFY_CONTAINS(summary, "12 stycznia");
        VERIFY_CONTAINS(run("pdfinfo", {out}).out, "A3");
    }

    void commandNamesEveryBadOptionAndSparesTheProject() {
        const Run refused = report(twoDayPlant(), {"-o", folder_.filePath("plant.millplan"), "--lang", "de", "--parts",
                                                   "gnatt", "--from", "2026-02-31"});
        QCOMPARE(refused.status, 2);
        for (const char* part : {"--lang", "gnatt", "2026-01-12 to 2026-01-13", "would replace the project"}) {
            VERIFY_CONTAINS(refused.errors, part);
        }
        const Run nowhere = report(twoDayPlant(), {"-o", folder_.filePath("missing/out.pdf")});
        QCOMPARE(nowhere.status, 2);
        VERIFY_CONTAINS(nowhere.errors, "missing/out.pdf");
    }

    void dialogPreviewsAndSavesWhatIsTicked() {
        Document document;
        document.reset(twoDayPlant());
        QWidget window;
        showReportDialog(document, std::nullopt, &window);
        auto* dialog = window.findChild<ReportDialog*>();
        QVERIFY(QTest::qWaitForWindowExposed(dialog));
        const auto* pageNumber = dialog->findChild<QLabel*>("pageNumber");
        QCOMPARE(pageNumber->text(), "Page 1 of 3: Summary");
        QTest::keyClick(dialog->findChild<ReportPreview*>(), Qt::Key_PageDown);
        QCOMPARE(pageNumber->text(), "Page 2 of 3: Schedule");
        for (const char* part : {"summary", "gantt", "charts"}) {
            QTest::mouseClick(dialog->findChild<QCheckBox*>(part), Qt::LeftButton, {}, {6, 9});
        }
        QTRY_COMPARE(pageNumber->text(), "Page 1 of 1: Work lists");
        const QString path = folder_.filePath("dialog.pdf");
        QVERIFY(!dialog->saveTo(path));
        QCOMPARE(pagesOfFile(path).size(), 1);
        QVERIFY(dialog->saveTo(folder_.filePath("missing/dialog.pdf")));
    }

    void eachChartIsSavedAsPngOrPdf() {
        const ChartWindow w(twoDayPlant());
        QVERIFY(!w.view->saveChart(folder_.filePath("gantt.pdf")));
        VERIFY_CONTAINS(pagesOfFile(folder_.filePath("gantt.pdf")).join(""), polishLetters);
        QVERIFY(!w.view->saveChart(folder_.filePath("power.pdf"), 0));
        VERIFY_CONTAINS(pagesOfFile(folder_.filePath("power.pdf")).join(""), "Contract 900");
        QVERIFY(!w.view->saveChart(folder_.filePath("gantt.png")));
        QVERIFY(QImage(folder_.filePath("gantt.png")).width() >= 2200);
        QVERIFY(w.view->saveChart(folder_.filePath("missing/gantt.png")));
    }
};

QTEST_MAIN(TestReport)
#include "test_report.moc"
