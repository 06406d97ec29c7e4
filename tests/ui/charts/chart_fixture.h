#pragma once

#include "tests/support/support.h"
#include "ui/charts/bar_inspector.h"
#include "ui/charts/schedule_view.h"
#include "ui/charts/unplanned_list.h"

#include <QtTest>
#include <QtWidgets>

namespace millplan::testing {

/// The charts with their two panels in an active window, and a hand to work them.
struct ChartWindow {
    explicit ChartWindow(const Value& opened, QSize size = {1300, 700}) {
        document.reset(opened);
        auto* layout = new QGridLayout(&window);
        layout->addWidget(view, 0, 0, 2, 1);
        layout->addWidget(inspector, 0, 1);
        layout->addWidget(unplanned, 1, 1);
        inspector->setFixedWidth(240);
        unplanned->setFixedWidth(240);
        window.resize(size);
        window.show();
        window.activateWindow();
        if (!QTest::qWaitForWindowActive(&window)) {
            qFatal("The window did not become active.");
        }
        view->setFocus();
    }

    const Bars& bars() const { return document.schedule()->plan.bars; }
    const Bar& bar(int index) const { return bars()[index]; }
    const Evaluation& shown() const { return document.shown()->evaluation; }
    QWidget* gantt() const { return view->ganttCanvas(); }
    /// In the row of this machine.
    QPoint at(int machine, double hours, Section section = Section::Tasks) const {
        return view->pointAt({.section = section, .machine = machine}, hours);
    }

    /// With the button held, and all that follows drawn.
    static void moveTo(QWidget* canvas, QPoint to, Qt::KeyboardModifiers keys = {},
                       Qt::MouseButtons held = Qt::LeftButton) {
        QMouseEvent move(QEvent::MouseMove, to, canvas->mapToGlobal(to), Qt::NoButton, held, keys);
        QApplication::sendEvent(canvas, &move);
        QApplication::processEvents();
    }
    static void carry(QWidget* canvas, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
        QTest::mousePress(canvas, Qt::LeftButton, keys, from);
        moveTo(canvas, (from + to) / 2, keys);
        moveTo(canvas, to, keys);
    }
    static void drag(QWidget* canvas, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
        carry(canvas, from, to, keys);
        QTest::mouseRelease(canvas, Qt::LeftButton, keys, to);
        QApplication::processEvents();
    }
    static void wheel(QWidget* canvas, QPoint position, int notches, Qt::KeyboardModifiers keys = {}) {
        QWheelEvent event(position, canvas->mapToGlobal(position), {}, {0, 120 * notches}, Qt::NoButton, keys,
                          Qt::NoScrollPhase, false);
        QApplication::sendEvent(canvas, &event);
    }
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) const { drag(gantt(), from, to, keys); }
    void hover(QPoint position) const { moveTo(gantt(), position, {}, Qt::NoButton); }
    void click(QPoint position, Qt::KeyboardModifiers keys = {}) const {
        QTest::mouseClick(gantt(), Qt::LeftButton, keys, position);
    }
    void key(Qt::Key pressed, Qt::KeyboardModifiers keys = {}, int times = 1) const {
        for (int time = 0; time < times; ++time) {
            QTest::keyClick(gantt(), pressed, keys);
        }
    }

    /// The menu that a right click opens.
    static QMenu* menuAt(QWidget* canvas, QPoint position) {
        QTest::mouseClick(canvas, Qt::RightButton, {}, position);
        QContextMenuEvent event(QContextMenuEvent::Mouse, position, canvas->mapToGlobal(position));
        QApplication::sendEvent(canvas, &event);
        return qobject_cast<QMenu*>(QApplication::activePopupWidget());
    }
    /// Clicks the entry that starts with `text`; false if there is none.
    static bool choose(QMenu* menu, const QString& text) {
        for (QAction* action : menu != nullptr ? menu->actions() : QList<QAction*>()) {
            if (action->text().startsWith(text)) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                return true;
            }
        }
        return false;
    }
    static QString tooltipAt(QWidget* canvas, QPoint position) {
        QHelpEvent event(QEvent::ToolTip, position, canvas->mapToGlobal(position));
        QApplication::sendEvent(canvas, &event);
        return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText();
    }
    static QColor colorAt(QWidget* canvas, QPoint position) {
        return canvas->grab(QRect(position, QSize(1, 1))).toImage().pixelColor(0, 0);
    }

    Document document;
    QWidget window;
    ScheduleView* view = new ScheduleView(document, &window);
    BarInspector* inspector = new BarInspector(document, &window);
    UnplannedList* unplanned = new UnplannedList(document, &window);
};

} // namespace millplan::testing
