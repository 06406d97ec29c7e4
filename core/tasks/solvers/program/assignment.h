#pragma once

#include "plant/value.h"

namespace millplan::tasks::split {

/// Gives each machine at most one task and each task at most one machine, for the largest gain, by shortest augmenting
/// paths. It runs once per cell and set of prices and seldom meets a conflict, so it keeps its memory between calls.
class Assignment {
public:
    struct Offer {
        int machine = 0;
        int task = 0;
        int mode = 0;
        double gain = 0;
    };

    Assignment(int machines, int tasks);

    void offer(const Offer& offer) {
        if (offer.gain > 0) {
            offers_[offer.machine].push_back(offer);
        }
    }
    /// The best of the offers since the last call.
    const std::vector<Offer>& takeBest();

private:
    /// A task, or one machine's idleness.
    struct Target {
        double price = 0;
        double distance = 0;
        const Offer* holder = nullptr;
        const Offer* reachedBy = nullptr;
        bool settled = false;
    };

    void assign(int machine);
    void reachFrom(int machine, double distance);

    int tasks_;
    std::vector<std::vector<Offer>> offers_; ///< by machine
    std::vector<const Offer*> held_;         ///< by machine
    std::vector<Target> targets_;
    std::vector<int> reached_;
    std::vector<Offer> best_;
};

} // namespace millplan::tasks::split
