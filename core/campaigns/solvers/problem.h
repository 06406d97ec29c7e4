#pragma once

// What the searches see: whole periods and plain numbers. Pins, and any campaigns that a search leaves alone, are
// folded into the bounds, so the whole plant and a few days of one department are problems of the same kind.

#include "campaigns/campaigns_model.h"
#include "solving/contract.h"

#include <limits>

namespace millplan::campaigns {

constexpr double endless = std::numeric_limits<double>::infinity();

struct Campaign {
    int recipe = 0;
    int start = 0; ///< the first period of its set-up
    int flow = 0;  ///< periods
    bool operator==(const Campaign&) const = default;
};

using Campaigns = std::vector<Campaign>;

/// A recipe within a problem.
struct Process {
    int origin = 0; ///< its index in the model, or in the problem that this one was cut from
    int department = 0;
    int setup = 0; ///< periods
    int leastFlow = 1;
    int mostFlow = 0;
    double setupCost = 0;
    double powerKw = 0;
    std::vector<double> energyUpTo{}; ///< per border: the cost of running in all periods before it
    std::vector<Stream> streams{};    ///< `material` is an index into the problem's stores
};

/// A material within a problem. Its gain is what the problem's campaigns have added to it so far.
struct Store {
    struct User {
        int recipe;
        double perPeriod;
    };
    /// Bounds that may be broken at a price, while a plan is being repaired.
    struct SoftBounds {
        double low;
        double high;
        double weight;
    };

    int origin = 0;
    double step = 1;            ///< the most that one recipe moves it in a period: the scale of its breaches
    std::vector<double> low{};  ///< per border: the least gain allowed, tolerance included
    std::vector<double> high{}; ///< the same for the most
    std::vector<User> users{};
    std::vector<SoftBounds> soft{}; ///< empty, or per border; may go on past the problem's end

    bool isShared() const { return users.size() > 1; }
    /// 0 within the bounds; else a half for being outside at all, plus the distance in steps.
    double breach(double gain, double least, double most) const {
        const double distance = std::max(least - gain, gain - most);
        return distance > 0 ? 0.5 + distance / step : 0;
    }
    /// The price of this gain at a border. The last border pays for all later ones too.
    double penalty(int border, double gain) const;
};

struct Problem {
    int periods = 0;
    bool endsHorizon = true;               ///< a campaign that reaches the end may then be short
    std::vector<std::vector<char>> open{}; ///< per department and period: whether it is up and free
    std::vector<double> roomKw{};          ///< per period: what the campaigns may draw together; finite
    std::vector<Process> recipes{};
    std::vector<Store> stores{};

    int departments() const { return sizeOf(open); }
    int endOf(const Campaign& campaign) const {
        return campaign.start + recipes[campaign.recipe].setup + campaign.flow;
    }
    double costOf(const Campaign& campaign) const {
        const Process& recipe = recipes[campaign.recipe];
        return recipe.setupCost + recipe.energyUpTo[endOf(campaign)] - recipe.energyUpTo[campaign.start];
    }
    double costOf(const Campaigns& campaigns) const;
    /// Whether a campaign that is within `mostFlow` is long enough.
    bool isLongEnough(const Campaign& campaign) const {
        return campaign.flow >= recipes[campaign.recipe].leastFlow ||
               (campaign.flow > 0 && endsHorizon && endOf(campaign) == periods);
    }
    /// For each border, the first period from there on in which the recipe cannot run even on its own.
    std::vector<int> runEnds(int recipe) const;
    /// Whether the departments together could draw more than there is room for, where each alone could not.
    bool sharesPower() const;
};

/// The whole section around its pins. Recipes and stores have the model's indices.
Problem makeProblem(const SolveRequest& request);

/// The pins, and a bar for each of the whole problem's campaigns.
Bars barsOf(const SolveRequest& request, const Campaigns& campaigns);

/// The recipes in groups that share no department, material or power, and so can be planned apart. Smallest first.
std::vector<std::vector<int>> independentGroups(const Problem& problem);

inline const CampaignsModel& modelOf(const SolveRequest& request) {
    return static_cast<const CampaignsModel&>(request.model);
}

} // namespace millplan::campaigns
