#include "campaigns/solvers/beam_search.h"

#include "campaigns/solvers/beam_choices.h"
#include "solving/search.h"

#include <deque>

namespace millplan::campaigns {
namespace {

constexpr int mostTrailSteps = 12'000'000; ///< about 200 MB

/// What a department is committed to. A campaign's length is chosen when it starts.
struct Commitment {
    int freeAt = 0;
    int recipe = 0;
    /// The periods of flow still to come, all just before `freeAt`. It is kept at 0 for a recipe that shares
    /// nothing with others, so that states which differ only in that are one.
    int flowLeft = 0;
};

struct BeamState {
    double bound;
    std::uint64_t key;
    int trail; ///< its last campaign; 0 before the first
};

struct Layer {
    std::vector<BeamState> states;
    std::vector<int> done;               ///< per state and recipe: periods of flow, those committed to included
    std::vector<Commitment> commitments; ///< per state and department
};

class BeamSearch {
public:
    BeamSearch(const Relaxation& relaxation, int width, double ceiling)
        : relaxation_(relaxation), problem_(relaxation.problem()), recipes_(sizeOf(problem_.recipes)),
          departments_(problem_.departments()), recipesOf_(departments_), sharedStreams_(recipes_),
          choices_(width, ceiling), trail_(1) {
        Random random(1);
        for (int recipe = 0; recipe < recipes_; ++recipe) {
            const Process& process = problem_.recipes[recipe];
            recipesOf_[process.department].push_back(recipe);
            std::ranges::copy_if(process.streams, std::back_inserter(sharedStreams_[recipe]),
                                 [&](const Stream& stream) { return problem_.stores[stream.material].isShared(); });
            recipeKeys_.push_back({random.next(), random.next()});
        }
        departmentKeys_.resize(departments_);
        std::ranges::generate(departmentKeys_, [&] { return random.next(); });
        layer_ = {{{relaxation.bound(), 0, 0}}, std::vector<int>(recipes_), std::vector<Commitment>(departments_)};
    }

    BeamResult run(const SolveControl& control) {
        for (int period = 0; period < problem_.periods && !layer_.states.empty(); ++period) {
            for (int department = 0; department < departments_; ++department) {
                if (sizeOf(trail_) > mostTrailSteps || !decide(period, department, control)) {
                    return {.bound = lowestBound()};
                }
            }
            for (int state = 0; state < sizeOf(layer_.states); ++state) {
                closePeriod(period, state);
            }
        }
        BeamResult result{.bound = lowestBound()};
        const auto best = std::ranges::min_element(layer_.states, {}, &BeamState::bound);
        choices_.clear();
        if (best != layer_.states.end() && best->bound < choices_.cutoff()) {
            result.campaigns.emplace();
            for (int step = best->trail; step != 0; step = trail_[step].before) {
                result.campaigns->push_back(trail_[step].campaign);
            }
        }
        return result;
    }

private:
    struct TrailStep {
        Campaign campaign;
        int before;
    };
    struct RecipeKeys {
        std::uint64_t done;
        std::uint64_t flowLeft;
    };

    const int* doneOf(int state) const { return &layer_.done[static_cast<std::size_t>(state) * recipes_]; }
    Commitment* commitmentsOf(int state) { return &layer_.commitments[static_cast<std::size_t>(state) * departments_]; }
    bool isCoupled(int recipe) const { return relaxation_.sharesPower() || !sharedStreams_[recipe].empty(); }

    double lowestBound() const {
        double lowest = choices_.lowestDropped();
        for (const BeamState& state : layer_.states) {
            lowest = std::min(lowest, state.bound);
        }
        return lowest;
    }

    /// The periods in which the recipe has flowed by `border`, given what is committed.
    int flowedBy(int border, int recipe, int state) {
        const Commitment& own = commitmentsOf(state)[problem_.recipes[recipe].department];
        return doneOf(state)[recipe] - (own.recipe == recipe ? std::clamp(own.freeAt - border, 0, own.flowLeft) : 0);
    }

