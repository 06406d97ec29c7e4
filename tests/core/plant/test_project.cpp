// Reading, checking and writing the project file.

#include "io/json_schema.h"
#include "io/json_text.h"
#include "io/project_file.h"
#include "plant/text.h"
#include "tests/support/support.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace millplan;
using namespace millplan::testing;

namespace {

QString refusalOf(const QByteArray& bytes) {
    Faults faults;
    const std::optional<Value> parsed = parseProject(bytes, faults);
    return parsed ? QString() : placeOf(faults.front(), {}) + ": " + faults.front().message;
}

Calendar warsawFrom(const QString& start) {
    return *readCalendar(
        project(200, 15).with({"calendar", "start"}, start).with({"calendar", "time_zone"}, "Europe/Warsaw"));
}

} // namespace

class TestProject : public QObject {
    Q_OBJECT
private slots:
    void changingAValueLeavesTheOriginal() {
        const Value before = json("{'a': [1, {'b': 2}], 'c': 3}");
        QCOMPARE(compactJson(before.with({"a", 1, "b"}, 5)), R"({"a":[1,{"b":5}],"c":3})");
        QCOMPARE(compactJson(before.with({"a", 0}, {})), R"({"a":[{"b":2}],"c":3})");
        QCOMPARE(compactJson(before.with({"x", "y"}, true)), R"({"a":[1,{"b":2}],"c":3,"x":{"y":true}})");
        QVERIFY(before.with({"x", "y"}, {}) == before);
        QCOMPARE(compactJson(before), R"({"a":[1,{"b":2}],"c":3})");
    }

    void unknownKeysSurviveAndAreNamed() {
        const Value given = project(4, 60, R"('erp': {'order': 12345678901234567890123, 'ratio': 0.1, 'none': null},
            'machines': [{'id': 'M'}], 'tasks': [{'id': 'Łódź \\ \n', 'due_hr': 3, 'options': [{'machine': 'M', 'duration_h': 1}]}])");
        Faults faults;
        QVERIFY(readPlant(given, faults));
        QCOMPARE(faults.size(), 2U);
        VERIFY_CONTAINS(faults[1].message, "Did you mean \"due_h\"?");
        const QByteArray saved = readableJson(given);
        QVERIFY(saved.contains(R"({"order": 12345678901234567890123, "ratio": 0.1})"));
        QVERIFY(*parseProject(saved, faults) == given);
    }

