#include "tariff/tariff.h"

#include "plant/site.h"
#include "plant/text.h"

namespace millplan {
namespace {

constexpr int daySeconds = 86'400;

/// A period's start as the rules see it.
struct RuleTime {
    int month;
    int dayType;
    int minute;
};

RuleTime ruleTimeOf(const Calendar& calendar, int period, bool standardClock) {
    const LocalTime local = calendar.localAt(calendar.startOf(period));
    const int second = local.second - (standardClock ? local.summerOffsetS : 0);
    const QDate date = local.date.addDays(second < 0 ? -1 : second / daySeconds);
    return {date.month(), calendar.isHoliday(date) ? When::holiday : date.dayOfWeek() - 1,
            (second + daySeconds) % daySeconds / 60};
}

/// For each period, the first zone that matches it.
std::vector<std::optional<int>> matchZones(const Value& tariff, const Calendar& calendar) {
    std::vector<When> zones;
    for (const Value& zone : tariff["zones"].items()) {
        zones.emplace_back(zone["when"]);
    }
    const bool standardClock = tariff["clock"].text() == u"standard";
    std::vector<std::optional<int>> matched(zones.empty() ? 0 : calendar.periods());
    for (int period = 0; period < sizeOf(matched); ++period) {
        const RuleTime time = ruleTimeOf(calendar, period, standardClock);
        for (int zone = 0; zone < sizeOf(zones) && !matched[period]; ++zone) {
            if (zones[zone].matches(time.month, time.dayType, time.minute)) {
                matched[period] = zone;
            }
        }
    }
    return matched;
}

} // namespace

When::When(const Value& when) {
    constexpr unsigned all = ~0U;
    if (when.isAbsent()) {
        rules_.push_back({all, all, 0, 0});
    }
    for (const Value& rule : when.items()) {
        unsigned months = rule["months"].isAbsent() ? all : 0;
        for (const Value& month : rule["months"].items()) {
            months |= 1U << std::clamp(month.integer(), 0, 13);
        }
        unsigned days = rule["days"].isAbsent() ? all : 0;
        for (const Value& day : rule["days"].items()) {
            days |= dayKeys().contains(day.text()) ? 1U << dayKeys().indexOf(day.text()) : 0;
        }
        rules_.push_back({months, days, parseClock(rule["from"].text()).value_or(0),
                          parseClock(rule["to"].text()).value_or(24 * 60)});
    }
}

bool When::matches(int month, int dayType, int minuteOfDay) const {
    return std::ranges::any_of(rules_, [=](const Rule& rule) {
        const bool begun = minuteOfDay >= rule.fromMinute;
        const bool lasting = minuteOfDay < rule.toMinute;
        const bool inHours = rule.fromMinute < rule.toMinute ? begun && lasting : begun || lasting;
        return inHours && (rule.months >> month & 1U) != 0 && (rule.days >> dayType & 1U) != 0;
    });
}

void checkTariff(const Value& tariff, const Path& path, const Calendar& calendar, Faults& faults) {
    const std::vector<std::optional<int>> matched = matchZones(tariff, calendar);
    QStringList gaps;
    for (int period = 0; period < sizeOf(matched); ++period) {
        const int first = period;
        while (period < sizeOf(matched) && !matched[period]) {
            ++period;
        }
        if (period > first) {
            gaps << calendar.describe(calendar.startOf(first), calendar.startOf(period));
        }
    }
    if (!gaps.isEmpty()) {
        faults.push_back(
            {path / "zones", Text::tr("No zone covers %1. Extend a zone, or add a last zone without hours, "
                                      "which takes all the rest.")
                                 .arg(formatNames(gaps, 3))});
    }
}

Tariff readTariff(const Value& tariff, const Calendar& calendar) {
    Tariff read;
    read.id = tariff["id"].text();
    read.name = displayName(tariff);
    read.pricePerKwh = tariff["spot_per_kwh"].series(calendar.periods());
    for (const Value& zone : tariff["zones"].items()) {
        read.zones.push_back({zone["id"].text(), displayName(zone), zone["price_per_kwh"].number()});
    }
    for (const std::optional<int> zone : matchZones(tariff, calendar)) {
        read.pricePerKwh[read.zoneOfPeriod.size()] += read.zones[zone.value_or(0)].pricePerKwh;
        read.zoneOfPeriod.push_back(zone.value_or(0));
    }
    for (const Value& surcharge : tariff["surcharges"].items()) {
        const When when(surcharge["when"]);
        const double price = surcharge["price_per_kwh"].number();
        for (int period = 0; period < calendar.periods(); ++period) {
            const RuleTime time = ruleTimeOf(calendar, period, false);
            read.pricePerKwh[period] += when.matches(time.month, time.dayType, time.minute) ? price : 0;
        }
    }
    read.demandPerKw = tariff["demand_per_kw"].number();
    if (tariff["contracted_kw"].isNumber()) {
        read.contractedKw = tariff["contracted_kw"].number();
    }
    read.contractPerKw = tariff["contract_per_kw"].number();
    read.fixedPerMonth = tariff["fixed_per_month"].number();
    read.overrunPerKw = tariff["overrun_per_kw"].number();
    read.overrunRule = tariff["overrun_rule"].text() == u"ten_hours" ? OverrunRule::TenHours : OverrunRule::Peak;
    return read;
}

} // namespace millplan
