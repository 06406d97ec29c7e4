#pragma once

#include "io/tables/table_file.h"

namespace millplan::prices {

/// ENTSO-E's price document (type A44) as a table of start, end and price.
///
/// On a curve of type A03 an omitted point repeats the one before; on any other it has no price. Where series
/// overlap, the first auction in sequence counts, and of one auction the hourly series.
std::optional<tables::Sheet> readA44(const QString& xml, tables::Findings& findings);

} // namespace millplan::prices
