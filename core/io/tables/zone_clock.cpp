#include "io/tables/zone_clock.h"

#include "io/tables/time_text.h"

namespace millplan::tables {

int ZoneClock::offsetAt(qint64 utcS) const {
    return zone_.offsetFromUtc(QDateTime::fromSecsSinceEpoch(utcS, Qt::UTC));
}

ZoneClock::Moments ZoneClock::at(qint64 wallS) {
    const qint64 midnightS = wallS - secondOfDay(wallS);
    auto day = days_.find(midnightS);
    if (day == days_.end()) {
        Day found{offsetAt(midnightS - dayS), offsetAt(midnightS + 2 * dayS), midnightS + 2 * dayS};
        for (qint64 beforeS = midnightS - dayS;
             found.offsetBeforeS != found.offsetAfterS && beforeS + 1 < found.changeS;) {
            const qint64 middleS = beforeS + (found.changeS - beforeS) / 2;
            (offsetAt(middleS) == found.offsetBeforeS ? beforeS : found.changeS) = middleS;
        }
        day = days_.insert(midnightS, found);
    }
    const qint64 earlyS = wallS - day->offsetBeforeS;
    const qint64 lateS = wallS - day->offsetAfterS;
    const bool hasEarly = earlyS < day->changeS;
    const bool hasLate = lateS >= day->changeS;
    const std::optional<qint64> jumpS = earlyS == day->changeS ? std::optional(earlyS) : std::nullopt;
    if (!hasEarly && !hasLate) {
        return {day->changeS, day->changeS, true, jumpS};
    }
    return {hasEarly ? earlyS : lateS, hasLate ? lateS : earlyS, false, jumpS};
}

QString ZoneClock::describe(qint64 utcS) const {
    return utcText(wallAt(utcS)).chopped(1).replace(u'T', u' ');
}

std::optional<QTimeZone> timeZoneNamed(const QString& name) {
    if (const std::optional<Stamp> stamp = readStamp("00:00 " + name); stamp && !stamp->hasDate) {
        if (stamp->offsetS) {
            return QTimeZone(*stamp->offsetS);
        }
        if (stamp->zone != nullptr) {
            return QTimeZone(stamp->zone);
        }
    }
    const QByteArray id = name.trimmed().toLatin1();
    return !id.isEmpty() && QTimeZone::isTimeZoneIdAvailable(id) ? std::optional(QTimeZone(id)) : std::nullopt;
}

} // namespace millplan::tables
