#pragma once

#include "plant/value.h"

namespace millplan::presets {

/// Where programs that link the window's library have the presets.
inline const QString builtInFolder = QStringLiteral(":/presets");

/// The JSON files in a folder, in order of name, each with its name less the extension.
std::vector<std::pair<QString, Value>> readPresetFiles(const QString& folder);

/// Text given as {"en": ..., "pl": ...}, in the current language.
QString inCurrentLanguage(const Value& text);

} // namespace millplan::presets
