#pragma once

#include "plant/plan.h"

namespace millplan {

/// Everything that follows from a plan's bars. Every figure that Millplan shows comes from here.
struct Evaluation {
    std::vector<double> powerKw;                    ///< the site's mean power per period, base load included
    PerSection<std::vector<double>> sectionPowerKw; ///< empty for a section that is not planned
    /// For each planned section. Violations are moved to the list below; bar indices are those of the plan.
    PerSection<std::optional<SectionEvaluation>> sections;
    Bill bill;
    std::vector<Violation> violations;
};

Evaluation evaluate(const Plant& plant, const Plan& plan);

/// The bill had every section that can started its work as soon as possible; nothing if no planned section can.
std::optional<Bill> billAsSoonAsPossible(const Plant& plant, const Plan& plan);

/// A plant with a plan and its evaluation: what charts, summaries and reports show.
struct Schedule {
    std::shared_ptr<const Plant> plant;
    Plan plan;
    Evaluation evaluation;
};

Schedule makeSchedule(std::shared_ptr<const Plant> plant, Plan plan);

/// Checks, reads and evaluates a project; nothing if `faults` gains an error.
std::optional<Schedule> readSchedule(const Value& project, Faults& faults);

} // namespace millplan
