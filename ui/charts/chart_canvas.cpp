#include "ui/charts/chart_canvas.h"

namespace millplan {
namespace {

constexpr double wheelNotch = 120;
constexpr double zoomPerNotch = 1.25;
const QString liveLayer = QStringLiteral("overlay"); ///< QCustomPlot gives this layer a buffer of its own

} // namespace

/// Everything on one layer as a single object: thousands of plot items would take longer to make than to draw.
class ChartCanvas::Sheet : public QCPLayerable {
public:
    Sheet(ChartCanvas* canvas, bool live)
        : QCPLayerable(canvas, live ? liveLayer : QStringLiteral("main")), canvas_(canvas), live_(live) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override {
        painter->setClipping(false);
        canvas_->drawSheet(*painter, live_);
    }

private:
    ChartCanvas* canvas_;
    bool live_;
};

ChartCanvas::ChartCanvas(ChartState& state, QWidget* parent)
    : QCustomPlot(parent), state_(state), scrollBar_(new QScrollBar(Qt::Vertical, this)) {
    plotLayout()->clear();
    setBackground(Qt::NoBrush);
    new Sheet(this, false);
    new Sheet(this, true);
    scrollBar_->hide();
    scrollBar_->setRange(0, 0);
    scrollBar_->setCursor(Qt::ArrowCursor);
    connect(scrollBar_, &QScrollBar::valueChanged, this, &ChartCanvas::refresh);
    connect(&state_, &ChartState::viewChanged, this, [this] {
        arrange();
        refresh();
    });
    connect(&state_, &ChartState::cursorChanged, this, &ChartCanvas::refreshLive);
}

void ChartCanvas::refresh() {
    markStale(Stale::All);
}

void ChartCanvas::refreshLive() {
    markStale(Stale::Live);
}

void ChartCanvas::markStale(Stale stale) {
    if (stale_ == Stale::Nothing) {
        QMetaObject::invokeMethod(this, &ChartCanvas::redraw, Qt::QueuedConnection);
    }
    stale_ = std::max(stale_, stale);
}

void ChartCanvas::redraw() {
    if (!isVisible() && stale_ != Stale::Nothing) {
        stale_ = Stale::All; // left to the next paint event
        return;
    }
    const Stale stale = std::exchange(stale_, Stale::Nothing);
    if (stale == Stale::All) {
        replot(rpQueuedRefresh);
    } else if (stale == Stale::Live) {
        layer(liveLayer)->replot();
    }
}

void ChartCanvas::drawSheet(QPainter& painter, bool live) {
    const Surface surface(painter, state_.style());
    if (!live) {
        painter.fillRect(rect().adjusted(0, 0, 1, 1), surface.theme().background);
    }
    if (!state_.shown()) {
        return;
    }
    if (!live) {
        paintStill(surface, TimeAxis(state_.shown()->plant->site, state_.stretches(), scale(), state_.style()));
        return;
    }
    paintLive(surface);
    if (!document().isSound()) {
        surface.fill(rect(), withAlpha(surface.theme().background, 0.62));
    }
}

void ChartCanvas::setContentHeight(double height) {
    const int hidden = std::max(0, qCeil(height) - this->height());
    const int barWidth = scrollBar_->sizeHint().width();
    scrollBar_->setGeometry(width() - barWidth, 0, barWidth, this->height());
    scrollBar_->setRange(0, hidden);
    scrollBar_->setPageStep(this->height());
    scrollBar_->setSingleStep(qRound(state_.style().ems(2)));
    scrollBar_->setVisible(hidden > 0);
}

void ChartCanvas::paintCursor(const Surface& surface, double top, double bottom) const {
    const std::optional<double> hours = state_.cursorH();
    if (hours && scale().shows(*hours, *hours)) {
        surface.vertical(scale().x(*hours), top, bottom, withAlpha(surface.theme().text, 0.6));
    }
}

void ChartCanvas::moveCursorTo(QPointF position) {
    if (position.x() >= scale().left && position.x() <= scale().right) {
        state_.setCursor(std::round(scale().hoursAt(position.x()) * 60) / 60);
    }
}

bool ChartCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QCustomPlot::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const QString text = state_.shown() ? tooltipAt(help->pos()) : QString();
    QToolTip::showText(help->globalPos(), text, this, QRect(help->pos() - QPoint(6, 6), QSize(12, 12)));
    return true;
}

void ChartCanvas::paintEvent(QPaintEvent* event) {
    if (!qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF())) { // moved to a screen of another scale
        setBufferDevicePixelRatio(devicePixelRatioF());
        stale_ = Stale::All;
    }
    if (std::exchange(stale_, Stale::Nothing) != Stale::Nothing) {
        replot(rpQueuedRefresh);
    }
    QCustomPlot::paintEvent(event);
}

void ChartCanvas::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(rect());
    arrange();
    refresh();
}

void ChartCanvas::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / wheelNotch;
    const bool sideways = std::abs(notches.x()) > std::abs(notches.y());
    const double x = event->position().x();
    if (sideways || event->modifiers().testFlag(Qt::ShiftModifier)) {
        state_.pan(-(sideways ? notches.x() : notches.y()) * state_.range().lengthH() / 10);
    } else if (event->modifiers().testFlag(Qt::ControlModifier) || x < scale().left || x > scale().right) {
        scrollBar_->setValue(scrollBar_->value() - qRound(notches.y() * 3 * scrollBar_->singleStep()));
    } else {
        state_.zoom(std::pow(zoomPerNotch, notches.y()), scale().hoursAt(x));
    }
    moveCursorTo(event->position());
    event->accept();
}

void ChartCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton) {
        panFrom_ = event->position();
    }
    moveCursorTo(event->position());
}

void ChartCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (panFrom_ && event->buttons() != Qt::NoButton) {
        const QPointF step = event->position() - *panFrom_;
        panFrom_ = event->position();
        setCursor(Qt::ClosedHandCursor);
        state_.pan(-step.x() / scale().pixelsPerHour());
        scrollBar_->setValue(scrollBar_->value() - qRound(step.y()));
    } else {
        panFrom_.reset();
        moveCursorTo(event->position());
    }
}

void ChartCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    panFrom_.reset();
    unsetCursor();
}

void ChartCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void ChartCanvas::contextMenuEvent(QContextMenuEvent* event) {
    if (state_.shown() && !QApplication::mouseButtons().testFlag(Qt::LeftButton)) {
        emit menuRequested(event->reason() == QContextMenuEvent::Keyboard ? keyboardPoint() : event->pos());
    }
}

} // namespace millplan
