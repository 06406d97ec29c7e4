#include "compare/comparison.h"

#include <algorithm>
#include <cmath>

namespace millplan {
namespace {

/// A difference of two sums that should be equal is 0, not a rounding error.
double differenceOf(double whole, double part) {
    return std::abs(whole - part) > 1e-9 * std::max(1.0, std::abs(whole)) ? whole - part : 0;
}

PricedPlan pricedUnder(const Site& site, const Tariff& tariff, const std::vector<double>& powerKw, Costs costs) {
    const RepeatedMonth month(site, powerKw);
    costs.bill = computeBill(tariff, site.months, site.calendar.periodH(), powerKw);
    return {.horizon = costs,
            .month = {month.bill(tariff, costs.bill, tariff.contractedKw), costs.options * month.repeats(),
                      costs.setups * month.repeats()},
            .powerKw = powerKw,
            .curve = contractCurve(tariff, month, costs.bill),
            .repeats = month.repeats()};
}

} // namespace

const PricedPlan* Comparison::yardstick() const {
    if (rows.empty()) {
        return nullptr;
    }
    const TariffRow& row = rows[active()];
    const std::optional<PricedPlan>& plan =
        planIsValid || row.state == TariffRow::State::NotReplanned ? row.asPlanned : row.replanned;
    return plan ? &*plan : nullptr;
}

std::optional<double> Comparison::savingOf(const PricedPlan& plan, CostBasis basis) const {
    const PricedPlan* against = yardstick();
    if (against == nullptr || against == &plan) {
        return std::nullopt;
    }
    const bool isAsPlanned =
        std::ranges::any_of(rows, [&](const TariffRow& row) { return row.asPlanned && &*row.asPlanned == &plan; });
    if (isAsPlanned && !planIsValid && rows[active()].state != TariffRow::State::NotReplanned) {
        return std::nullopt; // a plan that leaves work undone saves nothing
    }
    return differenceOf(against->on(basis).total(), plan.on(basis).total());
}

Plant underTariff(Plant plant, int tariff) {
    plant.site.activeTariff = tariff;
    return plant;
}

PricedPlan pricePlan(const Plant& plant, const Evaluation& evaluation) {
    Costs costs;
    if (const auto& tasks = evaluation.sections[Section::Tasks]) {
        costs.options = differenceOf(tasks->objective, evaluation.bill.total);
    }
    if (const auto& campaigns = evaluation.sections[Section::Campaigns]) {
        costs.setups =
            differenceOf(campaigns->objective, plant.site.bill(evaluation.sectionPowerKw[Section::Campaigns]).energy);
    }
    PricedPlan priced = pricedUnder(plant.site, plant.site.tariff(), evaluation.powerKw, costs);
    priced.overlooksPeakCharges = plant.has(Section::Campaigns) && evaluation.bill.demand + evaluation.bill.overrun > 0;
    return priced;
}

Comparison compareAsPlanned(const Schedule& schedule) {
    const Plant& plant = *schedule.plant;
    const std::vector<Section> sections = plant.sections();
    const auto isPlanned = [&](Section section) { return schedule.plan.covers(section); };
    Comparison comparison{.plant = schedule.plant,
                          .rows = {},
                          .planIsValid =
                              schedule.evaluation.violations.empty() && std::ranges::all_of(sections, isPlanned)};
    const bool hasPlan = sections.empty() || std::ranges::any_of(sections, isPlanned);
    const Costs costs = pricePlan(plant, schedule.evaluation).horizon;
    for (const Tariff& tariff : plant.site.tariffs) {
        if (tariff.id.isEmpty()) {
            continue;
        }
        TariffRow& row = comparison.rows.emplace_back(TariffRow{tariff.id, tariff.name});
        if (hasPlan) {
            row.asPlanned = pricedUnder(plant.site, tariff, schedule.evaluation.powerKw, costs);
        }
    }
    return comparison;
}

} // namespace millplan
