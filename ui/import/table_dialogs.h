#pragma once

#include "ui/document/document.h"

class QWidget;

namespace millplan {

/// Shows how a file or the clipboard would be read, lets the user correct that, and imports it as one undo step.
/// `table` is an editor's list or series, e.g. {"tasks"} or {"tariffs", 0, "spot_per_kwh"}, or {"programme"} for a
/// rolling programme; if it is empty the kind is guessed. Without `file` the user chooses one, or pastes.
void importTable(Document& document, const Path& table, QWidget* parent, const QString& file = {});

/// The same, starting from the cells on the clipboard.
void importClipboard(Document& document, const Path& table, QWidget* parent);

/// Saves or copies a table. With `table` empty the choice starts at the plan's work list.
void exportTable(Document& document, const Path& table, QWidget* parent);

} // namespace millplan
