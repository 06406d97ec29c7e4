#include "campaigns/solvers/draft.h"

#include <algorithm>
#include <numeric>

namespace millplan::campaigns {
namespace {

/// How far past soft bounds, or past a level that is already outside them, a part may go. It keeps its tables small.
constexpr double softMarginInSteps = 3;

/// The index of `value` in `values`, to which it is added if it is new.
int indexAdding(std::vector<int>& values, int value) {
    const int index = static_cast<int>(std::ranges::find(values, value) - values.begin());
    if (index == sizeOf(values)) {
        values.push_back(value);
    }
    return index;
}

} // namespace

Campaigns Part::lifted(Campaigns campaigns) const {
    for (Campaign& campaign : campaigns) {
        campaign.recipe = problem.recipes[campaign.recipe].origin;
        campaign.start += firstPeriod;
    }
    return campaigns;
}

Draft::Draft(const Problem& problem, const Campaigns& campaigns)
    : problem_(&problem), campaigns_(campaigns),
      gains_(problem.stores.size(), std::vector<double>(problem.periods + 1, 0.0)), occupancy_(problem) {
    for (const Campaign& campaign : campaigns) {
        occupancy_.book(campaign);
        const int end = problem.endOf(campaign);
        for (const Stream& stream : problem.recipes[campaign.recipe].streams) {
            for (int period = end - campaign.flow; period < end; ++period) {
                gains_[stream.material][period + 1] += stream.perPeriod;
            }
        }
    }
    for (std::vector<double>& gains : gains_) {
        std::partial_sum(gains.begin(), gains.end(), gains.begin());
    }
}

void Draft::book(const Campaign& campaign, int sign) {
    const Process& recipe = problem_->recipes[campaign.recipe];
    const int end = problem_->endOf(campaign);
    const int from = end - campaign.flow;
    for (const Stream& stream : recipe.streams) {
        std::vector<double>& gains = gains_[stream.material];
        for (int border = from + 1; border <= problem_->periods; ++border) {
            gains[border] += sign * stream.perPeriod * std::min(border - from, campaign.flow);
        }
    }
    if (sign > 0) {
        occupancy_.book(campaign);
        campaigns_.push_back(campaign);
    } else {
        occupancy_.release(campaign);
        std::erase(campaigns_, campaign);
    }
}

double Draft::totalBreach() const {
    double sum = 0;
    for (int store = 0; store < sizeOf(gains_); ++store) {
        for (int border = 1; border <= problem_->periods; ++border) {
            sum += breach(store, border);
        }
    }
    return sum;
}

void Draft::replace(const Campaigns& removed, const Campaigns& added) {
    for (const Campaign& campaign : removed) {
        book(campaign, -1);
    }
    for (const Campaign& campaign : added) {
        book(campaign, 1);
    }
}

bool Draft::replaceIfValid(const Campaigns& removed, const Campaigns& added) {
    const auto isThere = [&](const Campaign& one) { return std::ranges::find(campaigns_, one) != campaigns_.end(); };
    if (!std::ranges::all_of(removed, isThere)) {
        return false;
    }
    replace(removed, {});
    Campaigns booked;
    for (const Campaign& campaign : added) {
        if (occupancy_.cutToFit(campaign) == campaign) {
            book(campaign, 1);
            booked.push_back(campaign);
        }
    }
    if (booked.size() == added.size() && totalBreach() == 0) {
        return true;
    }
    replace(booked, removed);
    return false;
}

void Draft::addStore(Part& part, int store, const Weights* weights) const {
    const Problem& small = part.problem;
    const Store& whole = problem_->stores[store];
    const int index = sizeOf(small.stores);
    Store cut{.origin = store,
              .step = whole.step,
              .low = std::vector<double>(small.periods + 1, -endless),
              .high = std::vector<double>(small.periods + 1, endless)};
    std::vector<double> freed(small.periods + 1, 0.0); // the gain from the freed campaigns
    for (int recipe = 0; recipe < sizeOf(small.recipes); ++recipe) {
        for (const Stream& stream : small.recipes[recipe].streams) {
            if (stream.material == index) {
                cut.users.push_back({recipe, stream.perPeriod});
            }
        }
    }
    for (const Campaign& campaign : part.current) {
        const auto user = std::ranges::find(cut.users, campaign.recipe, &Store::User::recipe);
        const int end = small.endOf(campaign);
        for (int period = end - campaign.flow; period < end && user != cut.users.end(); ++period) {
            freed[period + 1] += user->perPeriod;
        }
    }
    std::partial_sum(freed.begin(), freed.end(), freed.begin());

    // The part's last border answers for all later ones, since its gain stays as it is from there on.
    for (int border = part.firstPeriod; border <= problem_->periods; ++border) {
        const int own = std::min(border - part.firstPeriod, small.periods);
        const double staying = gains_[store][border] - freed[own];
        double low = whole.low[border] - staying;
        double high = whole.high[border] - staying;
        if (weights != nullptr) {
            const double weight = own > 0 ? (*weights)[store][border] : 0;
            cut.soft.push_back({low, high, weight});
            part.penalty += weight * breach(store, border);
            low = std::min(low, freed[own]) - softMarginInSteps * whole.step;
            high = std::max(high, freed[own]) + softMarginInSteps * whole.step;
        }
        cut.low[own] = std::max(cut.low[own], low);
        cut.high[own] = std::min(cut.high[own], high);
    }
    cut.low[0] = 0;
    cut.high[0] = 0;
    part.problem.stores.push_back(std::move(cut));
}

Part Draft::cut(const Scope& scope, const Weights* weights) const {
    const auto [first, end] = scope.periods;
    Part part{.problem = {.periods = end - first,
                          .endsHorizon = problem_->endsHorizon && end == problem_->periods,
                          .roomKw = {occupancy_.roomKw().begin() + first, occupancy_.roomKw().begin() + end}},
              .firstPeriod = first};
    Problem& small = part.problem;
    std::vector<int> departments;
    std::vector<int> stores;
    std::vector<std::optional<int>> indexInPart(problem_->recipes.size());
    for (const int recipe : scope.recipes) {
        const Process& whole = problem_->recipes[recipe];
        indexInPart[recipe] = sizeOf(small.recipes);
        small.recipes.push_back({.origin = recipe,
                                 .department = indexAdding(departments, whole.department),
                                 .setup = whole.setup,
                                 .leastFlow = whole.leastFlow,
                                 .mostFlow = whole.mostFlow,
                                 .setupCost = whole.setupCost,
                                 .powerKw = whole.powerKw,
                                 .energyUpTo = {whole.energyUpTo.begin() + first, whole.energyUpTo.begin() + end + 1},
                                 .streams = whole.streams});
        for (Stream& stream : small.recipes.back().streams) {
            stream.material = indexAdding(stores, stream.material);
        }
    }
    for (const int department : departments) {
        const std::vector<char>& open = occupancy_.open(department);
        small.open.emplace_back(open.begin() + first, open.begin() + end);
    }
    for (const Campaign& campaign : campaigns_) {
        const std::optional<int>& recipe = indexInPart[campaign.recipe];
        if (recipe && campaign.start >= first && problem_->endOf(campaign) <= end) {
            part.current.push_back({*recipe, campaign.start - first, campaign.flow});
            for (int period = campaign.start - first; period < problem_->endOf(campaign) - first; ++period) {
                small.open[small.recipes[*recipe].department][period] = 1;
                small.roomKw[period] += small.recipes[*recipe].powerKw;
            }
        }
    }
    for (double& room : small.roomKw) {
        room += Occupancy::noiseKw;
    }
    for (const int store : stores) {
        addStore(part, store, weights);
    }
    return part;
}

} // namespace millplan::campaigns
