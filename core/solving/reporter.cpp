#include "solving/reporter.h"

namespace millplan {

Reporter::Reporter(Report report) : report_(std::move(report)) {
    if (report_) {
        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }
}

SolveListener Reporter::listener() {
    if (!report_) {
        return {};
    }
    return {[this](const Bars& bars) {
                const std::lock_guard lock(mutex_);
                bars_ = bars;
            },
            [this](double bound) {
                const std::lock_guard lock(mutex_);
                bound_ = bound;
            }};
}

void Reporter::run(const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    constexpr Clock::duration shortestPause = std::chrono::milliseconds(250);
    Clock::duration pause = shortestPause;
    while (true) {
        std::unique_lock lock(mutex_);
        wake_.wait_for(lock, stop, pause, [] { return false; });
        if (stop.stop_requested()) {
            return;
        }
        const std::optional<Bars> bars = std::exchange(bars_, std::nullopt);
        const std::optional<double> bound = bound_;
        lock.unlock();
        const Clock::time_point began = Clock::now();
        report_(bars, bound);
        pause = std::max(shortestPause, 20 * (Clock::now() - began)); // a huge plan takes at most 5 % of a core
    }
}

} // namespace millplan
