#include "presets/holidays.h"

#include "plant/plant.h"

#include <algorithm>

namespace millplan::presets {

std::vector<Holiday> HolidayPreset::between(int firstYear, int lastYear) const {
    std::vector<Holiday> holidays;
    for (int year = firstYear; year <= lastYear; ++year) {
        for (const Value& rule : rules.items()) {
            const Value& afterEaster = rule["days_after_easter"];
            const QDate date = afterEaster.isNumber() ? easterSunday(year).addDays(afterEaster.integer())
                                                      : QDate(year, rule["month"].integer(), rule["day"].integer());
            if (year >= rule["from_year"].integer(year)) {
                holidays.push_back({date, inCurrentLanguage(rule["name"])});
            }
        }
    }
    std::ranges::stable_sort(holidays, {}, &Holiday::date);
    return holidays;
}

std::vector<HolidayPreset> holidayPresets(const QString& folder) {
    std::vector<HolidayPreset> all;
    for (const auto& [key, file] : readPresetFiles(folder + "/holidays")) {
        all.push_back({key, inCurrentLanguage(file["title"]), file["days"]});
    }
    return all;
}

QDate easterSunday(int year) {
    // The Gregorian epact is the moon's age on 1 January; Easter is the Sunday after the first full moon of spring.
    const int golden = year % 19 + 1;
    const int century = year / 100 + 1;
    const int droppedLeapDays = 3 * century / 4 - 12;
    const int moonCorrection = (8 * century + 5) / 25 - 5;
    int epact = ((11 * golden + 20 + moonCorrection - droppedLeapDays) % 30 + 30) % 30;
    if (epact == 24 || (epact == 25 && golden > 11)) {
        ++epact;
    }
    const int dayOfMarch = 44 - epact + (44 - epact < 21 ? 30 : 0);
    const QDate fullMoon = QDate(year, 3, 1).addDays(dayOfMarch - 1);
    return fullMoon.addDays(7 - fullMoon.dayOfWeek() % 7);
}

std::pair<int, int> yearsOf(const Value& project) {
    const std::optional<Calendar> calendar = readCalendar(project);
    if (!calendar) {
        return {QDate::currentDate().year(), QDate::currentDate().year()};
    }
    return {calendar->localAt(0).date.year(),
            calendar->localAt(calendar->startOf(calendar->periods() - 1)).date.year()};
}

Value withHolidays(const Value& project, const std::vector<Holiday>& holidays) {
    const Path path{"calendar", "holidays"};
    Value::List dates = project.at(path).items();
    for (const Holiday& holiday : holidays) {
        if (const Value date(holiday.date.toString(Qt::ISODate)); std::ranges::count(dates, date) == 0) {
            dates.push_back(date);
        }
    }
    if (sizeOf(dates) == project.at(path).size()) {
        return project;
    }
    std::ranges::stable_sort(dates, {}, [](const Value& date) { return date.text(); });
    return project.with(path, Value::list(std::move(dates)));
}

} // namespace millplan::presets
