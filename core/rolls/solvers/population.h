#pragma once

#include "rolls/solvers/shop.h"
#include "solving/search.h"

#include <mutex>

namespace millplan::rolls {

/// Good plans, from pairs of which the tabu search gets new starts. They are kept apart by a distance that shrinks to
/// nothing as the time runs out, so the search is broad at first and deep at the end. Thread-safe.
class Population {
public:
    explicit Population(const Shop& shop) : shop_(shop), meanLength_(shop.meanLength()) {}

    /// `progress` is the share of the solve that is over.
    void add(Timetable timetable, double progress);
    /// A plan between two members; nothing while the population still needs new blood.
    std::optional<Timetable> breed(Random& random) const;

private:
    /// About the number of operations that stand elsewhere.
    double distance(const Timetable& a, const Timetable& b) const;
    void dropOne(double leastDistance);

    const Shop& shop_;
    double meanLength_;
    mutable std::mutex mutex_;
    std::vector<Timetable> members_;
    std::vector<std::vector<double>> distances_; ///< of each member to those before it
    std::optional<double> spread_;               ///< the mean distance when the population became full
};

} // namespace millplan::rolls
