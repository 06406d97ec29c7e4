#pragma once

#include "plant/plant.h"

namespace millplan {

/// The project's `plan`, with ids resolved.
struct Plan {
    Bars bars;
    PerSection<bool> solved{}; ///< listed in `plan.solved`: judged even if it has no bars
    /// Bars of the file whose item, step or machine does not exist. They stay until their section is planned.
    std::vector<Violation> strays{};

    /// Whether the section is solved or has bars.
    bool covers(Section section) const;
    Bars barsOf(Section section) const;
};

/// The keys of one bar in the file.
Field barsSchema();

/// Reads an object with `bars` and `solved`: the project's `plan`, or a kept copy of one.
Plan readPlan(const Value& plan, const Plant& plant);

/// The project with these bars in place of its own. Sections in `solvedNow` are entered in `plan.solved` and lose
/// their unpinned stray bars. Bars that are unchanged keep their objects, and changed ones their unknown keys.
Value withBars(const Value& project, const Plant& plant, const Bars& bars, const PerSection<bool>& solvedNow = {});

} // namespace millplan
