#pragma once

#include "plant/value.h"

namespace millplan {

/// Something wrong with the input. `message` says what, and how to mend it; the place is kept apart.
struct Fault {
    Path path;
    QString message;
    QString place{};      ///< for faults outside a project, e.g. "line 3, column 7"; else it follows from `path`
    bool warning = false; ///< the input can be used all the same
};

using Faults = std::vector<Fault>;

bool hasErrors(const Faults& faults);

/// The place in words that a reader of the file can follow: `tasks[2] "T3".options[0].machine`.
QString placeOf(const Fault& fault, const Value& project);

} // namespace millplan
