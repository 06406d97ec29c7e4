#pragma once

#include "plant/calendar.h"
#include "plant/schema.h"

namespace millplan {

enum class OverrunRule { Peak, TenHours };

/// A tariff laid onto a calendar.
struct Tariff {
    struct Zone {
        QString id;
        QString name;
        double pricePerKwh = 0;
    };

    QString id;
    QString name; ///< the id where it has none
    std::vector<Zone> zones;
    std::vector<int> zoneOfPeriod;   ///< empty if there are no zones
    std::vector<double> pricePerKwh; ///< per period: zone, surcharges and spot together
    double demandPerKw = 0;
    std::optional<double> contractedKw;
    double contractPerKw = 0;
    double fixedPerMonth = 0;
    double overrunPerKw = 0;
    OverrunRule overrunRule = OverrunRule::Peak;
};

/// The `tariffs` key of the file.
Field tariffsSchema();

/// Reports the periods that no zone of the tariff at `path` matches.
void checkTariff(const Value& tariff, const Path& path, const Calendar& calendar, Faults& faults);

Tariff readTariff(const Value& tariff, const Calendar& calendar);

/// A zone's or surcharge's `when`, ready to be asked.
class When {
public:
    static constexpr int holiday = 7; ///< day types are 0 (Monday) to 6, and this

    explicit When(const Value& when);
    bool matches(int month, int dayType, int minuteOfDay) const;

private:
    struct Rule {
        unsigned months; ///< bit 1 is January
        unsigned days;
        int fromMinute;
        int toMinute;
    };
    std::vector<Rule> rules_;
};

/// "mon" to "sun" and "holiday", by day type.
const QStringList& dayKeys();

} // namespace millplan
