#include "io/tables/header_words.h"
#include "io/tables/table_export.h"
#include "io/tables/words.h"
#include "io/tables/workbook_writer.h"
#include "tests/core/io/tables/importing.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::tables;
using namespace millplan::testing;

namespace {

Value plant(const QString& members = {}) {
    return warsawProject("2026-01-13T00:00", 96, 60,
                         "'machines': [{'id': 'M1', 'name': 'Furnace'}, {'id': 'M2'}]" +
                             (members.isEmpty() ? "" : ", " + members));
}

const QString oneTask =
    "'tasks': [{'id': 'T1', 'erp': 7, 'due_h': 9, 'options': [{'machine': 'M1', 'duration_h': 1, 'x': 1}]}]";

ExportTable exported(const Value& from, const TableKind& kind, const QLocale& locale = QLocale::c()) {
    Faults faults;
    return exportTable(from, kind, locale, faults).value();
}

QByteArray workbookOf(const ExportTable& table) {
    QString reason;
    return workbookBytes(table, reason).value();
}

} // namespace

class TestRecordImport : public QObject {
    Q_OBJECT
private slots:
    void readsTablesSavedInManyWays_data() {
        QTest::addColumn<QString>("clean");
        QTest::addColumn<QString>("expected");
        QTest::newRow("tasks")
            << "Task,Due,Machine,Duration,Power\nŁódź,2026-01-14 06:00,M1,12.5,1450\nŁódź,,M2,14,900\n"
            << "[{'id':'Łódź','due_h':30,'options':[{'machine':'M1','duration_h':12.5,'power_kw':1450},"
               "{'machine':'M2','duration_h':14,'power_kw':900}]}]";
        QTest::newRow("rolls")
            << "Walec,Termin,Krok,Operacja,Maszyna,Czas [min]\nW1,2026-01-14 06:00,20,szlif,M2,1200\n"
               "W1,2026-01-14 06:00,10,żarzenie,M1,7.5\n"
            << "{'jobs':[{'id':'W1','due_h':30,'route':[{'name':'żarzenie','options':[{'machine':'M1',"
               "'duration_h':0.125}]},{'name':'szlif','options':[{'machine':'M2','duration_h':20}]}]}]}";
    }
    void readsTablesSavedInManyWays() {
        QFETCH(QString, clean);
        QFETCH(QString, expected);
        const QString kind = QTest::currentDataTag();
        QCOMPARE(outcomeAt(imported(plant(), kind, clean.toUtf8()), {kind}), expected);
        for (const auto& [way, bytes] : savedInManyWays(clean)) {
            QCOMPARE(way + outcomeAt(imported(plant(), kind, bytes), {kind}), way + expected);
        }
    }

    void aNoBreakSpaceDoesNotMakeASecondTask() {
        const ImportResult result = imported(plant(), "tasks", "Task;Machine;Duration\nW 1;M1;2\nW\u00a01;M2;3\n");
        QCOMPARE(outcomeAt(result, {"tasks"}),
                 "[{'id':'W1','options':[{'machine':'M1','duration_h':2},{'machine':'M2','duration_h':3}]}]");
    }

    void readsDecimalCommaAndPolishLetters() {
        const QByteArray bytes = encoded("Nazwa;Czas;Moc;Maszyna\nWalec 1;12,5;450;Łódź\n", "windows-1250");
        const ImportResult result = imported(plant(), "tasks", bytes);
        QCOMPARE(outcomeAt(result, {"tasks"}),
                 "[{'id':'Walec1','options':[{'machine':'Łódź','duration_h':12.5,'power_kw':450}]}]");
        VERIFY_CONTAINS(result.findings.text(), "added to the plant: Łódź");
    }

    void asksForTheColumnsOfATableWithoutHeader() {
        const Value oneMachine = plant().with({"machines", 1}, {});
        QVERIFY(asksFor(imported(oneMachine, "tasks", "Walec 1;12,5;450").findings, Setting::Columns));
        const ImportOptions options{.columns = {{0, {"id"}}, {1, {"options.duration_h"}}, {2, {"options.power_kw"}}}};
        QCOMPARE(outcomeAt(imported(oneMachine, "tasks", "Walec 1;12,5;450", options), {"tasks", 0, "options"}),
                 "[{'machine':'M1','duration_h':12.5,'power_kw':450}]");
    }

