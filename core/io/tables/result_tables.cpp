#include "io/tables/result_tables.h"

#include "io/tables/time_text.h"
#include "plant/text.h"

#include <cmath>

namespace millplan::tables {
namespace {

/// To the second.
ExportCell timeCell(const Calendar& calendar, double hours) {
    constexpr double farthestH = 1e6;
    return {localTimeText(calendar, std::round(std::clamp(hours, -farthestH, farthestH) * 3600) / 3600), {}, true};
}

/// To six decimals, beyond which a solver's figures are noise.
ExportCell figureCell(double figure) {
    return std::isfinite(figure * 1e6) ? ExportCell{.number = std::round(figure * 1e6) / 1e6} : ExportCell{};
}

ExportCell headerCell(const QString& label, const QString& unit = {}) {
    return {headerWithUnit(label, unit)};
}

} // namespace

ExportTable workListTable(const Schedule& schedule) {
    const Plant& plant = *schedule.plant;
    ExportTable table{
        Text::tr("Plan"),
        {{headerCell(Text::tr("Section")), headerCell(Text::tr("Machine")), headerCell(Text::tr("Item")),
          headerCell(Text::tr("Name")), headerCell(Text::tr("Start")), headerCell(Text::tr("End")),
          headerCell(Text::tr("Duration"), "h"), headerCell(Text::tr("Power"), "kW"),
          headerCell(Text::tr("Energy"), "kWh"), headerCell(Text::tr("Step")), headerCell(Text::tr("Amount")),
          headerCell(Text::tr("Pinned")), headerCell(Text::tr("Details"))}}};
    Bars bars = schedule.plan.bars;
    std::ranges::stable_sort(bars, {}, &Bar::startH);
    for (const Bar& bar : bars) {
        const SectionKind& kind = kindOf(bar.section);
        const SectionModel& model = plant.model(bar.section);
        const double kw = model.powerKw(bar);
        table.rows.push_back({{kind.title()},
                              {kind.hasMachines ? plant.site.machines[bar.machine].id : QString()},
                              {plant.itemOf(bar).id},
                              {plant.itemOf(bar).name},
                              timeCell(plant.site.calendar, bar.startH),
                              timeCell(plant.site.calendar, bar.endH),
                              figureCell(bar.lengthH()),
                              figureCell(kw),
                              figureCell(kw * bar.lengthH()),
                              kind.hasSteps ? figureCell(bar.step + 1) : ExportCell{},
                              kind.hasMachines ? ExportCell{} : figureCell(bar.amount),
                              {bar.pinned ? Text::tr("yes") : Text::tr("no")},
                              {model.look(plant.site, bar).details.join("; ")}});
    }
    return table;
}

ExportTable powerTable(const Schedule& schedule) {
    const Site& site = schedule.plant->site;
    const Evaluation& evaluation = schedule.evaluation;
    const Tariff& tariff = site.tariff();
    std::vector<const std::vector<double>*> profiles{&site.baseLoadKw};
    std::vector header{headerCell(Text::tr("Start")), headerCell(Text::tr("Base load"), "kW")};
    for (const Section section : allSections) {
        if (!evaluation.sectionPowerKw[section].empty()) {
            profiles.push_back(&evaluation.sectionPowerKw[section]);
            header.push_back(headerCell(kindOf(section).title(), "kW"));
        }
    }
    profiles.push_back(&evaluation.powerKw);
    header.insert(header.end(), {headerCell(Text::tr("Total"), "kW"), headerCell(Text::tr("Energy"), "kWh"),
                                 headerCell(Text::tr("Zone")), headerCell(Text::tr("Price"), site.currency + "/kWh"),
                                 headerCell(Text::tr("Energy cost"), site.currency)});
    ExportTable table{Text::tr("Power"), {header}};
    for (int period = 0; period < site.calendar.periods(); ++period) {
        std::vector row{timeCell(site.calendar, site.calendar.startOf(period))};
        for (const std::vector<double>* profile : profiles) {
            row.push_back(figureCell((*profile)[period]));
        }
        const double kwh = evaluation.powerKw[period] * site.calendar.periodH();
        const QString zone = tariff.zoneOfPeriod.empty() ? QString() : tariff.zones[tariff.zoneOfPeriod[period]].name;
        row.insert(row.end(), {figureCell(kwh), ExportCell{zone}, figureCell(tariff.pricePerKwh[period]),
                               figureCell(kwh * tariff.pricePerKwh[period])});
        table.rows.push_back(std::move(row));
    }
    return table;
}

ExportTable levelsTable(const Schedule& schedule) {
    const Calendar& calendar = schedule.plant->site.calendar;
    ExportTable table{Text::tr("Levels"), {{headerCell(Text::tr("Time"))}}};
    for (int border = 0; border <= calendar.periods(); ++border) {
        table.rows.push_back({timeCell(calendar, calendar.startOf(border))});
    }
    for (const std::optional<SectionEvaluation>& section : schedule.evaluation.sections.values) {
        for (int store = 0; section && store < sizeOf(section->levels); ++store) {
            const LevelTrace& trace = section->levels[store];
            table.rows.front().push_back(headerCell(trace.name, trace.unit));
            for (int border = 0; border <= calendar.periods(); ++border) {
                table.rows[border + 1].push_back(figureCell(trace.levels[border]));
            }
        }
    }
    return table;
}

} // namespace millplan::tables
