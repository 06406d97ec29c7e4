#include "ui/charts/chart_file.h"

#include "io/files.h"
#include "ui/charts/gantt_marks.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPdfWriter>

namespace millplan {
namespace {

constexpr int pictureEm = 12;
constexpr int pictureDpi = 96;
constexpr double pictureMargin = 12;
constexpr int pngScale = 2;
/// Twice this is within what image programs and PDF viewers open.
constexpr double tallestPicture = 14'000;

/// Puts a time axis above `paintBody`, which gets the rectangle below it.
ChartPicture underRuler(const Site& site, Interval range, double width, double gutter, double bodyHeight,
                        const std::function<void(const Surface&, const TimeAxis&, const QRectF&)>& paintBody) {
    const ChartStyle style = paperStyle(pictureEm);
    const std::vector<PriceStretch> stretches = priceStretches(site);
    const QRectF body(pictureMargin, pictureMargin + TimeAxis::rulerHeight(style, !stretches.empty()),
                      width - 2 * pictureMargin, bodyHeight);
    const TimeScale scale{range, body.left() + gutter, body.right() - style.ems(2.6)};
    return {{width, body.bottom() + pictureMargin}, [=, &site](QPainter& painter) {
                const Surface surface(painter, style);
                const TimeAxis axis(site, stretches, scale, style);
                axis.paintRuler(surface, pictureMargin);
                paintBody(surface, axis, body);
            }};
}

QByteArray asPdf(const ChartPicture& picture) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Millplan");
    writer.setResolution(pictureDpi);
    writer.setPageSize(QPageSize(picture.size / pictureDpi, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    picture.paint(painter);
    painter.end();
    return buffer.data();
}

QByteArray asPng(const ChartPicture& picture) {
    QImage image((picture.size * pngScale).toSize(), QImage::Format_RGB32);
    image.setDevicePixelRatio(pngScale);
    image.fill(Qt::white);
    QPainter painter(&image);
    picture.paint(painter);
    painter.end();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace

ChartStyle paperStyle(int pixelSize) {
    QFont font(QGuiApplication::font().family());
    font.setHintingPreference(QFont::PreferNoHinting);
    // A search for "Profile" must not miss it over a ligature.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return {Theme::paper(), font, pixelSize};
}

ChartPicture ganttPicture(const std::shared_ptr<const Schedule>& schedule, const Bars& shadows,
                          const RowOptions& options, Interval range, double width) {
    const ChartStyle style = paperStyle(pictureEm);
    const auto chart = std::make_shared<GanttChart>(schedule, shadows, options);
    chart->rows().layOut(style.ems(2.1), style.ems(1.75));
    return underRuler(schedule->plant->site, range, width, std::min(chart->gutterWidth(style), width / 3),
                      std::min(chart->rows().height(), tallestPicture),
                      [chart](const Surface& surface, const TimeAxis& axis, const QRectF& body) {
                          paintWithMarks(surface, {body, axis.scale()}, *chart, axis);
                      });
}

ChartPicture seriesPicture(const SeriesChart& chart, const Site& site, Interval range, double width) {
    const ChartStyle style = paperStyle(pictureEm);
    const double gutter =
        std::clamp(style.widthOf(chart.title(), Face::Bold) + style.ems(1.6), style.ems(6), width / 3);
    return underRuler(site, range, width, gutter, style.ems(26),
                      [&chart](const Surface& surface, const TimeAxis& axis, const QRectF& body) {
                          const SeriesFrame frame =
                              SeriesChart::frameIn(body, axis.scale(), chart.extent(), surface.style());
                          chart.paint(surface, frame, axis);
                          chart.paintLegend(surface, frame);
                      });
}

std::optional<QString> saveChart(const QString& path, const ChartPicture& picture) {
    return writeFile(path, path.endsWith(".pdf", Qt::CaseInsensitive) ? asPdf(picture) : asPng(picture));
}

} // namespace millplan
