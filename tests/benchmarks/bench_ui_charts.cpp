// Frame times of the charts with 10,000 bars on 100 machines over 2,976 periods.
// Usage: bench_ui_charts [WIDTH HEIGHT]

#include "io/json_text.h"
#include "io/project_file.h"
#include "tests/benchmarks/large_plant.h"
#include "tests/ui/charts/chart_fixture.h"

using namespace millplan;
using namespace millplan::testing;

namespace {

constexpr int frames = 120;

/// Each frame is the event, all that it recomputes, and the window painted.
void timeFrames(const char* name, const std::function<void(int)>& frame) {
    std::vector<double> times;
    times.reserve(frames);
    for (int index = 0; index < frames; ++index) {
        QElapsedTimer timer;
        timer.start();
        frame(index);
        QApplication::processEvents(); // the layers are redrawn
        QApplication::processEvents(); // and reach the window
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    std::printf("%-34s median %6.1f ms   95 %% %6.1f ms   worst %6.1f ms\n", name, times[frames / 2],
                times[frames * 95 / 100], times.back());
}

void timeOnce(const char* name, const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    QApplication::processEvents();
    QApplication::processEvents();
    std::printf("%-34s %6lld ms\n", name, timer.elapsed());
}

void timeDrag(const ChartWindow& w, const char* name, const char* releaseName) {
    const QPoint from = w.view->pointOf(505);
    ChartWindow::carry(w.gantt(), from, from + QPoint(8, 0));
    timeFrames(name, [&](int frame) { ChartWindow::moveTo(w.gantt(), from + QPoint(12 + 5 * frame, frame % 2 * 22)); });
    if (!w.document.isPreviewing()) {
        qFatal("No bar was dragged.");
    }
    timeOnce(releaseName, [&] { QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, from); });
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    const QSize size = arguments.size() > 2 ? QSize(arguments[1].toInt(), arguments[2].toInt()) : QSize(1920, 1080);
    const QByteArray file = readableJson(largePlant(100, 100));
    ChartWindow w(project(96, 15), size);
    std::printf("%d x %d at scale %g\n", size.width(), size.height(), w.window.devicePixelRatioF());

    timeOnce("open: parse, check, evaluate, draw", [&] {
        Faults faults;
        w.document.reset(parseProject(file, faults).value_or(Value()));
    });
    std::printf("%d bars, %d violations\n", sizeOf(w.bars()), sizeOf(w.shown().violations));
    timeDrag(w, "drag, whole month in sight", "drop");
    w.document.undoStack().undo();
    const QPoint middle = w.gantt()->rect().center();
    timeFrames("zoom", [&](int frame) { ChartWindow::wheel(w.gantt(), middle, frame / 15 % 2 == 0 ? 1 : -1); });
    w.view->setTimeRange({0, 7 * 24});
    timeDrag(w, "drag, one week in sight", "drop");
    timeFrames("pan, one week in sight", [&](int frame) {
        ChartWindow::wheel(w.gantt(), middle, frame / 30 % 2 == 0 ? -1 : 1, Qt::ShiftModifier);
    });
    w.view->setTimeRange({0, 31 * 24});
    timeFrames("scroll, whole month in sight", [&](int frame) {
        ChartWindow::wheel(w.gantt(), middle, frame / 15 % 2 == 0 ? -1 : 1, Qt::ControlModifier);
    });
    const QPoint contract = w.view->pointAt(0, 100, 18'000);
    QTest::mousePress(w.view->seriesCanvas(), Qt::LeftButton, {}, contract);
    timeFrames("drag of the contract",
               [&](int frame) { ChartWindow::moveTo(w.view->seriesCanvas(), contract + QPoint(0, 5 + frame % 40)); });
    QTest::mouseRelease(w.view->seriesCanvas(), Qt::LeftButton, {}, contract);
    timeFrames("cursor", [&](int frame) { w.hover(middle + QPoint(3 * frame, frame)); });
    return 0;
}
