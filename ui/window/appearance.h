#pragma once

#include <QString>

namespace millplan {

/// Sets the application's palette: "light", "dark", or anything else for the desktop's own.
void applyAppearance(const QString& appearance);

} // namespace millplan
