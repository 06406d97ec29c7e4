#include "ui/resource/rate_curve.h"

#include "plant/text.h"
#include "ui/charts/surface.h"

namespace millplan::resource {
namespace {

QString axisFigure(double value) {
    return value >= 0.1 && value < 1e6 ? formatNumber(value, value < 100 ? 1 : 0) : QLocale().toString(value, 'g', 2);
}

} // namespace

RateCurve::RateCurve(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Rate curve"));
}

void RateCurve::draw(const std::optional<Operation>& operation, double mostUnits) {
    operation_ = operation;
    mostUnits_ = mostUnits;
    update();
}

QSize RateCurve::minimumSizeHint() const {
    return {26 * fontMetrics().averageCharWidth(), 5 * fontMetrics().height()};
}

void RateCurve::paintEvent(QPaintEvent* /*event*/) {
    constexpr int points = 80;
    QPainter painter(this);
    const ChartStyle style(Theme::of(palette()), font(), fontInfo().pixelSize());
    const Surface surface(painter, style);
    const Theme& theme = style.theme;
    surface.fill(rect(), theme.background);
    if (!operation_) {
        return;
    }
    const double lastUnits = std::min(mostUnits_, operation_->maxAmount);
    const double topRate = operation_->rate(lastUnits);
    const double line = style.ems(1.4);
    const double gap = style.ems(0.4);
    const QRectF plot = edges(style.widthOf(axisFigure(topRate), Face::Small) + 2 * gap, 1.4 * line, width() - 2 * gap,
                              height() - line);
    const auto at = [&](double units, double rate) {
        return QPointF(plot.left() + plot.width() * units / mostUnits_, plot.bottom() - plot.height() * rate / topRate);
    };
    const auto label = [&](const QRectF& rect, const QString& text, Qt::Alignment alignment) {
        surface.text(rect, text, theme.mutedText, Face::Small, alignment);
    };
    const QRectF above = edges(gap, 0, plot.right(), line);
    const QRectF below = edges(plot.left(), plot.bottom(), plot.right(), height());
    label(above, tr("Work per hour"), Qt::AlignLeft);
    label(QRectF(0, plot.top() - line / 2, plot.left() - gap + 1, line), axisFigure(topRate), Qt::AlignRight);
    label(below, formatNumber(0), Qt::AlignLeft);
    label(below, tr("Units held"), Qt::AlignHCenter);
    label(below, axisFigure(mostUnits_), Qt::AlignRight);
    surface.horizontal(plot.top(), plot.left(), plot.right(), theme.grid);
    if (lastUnits < mostUnits_) {
        surface.hatch(QRectF(at(lastUnits, topRate), plot.bottomRight()), theme.strongGrid);
        label(above, tr("Limit %1").arg(axisFigure(lastUnits)), Qt::AlignRight);
    }
    surface.horizontal(plot.bottom(), plot.left(), plot.right(), theme.strongGrid);
    surface.vertical(plot.left(), plot.top(), plot.bottom(), theme.strongGrid);
    surface.curve(QPolygonF({at(0, 0), at(lastUnits, topRate)}), theme.strongGrid, 1, Qt::DashLine);

    QPolygonF curve;
    for (int point = 0; point <= points; ++point) {
        const double units = lastUnits * std::pow(static_cast<double>(point) / points, 2); // it bends most near 0
        curve << at(units, operation_->rate(units));
    }
    surface.curve(curve, theme.accent, 2);
}

} // namespace millplan::resource
