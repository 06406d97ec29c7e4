#pragma once

#include "ui/charts/theme.h"

#include <QIcon>

namespace millplan {

enum class ChartIcon { Rows, Charts, ZoomOut, ZoomIn, Fit };

/// Drawn in the theme's colours, so that it suits any palette and scale.
QIcon chartIcon(ChartIcon icon, const Theme& theme);

} // namespace millplan
