#pragma once

// The stretch of absolute time that each row of a table stands for.

#include "io/tables/time_layout.h"

namespace millplan::tables {

/// In seconds since 1970, UTC.
struct TimedRow {
    int row = 0;
    qint64 fromS = 0;
    qint64 toS = 0;
};

struct TimedRows {
    std::vector<TimedRow> rows{};    ///< by their start
    std::vector<TimedRow> skipped{}; ///< stamped in the hour that the clocks skip, and placed at that moment
    QTimeZone zone{};
};

struct TimeHints {
    const Calendar* calendar = nullptr; ///< gives the zone where nothing else does, and a clue to the stamps' side
    /// Prices are stamped at their start unless something says otherwise; a meter's habit has to be known.
    bool startsByCustom = false;
};

/// A row without an end lasts as long as its neighbours do, so that a missing row leaves a gap. An autumn hour that
/// appears once is the first of the two.
TimedRows readTimedRows(const Sheet& sheet, const TimeLayout& layout, const ImportOptions& options,
                        const TimeHints& hints, Findings& findings);

} // namespace millplan::tables
