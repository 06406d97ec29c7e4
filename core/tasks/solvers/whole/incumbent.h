#pragma once

#include "tasks/solvers/whole/anneal.h"

#include <atomic>
#include <limits>
#include <mutex>

namespace millplan::tasks::whole {

/// The best that the threads have found, and the best bound. It tells the user of each gain.
class Incumbent {
public:
    Incumbent(const Problem& problem, const SolveControl& control) : problem_(problem), control_(control) {}

    void offer(const Candidate& candidate);
    /// A valid plan.
    void offer(Bars bars, double objective);
    /// Infinite if it is proven that no plan exists.
    void offerBound(double bound);

    /// Whether an objective is proven optimal by the bound.
    bool proves(double objective) const;
    bool hopeless() const { return bound_ == infinity; }

    /// The best placement, valid or not. One must have been offered.
    Candidate candidate() const;
    std::optional<Bars> plan() const;
    /// Infinite without a plan.
    double objective() const { return objective_; }
    std::optional<double> bound() const;

private:
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    const Problem& problem_;
    const SolveControl& control_;
    mutable std::mutex mutex_;
    std::optional<Candidate> candidate_;
    std::optional<Bars> plan_;
    std::atomic<double> objective_ = infinity;
    std::atomic<double> bound_ = -infinity;
};

} // namespace millplan::tasks::whole
