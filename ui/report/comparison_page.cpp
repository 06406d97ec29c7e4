#include "compare/verdict.h"
#include "plant/text.h"
#include "ui/compare/compare_chart.h"
#include "ui/compare/cost_parts.h"
#include "ui/report/report_table.h"

namespace millplan {
namespace {

constexpr double stripGap = 14;
constexpr double verdictHeight = 58;
constexpr double leastCurveHeight = 170;
constexpr double mostCurveHeight = 290;

/// Something as wide as the page. Spare room on its page goes to the last one, up to `mostHeight`.
struct Strip {
    double height;
    std::function<void(const Surface&, const QRectF&)> paint;
    double mostHeight = 0;
};

using SharedComparison = std::shared_ptr<const Comparison>;

ReportTable costTable(const ReportContext& context, const Comparison& comparison, CostBasis basis) {
    const QString& currency = comparison.plant->site.currency;
    const std::vector<CostPart> parts = costPartsOf(comparison, basis);
    std::vector<ReportTable::Heading> headings{{Text::tr("Tariff"), 2.4}, {Text::tr("Plan"), 1.3}};
    headings.reserve(parts.size() + 6);
    for (const CostPart& part : parts) {
        headings.push_back({part.name, 1.05, Qt::AlignRight});
    }
    headings.insert(headings.end(), {{Text::tr("Total, %1").arg(currency), 1.2, Qt::AlignRight},
                                     {Text::tr("Saving"), 1.15, Qt::AlignRight},
                                     {Text::tr("Peak, kW"), 1, Qt::AlignRight},
                                     {{}, 2.4}});
    const std::optional<int> winner = winnerOf(comparison, basis);
    std::vector<ReportTable::Row> rows;
    for (int index = 0; index < sizeOf(comparison.rows); ++index) {
        const TariffRow& tariff = comparison.rows[index];
        QString name = index == comparison.active() ? Text::tr("%1 (active)").arg(tariff.name) : tariff.name;
        const auto add = [&](const QString& how, const std::optional<PricedPlan>& plan, const QString& remark) {
            ReportTable::Row row{{std::exchange(name, {}), how}};
            if (plan) {
                const Costs& costs = plan->on(basis);
                for (const CostPart& part : parts) {
                    row.cells << formatFixed(part.amount(costs), 0);
                }
                const std::optional<double> saving = comparison.savingOf(*plan, basis);
                row.cells << formatFixed(costs.total(), 0) << (saving ? formatFixed(*saving, 0) : QString())
                          << formatFixed(costs.bill.peakKw, 0);
            }
            row.cells << remark;
            const bool wins = index == winner && plan && &*plan == tariff.bestKnown();
            row.look = wins ? ReportTable::Row::Look::Strong : ReportTable::Row::Look::Plain;
            rows.push_back(row);
        };
        if (tariff.asPlanned) {
            add(Text::tr("As planned"), tariff.asPlanned,
                comparison.planIsValid ? QString() : Text::tr("Incomplete, or breaks rules"));
        }
        if (tariff.state != TariffRow::State::NotReplanned) {
            add(Text::tr("Re-planned"), tariff.replanned, describeState(tariff, currency, basis));
        }
    }
    return ReportTable::fitted(context.style, context.body.width(), headings, rows);
}

Strip verdictStrip(const SharedComparison& comparison, CostBasis basis) {
    return {verdictHeight, [comparison, basis](const Surface& surface, const QRectF& box) {
                const Theme& theme = surface.theme();
                surface.fillRounded(box, mixed(theme.background, theme.band, 0.75), 5);
                const QRectF inside = box.adjusted(13, 0, -13, 0);
                const QString verdict = describeVerdict(*comparison, basis);
                const bool oneLine = surface.style().widthOf(verdict, Face::Bold) < inside.width();
                const double bottom =
                    paintParagraph(surface, inside.translated(0, oneLine ? 12 : 5), verdict,
                                   winnerOf(*comparison, basis) ? theme.good : theme.text, Face::Bold, 2);
                paintParagraph(surface, edges(inside.left(), bottom + 3, inside.right(), box.bottom()),
                               describeBasis(*comparison, basis), theme.mutedText, Face::Plain, 1);
            }};
}

/// The active tariff's and, beside it, the cheapest one's.
std::optional<Strip> contractStrip(const SharedComparison& comparison) {
    std::vector<int> rows{comparison->active()};
    if (const std::optional<int> winner = winnerOf(*comparison, CostBasis::Month); winner && *winner != rows.front()) {
        rows.push_back(*winner);
    }
    std::erase_if(rows, [&](int row) {
        const PricedPlan* plan = comparison->rows[row].bestKnown();
        return plan == nullptr || !plan->curve;
    });
    if (rows.empty()) {
        return std::nullopt;
    }
    const auto paint = [comparison, rows](const Surface& surface, const QRectF& box) {
        const double pitch = (box.width() + 2 * stripGap) / sizeOf(rows);
        QRectF chart(box.left(), box.top(), pitch - 2 * stripGap, box.height());
        for (const int row : rows) {
            makeContractChart(comparison, row)->paint(surface, chart, {});
            chart.translate(pitch, 0);
        }
    };
    return Strip{leastCurveHeight, paint, mostCurveHeight};
}

std::vector<Strip> stripsOf(const ReportContext& context, const SharedComparison& comparison, CostBasis basis) {
    std::vector<Strip> strips{verdictStrip(comparison, basis)};
    const auto table = std::make_shared<ReportTable>(costTable(context, *comparison, basis));
    for (int first = 0, end = 0; first < table->rowCount(); first = end) {
        end = std::max(first + 1, table->endWithin(first, context.body.height() - verdictHeight - stripGap));
        strips.push_back({table->heightOf(first, end), [table, first, end](const Surface& surface, const QRectF& box) {
                              table->paint(surface, box.topLeft(), first, end);
                          }});
    }
    if (std::ranges::none_of(comparison->rows, &TariffRow::bestKnown)) {
        return strips;
    }
    const auto painterOf = [](std::shared_ptr<const CompareChart> chart) {
        return
            [chart = std::move(chart)](const Surface& surface, const QRectF& box) { chart->paint(surface, box, {}); };
    };
    strips.push_back({std::min(context.body.height(), context.style.ems(1.6 * table->rowCount() + 5)),
                      painterOf(makeCostChart(comparison, basis))});
    if (basis == CostBasis::Horizon) {
        strips.push_back(
            {leastCurveHeight, painterOf(makeProfileChart(comparison, winnerOf(*comparison, basis))), mostCurveHeight});
    } else if (std::optional<Strip> contracts = contractStrip(comparison)) {
        strips.push_back(std::move(*contracts));
    }
    return strips;
}

void addPages(ReportPages& pages, const ReportContext& context, const QString& title,
              const std::vector<Strip>& strips) {
    const QRectF body = context.body;
    for (auto first = strips.begin(); first != strips.end();) {
        auto end = first + 1;
        double height = first->height;
        for (; end != strips.end() && height + stripGap + end->height <= body.height(); ++end) {
            height += stripGap + end->height;
        }
        std::vector<Strip> onPage(first, end);
        Strip& last = onPage.back();
        last.height = std::max(last.height, std::min(last.mostHeight, last.height + body.height() - height));
        pages.push_back({title, {0, context.site().calendar.endH()}, [onPage, body](const Surface& surface) {
                             double top = body.top();
                             for (const Strip& strip : onPage) {
                                 strip.paint(surface, {body.left(), top, body.width(), strip.height});
                                 top += strip.height + stripGap;
                             }
                         }});
        first = end;
    }
}

} // namespace

ReportPages comparisonPages(const ReportContext& context) {
    const std::optional<Comparison>& given = context.subject.comparison;
    if (!context.options.comparison || !given || given->rows.empty()) {
        return {};
    }
    const auto comparison = std::make_shared<const Comparison>(*given);
    ReportPages pages;
    addPages(pages, context, Text::tr("Tariff comparison"), stripsOf(context, comparison, CostBasis::Horizon));
    addPages(pages, context, Text::tr("Tariff comparison for a whole month"),
             stripsOf(context, comparison, CostBasis::Month));
    return pages;
}

} // namespace millplan
