#include "campaigns/campaigns_model.h"

#include "campaigns/daily_amounts.h"
#include "plant/section_rules.h"
#include "plant/text.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace millplan::campaigns {
namespace {

QString amountWithUnit(double amount, const QString& unit) {
    // Small amounts keep their digits, so that a shortfall never reads as 0.
    const QString number = formatNumber(amount, std::abs(amount) < 0.1 ? 6 : 2);
    return unit.isEmpty() ? number : QStringLiteral("%1 %2").arg(number, unit);
}

Material readMaterial(const Value& entity, const Calendar& calendar) {
    Material material{.id = entity["id"].text(),
                      .name = displayName(entity),
                      .unit = entity["unit"].text(),
                      .initial = entity["initial"].number(),
                      .min = entity["min"].number(),
                      .max = entity["max"].number(),
                      .outsideGain = entity["flow_per_h"].series(calendar.periods())};
    for (double& gain : material.outsideGain) {
        gain *= calendar.periodH();
    }
    return material;
}

/// A count of periods that is safe to hold in an int: anything beyond the horizon is as good as one period more.
int cappedPeriods(double periods, const Calendar& calendar) {
    return periods <= calendar.periods() ? static_cast<int>(std::max(0.0, periods)) : calendar.periods() + 1;
}

/// All but the streams.
Recipe readRecipe(const Value& entity, const Site& site) {
    const Calendar& calendar = site.calendar;
    double ratePerH = std::numeric_limits<double>::max();
    for (const Value& stream : entity["streams"].items()) {
        if (stream["max_per_h"].isNumber()) {
            ratePerH = std::min(ratePerH, stream["max_per_h"].number() / std::abs(stream["per_unit"].number()));
        }
    }
    Recipe recipe;
    recipe.machine = site.machineIndex.value(entity["machine"].text());
    recipe.setupPeriods = cappedPeriods(std::ceil(entity["setup_h"].number() / calendar.periodH() - 1e-9), calendar);
    recipe.setupCost = entity["setup_cost"].number();
    recipe.powerKw = entity["power_kw"].number();
    recipe.batchPerPeriod = ratePerH * calendar.periodH();
    recipe.minBatch = entity["min_batch"].number();
    recipe.leastFlow = std::max(1, cappedPeriods(std::ceil(recipe.minBatch / recipe.batchPerPeriod), calendar));
    while (recipe.leastFlow > 1 && !exceeds(recipe.minBatch, (recipe.leastFlow - 1) * recipe.batchPerPeriod)) {
        --recipe.leastFlow;
    }
    recipe.mostFlow = calendar.periods();
    if (entity["max_batch"].isNumber()) {
        const double most = entity["max_batch"].number();
        const double allowed = most + relativeTolerance * std::max(1.0, most);
        recipe.maxBatch = most;
        recipe.mostFlow = std::min(recipe.mostFlow, cappedPeriods(allowed / recipe.batchPerPeriod, calendar));
    }
    for (const Value& amount : entity["daily_plan"].items()) {
        recipe.dailyPlan.push_back(amount.number());
    }
    return recipe;
}

void addStream(Recipe& recipe, int material, double perUnit) {
    const auto same = std::ranges::find(recipe.streams, material, &Stream::material);
    if (same == recipe.streams.end()) {
        recipe.streams.push_back({material, perUnit * recipe.batchPerPeriod});
    } else {
        same->perPeriod += perUnit * recipe.batchPerPeriod;
    }
}

} // namespace

QString Material::describe(double amount) const {
    return amountWithUnit(amount, unit);
}

QString Recipe::describe(double batch) const {
    return amountWithUnit(batch, batchUnit);
}

