#pragma once

// The value columns of a table of times.

#include "io/tables/timed_rows.h"
#include "io/tables/zone_clock.h"

namespace millplan::tables {

/// A value over a stretch of time, in seconds since 1970, UTC.
struct Span {
    qint64 fromS = 0;
    qint64 toS = 0;
    double value = 0;
    int row = 0;
};

struct TimedValues {
    std::vector<Span> spans{}; ///< in order and apart; rows without a value are left out
    QString cellUnit{};        ///< written beside the numbers
    /// A row with a value at a time that the clocks skip: the file is probably in another zone than was assumed.
    std::optional<TimedRow> skipped{};
};

/// A row that is given twice counts once; two values for one time are an error.
TimedValues readTimedValues(const Sheet& sheet, const TimedRows& timed, int column,
                            std::optional<DecimalMark> decimalMark, Findings& findings);

/// The columns beside the times that hold numbers.
std::vector<int> numberColumns(const Sheet& sheet, const TimeLayout& layout);

/// The column whose header has `part` in it. Without `part`, the one column of numbers that is left when each of
/// `clues` (folded words joined by "|") has narrowed the choice in turn. Otherwise it asks.
std::optional<int> chooseValueColumn(const Sheet& sheet, const TimeLayout& layout, const QString& part,
                                     const QStringList& clues, Findings& findings);

/// "2026-01-12 06:00 for 1 h, ... and 3 more".
QString describeGaps(const std::vector<std::pair<qint64, qint64>>& gaps, const ZoneClock& clock);
QString skippedTimeMessage(const QTimeZone& zone);
QString noTimesMessage();

} // namespace millplan::tables
