#pragma once

#include "rolls/solvers/shop.h"

namespace millplan::rolls {

/// The Lagrangian relaxation of the machines' capacity: a price for each machine and moment, at which every job buys
/// its cheapest way through the shop by itself, a shortest path over time.
///
/// In a real plan the jobs together pay at most what all machine time is worth. So if even their cheapest ways cost
/// more, no plan reaches the goal. Prices rise where machines are overbooked and fall where they stand idle.
class MachinePrices {
public:
    /// Time is cut into cells of `cell` ticks, with starts and lengths rounded down. No goal may be below `leastGoal`.
    MachinePrices(const Shop& shop, double leastGoal, Time cell);

    /// The smallest cell at which one round looks at no more than `most` starts.
    static Time cellFor(const Shop& shop, double goal, double most);

    void aimAt(double goal);
    /// One round of buying, after which the logarithm of each price moves by `rate` times its overbooking.
    /// Gives what the jobs paid over what all machine time was worth.
    double adjust(double rate);
    /// The number of starts that a round looks at.
    int work() const { return work_; }

private:
    /// Machines that are alike in everything share their prices.
    struct Pool {
        int machine = 0;
        int count = 0;
        std::vector<double> capacity{}; ///< per cell
        std::vector<double> prices{};
        std::vector<double> worth{}; ///< before each cell
        std::vector<double> booked{};
    };
    /// An operation on a pool, in cells.
    struct Way {
        int pool;
        int length;
        int lag; ///< from its start until the next step may start
        int lastStart;
        std::vector<double> barred{}; ///< per start from the first: infinite in a break; empty if there are none
    };
    struct Step {
        int firstStart = 0;
        std::vector<Way> ways{};
        std::vector<double> cheapest{}; ///< the least cost of the route so far, by when the next step may start
    };

    void findPools();
    /// The cost of the steps before this one if it starts in each cell from its first.
    std::span<const double> costsBefore(int operation);
    void findCheapest(int operation);
    void book(int last);

    const Shop& shop_;
    Time cell_;
    int cells_ = 0;
    int work_ = 0;
    std::vector<int> poolOf_;
    std::vector<Pool> pools_;
    std::vector<Step> steps_;
    std::vector<double> before_;
};

} // namespace millplan::rolls
