#include "io/tables/cell_text.h"
#include "io/tables/text_table.h"
#include "plant/plant.h"
#include "tests/support/support.h"

#include <QRandomGenerator>
#include <QtTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

const QLocale english(QLocale::English);
const QLocale polish(QLocale::Polish);

Calendar warsawFrom(const QString& start) {
    return *readCalendar(
        project(1, 60, "'calendar': {'start': '" + start + "', 'time_zone': 'Europe/Warsaw', 'periods': 400}"));
}

} // namespace

class TestCellText : public QObject {
    Q_OBJECT
private slots:
    void clipboardRoundTripsAnyText() {
        QRandomGenerator random(7);
        const QString alphabet = "a1 \t\n\r\"'=+-@;,Ł";
        for (int round = 0; round < 3000; ++round) {
            Cells cells(1 + random.bounded(3));
            for (QStringList& row : cells) {
                row.resize(1 + random.bounded(3));
                for (QString& cell : row) {
                    for (int length = random.bounded(5); length > 0; --length) {
                        cell += alphabet[random.bounded(sizeOf(alphabet))];
                    }
                }
            }
            QCOMPARE(parseClipboard(clipboardText(cells)), cells);
        }
    }

    void clipboardMakesNoFormulas() {
        QCOMPARE(clipboardText({{"=1+1", "-12,5", "-A1", "@x", "+1"}}), "'=1+1\t-12,5\t'-A1\t'@x\t'+1\n");
        QCOMPARE(parseClipboard("\"Big\" roll\t12\" pipe\r\nx"), (Cells{{"\"Big\" roll", "12\" pipe"}, {"x"}}));
    }

    void readsNumbers_data() {
        QTest::addColumn<double>("expected");
        const std::vector<std::pair<const char*, double>> cases{
            {"12,5", 12.5},      {"12.5", 12.5},  {"1 234,5", 1234.5}, {"1\u00a0234", 1234}, {"1,234.5", 1234.5},
            {"1.234,5", 1234.5}, {"1'234", 1234}, {"0,125", 0.125},    {"1.234", 1.234},     {"1,234,567", 1234567},
            {"\u22123", -3},     {"(3)", -3},     {"3-", -3},          {"1,5E+03", 1500},    {"１２", 12},
            {"450 kW", 450},     {"0,45MW", 450}, {".5", 0.5}};
        for (const auto& [text, expected] : cases) {
            QTest::newRow(text) << expected;
        }
    }
    void readsNumbers() {
        QFETCH(double, expected);
        QCOMPARE(parseCell(fields::powerKw(), QTest::currentDataTag(), {nullptr, english}).value.number(-99), expected);
    }

    void refusesWhatIsNoNumber() {
        for (const char* text :
             {"1,234", "1 2", "12,5,1", "NaN", "inf", "1e999", "#N/A", "5 kWh", "10²", "--1", "3-4"}) {
            QVERIFY2(!parseCell(fields::powerKw(), text, {nullptr, english}).error.isEmpty(), text);
        }
    }

    void columnSettlesItsMark() {
        QCOMPARE(parseColumn(fields::powerKw(), {"1,234", "2.5"}, {nullptr, polish})[0].value.number(), 1234);
        QCOMPARE(parseColumn(fields::powerKw(), {"1,234", "2,5"}, {nullptr, english})[0].value.number(), 1.234);
        VERIFY_CONTAINS(parseColumn(fields::powerKw(), {"1,234", "2,5", "2.5"}, {nullptr, polish})[0].error, "1234");
    }

    void readsDurations() {
        const Field field = fields::duration("duration_h", "Duration");
        for (const char* text : {"1,5", "1:30", "01:30:00", "90 min", "1 h 30 min", "1h30", "PT1H30M", "1,5 godz."}) {
            QVERIFY2(parseCell(field, text, {}).value.number() == 1.5, text);
        }
        QCOMPARE(cellText(field, 50.0 / 60, {}), "0:50");
        QVERIFY(parseCell(field, "0:50", {}).value == Value(50.0 / 60));
        QVERIFY(!parseCell(field, "1:75", {}).error.isEmpty());
    }