    void tellsCodePagesApartOrAsks() {
        const auto idIn = [](const QString& id, const char* encoding) {
            return outcomeAt(imported(plant(), "machines", encoded("id\n" + id, encoding)), {"machines", 2, "id"});
        };
        QCOMPARE(idIn("Cięcie", "windows-1250"), "'Cięcie'");
        QCOMPARE(idIn("Kühler", "windows-1252"), "'Kühler'");
        QCOMPARE(idIn("Tank-5m³", "windows-1252"), "'Tank-5m³'");
        VERIFY_CONTAINS(idIn("Señal", "windows-1252"), "\"Señal\" in Windows-1252");
    }

    void settlesOrNamesDoubtfulDates() {
        const QByteArray table = "Task;Machine;Duration;Due\nA;M1;1;03/04/26\n";
        QVERIFY(asksFor(imported(plant(), "tasks", table).findings, Setting::DateOrder));
        // 3 April is 80 days on, less the hour lost in March.
        QCOMPARE(outcomeAt(imported(plant(), "tasks", table + "B;M1;1;25/04/26\n"), {"tasks", 0, "due_h"}), "1919");
        QCOMPARE(
            outcomeAt(imported(plant(), "tasks", table, {.dateOrder = DateOrder::MonthFirst}), {"tasks", 0, "due_h"}),
            "1200");
        VERIFY_CONTAINS(imported(plant(), "tasks", "Task;Machine;Duration;Due\n\nA;M1;1;31.02.2026\n").findings.text(),
                        "row 3, column D: There is no such date");
    }

