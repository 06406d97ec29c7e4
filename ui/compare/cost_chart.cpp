#include "plant/text.h"
#include "ui/compare/compare_chart.h"
#include "ui/compare/cost_parts.h"

namespace millplan {
namespace {

class CostChart : public CompareChart {
public:
    CostChart(std::shared_ptr<const Comparison> comparison, CostBasis basis)
        : comparison_(std::move(comparison)), basis_(basis), parts_(costPartsOf(*comparison_, basis)) {
        for (const TariffRow& row : comparison_->rows) {
            if (row.asPlanned) {
                lines_.push_back({row.name, Text::tr("as planned"), &*row.asPlanned});
            }
            if (row.state != TariffRow::State::NotReplanned) {
                lines_.push_back({row.asPlanned ? QString() : row.name, Text::tr("re-planned"),
                                  row.replanned ? &*row.replanned : nullptr, !row.problem.isEmpty()});
            }
        }
    }

    QString title() const override {
        const QString& currency = comparison_->plant->site.currency;
        return (basis_ == CostBasis::Month ? Text::tr("Cost of a whole month (%1)") : Text::tr("Cost of the plan (%1)"))
            .arg(currency);
    }

    void paint(const Surface& surface, const QRectF& whole, std::optional<QPointF> pointer) const override {
        const ChartStyle& style = surface.style();
        const Theme& theme = surface.theme();
        QRectF rect = whole;
        paintChartTitle(surface, rect, title());
        const QRectF legend(rect.left(), rect.top(), rect.width(), style.ems(1.5));
        const Layout layout = layOut(style, edges(rect.left(), legend.bottom(), rect.right(), rect.bottom()));
        const PricedPlan* pointed = nullptr;
        double top = layout.top;
        for (const Line& line : lines_) {
            top += line.tariff.isEmpty() ? 0 : layout.spacing;
            const QRectF band(rect.left(), top, rect.width(), layout.pitch);
            if (pointer && band.contains(*pointer) && line.plan != nullptr) {
                pointed = line.plan;
                surface.fill(band, theme.band);
            }
            paintLine(surface, layout, band, line);
            top += layout.pitch;
        }
        if (!lines_.empty()) {
            surface.vertical(layout.zeroX, layout.top + layout.spacing, top, theme.strongGrid);
        }
        if (const PricedPlan* yardstick = comparison_->yardstick()) {
            const double x = layout.zeroX + layout.perUnit * yardstick->on(basis_).total();
            surface.stepLine(QList<QPointF>{{x, layout.top + layout.spacing}, {x, top}}, theme.text, Qt::DotLine);
        }
        std::vector<Reading> readings;
        readings.reserve(parts_.size() + 1);
        for (const CostPart& part : parts_) {
            readings.push_back({part.name,
                                pointed != nullptr ? formatMoney(part.amount(pointed->on(basis_)), {}, 0) : QString(),
                                theme.series(part.colour)});
        }
        if (comparison_->yardstick() != nullptr) {
            readings.push_back({Text::tr("Active tariff"), {}, theme.text, Reading::Mark::Dots});
        }
        paintReadings(surface, legend, readings);
    }

private:
    struct Line {
        QString tariff; ///< on a tariff's first line only
        QString kind;
        const PricedPlan* plan;
        bool failed = false;
    };
    struct Layout {
        double top;
        double pitch;
        double spacing; ///< between tariffs
        double kindX;
        double barsX;
        double totalsX;
        double zeroX;
        double perUnit;
    };

    Layout layOut(const ChartStyle& style, const QRectF& rect) const {
        ValueRange range{0, 1e-9};
        double nameWidth = 0;
        double kindWidth = 0;
        double totalWidth = 0;
        for (const Line& line : lines_) {
            nameWidth = std::max(nameWidth, style.widthOf(line.tariff));
            kindWidth = std::max(kindWidth, style.widthOf(line.kind, Face::Small));
            if (line.plan == nullptr) {
                continue;
            }
            ValueRange stack{0, 0};
            for (const CostPart& part : parts_) {
                const double amount = part.amount(line.plan->on(basis_));
                (amount < 0 ? stack.low : stack.high) += amount;
            }
            range.include(stack.low);
            range.include(stack.high);
            totalWidth = std::max(totalWidth, style.widthOf(totalOf(*line.plan), Face::SmallBold));
        }
        constexpr double spacingShare = 0.35;
        const double pitches = std::max(1.0, sizeOf(lines_) + spacingShare * sizeOf(comparison_->rows));
        const double pitch = std::min(style.ems(3.6), rect.height() / pitches);
        const double kindX = rect.left() + std::min(nameWidth, 0.28 * rect.width()) + style.ems(0.7);
        const double barsX = kindX + kindWidth + style.ems(0.5);
        const double totalsX = rect.right() - totalWidth - style.ems(0.5);
        const double perUnit = std::max(1.0, totalsX - barsX) / (range.high - range.low);
        return {rect.top(), pitch, spacingShare * pitch, kindX, barsX, totalsX, barsX - range.low * perUnit, perUnit};
    }

    QString totalOf(const PricedPlan& plan) const { return formatMoney(plan.on(basis_).total(), {}, 0); }

    void paintLine(const Surface& surface, const Layout& layout, const QRectF& band, const Line& line) const {
        const Theme& theme = surface.theme();
        const auto between = [&](double left, double right) { return edges(left, band.top(), right, band.bottom()); };
        surface.text(between(band.left(), layout.kindX - surface.style().ems(0.5)), line.tariff, theme.text);
        const bool hasRoomForWords = layout.pitch >= surface.style().ems(0.8);
        if (hasRoomForWords) {
            surface.text(between(layout.kindX, layout.barsX), line.kind, theme.mutedText, Face::Small);
        }
        if (line.plan == nullptr) {
            if (line.failed && hasRoomForWords) {
                surface.text(between(layout.zeroX + 5, band.right()), Text::tr("no valid plan"), theme.danger,
                             Face::Small);
            }
            return;
        }
        double left = layout.zeroX;
        double right = layout.zeroX;
        for (const CostPart& part : parts_) {
            const double width = layout.perUnit * part.amount(line.plan->on(basis_));
            const QRectF box = width < 0 ? between(left + width, left) : between(right, right + width);
            (width < 0 ? left : right) += width;
            if (width != 0) {
                surface.fill(box.adjusted(0, 0.12 * layout.pitch, 0, -0.12 * layout.pitch), theme.series(part.colour));
            }
        }
        if (hasRoomForWords) {
            surface.text(between(layout.totalsX, band.right()), totalOf(*line.plan), theme.text, Face::SmallBold,
                         Qt::AlignRight);
        }
    }

    std::shared_ptr<const Comparison> comparison_;
    CostBasis basis_;
    std::vector<CostPart> parts_;
    std::vector<Line> lines_;
};

} // namespace

std::shared_ptr<const CompareChart> makeCostChart(std::shared_ptr<const Comparison> comparison, CostBasis basis) {
    return std::make_shared<CostChart>(std::move(comparison), basis);
}

} // namespace millplan
