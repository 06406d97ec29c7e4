#pragma once

// The rows of a table of records, read cell by cell.

#include "io/tables/cell_text.h"
#include "io/tables/record_header.h"

namespace millplan::tables {

/// A column of the file that is read.
struct UsedColumn {
    TableColumn is;
    int index = 0; ///< in the file
};

struct RecordRow {
    int row = 0;
    std::vector<Value> values; ///< one for each used column; a position's number is kept as text
};

struct RecordRows {
    std::vector<UsedColumn> columns;
    std::vector<RecordRow> rows;
};

/// Leaves out empty rows, rules of dashes, repeated headers and a closing total. References that differ from an id
/// only in case, spaces or a full stop, or that give its name, become that id.
RecordRows readRecordRows(const Value& project, const TableKind& kind, const Sheet& sheet, const RecordHeader& header,
                          const ImportOptions& options, Findings& findings);

/// What an export writes in place of a series too long for a cell. Importing it leaves the series as it is.
QString longSeriesText();

} // namespace millplan::tables
