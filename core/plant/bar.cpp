#include "plant/bar.h"

#include <algorithm>
#include <cmath>

namespace millplan {

void addPower(std::span<double> powerKw, double periodH, double startH, double endH, double kw) {
    const auto periods = static_cast<double>(powerKw.size());
    const double from = std::clamp(startH / periodH, 0.0, periods);
    const double to = std::clamp(endH / periodH, 0.0, periods);
    if (to <= from || kw == 0) {
        return;
    }
    const auto first = static_cast<int>(from);
    const int last = static_cast<int>(std::ceil(to)) - 1;
    if (first == last) {
        powerKw[first] += kw * (to - from);
        return;
    }
    powerKw[first] += kw * (first + 1 - from);
    for (int period = first + 1; period < last; ++period) {
        powerKw[period] += kw;
    }
    powerKw[last] += kw * (to - last);
}

std::vector<Interval> merged(std::vector<Interval> intervals) {
    std::ranges::sort(intervals, {}, &Interval::fromH);
    std::vector<Interval> apart;
    for (const Interval& interval : intervals) {
        if (!apart.empty() && interval.fromH <= apart.back().toH) {
            apart.back().toH = std::max(apart.back().toH, interval.toH);
        } else if (interval.toH > interval.fromH) {
            apart.push_back(interval);
        }
    }
    return apart;
}

} // namespace millplan
