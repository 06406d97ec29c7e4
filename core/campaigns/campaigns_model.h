#pragma once

#include "plant/section.h"

namespace millplan::campaigns {

struct Material {
    QString id;
    QString name; ///< the id where it has none
    QString unit;
    double initial = 0;
    double min = 0;
    double max = 0;
    std::vector<double> outsideGain; ///< per period: its own flow, less what the daily plans imply

    /// "12.5 t".
    QString describe(double amount) const;
};

/// What one period of a recipe's flow does to a store.
struct Stream {
    int material = 0;
    double perPeriod = 0; ///< negative for an input
};

struct Recipe {
    int machine = 0;
    int setupPeriods = 0;
    double setupCost = 0;
    double powerKw = 0;
    double batchPerPeriod = 0; ///< of flow, at the full rate
    double minBatch = 0;
    std::optional<double> maxBatch;
    int leastFlow = 1; ///< periods that reach `minBatch`; at most one more than the horizon
    int mostFlow = 0;  ///< periods that stay within `maxBatch` and the horizon
    QString batchUnit; ///< that of a stream which moves one for one with the batch, if any
    std::vector<double> dailyPlan;
    std::vector<Stream> streams; ///< one for each material that it changes

    /// "120 t".
    QString describe(double batch) const;
};

/// Departments that run campaigns between stores. The objective is the set-up costs plus the campaigns' energy.
class CampaignsModel : public SectionModel {
public:
    CampaignsModel(const Value& section, const Site& site);

    const std::vector<Material>& materials() const { return materials_; }
    const std::vector<Recipe>& recipes() const { return recipes_; }
    /// The periods of a bar in which material flows: those after its set-up.
    PeriodRange flowOf(const Site& site, const Bar& bar) const;
    /// The bar's set-up cost and energy.
    double costOf(const Site& site, const Bar& bar) const;

    const std::vector<Item>& items() const override { return items_; }
    std::vector<int> machines() const override;
    double powerKw(const Bar& bar) const override { return recipes_[bar.item].powerKw; }
    /// An item's figure is the amount that its campaigns make.
    SectionEvaluation evaluate(const Site& site, std::span<const Bar> bars) const override;
    QString describeObjective(const Site& site, double objective) const override;
    QString describeItem(int item, double figure) const override;
    BarLook look(const Site& site, const Bar& bar) const override;
    BarRules rules(const Bar& bar) const override;
    std::optional<double> lengthOn(const Bar& bar, int machine) const override;
    Bars placeable(const Site& site, std::span<const Bar> bars) const override;

private:
    /// Why the bar's batch is not allowed, if it is not.
    std::optional<QString> batchFault(const Site& site, const Bar& bar) const;

    std::vector<Item> items_;
    std::vector<Material> materials_;
    std::vector<Recipe> recipes_;
    std::vector<double> plannedTotals_; ///< per recipe: its daily plan over the horizon
};

} // namespace millplan::campaigns
