// The timetable's incremental figures against the evaluation of its bars.

#include "tasks/solvers/whole/timetable.h"

#include <cmath>
#include <stdexcept>
#include <string>

namespace millplan::tasks::whole {
namespace {

void requireEqual(const char* what, double kept, double evaluated, double size) {
    if (!(std::abs(kept - evaluated) <= 1e-7 * std::max(1.0, size))) {
        throw std::logic_error(std::string(what) + " is " + std::to_string(kept) + ", but evaluation gives " +
                               std::to_string(evaluated));
    }
}

void requireInOrder(const Sequence& sequence) {
    for (int index = 1; index < sizeOf(sequence); ++index) {
        const Slot& slot = sequence[index];
        const double early = std::max(sequence[index - 1].end, slot.way->earliest) - slot.start;
        if (std::max(early, slot.start - slot.way->latest) > timeToleranceH) {
            throw std::logic_error("A move left a bar on top of another or outside its window");
        }
    }
}

} // namespace

double Timetable::evaluateGuideCost() const {
    const Bars bars = problem_.barsOf(placement_);
    const std::vector<double> loadKw = problem_.loadOf(bars);
    double cost = problem_.site.bill(loadKw).energy + problem_.model.evaluate(problem_.site, bars).objective +
                  power_.penaltyOf(loadKw);
    for (int piece = 0; piece < sizeOf(placement_); ++piece) {
        const Way* way = placement_[piece].way;
        cost += way != nullptr ? timePrice * way->length : waitingPrices[piece];
    }
    return cost;
}

void Timetable::check(double guideCostBefore, double predictedChange) {
    const double after = evaluateGuideCost();
    const double size = std::abs(guideCostBefore) + std::abs(after);
    requireEqual("A move's predicted change", predictedChange, after - guideCostBefore, size);
    const double objective = problem_.objectiveOf(problem_.barsOf(placement_));
    requireEqual("The search's objective", merit().objective, objective, std::abs(objective) + std::abs(slotCosts_));
    for (const Sequence& sequence : sequences_) {
        requireInOrder(sequence);
    }
    ++changesChecked_;
}

} // namespace millplan::tasks::whole
