#pragma once

#include "compare/comparison.h"
#include "ui/charts/chart_file.h"

namespace millplan {

/// One of a comparison's charts, with its title and legend. It paints on any surface: screen, picture or report.
class CompareChart {
public:
    virtual ~CompareChart() = default;

    virtual QString title() const = 0;
    /// With a `pointer`, the legend gives the figures under it.
    virtual void paint(const Surface& surface, const QRectF& rect, std::optional<QPointF> pointer) const = 0;
};

/// The bill's parts as stacked bars: each tariff as planned and re-planned. Give it about 1.6 em a bar, and 3 more.
std::shared_ptr<const CompareChart> makeCostChart(std::shared_ptr<const Comparison> comparison, CostBasis basis);

/// The site's power as planned, under the re-planned profiles. Row `chosen` stands out, over its tariff's zones.
std::shared_ptr<const CompareChart> makeProfileChart(std::shared_ptr<const Comparison> comparison,
                                                     std::optional<int> chosen);

/// One row's monthly bill against contracted power, with the cheapest and the present contract marked.
std::shared_ptr<const CompareChart> makeContractChart(std::shared_ptr<const Comparison> comparison, int row);

/// Dark on white, for `saveChart`.
ChartPicture comparePicture(std::shared_ptr<const CompareChart> chart, QSizeF size);

/// Paints a chart's title and takes its line off the top of `rect`.
void paintChartTitle(const Surface& surface, QRectF& rect, const QString& title);

} // namespace millplan
