#pragma once

#include "io/json_text.h"
#include "tests/support/support.h"
#include "ui/charts/schedule_view.h"
#include "ui/editors/field_table.h"
#include "ui/editors/part_editor.h"
#include "ui/window/main_window.h"
#include "ui/window/message_bar.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTabWidget>
#include <QTest>
#include <QToolBar>
#include <QTreeWidget>

namespace millplan::testing {

/// The main window, driven as a user would: by mouse and keys.
struct Driver {
    Driver() {
        window.resize(1366, 768);
        window.show();
        activate();
    }
    explicit Driver(const Value& project) : Driver() { window.document().reset(project); }

    void activate() {
        window.activateWindow();
        if (!QTest::qWaitForWindowActive(&window)) {
            qFatal("The window does not become active.");
        }
    }

    const Value& project() { return window.document().project(); }
    QString text(const char* label) const { return window.findChild<QLabel*>(label)->text(); }
    QString notice(const char* name = "notice") const { return window.findChild<MessageBar*>(name)->text(); }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QWidget* focus = QApplication::focusWidget();
        QTest::keyClick(focus != nullptr ? focus : QApplication::activeWindow(), key, modifiers);
        QApplication::processEvents();
    }

    static void type(const QString& text) {
        for (const QChar letter : text) {
            QTest::keyClicks(QApplication::focusWidget(), QString(letter));
        }
    }

    /// The visible button with this text.
    static void click(const QWidget& parent, const QString& text) {
        QApplication::processEvents();
        for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
            if (button->isVisible() && (button->text().remove(u'&') == text || button->objectName() == text)) {
                QTest::mouseClick(button, Qt::LeftButton);
                return;
            }
        }
        qFatal("There is no button \"%s\".", qPrintable(text));
    }

    void showPart(const QString& title) const {
        QApplication::processEvents();
        auto* tree = window.findChild<QWidget*>("project")->findChild<QTreeWidget*>();
        const QRect row = tree->visualItemRect(tree->findItems(title, Qt::MatchExactly).back());
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, row.center());
        QApplication::processEvents();
    }

    void showTab(const QString& title) const {
        for (QTabBar* tabs : window.workspace().editor()->findChildren<QTabBar*>()) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                if (tabs->isVisible() && tabs->tabText(tab).startsWith(title)) {
                    QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
                }
            }
        }
        QApplication::processEvents();
    }

    /// The visible table for this key of the file.
    FieldTable& table(const QString& key) const {
        for (FieldTable* found : window.workspace().editor()->findChildren<FieldTable*>(key)) {
            if (found->isVisible()) {
                return *found;
            }
        }
        qFatal("There is no table \"%s\".", qPrintable(key));
    }

    void clickCell(const QString& key, int row, int column, Qt::KeyboardModifiers modifiers = {}) const {
        FieldTable& view = table(key);
        view.scrollTo(view.model()->index(row, column));
        QTest::mouseClick(view.viewport(), Qt::LeftButton, modifiers,
                          view.visualRect(view.model()->index(row, column)).center());
    }

    void enter(const QString& key, int row, int column, const QString& text) const {
        clickCell(key, row, column);
        type(text);
        press(Qt::Key_Return);
    }

    bool planAndWait() {
        press(Qt::Key_F5);
        return window.job().isRunning() && QTest::qWaitFor([this] { return !window.job().isRunning(); }, 60'000);
    }

    void dragBar(int bar, double byH) {
        const ScheduleView& view = window.workspace().view();
        const Bar held = window.document().schedule()->plan.bars[bar];
        const QPoint from = view.pointOf(bar);
        const QPoint to = view.pointAt(held, (held.startH + held.endH) / 2 + byH);
        QTest::mousePress(view.ganttCanvas(), Qt::LeftButton, {}, from);
        QTest::mouseMove(view.ganttCanvas(), (from + to) / 2);
        QTest::mouseMove(view.ganttCanvas(), to);
        QApplication::processEvents();
        textWhileDragging = text("saving");
        QTest::mouseRelease(view.ganttCanvas(), Qt::LeftButton, {}, to);
    }

    /// Runs `answer` on the next modal dialog, from inside its event loop.
    static void onDialog(const std::function<void(QWidget&)>& answer) {
        QTimer::singleShot(10, [answer] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                answer(*dialog);
            } else {
                onDialog(answer);
            }
        });
    }

    /// Presses a button of the next message box, whose text is then in `asked`.
    void answer(const QString& button) {
        onDialog([this, button](QWidget& dialog) {
            asked = static_cast<QMessageBox&>(dialog).text();
            click(dialog, button);
        });
    }

    MainWindow window;
    QString asked;
    QString textWhileDragging;
};

/// One planned task of 2 h at 100 kW on a day whose price is the hour's number.
inline Value plannedDay() {
    std::vector<double> prices(24);
    std::iota(prices.begin(), prices.end(), 0);
    return project(24, 60, R"('machines': [{'id': 'M1'}, {'id': 'M2'}], 'tariffs': [{'id': 't'}],
        'tasks': [{'id': 'A', 'due_h': 12, 'options': [{'machine': 'M1', 'duration_h': 2, 'power_kw': 100}]}],
        'plan': {'bars': [{'section': 'tasks', 'item': 'A', 'machine': 'M1', 'start_h': 2, 'end_h': 4}]})")
        .with({"tariffs", 0, "spot_per_kwh"}, Value::numbers(prices));
}

} // namespace millplan::testing
