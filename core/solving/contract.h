#pragma once

// The one contract between "plan all" and the five sections' solvers.

#include "solving/outcome.h"

#include <chrono>
#include <stop_token>

namespace millplan {

struct SolveListener {
    std::function<void(const Bars& bars)> plan{};
    std::function<void(double bound)> bound{};
};

/// A solver's clock, stop signal and line to the user. All of it may be used from any thread.
class SolveControl {
public:
    explicit SolveControl(double seconds, std::stop_token stop = {}, SolveListener listener = {});

    /// Whether time is up or the user asked to stop. A solver then returns its best within about 0.1 s.
    bool shouldStop() const { return stop_.stop_requested() || Clock::now() >= deadline_; }
    double secondsLeft() const;
    double secondsUsed() const;
    /// A control for one stage of the work: it ends after `seconds`, or with this one if that is sooner.
    SolveControl slice(double seconds) const;
    /// The same, but what it is offered goes nowhere: for a relaxation or a subproblem.
    SolveControl silentSlice(double seconds) const;

    /// Hands over a better plan, pins included. It costs a copy; it is evaluated and shown on another thread.
    void offerPlan(const Bars& bars) const;
    /// Hands over a better proven limit on the objective.
    void offerBound(double bound) const;

private:
    using Clock = std::chrono::steady_clock;

    Clock::time_point start_;
    Clock::time_point deadline_;
    std::stop_token stop_;
    SolveListener listener_;
};

struct SolveRequest {
    const Site& site;
    const SectionModel& model; ///< of the solver's own section, so it may be cast down
    /// The section's pinned bars. They lie in the horizon, on machines that are up, and no two share a machine at
    /// once; whether they keep the section's own rules is for the solver to find.
    Bars pins;
    /// Per period: the base load and the power of other sections' bars, without `pins`.
    std::vector<double> otherLoadKw;
    SolveOptions options;
    SolveControl control;
};

struct SolveResult {
    /// `Optimal` counts only if the plan's evaluation is valid and meets `bound`.
    Status status = Status::Unknown;
    /// The section's whole plan with the pins as they were given, or the best attempt; nothing if there is none.
    std::optional<Bars> bars{};
    std::optional<double> bound{}; ///< proven; only a paper's heuristic may leave it out
    QString method{};              ///< the one that `auto` chose, if it is worth telling
    /// Without a valid plan: what collides, and by how much.
    std::vector<Violation> causes{};
};

/// Thrown by a solver for a method that does not fit the case. It reaches the user as a usage error.
struct UnfitMethod {
    QString message;
};

using Solver = SolveResult (*)(const SolveRequest& request);

/// The table of solvers.
Solver solverOf(Section section);

} // namespace millplan
