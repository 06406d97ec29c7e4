#pragma once

#include "ui/charts/bar_drag.h"
#include "ui/charts/chart_canvas.h"
#include "ui/charts/gantt_chart.h"

namespace millplan {

/// The Gantt chart on the screen. The mouse is in gantt_mouse.cpp, the keyboard in gantt_keys.cpp.
class GanttCanvas : public ChartCanvas {
    Q_OBJECT
public:
    GanttCanvas(ChartState& state, QWidget* parent);

    /// Takes up the schedule on show.
    void showSchedule();
    /// Null while there is no schedule.
    const GanttChart* chart() const { return chart_.get(); }
    GanttFrame frame() const { return {rect(), scale(), scrollY(), true}; }
    /// The heights at which all rows show at their smallest, and at their largest.
    double leastHeight() const;
    double mostHeight() const;

    const RowOptions& rowOptions() const { return options_; }
    void setRowOptions(RowOptions options);
    void setBaseline(std::optional<Plan> baseline);
    const std::optional<Plan>& baseline() const { return baseline_; }
    void setChainShown(bool shown);

    /// The row of the cursor, which the pointer and the arrow keys move.
    const GanttRow* cursorRow() const;
    /// The topmost bar of the cursor's row that runs at the cursor.
    std::optional<int> barAtCursor() const;
    std::optional<int> barAt(QPointF position) const;
    /// Unfolds and scrolls until the bar shows.
    void reveal(const Bar& bar);
    /// Scrolls to the row of the item or machine with this id, if it has one.
    void revealNamed(Section section, const QString& id);
    /// Brings a single selected bar into view.
    void followSelection();
    QPoint keyboardPoint() const override;

signals:
    /// Rows were folded, added or sorted anew.
    void rowsChanged();
    /// The cursor's place was double-clicked.
    void activated();

protected:
    void paintStill(const Surface& surface, const TimeAxis& axis) override;
    void paintLive(const Surface& surface) override;
    void arrange() override;
    QString tooltipAt(QPointF position) const override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The part of a bar under the pointer.
    struct Hold {
        int bar = 0;
        std::optional<Edge> edge{};
    };
    struct Press {
        QPointF position;
        double hours = 0;
        std::optional<Hold> hold{};
        bool extends = false; ///< adds to the selection
        bool moved = false;
    };

    void rebuild();
    void revealRow(int row);
    void toggleFold(const GanttRow& row);
    std::optional<int> rowAt(QPointF position) const;
    void setCursorRow(std::optional<int> row);
    void paintCursorRow(const Surface& surface) const;
    void paintUnderDrag(const Surface& surface, const BarDrag& drag) const;
    void paintDragNote(const Surface& surface, const BarDrag& drag) const;

    std::optional<Hold> holdAt(QPointF position) const;
    void hover(QPointF position);
    void selectOnPress(const Press& press);
    void selectWithin(const QRectF& band);
    void followPointer(QPointF position, Qt::KeyboardModifiers modifiers);
    void scrollAtEdges();
    void endDrag(bool keep);

    void stepCursor(int periods, int rows);
    void selectNeighbour(int direction, bool extend);
    void selectInNextRow(int direction);
    void pointAtBar(int bar);
    void pressSpace();

    std::unique_ptr<GanttChart> chart_;
    RowOptions options_;
    std::optional<Plan> baseline_;
    bool chainShown_ = true;
    std::optional<int> cursorRow_;
    bool cursorByKeys_ = false;
    bool selectingByPointer_ = false; ///< nothing then scrolls away from under it

    std::optional<Press> press_;
    std::optional<BarDrag> drag_;
    std::optional<QRectF> rubberBand_;
    QPointF pointer_;
    Qt::KeyboardModifiers modifiers_;
    QTimer edgeScroll_;
};

} // namespace millplan
