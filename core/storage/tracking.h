#pragma once

// Following a plan while the real outflow differs from the forecast (Gutenbaum and Olinger, section 4).

#include "plant/evaluation.h"
#include "storage/storage_model.h"

namespace millplan::storage {

/// The plant must have the section.
const StorageModel& storageOf(const Plant& plant);

/// For each product, the real outflow in the first so many periods.
using RealOutflows = std::vector<std::vector<double>>;

struct TrackedPeriod {
    std::vector<int> machines; ///< that run, highest priority first
    double level = 0;          ///< at the period's end
    double plannedLevel = 0;
};

struct TrackedProduct {
    int measured = 0;                   ///< periods with a real outflow; the others have the planned one
    std::vector<TrackedPeriod> periods; ///< the whole horizon
};

struct Tracking {
    std::vector<TrackedProduct> products;
    Bars bars;                       ///< the storage section's, pins included
    std::vector<Violation> breaches; ///< for each product, the first measured period that ends out of bounds
    std::vector<Violation> risks;    ///< the same for the periods after those
};

/// In each period, runs the number of machines that leaves the level nearest the planned one within its bounds; on
/// a tie, further from the bounds. Where no number stays within them it takes the nearest miss. Pins stay.
/// The schedule's storage section must be planned.
Tracking track(const Schedule& schedule, const RealOutflows& real);

/// Those that the project holds.
RealOutflows realOutflowsOf(const Plant& plant);
/// The project holding these instead.
Value withRealOutflows(const Value& project, const Plant& plant, const RealOutflows& real);

/// The project with the real outflows in place of the forecast ones, and the tracked bars as its storage plan.
Value withTracking(const Value& project, const Schedule& schedule, const RealOutflows& real, const Tracking& tracking);

/// "Mill 1, Mill 3", or a word for none.
QString describeMachines(const Site& site, const std::vector<int>& machines);
/// A sentence: which machines to run in the first period without a real outflow.
QString describeNext(const Schedule& schedule, const Tracking& tracking, int product);

} // namespace millplan::storage
