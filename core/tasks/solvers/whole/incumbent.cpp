#include "tasks/solvers/whole/incumbent.h"

#include <cmath>

namespace millplan::tasks::whole {

void Incumbent::offer(const Candidate& candidate) {
    {
        const std::lock_guard lock(mutex_);
        if (candidate_ && !(candidate.merit < candidate_->merit)) {
            return;
        }
        candidate_ = candidate;
    }
    if (candidate.merit.valid()) {
        offer(problem_.barsOf(candidate.placement), candidate.merit.objective);
    }
}

void Incumbent::offer(Bars bars, double objective) {
    const std::lock_guard lock(mutex_);
    if (objective + 1e-10 * std::abs(objective) < objective_) {
        objective_ = objective;
        plan_ = std::move(bars);
        control_.offerPlan(*plan_);
    }
}

void Incumbent::offerBound(double bound) {
    const std::lock_guard lock(mutex_);
    // A plan in hand outweighs an LP that fails by a rounding error.
    if (bound > bound_ && !(bound == infinity && plan_)) {
        bound_ = bound;
        if (bound < infinity) {
            control_.offerBound(bound);
        }
    }
}

bool Incumbent::proves(double objective) const {
    return std::isfinite(objective) &&
           objective - bound_ <= 0.9 * relativeTolerance * std::max(1.0, std::abs(objective));
}

Candidate Incumbent::candidate() const {
    const std::lock_guard lock(mutex_);
    return *candidate_;
}

std::optional<Bars> Incumbent::plan() const {
    const std::lock_guard lock(mutex_);
    return plan_;
}

std::optional<double> Incumbent::bound() const {
    const double bound = bound_;
    return std::isfinite(bound) ? std::optional(bound) : std::nullopt;
}

} // namespace millplan::tasks::whole
