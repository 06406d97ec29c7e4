#pragma once

// What the command line and the library both take in and give out.

#include "plant/evaluation.h"
#include "solving/outcome.h"

namespace millplan {

/// The contract's `bill` object.
Value billJson(const Bill& bill);

/// The contract's object for `solve` (with its outcome) or `check` (with null).
Value summaryJson(const Schedule& schedule, const Outcome* outcome);

/// The outcome's causes first, then the violations that they do not repeat.
std::vector<Violation> problemsOf(const Schedule& schedule, const Outcome* outcome);

std::optional<double> objectiveOf(const Schedule& schedule, Section section);

/// Sets `options.section` and `options.method` from their names, or adds faults whose place is the flag.
void chooseMethod(const Plant& plant, const QString& section, const QString& method, SolveOptions& options,
                  Faults& faults);

/// The project with `tariff` active, unless that is empty; adds a fault if it has no such tariff.
Value withActiveTariff(const Value& project, const QString& tariff, Faults& faults);

} // namespace millplan
