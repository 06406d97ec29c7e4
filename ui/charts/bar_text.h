#pragma once

// How bars and their items are put into words and colours, on screen and on paper alike.

#include "plant/evaluation.h"
#include "ui/charts/theme.h"

namespace millplan {

/// The section's own where the plant has several to tell apart; else the first, which is the calmest.
QColor sectionColor(const Theme& theme, const Plant& plant, Section section);
/// A hue of its own where the plant has one section; else a shade of the section's, which the power chart uses.
QColor itemColor(const Theme& theme, const Plant& plant, Section section, int item);

/// The name and, where that is another, the id, which is all that a narrow bar shows.
QString fullName(const Item& item);

/// "80 % done", "slack 2 h"; empty if the section has no such figure.
QString itemFigure(const Schedule& schedule, Section section, int item);

/// The section's objective in words, or that it is not planned.
QString sectionFigure(const Schedule& schedule, Section section);

/// The messages of the violations that name this bar.
QStringList problemsOf(const Schedule& schedule, int bar);

/// "Released …" and "Due …", where the item has such times.
QStringList windowLines(const Calendar& calendar, const Item& item);

/// Rich text, in which the user's names stay as typed.
QString barTooltip(const Schedule& schedule, int bar, const Theme& theme);
QString plainTooltip(const QStringList& lines);

} // namespace millplan
