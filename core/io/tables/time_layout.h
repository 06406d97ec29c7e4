#pragma once

// Finding the header of a table of times and values, and the columns that say when.

#include "io/tables/table_import.h"

namespace millplan::tables {

struct TimeLayout {
    std::optional<int> headerRow{};
    int firstRow = 0; ///< of data
    QStringList headers{};
    QString title{}; ///< the text above the header

    int start = 0;               ///< a date, a date and time, or a range of two
    std::optional<int> clock{};  ///< beside a date: a clock time, a range of two, or the interval's number in its day
    std::optional<int> end{};    ///< a date and time, or a clock time
    bool isNumbered = false;     ///< `clock` holds numbers
    bool isSerial = false;       ///< times are a spreadsheet's day numbers, or seconds since 1970
    std::vector<int> timeLike{}; ///< every column of times, used or not

    bool uses(int column) const { return column == start || column == clock || column == end; }
};

std::optional<TimeLayout> findTimeLayout(const Sheet& sheet, const ImportOptions& options);

/// Which end of its interval a column's header says that it holds.
std::optional<StampSide> sideNamedIn(const QString& header);

/// An interval's number in its day: "3", "H03", or PSE's "2A" for the hour that is added in autumn.
struct IntervalNumber {
    int number = 0;
    bool isAdded = false;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the generated comparison with 0
    auto operator<=>(const IntervalNumber&) const = default;
};
std::optional<IntervalNumber> readIntervalNumber(const QString& text);

} // namespace millplan::tables
