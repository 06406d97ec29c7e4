#include "io/prices/price_list.h"
#include "io/tables/table_export.h"
#include "tests/core/io/tables/importing.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::tables;
using namespace millplan::testing;

namespace {

const Path spot{"tariffs", 0, "spot_per_kwh"};
const Path baseLoad{"site", "base_load_kw"};

/// "UTC clock/minutes=price" for each interval, then any findings.
QString pricesIn(const QByteArray& bytes, const ImportOptions& options = {}) {
    Findings findings;
    const std::optional<TableFile> file = parseTableFile(bytes, {}, findings);
    const std::optional<prices::PriceList> list = file ? prices::readPriceList(*file, options, findings) : std::nullopt;
    QStringList parts;
    for (const QString& line : list ? prices::priceListCsv(*list).split(u'\n').mid(1) : QStringList()) {
        parts.append(line.mid(11).replace("Z,", "/").replace(u',', u'='));
    }
    return (parts.join(u' ') + u' ' + findings.text()).trimmed();
}

QByteArray a44(const char* curve) {
    return "<?xml version='1.0'?><Publication_MarketDocument><type>A44</type><TimeSeries><currency_Unit.name>EUR"
           "</currency_Unit.name><curveType>" +
           QByteArray(curve) +
           "</curveType><Period><timeInterval><start>2026-01-12T00:00Z</start><end>2026-01-12T01:00Z</end></"
           "timeInterval>"
           "<resolution>PT15M</resolution><Point><position>1</position><price.amount>5.125</price.amount></"
           "Point><Point>"
           "<position>3</position><price.amount>-6</price.amount></Point></Period></TimeSeries></"
           "Publication_MarketDocument>";
}

/// A row for each label, with the values 1, 2, 3 and so on.
QByteArray numbered(const QByteArray& header, const QByteArray& before, const QString& labels) {
    QByteArray table = header + '\n';
    int value = 0;
    for (const QString& label : labels.split(u'|')) {
        table += before + label.toUtf8() + ';' + QByteArray::number(++value) + '\n';
    }
    return table;
}

QString hoursFrom(int first, int last) {
    QStringList hours;
    for (int hour = first; hour <= last; ++hour) {
        hours.append(QString::number(hour));
    }
    return hours.join(u'|');
}

} // namespace

