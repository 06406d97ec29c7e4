#pragma once

// Putting records into the project's lists.

#include "io/tables/record_tree.h"

namespace millplan::tables {

struct MergedRecords {
    Value project;
    std::map<Path, CellPlace> sources; ///< where each imported entry and value stood in the file
    int added = 0;
    int changed = 0;
    int removed = 0;
};

/// The table's outermost list is updated, or with `replace` becomes the records; lists inside a record become the
/// file's. An entry that stays keeps its unknown keys, and the exact digits of values that read the same.
MergedRecords mergeRecords(const Value& project, const TableKind& kind, const RecordRows& table,
                           const std::vector<Record>& records, bool replace, Findings& findings);

/// Whether `read` is `held` but for what a spreadsheet's 15 digits, or trimming text, would change.
bool readsTheSame(const Field& field, const Value& held, const Value& read);

} // namespace millplan::tables