    void readsTimes() {
        const Calendar calendar = warsawFrom("2026-01-12T06:00");
        for (const char* text : {"2026-01-13 14:30", "13.01.2026 14:30", "13.01.26 14.30", "1/13/2026 2:30 PM",
                                 "13 stycznia 2026 r. 14:30", "Tue 13 Jan 14:30", "Jan 13, 2026 2:30 pm", "32,5 h",
                                 "2026-01-13T13:30:00Z", "2026-01-13T08:30-0500", "46035.604167", "13-Jan-26 14:30"}) {
            const ParsedCell cell = parseCell(fields::dueH(), text, {&calendar, english});
            QVERIFY2(cell.value.number() == 32.5, qPrintable(text + cell.error));
        }
        VERIFY_CONTAINS(parseCell(fields::dueH(), "12", {&calendar, english}).error, "12 h");
        VERIFY_CONTAINS(parseCell(fields::dueH(), "31.02.2026", {&calendar, english}).error, "no such date");
        VERIFY_CONTAINS(parseCell(fields::dueH(), "2026-03-29 02:30", {&calendar, english}).error, "skip");
    }

    void columnSettlesItsDateOrder() {
        const Field field = fields::of(Field::Type::Date, "date", "Date");
        VERIFY_CONTAINS(parseCell(field, "03/04/26", {}).error, "2026-04-03 or 2026-03-04");
        QCOMPARE(parseColumn(field, {"03/04/26", "25/04/26"}, {})[0].value.text(), "2026-04-03");
        QCOMPARE(parseColumn(field, {"03/04/26", "04/25/26"}, {})[0].value.text(), "2026-03-04");
    }

    void tellsTheAutumnHoursApart() {
        const Calendar calendar = warsawFrom("2026-10-25T00:00");
        const CellContext context{&calendar, polish};
        QCOMPARE(cellText(fields::dueH(), 2.5, context), "2026-10-25 02:30 +02:00");
        QCOMPARE(cellText(fields::dueH(), 3.5, context), "2026-10-25 02:30 +01:00");
        VERIFY_CONTAINS(parseCell(fields::dueH(), "2026-10-25 02:30", context).error, "twice");
        for (int step = -50; step < 100; ++step) {
            const double hours = step * 0.123457;
            COMPARE_NEAR(parseCell(fields::dueH(), cellText(fields::dueH(), hours, context), context).value.number(-99),
                         hours);
        }
    }

    void listsRoundTrip() {
        const Field after = fields::list("after", "After", fields::reference("", "Job", "job"));
        for (const char* list : {"['a;b', 'c']", "['a, b']", "['R1', 'R2']"}) {
            QVERIFY2(parseCell(after, cellText(after, json(list), {}), {}).value == json(list), list);
        }
        const Field outflow = fields::series("outflow", "Outflow");
        QCOMPARE(cellText(outflow, json("[1.5, 0.30000000000000004]"), {nullptr, polish}), "1,5; 0,30000000000000004");
        QVERIFY(parseCell(outflow, "1,5; 2", {nullptr, polish}).value == json("[1.5, 2]"));
    }

    void readsRulesOfZones() {
        const auto rule = [](const char* key) {
            return *projectSchema().find({"tariffs", 0, "zones", 0, "when", 0, key});
        };
        QVERIFY(parseCell(rule("months"), "11-2, maj", {}).value == json("[11, 12, 1, 2, 5]"));
        QVERIFY(parseCell(rule("days"), "pon-śr, Sunday", {}).value == json("['mon', 'tue', 'wed', 'sun']"));
        QVERIFY(parseCell(rule("days"), cellText(rule("days"), Value::list(), {}), {}).value == Value::list());
        QCOMPARE(parseCell(rule("from"), "6", {}).value.text(), "06:00");
        QCOMPARE(parseCell(rule("to"), "24:00", {}).value.text(), "24:00");
    }
};

QTEST_GUILESS_MAIN(TestCellText)
#include "test_cell_text.moc"
