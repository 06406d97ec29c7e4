#include "rolls/solvers/board.h"

#include <cmath>

namespace millplan::rolls {

void Board::offer(const Timetable& timetable) {
    const std::scoped_lock lock(mutex_);
    if (best_ && !timetable.score.beats(best_->score)) {
        return;
    }
    best_ = timetable;
    value_ = timetable.score.value();
    if (listener_) {
        listener_->offerPlan(pinned_.barsOf(timetable));
    }
}

void Board::ruleOut(double goal) {
    if (goal < -noSlack) {
        lowerBound(shop().bestBelow(goal));
    }
}

void Board::lowerBound(double bound) {
    const std::scoped_lock lock(mutex_);
    if (bound < bound_) {
        bound_ = bound;
        if (listener_ && std::isfinite(bound)) {
            listener_->offerBound(std::min(bound, pinned_.pinnedSlack()));
        }
    }
}

void Board::learnFrom(const Board& other) {
    if (const std::optional<Timetable> theirs = other.best()) {
        offer(*theirs);
    }
    lowerBound(other.bound());
}

std::optional<Timetable> Board::best() const {
    const std::scoped_lock lock(mutex_);
    return best_;
}

bool Allowance::spend(int work) {
    constexpr std::int64_t workBetweenClockReadings = 20'000;
    ++iterations_;
    workSinceClock_ += work;
    if (workSinceClock_ >= workBetweenClockReadings) {
        workSinceClock_ = 0;
        timeIsUp_ = control_.shouldStop();
    }
    return !timeIsUp_ && !board_.isSettled() && (!iterationLimit_ || iterations_ <= *iterationLimit_);
}

bool Allowance::isOver() const {
    return control_.shouldStop() || board_.isSettled() || (iterationLimit_ && iterations_ >= *iterationLimit_);
}

double Allowance::progress() const {
    const double share = iterationLimit_
                             ? static_cast<double>(iterations_) / std::max(1.0, static_cast<double>(*iterationLimit_))
                             : 1 - control_.secondsLeft() / std::max(seconds_, 1e-9);
    return std::clamp(share, 0.0, 1.0);
}

} // namespace millplan::rolls
