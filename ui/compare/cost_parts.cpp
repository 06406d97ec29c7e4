#include "ui/compare/cost_parts.h"

#include "plant/text.h"

namespace millplan {

std::vector<CostPart> costPartsOf(const Comparison& comparison, CostBasis basis) {
    std::vector<CostPart> parts{
        {Text::tr("Energy"), Text::tr("Each period's energy at that period's price."),
         [](const Costs& costs) { return costs.bill.energy; }, 0},
        {Text::tr("Demand"), Text::tr("The charge on each month's highest period."),
         [](const Costs& costs) { return costs.bill.demand; }, 1},
        {Text::tr("Overrun"), Text::tr("The charge for power above the contracted power."),
         [](const Costs& costs) { return costs.bill.overrun; }, 3},
        {Text::tr("Fixed"), Text::tr("The fixed fee and the charge for contracted power."),
         [](const Costs& costs) { return costs.bill.fixed; }, 2},
        {Text::tr("Production"),
         Text::tr("The costs of the tasks' machines and of the campaigns' set-ups. They are not on the electricity "
                  "bill, but planning again may raise them to lower it."),
         [](const Costs& costs) { return costs.production(); }, 4}};
    const auto isUnused = [&](const CostPart& part) {
        const auto has = [&](const std::optional<PricedPlan>& plan) {
            return plan && std::abs(part.amount(plan->on(basis))) >= 0.5; // less is shown as 0
        };
        return std::ranges::none_of(comparison.rows,
                                    [&](const TariffRow& row) { return has(row.asPlanned) || has(row.replanned); });
    };
    parts.erase(std::remove_if(parts.begin() + 1, parts.end(), isUnused), parts.end());
    return parts;
}

} // namespace millplan
