#pragma once

#include "ui/document/planning_job.h"
#include "ui/document/recovery.h"
#include "ui/window/project_files.h"

#include <QMainWindow>

class QComboBox;
class QLabel;
class QProgressBar;
class QStackedWidget;
class QTabWidget;

namespace millplan {

class CompareView;
class MessageBar;
class Navigator;
class ProblemList;
class StartView;
class SummaryPanel;
class Workspace;

/// Puts the panels together. Its docks, menus and planning are in main_window_*.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    ProjectFiles& files() { return files_; }
    PlanningJob& job() { return job_; }
    Workspace& workspace() const { return *workspace_; }

    /// Opens it and plans it.
    void showExample(const QString& key);
    /// Offers the unsaved work of a run that was killed, if there is any.
    void offerRecovery();

protected:
    void closeEvent(QCloseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildCentre();
    void buildDocks();
    QDockWidget* addDock(const QString& name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void connectFiles();
    void restoreLayout();
    void sizeDocks();
    void shareRightColumn();
    void clearRightColumn(bool cleared);
    void followDocument(Document::Changes changes);
    void followBaseline();
    void refreshTitle();
    void showPage();
    void showPlace(const Path& path);
    void showViolation(const Violation& violation);
    void openDropped(const QString& path);
    void commitTyping();

    QAction* addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& action);
    void buildFileMenu();
    void buildEditMenu();
    void buildPlanMenu();
    void buildViewMenu();
    void buildHelpMenu();
    void buildToolBar();
    void addSettingMenu(QMenu* parent, const QString& title, const QString& setting,
                        const std::vector<std::pair<QString, QString>>& choices,
                        const std::function<void(const QString&)>& apply);
    void refreshActions();
    QAction* command(const char* name) const;

    static QString faultsNotice();
    void connectPlanning();
    void plan(std::optional<Section> section = {}, std::optional<double> fromH = {});
    void askAndReplan();
    void fillPlanMenu(QMenu& menu);
    void fillBaselineMenu(QMenu& menu);
    void keepBaseline();
    void unpinAll();
    void showPlanned(const Outcome& outcome);

    Document document_;
    ProjectFiles files_;
    PlanningJob job_;
    Recovery recovery_;

    MessageBar* notice_ = nullptr;
    MessageBar* recoveryNotice_ = nullptr;
    QStackedWidget* pages_ = nullptr;
    StartView* start_ = nullptr;
    Workspace* workspace_ = nullptr;
    CompareView* compare_ = nullptr;
    Navigator* navigator_ = nullptr;
    SummaryPanel* summary_ = nullptr;
    ProblemList* problems_ = nullptr;
    QTabWidget* lists_ = nullptr;
    QComboBox* tariffs_ = nullptr;
    QProgressBar* progress_ = nullptr;
    QList<QDockWidget*> docks_;
    QList<QDockWidget*> clearedDocks_; ///< hidden while the editor is enlarged
    QList<QWidget*> handEditors_;      ///< off while planning
    QList<QAction*> projectCommands_;  ///< off while no project is open
    bool billHasBorrowed_ = false;     ///< room from the details
    QByteArray layout_;                ///< of the docks, while the start view or Compare hides them
};

} // namespace millplan
