#include "ui/window/main_window.h"

#include "ui/charts/schedule_view.h"
#include "ui/compare/compare_view.h"
#include "ui/editors/part_editor.h"
#include "ui/import/table_dialogs.h"
#include "ui/window/message_bar.h"
#include "ui/window/navigator.h"
#include "ui/window/start_view.h"
#include "ui/window/summary_panel.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenu>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace millplan {
namespace {

constexpr int layoutVersion = 1;

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow() : files_(document_, this), job_(document_), recovery_(document_) {
    setAcceptDrops(true);
    buildCentre();
    buildDocks();
    buildFileMenu();
    buildEditMenu();
    buildPlanMenu();
    buildViewMenu();
    buildHelpMenu();
    buildToolBar();
    menuBar()->installEventFilter(this);
    for (QMenu* menu : findChildren<QMenu*>()) {
        menu->installEventFilter(this);
    }
    connectFiles();
    connectPlanning();
    restoreLayout();
    connect(&document_, &Document::changed, this, &MainWindow::followDocument);
    connect(&document_, &Document::fileStateChanged, this, &MainWindow::refreshTitle);
    followDocument({.replaced = true});
}

// The panels refer to the document, which as a member would otherwise go before them.
MainWindow::~MainWindow() {
    document_.disconnect();
    delete takeCentralWidget();
    qDeleteAll(docks_);
}

void MainWindow::buildCentre() {
    notice_ = new MessageBar;
    notice_->setObjectName("notice");
    recoveryNotice_ = new MessageBar;
    recoveryNotice_->setObjectName("recoveryNotice");
    start_ = new StartView;
    workspace_ = new Workspace(document_);
    pages_ = new QStackedWidget;
    pages_->addWidget(start_);
    pages_->addWidget(workspace_);
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(recoveryNotice_);
    layout->addWidget(notice_);
    layout->addWidget(pages_, 1);
    setCentralWidget(centre);
}

void MainWindow::connectFiles() {
    connect(start_, &StartView::newRequested, command("new"), &QAction::trigger);
    connect(start_, &StartView::openRequested, command("open"), &QAction::trigger);
    connect(start_, &StartView::fileChosen, &files_, &ProjectFiles::open);
    connect(start_, &StartView::exampleChosen, this, &MainWindow::showExample);
    connect(&files_, &ProjectFiles::recentFilesChanged, start_, &StartView::refreshRecentFiles);
    connect(&files_, &ProjectFiles::changedOnDisk, this, [this] {
        notice_->showMessage(MessageBar::Kind::Note,
                             tr("Another program has changed \"%1\" on disk.").arg(files_.title()),
                             {{tr("&Reload"), [this] { files_.reload(); }},
                              {tr("&Keep mine"), [this] { document_.undoStack().resetClean(); }}});
    });
    connect(&recovery_, &Recovery::failed, this, [this](const QString& reason) {
        notice_->showMessage(MessageBar::Kind::Problem,
                             tr("No safety copy of your unsaved work can be kept. %1").arg(reason));
    });
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        const QSize frame(16, 48); // the window manager's, not known until the window shows
        resize((screen()->availableSize() - frame).boundedTo({1600, 950}));
    }
    if (restoreState(settings.value("window/docks").toByteArray(), layoutVersion)) {
        layout_ = settings.value("window/docks").toByteArray();
        workspace_->restoreState(settings.value("window/editor").toByteArray());
    }
}

/// The docks belong to the schedule: the start view and Compare have the whole window.
void MainWindow::showPage() {
    const bool comparing = command("compare")->isChecked() && document_.project().isObject();
    if (comparing && compare_ == nullptr) {
        pages_->addWidget(compare_ = new CompareView(document_));
        connect(compare_, &CompareView::runningChanged, this, &MainWindow::refreshActions);
    }
    QWidget* page = comparing ? static_cast<QWidget*>(compare_) : workspace_;
    page = document_.project().isObject() ? page : start_;
    const QWidget* before = pages_->currentWidget();
    if (before == workspace_ && page != workspace_) {
        workspace_->enlargeAction()->setChecked(false);
        layout_ = saveState(layoutVersion);
    }
    pages_->setCurrentWidget(page);
    workspace_->enlargeAction()->setVisible(page == workspace_);
    if (page != workspace_ || before != workspace_) {
        for (QDockWidget* dock : docks_) {
            dock->setVisible(page == workspace_);
            dock->toggleViewAction()->setEnabled(page == workspace_);
        }
        if (page == workspace_ && !restoreState(layout_, layoutVersion)) {
            sizeDocks();
        }
    }
}

