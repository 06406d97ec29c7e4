#include "tariff/zone_week.h"

#include <map>

namespace millplan {

ZoneWeek::ZoneWeek(const Value& zones) {
    std::vector<When> rules;
    for (const Value& zone : zones.items()) {
        rules.emplace_back(zone["when"]);
    }
    for (int month = 1; month <= 12; ++month) {
        for (int dayType = 0; dayType < dayTypes; ++dayType) {
            Day& day = months_[month - 1][dayType];
            day.resize(dayMinutes);
            for (int minute = 0; minute < dayMinutes; ++minute) {
                for (int zone = 0; zone < sizeOf(rules) && !day[minute]; ++zone) {
                    if (rules[zone].matches(month, dayType, minute)) {
                        day[minute] = zone;
                    }
                }
            }
        }
    }
}

std::optional<int> ZoneWeek::zoneAt(int month, int dayType, int minute) const {
    return months_[month - 1][dayType][minute];
}

void ZoneWeek::paint(int month, int dayType, int fromMinute, int toMinute, int zone) {
    Day& day = months_[month - 1][dayType];
    std::fill(day.begin() + fromMinute, day.begin() + toMinute, zone);
}

std::vector<std::vector<int>> ZoneWeek::seasons() const {
    std::vector<std::vector<int>> seasons;
    for (int month = 1; month <= 12; ++month) {
        const auto same = std::ranges::find_if(
            seasons, [&](const std::vector<int>& season) { return months_[season.front() - 1] == months_[month - 1]; });
        if (same == seasons.end()) {
            seasons.push_back({month});
        } else {
            same->push_back(month);
        }
    }
    return seasons;
}

Value ZoneWeek::rulesOf(int zone) const {
    using Hours = std::pair<int, int>;
    std::map<std::pair<Hours, unsigned>, Value::List> monthsOf; // by hours and the set of days that have them
    for (int month = 1; month <= 12; ++month) {
        std::map<Hours, unsigned> daysOf;
        for (int dayType = 0; dayType < dayTypes; ++dayType) {
            const Day& day = months_[month - 1][dayType];
            for (int minute = 0; minute < dayMinutes; ++minute) {
                const int from = minute;
                while (minute < dayMinutes && day[minute] == zone) {
                    ++minute;
                }
                if (minute > from) {
                    daysOf[{from, minute}] |= 1U << dayType;
                }
            }
        }
        for (const auto& [hours, days] : daysOf) {
            monthsOf[{hours, days}].emplace_back(month);
        }
    }
    Value::List rules;
    for (const auto& [key, months] : monthsOf) {
        Value::List days;
        for (int dayType = 0; dayType < dayTypes; ++dayType) {
            if ((key.second >> dayType & 1U) != 0) {
                days.emplace_back(dayKeys()[dayType]);
            }
        }
        rules.push_back(Value::object({{"months", months.size() < 12 ? Value::list(months) : Value()},
                                       {"days", sizeOf(days) < dayTypes ? Value::list(days) : Value()},
                                       {"from", clockText(key.first.first)},
                                       {"to", clockText(key.first.second)}}));
    }
    return Value::list(std::move(rules));
}

Value ZoneWeek::zonesAsPainted(const Value& zones) const {
    const bool hasGaps = std::ranges::any_of(months_, [](const Week& week) {
        return std::ranges::any_of(
            week, [](const Day& day) { return std::find(day.begin(), day.end(), std::nullopt) != day.end(); });
    });
    Value painted = zones;
    for (int zone = 0; zone < zones.size(); ++zone) {
        const bool takesTheRest = zone == zones.size() - 1 && !hasGaps;
        painted = painted.with({zone, "when"}, takesTheRest ? Value() : rulesOf(zone));
    }
    return painted;
}

} // namespace millplan
