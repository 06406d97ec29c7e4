#pragma once

#include <QDate>
#include <QTimeZone>

#include <optional>
#include <vector>

namespace millplan {

/// What a wall clock shows at some moment.
struct LocalTime {
    QDate date;
    int second = 0;        ///< of the day
    int offsetS = 0;       ///< ahead of UTC
    int summerOffsetS = 0; ///< the part of the offset that is summer time
    bool repeated = false; ///< the second time the clocks show this, after they went back
};

/// A date and the second of its day, in no zone.
struct WallTime {
    QDate date;
    int second = 0;
};

/// The moments (seconds since 1970, UTC) at which the zone's clocks show `wall`, earliest first:
/// none in the hour skipped in spring, two in the hour repeated in autumn.
std::vector<qint64> momentsOf(const QTimeZone& zone, WallTime wall);

/// The zone with this IANA name, if there is one.
std::optional<QTimeZone> timeZoneNamed(const QString& name);

/// "2026-01-12T06:00", with optional seconds; "T24:00" is the next midnight.
std::optional<WallTime> parseIsoWallTime(const QString& text);
QString isoText(WallTime wall);
/// "07:30" to the minute of the day; "24:00" is 1440.
std::optional<int> parseClock(const QString& text);
QString clockText(int minuteOfDay);

/// The planning horizon: equal periods of elapsed time, and the local clock over them.
/// All times are hours elapsed since the start.
class Calendar {
public:
    Calendar(qint64 startUtcS, const QTimeZone& zone, int periodMinutes, int periods, std::vector<QDate> holidays = {});

    int periods() const { return periods_; }
    int periodMinutes() const { return periodMinutes_; }
    double periodH() const { return periodMinutes_ / 60.0; }
    double startOf(int period) const { return static_cast<double>(period) * periodMinutes_ / 60.0; }
    double endH() const { return startOf(periods_); }
    /// The period that holds this time, kept within the horizon.
    int periodAt(double hours) const;
    /// The period border nearest to this time, 0 to periods().
    int nearestBorder(double hours) const;

    const QTimeZone& zone() const { return zone_; }
    bool isHoliday(QDate date) const;
    const std::vector<QDate>& holidays() const { return holidays_; }

    qint64 utcSecondsAt(double hours) const;
    double hoursAtUtc(qint64 utcS) const;
    LocalTime localAt(double hours) const;
    /// The time at which the clocks show `wall`: the first such time unless `second`; nothing if they skip it.
    std::optional<double> hoursAtLocal(WallTime wall, bool second = false) const;
    /// The first moment of a date, even where the clocks skip midnight.
    double startOfDay(QDate date) const;

    /// "Mon 12 Jan 06:00" in the user's language.
    QString describe(double hours) const;
    /// "Mon 12 Jan 06:00–08:30".
    QString describe(double fromH, double toH) const;

private:
    struct Offset {
        qint64 fromUtcS;
        int offsetS;
        int summerOffsetS;
    };

    Offset offsetAt(qint64 utcS) const;

    qint64 startUtcS_;
    QTimeZone zone_;
    int periodMinutes_;
    int periods_;
    std::vector<QDate> holidays_;
    std::vector<Offset> offsets_; ///< around the horizon; QTimeZone is too slow to ask for every period
    qint64 offsetsEndUtcS_ = 0;
};

} // namespace millplan
