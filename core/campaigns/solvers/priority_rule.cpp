#include "campaigns/solvers/priority_rule.h"

#include "campaigns/solvers/occupancy.h"

#include <algorithm>
#include <cmath>

namespace millplan::campaigns {
namespace {

class PriorityRule {
public:
    PriorityRule(const SolveRequest& request, const Problem& problem)
        : request_(request), model_(modelOf(request)), problem_(problem), occupancy_(problem),
          recipesOf_(problem.departments()) {
        for (const Material& material : model_.materials()) {
            levels_.push_back(material.initial);
        }
        netLevels_ = levels_;
        for (int recipe = 0; recipe < sizeOf(problem.recipes); ++recipe) {
            recipesOf_[problem.recipes[recipe].department].push_back(recipe);
        }
    }

    Campaigns run() {
        Bars pins = request_.pins;
        std::ranges::sort(pins, std::greater<>(), &Bar::startH);
        for (int period = 0; period < problem_.periods && !request_.control.shouldStop(); ++period) {
            while (!pins.empty() && request_.site.calendar.nearestBorder(pins.back().startH) <= period) {
                begin(pins.back().item, model_.flowOf(request_.site, pins.back()));
                pins.pop_back();
            }
            for (int department = 0; department < problem_.departments(); ++department) {
                if (occupancy_.isOpen(department, period)) {
                    decide(department, period);
                }
            }
            pass(period);
        }
        return std::move(campaigns_);
    }

private:
    struct Running {
        int recipe;
        PeriodRange flow;
    };

    /// The fullest of its input stores or the emptiest of its output stores, as a share of capacity.
    double urgencyOf(int recipe) const {
        double urgency = -endless;
        for (const Stream& stream : problem_.recipes[recipe].streams) {
            const Material& material = model_.materials()[stream.material];
            const double capacity = material.max - material.min;
            const double fullness = capacity > 0 ? (levels_[stream.material] - material.min) / capacity : 0.5;
            urgency = std::max(urgency, stream.perPeriod < 0 ? fullness : 1 - fullness);
        }
        return urgency;
    }

    /// The campaign of the largest batch that the stores, the department's calendar and the power allow.
    std::optional<Campaign> largestCampaign(int recipe, int start) const {
        const Process& process = problem_.recipes[recipe];
        double flow = process.mostFlow;
        for (const Stream& stream : process.streams) {
            const Material& material = model_.materials()[stream.material];
            const double bound = stream.perPeriod < 0 ? material.min : material.max;
            flow = std::min(flow, (bound - netLevels_[stream.material]) / stream.perPeriod + 1e-9);
        }
        if (process.streams.empty() || flow < std::min(process.leastFlow, problem_.periods)) {
            return std::nullopt;
        }
        const Campaign campaign = occupancy_.cutToFit({recipe, start, static_cast<int>(flow)});
        return problem_.isLongEnough(campaign) ? std::optional(campaign) : std::nullopt;
    }

    void decide(int department, int period) {
        std::vector<int> ranked = recipesOf_[department];
        std::ranges::stable_sort(ranked, std::greater<>(), [&](int recipe) { return urgencyOf(recipe); });
        for (const int recipe : ranked) {
            if (const std::optional<Campaign> campaign = largestCampaign(recipe, period)) {
                const int end = problem_.endOf(*campaign);
                occupancy_.book(*campaign);
                campaigns_.push_back(*campaign);
                begin(recipe, {end - campaign->flow, end});
                return;
            }
        }
    }

    void begin(int recipe, PeriodRange flow) {
        running_.push_back({recipe, flow});
        for (const Stream& stream : problem_.recipes[recipe].streams) {
            netLevels_[stream.material] += stream.perPeriod * flow.size();
        }
    }

    void pass(int period) {
        for (int material = 0; material < sizeOf(levels_); ++material) {
            levels_[material] += model_.materials()[material].outsideGain[period];
            netLevels_[material] += model_.materials()[material].outsideGain[period];
        }
        std::erase_if(running_, [&](const Running& running) { return running.flow.end <= period; });
        for (const Running& running : running_) {
            for (const Stream& stream : problem_.recipes[running.recipe].streams) {
                levels_[stream.material] += period >= running.flow.first ? stream.perPeriod : 0;
            }
        }
    }

    const SolveRequest& request_;
    const CampaignsModel& model_;
    const Problem& problem_;
    Occupancy occupancy_;
    std::vector<std::vector<int>> recipesOf_;

    std::vector<double> levels_;
    std::vector<double> netLevels_; ///< with all that running campaigns will still take and bring
    std::vector<Running> running_;
    Campaigns campaigns_;
};

} // namespace

Campaigns planByPriority(const SolveRequest& request, const Problem& problem) {
    return PriorityRule(request, problem).run();
}

} // namespace millplan::campaigns