void MainWindow::followDocument(Document::Changes changes) {
    if (changes.replaced) {
        notice_->hide();
        command("compare")->setChecked(false);
        showPage();
        navigator_->setCurrent({});
        const auto error = std::ranges::find(document_.faults(), false, &Fault::warning);
        if (document_.project().isObject() && error != document_.faults().end()) {
            showPlace(error->path);
        }
    }
    if (changes.plant) {
        followBaseline();
    }
    refreshTitle();
    refreshActions();
}

void MainWindow::followBaseline() {
    const Value::List& kept = document_.project()["baselines"].items();
    const auto shown =
        std::ranges::find(kept, document_.project()["shown_baseline"], [](const Value& each) { return each["id"]; });
    if (!document_.isSound() || shown == kept.end()) {
        workspace_->view().setBaseline(std::nullopt);
        summary_->setBaseline({}, nullptr);
        return;
    }
    const std::shared_ptr<const Plant>& plant = document_.schedule()->plant;
    auto baseline = std::make_shared<const Schedule>(makeSchedule(plant, readPlan(*shown, *plant)));
    workspace_->view().setBaseline(baseline->plan);
    summary_->setBaseline(displayName(*shown), std::move(baseline));
}

void MainWindow::refreshTitle() {
    const bool isOpen = document_.project().isObject();
    setWindowTitle(isOpen ? files_.title().replace("[*]", "[*][*]") + "[*] – Millplan" : "Millplan[*]");
    setWindowModified(document_.isModified());
}

void MainWindow::showPlace(const Path& path) {
    command("compare")->setChecked(false);
    navigator_->setCurrent(partShowing(path));
    if (PartEditor* editor = workspace_->editor()) {
        editor->showPath(path);
    }
}

void MainWindow::showViolation(const Violation& violation) {
    workspace_->enlargeAction()->setChecked(false);
    if (violation.when || !violation.bars.empty() || !violation.section || !document_.isSound()) {
        workspace_->view().reveal(violation);
        return;
    }
    // With no time to go to, its item's row is the place.
    const Plant& plant = *document_.schedule()->plant;
    const std::vector<Item> none;
    const std::vector<Item>& items = plant.has(*violation.section) ? plant.model(*violation.section).items() : none;
    const auto item = std::ranges::find(items, violation.item, &Item::id);
    showPlace(item != items.end() ? item->path : Path{kindOf(*violation.section).name()});
}

void MainWindow::showExample(const QString& key) {
    if (files_.openExample(key)) {
        plan();
    }
}

void MainWindow::offerRecovery() {
    const std::optional<Recovery::Leftover> leftover = Recovery::findLeftover();
    if (!leftover) {
        return;
    }
    const QString name = leftover->path.isEmpty() ? leftover->project["name"].text(tr("Untitled")) : leftover->path;
    const auto restore = [this, leftover] {
        if (files_.mayLeave()) {
            recovery_.restore(*leftover);
            files_.checkDisk();
        }
        offerRecovery();
    };
    const auto discard = [this, leftover] {
        Recovery::discard(*leftover);
        offerRecovery();
    };
    recoveryNotice_->showMessage(MessageBar::Kind::Note,
                                 tr("Millplan ended unexpectedly with unsaved work on \"%1\", last changed %2.")
                                     .arg(name, QLocale().toString(leftover->written, QLocale::ShortFormat)),
                                 {{tr("&Restore"), restore}, {tr("&Discard"), discard}});
}

/// A cell that is being typed in counts as entered: its editor commits when it loses the focus.
void MainWindow::commitTyping() {
    if (const QPointer<QWidget> typing = focusWidget();
        typing && (typing->inherits("QLineEdit") || typing->inherits("QComboBox"))) {
        const QPointer<QWidget> table = typing->parentWidget()->parentWidget();
        typing->clearFocus();
        (table && table->inherits("QTableView") ? table : typing)->setFocus();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    commitTyping();
    event->setAccepted(files_.mayLeave());
    if (event->isAccepted()) {
        workspace_->enlargeAction()->setChecked(false);
        QSettings settings;
        settings.setValue("window/geometry", saveGeometry());
        settings.setValue("window/docks", pages_->currentWidget() == workspace_ ? saveState(layoutVersion) : layout_);
        settings.setValue("window/editor", workspace_->saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    // Later, so that a question does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { openDropped(path); });
}

void MainWindow::openDropped(const QString& path) {
    static const QStringList tables{"csv", "tsv", "txt", "xlsx", "xls", "ods", "xml"};
    if (!tables.contains(QFileInfo(path).suffix().toLower())) {
        files_.open(path);
    } else if (document_.project().isObject() || files_.openNew()) {
        importTable(document_, {}, this, path);
    }
}

} // namespace millplan
