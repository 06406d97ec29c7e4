#pragma once

#include <QHash>
#include <QTimeZone>

#include <optional>

namespace millplan::tables {

/// Wall time is counted in seconds since 1970 as if it were UTC.
constexpr qint64 dayS = 86'400;
inline qint64 wallSecondsOf(QDate date) {
    return QDate(1970, 1, 1).daysTo(date) * dayS;
}
/// Seconds since the last midnight.
inline qint64 secondOfDay(qint64 wallS) {
    return (wallS % dayS + dayS) % dayS;
}

/// `momentsOf` for the thousands of rows of a table: it asks the zone once a day.
class ZoneClock {
public:
    struct Moments {
        qint64 firstS = 0;
        qint64 lastS = 0;       ///< later than the first in the hour that is repeated
        bool isSkipped = false; ///< both then hold the moment at which the clocks jump
        /// When the clocks jump, if they jump from this very time: 02:00 in spring, 03:00 in autumn.
        std::optional<qint64> jumpS{};
    };

    explicit ZoneClock(const QTimeZone& zone) : zone_(zone) {}

    Moments at(qint64 wallS);
    /// "2026-01-12 06:00", on this clock.
    QString describe(qint64 utcS) const;
    qint64 wallAt(qint64 utcS) const { return utcS + offsetAt(utcS); }
    const QTimeZone& zone() const { return zone_; }

private:
    struct Day {
        int offsetBeforeS;
        int offsetAfterS;
        qint64 changeS;
    };
    int offsetAt(qint64 utcS) const;

    QTimeZone zone_;
    QHash<qint64, Day> days_;
};

/// An IANA name, "CET" and its like, or a fixed offset such as "UTC+1".
std::optional<QTimeZone> timeZoneNamed(const QString& name);

} // namespace millplan::tables
