#pragma once

// What the searches share: random numbers that repeat on every platform, and running on several threads.

#include <cstdint>
#include <functional>
#include <utility>

namespace millplan {

/// SplitMix64. The standard distributions differ between libraries, which would break seeded tests.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed * 0xD1342543DE82EF95ULL + 1) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15ULL;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9ULL;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBULL;
        return bits ^ (bits >> 31);
    }
    /// 0 to `count - 1`.
    int below(int count) { return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(count)) >> 32); }
    /// `least` to `most`, both included.
    int between(int least, int most) { return least + below(most - least + 1); }
    /// In [0, 1).
    double unit() { return static_cast<double>(next() >> 11) * 0x1.0p-53; }
    double uniform(double least, double most) { return least + unit() * (most - least); }
    bool chance(double probability) { return unit() < probability; }

    template <typename Container>
    void shuffle(Container& items) {
        for (int i = static_cast<int>(items.size()) - 1; i > 0; --i) {
            std::swap(items[i], items[below(i + 1)]);
        }
    }

private:
    std::uint64_t state_;
};

/// Runs `work(0)` to `work(threads - 1)` side by side and waits for all. The first exception is thrown again here.
void runOnThreads(int threads, const std::function<void(int thread)>& work);

} // namespace millplan
