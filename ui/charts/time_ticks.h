#pragma once

#include "plant/calendar.h"
#include "ui/charts/surface.h"

namespace millplan {

/// Marks of a time axis that follow the local clock and calendar, across clock changes too.
struct TimeTicks {
    struct Tick {
        double hours = 0;
        QStringList labels; ///< the longest first; the first that fits is shown
    };

    /// Days, months or years. The first may lie before the range, so that every stretch of it has a name.
    std::vector<Tick> major;
    std::vector<Tick> minor;
    bool minorAreMoments = false; ///< clock times, which stand on their tick; else they name the stretch after it
};

TimeTicks timeTicks(const Calendar& calendar, const TimeScale& scale, double em);

} // namespace millplan
