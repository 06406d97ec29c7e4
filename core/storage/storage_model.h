#pragma once

#include "plant/section.h"

#include <cstdint>
#include <map>
#include <tuple>

namespace millplan::storage {

constexpr double mostQuantity = 1e15; ///< whole numbers stay exact, and squares finite

/// Whether a machine is free for a product in a period, or why not.
enum class Use : std::uint8_t { Free, Down, NoOutput, OtherProduct, Changeover };

/// A machine as one product's supplier.
struct Feeder {
    int machine = 0;
    std::vector<double> output; ///< per period
    double powerKw = 0;
    std::vector<Use> use; ///< per period, other products aside
};

struct Product {
    QString unit;
    double initial = 0;
    double min = 0;
    double max = 0;
    std::vector<double> outflow;     ///< per period
    std::vector<double> realOutflow; ///< from the first period up to the first without one
    std::vector<Feeder> feeders;     ///< highest priority first

    /// The index of the machine among the feeders.
    std::optional<int> feederOn(int machine) const;
    /// "120 t".
    QString describe(double amount) const;
};

/// The periods that a bar covers, between the borders nearest to its ends.
PeriodRange periodsOf(const Calendar& calendar, const Bar& bar);

/// Machines by priority feeding stores. The objective is the sum of (output - outflow) squared.
class StorageModel : public SectionModel {
public:
    StorageModel(const Value& section, const Site& site);

    const std::vector<Product>& products() const { return products_; }
    /// The periods that must pass on a machine between two products.
    int changeover(int machine, int from, int to) const;
    /// By feeder and period, given these bars: all of earlier products count, and the pinned ones of later products.
    std::vector<std::vector<Use>> useFor(int product, const Calendar& calendar, std::span<const Bar> bars) const;
    /// The violations that no further bar could mend: a wrong machine, one that is not free, ends off the borders.
    std::vector<Violation> misplaced(const Site& site, std::span<const Bar> bars) const;

    const std::vector<Item>& items() const override { return items_; }
    std::vector<int> machines() const override;
    double powerKw(const Bar& bar) const override;
    SectionEvaluation evaluate(const Site& site, std::span<const Bar> bars) const override;
    QString describeObjective(const Site& site, double objective) const override;
    BarLook look(const Site& site, const Bar& bar) const override;
    BarRules rules(const Bar& bar) const override;
    std::optional<double> lengthOn(const Bar& bar, int machine) const override;
    Bars placeable(const Site& site, std::span<const Bar> bars) const override;

private:
    std::vector<Item> items_;
    std::vector<Product> products_;
    std::map<std::tuple<int, int, int>, int> changeovers_; ///< by machine, from and to
};

} // namespace millplan::storage