    double committedKw(int period, int state) {
        double sum = 0;
        for (const Commitment& commitment : std::span(commitmentsOf(state), departments_)) {
            const bool runs = commitment.flowLeft > 0 && commitment.freeAt > period;
            sum += runs ? problem_.recipes[commitment.recipe].powerKw : 0;
        }
        return sum;
    }

    /// Whether the shared stores could take this campaign if the other departments did all they can to help.
    bool storesCouldHold(int state, const Campaign& campaign, int end) {
        const int department = problem_.recipes[campaign.recipe].department;
        return std::ranges::all_of(sharedStreams_[campaign.recipe], [&](const Stream& stream) {
            const Store& store = problem_.stores[stream.material];
            double gain = stream.perPeriod * campaign.flow;
            for (const Store::User& user : store.users) {
                const Process& other = problem_.recipes[user.recipe];
                int flowed = flowedBy(end, user.recipe, state);
                if (other.department != department && (user.perPeriod > 0) != (stream.perPeriod > 0)) {
                    flowed += std::max(0, end - commitmentsOf(state)[other.department].freeAt - other.setup);
                    flowed = std::min(flowed, relaxation_.table(user.recipe).limits().most[end]);
                }
                gain += user.perPeriod * flowed;
            }
            return stream.perPeriod > 0 ? gain <= store.high[end] : gain >= store.low[end];
        });
    }

    /// The least still to pay by the department's recipes, but for `except`, if they wait until `border`.
    double toGoOfOthers(int border, int department, const int* done, std::optional<int> except = {}) const {
        double sum = 0;
        for (const int recipe : recipesOf_[department]) {
            sum += recipe == except ? 0 : relaxation_.table(recipe).toGo(border, done[recipe]);
        }
        return sum;
    }

    /// `paid` is the state's bound less what its department's recipes still had to pay.
    void addCampaigns(int start, int recipe, int state, double paid) {
        const Process& process = problem_.recipes[recipe];
        const RecipeTable& table = relaxation_.table(recipe);
        const int* done = doneOf(state);
        const int longest = table.longestFlow(start, done[recipe]);
        int poweredUntil = relaxation_.sharesPower() ? start : problem_.periods;
        for (int flow = std::max(1, std::min(longest, process.leastFlow)); flow <= longest; ++flow) {
            const Campaign campaign{recipe, start, flow};
            const int end = start + process.setup + flow;
            const double others = paid + toGoOfOthers(end, process.department, done, recipe);
            if (others + table.toGo(start, done[recipe]) >= choices_.cutoff() || !problem_.isLongEnough(campaign)) {
                return;
            }
            for (; poweredUntil < end; ++poweredUntil) {
                if (committedKw(poweredUntil, state) + process.powerKw > problem_.roomKw[poweredUntil]) {
                    return;
                }
            }
            const double bound = others + table.toGoVia(start, done[recipe], flow);
            if (bound < choices_.cutoff() && storesCouldHold(state, campaign, end)) {
                const RecipeKeys& keys = recipeKeys_[recipe];
                const std::uint64_t key = layer_.states[state].key +
                                          departmentKeys_[process.department] * (end - start) +
                                          (keys.done + (isCoupled(recipe) ? keys.flowLeft : 0)) * flow;
                choices_.add({bound, key, state, recipe, flow});
            }
        }
    }

