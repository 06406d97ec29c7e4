#include "storage/solvers/correction_lists.h"

namespace millplan::storage {
namespace {

class Corrector {
public:
    Corrector(const Choices& choices, const SolveControl& control)
        : choices_(choices), product_(choices.product()), control_(control) {}

    Counts plan() {
        for (int period = 0; period < choices_.periods(); ++period) {
            counts_.push_back(bestCount(period));
            gains_.push_back(choices_.gain(period, counts_.back()));
            levels_.push_back((period == 0 ? product_.initial : levels_.back()) + gains_.back());
            corrected_.push_back(0);
            if (breachOf(product_, levels_.back()) > 0) {
                correct(period, levels_.back() < product_.min ? 1 : -1);
            }
        }
        return counts_;
    }

private:
    int bestCount(int period) const {
        int best = choices_.least(period);
        double gain = choices_.gain(period, best);
        for (; best < choices_.most(period); ++best) {
            const double next = gain + outputOf(period, best);
            if (std::abs(next) >= std::abs(gain)) {
                break;
            }
            gain = next;
        }
        return best;
    }

    double outputOf(int period, int place) const {
        return product_.feeders[choices_.free(period)[place]].output[period];
    }

    /// What switching one more machine on (`direction` 1) or off (-1) adds to the level, if the period allows it.
    std::optional<double> changeIn(int period, int direction) const {
        const int count = counts_[period] + direction;
        if (corrected_[period] == -direction || count < choices_.least(period) || count > choices_.most(period)) {
            return std::nullopt;
        }
        return direction * outputOf(period, std::min(count, counts_[period]));
    }

    /// The period on the list of corrections that adds least to the objective and breaks no opposite bound.
    std::optional<int> cheapestCorrection(int last, int direction) const {
        std::optional<int> best;
        double bestCost = 0;
        double furthest = levels_[last]; // towards the opposite bound, from `period` on
        for (int period = last; period >= listStart_; --period) {
            furthest = direction > 0 ? std::max(furthest, levels_[period]) : std::min(furthest, levels_[period]);
            const std::optional<double> change = changeIn(period, direction);
            if (!change || (direction > 0 ? exceeds(furthest + *change, product_.max)
                                          : exceeds(-furthest - *change, -product_.min))) {
                continue;
            }
            const double cost = *change * (2 * gains_[period] + *change);
            if (!best || cost < bestCost) {
                best = period;
                bestCost = cost;
            }
        }
        return best;
    }

    void correct(int last, int direction) {
        if (direction != lastDirection_) {
            listStart_ = lastBreach_;
        }
        lastDirection_ = direction;
        lastBreach_ = last;
        while (breachOf(product_, levels_[last]) > 0 && !control_.shouldStop()) {
            const std::optional<int> period = cheapestCorrection(last, direction);
            if (!period) {
                listStart_ = last;
                return;
            }
            const double change = *changeIn(*period, direction);
            counts_[*period] += direction;
            gains_[*period] += change;
            corrected_[*period] = direction;
            for (double& level : std::span(levels_).subspan(*period)) {
                level += change;
            }
        }
    }

    const Choices& choices_;
    const Product& product_;
    const SolveControl& control_;
    Counts counts_;
    std::vector<double> gains_;
    std::vector<double> levels_; ///< at each period's end
    std::vector<int> corrected_; ///< the direction of a period's corrections; they are never taken back
    int lastDirection_ = 0;
    int lastBreach_ = 0;
    int listStart_ = 0; ///< the period of the last correction in the opposite direction
};

} // namespace

Counts planByCorrections(const Choices& choices, const SolveControl& control) {
    return Corrector(choices, control).plan();
}

} // namespace millplan::storage
