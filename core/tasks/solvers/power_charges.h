#pragma once

// The parts of the bill that depend on power rather than on energy.

#include "plant/site.h"

namespace millplan::tasks::split {

/// Whether overruns cost anything, and by this rule.
bool chargesOverrun(const Tariff& tariff, OverrunRule rule);

/// The most that one more kW in one period can cost in demand and overrun charges.
double dearestKw(const Tariff& tariff);

/// Per period: how far the power may rise, in all periods at once, before the demand or overrun charges do.
/// Infinite where nothing is charged. The power limit is left out.
std::vector<double> paidLevelsKw(const Site& site, std::span<const double> powerKw);

} // namespace millplan::tasks::split
