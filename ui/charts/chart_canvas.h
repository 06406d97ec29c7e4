#pragma once

#include "ui/charts/chart_state.h"

#include <qcustomplot.h>

namespace millplan {

/// One strip of the schedule view: zoom, pan, cursor and vertical scroll on the shared time axis.
///
/// It paints on two buffered layers, so that a moving cursor or bar redraws only the upper one.
class ChartCanvas : public QCustomPlot {
    Q_OBJECT
public:
    ChartCanvas(ChartState& state, QWidget* parent);

    TimeScale scale() const { return state_.scaleFor(width()); }
    QScrollBar& scrollBar() const { return *scrollBar_; }
    /// Both redraw once, however often they are called before control returns to the event loop.
    void refresh();
    void refreshLive();

    QSize minimumSizeHint() const override { return {200, 0}; }

signals:
    /// At this point of the canvas.
    void menuRequested(QPoint position);

protected:
    /// Called only while there is a schedule.
    virtual void paintStill(const Surface& surface, const TimeAxis& axis) = 0;
    virtual void paintLive(const Surface& surface) = 0;
    /// Fits the contents to the canvas's size and style.
    virtual void arrange() {}
    virtual QString tooltipAt(QPointF /*position*/) const { return {}; }
    /// Where a menu opens that the keyboard asks for.
    virtual QPoint keyboardPoint() const { return rect().center(); }

    ChartState& state() const { return state_; }
    Document& document() const { return state_.document(); }
    double scrollY() const { return scrollBar_->value(); }
    void setContentHeight(double height);
    void paintCursor(const Surface& surface, double top, double bottom) const;
    void moveCursorTo(QPointF position);
    bool isPanning() const { return panFrom_.has_value(); }

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    class Sheet;
    enum class Stale { Nothing, Live, All };

    void markStale(Stale stale);
    void redraw();
    void drawSheet(QPainter& painter, bool live);

    ChartState& state_;
    QScrollBar* scrollBar_;
    Stale stale_ = Stale::Nothing;
    std::optional<QPointF> panFrom_;
};

} // namespace millplan
