// The main window's menus and toolbar.

#include "plant/language.h"
#include "ui/charts/schedule_view.h"
#include "ui/compare/compare_view.h"
#include "ui/import/table_dialogs.h"
#include "ui/report/report_dialog.h"
#include "ui/window/appearance.h"
#include "ui/window/examples.h"
#include "ui/window/help_window.h"
#include "ui/window/icons.h"
#include "ui/window/main_window.h"
#include "ui/window/message_bar.h"
#include "ui/window/navigator.h"
#include "ui/window/planning_dialogs.h"
#include "ui/window/problem_list.h"
#include "ui/window/workspace.h"

#include <QActionGroup>
#include <QComboBox>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLabel>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace millplan {

QAction* MainWindow::addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                                const std::function<void()>& action) {
    auto* made = new QAction(text, this);
    made->setObjectName(name);
    made->setShortcut(keys);
    connect(made, &QAction::triggered, this, [this, action] {
        commitTyping();
        action();
    });
    menu->addAction(made);
    return made;
}

QAction* MainWindow::command(const char* name) const {
    return findChild<QAction*>(name, Qt::FindDirectChildrenOnly);
}

/// In an open menu a letter chooses an entry. It must not reach the charts, whose commands are bare letters.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && !key->text().isEmpty() &&
        !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        event->accept();
        return true;
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::buildFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    addCommand(menu, "new", tr("&New plant"), QKeySequence::New, [this] {
        if (files_.openNew()) {
            showPlace({"machines"});
        }
    });
    addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [this] { files_.chooseAndOpen(); });
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : ProjectFiles::recentFiles()) {
            recent->addAction(QString(path).replace(u'&', "&&"), this, [this, path] { files_.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* shown = menu->addMenu(tr("Open an e&xample"));
    for (const Example& example : examples()) {
        shown->addAction(example.title, this, [this, key = example.key] { showExample(key); });
    }
    menu->addSeparator();
    projectCommands_ << addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] {
        files_.save();
    }) << addCommand(menu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { files_.saveAs(); });
    menu->addSeparator();
    projectCommands_ << addCommand(menu, "import", tr("&Import a table…"), Qt::CTRL | Qt::Key_I,
                                   [this] { importTable(document_, {}, this); })
                     << addCommand(menu, "export", tr("&Export a table…"), Qt::CTRL | Qt::Key_E,
                                   [this] { exportTable(document_, {}, this); });
    addCommand(menu, "report", tr("Re&port…"), QKeySequence::Print, [this] {
        showReportDialog(document_, compare_ != nullptr ? compare_->comparison() : std::nullopt, this);
    });
    menu->addSeparator();
    projectCommands_ << addCommand(menu, "close", tr("&Close"), Qt::CTRL | Qt::Key_W, [this] { files_.close(); });
    addCommand(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
}

void MainWindow::buildEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.undoStack().createUndoAction(this, tr("&Undo"));
    undo->setObjectName("undo");
    undo->setShortcut(QKeySequence::Undo);
    undo->setIconText(tr("Undo"));
    QAction* redo = document_.undoStack().createRedoAction(this, tr("&Redo"));
    redo->setObjectName("redo");
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    redo->setIconText(tr("Redo"));
    for (QAction* step : {undo, redo}) { // its text holds users' names, which a tooltip would take for markup
        step->setToolTip(step->iconText());
        menu->addAction(step);
    }
    menu->addSeparator();
    menu->addActions(workspace_->view().editActions());
    menu->addSeparator();
    projectCommands_ << menu->addMenu(navigator_->addMenu());
}

void MainWindow::buildPlanMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Plan"));
    addCommand(menu, "plan", tr("&Plan all"), Qt::Key_F5, [this] { plan(); });
    QMenu* one = menu->addMenu(tr("Plan one &section"));
    one->setObjectName("planOne");
    connect(one, &QMenu::aboutToShow, this, [this, one] { fillPlanMenu(*one); });
    addCommand(menu, "replan", tr("Plan again &from a moment…"), Qt::CTRL | Qt::Key_F5, [this] { askAndReplan(); });
    addCommand(menu, "stop", tr("S&top"), Qt::SHIFT | Qt::Key_F5, [this] {
        job_.stop();
        if (compare_ != nullptr && compare_->isRunning()) {
            compare_->stop();
        }
    });
    projectCommands_ << one->menuAction() << addCommand(menu, "options", tr("Planning &options…"), {}, [this] {
        askPlanningOptions(document_, this);
    });
    menu->addSeparator();
    addCommand(menu, "unpin", tr("&Unpin all bars"), {}, [this] { unpinAll(); });
    addCommand(menu, "clear", tr("C&lear the plan"), {},
               [this] { document_.edit(tr("Clear the plan"), document_.project().with({"plan"}, {})); });
    menu->addSeparator();
    addCommand(menu, "baseline", tr("&Keep as baseline…"), {}, [this] { keepBaseline(); });
    QMenu* baselines = menu->addMenu(tr("Show &baseline"));
    connect(baselines, &QMenu::aboutToShow, this, [this, baselines] { fillBaselineMenu(*baselines); });
    projectCommands_ << baselines->menuAction();
    menu->addSeparator();
    QAction* compare = addCommand(menu, "compare", tr("&Compare tariffs"), Qt::Key_F6, [] {});
    compare->setCheckable(true);
    connect(compare, &QAction::toggled, this, &MainWindow::showPage);
}

