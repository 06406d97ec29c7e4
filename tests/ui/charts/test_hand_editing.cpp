#include "tests/ui/charts/chart_fixture.h"
#include "ui/charts/theme.h"

using namespace millplan;
using namespace millplan::testing;

namespace {

/// One day of quarter-hours; a kWh costs 1 from 08:00 to 20:00 and 0.2 otherwise.
/// A (100 kW) runs 08-12 on M1 and would take 6 h at 50 kW on M2. B (200 kW, whole) runs 14-16 on M1. C is on M3.
Value workshop() {
    return project(96, 15, R"(
        'machines': [{'id': 'M1'}, {'id': 'M2', 'downtime': [{'from_h': 20.1, 'to_h': 22}]}, {'id': 'M3'}],
        'tariffs': [{'id': 'T', 'contracted_kw': 300, 'contract_per_kw': 31, 'zones': [
            {'id': 'day', 'price_per_kwh': 1, 'when': [{'from': '08:00', 'to': '20:00'}]},
            {'id': 'night', 'price_per_kwh': 0.2}]}],
        'tasks': [
            {'id': 'A', 'options': [{'machine': 'M1', 'duration_h': 4, 'power_kw': 100},
                                    {'machine': 'M2', 'duration_h': 6, 'power_kw': 50}]},
            {'id': 'B', 'splittable': false, 'due_h': 18, 'options': [{'machine': 'M1', 'duration_h': 2, 'power_kw': 200}]},
            {'id': 'C', 'name': '<b>x</b> %1 & co', 'options': [{'machine': 'M3', 'duration_h': 3, 'power_kw': 10}]}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'A', 'machine': 'M1', 'start_h': 8, 'end_h': 12},
                          {'section': 'tasks', 'item': 'B', 'machine': 'M1', 'start_h': 14, 'end_h': 16},
                          {'section': 'tasks', 'item': 'C', 'machine': 'M3', 'start_h': 1, 'end_h': 4}]})");
}

/// March 2026 and two days of April in Warsaw, with one task on 20 March from 12:00 to 24:00.
Value springMonth() {
    return project(0, 15, R"(
        'calendar': {'start': '2026-03-01T00:00', 'time_zone': 'Europe/Warsaw', 'periods': 3164},
        'machines': [{'id': 'M1'}],
        'tasks': [{'id': 'A', 'options': [{'machine': 'M1', 'duration_h': 12}]}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'A', 'machine': 'M1', 'start_h': 468, 'end_h': 480}]})");
}

Interval timesOf(const Bar& bar) {
    return {bar.startH, bar.endH};
}

QString text(Interval when) {
    return QString("%1-%2").arg(when.fromH).arg(when.toH);
}

QString times(const Bar& bar) {
    return text(timesOf(bar));
}

void type(QAbstractSpinBox* field, const QString& keys) {
    field->setFocus();
    field->selectAll();
    QTest::keyClicks(field, keys);
    QTest::keyClick(field, Qt::Key_Return);
}

void typeClock(QDateTimeEdit* field, const QString& digits) {
    field->setFocus();
    field->setSelectedSection(QDateTimeEdit::HourSection);
    QTest::keyClicks(field, digits);
    QTest::keyClick(field, Qt::Key_Return);
}

} // namespace

