#pragma once

// A day here is 24 elapsed hours from the calendar's start, as in a recipe's `daily_plan`.

#include "campaigns/campaigns_model.h"

namespace millplan::campaigns {

int periodsPerDay(const Calendar& calendar);
/// The days that the horizon touches; the last may be cut short.
int dayCount(const Calendar& calendar);

/// The recipe's plan for each day of the horizon. A day that is cut short gets its share.
std::vector<double> plannedPerDay(const Recipe& recipe, const Calendar& calendar);

/// For each recipe and day, what flows in the campaigns among `bars`.
std::vector<std::vector<double>> achievedPerDay(const CampaignsModel& model, const Site& site,
                                                std::span<const Bar> bars);

} // namespace millplan::campaigns
