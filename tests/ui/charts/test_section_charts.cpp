#include "tests/ui/charts/chart_fixture.h"
#include "ui/charts/level_chart.h"
#include "ui/charts/time_ticks.h"

using namespace millplan;
using namespace millplan::testing;

namespace {

/// A roll welded 0-4 on W and turned 6-9 on L1 (5 h on L2), due at 20.
Value rollShop() {
    return project(24, 60, R"(
        'machines': [{'id': 'W'}, {'id': 'L1'}, {'id': 'L2'}],
        'rolls': {'jobs': [{'id': 'R1', 'due_h': 20, 'route': [
            {'name': 'weld', 'wait_h': 2, 'options': [{'machine': 'W', 'duration_h': 4}]},
            {'name': 'turn', 'options': [{'machine': 'L1', 'duration_h': 3}, {'machine': 'L2', 'duration_h': 5}]}]}]},
        'plan': {'bars': [{'section': 'rolls', 'item': 'R1', 'step': 0, 'machine': 'W', 'start_h': 0, 'end_h': 4},
                          {'section': 'rolls', 'item': 'R1', 'step': 1, 'machine': 'L1', 'start_h': 6, 'end_h': 9}]})");
}

/// A silo at 50 t that loses 10 t an hour, and a mill that brings as much throughout.
Value silo() {
    return project(12, 60, R"(
        'machines': [{'id': 'P1'}, {'id': 'P2'}],
        'storage': {'products': [{'id': 'cement', 'unit': 't', 'initial': 50, 'min': 20, 'max': 100, 'outflow': 10,
            'machines': [{'machine': 'P1', 'output': 10, 'power_kw': 500}, {'machine': 'P2', 'output': 4}]}]},
        'plan': {'bars': [{'section': 'storage', 'item': 'cement', 'machine': 'P1', 'start_h': 0, 'end_h': 12}]})");
}

/// A kettle that makes 6 t of soap an hour after two hours of set-up, among five stores.
Value soapWorks() {
    return project(24, 60, R"(
        'machines': [{'id': 'kettle'}],
        'campaigns': {
            'materials': [{'id': 'fat', 'initial': 90, 'max': 100}, {'id': 'lye', 'initial': 9, 'max': 10},
                          {'id': 'salt', 'initial': 9, 'max': 10}, {'id': 'dye', 'initial': 9, 'max': 10},
                          {'id': 'soap', 'initial': 0, 'max': 40}],
            'recipes': [{'id': 'boil', 'machine': 'kettle', 'setup_h': 2, 'streams': [
                {'material': 'fat', 'per_unit': -0.5}, {'material': 'soap', 'per_unit': 1, 'max_per_h': 6}]}]},
        'plan': {'bars': [{'section': 'campaigns', 'item': 'boil', 'machine': 'kettle', 'start_h': 2, 'end_h': 8}]})");
}

/// Ten units on hand; two operations of size 16 hold four each from 0 to 4.
Value converters() {
    return project(12, 60, R"(
        'resource': {'kw_per_unit': 10, 'supplies': [{'id': 'oxygen', 'steps': [{'from_h': 0, 'amount': 10}]}],
            'complexes': [{'id': 'heat', 'operations': [{'id': 'a', 'size': 16}, {'id': 'b', 'size': 16}]}]},
        'plan': {'bars': [{'section': 'resource', 'item': 'a', 'amount': 4, 'start_h': 0, 'end_h': 4},
                          {'section': 'resource', 'item': 'b', 'amount': 4, 'start_h': 0, 'end_h': 4}]})");
}

const SectionEvaluation& shownOf(const ChartWindow& w, Section section) {
    static const SectionEvaluation none;
    const std::optional<SectionEvaluation>& evaluation = w.shown().sections[section];
    return evaluation ? *evaluation : none;
}

double lastLevel(const ChartWindow& w, Section section) {
    return shownOf(w, section).levels.back().levels.back();
}

void doubleClick(QWidget* canvas, QPoint position) {
    QTest::mouseClick(canvas, Qt::LeftButton, {}, position);
    QTest::mouseDClick(canvas, Qt::LeftButton, {}, position);
    QTest::mouseRelease(canvas, Qt::LeftButton, {}, position);
}

QStringList clockLabels(const QString& start, double hours) {
    const Value opened =
        project(0, 15, "'calendar': {'start': '" + start + "', 'time_zone': 'Europe/Warsaw', 'periods': 200}");
    QStringList labels;
    for (const TimeTicks::Tick& tick :
         timeTicks(scheduleOf(opened).plant->site.calendar, {{0, hours}, 0, 60 * hours}, 12).minor) {
        labels.append(tick.labels.front());
    }
    return labels;
}

} // namespace

