#include "plant/calendar.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace millplan {
namespace {

constexpr qint64 dayS = 86'400;
constexpr qint64 epochJulianDay = 2'440'588;

QDateTime utcMoment(qint64 utcS) {
    return QDateTime::fromSecsSinceEpoch(utcS, Qt::UTC);
}

/// The moments that show `wall`, given the offset from UTC at any moment. Clocks change at most once in two days.
template <typename OffsetAt>
std::vector<qint64> momentsBy(WallTime wall, const OffsetAt& offsetAt) {
    const qint64 wallS = (wall.date.toJulianDay() - epochJulianDay) * dayS + wall.second;
    std::vector<qint64> moments;
    for (const qint64 nearby : {wallS - dayS, wallS + dayS}) {
        const int offset = offsetAt(nearby);
        if (offsetAt(wallS - offset) == offset && (moments.empty() || moments.front() != wallS - offset)) {
            moments.push_back(wallS - offset);
        }
    }
    std::ranges::sort(moments);
    return moments;
}

} // namespace

std::vector<qint64> momentsOf(const QTimeZone& zone, WallTime wall) {
    return momentsBy(wall, [&zone](qint64 utcS) { return zone.offsetFromUtc(utcMoment(utcS)); });
}

std::optional<QTimeZone> timeZoneNamed(const QString& name) {
    // Qt would also take a POSIX rule, or any path below the zone database.
    static const QRegularExpression form(R"(\A[A-Z][A-Za-z_]{1,30}(/[A-Za-z0-9_+\-]{1,30}){0,2}\z)");
    if (!form.match(name).hasMatch()) {
        return std::nullopt;
    }
    QTimeZone zone(name.toLatin1());
    return zone.isValid() ? std::optional(std::move(zone)) : std::nullopt;
}

std::optional<WallTime> parseIsoWallTime(const QString& text) {
    static const QRegularExpression form(R"(\A(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::([0-5]\d))?)?\z)");
    const QRegularExpressionMatch match = form.match(text);
    const QDate date = QDate::fromString(match.captured(1), Qt::ISODate);
    const std::optional<int> minute = match.hasCaptured(2) ? parseClock(match.captured(2)) : 0;
    if (!date.isValid() || !minute) {
        return std::nullopt;
    }
    const int second = *minute * 60 + match.captured(3).toInt();
    if (second > dayS) {
        return std::nullopt;
    }
    return second == dayS ? WallTime{date.addDays(1), 0} : WallTime{date, second};
}

QString isoText(WallTime wall) {
    const QString text = wall.date.toString(Qt::ISODate) + u'T' + clockText(wall.second / 60);
    return wall.second % 60 == 0 ? text : text + QString::asprintf(":%02d", wall.second % 60);
}

std::optional<int> parseClock(const QString& text) {
    static const QRegularExpression form(R"(\A(\d\d?):([0-5]\d)\z)");
    const QRegularExpressionMatch match = form.match(text);
    const int minute = match.captured(1).toInt() * 60 + match.captured(2).toInt();
    return match.hasMatch() && minute <= 24 * 60 ? std::optional(minute) : std::nullopt;
}

QString clockText(int minuteOfDay) {
    return QString::asprintf("%02d:%02d", minuteOfDay / 60, minuteOfDay % 60);
}

Calendar::Calendar(qint64 startUtcS, const QTimeZone& zone, int periodMinutes, int periods, std::vector<QDate> holidays)
    : startUtcS_(startUtcS), zone_(zone), periodMinutes_(periodMinutes), periods_(periods),
      holidays_(std::move(holidays)) {
    std::ranges::sort(holidays_);
    constexpr qint64 marginS = 70 * dayS; // the billing months around the horizon, and a chart panned past it
    QDateTime from = utcMoment(startUtcS_ - marginS);
    offsetsEndUtcS_ = utcSecondsAt(endH()) + marginS;
    while (from.isValid() && from.toSecsSinceEpoch() < offsetsEndUtcS_) {
        offsets_.push_back({from.toSecsSinceEpoch(), zone_.offsetFromUtc(from), zone_.daylightTimeOffset(from)});
        const QDateTime next = zone_.nextTransition(from).atUtc;
        from = next > from ? next : QDateTime();
    }
}

int Calendar::periodAt(double hours) const {
    return static_cast<int>(std::clamp(std::floor(hours / periodH() + 1e-9), 0.0, periods_ - 1.0));
}

int Calendar::nearestBorder(double hours) const {
    return static_cast<int>(std::clamp(std::round(hours / periodH()), 0.0, static_cast<double>(periods_)));
}

bool Calendar::isHoliday(QDate date) const {
    return std::binary_search(holidays_.begin(), holidays_.end(), date);
}

qint64 Calendar::utcSecondsAt(double hours) const {
    return startUtcS_ + std::llround(std::clamp(hours, -1e8, 1e8) * 3600);
}

double Calendar::hoursAtUtc(qint64 utcS) const {
    return static_cast<double>(utcS - startUtcS_) / 3600;
}

Calendar::Offset Calendar::offsetAt(qint64 utcS) const {
    const auto after = std::ranges::upper_bound(offsets_, utcS, {}, &Offset::fromUtcS);
    if (after != offsets_.begin() && utcS < offsetsEndUtcS_) {
        return *(after - 1);
    }
    const QDateTime moment = utcMoment(utcS);
    return {utcS, zone_.offsetFromUtc(moment), zone_.daylightTimeOffset(moment)};
}

LocalTime Calendar::localAt(double hours) const {
    const qint64 utcS = utcSecondsAt(hours);
    const Offset offset = offsetAt(utcS);
    const qint64 wallS = utcS + offset.offsetS;
    const qint64 second = (wallS % dayS + dayS) % dayS;
    const int setBackS = offsetAt(utcS - dayS).offsetS - offset.offsetS;
    return {.date = QDate::fromJulianDay(epochJulianDay + (wallS - second) / dayS),
            .second = static_cast<int>(second),
            .offsetS = offset.offsetS,
            .summerOffsetS = offset.summerOffsetS,
            .repeated = setBackS > 0 && offsetAt(utcS - setBackS).offsetS != offset.offsetS};
}

std::optional<double> Calendar::hoursAtLocal(WallTime wall, bool second) const {
    const std::vector<qint64> moments = momentsBy(wall, [this](qint64 utcS) { return offsetAt(utcS).offsetS; });
    if (moments.empty()) {
        return std::nullopt;
    }
    return hoursAtUtc(second ? moments.back() : moments.front());
}

double Calendar::startOfDay(QDate date) const {
    constexpr int stepS = 15 * 60;
    for (int second = 0; second <= 2 * dayS; second += stepS) { // a zone that crosses the date line skips a day
        if (const std::optional<double> hours = hoursAtLocal({date, second})) {
            return *hours;
        }
    }
    return 0;
}

QString Calendar::describe(double hours) const {
    const LocalTime local = localAt(hours + 30.0 / 3600); // to the nearest minute
    return QLocale().toString(local.date, u"ddd d MMM ") + clockText(local.second / 60);
}

QString Calendar::describe(double fromH, double toH) const {
    const LocalTime from = localAt(fromH + 30.0 / 3600);
    const LocalTime to = localAt(toH + 30.0 / 3600);
    return describe(fromH) + (from.date == to.date ? u'–' + clockText(to.second / 60) : " – " + describe(toH));
}

} // namespace millplan
