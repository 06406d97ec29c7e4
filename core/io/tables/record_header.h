#pragma once

// Finding the header of a table of records, and what its columns hold.

#include "io/tables/table_import.h"

namespace millplan::tables {

struct RecordHeader {
    std::optional<int> row{};
    int firstRow = 0; ///< of data
    QStringList texts{};
    std::vector<ColumnUse> columns{};
    int matches = 0;
    std::vector<std::pair<int, int>> rivals{}; ///< columns with an equal claim to one key
};

/// The row among the first that names most of the kind's columns, with a row of units below it if there is one.
/// The options' corrections come before any guess.
RecordHeader findRecordHeader(const Sheet& sheet, const TableKind& kind, const ImportOptions& options);

} // namespace millplan::tables
