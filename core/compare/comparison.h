#pragma once

#include "compare/monthly_bill.h"
#include "plant/evaluation.h"

namespace millplan {

/// What the figures of a comparison cover.
enum class CostBasis { Horizon, Month };

/// What a plan costs under one tariff.
struct Costs {
    Bill bill;
    double options = 0; ///< the tasks' option costs
    double setups = 0;  ///< the campaigns' set-up costs

    /// Re-planning trades these against the bill, so tariffs are ranked with them.
    double production() const { return options + setups; }
    double total() const { return bill.total + production(); }
};

/// A plan under one tariff.
struct PricedPlan {
    Costs horizon;
    Costs month{}; ///< had the plan repeated for a whole month
    std::vector<double> powerKw{};
    std::optional<ContractCurve> curve{};
    /// How much less the best possible plan may cost over the horizon: the searches' gaps. 0 for a plan as it stands.
    double gap = 0;
    double repeats = 1; ///< of the horizon in a month
    /// It pays peak charges and has campaigns, which are planned for their energy and set-ups alone.
    bool overlooksPeakCharges = false;

    const Costs& on(CostBasis basis) const { return basis == CostBasis::Month ? month : horizon; }
    double gapOn(CostBasis basis) const { return basis == CostBasis::Month ? gap * repeats : gap; }
};

/// One tariff of a comparison.
struct TariffRow {
    enum class State {
        NotReplanned,
        Waiting,
        Searching, ///< `replanned` is the best so far, if there is one
        Done,
        Impossible, ///< proven to have no valid plan
        NoPlan,     ///< none was found
    };

    QString id;
    QString name;
    std::optional<PricedPlan> asPlanned{}; ///< nothing if nothing is planned yet
    std::optional<PricedPlan> replanned{};
    State state = State::NotReplanned;
    QString problem{}; ///< why there is no valid plan

    /// The re-planned one, else that as planned, else null.
    const PricedPlan* bestKnown() const { return replanned ? &*replanned : asPlanned ? &*asPlanned : nullptr; }
};

/// Every tariff of a project, as planned now and re-planned for it. Plain data.
struct Comparison {
    std::shared_ptr<const Plant> plant;
    std::vector<TariffRow> rows; ///< in the order of the site's tariffs; empty if the project has none
    /// Whether the present plan covers every section and breaks no rule. Else its figures are not a fair yardstick.
    bool planIsValid = false;

    int active() const { return plant->site.activeTariff; }
    /// What savings are measured against: the active tariff as planned or, without a valid plan, re-planned.
    const PricedPlan* yardstick() const;
    /// Positive if `plan` costs less than the yardstick. Nothing for the yardstick itself, or without one.
    std::optional<double> savingOf(const PricedPlan& plan, CostBasis basis) const;
};

/// The as-planned half of a comparison. It needs no worker.
Comparison compareAsPlanned(const Schedule& schedule);

/// The same plant with another of its tariffs active.
Plant underTariff(Plant plant, int tariff);

/// The costs of a plan under the plant's active tariff.
PricedPlan pricePlan(const Plant& plant, const Evaluation& evaluation);

} // namespace millplan
