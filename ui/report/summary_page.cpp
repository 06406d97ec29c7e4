#include "plant/text.h"
#include "ui/charts/power_chart.h"
#include "ui/report/summary_tables.h"

namespace millplan {
namespace {

constexpr double remarkTop = 56; ///< within a card
constexpr double cardInset = 12;
constexpr int mostRemarkLines = 3;
constexpr double blockGap = 14;
constexpr double columnGap = 22;
constexpr int problemsOnSummary = 3;

/// One headline figure.
struct Card {
    QString caption;
    QString figure;
    QString remark;
    QColor color;
};

Card billCard(const ReportContext& context) {
    const Bill& bill = context.schedule->evaluation.bill;
    const QString& currency = context.site().currency;
    return {Text::tr("Electricity bill"), formatMoney(bill.total, currency, 0),
            bill.energyKwh > 0
                ? Text::tr("%1 kWh at %2 a kWh, all charges included.")
                      .arg(formatNumber(bill.energyKwh, 0), formatMoney(bill.total / bill.energyKwh, currency, 3))
                : QString(),
            context.style.theme.text};
}

std::optional<Card> savingCard(const ReportContext& context) {
    const Schedule& schedule = *context.schedule;
    const std::optional<Bill> early = billAsSoonAsPossible(*schedule.plant, schedule.plan);
    // Work that is left out is no saving.
    if (!early || !schedule.evaluation.violations.empty()) {
        return std::nullopt;
    }
    const double total = schedule.evaluation.bill.total;
    const bool saves = total < early->total + 0.5;
    const double difference = std::abs(early->total - total);
    QString remark = describeSaving(total, early->total, context.site().currency) + u'.';
    if (difference >= 0.5 && early->total > 0) { // the figure above it already gives the amount
        remark = (saves ? Text::tr("%1 % less than starting everything as soon as possible.")
                        : Text::tr("%1 % more than starting everything as soon as possible."))
                     .arg(formatNumber(100 * difference / early->total, 1));
    }
    return Card{saves ? Text::tr("Saving") : Text::tr("Extra cost"),
                formatMoney(difference, context.site().currency, 0), remark,
                saves ? context.style.theme.good : context.style.theme.warning};
}

Card peakCard(const ReportContext& context) {
    const Evaluation& evaluation = context.schedule->evaluation;
    const Calendar& calendar = context.site().calendar;
    const auto peak =
        std::ranges::find_if(evaluation.powerKw, [&](double kw) { return !exceeds(evaluation.bill.peakKw, kw); });
    QString remark = Text::tr("First reached %1.")
                         .arg(calendar.describe(calendar.startOf(static_cast<int>(peak - evaluation.powerKw.begin()))));
    const std::optional<double> contractedKw = context.site().tariff().contractedKw;
    if (contractedKw) {
        remark += ' ' + Text::tr("The contract is for %1 kW.").arg(formatNumber(*contractedKw, 0));
    }
    const bool over = contractedKw && exceeds(evaluation.bill.peakKw, *contractedKw);
    return {Text::tr("Peak power"), Text::tr("%1 kW").arg(formatNumber(evaluation.bill.peakKw, 0)), remark,
            over ? context.style.theme.warning : context.style.theme.text};
}

Card statusCard(const ReportContext& context) {
    const Theme& theme = context.style.theme;
    const Schedule& schedule = *context.schedule;
    const QString caption = Text::tr("Status");
    if (const int problems = sizeOf(schedule.evaluation.violations); problems > 0) {
        return {caption, Text::tr("%n problem(s)", nullptr, problems),
                Text::tr("The plan cannot be carried out as it stands."), theme.danger};
    }
    QStringList unplanned;
    for (const Section section : schedule.plant->sections()) {
        if (!schedule.plan.covers(section) && !schedule.plant->model(section).items().empty()) {
            unplanned.append(kindOf(section).title());
        }
    }
    if (schedule.plan.bars.empty() || !unplanned.isEmpty()) {
        return {caption, schedule.plan.bars.empty() ? Text::tr("Nothing planned") : Text::tr("Partly planned"),
                unplanned.isEmpty() ? QString() : Text::tr("Not in these figures: %1.").arg(formatNames(unplanned)),
                theme.warning};
    }
    return {caption, Text::tr("Valid plan"), Text::tr("All work is planned, and no rule is broken."), theme.good};
}

/// Side by side at the top of `band`. Gives their bottom.
double paintCards(const Surface& surface, const QRectF& band, const std::vector<Card>& cards) {
    const Theme& theme = surface.theme();
    const double width = (band.width() + blockGap) / sizeOf(cards) - blockGap;
    int lines = 1;
    for (const Card& card : cards) {
        lines = std::clamp(sizeOf(wrapped(surface.style(), card.remark, width - 2 * cardInset, Face::Small)), lines,
                           mostRemarkLines);
    }
    QRectF box(band.left(), band.top(), width, remarkTop + lines * surface.style().ems(1.35) + 7);
    for (const Card& card : cards) {
        surface.fillRounded(box, mixed(theme.background, theme.band, 0.75), 5);
        const QRectF inside = box.adjusted(cardInset, 8, -cardInset, 0);
        surface.text({inside.left(), inside.top(), inside.width(), 16}, card.caption, theme.mutedText, Face::Bold);
        int size = 23;
        while (size > 12 &&
               ChartStyle(theme, surface.style().font(Face::Plain), size).widthOf(card.figure, Face::Bold) >
                   inside.width()) {
            --size;
        }
        const ChartStyle large(theme, surface.style().font(Face::Plain), size);
        Surface(surface.painter(), large)
            .text({inside.left(), inside.top() + 17, inside.width(), 30}, card.figure, card.color, Face::Bold);
        paintParagraph(surface, box.adjusted(cardInset, remarkTop, -cardInset, 0), card.remark, theme.mutedText,
                       Face::Small, mostRemarkLines);
        box.translate(width + blockGap, 0);
    }
    return box.bottom();
}

/// The first few, on a red ground. Gives its bottom.
double paintProblems(const Surface& surface, const ReportContext& context, double top) {
    const std::vector<Violation>& violations = context.schedule->evaluation.violations;
    const int listed = std::min(problemsOnSummary, sizeOf(violations));
    const bool more = listed < sizeOf(violations);
    const double lineHeight = context.style.ems(1.5);
    const QRectF box(context.body.left(), top, context.body.width(),
                     (listed + static_cast<int>(more)) * lineHeight + 12);
    surface.fillRounded(box, mixed(surface.theme().background, surface.theme().danger, 0.08), 5);
    QRectF line(box.left() + 30, box.top() + 6, box.width() - 40, lineHeight);
    for (const Violation& violation : std::span(violations).first(listed)) {
        surface.warningSign({box.left() + 18, line.center().y()}, 11);
        surface.text(line, violation.message, surface.theme().text);
        line.translate(0, lineHeight);
    }
    if (more) {
        surface.text(line, Text::tr("All problems are listed on the next page."), surface.theme().danger, Face::Bold);
    }
    return box.bottom();
}

/// Side by side. Gives their bottom.
double paintTables(const Surface& surface, const ReportContext& context, double top) {
    const double width = context.body.width() - 2 * columnGap;
    const double billShare = context.baseline ? 0.29 : 0.23;
    QRectF box(context.body.left(), top, 0, 0);
    double bottom = top;
    const auto paint = [&](const QString& caption, double share, auto makeTable) {
        box.setWidth(share * width);
        bottom = std::max(
            bottom, makeTable(context, box.width()).paint(surface, paintCaption(surface, box, caption).topLeft()));
        box.moveLeft(box.right() + columnGap);
    };
    paint(Text::tr("The bill"), billShare, billTable);
    if (!context.stretches.empty()) {
        paint(Text::tr("Energy by price zone"), 0.32, zoneTable);
    }
    paint(Text::tr("Energy by kind of work"), (context.body.right() - box.left()) / width, sectionTable);
    return bottom;
}

void paintPowerProfile(const Surface& surface, const ReportContext& context, const QRectF& box) {
    const ChartStyle& style = context.style;
    const PowerChart chart(context.schedule, context.baseline ? powerOfPlan(*context.schedule->plant, *context.baseline)
                                                              : std::vector<double>());
    const TimeScale scale{{0, context.site().calendar.endH()},
                          box.left() + style.widthOf(chart.title(), Face::Bold) + style.ems(1.6),
                          box.right() - style.ems(2.8)};
    const TimeAxis axis(context.site(), context.stretches, scale, style);
    axis.paintRuler(surface, box.top());
    const SeriesFrame frame = SeriesChart::frameIn(
        box.adjusted(0, TimeAxis::rulerHeight(style, !context.stretches.empty()), 0, 0), scale, chart.extent(), style);
    chart.paint(surface, frame, axis);
    chart.paintLegend(surface, frame);
}

void paintSummary(const Surface& surface, const ReportContext& context) {
    const QRectF& body = context.body;
    std::vector<Card> cards{billCard(context), peakCard(context), statusCard(context)};
    if (const std::optional<Card> saving = savingCard(context)) {
        cards.insert(cards.begin() + 1, *saving);
    }
    double top = paintCards(surface, body.adjusted(0, 2, 0, 0), cards) + blockGap;
    if (!context.schedule->evaluation.violations.empty()) {
        top = paintProblems(surface, context, top - 4) + blockGap;
    }
    top = paintTables(surface, context, top) + blockGap;
    if (body.bottom() - top > context.style.ems(11)) {
        paintPowerProfile(surface, context, edges(body.left(), top, body.right(), body.bottom()));
    }
}

} // namespace

ReportPages summaryPages(const ReportContext& context) {
    if (!context.options.summary) {
        return {};
    }
    const Interval whole{0, context.site().calendar.endH()};
    ReportPages pages{
        {Text::tr("Summary"), whole, [&context](const Surface& surface) { paintSummary(surface, context); }}};
    if (const int problems = sizeOf(context.schedule->evaluation.violations); problems > problemsOnSummary) {
        const CaptionedTable table{Text::tr("%n problem(s)", nullptr, problems),
                                   {},
                                   std::make_shared<ReportTable>(problemTable(context, context.body.width()))};
        std::ranges::move(flowOntoPages(context, Text::tr("Problems"), whole, {table}), std::back_inserter(pages));
    }
    return pages;
}

} // namespace millplan
