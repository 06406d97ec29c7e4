#pragma once

#include "tasks/solvers/whole/timetable.h"

namespace millplan::tasks::whole {

/// What a way adds to the guide cost at any start in a range, each in constant time.
class StartCosts {
public:
    /// `withoutKw`, per period, is taken off the site's load first; it may be empty.
    StartCosts(const Timetable& timetable, const Way& way, double earliest, double latest,
               std::span<const double> withoutKw = {})
        : problem_(timetable.problem()), way_(way), firstPeriod_(std::max(0, static_cast<int>(earliest) - 1)) {
        if (!timetable.power().matters()) {
            return;
        }
        const int end = static_cast<int>(latest + way.length) + 2;
        penaltySums_.resize(end - firstPeriod_ + 1);
        for (int period = firstPeriod_; period < end; ++period) {
            double added = 0;
            if (period < problem_.periods) {
                added = timetable.power().addedPenalty(period, withoutKw.empty() ? 0 : withoutKw[period], way.kw);
            }
            penaltySums_[period - firstPeriod_ + 1] = penaltySums_[period - firstPeriod_] + added;
        }
    }

    double at(double start) const {
        const double penalty = penaltySums_.empty() ? 0 : penaltyUntil(start + way_.length) - penaltyUntil(start);
        return problem_.cost(way_, start) + penalty;
    }

private:
    double penaltyUntil(double time) const {
        const int period = static_cast<int>(time);
        const int index = period - firstPeriod_;
        return penaltySums_[index] + (time - period) * (penaltySums_[index + 1] - penaltySums_[index]);
    }

    const Problem& problem_;
    const Way& way_;
    int firstPeriod_;
    std::vector<double> penaltySums_;
};

} // namespace millplan::tasks::whole
