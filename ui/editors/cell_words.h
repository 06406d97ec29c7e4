#pragma once

// How the editors and the list of problems put the project into a planner's words.

#include "io/tables/cell_text.h"
#include "ui/document/document.h"

namespace millplan {

CellContext cellContextOf(const Document& document);

/// "Power (kW)".
QString headerOf(const Field& field, const Value& project);

/// The place by labels and ids: "Tasks › T3 › Option 1 › Machine".
QString describePlace(const Path& path, const Value& project);

/// The fault's message or, for a cell that holds what was typed but could not be read, why not.
QString describeFault(const Fault& fault, const Document& document);

/// Text that a tooltip shows as it is, never as markup.
QString plainToolTip(const QString& text);

} // namespace millplan
