#include "io/project_file.h"
#include "tests/core/io/tables/importing.h"
#include "ui/import/export_dialog.h"
#include "ui/import/holidays_dialog.h"
#include "ui/import/import_dialog.h"
#include "ui/import/tariff_preset_dialog.h"

#include <QtTest>
#include <QtWidgets>

using namespace millplan;
using namespace millplan::testing;

namespace {

void click(const QDialog& dialog, const char* name) {
    QTest::mouseClick(dialog.findChild<QPushButton*>(name), Qt::LeftButton);
}

/// Steps through the items with the keyboard.
void pick(QComboBox* box, const QString& text) {
    for (int steps = box->findText(text) - box->currentIndex(); steps != 0; steps += steps > 0 ? -1 : 1) {
        QTest::keyClick(box, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    }
}

QComboBox* choiceIn(const QDialog& dialog, int row, int column) {
    return qobject_cast<QComboBox*>(dialog.findChild<QTableWidget*>("choices")->cellWidget(row, column));
}

bool canImport(const QDialog& dialog) {
    return dialog.findChild<QPushButton*>("import")->isEnabled();
}

void type(QAbstractSpinBox* box, const QString& text) {
    box->selectAll();
    QTest::keyClicks(box, text);
}

const presets::TariffPreset& presetOf(const QString& id) {
    static const std::vector<presets::TariffPreset> all = presets::tariffPresets();
    return *std::ranges::find(all, id, [](const presets::TariffPreset& preset) { return preset.tariff["id"].text(); });
}

/// The zone of the hour from `start`, local time.
QString zoneAt(const QString& id, const QString& start) {
    Value plant = presets::withTariff(warsawProject(start, 1, 60), presets::tariffFrom(presetOf(id), {}));
    const Schedule schedule =
        scheduleOf(presets::withHolidays(plant, presets::holidayPresets().front().between(2026, 2026)));
    const Tariff& tariff = schedule.plant->site.tariff();
    return tariff.zones[tariff.zoneOfPeriod[0]].id;
}

} // namespace

class TestImportDialogs : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { isolateEnvironment(); }
    void init() { document_.reset(warsawProject("2026-01-13T00:00", 2, 60, "'machines': [{'id': 'M1'}]")); }

    void pastesWithCorrectedColumnsAsOneUndoStep() {
        const Value before = document_.project();
        QApplication::clipboard()->setText("Zadanie\tMaszyna\tIle\nA\tM1\t90\nB\t<b>x</b>\t30\n");
        ImportDialog dialog(document_, {"tasks"});
        new QAbstractItemModelTester(dialog.findChild<QTableView*>("cells")->model(), &dialog);
        dialog.show();
        click(dialog, "paste");
        QVERIFY(!canImport(dialog));
        VERIFY_CONTAINS(dialog.findChild<QListWidget*>("findings")->item(0)->text(), "Duration");
        pick(choiceIn(dialog, 0, 2), "Duration");
        QTRY_VERIFY(canImport(dialog));
        pick(choiceIn(dialog, 1, 2), "min");
        click(dialog, "import");
        QCOMPARE(document_.project()["tasks"][0]["options"][0]["duration_h"].number(), 1.5);
        QCOMPARE(document_.project()["machines"][1]["id"].text(), "<b>x</b>");
        QCOMPARE(document_.undoStack().count(), 1);
        document_.undoStack().undo();
        QVERIFY(document_.project() == before);
    }

