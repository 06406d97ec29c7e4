#pragma once

#include "plant/bar.h"

#include <QColor>

class QPalette;

namespace millplan {

/// The colours of every chart. The hues stay apart for colour-blind readers, and red is kept for broken rules.
struct Theme {
    static Theme of(const QPalette& palette);
    /// Dark on white, whatever the screen's palette.
    static Theme paper();

    bool isDark = false;
    QColor background;
    QColor band; ///< behind headings
    QColor text;
    QColor mutedText;
    QColor grid;
    QColor strongGrid;
    QColor accent;  ///< selection and cursor
    QColor danger;  ///< a broken rule, a higher cost
    QColor warning; ///< something to look at
    QColor good;    ///< a saving, a valid plan
    QColor baseLoad;
    QColor price;

    QColor section(Section section) const;
    /// Tints and shades of a section's colour, to tell its items apart.
    QColor sectionShade(Section section, int index) const;
    /// For things in no order: items, tariffs, parts of a bill. Repeats after ten.
    QColor series(int index) const;
    /// A tariff zone as a swatch. `dearness` runs from 0 (the cheapest) to 1 (the dearest).
    QColor zone(double dearness) const;
    /// The same, pale enough to carry text.
    QColor zoneBand(double dearness) const;
    /// The same, faint enough to lie behind bars.
    QColor zoneShade(double dearness) const;

    bool operator==(const Theme&) const = default;
};

/// `from` moved towards `to` by `share`, 0 to 1.
QColor mixed(const QColor& from, const QColor& to, double share);
QColor withAlpha(QColor color, double alpha);
/// Near-black or white, whichever reads better on `fill`.
QColor textOn(const QColor& fill);

} // namespace millplan
