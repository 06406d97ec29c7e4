#pragma once

#include "presets/preset_files.h"

#include <QDate>

namespace millplan::presets {

struct Holiday {
    QDate date;
    QString name;
};

/// A country's public holidays, as rules.
struct HolidayPreset {
    QString key; ///< "poland"
    QString title;
    Value rules;

    /// In order of date; both years are included.
    std::vector<Holiday> between(int firstYear, int lastYear) const;
};

std::vector<HolidayPreset> holidayPresets(const QString& folder = builtInFolder);

/// Western Easter.
QDate easterSunday(int year);

/// The first and last year that the project's calendar touches; this year if it has no sound calendar.
std::pair<int, int> yearsOf(const Value& project);

/// The project with these dates among its holidays, each once and in order.
Value withHolidays(const Value& project, const std::vector<Holiday>& holidays);

} // namespace millplan::presets
