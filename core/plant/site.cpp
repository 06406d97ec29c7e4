#include "plant/site.h"

namespace millplan {

double Machine::hoursDown(double fromH, double toH) const {
    double hours = 0;
    for (auto down = std::ranges::upper_bound(downtime, fromH, {}, &Interval::toH);
         down != downtime.end() && down->fromH < toH; ++down) {
        hours += std::max(0.0, std::min(toH, down->toH) - std::max(fromH, down->fromH));
    }
    return hours;
}

bool Machine::isDown(double fromH, double toH) const {
    for (auto down = std::ranges::upper_bound(downtime, fromH, {}, &Interval::toH);
         down != downtime.end() && down->fromH < toH; ++down) {
        if (std::min(toH, down->toH) - std::max(fromH, down->fromH) > timeToleranceH) {
            return true;
        }
    }
    return false;
}

QString displayName(const Value& entity) {
    const QString name = entity["name"].text();
    return name.isEmpty() ? entity["id"].text() : name;
}

} // namespace millplan
