#include "ui/report/summary_tables.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"
#include "ui/charts/power_chart.h"

namespace millplan {
namespace {

/// With more zones than this, the dearest are summed in one row.
constexpr int mostZoneRows = 5;

struct ZoneUse {
    QString name;
    double dearness = 0;
    double energyKwh = 0;
    double cost = 0;
};

std::vector<ZoneUse> zoneUses(const ReportContext& context) {
    const Site& site = context.site();
    const std::vector<double>& powerKw = context.schedule->evaluation.powerKw;
    std::vector<ZoneUse> uses;
    for (const PriceStretch& stretch : context.stretches) {
        auto use = std::ranges::find(uses, stretch.name, &ZoneUse::name);
        if (use == uses.end()) {
            use = uses.insert(use, {stretch.name, stretch.dearness});
        }
        const int end = site.calendar.nearestBorder(stretch.when.toH);
        for (int period = site.calendar.nearestBorder(stretch.when.fromH); period < end; ++period) {
            use->energyKwh += powerKw[period] * site.calendar.periodH();
            use->cost += powerKw[period] * site.calendar.periodH() * site.tariff().pricePerKwh[period];
        }
    }
    std::ranges::stable_sort(uses, {}, &ZoneUse::dearness);
    for (; sizeOf(uses) > mostZoneRows; uses.pop_back()) {
        ZoneUse& rest = uses[uses.size() - 2];
        rest = {Text::tr("Dearer zones"), 1, rest.energyKwh + uses.back().energyKwh, rest.cost + uses.back().cost};
    }
    return uses;
}

QString percentOf(double part, double whole) {
    return whole > 0 ? formatFixed(100 * part / whole, 0) + " %" : QString();
}

} // namespace

ReportTable billTable(const ReportContext& context, double width) {
    const Site& site = context.site();
    const Bill& bill = context.schedule->evaluation.bill;
    const std::optional<Bill> kept =
        context.baseline ? std::optional(site.bill(powerOfPlan(*context.schedule->plant, *context.baseline)))
                         : std::nullopt;
    std::vector<ReportTable::Heading> headings{{Text::tr("Charge"), 1.7}, {site.currency, 1, Qt::AlignRight}};
    if (kept) {
        headings.push_back({Text::tr("Baseline"), 1, Qt::AlignRight});
    }
    std::vector<ReportTable::Row> rows;
    const auto add = [&](const QString& name, double Bill::*part) {
        rows.push_back({{name, formatFixed(bill.*part, 2)}});
        if (kept) {
            rows.back().cells.append(formatFixed((*kept).*part, 2));
        }
    };
    add(Text::tr("Energy"), &Bill::energy);
    add(Text::tr("Peak demand"), &Bill::demand);
    add(Text::tr("Contract overrun"), &Bill::overrun);
    add(Text::tr("Fixed charges"), &Bill::fixed);
    add(Text::tr("Total"), &Bill::total);
    rows.back().look = ReportTable::Row::Look::Strong;
    return ReportTable::fitted(context.style, width, headings, rows);
}

ReportTable zoneTable(const ReportContext& context, double width) {
    const Bill& bill = context.schedule->evaluation.bill;
    std::vector<ReportTable::Row> rows;
    const auto add = [&](const QString& name, double energyKwh, double cost) {
        rows.push_back({{name, formatFixed(energyKwh, 0), percentOf(energyKwh, bill.energyKwh), formatFixed(cost, 2)}});
    };
    for (const ZoneUse& use : zoneUses(context)) {
        add(use.name, use.energyKwh, use.cost);
        rows.back().swatch = context.style.theme.zoneBand(use.dearness);
    }
    add(Text::tr("Total"), bill.energyKwh, bill.energy);
    rows.back().look = ReportTable::Row::Look::Strong;
    return ReportTable::fitted(context.style, width,
                               {{Text::tr("Zone"), 1.9},
                                {Text::tr("kWh"), 1, Qt::AlignRight},
                                {Text::tr("Share"), 0.7, Qt::AlignRight},
                                {context.site().currency, 1.15, Qt::AlignRight}},
                               rows);
}

ReportTable sectionTable(const ReportContext& context, double width) {
    const Schedule& schedule = *context.schedule;
    const Theme& theme = context.style.theme;
    const auto energyOf = [&](const std::vector<double>& powerKw) {
        return std::accumulate(powerKw.begin(), powerKw.end(), 0.0) * context.site().calendar.periodH();
    };
    std::vector<ReportTable::Row> rows;
    for (const Section section : schedule.plant->sections()) {
        QString result = sectionFigure(schedule, section);
        const std::optional<SectionEvaluation>& evaluation = schedule.evaluation.sections[section];
        if (const std::optional<SectionOutcome>& outcome = context.subject.outcomes[section]; outcome && evaluation) {
            result += " (" + describeOutcome(section, *outcome, evaluation->objective) + ')';
        }
        rows.push_back({.cells = {kindOf(section).title(),
                                  formatFixed(energyOf(schedule.evaluation.sectionPowerKw[section]), 0), result},
                        .swatch = sectionColor(theme, *schedule.plant, section)});
    }
    if (const double baseKwh = energyOf(context.site().baseLoadKw); baseKwh > 0) {
        rows.push_back({.cells = {Text::tr("Base load"), formatFixed(baseKwh, 0), {}}, .swatch = theme.baseLoad});
    }
    return ReportTable::fitted(
        context.style, width,
        {{Text::tr("Work"), 2.5}, {Text::tr("kWh"), 1.8, Qt::AlignRight}, {Text::tr("Result"), 4}}, rows);
}

ReportTable problemTable(const ReportContext& context, double width) {
    std::vector<ReportTable::Row> rows;
    rows.reserve(context.schedule->evaluation.violations.size());
    for (const Violation& violation : context.schedule->evaluation.violations) {
        rows.push_back({.cells = {violation.section ? kindOf(*violation.section).title() : Text::tr("Site"),
                                  violation.when ? context.site().calendar.describe(violation.when->fromH) : QString(),
                                  violation.message},
                        .warns = true});
    }
    return ReportTable::fitted(context.style, width,
                               {{Text::tr("Work"), 1.5}, {Text::tr("When"), 1.5}, {Text::tr("Problem"), 6.5}}, rows);
}

} // namespace millplan
