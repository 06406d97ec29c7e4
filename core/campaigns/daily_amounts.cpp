#include "campaigns/daily_amounts.h"

#include <algorithm>

namespace millplan::campaigns {

int periodsPerDay(const Calendar& calendar) {
    return 24 * 60 / calendar.periodMinutes();
}

int dayCount(const Calendar& calendar) {
    return (calendar.periods() + periodsPerDay(calendar) - 1) / periodsPerDay(calendar);
}

std::vector<double> plannedPerDay(const Recipe& recipe, const Calendar& calendar) {
    std::vector<double> planned = recipe.dailyPlan;
    planned.resize(dayCount(calendar), 0.0);
    planned.back() *= calendar.endH() / 24 - (sizeOf(planned) - 1);
    return planned;
}

std::vector<std::vector<double>> achievedPerDay(const CampaignsModel& model, const Site& site,
                                                std::span<const Bar> bars) {
    std::vector<std::vector<double>> achieved(model.recipes().size(), std::vector<double>(dayCount(site.calendar)));
    for (const Bar& bar : bars) {
        if (bar.section != Section::Campaigns) {
            continue;
        }
        const PeriodRange flow = model.flowOf(site, bar);
        for (int period = flow.first; period < flow.end; ++period) {
            achieved[bar.item][period / periodsPerDay(site.calendar)] += model.recipes()[bar.item].batchPerPeriod;
        }
    }
    return achieved;
}

} // namespace millplan::campaigns
