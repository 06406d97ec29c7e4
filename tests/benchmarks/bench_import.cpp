// Times reading, importing and exporting a year of quarter-hours and a large table of tasks, and refusing the
// oversized.

#include "io/prices/price_list.h"
#include "io/tables/table_export.h"
#include "io/tables/workbook_writer.h"
#include "plant/plant.h"
#include "tests/core/io/tables/importing.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QRandomGenerator>

#include <cstdio>

using namespace millplan;
using namespace millplan::tables;
using namespace millplan::testing;

namespace {

constexpr int quartersInYear = 35'040;

/// In ENTSO-E's present layout, which is the wordiest.
QByteArray yearOfPrices(QRandomGenerator& random) {
    const Calendar calendar = *readCalendar(warsawProject("2026-01-01T00:00", quartersInYear, 15));
    const auto stamp = [&calendar](int period) {
        const LocalTime local = calendar.localAt(calendar.startOf(period));
        return local.date.toString("dd/MM/yyyy ") + clockText(qint64{1000} * local.second) + ":00";
    };
    QString text =
        R"x("MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Period (CET/CEST)","Intraday Price (EUR/MWh)")x";
    for (int period = 0; period < quartersInYear; ++period) {
        text += QString("\n\"%1 - %2\",\"BZN|PL\",\"Without Sequence\",\"%3\",\"\",\"\"")
                    .arg(stamp(period), stamp(period + 1), QString::number(random.bounded(-2000, 40000) / 100.0));
    }
    return text.toUtf8();
}

QByteArray manyTasks(QRandomGenerator& random) {
    QString text = "Zadanie;Termin;Maszyna;Czas [min];Moc [kW]\n";
    for (int row = 0; row < 30'000; ++row) {
        text += QString("T%1;20.06.2026 14:00;M%2;%3;%4,5\n")
                    .arg(row / 3)
                    .arg(row % 99)
                    .arg(random.bounded(10, 600))
                    .arg(random.bounded(900));
    }
    return text.toUtf8();
}

/// The best of three runs. `work` says whether it came out as it should.
void measure(const char* what, const std::function<bool()>& work) {
    qint64 bestMs = std::numeric_limits<qint64>::max();
    bool right = true;
    for (int run = 0; run < 3; ++run) {
        QElapsedTimer timer;
        timer.start();
        right = work() && right;
        bestMs = std::min(bestMs, timer.elapsed());
    }
    std::printf("| %s | %lld ms%s |\n", what, bestMs, right ? "" : " (WRONG RESULT)");
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QRandomGenerator random(1);
    const QByteArray prices = yearOfPrices(random);
    const QByteArray tasks = manyTasks(random);
    const Value year = warsawProject("2026-01-01T00:00", quartersInYear, 15);
    std::optional<Value> priced;
    QByteArray workbook;

    measure("read a year of quarter-hour prices", [&] {
        Findings findings;
        const auto list = prices::readPriceList(*parseTableFile(prices, {}, findings), {}, findings);
        return list && prices::priceListCsv(*list).count(u'\n') == quartersInYear;
    });
    measure("import them onto a year's calendar",
            [&] { return (priced = imported(year, "prices", prices, {.rate = 4.25}).project).has_value(); });
    measure("export them as xlsx", [&] {
        Faults faults;
        QString reason;
        workbook = workbookBytes(*exportTable(*priced, *kindNamed("prices"), QLocale::c(), faults), reason)
                       .value_or(QByteArray());
        return !workbook.isEmpty();
    });
    measure("import that workbook", [&] { return imported(year, "prices", workbook).project == priced; });
    measure("import 10,000 tasks in 30,000 rows", [&] { return imported(year, "tasks", tasks).project.has_value(); });

    const QByteArray tooLong = QByteArray("2026-01-12 06:00;1\n").repeated(mostTableRows + 1);
    measure("refuse 1,000,001 rows", [&] { return !imported(year, "load", tooLong).project; });
    const QByteArray tooMany = (QByteArray("1;").repeated(999) + "1\n").repeated(10'001);
    measure("refuse 10,001,000 cells", [&] { return !imported(year, "load", tooMany).project; });
    return 0;
}