    /// Lets the department wait or start a campaign, in each state in which it is free. False if told to stop.
    bool decide(int period, int department, const SolveControl& control) {
        choices_.clear();
        for (int state = 0; state < sizeOf(layer_.states); ++state) {
            if (++statesSeen_ % 1024 == 0 && control.shouldStop()) {
                return false;
            }
            const BeamState& from = layer_.states[state];
            if (commitmentsOf(state)[department].freeAt > period) {
                choices_.add({from.bound, from.key, state, 0, 0});
            } else if (from.bound < choices_.cutoff()) {
                const double paid = from.bound - toGoOfOthers(period, department, doneOf(state));
                const double waiting =
                    toGoOfOthers(period + 1, department, doneOf(state)) + relaxation_.idleCharge(department, period);
                choices_.add({paid + waiting, from.key + departmentKeys_[department], state, 0, 0});
                for (const int recipe : recipesOf_[department]) {
                    addCampaigns(period, recipe, state, paid);
                }
            }
        }
        advance(period, department, choices_.keepBest());
        return true;
    }

    void advance(int period, int department, const std::vector<Choice>& choices) {
        next_.states.resize(choices.size());
        next_.done.resize(choices.size() * recipes_);
        next_.commitments.resize(choices.size() * departments_);
        for (std::size_t index = 0; index < choices.size(); ++index) {
            const Choice& choice = choices[index];
            next_.states[index] = {choice.bound, choice.key, layer_.states[choice.parent].trail};
            std::copy_n(doneOf(choice.parent), recipes_, &next_.done[index * recipes_]);
            std::copy_n(commitmentsOf(choice.parent), departments_, &next_.commitments[index * departments_]);
            Commitment& own = next_.commitments[index * departments_ + department];
            if (choice.flow > 0) {
                const Campaign campaign{choice.recipe, period, choice.flow};
                own = {problem_.endOf(campaign), choice.recipe, isCoupled(choice.recipe) ? choice.flow : 0};
                next_.done[index * recipes_ + choice.recipe] += choice.flow;
                trail_.push_back({campaign, next_.states[index].trail});
                next_.states[index].trail = sizeOf(trail_) - 1;
            } else {
                own.freeAt = std::max(own.freeAt, period + 1);
            }
        }
        std::swap(layer_, next_);
    }

    /// Judges the shared stores and the power, now that every department has decided.
    void closePeriod(int period, int index) {
        BeamState& state = layer_.states[index];
        const int border = period + 1;
        for (int shared = 0; shared < sizeOf(relaxation_.sharedStores()); ++shared) {
            const Store& store = problem_.stores[relaxation_.sharedStores()[shared]];
            double gain = 0;
            for (const Store::User& user : store.users) {
                gain += user.perPeriod * flowedBy(border, user.recipe, index);
            }
            if (gain < store.low[border] || gain > store.high[border]) {
                state.bound = endless;
                return;
            }
            state.bound += relaxation_.storeCharge(shared, period, gain);
            state.bound += store.soft.empty() ? 0 : store.penalty(border, gain);
        }
        if (relaxation_.sharesPower()) {
            state.bound += relaxation_.powerCharge(period, committedKw(period, index));
        }
        for (Commitment& commitment : std::span(commitmentsOf(index), departments_)) {
            if (commitment.flowLeft > commitment.freeAt - border) {
                --commitment.flowLeft;
                state.key -= recipeKeys_[commitment.recipe].flowLeft;
            }
        }
    }

    const Relaxation& relaxation_;
    const Problem& problem_;
    int recipes_;
    int departments_;
    std::vector<std::vector<int>> recipesOf_;
    std::vector<std::vector<Stream>> sharedStreams_;
    // A state's key is the sum of its numbers, each times a random 64-bit one, so a choice updates it in one step.
    std::vector<RecipeKeys> recipeKeys_;
    std::vector<std::uint64_t> departmentKeys_;
    BeamChoices choices_;
    Layer layer_;
    Layer next_;
    std::deque<TrailStep> trail_;
    unsigned statesSeen_ = 0;
};

} // namespace

BeamResult searchBeam(const Relaxation& relaxation, int width, double ceiling, const SolveControl& control) {
    if (relaxation.bound() >= ceiling) {
        return {.bound = ceiling};
    }
    return BeamSearch(relaxation, width, ceiling).run(control);
}

} // namespace millplan::campaigns
