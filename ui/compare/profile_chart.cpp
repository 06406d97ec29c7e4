#include "plant/text.h"
#include "ui/compare/compare_chart.h"

namespace millplan {
namespace {

/// The profiles themselves, on the axes that the schedule's charts use.
class ProfileSeries : public SeriesChart {
public:
    ProfileSeries(const Comparison& comparison, std::optional<int> chosen) : comparison_(comparison), chosen_(chosen) {
        for (int row = 0; row < sizeOf(comparison.rows); ++row) {
            if (comparison.rows[row].replanned) {
                rows_.insert(row == chosen ? rows_.begin() : rows_.end(), row);
            }
        }
    }

    QString title() const override { return Text::tr("kW"); }
    std::vector<Handle> handles(const std::vector<int>& /*selection*/) const override { return {}; }

    ValueRange extent() const override {
        ValueRange range{0, asPlanned() != nullptr ? asPlanned()->horizon.bill.peakKw : 0};
        for (const int row : rows_) {
            range.include(comparison_.rows[row].replanned->horizon.bill.peakKw);
        }
        return range;
    }

    std::vector<Reading> readings(const Theme& theme, std::optional<double> hours) const override {
        const auto valueOf = [&](const PricedPlan& plan) {
            return hours ? formatNumber(plan.powerKw[calendar().periodAt(*hours)], 0) : QString();
        };
        std::vector<Reading> readings;
        if (asPlanned() != nullptr) {
            readings.push_back({Text::tr("As planned"), valueOf(*asPlanned()), theme.baseLoad});
        }
        for (const int index : rows_) {
            const TariffRow& row = comparison_.rows[index];
            readings.push_back({row.name, valueOf(*row.replanned), theme.series(index), Reading::Mark::Line});
        }
        return readings;
    }

protected:
    void paintSeries(const Surface& surface, const SeriesFrame& frame) const override {
        if (asPlanned() != nullptr) {
            const std::vector<double>& powerKw = asPlanned()->powerKw;
            const std::vector<Column> columns = columnsOf(surface, frame.scale, calendar(), powerKw);
            std::vector<ValueRange> spans(columns.size());
            std::ranges::transform(columns, spans.begin(), [&](const Column& column) {
                return ValueRange{0, powerKw[column.period]};
            });
            fillColumns(surface, frame, columns, spans, withAlpha(surface.theme().baseLoad, 0.7));
        }
        for (auto row = rows_.rbegin(); row != rows_.rend(); ++row) {
            const std::vector<double>& powerKw = comparison_.rows[*row].replanned->powerKw;
            const bool standsOut = *row == chosen_;
            surface.stepLine(stepsOf(frame, columnsOf(surface, frame.scale, calendar(), powerKw), powerKw),
                             withAlpha(surface.theme().series(*row), standsOut || !chosen_ ? 1 : 0.65), Qt::SolidLine,
                             standsOut || !chosen_ ? 2 : 1);
        }
    }

private:
    const Calendar& calendar() const { return comparison_.plant->site.calendar; }
    const PricedPlan* asPlanned() const {
        const bool exists = !comparison_.rows.empty() && comparison_.rows.front().asPlanned;
        return exists ? &*comparison_.rows.front().asPlanned : nullptr;
    }

    const Comparison& comparison_;
    std::optional<int> chosen_;
    std::vector<int> rows_; ///< those with a profile, the chosen one first
};

class ProfileChart : public CompareChart {
public:
    ProfileChart(std::shared_ptr<const Comparison> comparison, std::optional<int> chosen)
        : comparison_(std::move(comparison)), series_(*comparison_, chosen),
          site_(underTariff(*comparison_->plant, chosen.value_or(comparison_->active())).site),
          stretches_(priceStretches(site_)) {}

    QString title() const override {
        return stretches_.empty() ? Text::tr("Power under each tariff")
                                  : Text::tr("Power under each tariff, over the prices of %1").arg(site_.tariff().name);
    }

    void paint(const Surface& surface, const QRectF& whole, std::optional<QPointF> pointer) const override {
        const ChartStyle& style = surface.style();
        QRectF rect = whole;
        paintChartTitle(surface, rect, title());
        const ValueRange extent = series_.extent();
        const double gutter = std::max(style.ems(3.2), style.widthOf(formatNumber(extent.high, 0)) + style.ems(1));
        const TimeScale scale{{0, site_.calendar.endH()}, rect.left() + gutter, rect.right()};
        const TimeAxis axis(site_, stretches_, scale, style);
        axis.paintRuler(surface, rect.top());
        rect.setTop(rect.top() + TimeAxis::rulerHeight(style, !stretches_.empty()));
        const SeriesFrame frame = SeriesChart::frameIn(rect, scale, extent, style);
        series_.paint(surface, frame, axis);
        std::optional<double> hours;
        if (pointer && frame.plot.contains(*pointer)) {
            hours = scale.hoursAt(pointer->x());
            surface.vertical(pointer->x(), frame.plot.top(), frame.plot.bottom(), surface.theme().accent);
            surface.tag({pointer->x(), rect.top() - style.ems(0.8)},
                        site_.calendar.describe(site_.calendar.startOf(site_.calendar.periodAt(*hours))),
                        surface.theme().accent, scale.left, scale.right);
        }
        series_.paintLegend(surface, frame, hours);
    }

private:
    std::shared_ptr<const Comparison> comparison_;
    ProfileSeries series_;
    Site site_; ///< under the tariff whose prices lie behind
    std::vector<PriceStretch> stretches_;
};

} // namespace

std::shared_ptr<const CompareChart> makeProfileChart(std::shared_ptr<const Comparison> comparison,
                                                     std::optional<int> chosen) {
    return std::make_shared<ProfileChart>(std::move(comparison), chosen);
}

} // namespace millplan
