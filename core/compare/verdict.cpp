#include "compare/verdict.h"

#include "plant/text.h"

#include <algorithm>
#include <cmath>

namespace millplan {
namespace {

using State = TariffRow::State;

/// Totals closer than this are the same: half a cent, or the precision to which optimality is proven.
double sameCostWithin(double total) {
    return std::max(0.005, relativeTolerance * std::abs(total));
}

const std::optional<PricedPlan>& rankedPlanOf(const TariffRow& row) {
    return row.state == State::NotReplanned ? row.asPlanned : row.replanned;
}

bool isUnderWay(const TariffRow& row) {
    return row.state == State::Waiting || row.state == State::Searching;
}

QString wholeMoney(double amount, const QString& currency) {
    return formatMoney(amount, currency, std::abs(amount) < 10 ? 2 : 0);
}

QString describeLead(const Comparison& comparison, const TariffRow& leader, CostBasis basis) {
    const QString& currency = comparison.plant->site.currency;
    const TariffRow& active = comparison.rows[comparison.active()];
    const PricedPlan* yardstick = comparison.yardstick();
    const double saving = comparison.savingOf(*rankedPlanOf(leader), basis).value_or(0);
    if (yardstick == nullptr || saving <= sameCostWithin(yardstick->on(basis).total())) {
        return {};
    }
    const double total = yardstick->on(basis).total();
    const QString amount =
        total > 0 ? Text::tr("%1 (%2 %)").arg(wholeMoney(saving, currency), formatNumber(100 * saving / total, 1))
                  : wholeMoney(saving, currency);
    if (active.replanned && yardstick == &*active.replanned) {
        return Text::tr("It saves %1 against the best plan for %2.").arg(amount, active.name);
    }
    return &leader == &active ? Text::tr("Planning again saves %1.").arg(amount)
                              : Text::tr("It saves %1 against %2 as planned now.").arg(amount, active.name);
}

QString describeTie(const Comparison& comparison, const std::vector<int>& leaders, CostBasis basis) {
    QStringList names;
    double widestGap = 0;
    for (const int index : leaders) {
        names << Text::tr("“%1”").arg(comparison.rows[index].name); // names often hold commas themselves
        widestGap = std::max(widestGap, rankedPlanOf(comparison.rows[index])->gap);
    }
    const double total = rankedPlanOf(comparison.rows[leaders.front()])->on(basis).total();
    if (widestGap <= sameCostWithin(total)) {
        return Text::tr("These tariffs cost the same, and no other costs less: %1.").arg(formatNames(names));
    }
    const Plant& plant = *comparison.plant;
    if (plant.has(Section::Tasks) && plant.site.tidyPercent > 0) { // no amount of time closes that part of a gap
        return Text::tr("Too close to call: %1. More time may settle it, or paying less than %2 % for fewer "
                        "interruptions.")
            .arg(formatNames(names), formatNumber(plant.site.tidyPercent));
    }
    return Text::tr("Too close to call: %1. They differ by less than the searches may still gain; more time may "
                    "settle it.")
        .arg(formatNames(names));
}

} // namespace

std::vector<int> leadersOf(const Comparison& comparison, CostBasis basis) {
    std::vector<int> leaders;
    for (int index = 0; index < sizeOf(comparison.rows); ++index) {
        if (rankedPlanOf(comparison.rows[index])) {
            leaders.push_back(index);
        }
    }
    if (leaders.empty()) {
        return leaders;
    }
    const auto totalOf = [&](int index) { return rankedPlanOf(comparison.rows[index])->on(basis).total(); };
    std::ranges::stable_sort(leaders, {}, totalOf);
    const double least = totalOf(leaders.front());
    std::erase_if(leaders, [&](int index) {
        return totalOf(index) - rankedPlanOf(comparison.rows[index])->gapOn(basis) > least + sameCostWithin(least);
    });
    return leaders;
}

std::optional<int> winnerOf(const Comparison& comparison, CostBasis basis) {
    const std::vector<int> leaders = leadersOf(comparison, basis);
    const bool isOpen = std::ranges::any_of(
        comparison.rows, [](const TariffRow& row) { return isUnderWay(row) || row.state == State::NoPlan; });
    return leaders.size() == 1 && comparison.rows.size() > 1 && !isOpen ? std::optional(leaders.front()) : std::nullopt;
}

QString describeVerdict(const Comparison& comparison, CostBasis basis) {
    if (comparison.rows.empty()) {
        return Text::tr("The project has no tariff to compare. Add one under Tariffs.");
    }
    if (std::ranges::any_of(comparison.rows, isUnderWay)) {
        return Text::tr("Planning again for each tariff…");
    }
    const std::vector<int> leaders = leadersOf(comparison, basis);
    if (leaders.empty()) {
        return comparison.rows.front().state == State::NotReplanned ? Text::tr("Nothing is planned yet.")
                                                                    : Text::tr("No tariff has a valid plan.");
    }
    if (leaders.size() > 1) {
        return describeTie(comparison, leaders, basis);
    }
    const TariffRow& leader = comparison.rows[leaders.front()];
    QString verdict;
    if (comparison.rows.size() == 1) {
        verdict = Text::tr("%1 is the only tariff. Duplicate it and change a price to see what would happen.");
    } else if (!winnerOf(comparison, basis)) {
        verdict = Text::tr("%1 is the cheapest of those with a plan; the others need more time.");
    } else if (leader.state == State::NotReplanned) {
        verdict = Text::tr("%1 is the cheapest for the plan as it stands.");
    } else if (leaders.front() == comparison.active()) {
        verdict = Text::tr("The active tariff, %1, is the cheapest.");
    } else {
        verdict = Text::tr("%1 is the cheapest.");
    }
    return (verdict.arg(leader.name) + u' ' + describeLead(comparison, leader, basis)).trimmed();
}

QString describeBasis(const Comparison& comparison, CostBasis basis) {
    const Site& site = comparison.plant->site;
    if (basis == CostBasis::Horizon) {
        return Text::tr(
                   "%1: energy and fixed fees cover this time only, but peak charges count in full for each month.")
            .arg(site.calendar.describe(0, site.calendar.endH()));
    }
    const double repeats = RepeatedMonth(site, site.baseLoadKw).repeats();
    return repeats < 1 - relativeTolerance
               ? Text::tr("The mean month of the horizon, with no peak drawn before it.")
               : Text::tr("As if the plan and its prices repeated %1 times to fill a month, with no peak drawn before.")
                     .arg(formatNumber(repeats, 1));
}

QString describeState(const TariffRow& row, const QString& currency, CostBasis basis) {
    switch (row.state) {
    case State::NotReplanned:
        return {};
    case State::Waiting:
        return Text::tr("Waiting…");
    case State::Searching:
        return Text::tr("Searching…");
    case State::Impossible:
    case State::NoPlan:
        return row.problem;
    case State::Done:
        break;
    }
    if (!std::isfinite(row.replanned->gap)) {
        return Text::tr("Valid; a better plan may exist");
    }
    if (row.replanned->gap > sameCostWithin(row.replanned->horizon.total())) {
        return Text::tr("At most %1 above the best").arg(wholeMoney(row.replanned->gapOn(basis), currency));
    }
    return row.replanned->overlooksPeakCharges ? Text::tr("Optimal, peak charges aside") : Text::tr("Proven optimal");
}

QString describeContract(const Comparison& comparison, int row) {
    const PricedPlan* plan = comparison.rows[row].bestKnown();
    if (plan == nullptr || plan->horizon.bill.peakKw <= 0) {
        return Text::tr("There is no plan yet that draws power.");
    }
    if (!plan->curve) {
        return Text::tr("To weigh contracts, the tariff needs both a contract rate and an overrun rate.");
    }
    const ContractCurve& curve = *plan->curve;
    const QString kw = formatNumber(curve.cheapest.kw, 0);
    if (curve.cheapest.kw == 0) {
        return Text::tr("Overruns cost less than contracted power here, so the lowest contract allowed is cheapest.");
    }
    if (!curve.current) {
        return Text::tr("The cheapest contract is %1 kW.").arg(kw);
    }
    const double saving = curve.current->total - curve.cheapest.total;
    return saving <= sameCostWithin(curve.cheapest.total)
               ? Text::tr("No contract is cheaper than the present %1 kW.").arg(formatNumber(curve.current->kw, 1))
               : Text::tr("A contract of %1 kW instead of %2 kW saves %3 a month.")
                     .arg(kw, formatNumber(curve.current->kw, 1), wholeMoney(saving, comparison.plant->site.currency));
}

QString describeContractBasis() {
    return Text::tr("The same plan repeats all month, whatever the contract.");
}

} // namespace millplan
