#pragma once

#include "io/tables/table_import.h"
#include "storage/tracking.h"

namespace millplan::storage {

/// The real outflows in a table of times with a column for each product, in any spelling and resolution. They must
/// begin with the first period and leave none out, and may end at any time. A product without a column gets none.
std::optional<RealOutflows> readRealOutflows(const Value& project, const Plant& plant, const tables::TableFile& file,
                                             const tables::ImportOptions& options, tables::Findings& findings);

} // namespace millplan::storage
