#pragma once

#include <QString>

namespace millplan {

/// Shows the main window, on a file or an example if one is named, until it is closed. Gives the exit status.
int runWindow(const QString& file, const QString& example);

} // namespace millplan