CampaignsModel::CampaignsModel(const Value& section, const Site& site) {
    const Calendar& calendar = site.calendar;
    QHash<QString, int> materialIndex;
    for (const Value& entity : section["materials"].items()) {
        materialIndex.insert(entity["id"].text(), sizeOf(materials_));
        materials_.push_back(readMaterial(entity, calendar));
    }
    for (const Value& entity : section["recipes"].items()) {
        items_.push_back(readItem(entity, {"campaigns", "recipes", sizeOf(items_)}));
        Recipe recipe = readRecipe(entity, site);
        const int plannedPeriods = std::min(dayCount(calendar), sizeOf(recipe.dailyPlan)) * periodsPerDay(calendar);
        for (const Value& stream : entity["streams"].items()) {
            const int index = materialIndex.value(stream["material"].text());
            const double perUnit = stream["per_unit"].number();
            Material& material = materials_[index];
            addStream(recipe, index, perUnit);
            if (perUnit == 1 || (perUnit == -1 && recipe.batchUnit.isEmpty())) {
                recipe.batchUnit = material.unit;
            }
            for (int period = 0; period < std::min(plannedPeriods, calendar.periods()); ++period) {
                const double planned = recipe.dailyPlan[period / periodsPerDay(calendar)];
                material.outsideGain[period] -= perUnit * planned / 24 * calendar.periodH();
            }
        }
        std::erase_if(recipe.streams, [](const Stream& stream) { return stream.perPeriod == 0; });
        const std::vector<double> planned = plannedPerDay(recipe, calendar);
        plannedTotals_.push_back(std::accumulate(planned.begin(), planned.end(), 0.0));
        recipes_.push_back(std::move(recipe));
    }
}

PeriodRange CampaignsModel::flowOf(const Site& site, const Bar& bar) const {
    const int end = site.calendar.nearestBorder(bar.endH);
    return {std::min(end, site.calendar.nearestBorder(bar.startH) + recipes_[bar.item].setupPeriods), end};
}

double CampaignsModel::costOf(const Site& site, const Bar& bar) const {
    const Recipe& recipe = recipes_[bar.item];
    const std::vector<double>& prices = site.tariff().pricePerKwh;
    const int first = site.calendar.nearestBorder(bar.startH);
    const int end = std::max(first, site.calendar.nearestBorder(bar.endH));
    return recipe.setupCost + recipe.powerKw * site.calendar.periodH() *
                                  std::accumulate(prices.begin() + first, prices.begin() + end, 0.0);
}

std::vector<int> CampaignsModel::machines() const {
    std::vector<int> used(recipes_.size());
    std::ranges::transform(recipes_, used.begin(), &Recipe::machine);
    std::ranges::sort(used);
    used.erase(std::unique(used.begin(), used.end()), used.end());
    return used;
}

std::optional<QString> CampaignsModel::batchFault(const Site& site, const Bar& bar) const {
    const Recipe& recipe = recipes_[bar.item];
    const QString& name = items_[bar.item].name;
    const PeriodRange flow = flowOf(site, bar);
    const double batch = flow.size() * recipe.batchPerPeriod;
    if (flow.size() == 0) {
        return Text::tr("The campaign of %1 at %2 ends before anything flows: its set-up alone takes %3.")
            .arg(name, site.calendar.describe(bar.startH), formatDuration(site.calendar.startOf(recipe.setupPeriods)));
    }
    if (flow.size() < recipe.leastFlow && flow.end < site.calendar.periods()) {
        return Text::tr("The campaign of %1 at %2 makes %3, less than the smallest batch of %4.")
            .arg(name, site.calendar.describe(bar.startH), recipe.describe(batch), recipe.describe(recipe.minBatch));
    }
    if (recipe.maxBatch && flow.size() > recipe.mostFlow) {
        return Text::tr("The campaign of %1 at %2 makes %3, more than the largest batch of %4.")
            .arg(name, site.calendar.describe(bar.startH), recipe.describe(batch), recipe.describe(*recipe.maxBatch));
    }
    return std::nullopt;
}

