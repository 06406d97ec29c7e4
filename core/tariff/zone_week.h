#pragma once

#include "tariff/tariff.h"

namespace millplan {

/// A tariff's zones as a planner paints them: for each month, day type and minute, the zone that holds.
class ZoneWeek {
public:
    static constexpr int dayTypes = When::holiday + 1;
    static constexpr int dayMinutes = 24 * 60;

    explicit ZoneWeek(const Value& zones);

    /// `month` is 1 to 12. Nothing where no zone matches.
    std::optional<int> zoneAt(int month, int dayType, int minute) const;
    void paint(int month, int dayType, int fromMinute, int toMinute, int zone);

    /// The months in groups with the same week.
    std::vector<std::vector<int>> seasons() const;

    /// `zones` with each one's `when` rewritten to say what is painted, in few rules.
    Value zonesAsPainted(const Value& zones) const;

private:
    using Day = std::vector<std::optional<std::int16_t>>;
    using Week = std::array<Day, dayTypes>;

    Value rulesOf(int zone) const;

    std::array<Week, 12> months_;
};

} // namespace millplan
