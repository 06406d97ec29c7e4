#include "ui/compare/compare_chart.h"

namespace millplan {

ChartPicture comparePicture(std::shared_ptr<const CompareChart> chart, QSizeF size) {
    return {size, [chart = std::move(chart), size](QPainter& painter) {
                const ChartStyle style = paperStyle(12);
                chart->paint(Surface(painter, style), QRectF({}, size).adjusted(12, 12, -12, -12), std::nullopt);
            }};
}

void paintChartTitle(const Surface& surface, QRectF& rect, const QString& title) {
    const double height = surface.style().ems(1.75);
    surface.text({rect.left(), rect.top(), rect.width(), height}, title, surface.theme().text, Face::Bold);
    rect.setTop(rect.top() + height);
}

} // namespace millplan
