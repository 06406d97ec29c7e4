#include "solving/search.h"

#include <algorithm>
#include <exception>
#include <thread>
#include <vector>

namespace millplan {

void runOnThreads(int threads, const std::function<void(int thread)>& work) {
    std::vector<std::exception_ptr> errors(std::max(1, threads));
    const auto guarded = [&](int thread) {
        try {
            work(thread);
        } catch (...) {
            errors[thread] = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> others;
        others.reserve(errors.size());
        for (int thread = 1; thread < threads; ++thread) {
            others.emplace_back(guarded, thread);
        }
        guarded(0);
    }
    for (const std::exception_ptr& error : errors) {
        if (error) {
            std::rethrow_exception(error);
        }
    }
}

} // namespace millplan