    void guessesPricesAndAsksForWhatIsOpen() {
        QFile file(folder_.filePath("prices.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("Time;Price EUR\n13.01.2026 00:00;100\n13.01.2026 01:00;-20\n");
        file.close();
        ImportDialog dialog(document_, {});
        dialog.openFile(file.fileName());
        dialog.show();
        QVERIFY(!canImport(dialog));
        pick(choiceIn(dialog, 1, 1), "MWh");
        type(dialog.findChild<QDoubleSpinBox*>("rate"), "4");
        QTRY_VERIFY(canImport(dialog));
        click(dialog, "import");
        QVERIFY(document_.project()["tariffs"][0]["spot_per_kwh"] == json("[0.4, -0.08]"));
    }

    void aFaultyTableChangesNothing() {
        QApplication::clipboard()->setText("Task\tMachine\tDuration\nA\tM1\t1\nB\tM1\tlong\n");
        ImportDialog dialog(document_, {"tasks"});
        dialog.paste();
        dialog.accept();
        QCOMPARE(document_.undoStack().count(), 0);
        const QAbstractItemModel* cells = dialog.findChild<QTableView*>("cells")->model();
        VERIFY_CONTAINS(cells->index(2, 2).data(Qt::ToolTipRole).toString(), "not a duration");
    }

    void exportsToClipboardAndFile() {
        ExportDialog dialog(document_, tables::kindAt({"site", "base_load_kw"}));
        dialog.show();
        pick(dialog.findChild<QComboBox*>("kind"), "Machines");
        pick(dialog.findChild<QComboBox*>("format"), "CSV for a Polish spreadsheet: semicolons, 1,5");
        dialog.saveTo(folder_.filePath("missing/machines.csv"));
        VERIFY_CONTAINS(dialog.findChild<QLabel*>("message")->text(), "machines.csv");
        click(dialog, "copy");
        QVERIFY(QApplication::clipboard()->text().startsWith("Machine\tName"));
        dialog.saveTo(folder_.filePath("machines.csv"));
        QFile file(folder_.filePath("machines.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QVERIFY(file.readAll().endsWith("\r\nM1;;;;\r\n"));
    }

    void addsAPresetWithTheCustomersTerms() {
        TariffPresetDialog dialog(document_);
        dialog.show();
        QTest::keyClicks(dialog.findChild<QListWidget*>(), "B23");
        type(dialog.findChildren<QDoubleSpinBox*>("energy").front(), "400");
        type(dialog.findChild<QDoubleSpinBox*>("contracted"), "500");
        click(dialog, "add");
        QCOMPARE(document_.undoStack().count(), 1);
        const Tariff& tariff = document_.schedule()->plant->site.tariff();
        QCOMPARE(tariff.contractedKw, 500);
        COMPARE_NEAR(tariff.pricePerKwh[0], (400 + 22.98 + 33.16 + 7.30 + 3.00) / 1000);
        QCOMPARE(document_.project()["calendar"]["holidays"].size(), 14);
        VERIFY_CONTAINS(document_.project()["tariffs"][0]["note"].text(), "PGE Dystrybucja for 2026");
    }

    void addsEmptyTariffsUnderNewIds() {
        for (int round = 0; round < 2; ++round) {
            TariffPresetDialog(document_).accept();
        }
        QCOMPARE(idsIn(document_.project(), "tariff"), QStringList({"Tariff", "Tariff 2"}));
        QVERIFY(document_.isSound());
    }

    void everyPresetCoversAWholeYear() {
        QCOMPARE(presets::tariffPresets().size(), QDir(":/presets/tariffs").count());
        for (const presets::TariffPreset& preset : presets::tariffPresets()) {
            Faults faults;
            const Value year = warsawProject("2026-01-01T00:00", 8760, 60);
            QVERIFY(readPlant(presets::withTariff(year, presets::tariffFrom(preset, {})), faults));
            QVERIFY(faults.empty());
        }
    }

    void presetsZonesFollowSeasonsAndWinterTime() {
        QCOMPARE(zoneAt("B23", "2026-01-13T16:00"), "afternoon peak");
        QCOMPARE(zoneAt("B23", "2026-01-06T08:00"), "rest");
        QCOMPARE(zoneAt("B23", "2026-07-14T07:00"), "rest");
        QCOMPARE(zoneAt("B23", "2026-07-14T22:00"), "afternoon peak");
        QCOMPARE(zoneAt("C22a", "2026-03-01T17:00"), "off-peak");
        QCOMPARE(zoneAt("C22a", "2026-03-01T18:00"), "peak");
        QCOMPARE(zoneAt("C22b", "2026-01-13T21:00"), "night");
        const Value simple =
            presets::tariffFrom(presetOf("B21"), {.capacityCoefficient = 0.5, .meterRecordsHours = false});
        QCOMPARE(simple["overrun_rule"].text(), "peak");
        QCOMPARE(simple["overrun_per_kw"].number(), 184.3);
        QCOMPARE(simple["surcharges"][3]["price_per_kwh"].number(), 0.1097);
    }

    void knowsPolishHolidays() {
        const auto has = [](QDate date) {
            return std::ranges::count(presets::holidayPresets().front().between(2024, 2026), date,
                                      &presets::Holiday::date) == 1;
        };
        QVERIFY(!has({2024, 12, 24}));
        QVERIFY(has({2025, 12, 24}));
        QVERIFY(has({2024, 4, 1}) && has({2025, 6, 19}) && has({2026, 5, 24}));
        for (const QDate easter :
             {QDate(2000, 4, 23), QDate(2008, 3, 23), QDate(2038, 4, 25), QDate(2049, 4, 18), QDate(2076, 4, 19)}) {
            QCOMPARE(presets::easterSunday(easter.year()), easter);
        }
    }

    void addsTheTickedHolidaysOnce() {
        for (int round = 0; round < 2; ++round) {
            HolidaysDialog dialog(document_);
            dialog.show();
            QTest::keyClick(dialog.findChild<QSpinBox*>("lastYear"), Qt::Key_Up);
            auto* list = dialog.findChild<QTreeWidget*>();
            list->setCurrentItem(list->topLevelItem(0));
            QTest::keyClick(list, Qt::Key_Space);
            click(dialog, "add");
        }
        QCOMPARE(document_.project()["calendar"]["holidays"].size(), 27);
        QCOMPARE(document_.project()["calendar"]["holidays"][0].text(), "2026-01-06");
        QCOMPARE(document_.undoStack().count(), 1);
    }

    void commandsExportImportAndNameTheirFlags() {
        QString output;
        const auto run = [&](const QStringList& arguments) {
            QProcess process;
            process.setWorkingDirectory(folder_.path());
            process.setProcessChannelMode(QProcess::MergedChannels);
            process.start(MILLPLAN_BIN_DIR "/millplan", arguments);
            process.waitForFinished();
            output = QString::fromUtf8(process.readAll());
            return process.exitCode();
        };
        const QString forge = MILLPLAN_SOURCE_DIR "/resources/examples/forge.millplan";
        QCOMPARE(run({"export", "tasks", forge, "-o", "tasks.xlsx"}), 0);
        QCOMPARE(run({"import", "tasks", "tasks.xlsx", "--into", forge, "-o", "same.millplan"}), 0);
        VERIFY_CONTAINS(output, "added: 0, changed: 0");
        QCOMPARE(run({"import", "load", "tasks.xlsx", "--into", forge, "-o", "never.millplan"}), 2);
        QVERIFY(QFile::exists(folder_.filePath("same.millplan")) && !QFile::exists(folder_.filePath("never.millplan")));
        QCOMPARE(run({"export", "power", forge, "-o", "power.csv", "--lang", "pl"}), 0);
        QCOMPARE(run({"prices", "power.csv", "--column", "/kWh"}), 2);
        VERIFY_CONTAINS(output, "--time-zone");
        QCOMPARE(run({"prices", "power.csv", "--column", "/kWh", "--time-zone", "Europe/Warsaw"}), 0);
        QVERIFY2(output.startsWith("start_utc,minutes,price_per_mwh\n2026-01-12T05:00Z,"), qPrintable(output));
        QCOMPARE(run({"export", "nothing", forge, "-o", "x.csv"}), 2);
        VERIFY_CONTAINS(output, "machines");
    }

    void anExportImportsUnderTheOtherLanguage() {
        const QString works = MILLPLAN_SOURCE_DIR "/resources/examples/steelworks.millplan";
        const QString table = folder_.filePath("table.csv");
        const auto run = [&](const QString& locale, const QStringList& arguments) {
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("LC_ALL", locale + ".UTF-8");
            environment.insert("LANGUAGE", locale);
            QProcess process;
            process.setProcessEnvironment(environment);
            process.start(MILLPLAN_BIN_DIR "/millplan", arguments);
            process.waitForFinished();
            return process.exitCode() == 0 ? QString() : QString::fromUtf8(process.readAllStandardError());
        };
        const Value original = loadFromSource("resources/examples/steelworks.millplan");
        for (const auto& [from, to] : {std::pair("pl_PL", "en_GB"), std::pair("en_GB", "pl_PL")}) {
            for (const char* key :
                 {"tasks", "rolls", "products", "recipes", "supplies", "complexes", "tariffs", "zones"}) {
                // Into an emptied table, so that a column left out shows.
                const Path path = tables::kindNamed(key)->path;
                const bool isOutermost = !tables::kindNamed(key)->levels.front().onlyNamed && QString(key) != "tariffs";
                const QString emptied = folder_.filePath("emptied.millplan");
                QVERIFY(!saveProject(emptied, isOutermost ? original.with(path, Value::list()) : original));
                QCOMPARE(run(from, {"export", key, works, "-o", table}), "");
                QCOMPARE(run(to, {"import", key, table, "--into", emptied, "-o", emptied}), "");
                const QString again = folder_.filePath("again.csv");
                QCOMPARE(run(from, {"export", key, emptied, "-o", again}), "");
                QFile first(table);
                QFile second(again);
                QVERIFY(first.open(QFile::ReadOnly) && second.open(QFile::ReadOnly));
                QCOMPARE(second.readAll(), first.readAll());
            }
        }
    }

private:
    Document document_;
    QTemporaryDir folder_;
};

QTEST_MAIN(TestImportDialogs)
#include "test_import_dialogs.moc"
