#pragma once

#include "io/tables/table_export.h"

namespace millplan::tables {

/// An xlsx workbook of one sheet with a frozen header. Numbers and times are typed, and all else is text that stays
/// text when it is edited. On failure, `reason` says why.
std::optional<QByteArray> workbookBytes(const ExportTable& table, QString& reason);

} // namespace millplan::tables
