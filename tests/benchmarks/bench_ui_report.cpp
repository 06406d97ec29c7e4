// Time and size of the whole report for 60 machines over 31 days.
// Usage: bench_ui_report [OUT.pdf]   which gets the last one

#include "io/files.h"
#include "tests/benchmarks/large_plant.h"
#include "ui/report/report.h"

#include <QApplication>
#include <QElapsedTimer>

using namespace millplan;

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QByteArray pdf;
    for (const int barsEach : {167, 100, 31}) {
        const Value project = testing::largePlant(60, barsEach);
        QElapsedTimer timer;
        timer.start();
        const Report report({project}, {});
        pdf = report.pdf();
        std::printf("%5d bars: %3d pages, %.2f s, %.2f MB\n", 60 * barsEach, report.pageCount(),
                    static_cast<double>(timer.elapsed()) / 1000, static_cast<double>(pdf.size()) / 1e6);
    }
    return argc > 1 && writeFile(argv[1], pdf) ? 1 : 0;
}
