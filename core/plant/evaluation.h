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

/// The rules that bars of all sections share: the horizon, downtime, and one bar at a time on a machine.
std::vector<Violation> checkMachines(const Plant& plant, const Bars& bars);

/// One violation for each stretch of periods in which the power is above the limit.
std::vector<Violation> checkPowerLimit(const Calendar& calendar, std::span<const double> powerKw,
                                       std::span<const double> maxKw);

/// Adds what the bars draw to each period's power.
void addPower(std::span<double> powerKw, const Plant& plant, const Bars& bars);

/// The bill had every section that can started its work as soon as possible; nothing if no planned section can.
std::optional<Bill> billAsSoonAsPossible(const Plant& plant, const Plan& plan);

/// "11 % (16,300 PLN) below starting everything as soon as possible".
QString describeSaving(double total, double totalAsSoonAsPossible, const QString& currency);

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
