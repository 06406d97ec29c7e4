#include "ui/report/report_preview.h"

#include "ui/charts/theme.h"

#include <QtWidgets>

namespace millplan {
namespace {

constexpr int deskMargin = 14;
constexpr int wheelTurnPerPage = 120;
/// A page is drawn this much larger and then shrunk, which keeps thin lines as light as they print.
constexpr int oversampling = 2;

} // namespace

ReportPreview::ReportPreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Preview"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setPageStep(1);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &ReportPreview::renderPage);
}

void ReportPreview::setReport(const Report* report) {
    report_ = nullptr; // nothing is drawn while the range changes
    verticalScrollBar()->setRange(0, std::max(0, report->pageCount() - 1));
    report_ = report;
    renderPage();
}

int ReportPreview::page() const {
    return verticalScrollBar()->value();
}

void ReportPreview::renderPage() {
    image_ = {};
    const QSizeF room = viewport()->size().shrunkBy({deskMargin, deskMargin, deskMargin, deskMargin});
    if (report_ != nullptr && report_->pageCount() > 0 && !room.isEmpty()) {
        const QSize pixels = (report_->pageSize().scaled(room, Qt::KeepAspectRatio) * devicePixelRatioF()).toSize();
        QImage large(pixels * oversampling, QImage::Format_RGB32);
        large.fill(Qt::white);
        QPainter painter(&large);
        const double scale = large.width() / report_->pageSize().width();
        painter.scale(scale, scale);
        report_->paintPage(painter, page());
        painter.end();
        image_ = large.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        image_.setDevicePixelRatio(devicePixelRatioF());
    }
    viewport()->update();
    emit pageChanged();
}

void ReportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), mixed(palette().color(QPalette::Window), Qt::black, 0.16));
    if (image_.isNull()) {
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("Tick the parts that the report should have."));
        return;
    }
    QRect sheet({}, image_.deviceIndependentSize().toSize());
    sheet.moveCenter(viewport()->rect().center());
    painter.fillRect(sheet.adjusted(-1, -1, 2, 3), withAlpha(Qt::black, 0.2));
    painter.drawImage(sheet.topLeft(), image_);
}

void ReportPreview::resizeEvent(QResizeEvent* /*event*/) {
    renderPage();
}

void ReportPreview::wheelEvent(QWheelEvent* event) {
    wheelTurn_ += event->angleDelta().y();
    verticalScrollBar()->setValue(page() - wheelTurn_ / wheelTurnPerPage);
    wheelTurn_ %= wheelTurnPerPage;
}

} // namespace millplan
