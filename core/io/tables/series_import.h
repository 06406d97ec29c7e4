#pragma once

// Tables of times and values, laid onto the calendar.

#include "io/tables/table_import.h"

namespace millplan::tables {

struct LaidSeries {
    SeriesTarget target;
    int column = 0;
    std::vector<std::optional<double>> values; ///< per period; nothing where the file does not cover all of it
    std::vector<int> rows;                     ///< per period: the last row that went into it
    QString coverage;                          ///< the file's first and last time, as a sentence
};

/// Power and prices become each period's mean by time; amounts are shared out or summed. Gaps are left to the caller.
/// `result` gets the findings and how the file was read.
std::vector<LaidSeries> readSeries(const Value& project, const TableKind& kind, const Sheet& sheet,
                                   const ImportOptions& options, ImportResult& result);

/// The same into the project. A gap is an error unless the options keep what is there.
void importSeries(const Value& project, const TableKind& kind, const Sheet& sheet, const ImportOptions& options,
                  ImportResult& result);

/// The project with a tariff to hold prices, if `kind` needs one and there is none.
Value withPlaceFor(const TableKind& kind, const Value& project);

} // namespace millplan::tables
