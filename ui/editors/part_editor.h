#pragma once

#include "ui/editors/parts.h"
#include "ui/editors/section_tools.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QTabWidget;
class QToolBar;

namespace millplan {

class FieldTable;
class TableTree;

/// The editor of one part of the project: its tables, and one toolbar that acts on the table last used.
class PartEditor : public QWidget {
    Q_OBJECT
public:
    /// `enlarge` is the switch, shared by all editors, that gives them the room of the charts.
    PartEditor(Document& document, const Part& part, QAction* enlarge, QWidget* parent = nullptr);

    /// Puts the focus on the cell for this place.
    void showPath(const Path& path);
    FieldTable& activeTable() const { return *active_; }
    /// The list or series that import and export mean: the page's own, or a series in use.
    Path transferPath() const;

signals:
    void closeRequested();
    void overlaysChanged(const std::vector<millplan::LevelOverlay>& overlays);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addPages(const Part& part);
    void addPage(const QString& title, TableTree* tree, const Path& root);
    void buildToolBar(const Part& part, QAction* enlarge);
    void offerToKeyboard();
    QAction* addRowAction(const QString& icon, const QString& text, const QKeySequence& keys,
                          std::function<void()> action);
    void addTools(Section section);
    void watchTables();
    void activate(FieldTable* table);
    void refreshActions();
    void showNote(const QString& text);
    TableTree* currentTree() const;

    Document& document_;
    QToolBar* toolBar_;
    QTabWidget* pages_;
    QLabel* note_;
    QLineEdit* filter_;
    std::vector<TableTree*> trees_; ///< the first pages, in order
    FieldTable* active_ = nullptr;
    QAction* title_ = nullptr;
    QAction* add_ = nullptr;
    QAction* duplicate_ = nullptr;
    QAction* delete_ = nullptr;
    QAction* up_ = nullptr;
    QAction* down_ = nullptr;
    QAction* toolsEnd_ = nullptr; ///< a section's own actions go before it
    std::function<void()> rowChanged_;
};

} // namespace millplan