    void allFaultsAreListedAtOnce() {
        const QString errors = errorsOf(project(4, 60, R"('site': {'base_load_kw': [1, 2, -3]},
            'machines': [{'id': 'M', 'downtime': [{'from_h': 3, 'to_h': 1}]}, {'id': 'M'}], 'active_tariff': 'none',
            'tariffs': [{'id': 't', 'zones': [{'id': 'z', 'price_per_kwh': 1, 'when': [{'to': '02:00'}]}]}],
            'tasks': [{'id': 'A', 'options': []}, {'id': 'B', 'splittable': 'no', 'options': [{'machine': 'X'}]}],
            'plan': {'bars': [{'section': 'tasks', 'item': 'A', 'start_h': 0, 'end_h': 1}]})"));
        for (const char* expected :
             {"site.base_load_kw: The series has 3 values, but the calendar has 4",
              "site.base_load_kw[2]: Base load must be at least 0", "downtime[0].to_h: The downtime ends before",
              "machines[1] \"M\".id: The id \"M\" is used twice", "active_tariff: \"none\" does not exist",
              "No zone covers Mon 12 Jan 02:00–04:00", "tasks[0] \"A\".options: The list",
              "splittable: Write true or false", "options[0].machine: \"X\" does not exist",
              "options[0].duration_h: Duration", "plan.bars[0].machine"}) {
            VERIFY_CONTAINS(errors, expected);
        }
        QCOMPARE(errors.count(u'\n') + 1, 11);
    }

    void brokenFilesAreRefusedWithTheirCause() {
        VERIFY_CONTAINS(refusalOf(""), "empty");
        VERIFY_CONTAINS(refusalOf("{\n\"format\": \"millplan\",\n\"version\" 1}"), "line 3, column 11");
        VERIFY_CONTAINS(refusalOf("{\"format\": \"mill"), "cut short");
        VERIFY_CONTAINS(refusalOf("{\n\"name\": \"\xA3\xF3\x64\x9F\"}"), "line 2: The file is not UTF-8");
        VERIFY_CONTAINS(refusalOf(R"({"format": "millplan", "version": 2})"), "format version 2");
        VERIFY_CONTAINS(refusalOf(R"({"format": "millplan", "version": 1, "a": {"b": 1, "b": 2}})"), "a.b: The key");
        VERIFY_CONTAINS(refusalOf("[1]"), "not a Millplan project");
        VERIFY_CONTAINS(refusalOf(QByteArray(100'000, '[')), "nested");
    }

    void markedEncodingsAreRead() {
        const Value given = project(4, 60, "'name': 'Zażółć'");
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            QStringEncoder encoder(encoding, QStringEncoder::Flag::WriteBom);
            const QString text = QString::fromUtf8(readableJson(given)).replace("\n", "\r\n");
            Faults faults;
            QVERIFY(parseProject(encoder(text), faults) == given);
        }
    }

    void aFailedSaveSaysWhy() {
        const QTemporaryDir folder;
        VERIFY_CONTAINS(saveProject(folder.filePath("missing/a.millplan"), project(4, 60)).value_or(""),
                        "could not be written");
        QVERIFY(saveProject("/dev/full", project(4, 60)).has_value());
    }

    void savedFilesOfVersionOneOpenWhole() {
        const QDir folder(MILLPLAN_SOURCE_DIR "/tests/fixtures/v1");
        PerSection<bool> seen;
        for (const QString& name : folder.entryList({"*.millplan"})) {
            const Value saved = loadFromSource("tests/fixtures/v1/" + name);
            Faults faults;
            const std::optional<Schedule> schedule = readSchedule(saved, faults);
            QVERIFY2(schedule && faults.empty() && !schedule->plan.bars.empty(), qPrintable(name));
            QCOMPARE(messagesOf(schedule->evaluation.violations), "");
            QVERIFY(withBars(saved, *schedule->plant, schedule->plan.bars) == saved);
            for (const Bar& bar : schedule->plan.bars) {
                seen[bar.section] = true;
            }
        }
        QCOMPARE(std::ranges::count(seen.values, true), sectionCount);
    }

    void thePublishedJsonSchemaIsCurrent() {
        const QString published = MILLPLAN_SOURCE_DIR "/docs/millplan.schema.json";
        if (qEnvironmentVariableIsSet("MILLPLAN_WRITE_SCHEMA")) {
            QVERIFY(!writeFile(published, readableJson(jsonSchema())));
        }
        Faults faults;
        QVERIFY2(readFile(published, faults) == readableJson(jsonSchema()),
                 "Run this test with MILLPLAN_WRITE_SCHEMA=1.");
    }

    void daysOfClockChangesHave92And100Quarters() {
        QCOMPARE(warsawFrom("2026-03-29T00:00").startOfDay({2026, 3, 30}), 23.0);
        QCOMPARE(warsawFrom("2026-10-25T00:00").startOfDay({2026, 10, 26}), 25.0);
    }

    void anAmbiguousStartIsTheFirstAndASkippedOneAnError() {
        const Calendar autumn = warsawFrom("2026-10-25T02:30");
        QCOMPARE(autumn.localAt(0).offsetS, 7200);
        QVERIFY(!autumn.localAt(0).repeated);
        QVERIFY(autumn.localAt(1).repeated);
        QVERIFY(!autumn.localAt(1.5).repeated);
        QCOMPARE(autumn.hoursAtLocal({{2026, 10, 25}, 9000}, true), 1.0);
        VERIFY_CONTAINS(
            errorsOf(project(4, 60,
                             "'calendar': {'start': '2026-03-29T02:30', 'time_zone': 'Europe/Warsaw', 'periods': 4}")),
            "skip");
    }

    void fiveMinutesOfThreeMegawattsPeakAtOne() {
        const Schedule schedule = scheduleOf(project(4, 15, R"('machines': [{'id': 'M'}],
            'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 0.08333333333, 'power_kw': 3000, 'cost': 7}]}],
            'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 0.3, 'end_h': 0.38333333333}]})"));
        COMPARE_NEAR(schedule.evaluation.bill.peakKw, 1000);
        COMPARE_NEAR(schedule.evaluation.sections[Section::Tasks]->objective, 7);
        QCOMPARE(messagesOf(schedule.evaluation.violations), "");
    }

    void violationsNameItemTimeAndAmount() {
        const Schedule schedule = scheduleOf(project(8, 60, R"('site': {'max_kw': 150},
            'machines': [{'id': 'M', 'downtime': [{'from_h': 6, 'to_h': 7}]}, {'id': 'N'}],
            'tasks': [{'id': '%1', 'release_h': 1, 'options': [{'machine': 'M', 'duration_h': 2, 'power_kw': 100}]},
                      {'id': 'B', 'due_h': 6, 'splittable': false, 'options': [{'machine': 'M', 'duration_h': 4, 'power_kw': 100}]},
                      {'id': 'C', 'options': [{'machine': 'M', 'duration_h': 1}]}],
            'plan': {'bars': [{'section': 'tasks', 'item': '%1', 'machine': 'M', 'start_h': 0.5, 'end_h': 2.5},
                              {'section': 'tasks', 'item': 'B', 'machine': 'M', 'start_h': 1, 'end_h': 2},
                              {'section': 'tasks', 'item': 'B', 'machine': 'M', 'start_h': 5, 'end_h': 6.75},
                              {'section': 'tasks', 'item': 'gone', 'machine': 'N', 'start_h': 0, 'end_h': 1}]})"));
        const QString messages = messagesOf(schedule.evaluation.violations);
        for (const char* expected :
             {"%1 starts 30 min before its release, Mon 12 Jan 01:00.",
              "%1 and B both run on M for 1 h, from Mon 12 Jan 01:00.", "B ends 45 min late",
              "runs for 45 min in the downtime of M", "Only 68.75 % of B is planned: it lacks 1 h 15 min",
              "B may not be split", "C is not planned.", "The bar of gone",
              "The site draws up to 50 kW more than its limit of 150 kW, Mon 12 Jan 01:00–02:00."}) {
            VERIFY_CONTAINS(messages, expected);
        }
        QCOMPARE(schedule.evaluation.violations.size(), 9U);
    }

    void savingIsMeasuredAgainstTheEarliestStart() {
        const Schedule schedule = scheduleOf(project(4, 60, R"('tariffs': [{'id': 't', 'spot_per_kwh': [9, 4, 2, 1]}],
            'machines': [{'id': 'M', 'downtime': [{'from_h': 0, 'to_h': 1}]}],
            'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 1, 'power_kw': 10}]}],
            'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 3, 'end_h': 4}]})"));
        COMPARE_NEAR(billAsSoonAsPossible(*schedule.plant, schedule.plan)->total, 40);
        QCOMPARE(describeSaving(10, 40, "PLN"), "75 % (30 PLN) below starting everything as soon as possible");
    }
};

QTEST_GUILESS_MAIN(TestProject)
#include "test_project.moc"
