#pragma once

#include "plant/section.h"

#include <cmath>
#include <limits>

namespace millplan::resource {

constexpr double unlimited = std::numeric_limits<double>::infinity();

struct Operation {
    int complex = 0;
    double size = 1;
    double k = 1;
    double exponent = 1;
    double maxAmount = unlimited;

    /// The work done in an hour while holding so many units.
    double rate(double units) const { return units > 0 ? k * std::pow(units, exponent) : 0; }
};

struct Complex {
    QString id;
    QString name;
    double releaseH = 0;
    double dueH = unlimited;
};

/// An operation's own keys; absent ones have their defaults.
Operation readOperation(const Value& entity);

/// The units that the supplies give together: a step at time 0 and one at each later change.
std::vector<SupplyStep> unitsOnHand(const Value& supplies);

/// Operations that share a continuous resource. The objective is the time at which the last one ends.
class ResourceModel : public SectionModel {
public:
    ResourceModel(const Value& section, const Site& site);

    const std::vector<Operation>& operations() const { return operations_; }
    const std::vector<Complex>& complexes() const { return complexes_; }
    double unitsAt(double hours) const;
    /// The share of its operation that the bar does.
    double shareOf(const Bar& bar) const;
    /// The violations that no further bar could mend: all but unfinished work.
    std::vector<Violation> misplaced(const Site& site, std::span<const Bar> bars) const;

    const std::vector<Item>& items() const override { return items_; }
    std::vector<int> machines() const override { return {}; }
    double powerKw(const Bar& bar) const override;
    SectionEvaluation evaluate(const Site& site, std::span<const Bar> bars) const override;
    QString describeObjective(const Site& site, double objective) const override;
    QString describeItem(int item, double figure) const override;
    BarLook look(const Site& site, const Bar& bar) const override;
    BarRules rules(const Bar& bar) const override;
    std::optional<double> lengthOn(const Bar& bar, int machine) const override;
    Bars placeable(const Site& site, std::span<const Bar> bars) const override;
    std::vector<SupplyStep> supply() const override { return supply_; }

private:
    std::vector<double> sharesDone(std::span<const Bar> bars) const;
    void checkUnitsHeld(const Site& site, std::span<const Bar> bars, std::vector<Violation>& violations) const;

    std::vector<Item> items_;
    std::vector<Operation> operations_;
    std::vector<Complex> complexes_;
    std::vector<SupplyStep> supply_;
    double kwPerUnit_ = 0;
};

} // namespace millplan::resource