    void refusesWithTheCause_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("cause");
        const QByteArray header = "Task,Machine,Duration,Power\n";
        QTest::newRow("bare decimal comma") << header + "A,M1,12,5,450\n"
                                            << "row 2, column E: The row has more cells";
        QTest::newRow("thousands or not") << header + "A,M1,1,\"1,450\"\n"
                                          << "decimals or with thousands";
        QTest::newRow("out of range") << header + "A,M1,1,1\nB,M1,-1,1\n"
                                      << "row 3, column C";
        QTest::newRow("all at once") << header + "A,M1,x,1\nB,M1,1,y\n"
                                     << "row 3, column D";
        QTest::newRow("unknown unit") << QByteArray("Task,Machine,Duration,Power [hp]\nA,M1,1,1\n") << "is in hp";
        QTest::newRow("other currency") << QByteArray("Task,Machine,Duration,Cost\nA,M1,1,€5\n") << "is in €";
        QTest::newRow("two values") << QByteArray("Task,Due,Machine,Duration\nA,5 h,M1,1\nA,6 h,M2,1\n")
                                    << "Row 2 gives \"A\" another";
        QTest::newRow("two columns") << QByteArray("Task,Machine,Duration,Duration\nA,M1,1,2\n") << "the same thing";
        QTest::newRow("no column") << QByteArray("Task,Machine\nA,M1\n") << "no column for: Duration";
        QTest::newRow("no id") << header + ",M1,1,1\n"
                               << "row 2";
        QTest::newRow("empty") << QByteArray(" \n") << "empty";
        QTest::newRow("damaged text") << header + "Łódź\xff,M1,1,1\n"
                                      << "row 2: The text is not valid UTF-8";
        QTest::newRow("old workbook") << QByteArray("\xD0\xCF\x11\xE0 x") << ".xls";
        QTest::newRow("cut workbook") << workbookOf({"A", {{{"id"}}}}).left(900) << "cut short";
        QTest::newRow("too wide") << QByteArray(mostTableColumns, ',') << "too large";
        QTest::newRow("too long") << QByteArray(mostTableRows + 1, '\n') << "too large";
        QTest::newRow("too large") << QByteArray(mostTableBytes + 1, 'a') << "64 MB";
    }
    void refusesWithTheCause() {
        QFETCH(QByteArray, table);
        QFETCH(QString, cause);
        const ImportResult result = imported(plant(), "tasks", table);
        QVERIFY(!result.project);
        VERIFY_CONTAINS(result.findings.text(), cause);
    }

    void updatesAndKeepsWhatTheFileLacks() {
        const QByteArray table = "id;machine;duration_h;Colour\nT1;furnace;2;red\nT2;m2;1;\nTotal;;3;\n";
        const ImportResult result = imported(plant(oneTask), "tasks", table);
        QCOMPARE(outcomeAt(result, {"tasks"}),
                 "[{'id':'T1','erp':7,'due_h':9,'options':[{'machine':'M1','duration_h':2,'x':1}]},"
                 "{'id':'T2','options':[{'machine':'M2','duration_h':1}]}]");
        VERIFY_CONTAINS(result.findings.text(), "\"Colour\" is not a column");
        VERIFY_CONTAINS(result.summary, "added: 1, changed: 1, removed: 0");
        QCOMPARE(outcomeAt(imported(plant(oneTask), "tasks", "Task,due_h\nT1,20\n"), {"tasks", 0, "due_h"}), "20");
    }

    void replacesUnlessThatBreaksTheProject() {
        QCOMPARE(outcomeAt(imported(plant(oneTask), "machines", "id\nM1\n", {.replace = true}), {"machines"}),
                 "[{'id':'M1','name':'Furnace'}]");
        VERIFY_CONTAINS(imported(plant(oneTask), "machines", "id\nM2\n", {.replace = true}).findings.text(),
                        "tasks[0]");
    }

    void readsMergedCellsAndRowsOfUnits() {
        const QByteArray table =
            "Roll;Operation;Machine;Time;Power\n;;;min;MW\nR1;weld;M1;90;0,2\n;;M2;60;0,3\n;turn;M2;30;0,1\n";
        QCOMPARE(outcomeAt(imported(plant(), "rolls", table), {"rolls", "jobs", 0, "route"}),
                 "[{'name':'weld','options':[{'machine':'M1','duration_h':1.5,'power_kw':200},{'machine':'M2','"
                 "duration_h':1,"
                 "'power_kw':300}]},{'name':'turn','options':[{'machine':'M2','duration_h':0.5,'power_kw':100}]}]");
        VERIFY_CONTAINS(imported(plant(), "rolls", "Roll;Machine;Time\nR1;M1;1\nR1;M2;1\n").findings.text(),
                        "Add a column \"Step\"");
    }

    void importsIntoNestedListsAndListsOfValues() {
        const ImportResult down = imported(plant(), "downtime", "Maszyna;Od;Do\nm2;13.01.2026 6:00;13.01.2026 8:00\n");
        QCOMPARE(outcomeAt(down, {"machines", 1}), "{'id':'M2','downtime':[{'from_h':6,'to_h':8}]}");
        VERIFY_CONTAINS(imported(plant(), "downtime", "Machine;From;To\nM9;1 h;2 h\n").findings.text(), "no \"M9\"");
        QCOMPARE(
            outcomeAt(imported(plant(), "holidays", "6.01.2026\n1 maja 2026\n6.01.2026\n"), {"calendar", "holidays"}),
            "['2026-01-06','2026-05-01']");
        Findings findings;
        const TableFile options =
            *parsePastedTable("Machine\tDuration\nM2\t1,250\n", QLocale(QLocale::Polish), findings);
        QCOMPARE(outcomeAt(importTable(plant(oneTask), *kindAt({"tasks", 0, "options"}), options, {}),
                           {"tasks", 0, "options", 1}),
                 "{'machine':'M2','duration_h':1.25}");
    }

    void makesJobsOfAProgramme() {
        const Value shop =
            plant("'rolls': {'jobs': [{'id': 'R0', 'route': [{'options': [{'machine': 'M1', 'duration_h': 1}]}]}]}");
        const ImportResult result = imported(
            shop, "programme", "Komplet;Od;Do\nA;13.01.2026 0:00;13.01.2026 8:00\nA;14.01.2026 6:00;14.01.2026 9:00\n");
        VERIFY_CONTAINS(outcomeAt(result, {"rolls", "jobs", 1}), "'id':'A','release_h':8,'due_h':30");
    }

    void everyExportImportsAgainUnchanged() {
        const QStringList names = QDir(MILLPLAN_SOURCE_DIR "/resources/examples").entryList({"*.millplan"});
        QVERIFY(!names.isEmpty());
        for (const QString& name : names) {
            const Value example = loadFromSource("resources/examples/" + name);
            for (const TableKind& kind : tableKinds()) {
                if (!kind.isImportable() || (kind.shape == TableKind::Shape::Series && kind.targets(example).empty())) {
                    continue;
                }
                const QLocale polish(QLocale::Polish);
                for (const QByteArray& bytes :
                     {csvBytes(exported(example, kind), QLocale::c()),
                      csvBytes(exported(example, kind, polish), polish), workbookOf(exported(example, kind))}) {
                    const ImportResult result = imported(example, kind.name, bytes, {.replace = true});
                    QVERIFY2(result.project == example,
                             qPrintable(name + u' ' + kind.name + u' ' + result.findings.text()));
                }
            }
        }
    }

    void aProductIsMadeWithItsMachines() {
        const ImportResult result =
            imported(plant(), "products",
                     "Product,Initial level,Min,Max,Outflow,Machine,Output\ncement,5,0,20,3,M2,4\n,,,,,M1,2\n");
        QCOMPARE(outcomeAt(result, {"storage", "products", 0, "machines"}),
                 "[{'machine':'M2','output':4},{'machine':'M1','output':2}]");
    }

    void ratesAreConvertedToTheFieldsTime() {
        const Value quarters = warsawProject("2026-01-13T00:00", 4, 15);
        const auto outflowIn = [&](const QByteArray& unit) {
            return outcomeAt(
                imported(quarters, "products",
                         "Product,Initial level,Min,Max,Outflow " + unit + ",Machine,Output\nP,5,0,20,96,M1,4\n"),
                {"storage", "products", 0, "outflow"});
        };
        QCOMPARE(outflowIn("[t]"), "96");
        QCOMPARE(outflowIn("[t/okres]"), "96");
        QCOMPARE(outflowIn("[t/h]"), "24");
        QCOMPARE(outflowIn("per hour"), "24");
        QCOMPARE(outflowIn("[m3/d]"), "1");
        VERIFY_CONTAINS(outflowIn("[t/shift]"), "does not convert");
        VERIFY_CONTAINS(outflowIn("[t/30 min]"), "does not convert");
        QCOMPARE(
            outcomeAt(imported(quarters, "materials", "Material,Initial level,Max,Outside flow [t/d]\nfat,5,9,48\n"),
                      {"campaigns", "materials", 0, "flow_per_h"}),
            "2");
    }

    void aTableStartsItsSection() {
        QCOMPARE(outcomeAt(imported(plant(), "materials", "Material,Initial level,Max\nfat,5,9\n"),
                           {"campaigns", "recipes"}),
                 "[]");
        QCOMPARE(
            outcomeAt(imported(plant(), "supplies", "Supply,From,Amount\noxygen,0 h,9\n"), {"resource", "complexes"}),
            "[]");
    }

    void exportedTextStaysText() {
        const Value named =
            plant("'tasks': [{'id': '=1+1', 'name': 'Zażółć; gęślą', 'due_h': 1.5, 'note': '@a\\n_x0041_', "
                  "'options': [{'machine': 'M1', 'duration_h': 1.234, 'cost': -2}]}, "
                  "{'id': '007', 'name': '<b>x</b> %1', 'options': [{'machine': 'M1', 'duration_h': 1}]}]");
        const QLocale polish(QLocale::Polish);
        const ExportTable table = exported(named, *kindNamed("tasks"), polish);
        const QByteArray csv = csvBytes(table, polish);
        QVERIFY(csv.startsWith("\xEF\xBB\xBFTask;"));
        VERIFY_CONTAINS(QString::fromUtf8(csv),
                        "\r\n'=1+1;\"Zażółć; gęślą\";;2026-01-13 01:30;;\"'@a\n_x0041_\";M1;1,234;;-2\r\n");
        for (const QByteArray& bytes : {csv, workbookOf(table)}) {
            QVERIFY(imported(plant(), "tasks", bytes).project == named);
        }
    }

    void doubtsThousandsOnlyInAWorkbooksText() {
        const auto powerOf = [](const ExportCell& cell) {
            const ExportTable table{"Tasks",
                                    {{{"id"}, {"machine"}, {"duration"}, {"power"}}, {{"A"}, {"M1"}, {"1"}, cell}}};
            return outcomeAt(imported(plant(), "tasks", workbookOf(table)), {"tasks", 0, "options", 0, "power_kw"});
        };
        QCOMPARE(powerOf({.number = 1.452}), "1.452");
        VERIFY_CONTAINS(powerOf({"1.452"}), "decimals or with thousands");
    }

    void choosesAmongSheets() {
        const Sheet notes{"Notes", {{"Made by planning"}}};
        const Sheet week{"Week 3", {{"Task", "Machine", "Duration"}, {"A", "M1", "1"}}};
        const Sheet later{"Week 4", {{"Task", "Machine", "Duration"}, {"B", "M1", "1"}}};
        const TableKind tasks = *kindNamed("tasks");
        QCOMPARE(outcomeAt(importTable(plant(), tasks, {{notes, week}}, {}), {"tasks", 0, "id"}), "'A'");
        QVERIFY(asksFor(importTable(plant(), tasks, {{week, later}}, {}).findings, Setting::Sheet));
        QCOMPARE(outcomeAt(importTable(plant(), tasks, {{week, later}}, {.sheet = "week 4"}), {"tasks", 0, "id"}),
                 "'B'");
    }

    void guessesTheKind() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"tasks", "Zadanie;Maszyna;Czas\nA;M1;1"},    {"rolls", "Walec;Krok;Maszyna;Czas\nA;1;M1;1"},
            {"machines", "Machine;Name\nM1;x"},           {"programme", "Komplet;Zabudowa;Wybudowa\nA;1 h;2 h"},
            {"prices", "Data;Godzina;RCE\n20260113;1;5"}, {"load", "date,Usage_kWh\n2026-01-13 00:15,3"}};
        for (const auto& [kind, text] : cases) {
            Findings findings;
            QCOMPARE(guessKind(plant(), *parseTableFile(text, {}, findings)).name, kind);
        }
    }

    /// Otherwise a file exported in English would not be read where the program speaks Polish.
    void englishLabelsAreKnownWords() {
        QStringList unknown;
        for (const TableKind& kind : tableKinds()) {
            for (const TableColumn& column : kind.columns()) {
                const bool ofRow = column.field == nullptr || column.field->type == Field::Type::Id;
                const QString table = kind.levels.empty() ? QString() : kind.levels[column.level].table->key;
                const QString key = kind.levels.empty() ? column.key : ofRow ? QString() : column.field->key;
                const QString label = folded(column.label.section(u':', -1));
                if (!isOneOf(label, ofRow ? wordsForRow(table) : wordsForKey(table, key)) &&
                    label != splitHeader(key).name) {
                    unknown.append(table + u'.' + key + u'=' + label);
                }
            }
        }
        unknown.removeDuplicates();
        QVERIFY2(unknown.isEmpty(), qPrintable("Add to header_words.cpp: " + unknown.join(", ")));
    }

    void exportsTheResults() {
        const Value planned = project(
            2, 60,
            "'machines': [{'id': 'M1'}], 'site': {'base_load_kw': 10}, 'tariffs': [{'id': 'A', 'spot_per_kwh': [1, "
            "2]}],"
            "'tasks': [{'id': 'T1', 'options': [{'machine': 'M1', 'duration_h': 1, 'power_kw': 100}]}],"
            "'plan': {'bars': [{'section': 'tasks', 'item': 'T1', 'machine': 'M1', 'start_h': 0.75, 'end_h': 1.75}]}");
        const auto text = [](const Value& from, const char* kind) {
            return clipboardText(exported(from, *kindNamed(kind)), QLocale::c());
        };
        VERIFY_CONTAINS(text(planned, "plan"), "M1\tT1\tT1\t2026-01-12 00:45\t2026-01-12 01:45\t1\t100\t100");
        VERIFY_CONTAINS(text(planned, "power"), "2026-01-12 01:00\t10\t75\t85\t85\t\t2\t170\n");
        const Value stored =
            project(2, 60,
                    "'machines': [{'id': 'M1'}], 'plan': {'solved': ['storage']}, 'storage': {'products': [{'id': 'P', "
                    "'unit': 't', "
                    "'initial': 9, 'min': 0, 'max': 9, 'outflow': 2, 'machines': [{'machine': 'M1', 'output': 1}]}]}");
        QCOMPARE(text(stored, "levels"),
                 "Time\tP [t]\n2026-01-12 00:00\t9\n2026-01-12 01:00\t7\n2026-01-12 02:00\t5\n");
    }
};

QTEST_GUILESS_MAIN(TestRecordImport)
#include "test_record_import.moc"
