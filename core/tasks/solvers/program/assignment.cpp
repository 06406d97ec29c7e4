#include "tasks/solvers/program/assignment.h"

namespace millplan::tasks::split {

Assignment::Assignment(int machines, int tasks)
    : tasks_(tasks), offers_(machines), held_(machines), targets_(tasks + machines) {}

const std::vector<Assignment::Offer>& Assignment::takeBest() {
    for (int machine = 0; machine < sizeOf(offers_); ++machine) {
        if (!offers_[machine].empty()) {
            offers_[machine].push_back({machine, tasks_ + machine, 0, 0});
            assign(machine);
        }
    }
    best_.clear();
    for (int machine = 0; machine < sizeOf(offers_); ++machine) {
        if (const Offer* held = std::exchange(held_[machine], nullptr)) {
            targets_[held->task] = {}; // only what is held has a price
            if (held->task < tasks_) {
                best_.push_back(*held);
            }
        }
        offers_[machine].clear();
    }
    return best_;
}

void Assignment::reachFrom(int machine, double distance) {
    for (const Offer& offer : offers_[machine]) {
        Target& target = targets_[offer.task];
        const double via = distance + target.price - offer.gain;
        if (!target.reachedBy) {
            reached_.push_back(offer.task);
        }
        if (!target.reachedBy || (!target.settled && via < target.distance)) {
            target.distance = via;
            target.reachedBy = &offer;
        }
    }
}

void Assignment::assign(int machine) {
    reachFrom(machine, 0);
    Target* nearest = nullptr;
    while (true) {
        nearest = nullptr;
        for (const int index : reached_) {
            if (Target& target = targets_[index];
                !target.settled && (!nearest || target.distance < nearest->distance)) {
                nearest = &target;
            }
        }
        if (!nearest->holder) { // the machine's own idleness is always free
            break;
        }
        nearest->settled = true;
        reachFrom(nearest->holder->machine, nearest->distance - nearest->price + nearest->holder->gain);
    }
    for (const Offer* taken = nearest->reachedBy; taken;) {
        targets_[taken->task].holder = taken;
        const Offer* given = std::exchange(held_[taken->machine], taken);
        taken = given ? targets_[given->task].reachedBy : nullptr;
    }
    for (const int index : reached_) {
        Target& target = targets_[index];
        target.price += target.settled ? nearest->distance - target.distance : 0;
        target.settled = false;
        target.reachedBy = nullptr;
    }
    reached_.clear();
}

} // namespace millplan::tasks::split
