#pragma once

// The times of a table's rows as they are written, before any time zone comes in.

#include "io/tables/time_layout.h"

namespace millplan::tables {

struct WrittenTime {
    qint64 wallS = 0;
    std::optional<int> offsetS{};
    std::optional<bool> repeated{};
};

struct WrittenRow {
    int row = 0;
    WrittenTime start{}; ///< the row's one stamp, which may turn out to be its end
    std::optional<WrittenTime> end{};
    IntervalNumber number{}; ///< in a numbered table, where `start` is the day's midnight
};

struct WrittenTimes {
    std::vector<WrittenRow> rows{}; ///< reversed if the file runs from new to old
    const char* zone = nullptr;     ///< named in the cells
    bool closesDays = false;        ///< some day's last row says 24:00, or 00:00 of the same date
};

WrittenTimes readWrittenTimes(const Sheet& sheet, const TimeLayout& layout, std::optional<DateOrder> order,
                              Findings& findings);

} // namespace millplan::tables
