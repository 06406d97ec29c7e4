#pragma once

// What the searches of one solve have in common: the best plan, the bound, and each thread's allowance.

#include "rolls/solvers/pinned_shop.h"
#include "solving/contract.h"

#include <atomic>
#include <mutex>

namespace millplan::rolls {

/// The best plan and the best bound so far. Both leave the jobs whose last step is pinned aside. Thread-safe.
class Board {
public:
    /// `listener`, if there is one, hears of each improvement.
    Board(const PinnedShop& pinned, const SolveControl* listener) : pinned_(pinned), listener_(listener) {}

    const Shop& shop() const { return pinned_.shop(); }
    /// Keeps the timetable if it is the best so far.
    void offer(const Timetable& timetable);
    /// Records the proof that no plan has a smallest slack of `goal` or more.
    void ruleOut(double goal);
    /// Takes over what another board knows.
    void learnFrom(const Board& other);

    std::optional<Timetable> best() const;
    double value() const { return value_; }
    double bound() const { return bound_; }
    /// The slack that a better plan must reach.
    double goal() const { return justAbove(value_); }
    /// Whether the best plan is proven optimal, or no plan can keep the limits.
    bool isSettled() const { return bound_ == noSlack || bound_ <= goal(); }
    /// Whether a better plan for the free jobs would not be a better plan, because a pinned job has less slack.
    bool reachesPinnedSlack() const { return goal() >= pinned_.pinnedSlack(); }

private:
    void lowerBound(double bound);

    const PinnedShop& pinned_;
    const SolveControl* listener_;
    mutable std::mutex mutex_;
    std::optional<Timetable> best_;
    std::atomic<double> value_ = noSlack;
    std::atomic<double> bound_ = -noSlack;
};

/// The length of one cooling: so many steps, but no further than to this share of the allowance.
struct Effort {
    std::int64_t steps = 0;
    double until = 1;

    /// How much of it is spent, for a cooling that began at the allowance's share `began`.
    double shareAt(std::int64_t stepsTaken, double began, double progress) const {
        return std::max(static_cast<double>(stepsTaken) / static_cast<double>(steps),
                        (progress - began) / std::max(1e-9, until - began));
    }
};

/// What one thread may still spend: time, and iterations if they are limited.
class Allowance {
public:
    Allowance(const SolveControl& control, std::optional<std::int64_t> iterationLimit, const Board& board)
        : control_(control), board_(board), iterationLimit_(iterationLimit), seconds_(control.secondsLeft()) {}

    /// Counts one iteration, which looked at about `work` operations. False when the search must end.
    bool spend(int work);
    bool isOver() const;
    /// The share that is spent, 0 to 1. It goes by iterations if they are limited, so that a solve repeats.
    double progress() const;
    std::int64_t iterations() const { return iterations_; }

private:
    const SolveControl& control_;
    const Board& board_;
    std::optional<std::int64_t> iterationLimit_;
    double seconds_;
    std::int64_t iterations_ = 0;
    std::int64_t workSinceClock_ = 0;
    bool timeIsUp_ = false;
};

} // namespace millplan::rolls