SectionEvaluation CampaignsModel::evaluate(const Site& site, std::span<const Bar> bars) const {
    SectionEvaluation result;
    result.itemFigures.assign(recipes_.size(), 0.0);
    const RuleChecker check(Section::Campaigns, site, items_, bars, result.violations);

    // Each trace first holds the initial level and each period's gain, and is summed up below.
    result.levels.reserve(materials_.size());
    for (const Material& material : materials_) {
        std::vector<double> gains{material.initial};
        gains.insert(gains.end(), material.outsideGain.begin(), material.outsideGain.end());
        result.levels.push_back({material.id, material.name, material.unit,
                                 Path{"campaigns", "materials", sizeOf(result.levels)}, material.min, material.max,
                                 std::move(gains)});
    }
    for (int index = 0; index < sizeOf(bars); ++index) {
        const Bar& bar = bars[index];
        const Recipe& recipe = recipes_[bar.item];
        if (bar.machine != recipe.machine) {
            check.wrongMachine(index);
        }
        check.wholePeriods(index);
        if (const auto fault = batchFault(site, bar)) {
            check.report(index, *fault);
        }
        const PeriodRange flow = flowOf(site, bar);
        for (const Stream& stream : recipe.streams) {
            for (int period = flow.first; period < flow.end; ++period) {
                result.levels[stream.material].levels[period + 1] += stream.perPeriod;
            }
        }
        result.itemFigures[bar.item] += flow.size() * recipe.batchPerPeriod;
        result.objective += costOf(site, bar);
    }
    for (LevelTrace& trace : result.levels) {
        std::partial_sum(trace.levels.begin(), trace.levels.end(), trace.levels.begin());
        check.withinBounds(trace);
    }
    return result;
}

QString CampaignsModel::describeObjective(const Site& site, double objective) const {
    return Text::tr("Set-ups and energy: %1").arg(formatMoney(objective, site.currency, 0));
}

QString CampaignsModel::describeItem(int item, double figure) const {
    const Recipe& recipe = recipes_[item];
    if (plannedTotals_[item] > 0) {
        return Text::tr("%1 made of %2 planned").arg(recipe.describe(figure), recipe.describe(plannedTotals_[item]));
    }
    return Text::tr("%1 made").arg(recipe.describe(figure));
}

BarLook CampaignsModel::look(const Site& site, const Bar& bar) const {
    const Recipe& recipe = recipes_[bar.item];
    const int flow = flowOf(site, bar).size();
    const QString batch = recipe.describe(flow * recipe.batchPerPeriod);
    BarLook look{.label = QStringLiteral("%1 · %2").arg(items_[bar.item].name, batch),
                 .details = {Text::tr("Batch: %1").arg(batch)},
                 .setupH = std::min(bar.lengthH(), site.calendar.startOf(recipe.setupPeriods))};
    if (look.setupH > 0) {
        look.details << Text::tr("Set-up: %1").arg(formatDuration(look.setupH));
    }
    for (const Stream& stream : recipe.streams) {
        const Material& material = materials_[stream.material];
        const QString line = stream.perPeriod < 0 ? Text::tr("Uses %1 of %2") : Text::tr("Makes %1 of %2");
        look.details << line.arg(material.describe(flow * std::abs(stream.perPeriod)), material.name);
    }
    look.details << Text::tr("Set-up and energy: %1").arg(formatMoney(costOf(site, bar), site.currency, 0));
    return look;
}

BarRules CampaignsModel::rules(const Bar& /*bar*/) const {
    // The second half of a cut campaign would need a set-up of its own, so it would not be the same work.
    return {.wholePeriods = true, .resizable = true, .splittable = false};
}

std::optional<double> CampaignsModel::lengthOn(const Bar& bar, int machine) const {
    return machine == recipes_[bar.item].machine ? std::optional(bar.lengthH()) : std::nullopt;
}

Bars CampaignsModel::placeable(const Site& site, std::span<const Bar> /*bars*/) const {
    Bars typical;
    typical.reserve(recipes_.size());
    for (int item = 0; item < sizeOf(recipes_); ++item) {
        // An average day of the plan, as far as the batch limits allow.
        const Recipe& recipe = recipes_[item];
        const double perDay = plannedTotals_[item] / site.calendar.endH() * 24;
        const int wanted = cappedPeriods(std::round(perDay / recipe.batchPerPeriod), site.calendar);
        const int flow = std::max(recipe.leastFlow, std::min(wanted, recipe.mostFlow));
        const int end = std::min(recipe.setupPeriods + flow, site.calendar.periods());
        typical.push_back({.section = Section::Campaigns,
                           .item = item,
                           .machine = recipe.machine,
                           .startH = 0,
                           .endH = site.calendar.startOf(end)});
    }
    return typical;
}

} // namespace millplan::campaigns