class TestSectionCharts : public QObject {
    Q_OBJECT
private slots:
    void ticksFollowTheLocalClock() {
        QCOMPARE(clockLabels("2026-03-29T00:00", 3).join(' '), "00:00 01:00 03:00 04:00");
        QCOMPARE(clockLabels("2026-10-25T00:30", 4).join(' '), "01:00 02:00 02:00 03:00");

        const Schedule spring = scheduleOf(
            project(0, 15, "'calendar': {'start': '2026-03-28T06:00', 'time_zone': 'Europe/Warsaw', 'periods': 300}"));
        std::vector<double> midnights;
        for (const TimeTicks::Tick& tick : timeTicks(spring.plant->site.calendar, {{0, 70}, 0, 1000}, 12).major) {
            midnights.push_back(tick.hours);
        }
        QCOMPARE(midnights, (std::vector<double>{-6, 18, 41, 65}));
    }

    void aOnePeriodPeakSurvivesZoomingOutToAYear() {
        std::vector<double> load(35'040, 100);
        load[20'001] = 900;
        const ChartWindow w(project(35'040, 15).with({"site", "base_load_kw"}, Value::numbers(load)));
        const QImage picture = w.view->seriesCanvas()->grab().toImage();
        const QPoint tip = w.view->pointAt(0, 20'001 / 4.0, 800);
        const QColor baseLoad = Theme::of(w.window.palette()).baseLoad;
        QVERIFY(std::ranges::any_of(std::array{-2, -1, 0, 1, 2}, [&](int aside) {
            return picture.pixelColor(tip + QPoint(aside, 0)).rgb() == baseLoad.rgb();
        }));
    }

    void readOutGivesPowerPriceAndContractAtTheCursor() {
        const Value priced = silo()
                                 .with({"tariffs"}, json("[{'id': 'T', 'spot_per_kwh': -0.2, 'contracted_kw': 450}]"))
                                 .with({"site", "base_load_kw"}, 30);
        const ChartWindow w(priced);
        const QPoint pointer = w.view->pointAt(0, 3.5, 100);
        ChartWindow::moveTo(w.view->seriesCanvas(), pointer, {}, Qt::NoButton);
        const QString readOut = ChartWindow::tooltipAt(w.view->seriesCanvas(), pointer);
        for (const char* reading : {"Total: 530", "Base load: 30", "kWh: -0.2", "Contract: 450"}) {
            VERIFY_CONTAINS(readOut, reading);
        }
    }

    void aRollsSlackFollowsItsStepToAnotherLathe() {
        ChartWindow w(rollShop());
        COMPARE_NEAR(shownOf(w, Section::Rolls).objective, 11);
        ChartWindow::carry(w.gantt(), w.view->pointOf(1), w.at(2, 8.5, Section::Rolls));
        COMPARE_NEAR(shownOf(w, Section::Rolls).objective, 8); // 07:00 and five hours
        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, w.at(2, 8.5, Section::Rolls));
        VERIFY_CONTAINS(ChartWindow::tooltipAt(w.gantt(), w.view->pointOf(1)), "critical chain");
        w.key(Qt::Key_S);
        w.key(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(w.document.undoStack().count(), 1);
    }

    void rowsGoByMachineOrByItemAndSectionsFold() {
        const ChartWindow w(rollShop());
        QVERIFY(w.view->pointOf(0).y() < w.view->pointOf(1).y());
        w.key(Qt::Key_R);
        QCOMPARE(w.view->pointOf(0).y(), w.view->pointOf(1).y());
        w.drag(w.view->pointOf(1), w.view->pointAt(w.bar(1), 20.5));
        QCOMPARE(w.bar(1).machine, 1);
        QCOMPARE(w.bar(1).startH, 19);

        w.click({60, 8});
        QVERIFY(w.view->pointOf(1).isNull());
        w.view->reveal(w.shown().violations.at(0));
        QVERIFY(w.gantt()->rect().contains(w.view->pointOf(1)) && !w.view->pointOf(1).isNull());
    }

    void aHundredMachinesScrollToTheProblem() {
        Value plant = project(24, 60);
        for (int machine = 0; machine < 100; ++machine) {
            const QString id = QString::number(machine);
            plant =
                plant.appended({"machines"}, json(QString("{'id': '%1'}").arg(id)))
                    .appended({"tasks"},
                              json(QString("{'id': '%1', 'options': [{'machine': '%1', 'duration_h': 2}]}").arg(id)))
                    .appended(
                        {"plan", "bars"},
                        json(QString("{'section': 'tasks', 'item': '%1', 'machine': '%1', 'start_h': 4, 'end_h': 6}")
                                 .arg(id)));
        }
        const ChartWindow w(plant.with({"tasks", 90, "due_h"}, 5));
        QVERIFY(!w.gantt()->rect().contains(w.view->pointOf(90)));
        w.view->reveal(w.shown().violations.at(0));
        QVERIFY(w.gantt()->rect().contains(w.view->pointOf(90)));
        ChartWindow::wheel(w.gantt(), {20, 50}, 40);
        QVERIFY(w.gantt()->rect().contains(w.view->pointOf(0)));
        QCOMPARE(w.view->timeRange().lengthH(), 24);
    }

    void periodsAreSwitchedWithTheLevelFollowing() {
        const ChartWindow w(silo());
        doubleClick(w.gantt(), w.at(0, 5.5, Section::Storage));
        QCOMPARE(sizeOf(w.bars()), 2);
        COMPARE_NEAR(lastLevel(w, Section::Storage), 40);
        COMPARE_NEAR(w.shown().powerKw[5], 0);

        doubleClick(w.gantt(), w.at(1, 2.9, Section::Storage));
        w.key(Qt::Key_Right);
        w.key(Qt::Key_T);
        COMPARE_NEAR(lastLevel(w, Section::Storage), 48);
        QCOMPARE(sizeOf(w.bars()), 3);
        QVERIFY(w.bar(2).pinned && w.bar(2).startH == 2 && w.bar(2).endH == 4);
        w.key(Qt::Key_T);
        COMPARE_NEAR(lastLevel(w, Section::Storage), 44);
    }

    void aStoresBoundIsDraggedButNotPastTheOther() {
        const ChartWindow w(silo());
        QWidget* charts = w.view->seriesCanvas();
        QCOMPARE(w.view->chartTitles(), QStringList({"Power, kW", "cement, t"}));
        ChartWindow::carry(charts, w.view->pointAt(1, 6, 20), w.view->pointAt(1, 6, 45));
        QVERIFY(std::abs(shownOf(w, Section::Storage).levels[0].min - 45) <= 1);
        QTest::keyClick(charts, Qt::Key_Escape);
        QTest::mouseRelease(charts, Qt::LeftButton, {}, w.view->pointAt(1, 6, 45));
        QVERIFY(!w.document.isModified());

        ChartWindow::drag(charts, w.view->pointAt(1, 6, 100), w.view->pointAt(1, 6, 20) + QPoint(0, 30));
        QCOMPARE(w.document.project().at({"storage", "products", 0, "max"}).number(), 20);
        VERIFY_CONTAINS(messagesOf(w.shown().violations), "cement");
    }

    void aLowLevelChartNamesItsBounds() {
        const auto schedule = std::make_shared<const Schedule>(scheduleOf(silo()));
        const LevelChart chart(schedule, storesOf(*schedule).front());
        const ChartStyle style(Theme::paper(), QFont(), 12);
        for (int height = 45; height < 200; ++height) {
            const SeriesFrame frame =
                SeriesChart::frameIn({0, 0, 600, 1.0 * height}, {{0, 12}, 60, 580}, chart.extent(), style);
            QVERIFY2(chart.ticks(frame, style).size() >= 2, qPrintable(QString::number(height)));
        }
    }

    void aBarsNameKeepsOffDowntime() {
        const Value shop = project(24, 60, R"(
            'machines': [{'id': 'M', 'downtime': [{'from_h': 3, 'to_h': 20}]}],
            'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 1}]}],
            'plan': {'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 1.5, 'end_h': 2.5}]})");
        const auto downtimeBeside = [&](const char* name) {
            const ChartWindow w(shop.with({"tasks", 0, "name"}, name));
            const QPoint margin(0, 8);
            return w.gantt()->grab(QRect(w.at(0, 3.2) - margin, w.at(0, 8) + margin)).toImage();
        };
        QCOMPARE(downtimeBeside("Anneal the long plates"), downtimeBeside("T"));
    }

    void anOverlayIsReadBesideThePlannedLevel() {
        const ChartWindow w(silo());
        w.view->setOverlays({{"cement", "Tracked", {50, 60, 80}}});
        const QPoint pointer = w.view->pointAt(1, 1, 70);
        ChartWindow::moveTo(w.view->seriesCanvas(), pointer, {}, Qt::NoButton);
        const QString readOut = ChartWindow::tooltipAt(w.view->seriesCanvas(), pointer);
        VERIFY_CONTAINS(readOut, "Planned level: 50");
        QVERIFY2(readOut.contains(QRegularExpression(R"(Tracked: (59\.|60))")), qPrintable(readOut));
    }

    void aCampaignKeepsWholePeriodsAndItsStoreIsRevealed() {
        const ChartWindow w(soapWorks());
        const auto at = [&](double hours) { return w.at(0, hours, Section::Campaigns); };
        QVERIFY(ChartWindow::colorAt(w.gantt(), at(3)).lightness() >
                ChartWindow::colorAt(w.gantt(), at(7.8)).lightness() + 60);
        ChartWindow::carry(w.gantt(), at(8), at(10.7), Qt::AltModifier);
        COMPARE_NEAR(lastLevel(w, Section::Campaigns), 42); // seven hours of flow
        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, at(10.7));
        QCOMPARE(w.bar(0).endH, 11);

        QVERIFY(!w.view->chartTitles().contains("soap"));
        w.view->reveal(w.shown().violations.at(0));
        QVERIFY(w.view->chartTitles().contains("soap"));
    }

    void storesAreChosenFromTheMenu() {
        const ChartWindow w(soapWorks());
        QCOMPARE(w.view->chartTitles(), QStringList({"Power, kW", "fat", "lye", "salt"}));
        QMenu* menu = w.view->findChild<QAction*>("chartsShown")->menu();
        for (const char* store : {"lye", "soap"}) {
            menu->popup({});
            QVERIFY(ChartWindow::choose(menu, store));
        }
        QCOMPARE(w.view->chartTitles(), QStringList({"Power, kW", "fat", "salt", "soap"}));
    }

    void twoCampaignsJoinWithOneSetUp() {
        ChartWindow w(soapWorks().appended(
            {"plan", "bars"},
            json("{'section': 'campaigns', 'item': 'boil', 'machine': 'kettle', 'start_h': 12, 'end_h': 16}")));
        w.key(Qt::Key_A, Qt::ControlModifier);
        w.key(Qt::Key_J);
        QCOMPARE(sizeOf(w.bars()), 1);
        QCOMPARE(w.bar(0).endH, 10);
        COMPARE_NEAR(lastLevel(w, Section::Campaigns), 36);
        w.document.undoStack().undo();
        w.document.select({0}); // one selected bar takes the next
        w.key(Qt::Key_J);
        QCOMPARE(sizeOf(w.bars()), 1);
    }

    void anOperationsShareIsDraggedNudgedOrTyped() {
        const ChartWindow w(converters());
        QCOMPARE(w.view->chartTitles().back(), "Units held");
        w.click(w.view->pointOf(1));
        QWidget* charts = w.view->seriesCanvas();
        ChartWindow::carry(charts, w.view->pointAt(1, 2, 8), w.view->pointAt(1, 2, 6)); // b lies on a
        QVERIFY(std::abs(shownOf(w, Section::Resource).itemFigures[1] - 0.5) < 0.03);
        QTest::mouseRelease(charts, Qt::LeftButton, {}, w.view->pointAt(1, 2, 6));
        QVERIFY(w.bar(1).pinned);

        auto* amount = w.inspector->findChild<QDoubleSpinBox*>("barAmount");
        amount->setFocus();
        amount->selectAll();
        QTest::keyClicks(amount, "6");
        QTest::keyClick(amount, Qt::Key_Return);
        COMPARE_NEAR(w.shown().powerKw[0], 100);
        w.view->setFocus();
        w.key(Qt::Key_Up, Qt::ShiftModifier);
        COMPARE_NEAR(w.bar(1).amount, 6.3);
    }

    void anotherProjectStartsAfresh() {
        ChartWindow w(soapWorks());
        w.click(w.view->pointOf(0));
        w.view->setTimeRange({2, 6});
        w.document.reset(converters());
        QCOMPARE(w.view->timeRange().lengthH(), 12);
        QVERIFY(!w.view->cursorH() && !w.window.grab().isNull());
        w.document.reset(json("{'format': 'millplan', 'version': 1}"));
        w.click({300, 20});
        w.key(Qt::Key_Right);
        w.key(Qt::Key_Plus);
        QVERIFY(w.view->chartTitles().isEmpty() && !w.window.grab().isNull());
    }
};

QTEST_MAIN(TestSectionCharts)
#include "test_section_charts.moc"
