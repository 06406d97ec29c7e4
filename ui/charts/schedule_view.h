#pragma once

#include "ui/charts/gantt_rows.h"
#include "ui/charts/panel_choice.h"
#include "ui/document/document.h"

#include <QWidget>

class QMenu;
class QScrollBar;
class QSplitter;
class QToolButton;

namespace millplan {

class BarActions;
class ChartState;
class GanttCanvas;
class RulerCanvas;
class SeriesCanvas;

/// The document's schedule as charts on one time axis, and all editing by hand.
/// The actions and menus are in schedule_view_menus.cpp.
class ScheduleView : public QWidget {
    Q_OBJECT
public:
    explicit ScheduleView(Document& document, QWidget* parent = nullptr);

    /// For the window's menus, with separators. Their shortcuts act only while the view has the focus.
    QList<QAction*> editActions() const;
    QList<QAction*> viewActions() const { return viewActions_; }

    /// Shows where the rule is broken, and selects the bars that break it.
    void reveal(const Violation& violation);
    void setOverlays(std::vector<LevelOverlay> overlays);
    /// Shown as shadows behind the bars and as a line on the power chart. It must be read for the current plant.
    void setBaseline(std::optional<Plan> baseline);
    /// It is also read-only, and dimmed, while the project has errors.
    void setEditable(bool editable);
    std::optional<double> cursorH() const;

    Interval timeRange() const;
    void setTimeRange(Interval range);
    RowsBy rowsBy() const;
    void setRowsBy(RowsBy by);

    /// The widgets that take the mouse and keys, and points in them.
    QWidget* ganttCanvas() const;
    QWidget* seriesCanvas() const;
    /// In `ganttCanvas`: the middle of the row that such a bar has, at this time.
    QPoint pointAt(const Bar& like, double hours) const;
    /// In `ganttCanvas`: the middle of one of the schedule's bars.
    QPoint pointOf(int bar) const;
    /// In `seriesCanvas`: a value on the chart with this place from the top.
    QPoint pointAt(int chart, double hours, double value) const;
    /// Of the charts under the Gantt chart, from the top.
    QStringList chartTitles() const;

    /// Saves the Gantt chart or, with a place, one of those under it, over the times in sight.
    /// A PDF if the name says so, else a PNG. Gives the reason if it failed.
    [[nodiscard]] std::optional<QString> saveChart(const QString& path, std::optional<int> chart = {}) const;

    QSize sizeHint() const override { return {900, 520}; }

signals:
    /// The planner asks to keep all before this time and plan the rest again.
    void replanFromRequested(double hours);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void followDocument();
    void showPanels();
    void showPanel(const QString& key);
    void fitGutter();
    void shareHeight();
    void followRange();

    void buildViewActions();
    void buildCorner();
    void paintIcons();
    void zoomBy(double factor);
    void zoomToWork();
    void fillChartsMenu(QMenu& menu);
    void openMenu(QWidget& canvas, QPoint position);
    void askToSave(std::optional<int> chart);

    Document& document_;
    ChartState* state_;
    RulerCanvas* ruler_;
    QSplitter* splitter_;
    GanttCanvas* gantt_;
    SeriesCanvas* series_;
    QScrollBar* timeBar_;
    QWidget* corner_;
    QToolButton* moreCharts_; ///< tells that there are stores that are not shown
    BarActions* barActions_;
    QList<QAction*> viewActions_;
    QAction* byItem_ = nullptr;
    QAction* charts_ = nullptr;
    QAction* zoomOut_ = nullptr;
    QAction* zoomIn_ = nullptr;
    QAction* fit_ = nullptr;
    PanelChoice panels_;
    std::shared_ptr<const Plant> plant_; ///< that the baseline's power was worked out for
    double widestName_ = 0;
    bool splitByHand_ = false;
};

} // namespace millplan
