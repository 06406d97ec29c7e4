// What somebody meets who comes from a spreadsheet, works by keyboard, or listens to a screen reader.

#include "tests/ui/window/window_fixture.h"

#include <QClipboard>
#include <QDateEdit>
#include <QDockWidget>
#include <QListWidget>
#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QTextBrowser>

using namespace millplan;
using namespace millplan::testing;

namespace {

void paste(const QString& text) {
    QApplication::clipboard()->setText(text);
    Driver::press(Qt::Key_V, Qt::ControlModifier);
}

Value steelworks() {
    return loadFromSource("resources/examples/steelworks.millplan");
}

bool isNamed(const QWidget& control) {
    const auto* button = qobject_cast<const QAbstractButton*>(&control);
    const QList<QLabel*> labels = control.window()->findChildren<QLabel*>();
    return !control.accessibleName().isEmpty() || (button != nullptr && !button->text().isEmpty()) ||
           std::ranges::any_of(labels, [&control](const QLabel* label) { return label->buddy() == &control; });
}

/// Pop-ups and the inner parts of Qt's own controls go by their owner's name.
QStringList namelessControls(const QWidget& window) {
    QStringList nameless;
    for (const QWidget* control : window.findChildren<QWidget*>()) {
        const bool isStop = (control->focusPolicy() & Qt::TabFocus) != 0 && control->focusProxy() == nullptr;
        if (isStop && control->window() == &window && !isNamed(*control)) {
            nameless << QStringLiteral("%1 \"%2\" in %3 of \"%4\"")
                            .arg(control->metaObject()->className(), control->objectName(),
                                 control->parent()->metaObject()->className(), window.windowTitle());
        }
    }
    return nameless;
}

} // namespace

