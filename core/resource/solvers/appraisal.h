#pragma once

// Every bound comes from here. Give each job a worth, 1 in all. A plan that ends at T earns at least 1, and in no
// hour more than the best allocation of the units would. So T is no earlier than when those hours add up to 1.

#include "resource/solvers/sharing.h"

namespace millplan::resource {

using Worths = std::vector<double>; ///< by job

/// The best way to divide a span's units.
struct Allocation {
    std::vector<Holding> holdings;
    double ceiling = 0; ///< proven: no allocation earns more in an hour
};

/// Concave jobs take units up to a common price. At most one convex job takes the rest, which is a search in one
/// dimension: chords and tangents of the concave jobs' earnings enclose the optimum.
Allocation bestAllocation(const Sharing& sharing, const Span& span, const Worths& worths);

struct Appraisal {
    double earned = 0; ///< by the end asked for; no plan that ends then gets every job further than this share
    double boundH = 0; ///< no plan ends earlier; infinite if there is no plan
};

/// `prices`, per unit and hour, may be known for the first spans if no job is convex. They save the search.
Appraisal appraise(const Sharing& sharing, const Worths& worths, double endH, std::span<const double> prices = {});

/// When the job would end with every unit to itself; infinite if never.
double endAlone(const Sharing& sharing, int job);

} // namespace millplan::resource