void MainWindow::addSettingMenu(QMenu* parent, const QString& title, const QString& setting,
                                const std::vector<std::pair<QString, QString>>& choices,
                                const std::function<void(const QString&)>& apply) {
    QMenu* menu = parent->addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const std::pair<QString, QString>& choice : choices) {
        QAction* action = menu->addAction(choice.second, this, [setting, apply, key = choice.first] {
            QSettings().setValue(setting, key);
            apply(key);
        });
        action->setCheckable(true);
        action->setChecked(QSettings().value(setting).toString() == choice.first);
        group->addAction(action);
    }
}

void MainWindow::buildViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    menu->addActions(workspace_->view().viewActions());
    menu->addSeparator();
    const auto focusOn = [this](QWidget* widget, int dock) {
        command("compare")->setChecked(false);
        if (dock > 0) {
            workspace_->enlargeAction()->setChecked(false);
        }
        docks_[dock]->show();
        widget->setFocus();
    };
    projectCommands_ << addCommand(menu, "toProject", tr("Go to the &project's parts"), Qt::CTRL | Qt::Key_1,
                                   [=, this] { focusOn(navigator_, 0); })
                     << addCommand(menu, "toSchedule", tr("Go to the &schedule"), Qt::CTRL | Qt::Key_2,
                                   [=, this] { focusOn(workspace_->view().ganttCanvas(), 1); })
                     << addCommand(menu, "toDetails", tr("Go to the &details"), Qt::CTRL | Qt::Key_3,
                                   [=, this] { focusOn(lists_, 2); });
    menu->addAction(workspace_->enlargeAction());
    QMenu* panels = menu->addMenu(tr("Pa&nels"));
    for (QDockWidget* dock : docks_) {
        panels->addAction(dock->toggleViewAction());
    }
    menu->addSeparator();
    addSettingMenu(menu, tr("&Appearance"), "appearance",
                   {{"", tr("As the desktop")}, {"light", tr("Light")}, {"dark", tr("Dark")}}, applyAppearance);
    addSettingMenu(menu, tr("&Language"), "language", {{"", tr("As the desktop")}, {"en", "English"}, {"pl", "Polski"}},
                   [this](const QString&) {
                       notice_->showMessage(MessageBar::Kind::Note,
                                            tr("The language changes when Millplan is next started."));
                   });
}

void MainWindow::buildHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "manual", tr("&Manual"), QKeySequence::HelpContents, [this] { showManual("README.md", this); });
    addCommand(menu, "tutorial", tr("&Tutorial"), {}, [this] { showManual("tutorial.md", this); });
    addCommand(menu, "keys", tr("Mouse and &keyboard"), {}, [this] { showManual("editing.md", this); });
    menu->addSeparator();
    addCommand(menu, "about", tr("&About Millplan"), {}, [this] { showAbout(this); });
}

void MainWindow::buildToolBar() {
    QToolBar* bar = addToolBar(tr("Toolbar"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->toggleViewAction()->setVisible(false);
    const auto addGroup = [this, bar](std::initializer_list<const char*> names) {
        for (const char* name : names) {
            command(name)->setIcon(lineIcon(name));
            command(name)->setIconText(command(name)->iconText().remove(u'…'));
            bar->addAction(command(name));
        }
        bar->addSeparator();
    };
    addGroup({"open", "save"});
    addGroup({"undo", "redo"});
    addGroup({"plan", "stop"});

    auto* more = new QMenu(this);
    more->addMenu(findChild<QMenu*>("planOne"));
    more->addActions({command("replan"), command("options")});
    auto* planButton = static_cast<QToolButton*>(bar->widgetForAction(command("plan")));
    planButton->setMenu(more);
    planButton->setPopupMode(QToolButton::MenuButtonPopup);

    tariffs_ = new QComboBox;
    tariffs_->setObjectName("activeTariff");
    tariffs_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    tariffs_->setMinimumContentsLength(18);
    auto* label = new QLabel(tr("&Tariff"));
    label->setBuddy(tariffs_);
    label->setContentsMargins(6, 0, 6, 0);
    projectCommands_ << bar->addWidget(label) << bar->addWidget(tariffs_);
    connect(tariffs_, &QComboBox::activated, this, [this] {
        document_.edit(tr("Change the active tariff"),
                       document_.project().with({"active_tariff"}, tariffs_->currentData().toString()));
    });
    addGroup({"compare", "report"});
    bar->removeAction(bar->actions().back());
}

void MainWindow::refreshActions() {
    const Value& project = document_.project();
    const bool running = job_.isRunning();
    const bool hasBars = document_.isSound() && !document_.schedule()->plan.bars.empty();
    for (QAction* action : projectCommands_) {
        action->setEnabled(project.isObject());
    }
    command("plan")->setEnabled(project.isObject() && !running);
    command("stop")->setEnabled(running || (compare_ != nullptr && compare_->isRunning()));
    command("clear")->setEnabled(!project["plan"].isAbsent() && !running);
    for (const char* name : {"replan", "unpin", "baseline"}) {
        command(name)->setEnabled(hasBars && !running);
    }
    command("report")->setEnabled(document_.isSound());
    command("compare")->setEnabled(document_.isSound() || command("compare")->isChecked());
    workspace_->view().setEditable(!running);
    for (QWidget* editor : handEditors_) {
        editor->setEnabled(!running);
    }

    tariffs_->clear();
    for (const Value& tariff : project["tariffs"].items()) {
        tariffs_->addItem(displayName(tariff), tariff["id"].text());
    }
    tariffs_->setCurrentIndex(std::max(0, tariffs_->findData(project["active_tariff"].text())));
}

} // namespace millplan
