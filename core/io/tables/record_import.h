#pragma once

#include "io/tables/table_import.h"
#include "rolls/programme.h"

namespace millplan::tables {

/// One sheet of records, single values or a rolling programme.
void importRecords(const Value& project, const TableKind& kind, const Sheet& sheet, const ImportOptions& options,
                   ImportResult& result);

/// The rows of a rolling programme, for callers that choose the jobs' routes themselves.
std::vector<rolls::Mounting> readMountings(const Value& project, const Sheet& sheet, Findings& findings);

/// Reports the errors that `changed` has and `original` had not, at their `sources` in the file where they have one.
void reportNewErrors(const Value& original, const Value& changed, const std::map<Path, CellPlace>& sources,
                     Findings& findings);

} // namespace millplan::tables
