// The panels around the main window's charts, and how they share the room.

#include "ui/charts/bar_inspector.h"
#include "ui/charts/schedule_view.h"
#include "ui/charts/unplanned_list.h"
#include "ui/editors/part_editor.h"
#include "ui/window/main_window.h"
#include "ui/window/navigator.h"
#include "ui/window/problem_list.h"
#include "ui/window/summary_panel.h"
#include "ui/window/workspace.h"

#include <QAction>
#include <QDockWidget>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>

namespace millplan {
namespace {

constexpr int detailsPercent = 44;

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

} // namespace

QDockWidget* MainWindow::addDock(const QString& name, const QString& title, QWidget* content, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(content);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    addDockWidget(area, dock);
    docks_ << dock;
    return dock;
}

void MainWindow::buildDocks() {
    navigator_ = new Navigator(document_);
    summary_ = new SummaryPanel(document_, job_);
    problems_ = new ProblemList(document_, job_);
    auto* inspector = new BarInspector(document_);
    auto* unplanned = new UnplannedList(document_);
    handEditors_ = {inspector, unplanned};
    lists_ = new QTabWidget;
    lists_->setDocumentMode(true);
    lists_->tabBar()->setAccessibleName(tr("Details"));
    lists_->addTab(problems_, tr("Problems"));
    lists_->addTab(scrolling(inspector), tr("Bar"));
    lists_->addTab(unplanned, tr("To place"));
    addDock("project", tr("Project"), navigator_, Qt::LeftDockWidgetArea);
    addDock("bill", tr("Electricity bill"), scrolling(summary_), Qt::RightDockWidgetArea);
    addDock("details", tr("Details"), lists_, Qt::RightDockWidgetArea);

    connect(navigator_, &Navigator::chosen, workspace_, &Workspace::showPart);
    connect(navigator_, &Navigator::entered, this, [this] {
        (workspace_->editor() != nullptr ? workspace_->editor() : workspace_->view().ganttCanvas())->setFocus();
    });
    connect(workspace_, &Workspace::editorClosed, this, [this] { navigator_->setCurrent({}); });
    connect(problems_, &ProblemList::faultChosen, this, &MainWindow::showPlace);
    connect(problems_, &ProblemList::violationChosen, this, &MainWindow::showViolation);
    // The tab in front is the one with news: a new problem, or the bar that was just picked.
    connect(problems_, &ProblemList::countChanged, this, [this, before = 0](int count) mutable {
        lists_->setTabText(0, count > 0 ? tr("Problems (%1)").arg(count) : tr("Problems"));
        if (count > std::exchange(before, count) && !lists_->currentWidget()->isAncestorOf(focusWidget())) {
            lists_->setCurrentIndex(0);
        }
    });
    connect(&document_, &Document::selectionChanged, this, [this] {
        if (!problems_->hasFocus() && lists_->currentIndex() != 2) {
            lists_->setCurrentIndex(document_.selection().empty() ? 0 : 1);
        }
    });
    connect(workspace_->enlargeAction(), &QAction::toggled, this, &MainWindow::clearRightColumn);
    // Queued, so that the panels have their new texts by then.
    connect(&document_, &Document::shownChanged, this, &MainWindow::shareRightColumn, Qt::QueuedConnection);
    connect(&job_, &PlanningJob::runningChanged, this, &MainWindow::shareRightColumn, Qt::QueuedConnection);
    connect(lists_, &QTabWidget::currentChanged, this, &MainWindow::shareRightColumn, Qt::QueuedConnection);
}

void MainWindow::sizeDocks() {
    const int letter = fontMetrics().averageCharWidth();
    resizeDocks({docks_[0], docks_[1]}, {navigator_->sizeHint().width(), 44 * letter}, Qt::Horizontal);
    resizeDocks({docks_[1], docks_[2]}, {height() * (100 - detailsPercent) / 100, height() * detailsPercent / 100},
                Qt::Vertical);
}

/// The bill takes what it needs from details that show nothing, and gives it back when they do.
void MainWindow::shareRightColumn() {
    QDockWidget* bill = docks_[1];
    QDockWidget* details = docks_[2];
    if (!bill->isVisible() || !details->isVisible() || bill->x() != details->x()) {
        return;
    }
    const int both = bill->height() + details->height();
    const int lacking = summary_->heightForWidth(summary_->width()) - bill->widget()->height();
    const bool detailsAreEmpty = lists_->currentWidget() == problems_ && problems_->count() == 0;
    const int billHeight = detailsAreEmpty ? bill->height() + std::max(0, lacking)
                                           : std::min(bill->height(), both * (100 - detailsPercent) / 100);
    if (billHeight != bill->height() && (detailsAreEmpty || std::exchange(billHasBorrowed_, false))) {
        billHasBorrowed_ = detailsAreEmpty;
        resizeDocks({bill, details}, {billHeight, std::max(1, both - billHeight)}, Qt::Vertical);
    }
}

void MainWindow::clearRightColumn(bool cleared) {
    for (QDockWidget* dock : std::exchange(clearedDocks_, {})) {
        dock->show();
    }
    for (QDockWidget* dock : {docks_[1], docks_[2]}) {
        if (cleared && dock->isVisible()) {
            dock->hide();
            clearedDocks_ << dock;
        }
    }
}

} // namespace millplan