class TestHandEditing : public QObject {
    Q_OBJECT
private slots:
    void costAndPowerFollowADragThatIsOneUndoStep() {
        ChartWindow w(workshop());
        COMPARE_NEAR(w.shown().bill.energy, 400 + 400 + 6);
        ChartWindow::carry(w.gantt(), w.at(0, 10), w.at(0, 4));
        COMPARE_NEAR(w.shown().bill.energy, 80 + 400 + 6);
        COMPARE_NEAR(w.shown().powerKw[8], 110);
        QVERIFY(!w.document.isModified());

        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, w.at(0, 4));
        QCOMPARE(times(w.bar(0)), "2-6");
        QVERIFY(w.bar(0).pinned && !w.bar(1).pinned);
        QVERIFY(w.document.isModified() && !w.document.isPreviewing());
        QCOMPARE(w.document.undoStack().count(), 1);
        w.document.undoStack().undo();
        QVERIFY(w.document.project() == workshop());
    }

    void aClickOrADragBackChangesNothing() {
        ChartWindow w(workshop());
        w.click(w.view->pointOf(1));
        QCOMPARE(w.document.selection(), std::vector{1});
        ChartWindow::carry(w.gantt(), w.at(0, 10), w.at(0, 4));
        ChartWindow::moveTo(w.gantt(), w.at(0, 10));
        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, w.at(0, 10));
        QCOMPARE(w.document.undoStack().count(), 0);
    }

    void escapeOrAnUndoCallsADragOff() {
        ChartWindow w(workshop());
        ChartWindow::carry(w.gantt(), w.at(0, 10), w.at(0, 4));
        w.key(Qt::Key_Escape);
        QVERIFY(!w.document.isPreviewing());
        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, w.at(0, 4));
        QVERIFY(!w.document.isModified());

        w.drag(w.at(0, 10), w.at(0, 4));
        ChartWindow::carry(w.gantt(), w.at(0, 4), w.at(0, 20));
        w.document.undoStack().undo();
        ChartWindow::moveTo(w.gantt(), w.at(0, 21));
        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, w.at(0, 21));
        QVERIFY(w.document.project() == workshop());
    }

    void lengthFollowsTheMachineAndAnUnfitOneIsPassedOver() {
        ChartWindow w(workshop());
        w.drag(w.at(0, 10), w.at(1, 10) + QPoint(2, 0));
        QCOMPARE(w.bar(0).machine, 1);
        QCOMPARE(times(w.bar(0)), "8-14");
        w.drag(w.at(0, 15), w.at(2, 13));
        QCOMPARE(w.bar(1).machine, 0);
        QCOMPARE(times(w.bar(1)), "12-14");
    }

    void snapsToNeighboursUnlessShiftIsHeld() {
        ChartWindow w(workshop());
        w.drag(w.at(0, 10), w.at(1, 16.05)); // it would end at 20.05, just before the downtime
        COMPARE_NEAR(w.bar(0).endH, 20.1);
        ChartWindow::carry(w.gantt(), w.at(2, 2), w.at(2, 3));
        ChartWindow::moveTo(w.gantt(), w.at(2, 3.12), Qt::ShiftModifier);
        QVERIFY(std::abs(w.document.shown()->plan.bars[2].startH - 2.12) < 0.04);
        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, w.at(2, 3.12));
    }

    void breakingARuleIsAllowedAndShownLive() {
        ChartWindow w(workshop());
        ChartWindow::carry(w.gantt(), w.at(0, 15), w.at(0, 21));
        VERIFY_CONTAINS(messagesOf(w.shown().violations), "B");
        QTest::mouseRelease(w.gantt(), Qt::LeftButton, {}, w.at(0, 21));
        QCOMPARE(times(w.bar(1)), "20-22");

        w.document.select({});
        w.view->setTimeRange({0, 6});
        w.view->reveal(w.shown().violations.front());
        QCOMPARE(w.document.selection(), std::vector{1});
        QVERIFY(w.view->timeRange().fromH <= 20 && w.view->timeRange().toH >= 22);
    }

    void barsStayWithinTheHorizon() {
        ChartWindow w(workshop());
        w.drag(w.at(0, 9), w.at(0, 23.9));
        QCOMPARE(times(w.bar(0)), "20-24");
        w.drag(w.at(0, 23), w.at(0, 0.1));
        QCOMPARE(times(w.bar(0)), "0-4");
    }

    void edgesResizeOnlyWhatMayBeResized() {
        ChartWindow w(workshop());
        w.drag(w.at(0, 12) - QPoint(1, 0), w.at(0, 11) - QPoint(1, 0));
        QCOMPARE(times(w.bar(0)), "8-11");
        w.drag(w.at(0, 8) + QPoint(1, 0), w.at(0, 7) + QPoint(1, 0));
        QCOMPARE(times(w.bar(0)), "7-11");
        w.drag(w.at(0, 16) - QPoint(1, 0), w.at(0, 17) - QPoint(1, 0));
        QCOMPARE(times(w.bar(1)), "15-17");
    }

    void anEdgeStaysUnderThePointerAcrossTheClockChange() {
        ChartWindow w(springMonth());
        const Calendar& calendar = w.document.schedule()->plant->site.calendar;
        const double noonH = calendar.hoursAtLocal({QDate(2026, 3, 31), 12 * 3600}).value_or(0);
        QCOMPARE(noonH, 30 * 24 + 12 - 1);
        w.drag(w.at(0, 480), w.at(0, noonH));
        QCOMPARE(w.bar(0).startH, 468);
        QVERIFY(std::abs(w.at(0, w.bar(0).endH).x() - w.at(0, noonH).x()) <= 1);

        w.view->setTimeRange({720, 740});
        w.drag(w.at(0, w.bar(0).endH), w.at(0, noonH + 2));
        w.view->setTimeRange({668, 680});
        w.click(w.at(0, 674));
        w.key(Qt::Key_S);
        QCOMPARE(calendar.describe(w.bar(0).endH), "Sun 29 Mar 03:00");
        QCOMPARE(calendar.describe(w.bar(1).endH), "Tue 31 Mar 14:00");
    }

    void splitsAtTheCursorAndJoinsAgain() {
        ChartWindow w(workshop());
        w.click(w.at(0, 9));
        w.key(Qt::Key_S);
        QCOMPARE(times(w.bar(0)), "8-9");
        QCOMPARE(times(w.bar(3)), "9-12");
        w.key(Qt::Key_Down); // three quarters of the work take 4.5 h there
        QCOMPARE(times(w.bar(3)), "9-13.5");
        QVERIFY(w.shown().violations.empty());

        w.click(w.at(0, 8.5));
        w.key(Qt::Key_J);
        QCOMPARE(sizeOf(w.bars()), 3);
        QCOMPARE(times(w.bar(0)), "8-12");
        w.click(w.view->pointOf(1));
        w.key(Qt::Key_S);
        QCOMPARE(sizeOf(w.bars()), 3);
    }

    void severalMoveTogetherAndArePinnedTogether() {
        ChartWindow w(workshop());
        w.drag(w.at(0, 6) - QPoint(0, 3), w.at(1, 15), Qt::ShiftModifier);
        QCOMPARE(w.document.selection(), (std::vector{0, 1}));
        w.click(w.view->pointOf(2), Qt::ControlModifier);
        w.click(w.view->pointOf(0), Qt::ControlModifier);
        QCOMPARE(w.document.selection(), (std::vector{1, 2}));
        w.drag(w.at(0, 15), w.at(0, 10)); // C reaches the start after one hour
        QCOMPARE(times(w.bar(1)) + ' ' + times(w.bar(2)), "13-15 0-3");
        w.key(Qt::Key_P);
        QVERIFY(!w.bar(1).pinned && !w.bar(2).pinned);
        w.key(Qt::Key_A, Qt::ControlModifier);
        w.key(Qt::Key_P);
        QVERIFY(std::ranges::all_of(w.bars(), &Bar::pinned));
    }

    void worksByKeyboardAlone() {
        ChartWindow w(workshop());
        w.key(Qt::Key_Down, Qt::ControlModifier);
        QCOMPARE(w.document.selection(), std::vector{0});
        w.key(Qt::Key_Left, {}, 4);
        QCOMPARE(times(w.bar(0)), "7-11");
        QCOMPARE(w.document.undoStack().count(), 1);
        w.key(Qt::Key_Right, Qt::ShiftModifier, 2);
        w.key(Qt::Key_Period, {}, 2);
        QCOMPARE(times(w.bar(0)), "7.5-11.5");
        w.key(Qt::Key_Right, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(w.document.selection(), (std::vector{0, 1}));
        w.key(Qt::Key_Delete);
        QCOMPARE(sizeOf(w.bars()), 1);
        QCOMPARE(w.unplanned->count(), 2);

        w.key(Qt::Key_Down); // the cursor stood at B's start, 14:00
        w.key(Qt::Key_Left, {}, 8);
        w.key(Qt::Key_Insert);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QCOMPARE(w.bar(1).machine, 1);
        QCOMPARE(times(w.bar(1)), "12-18");
    }

    void shortcutsSleepWhileTheFocusIsElsewhere() {
        ChartWindow w(workshop());
        auto* menus = new QMenuBar(&w.window);
        menus->addMenu("Edit")->addActions(w.view->editActions());
        menus->show();
        w.click(w.view->pointOf(0));
        auto* pinned = w.inspector->findChild<QCheckBox*>("barPinned");
        pinned->setFocus();
        QTest::keyClick(pinned, Qt::Key_Delete);
        QCOMPARE(sizeOf(w.bars()), 3);
    }

    void takesExactTimes() {
        ChartWindow w(workshop());
        w.click(w.view->pointOf(0));
        typeClock(w.inspector->findChild<QDateTimeEdit*>("barStart"), "0536");
        QCOMPARE(times(w.bar(0)), "5.6-9.6");
        typeClock(w.inspector->findChild<QDateTimeEdit*>("barEnd"), "0900");
        QCOMPARE(times(w.bar(0)), "5.6-9");
        type(w.inspector->findChild<QDoubleSpinBox*>("barDuration"), "4");
        QCOMPARE(times(w.bar(0)), "5.6-9.6");
        QTest::keyClick(w.inspector->findChild<QComboBox*>("barMachine"), Qt::Key_Down);
        QCOMPARE(times(w.bar(0)), "5.6-11.6");
        QCOMPARE(w.document.undoStack().count(), 4);
    }

    void passingThroughTheFieldsKeepsOddTimes() {
        ChartWindow w(workshop().with({"plan", "bars", 0, "start_h"}, 8.00417));
        w.click(w.view->pointOf(0));
        for (QAbstractSpinBox* field : w.inspector->findChildren<QAbstractSpinBox*>()) {
            field->setFocus();
            QTest::keyClick(field, Qt::Key_Return);
        }
        QVERIFY(!w.document.isModified());
    }

    void refusesATimeThatTheClocksSkip() {
        ChartWindow w(springMonth().with({"plan", "bars", 0, "start_h"}, 672).with({"plan", "bars", 0, "end_h"}, 684));
        w.document.select({0});
        typeClock(w.inspector->findChild<QDateTimeEdit*>("barStart"), "0230");
        QVERIFY(!w.document.isModified());
        QVERIFY(std::ranges::any_of(w.inspector->findChildren<QLabel*>(), [](QLabel* label) {
            return label->isVisible() && label->text().contains("skip 02:30");
        }));
        typeClock(w.inspector->findChild<QDateTimeEdit*>("barStart"), "0330");
        QCOMPARE(w.bar(0).startH, 674.5);
    }

    void placesUnplannedWorkFromTheList() {
        ChartWindow w(workshop().with({"plan", "bars", 1}, {}).with({"tasks", 1, "release_h"}, 7));
        auto* list = w.unplanned->findChild<QTreeView*>();
        QCOMPARE(w.unplanned->count(), 1);
        list->setFocus();
        QTest::keyClick(list, Qt::Key_Return);
        QCOMPARE(times(w.bar(2)), "12-14"); // the hour before A is too short
        QCOMPARE(w.unplanned->count(), 0);

        w.document.undoStack().undo();
        const std::unique_ptr<QMimeData> work(list->model()->mimeData({list->model()->index(0, 0)}));
        QDragEnterEvent enter(w.at(2, 5), Qt::CopyAction, work.get(), Qt::LeftButton, {});
        QApplication::sendEvent(w.gantt(), &enter);
        QDragMoveEvent move(w.at(0, 15), Qt::CopyAction, work.get(), Qt::LeftButton, {});
        QApplication::sendEvent(w.gantt(), &move);
        COMPARE_NEAR(w.shown().bill.energy, 806);
        QVERIFY(!w.gantt()->grab().isNull());
        QDropEvent drop(w.at(0, 15), Qt::CopyAction, work.get(), Qt::LeftButton, {});
        QApplication::sendEvent(w.gantt(), &drop);
        QCOMPARE(times(w.bar(2)), "15-17");
        QVERIFY(w.bar(2).pinned && w.shown().violations.empty());
    }

    void contextMenuEditsAndAsksToPlanAgain() {
        ChartWindow w(workshop());
        QVERIFY(ChartWindow::choose(ChartWindow::menuAt(w.gantt(), w.at(0, 11)), "Split"));
        QCOMPARE(times(w.bar(0)), "8-11");
        const QSignalSpy asked(w.view, &ScheduleView::replanFromRequested);
        QVERIFY(ChartWindow::choose(ChartWindow::menuAt(w.gantt(), w.at(1, 6.05)), "Plan again from Mon 12 Jan 06:00"));
        QCOMPARE(asked.value(0).value(0).toDouble(), 6);
    }

    void contractIsDraggedOrTyped() {
        ChartWindow w(workshop());
        QWidget* charts = w.view->seriesCanvas();
        COMPARE_NEAR(w.shown().bill.fixed, 300); // 31 a kW for one day of 31
        ChartWindow::carry(charts, w.view->pointAt(0, 3, 300), w.view->pointAt(0, 3, 240));
        QVERIFY(std::abs(w.shown().bill.fixed - 240) <= 2 && !w.document.isModified());
        QTest::mouseRelease(charts, Qt::LeftButton, {}, w.view->pointAt(0, 3, 240));
        QVERIFY(std::abs(w.document.project().at({"tariffs", 0, "contracted_kw"}).number() - 240) <= 2);
        QCOMPARE(w.document.undoStack().count(), 1);

        QVERIFY(ChartWindow::choose(ChartWindow::menuAt(charts, w.view->pointAt(0, 3, 50)), "Contracted power"));
        type(w.view->findChild<QInputDialog*>()->findChild<QDoubleSpinBox*>(), "212.5");
        COMPARE_NEAR(w.shown().bill.fixed, 212.5);
    }

    void isReadOnlyWhileSolvingOrFaulty() {
        ChartWindow w(workshop());
        w.click(w.view->pointOf(0));
        w.view->setEditable(false);
        w.drag(w.at(0, 10), w.at(0, 4));
        w.key(Qt::Key_Delete);
        QVERIFY(!w.document.isModified());

        w.view->setEditable(true);
        const QColor sound = ChartWindow::colorAt(w.gantt(), w.at(0, 11));
        w.document.edit("Break", workshop().with({"tasks", 0, "options", 0, "machine"}, "nowhere"));
        QVERIFY(ChartWindow::colorAt(w.gantt(), w.at(0, 11)).lightness() > sound.lightness() + 40);
        w.drag(w.at(0, 10), w.at(0, 4));
        w.key(Qt::Key_Delete);
        QCOMPARE(w.document.undoStack().count(), 1);
    }

    void wheelZoomsAtThePointerAndIsNoUndoStep() {
        ChartWindow w(workshop());
        const QPoint pointer = w.at(1, 18);
        ChartWindow::wheel(w.gantt(), pointer, 4);
        QVERIFY(w.view->timeRange().lengthH() < 12);
        QVERIFY(std::abs(w.at(1, 18).x() - pointer.x()) <= 2);
        QCOMPARE(w.view->pointAt(0, 18, 0).x(), w.at(1, 18).x());
        QVERIFY(std::abs(w.view->cursorH().value_or(0) - 18) < 0.05);

        const QPoint target = w.at(1, 19);
        w.drag(w.at(1, 17), target);
        QVERIFY(std::abs(w.at(1, 17).x() - target.x()) <= 1);
        w.key(Qt::Key_0);
        QCOMPARE(text(w.view->timeRange()), "0-24");
        QCOMPARE(w.document.undoStack().count(), 0);
    }

    void namesAreShownAsTyped() {
        ChartWindow w(workshop());
        VERIFY_CONTAINS(ChartWindow::tooltipAt(w.gantt(), w.view->pointOf(2)), "<b>x</b> %1 & co");
        VERIFY_CONTAINS(ChartWindow::tooltipAt(w.gantt(), w.at(1, 21)), "Down Mon 12 Jan 20:06–22:00");
        w.click(w.view->pointOf(2));
        QVERIFY(std::ranges::any_of(w.inspector->findChildren<QLabel*>(), [](QLabel* label) {
            return label->text() == "<b>x</b> %1 & co" && label->textFormat() == Qt::PlainText;
        }));
    }

    void drawsBarsZonesAndShadowsInThePalette() {
        ChartWindow w(workshop());
        QPalette dark(QColor(0x303030));
        dark.setColor(QPalette::Base, QColor(0x202020));
        dark.setColor(QPalette::Text, Qt::white);
        for (const QPalette& palette : {w.window.palette(), dark}) {
            w.window.setPalette(palette);
            const Theme theme = Theme::of(palette);
            QCOMPARE(ChartWindow::colorAt(w.gantt(), w.at(0, 11.4)).name(), theme.series(0).name());
            QCOMPARE(ChartWindow::colorAt(w.gantt(), w.at(1, 11.4)).name(), theme.zoneShade(1).name());
            QCOMPARE(ChartWindow::colorAt(w.gantt(), w.at(1, 2.4)).name(), theme.zoneShade(0).name());
        }
        Plan kept = w.document.schedule()->plan;
        kept.bars[0].machine = 1;
        kept.bars[1].item = 99; // of a task deleted since
        const QPoint middle = w.at(1, 11.4);
        const QPoint under = middle + QPoint(0, 10);
        const QColor before = ChartWindow::colorAt(w.gantt(), under);
        w.view->setBaseline(kept);
        QVERIFY(ChartWindow::colorAt(w.gantt(), under) != before);
        QCOMPARE(ChartWindow::colorAt(w.gantt(), middle), before); // names beside bars stand there
    }

    void randomHandEditsUndoToTheSameProject() {
        ChartWindow w(workshop(), {900, 400});
        QRandomGenerator random(7);
        const std::array keys{Qt::Key_S,    Qt::Key_J,  Qt::Key_P,     Qt::Key_Left,
                              Qt::Key_Down, Qt::Key_Up, Qt::Key_Comma, Qt::Key_R};
        const auto anywhere = [&] {
            return QPoint(random.bounded(w.gantt()->width()), random.bounded(w.gantt()->height()));
        };
        for (int step = 0; step < 120; ++step) {
            const QPoint bar = w.view->pointOf(random.bounded(sizeOf(w.bars())));
            if (random.bounded(3) == 0) {
                w.drag(bar, anywhere());
            } else {
                w.click(bar, random.bounded(3) == 0 ? Qt::ControlModifier : Qt::NoModifier);
                w.key(keys[random.bounded(sizeOf(keys))]);
            }
            QVERIFY(w.document.isSound() && !w.document.isPreviewing());
            QVERIFY(std::ranges::all_of(w.bars(), [](const Bar& each) {
                return each.startH >= 0 && each.endH > each.startH && each.endH <= 24 + timeToleranceH;
            }));
        }
        QVERIFY(w.document.undoStack().count() > 40);
        w.document.undoStack().setIndex(0);
        QVERIFY(w.document.project() == workshop());
    }
};

QTEST_MAIN(TestHandEditing)
#include "test_hand_editing.moc"
