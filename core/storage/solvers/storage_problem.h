#pragma once

#include "solving/contract.h"
#include "storage/solvers/level_graph.h"

namespace millplan::storage {

/// What all of the section's methods work on.
struct Problem {
    const Site& site;
    const StorageModel& model;
    const Bars& pins;
    double slack; ///< by which the bounds are widened, relative to their size

    int products() const { return sizeOf(model.products()); }
    int periods() const { return site.calendar.periods(); }
    Band band(int product) const { return bandOf(model.products()[product], slack); }
    /// `bars` holds the pins and the plans of the earlier products.
    Choices choices(int product, const Bars& bars) const { return {model, site.calendar, product, bars}; }
};

inline void append(Bars& bars, const Bars& more) {
    bars.insert(bars.end(), more.begin(), more.end());
}

/// What a method that plans products together finds.
struct JointResult {
    std::optional<Bars> bars{}; ///< with those it was given
    double bound = 0;           ///< no plan costs less; infinite if there is no plan
};

} // namespace millplan::storage
