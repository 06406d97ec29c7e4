#pragma once

// Dates and clock times as people and exchanges write them.

#include "plant/calendar.h"

namespace millplan::tables {

enum class DateOrder { DayFirst, MonthFirst };

/// A date, a clock time or both.
struct Stamp {
    bool hasDate = false;
    /// The date under each order, invalid where there is no such day. They differ only as in "03/04/26".
    QDate dayFirst{};
    QDate monthFirst{};
    std::optional<double> second{}; ///< of the day, up to 86,400
    std::optional<int> offsetS{};   ///< "Z", "+01:00"
    const char* zone = nullptr;     ///< the IANA zone that "CET" or "CEST" stands for
    std::optional<bool> repeated{}; ///< which autumn hour is meant, from "CEST", "CET" or "02a:15"

    bool dateExists() const { return dayFirst.isValid() || monthFirst.isValid(); }
    /// Nothing if the date does not exist, or depends on an order that is not given.
    std::optional<QDate> date(std::optional<DateOrder> order) const;
};

/// Numeric dates in any order, month names in English, Polish and German, weekdays, AM and PM, offsets and the
/// European zones' letters. A date with a month's name and no year gets the year nearest to `today`, if given.
std::optional<Stamp> readStamp(QStringView text, QDate today = {});

/// A spreadsheet's day number (46034.25), or seconds or milliseconds since 1970, between the years 1982 and 2100.
std::optional<Stamp> readSerialStamp(QStringView text);

/// The two ends of "00:00 - 00:15" or "01.01.2024 00:00 - 01.01.2024 01:00".
std::optional<std::pair<Stamp, Stamp>> readStampRange(QStringView text);

/// 1 to 12, for a folded name or its beginning.
std::optional<int> monthNamed(const QString& word);
/// 0 (Monday) to 6, for a folded name or its usual short form.
std::optional<int> weekdayNamed(const QString& word);
/// The IANA zone that a folded word such as "cet" or "utc" stands for, or null.
const char* zoneNamed(QStringView word);

/// "06:00", with seconds and their thousandths only where there are any. Hours go on past 24.
QString clockText(qint64 milliseconds);
/// "2024-10-27T01:00Z", from seconds since 1970.
QString utcText(qint64 utcS);
/// "2026-01-12 06:00"; in the repeated autumn hour, "2026-10-25 02:30 +02:00".
QString localTimeText(const Calendar& calendar, double hours);

} // namespace millplan::tables
