#pragma once

#include "solving/contract.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace millplan {

/// Collects what a solver offers and passes the latest on a few times a second, so that no search waits for it.
class Reporter {
public:
    /// `bars` is set if there is a new plan since the last call.
    using Report = std::function<void(const std::optional<Bars>& bars, std::optional<double> bound)>;

    /// Without `report` it starts no thread and keeps nothing.
    explicit Reporter(Report report);

    SolveListener listener();

private:
    void run(const std::stop_token& stop);

    Report report_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::optional<Bars> bars_;
    std::optional<double> bound_;
    std::jthread thread_; ///< last, so that it ends before the rest is destroyed
};

} // namespace millplan
