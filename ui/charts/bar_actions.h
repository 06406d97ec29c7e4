#pragma once

#include "ui/charts/bar_edits.h"

#include <QObject>

class QAction;
class QKeySequence;
class QMenu;

namespace millplan {

class ChartState;
class GanttCanvas;

/// The commands that edit bars, for menus and keys. Each is enabled only while it can do something.
class BarActions : public QObject {
    Q_OBJECT
public:
    /// The shortcuts act while the focus is within `owner`.
    BarActions(ChartState& state, GanttCanvas& gantt, QWidget& owner);

    /// With separators between groups.
    const QList<QAction*>& all() const { return all_; }
    /// Adds what applies at the cursor.
    void fillContextMenu(QMenu& menu);

private:
    using Test = std::function<bool(const Bar&)>;

    /// An action for the selection, enabled while `applies` to any of its bars.
    QAction* add(const QString& name, const QString& text, const QKeySequence& keys, const Test& applies,
                 const std::function<void()>& run);
    void addSeparator();
    void addEditing();
    void addNudges();
    void updateEnabled();

    const Schedule& schedule() const;
    const std::vector<int>& selection() const;
    /// One undo step for a run of key presses on the same bars.
    void nudge(const QString& text, const std::optional<BarEdit>& edit);
    double stepH() const;
    void changeMachine(int direction);
    void togglePins();
    void selectAll();
    void typeTimes();

    /// What could be placed in the cursor's row, starting at the cursor.
    Bars placeableAtCursor() const;
    void addPlacing(QMenu& menu, const Bars& bars);
    void place(const Bar& bar);
    void offerPlacing();
    /// Tells whether the cursor stands where a period can be switched.
    bool switchPeriod();
    void activate();

    ChartState& state_;
    GanttCanvas& gantt_;
    QWidget& owner_;
    QList<QAction*> all_;
    QList<QAction*> forContextMenu_;
    std::vector<std::pair<QAction*, Test>> tests_;
    QAction* pin_ = nullptr;
    QAction* place_ = nullptr;
    QAction* switch_ = nullptr;
    QAction* selectAll_ = nullptr;
};

/// Text that a menu shows as typed.
QString menuText(QString text);

} // namespace millplan