class TestFirstUse : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() {
        isolateEnvironment();
        QLocale::setDefault(QLocale(QLocale::English));
    }

    void everyControlHasAName() {
        Driver user(steelworks());
        QStringList nameless;
        const auto inspect = [&](const std::function<void()>& open) {
            bool opened = false;
            Driver::onDialog([&](QWidget& dialog) {
                opened = true;
                nameless << namelessControls(dialog);
                dialog.close();
            });
            open();
            QVERIFY(QTest::qWaitFor([&opened] { return opened; }));
        };
        for (const Part& part : parts()) {
            user.window.workspace().showPart(part.key);
            for (QAction* action : user.window.workspace().editor()->findChild<QToolBar*>()->actions()) {
                if (action->isEnabled() && action->text().endsWith(u'…')) {
                    inspect([action] { action->trigger(); });
                }
            }
        }
        nameless << namelessControls(user.window);

        user.window.document().reset(plannedDay());
        for (const char* command : {"options", "replan", "baseline", "report"}) {
            inspect([&] { user.window.findChild<QAction*>(command)->trigger(); });
        }
        QApplication::clipboard()->setText("Task\tMachine\tDuration (h)\nB\tM1\t2");
        Driver::onDialog([&](QWidget& dialog) {
            Driver::click(dialog, "paste");
            nameless << namelessControls(dialog);
            dialog.close();
        });
        user.window.findChild<QAction*>("import")->trigger();
        user.window.findChild<QAction*>("compare")->trigger();
        user.window.findChild<QAction*>("manual")->trigger();
        nameless << namelessControls(user.window) << namelessControls(*user.window.findChild<QDialog*>("manual"));
        nameless.removeDuplicates();
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join(u'\n')));
    }

    void tabGoesFromTheToolbarThroughTheTablesLeftToRight() {
        Driver user(steelworks());
        user.showPart("Roll shop");
        user.clickCell("jobs", 0, 0);
        for (const char* key : {"route", "options"}) {
            Driver::press(Qt::Key_Tab);
            Driver::press(Qt::Key_Tab);
            QCOMPARE(QApplication::focusWidget(), &user.table(key));
        }
        user.clickCell("jobs", 0, 0);
        for (int stop = 0; stop < 4; ++stop) {
            Driver::press(Qt::Key_Backtab);
        }
        QCOMPARE(QApplication::focusWidget()->property("text").toString(), "Rolling programme…");
    }

    void aLetterInAnOpenMenuDoesNotEditThePlan() {
        Driver user(plannedDay());
        user.window.workspace().view().ganttCanvas()->setFocus();
        Driver::press(Qt::Key_A, Qt::ControlModifier);
        Driver::press(Qt::Key_H, Qt::AltModifier);
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget()->windowHandle(), Qt::Key_P);
        QVERIFY(user.project() == plannedDay());
    }

    void aTablesOwnHeadersAreNotPastedAsARow() {
        Driver user;
        Driver::click(user.window, "newPlant");
        paste("Machine\tname\nF1\tBig furnace\nF2\t");
        QCOMPARE(idsIn(user.project(), "machine"), QStringList({"F1", "F2"}));
        paste("Machine\tThe old one\nF2\t");
        QCOMPARE(idsIn(user.project(), "machine"), QStringList({"Machine", "F2"}));
    }

    void aBlockUnderOtherHeadersIsImported() {
        Driver user(plannedDay());
        user.showPart("Tasks");
        user.clickCell("tasks", 0, 0);
        Driver::onDialog([](QWidget& dialog) { QTest::keyClick(dialog.focusWidget(), Qt::Key_Return); });
        paste("Order\tMachine\tDuration (min)\tPower (kW)\nB\tM2\t90\t40");
        QCOMPARE(idsIn(user.project(), "task"), QStringList({"A", "B"}));
        QCOMPARE(user.project()["tasks"][1]["options"][0]["duration_h"].number(), 1.5);
    }

    void anEmptyPlantTakesItsMachinesFromAPastedBlock() {
        Driver user;
        Driver::click(user.window, "newPlant");
        user.window.findChild<QPushButton*>("addWork")->menu()->actions()[3]->trigger();
        paste("Lime\t\tKiln\nDolomite\t\tKiln");
        QCOMPARE(idsIn(user.project(), "machine"), QStringList{"Kiln"});
        QVERIFY(user.window.document().isSound());
    }

    void faultsAreAnnouncedUntilTheyAreMended() {
        Driver user(plannedDay().with({"plan"}, {}));
        user.showPart("Tasks");
        user.enter("options", 0, 1, "long");
        QVERIFY(user.window.findChild<QLabel*>("saving")->isVisible());
        Driver::press(Qt::Key_F5);
        VERIFY_CONTAINS(user.notice(), "faults");
        user.enter("options", 0, 1, "2");
        QCOMPARE(user.notice(), "");
    }

    void anEarlierWeeksPricesAreChosenByTypingTheDate() {
        Driver user(plannedDay());
        QString prices = "Time\tPrice (PLN/kWh)";
        for (int hour = 0; hour < 24; ++hour) {
            prices += QString::asprintf("\n2024-10-07 %02d:00\t2", hour);
        }
        QApplication::clipboard()->setText(prices);
        QString advice;
        Driver::onDialog([&advice](QWidget& dialog) {
            Driver::click(dialog, "paste");
            advice = dialog.findChild<QLabel*>("summary")->text();
            auto* from = dialog.findChild<QDateEdit*>("from");
            from->selectAll();
            QTest::keyClicks(from, "2024-10-07");
            from->interpretText();
            static_cast<QDialog&>(dialog).accept();
            dialog.close();
        });
        Driver::press(Qt::Key_I, Qt::ControlModifier);
        VERIFY_CONTAINS(advice, "marked ▶");
        QCOMPARE(user.text("total"), "400 PLN");
    }

    void aPresetBecomesTheActiveTariffAndIsShown() {
        Driver user(plannedDay());
        user.showPart("Tariffs");
        Driver::onDialog([](QWidget& dialog) {
            QTest::keyClicks(dialog.findChild<QListWidget*>(), "B23");
            Driver::click(dialog, "add");
        });
        Driver::click(user.window, "Add from a preset…");
        QCOMPARE(user.project()["active_tariff"].text(), "B23");
        QCOMPARE(user.table("zones").model()->rowCount(), 3);
    }

    void theEditorTakesTheWindowUntilPlanning() {
        Driver user(plannedDay());
        user.showPart("Tasks");
        const QSize before = user.window.workspace().editor()->size();
        Driver::press(Qt::Key_F4);
        QTRY_VERIFY(user.window.workspace().editor()->width() > before.width() + 200);
        QVERIFY(user.window.workspace().editor()->height() > before.height() + 200);
        QVERIFY(user.planAndWait());
        QVERIFY(user.window.workspace().view().isVisible());
        QTRY_COMPARE(user.window.workspace().editor()->width(), before.width());
    }

    void aRowsPeriodsShowFromItsSeriesCell() {
        Driver user(steelworks());
        user.showPart("Storage");
        const FieldTable& machines = user.table("machines");
        const auto* periods = machines.parentWidget()->findChild<QTabWidget*>();
        QVERIFY(!periods->isVisible());
        user.clickCell("machines", 0, 1);
        QVERIFY(periods->isVisible());
    }

    void theBillBorrowsRoomFromEmptyDetails() {
        Driver user(steelworks());
        const auto* bill = user.window.findChild<QDockWidget*>("bill");
        const QScrollBar* scrollBar = bill->findChild<QScrollArea*>()->verticalScrollBar();
        // How low the window must be to cut the bill short depends on the font.
        for (int height = 768; height > 300 && scrollBar->maximum() == 0; height -= 20) {
            user.window.resize(1366, height);
            QTest::qWait(20);
        }
        QVERIFY(scrollBar->maximum() > 0);
        user.window.document().edit("Rename", user.project().with({"name"}, "Works"));
        QTRY_COMPARE(scrollBar->maximum(), 0);
        const int borrowed = bill->height();
        user.window.findChild<QDockWidget*>("details")->findChild<QTabWidget*>()->setCurrentIndex(2);
        QTRY_VERIFY(bill->height() < borrowed);
    }

    void theTutorialShowsItsPictures() {
        Driver user;
        user.window.findChild<QAction*>("tutorial")->trigger();
        const QTextDocument& page = *user.window.findChild<QTextBrowser*>()->document();
        int pictures = 0;
        for (const QTextFormat& format : page.allFormats()) {
            if (format.isImageFormat()) {
                const QUrl name(format.toImageFormat().name());
                QVERIFY(!page.resource(QTextDocument::ImageResource, name).value<QImage>().isNull());
                ++pictures;
            }
        }
        QVERIFY(pictures >= 4);
    }
};

QTEST_MAIN(TestFirstUse)
#include "test_first_use.moc"
