#pragma once

#include "plant/schema.h"

namespace millplan {

struct Reference {
    Path path;
    QString idSpace;
    QString id;
    bool required = false; ///< the row that holds it cannot stand without it
};

/// Every place that names an id, the bars of the plan and of baselines included.
std::vector<Reference> referencesIn(const Value& project);

/// The paths of all lists of bars: the plan's and each baseline's.
std::vector<Path> barListsOf(const Value& project);

/// Many changes at once, each container copied only once. All paths are those of `value` as given; an absent
/// replacement removes.
Value withAll(const Value& value, std::vector<std::pair<Path, Value>> changes);

} // namespace millplan