class TestSeriesImport : public QObject {
    Q_OBJECT
private slots:
    void readsPublishersLayouts_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("expected");
        const QByteArray entsoe = "MTU (CET/CEST);Day-ahead Price [EUR/MWh]";
        const QByteArray pse = "Doba;OREB [Jednostka czasu od-do];RCE [zł/MWh]";
        const QByteArray plain = "Time (CET/CEST);EUR/MWh";
        QTest::newRow("ENTSO-E, autumn")
            << numbered(entsoe, "25.10.2026 ",
                        "02:00 - 25.10.2026 03:00|02:00 - 25.10.2026 03:00|03:00 - 25.10.2026 04:00")
            << "00:00/60=1 01:00/60=2 02:00/60=3";
        QTest::newRow("ENTSO-E, spring") << entsoe + "\n29.03.2026 01:00 - 29.03.2026 02:00;1\n29.03.2026 02:00 - "
                                                     "29.03.2026 03:00;\n29.03.2026 03:00 - 29.03.2026 04:00;2\n"
                                         << "00:00/60=1 01:00/60=2";
        QTest::newRow("ENTSO-E, named clocks")
            << numbered(entsoe, "25/10/2026 ",
                        "02:45:00 (CEST) - 25/10/2026 02:00:00 (CET)|02:00:00 (CET) - 25/10/2026 02:15:00 (CET)")
            << "00:45/15=1 01:00/15=2";
        QTest::newRow("ENTSO-E, day first")
            << numbered(entsoe, "01/07/2026 ", "02:00:00 - 01/07/2026 03:00:00") << "00:00/60=1";
        QTest::newRow("ENTSO-E, two auctions")
            << numbered("MTU (UTC);Sequence;Price (EUR/MWh)", "13/01/2026 00:00 - 13/01/2026 01:00;",
                        "Sequence 2|Sequence 1")
            << "00:00/60=2 row 2, column B: Only the first auction's prices are read; rows of \"Sequence 2\" are left "
               "out.";
        QTest::newRow("PSE, autumn")
            << numbered(pse, "2026-10-25;",
                        "02:45 - 03:00|03:00 - 02a:15|02a:15 - 02a:30|02a:30 - 02a:45|02a:45 - 03a:00|03a:00 - 03:15")
            << "00:45/15=1 01:00/15=2 01:15/15=3 01:30/15=4 01:45/15=5 02:00/15=6";
        QTest::newRow("PSE, spring") << numbered(pse, "2026-03-29;", "01:45 - 02:00|02:00 - 03:15|03:15 - 03:30")
                                     << "00:45/15=1 01:00/15=2 01:15/15=3";
        QTest::newRow("PSE, spring, other labels")
            << numbered(pse, "2026-03-29;", "01:45 - 03:00|03:00 - 03:15") << "00:45/15=1 01:00/15=2";
        QTest::newRow("PSE, end of day") << numbered(pse, "2026-01-13;", "23:30 - 23:45|23:45 - 24:00")
                                         << "22:30/15=1 22:45/15=2";
        QTest::newRow("PSE, hour 2A") << numbered("Data;Godzina;RCE", "20261025;", "1|2|2A|3|4")
                                      << "22:00/60=1 23:00/60=2 00:00/60=3 01:00/60=4 02:00/60=5";
        QTest::newRow("SMARD, German") << QByteArray(
                                              "Datum von;Datum bis;Deutschland/Luxemburg [€/MWh]\n29.03.2026 "
                                              "01:00;28.03.2026 02:00;1.066,5\n29.03.2026 03:00;29.03.2026 04:00;2\n")
                                       << "00:00/60=1066.5 01:00/60=2";
        QTest::newRow("SMARD, English") << numbered("Date;Time of day;Germany/Luxembourg[€/MWh]", "Jan 13, 2026;",
                                                    "12:00 AM|1:00 AM")
                                        << "23:00/60=1 00:00/60=2";
        QTest::newRow("A44, points repeat") << a44("A03") << "00:00/15=5.125 00:15/15=5.125 00:30/15=-6 00:45/15=-6";
        QTest::newRow("A44, points lack")
            << a44("A01")
            << "00:00/15=5.125 00:30/15=-6 The file has no price from (UTC): 2026-01-12 00:15 for 15 min.";
        QTest::newRow("newest first") << numbered(plain, "2026-10-25 ", "03:00|02:00|02:00|01:00")
                                      << "23:00/60=4 00:00/60=3 01:00/60=2 02:00/60=1";
        QTest::newRow("autumn hour once")
            << numbered(plain, "2026-10-25 ", "01:00|02:00|03:00")
            << "23:00/60=1 00:00/60=2 02:00/60=3 The file has no price from (UTC): 2026-10-25 01:00 for 1 h.";
        QTest::newRow("hourly, then quarters")
            << numbered(plain, "", "2025-09-30 22:00|2025-09-30 23:00|2025-10-01 00:00|2025-10-01 00:15")
            << "20:00/60=1 21:00/60=2 22:00/15=3 22:15/15=4";
        QTest::newRow("three quarters missing") << numbered(plain, "2026-01-13 ", "01:45|02:00|03:00|03:15")
                                                << "00:45/15=1 01:00/15=2 02:00/15=3 02:15/15=4 The file has no price "
                                                   "from (UTC): 2026-01-13 01:15 for 45 min.";
        QTest::newRow("closed by 24:00") << numbered(plain, "2026-01-13 ", "23:00|24:00") << "21:00/60=1 22:00/60=2";
        QTest::newRow("days in a row") << numbered(plain, "", "01/02/2026 23:00|02/02/2026 00:00")
                                       << "22:00/60=1 23:00/60=2";
        QTest::newRow("seconds since 1970")
            << numbered("timestamp;gr/kWh", "", "1768262400|1768266000") << "00:00/60=10 01:00/60=20";
    }
    void readsPublishersLayouts() {
        QFETCH(QByteArray, table);
        QFETCH(QString, expected);
        QCOMPARE(pricesIn(table), expected);
    }

    void readsWholeDaysOfAnyNumbering() {
        for (const QString& labels : {"1|2|" + hoursFrom(4, 24), "1|" + hoursFrom(3, 24), hoursFrom(1, 23)}) {
            const QString read = pricesIn(numbered("Data;Godzina;RCE", "20260329;", labels));
            QVERIFY2(read.startsWith("23:00/60=1 00:00/60=2 01:00/60=3") && read.endsWith("21:00/60=23"),
                     qPrintable(read));
        }
        QVERIFY(
            pricesIn(numbered("Data;Godzina;RCE", "20261025;", hoursFrom(1, 25))).endsWith("21:00/60=24 22:00/60=25"));
        QVERIFY(pricesIn(numbered("Data;Okres;RCE", "20260113;", hoursFrom(1, 96))).endsWith("22:45/15=96"));
    }

    void asksWhatTheFileLeavesOpen() {
        const QByteArray table = "Time;Poland;Poland (north);Czechia\n2026-01-13 01:00;1;2;3\n";
        VERIFY_CONTAINS(pricesIn(table), "Several columns");
        VERIFY_CONTAINS(pricesIn(table), "time zone");
        VERIFY_CONTAINS(pricesIn(table, {.column = "czech", .timeZone = "UTC"}), "per MWh or per kWh");
        QCOMPARE(pricesIn(table, {.column = "POLAND", .unit = "kWh", .timeZone = "UTC+1"}), "00:00/60=1000");
        VERIFY_CONTAINS(pricesIn(table, {.column = "pol"}), "Several columns");
        VERIFY_CONTAINS(pricesIn(table, {.timeZone = "Europe/Lodz"}), "no time zone");
    }

    void refusesWhatCannotBeRight() {
        const QByteArray header = "Time (CET/CEST);EUR/MWh";
        VERIFY_CONTAINS(pricesIn(numbered(header, "2026-01-13 ", "01:00|01:00")), "Row 2 has another value");
        VERIFY_CONTAINS(pricesIn(numbered(header, "2026-03-29 ", "01:00|02:00|03:00")), "row 3: The clocks");
        VERIFY_CONTAINS(pricesIn(numbered(header, "", "30.01.2026 01:00|31.02.2026 01:00")), "row 3, column A");
        VERIFY_CONTAINS(pricesIn(numbered(header, "", "soon|13.01.2026 01:00|13.01.2026 02:00")), "row 2, column A");
        VERIFY_CONTAINS(pricesIn(a44("A03").chopped(40)), "cut short");
        VERIFY_CONTAINS(pricesIn(a44("A03").replace("2026-01-12T01", "2126-01-12T01")), "too large");
        VERIFY_CONTAINS(pricesIn("<Acknowledgement_MarketDocument><Reason><text>No "
                                 "data</text></Reason></Acknowledgement_MarketDocument>"),
                        "No data");
    }

    void readsTablesSavedInManyWays() {
        const Value plant = warsawProject("2026-01-13T00:00", 3, 60);
        const QString rows = "\n2026-01-13 00:00,1250.5\n2026-01-13 01:00,0\n2026-01-13 02:00,";
        for (const auto& [way, bytes] : savedInManyWays("Czas,Cena [zł/MWh]" + rows + "-200\n")) {
            QCOMPARE(way + outcomeAt(imported(plant, "prices", bytes), spot), way + "[1.2505,0,-0.2]");
        }
        for (const auto& [way, bytes] : savedInManyWays("Czas,Obciążenie [kW]" + rows + "200\n")) {
            QCOMPARE(way + outcomeAt(imported(plant, "load", bytes), baseLoad), way + "[1250.5,0,200]");
        }
    }

    void laysPricesOnAnyResolution() {
        const QByteArray table =
            "Start (UTC);Price [EUR/MWh]\n2025-09-30 20:00;80\n2025-09-30 21:00;100\n2025-09-30 22:00;10\n"
            "2025-09-30 22:15;20\n2025-09-30 22:30;30\n2025-09-30 22:45;60\n";
        QVERIFY(asksFor(imported(warsawProject("2025-09-30T23:00", 2, 60), "prices", table).findings, Setting::Rate));
        const ImportOptions options{.rate = 4, .marginPerMwh = 10};
        QCOMPARE(outcomeAt(imported(warsawProject("2025-09-30T23:00", 2, 60), "prices", table, options), spot),
                 "[0.41,0.13]");
        QCOMPARE(outcomeAt(imported(warsawProject("2025-09-30T23:30", 4, 15), "prices", table, options), spot),
                 "[0.41,0.41,0.05,0.09]");
    }

    void warnsThatSpotPricesAddToZonePrices() {
        const QByteArray table = numbered("Time;PLN/kWh", "2026-01-13 ", "00:00|01:00");
        const Value plant = warsawProject("2026-01-13T00:00", 2, 60,
                                          "'tariffs': [{'id': 'A', 'zones': [{'id': 'z', 'price_per_kwh': 0.6}]}]");
        const ImportResult result = imported(plant, "prices", table);
        QVERIFY(result.project);
        VERIFY_CONTAINS(result.findings.text(), "added to those of the zones of A");
        QCOMPARE(imported(plant.with({"tariffs", 0, "zones", 0, "price_per_kwh"}, 0), "prices", table).findings.text(),
                 "");
    }

    void namesGapsAndNeverFillsThemWithZero() {
        const QByteArray table = numbered("Time;PLN/kWh", "2026-01-13 ", "00:00|01:00|03:00");
        const Value plant =
            warsawProject("2026-01-13T00:00", 4, 60, "'tariffs': [{'id': 'A'}, {'id': 'B', 'spot_per_kwh': 9}]");
        VERIFY_CONTAINS(outcomeAt(imported(plant, "prices", table), spot), "no value: 2026-01-13 02:00 for 1 h.");
        VERIFY_CONTAINS(outcomeAt(imported(plant, "prices", table, {.keepRest = true}), spot),
                        "no values there to keep");
        QCOMPARE(outcomeAt(imported(plant, "prices", table, {.owner = "B", .keepRest = true}),
                           {"tariffs", 1, "spot_per_kwh"}),
                 "[1,2,9,3]");
    }

    void readsMeterExports() {
        const Value plant = warsawProject("2026-01-13T23:30", 3, 15);
        const QByteArray closing =
            numbered("date;Usage_kWh", "", "13/01/2026 23:30|13/01/2026 23:45|13/01/2026 00:00|14/01/2026 00:15");
        QCOMPARE(outcomeAt(imported(plant, "load", closing), baseLoad), "[8,12,16]");
        const QByteArray open = numbered(
            "Time;Meter", "", "2026-01-13 23:15|2026-01-13 23:30|2026-01-13 23:45|2026-01-14 00:00|2026-01-14 00:15");
        QVERIFY(asksFor(imported(plant, "load", open).findings, Setting::Stamps));
        QVERIFY(asksFor(imported(plant, "load", open).findings, Setting::Unit));
        QCOMPARE(outcomeAt(imported(plant, "load", open, {.unit = "kW", .stamps = StampSide::Start}), baseLoad),
                 "[2,3,4]");
        QCOMPARE(outcomeAt(imported(plant, "load", open, {.unit = "MW", .stamps = StampSide::End}), baseLoad),
                 "[3000,4000,5000]");
        VERIFY_CONTAINS(
            outcomeAt(imported(plant, "load", "Start;kW\n2026-01-13 23:00;1\n2026-01-14 00:00;-1\n"), baseLoad),
            "row 3, column B");
    }

    void readsEndStampsThroughTheAutumnNight() {
        const Value plant = warsawProject("2026-10-25T01:00", 4, 60);
        for (const char* labels : {"02:00|02:00|03:00|04:00", "02:00|03:00|03:00|04:00"}) {
            QCOMPARE(outcomeAt(imported(plant, "load", numbered("End;kW", "2026-10-25 ", labels)), baseLoad),
                     "[1,2,3,4]");
        }
    }

    void laysAnotherDayOnTheCalendar() {
        const QByteArray table = numbered("Start;kW", "2025-07-15 ", "05:00|06:00|07:00");
        const Value plant = warsawProject("2026-01-13T06:00", 2, 60);
        VERIFY_CONTAINS(outcomeAt(imported(plant, "load", table), baseLoad),
                        "The file runs from 2025-07-15 05:00 to 2025-07-15 08:00.");
        QCOMPARE(outcomeAt(imported(plant, "load", table, {.from = QDate(2025, 7, 15)}), baseLoad), "[2,3]");
    }

    void sharesOutAmounts() {
        const auto product = [](const char* id, const char* machine) {
            return QString("{'id': '%1', 'initial': 1, 'min': 0, 'max': 9, 'outflow': 1, 'machines': [{'machine': "
                           "'%2', 'output': 1}]}")
                .arg(id, machine);
        };
        const Value plant = warsawProject("2026-01-13T00:00", 4, 30,
                                          "'machines': [{'id': 'A'}, {'id': 'B'}], 'storage': {'products': [" +
                                              product("Cement", "A") + ", " + product("Lime", "B") + "]}");
        const ImportResult result = imported(
            plant, "outflow", "Start;LIME;Outflow cement [t/h]\n2026-01-13 00:00;10;4\n2026-01-13 01:00;20;6\n");
        QCOMPARE(outcomeAt(result, {"storage", "products", 1, "outflow"}), "[5,5,10,10]");
        QCOMPARE(outcomeAt(result, {"storage", "products", 0, "outflow"}), "[2,2,3,3]");
        const ImportResult daily =
            imported(plant, "outflow", "Start;Lime [t/d]\n2026-01-13 00:00;48\n2026-01-13 01:00;96\n");
        QCOMPARE(outcomeAt(daily, {"storage", "products", 1, "outflow"}), "[1,1,2,2]");
    }

    void exportsImportAgainOverClockChanges() {
        for (const char* start : {"2026-03-29T00:00", "2026-10-25T00:00"}) {
            std::vector<double> loads(20);
            std::iota(loads.begin(), loads.end(), 0.125);
            const Value blank = warsawProject(start, 20, 15);
            const Value loaded = blank.with(baseLoad, Value::numbers(loads));
            Faults faults;
            const QByteArray csv =
                csvBytes(*exportTable(loaded, *kindNamed("load"), QLocale::c(), faults), QLocale::c());
            QVERIFY(imported(blank, "load", csv).project == loaded);
        }
    }
};

QTEST_GUILESS_MAIN(TestSeriesImport)
#include "test_series_import.moc"
