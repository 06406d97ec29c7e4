#pragma once

#include <QString>

namespace millplan {

/// Fusion, which follows the palette everywhere as the dark appearance needs, without its pictures on buttons.
void applyStyle();

/// Sets the application's palette: "light", "dark", or anything else for the desktop's own.
void applyAppearance(const QString& appearance);

} // namespace millplan
