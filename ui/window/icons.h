#pragma once

#include <QIcon>

namespace millplan {

/// A line drawing in the palette's text colour, sharp at any scale. The names are listed in icons.cpp.
QIcon lineIcon(const QString& name);

} // namespace millplan
