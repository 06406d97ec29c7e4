#include "solving/contract.h"

namespace millplan {
namespace {

std::chrono::nanoseconds spanOf(double seconds) {
    constexpr double yearS = 3e7; // far longer would overflow the clock
    return std::chrono::nanoseconds(static_cast<std::int64_t>(std::clamp(seconds, 0.0, yearS) * 1e9));
}

} // namespace

SolveControl::SolveControl(double seconds, std::stop_token stop, SolveListener listener)
    : start_(Clock::now()), deadline_(start_ + spanOf(seconds)), stop_(std::move(stop)),
      listener_(std::move(listener)) {}

double SolveControl::secondsLeft() const {
    return stop_.stop_requested() ? 0 : std::max(0.0, std::chrono::duration<double>(deadline_ - Clock::now()).count());
}

double SolveControl::secondsUsed() const {
    return std::chrono::duration<double>(Clock::now() - start_).count();
}

SolveControl SolveControl::slice(double seconds) const {
    return SolveControl(std::min(seconds, secondsLeft()), stop_, listener_);
}

SolveControl SolveControl::silentSlice(double seconds) const {
    return SolveControl(std::min(seconds, secondsLeft()), stop_);
}

void SolveControl::offerPlan(const Bars& bars) const {
    if (listener_.plan) {
        listener_.plan(bars);
    }
}

void SolveControl::offerBound(double bound) const {
    if (listener_.bound) {
        listener_.bound(bound);
    }
}

} // namespace millplan
