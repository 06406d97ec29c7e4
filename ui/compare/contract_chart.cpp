#include "compare/verdict.h"
#include "plant/text.h"
#include "ui/compare/compare_chart.h"

namespace millplan {
namespace {

using CurvePoint = ContractCurve::Point;

/// Wrapped text at the top of `rect`, which loses the lines that it takes.
void paintSentence(const Surface& surface, QRectF& rect, const QString& text, const QColor& color) {
    QPainter& painter = surface.painter();
    painter.setFont(surface.style().font(Face::Small));
    painter.setPen(color);
    QRectF taken;
    painter.drawText(rect, Qt::TextWordWrap, text, &taken);
    rect.setTop(taken.bottom() + surface.style().ems(0.15));
}

double totalAt(const ContractCurve& curve, double kw) {
    const auto after = std::find_if(curve.points.begin() + 1, curve.points.end() - 1,
                                    [kw](const CurvePoint& point) { return point.kw >= kw; });
    const CurvePoint& before = *(after - 1);
    return before.total + (after->total - before.total) * (kw - before.kw) / (after->kw - before.kw);
}

class ContractChart : public CompareChart {
public:
    ContractChart(std::shared_ptr<const Comparison> comparison, int row)
        : comparison_(std::move(comparison)), row_(row) {}

    QString title() const override {
        return Text::tr("Monthly bill (%1) by contracted power: %2")
            .arg(comparison_->plant->site.currency, comparison_->rows[row_].name);
    }

    void paint(const Surface& surface, const QRectF& whole, std::optional<QPointF> pointer) const override {
        const Theme& theme = surface.theme();
        QRectF rect = whole;
        paintChartTitle(surface, rect, title());
        const PricedPlan* plan = comparison_->rows[row_].bestKnown();
        const bool hasCurve = plan != nullptr && plan->curve;
        paintSentence(surface, rect, describeContract(*comparison_, row_), hasCurve ? theme.text : theme.mutedText);
        if (hasCurve) {
            paintSentence(surface, rect, describeContractBasis(), theme.mutedText);
            paintCurve(surface, rect, *plan->curve, pointer);
        }
    }

private:
    /// The frame's "hours" are kW here.
    static SeriesFrame frameFor(const ChartStyle& style, const QRectF& rect, const ContractCurve& curve) {
        const auto [lowest, highest] = std::ranges::minmax(curve.points, {}, &CurvePoint::total);
        const double gutter = style.widthOf(formatMoney(highest.total, {}, 0), Face::Small) + style.ems(0.9);
        const TimeScale scale{
            {curve.points.front().kw, curve.points.back().kw}, rect.left() + gutter, rect.right() - style.ems(0.5)};
        return SeriesChart::frameIn(rect.adjusted(0, 0, 0, -style.ems(0.9)), scale, {lowest.total, highest.total},
                                    style);
    }

    static void paintAxes(const Surface& surface, const SeriesFrame& frame) {
        const Theme& theme = surface.theme();
        const ChartStyle& style = surface.style();
        const QRectF& plot = frame.plot;
        for (const auto& [value, label] : valueTicks(frame, style)) {
            surface.horizontal(frame.y(value), plot.left() - 3, plot.right(), theme.grid);
            surface.text({frame.rect.left(), frame.y(value), plot.left() - frame.rect.left() - 6, 0}, label,
                         theme.mutedText, Face::Small, Qt::AlignRight);
        }
        // Labels side by side need about four times the room of labels one above the other.
        const SeriesFrame turned{{}, {0, 0, 1, plot.width() / 4}, {}, {frame.scale.range.fromH, frame.scale.range.toH}};
        for (const auto& [kw, label] : valueTicks(turned, style)) {
            const double x = frame.scale.x(kw);
            const QString words = Text::tr("%1 kW").arg(label);
            const double width = style.widthOf(words, Face::Small) + 2;
            surface.vertical(x, plot.top(), plot.bottom() + 3, theme.grid);
            if (x + width / 2 <= frame.rect.right()) {
                surface.text({x - width / 2, plot.bottom(), width, style.ems(1.5)}, words, theme.mutedText, Face::Small,
                             Qt::AlignHCenter);
            }
        }
        surface.vertical(plot.left(), plot.top(), plot.bottom(), theme.strongGrid);
        surface.horizontal(plot.bottom(), plot.left(), plot.right(), theme.strongGrid);
    }

    static void paintCurve(const Surface& surface, const QRectF& rect, const ContractCurve& curve,
                           std::optional<QPointF> pointer) {
        const Theme& theme = surface.theme();
        const SeriesFrame frame = frameFor(surface.style(), rect, curve);
        const QRectF& plot = frame.plot;
        const auto placeOf = [&](CurvePoint point) { return QPointF(frame.scale.x(point.kw), frame.y(point.total)); };
        paintAxes(surface, frame);
        QPolygonF line;
        std::ranges::transform(curve.points, std::back_inserter(line), placeOf);
        surface.curve(line, theme.series(0), 2);

        const auto kwOf = [](CurvePoint point) { return Text::tr("%1 kW").arg(formatNumber(point.kw, 0)); };
        std::vector<Reading> readings{{Text::tr("Cheapest"), kwOf(curve.cheapest), theme.good}};
        if (curve.current) {
            const double x = placeOf(*curve.current).x();
            surface.stepLine(QList<QPointF>{{x, plot.top()}, {x, plot.bottom()}}, theme.text, Qt::DashLine);
            readings.push_back({Text::tr("Contracted"), kwOf(*curve.current), theme.text, Reading::Mark::Dashes});
        }
        const double size = surface.style().ems(0.75);
        surface.fillRounded(QRectF(placeOf(curve.cheapest) - QPointF(size, size) / 2, QSizeF(size, size)), theme.good,
                            2);
        if (pointer && plot.contains(*pointer)) {
            const double kw = std::round(frame.scale.hoursAt(pointer->x()));
            const CurvePoint point{kw, totalAt(curve, kw)};
            surface.vertical(pointer->x(), plot.top(), plot.bottom(), theme.accent);
            readings = {{kwOf(point), formatMoney(point.total, {}, 0), theme.accent, Reading::Mark::Line}};
        }
        paintReadings(surface, edges(plot.left(), rect.top(), rect.right(), plot.top()), readings);
    }

    std::shared_ptr<const Comparison> comparison_;
    int row_;
};

} // namespace

std::shared_ptr<const CompareChart> makeContractChart(std::shared_ptr<const Comparison> comparison, int row) {
    return std::make_shared<ContractChart>(std::move(comparison), row);
}

} // namespace millplan
