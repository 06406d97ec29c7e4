#pragma once

#include "io/files.h"

namespace millplan {

/// A project from a file's bytes: JSON that says it is a Millplan project of a version we read.
/// Its contents are not checked here (see `readPlant`), so that the window can open a faulty project to mend it.
std::optional<Value> parseProject(const QByteArray& bytes, Faults& faults);

std::optional<Value> loadProject(const QString& path, Faults& faults);

/// Gives the reason if it failed; the old file is then untouched.
[[nodiscard]] std::optional<QString> saveProject(const QString& path, const Value& project);

} // namespace millplan
