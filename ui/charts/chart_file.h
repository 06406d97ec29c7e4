#pragma once

#include "ui/charts/gantt_chart.h"
#include "ui/charts/series_chart.h"

namespace millplan {

/// One chart under its own time axis, dark on white, to be saved by itself.
struct ChartPicture {
    QSizeF size;
    std::function<void(QPainter&)> paint;
};

/// The style of everything that leaves the screen. Its text keeps its width at any scale.
ChartStyle paperStyle(int pixelSize);

/// All rows, or as many from the top as a picture can hold.
ChartPicture ganttPicture(const std::shared_ptr<const Schedule>& schedule, const Bars& shadows,
                          const RowOptions& options, Interval range, double width);
/// `chart` and `site` must outlive the picture.
ChartPicture seriesPicture(const SeriesChart& chart, const Site& site, Interval range, double width);

/// A vector PDF if the name ends in ".pdf", else a PNG. Gives the reason if it failed.
[[nodiscard]] std::optional<QString> saveChart(const QString& path, const ChartPicture& picture);

} // namespace millplan
