#pragma once

#include "campaigns/solvers/problem.h"

namespace millplan::campaigns {

/// The departments' time and the site's power that a plan's campaigns leave free.
class Occupancy {
public:
    /// Booking and releasing leave rounding errors in the room, far below the tolerance that it includes.
    static constexpr double noiseKw = 1e-10;

    /// The problem must outlive it.
    explicit Occupancy(const Problem& problem) : problem_(&problem), open_(problem.open), roomKw_(problem.roomKw) {}

    /// The campaign with its flow cut to what there is time and power for; it may be left with none, or less.
    Campaign cutToFit(Campaign campaign) const {
        const Process& recipe = problem_->recipes[campaign.recipe];
        const int wantedEnd = std::min(problem_->periods, problem_->endOf(campaign));
        int end = campaign.start;
        while (end < wantedEnd && isOpen(recipe.department, end) && recipe.powerKw <= roomKw_[end] + noiseKw) {
            ++end;
        }
        campaign.flow = end - campaign.start - recipe.setup;
        return campaign;
    }

    void book(const Campaign& campaign) { mark(campaign, false); }
    void release(const Campaign& campaign) { mark(campaign, true); }

    bool isOpen(int department, int period) const { return open_[department][period] != 0; }
    const std::vector<char>& open(int department) const { return open_[department]; }
    const std::vector<double>& roomKw() const { return roomKw_; }

private:
    void mark(const Campaign& campaign, bool isFree) {
        const Process& recipe = problem_->recipes[campaign.recipe];
        for (int period = campaign.start; period < problem_->endOf(campaign); ++period) {
            open_[recipe.department][period] = isFree ? 1 : 0;
            roomKw_[period] += isFree ? recipe.powerKw : -recipe.powerKw;
        }
    }

    const Problem* problem_;
    std::vector<std::vector<char>> open_; ///< per department and period
    std::vector<double> roomKw_;
};

} // namespace millplan::campaigns
