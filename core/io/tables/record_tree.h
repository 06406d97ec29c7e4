#pragma once

// Flat rows grouped into the nested lists that they stand for.

#include "io/tables/record_rows.h"

namespace millplan::tables {

/// One entry of a level, from one row or several.
struct Record {
    struct Cell {
        const UsedColumn* column;
        Value value; ///< absent where every row leaves it empty
        int row;
    };

    int row = 0; ///< the first
    QString key; ///< its id, references or position; empty if the rows give none
    std::vector<Cell> cells;
    std::vector<Record> inner;
    bool innerIsEmptyList = false; ///< the rows say "(none)"
};

/// Rows with the same id are one record, as is a row that leaves the outer columns empty (merged cells).
/// The records point into `table`.
std::vector<Record> groupRecords(const TableKind& kind, const RecordRows& table, Findings& findings);

/// What `Record::key` is for this entry of a project's list.
QString keyOfEntry(const Level& level, const Value& entry, int index);

} // namespace millplan::tables
