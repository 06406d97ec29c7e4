#pragma once

// Office Open XML workbooks (.xlsx).

#include "io/tables/table_file.h"

namespace millplan::tables {

/// What the parts of a workbook may unpack to, together.
constexpr qint64 mostUnpackedBytes = qint64{256} << 20;

/// The visible sheets. Numbers come with a decimal point, dates as ISO text, formulas as their stored results.
std::optional<std::vector<Sheet>> readWorkbook(const QByteArray& bytes, Findings& findings);

} // namespace millplan::tables
