#pragma once

#include "plant/calendar.h"
#include "plant/value.h"

#include <QStringList>

namespace millplan {

/// The project with every time and series carried from one calendar to another, at the same dates and clock times.
/// Periods that the old calendar lacks repeat its weeks, or its nearest value if it is shorter than a week.
Value movedToCalendar(const Value& project, const Calendar& from, const Calendar& to);

/// The names of the varying series that `movedToCalendar` would cut short or fill.
QStringList seriesCutOrFilled(const Value& project, const Calendar& from, const Calendar& to);

} // namespace millplan
