#pragma once

#include "ui/editors/field_model.h"

namespace millplan {

/// What the first line of a block is that was copied from a spreadsheet.
enum class FirstLine {
    Data,
    OwnHeaders,   ///< of the very columns that it would land on, in their units
    OtherHeaders, ///< of this table and those inside it, but in other places or units
};

FirstLine firstLineOf(const Cells& block, const FieldModel& table, int firstColumn);

} // namespace millplan
