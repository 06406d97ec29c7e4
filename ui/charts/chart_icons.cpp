#include "ui/charts/chart_icons.h"

#include <QPainter>

namespace millplan {
namespace {

constexpr int iconSize = 16;

void paintIcon(QPainter& painter, ChartIcon icon) {
    const auto path = [&](const QList<QPointF>& points) { painter.drawPolyline(QPolygonF(points)); };
    if (icon == ChartIcon::Rows) {
        for (const QRectF& bar : {QRectF(1, 2, 8, 3), QRectF(6, 6.5, 9, 3), QRectF(3, 11, 7, 3)}) {
            painter.fillRect(bar, painter.pen().color());
        }
    } else if (icon == ChartIcon::Charts) {
        path({{1.5, 2}, {1.5, 14}, {15, 14}});
        path({{4, 10.5}, {7.5, 6}, {10.5, 9}, {14.5, 3.5}});
    } else if (icon == ChartIcon::Fit) {
        path({{1.5, 3}, {1.5, 13}});
        path({{14.5, 3}, {14.5, 13}});
        path({{4, 8}, {12, 8}});
        path({{6, 5.5}, {3.7, 8}, {6, 10.5}});
        path({{10, 5.5}, {12.3, 8}, {10, 10.5}});
    } else {
        painter.drawEllipse(QPointF(6.5, 6.5), 5.2, 5.2);
        path({{10.5, 10.5}, {14.5, 14.5}});
        path({{4.2, 6.5}, {8.8, 6.5}});
        if (icon == ChartIcon::ZoomIn) {
            path({{6.5, 4.2}, {6.5, 8.8}});
        }
    }
}

} // namespace

QIcon chartIcon(ChartIcon icon, const Theme& theme) {
    QIcon drawn;
    for (const int scale : {1, 2, 3}) {
        QPixmap pixmap(iconSize * scale, iconSize * scale);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
        painter.setPen(QPen(theme.mutedText, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        paintIcon(painter, icon);
        painter.end();
        drawn.addPixmap(pixmap);
    }
    return drawn;
}

} // namespace millplan
