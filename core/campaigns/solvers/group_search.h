#pragma once

#include "campaigns/solvers/relaxation.h"
#include "campaigns/solvers/replanning.h"

namespace millplan::campaigns {

/// The search for the best plan of departments that depend on each other. It works from two sides: ever wider beams
/// over the whole horizon, which raise the bound and in the end give proof, and re-planning of parts.
class GroupSearch {
public:
    enum class Goal { ValidPlan, Proof };

    /// `changed` is called when the valid plan or the bound has improved, on one thread at a time.
    GroupSearch(Part part, SolveOptions options, std::function<void()> changed);
    Q_DISABLE_COPY_MOVE(GroupSearch)

    /// Takes the group's share of a valid plan for the whole problem.
    void adopt(const Campaigns& whole);
    /// Searches until the goal is reached or `control` says stop. It may be called again to go on.
    void run(Goal goal, const SolveControl& control);
    /// For a group without a valid plan: tries briefly to come as near to one as it can.
    void attempt(const SolveControl& control);

    bool hasValidPlan() const { return cost() < endless; }
    bool isImpossible() const { return bound_ == endless; }
    /// Whether the plan is proven best, or proven not to exist.
    bool isSettled() const { return bound_ >= ceiling(); }
    /// Endless without a valid plan.
    double cost() const { return replanning_ ? replanning_->bestCost() : endless; }
    double bound() const { return std::min(bound_, cost()); }
    /// The best plan or attempt, in the whole problem's terms.
    Campaigns campaigns() const { return part_.lifted(replanning_ ? replanning_->best() : Campaigns{}); }

private:
    struct Pass {
        std::optional<Campaigns> campaigns{};
        double bound = -endless;
    };

    /// What a plan must cost less than to be worth finding.
    double ceiling() const;
    bool hasStepsLeft() const;
    void prepare(const SolveControl& control);
    void start(const Campaigns& campaigns);
    /// Better prices, then the next wider beam. Touches nothing that `replan` does.
    Pass passOverHorizon(double ceiling, const SolveControl& control);
    void replan(int threads, Goal goal, const SolveControl& control, const std::function<bool()>& goOn);
    void runRound(Goal goal, const SolveControl& control);

    Part part_;
    SolveOptions options_;
    std::function<void()> changed_;
    bool prepared_ = false;
    double bound_ = -endless;
    std::optional<Relaxation> relaxation_; ///< dropped when it has no more to give
    int passes_ = 0;
    int width_ = 0;          ///< of the last beam
    double beamSeconds_ = 0; ///< that it took
    bool beamsHelp_ = true;
    std::optional<Replanning> replanning_;
    std::int64_t steps_ = 0;
};

} // namespace millplan::campaigns
