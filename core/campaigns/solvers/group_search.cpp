#include "campaigns/solvers/group_search.h"

#include "campaigns/solvers/beam_search.h"
#include "campaigns/solvers/first_draft.h"

#include <QScopeGuard>

#include <algorithm>
#include <atomic>
#include <cmath>

namespace millplan::campaigns {
namespace {

constexpr double mostPricingWork = 1e9;      ///< a round of pricing cannot be stopped, so it must be short
constexpr double pricingWorkPerSecond = 2e8; ///< of the time left: about a twentieth of it for one round
constexpr int firstWidth = 32;
constexpr int widthGrowth = 4;
constexpr double mostLayerNumbers = 1e7; ///< held by the states of one period
/// With more departments than this, proof is out of reach, and beams go on only while they are cheap or find plans.
constexpr int mostDepartmentsToProve = 3;
constexpr double cheapBeamStates = 2e5;
constexpr int mostPassesForPricesAlone = 5;
constexpr int attemptSteps = 400;

} // namespace

GroupSearch::GroupSearch(Part part, SolveOptions options, std::function<void()> changed)
    : part_(std::move(part)), options_(std::move(options)), changed_(std::move(changed)) {}

double GroupSearch::ceiling() const {
    return hasValidPlan() ? cost() - 1e-8 * std::max(1.0, std::abs(cost())) : endless;
}

bool GroupSearch::hasStepsLeft() const {
    return !options_.iterationLimit || steps_ < *options_.iterationLimit;
}

void GroupSearch::start(const Campaigns& campaigns) {
    replanning_.emplace(part_.problem, campaigns, options_.seed);
}

void GroupSearch::adopt(const Campaigns& whole) {
    const std::vector<Process>& recipes = part_.problem.recipes;
    Campaigns own;
    for (const Campaign& campaign : whole) {
        const auto recipe = std::ranges::find(recipes, campaign.recipe, &Process::origin);
        if (recipe != recipes.end()) {
            own.push_back({static_cast<int>(recipe - recipes.begin()), campaign.start, campaign.flow});
        }
    }
    start(own);
}

void GroupSearch::prepare(const SolveControl& control) {
    prepared_ = true;
    std::optional<std::vector<FlowLimits>> limits = narrowedLimits(part_.problem, control);
    if (!limits) {
        bound_ = endless;
        return;
    }
    bound_ = plainBound(part_.problem, *limits);
    const double affordable = options_.iterationLimit
                                  ? mostPricingWork
                                  : std::min(mostPricingWork, pricingWorkPerSecond * control.secondsLeft());
    if (!control.shouldStop() && Relaxation::workOf(part_.problem, *limits) <= affordable) {
        bound_ = std::max(bound_, relaxation_.emplace(part_.problem, std::move(*limits)).bound());
    }
}

GroupSearch::Pass GroupSearch::passOverHorizon(double ceiling, const SolveControl& control) {
    const Problem& problem = part_.problem;
    const bool timed = !options_.iterationLimit;
    relaxation_->ascend(20 << std::min(passes_++, 6), ceiling,
                        timed ? control.slice(0.1 * control.secondsLeft()) : control);
    const double widest = mostLayerNumbers / (sizeOf(problem.recipes) + 3 * problem.departments() + 16);
    double width = std::min<double>(width_ == 0 ? firstWidth : widthGrowth * width_, widest);
    width = std::min<double>(width, options_.width.value_or(static_cast<int>(width)));
    if (timed && width_ > 0) {
        width = std::min(width, width_ * 0.7 * control.secondsLeft() / (beamSeconds_ + 1e-9));
    }
    beamsHelp_ = beamsHelp_ && width >= 1.5 * width_;
    if (!beamsHelp_) {
        return {.bound = relaxation_->bound()};
    }
    width_ = std::max(1, static_cast<int>(width));
    const double began = control.secondsUsed();
    BeamResult beam = searchBeam(*relaxation_, width_, ceiling, control);
    beamSeconds_ = control.secondsUsed() - began;
    beamsHelp_ = problem.departments() <= mostDepartmentsToProve || beam.campaigns ||
                 width * problem.departments() * problem.periods < cheapBeamStates;
    return {std::move(beam.campaigns), std::max(beam.bound, relaxation_->bound())};
}

void GroupSearch::replan(int threads, Goal goal, const SolveControl& control, const std::function<bool()>& goOn) {
    if (!replanning_) {
        start(firstDraft(part_.problem, control));
        changed_();
    }
    const auto reached = [&] { return goal == Goal::ValidPlan ? hasValidPlan() : isSettled(); };
    while (!reached() && hasStepsLeft() && !control.shouldStop() && goOn()) {
        const double progress = options_.iterationLimit
                                    ? static_cast<double>(steps_) / static_cast<double>(*options_.iterationLimit)
                                    : control.secondsUsed() / (control.secondsUsed() + control.secondsLeft());
        ++steps_;
        if (replanning_->step(threads, progress, control)) {
            changed_();
        }
    }
}

void GroupSearch::runRound(Goal goal, const SolveControl& control) {
    Pass pass;
    const double ceilingNow = ceiling();
    const double began = control.secondsUsed();
    const auto takePass = [&] {
        bound_ = std::max(bound_, pass.bound);
        if (pass.campaigns && replanning_) {
            replanning_->adopt(*pass.campaigns);
        } else if (pass.campaigns) {
            start(*pass.campaigns);
        }
        changed_();
    };
    if (options_.threads > 1 && !options_.iterationLimit && passes_ > 0) {
        std::atomic<bool> passing = true;
        runOnThreads(2, [&](int thread) {
            if (thread == 0) {
                const auto ended = qScopeGuard([&] { passing = false; });
                pass = passOverHorizon(ceilingNow, control);
            } else {
                replan(options_.threads - 1, goal, control, [&] { return passing.load(); });
            }
        });
        takePass();
    } else {
        pass = passOverHorizon(ceilingNow, control);
        takePass();
        // Re-planning gets about as much work as the pass had: counted in steps if the solve must repeat.
        const double until = 2 * control.secondsUsed() - began;
        const std::int64_t lastStep = steps_ + (std::int64_t{1} << std::min(2 * passes_, 40));
        if (!isSettled()) {
            replan(options_.threads, goal, control,
                   [&] { return options_.iterationLimit ? steps_ < lastStep : control.secondsUsed() < until; });
        }
    }
    if (!beamsHelp_ && (relaxation_->hasConverged() || passes_ >= mostPassesForPricesAlone)) {
        relaxation_.reset();
    }
}

void GroupSearch::run(Goal goal, const SolveControl& control) {
    if (!prepared_) {
        prepare(control);
    }
    while (!isSettled() && !(goal == Goal::ValidPlan && hasValidPlan()) && hasStepsLeft() && !control.shouldStop()) {
        if (relaxation_) {
            runRound(goal, control);
        } else {
            replan(options_.threads, goal, control, [] { return true; });
        }
    }
    if (isSettled()) {
        relaxation_.reset();
    }
}

void GroupSearch::attempt(const SolveControl& control) {
    if (!replanning_) {
        start(firstDraft(part_.problem, control));
    }
    for (int step = 0; step < attemptSteps && !hasValidPlan() && !control.shouldStop(); ++step) {
        replanning_->step(1, 0, control);
    }
}

} // namespace millplan::campaigns
