#include "ui/compare/compare_canvas.h"

#include "ui/charts/chart_saving.h"
#include "ui/compare/compare_chart.h"
#include "ui/document/document.h"

#include <QAction>
#include <QMouseEvent>

namespace millplan {

CompareCanvas::CompareCanvas(const Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(18 * fontMetrics().height(), 11 * fontMetrics().height());
    connect(addAction(tr("Save chart as picture…")), &QAction::triggered, this, &CompareCanvas::askToSave);
}

void CompareCanvas::setChart(std::shared_ptr<const CompareChart> chart) {
    chart_ = std::move(chart);
    setAccessibleName(chart_ ? chart_->title() : QString());
    update();
}

void CompareCanvas::paintEvent(QPaintEvent* /*event*/) {
    const ChartStyle style(Theme::of(palette()), font(), std::max(9, QFontInfo(font()).pixelSize()));
    QPainter painter(this);
    const Surface surface(painter, style);
    surface.fill(rect(), style.theme.background);
    surface.frame(rect(), style.theme.grid);
    if (chart_) {
        const double margin = style.ems(0.7);
        chart_->paint(surface, QRectF(rect()).adjusted(margin, margin / 2, -margin, -margin / 2), pointer_);
    }
}

void CompareCanvas::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    update();
}

void CompareCanvas::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    update();
}

std::optional<QString> CompareCanvas::save(const QString& path) const {
    if (!chart_) {
        return tr("There is no such chart to save.");
    }
    return saveChart(path, comparePicture(chart_, size().expandedTo({800, 360})));
}

void CompareCanvas::askToSave() {
    askToSaveChart(this, document_.path(), [&](const QString& path) { return save(path); });
}

} // namespace millplan
