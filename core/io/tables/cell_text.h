#pragma once

// One value of the project as the text of a cell, and back: for editors, the clipboard, import and export.

#include "io/tables/spelling.h"

namespace millplan {

struct CellContext {
    const Calendar* calendar = nullptr; ///< without one, times are hours from the start
    QLocale locale{};
    QString currency{}; ///< if given, an amount in another currency is refused
};

/// Numbers in the locale with all their digits, times as local date and clock, choices by label, lists of single
/// values joined by "; ". An absent value, a table and an object are empty. `parseCell` reads all of it back.
QString cellText(const Field& field, const Value& value, const CellContext& context);

struct ParsedCell {
    Value value{};   ///< absent for empty text and after an error
    QString error{}; ///< a sentence that names the text and the mend
    /// What would settle it, if the text has two readings.
    enum class Doubt { None, DecimalMark, DateOrder, Unit } doubt = Doubt::None;
};

/// Takes the usual spellings and units ("1,5", "90 min", "0.4 MW", "tak", "12.01.2026 6:00", "mon-fri"). The locale's
/// own mark in "1,234" is decimal; any other doubt is an error. Ranges and references are left to validation.
ParsedCell parseCell(const Field& field, const QString& text, const CellContext& context);

/// The same for cells of one column, where "12,5" settles "1,234" and "25/04/26" settles "03/04/26".
std::vector<ParsedCell> parseColumn(const Field& field, const QStringList& texts, const CellContext& context);

namespace tables {

/// `parseCell` for a column whose spelling is known. The context's locale is not used.
ParsedCell parseSpelled(const Field& field, const QString& text, const CellContext& context, const Spelling& spelling);

/// How a list with no items is written where that differs from no list at all.
QString noItemsText();
bool isNoItemsText(const QString& text);

QString ambiguousNumberMessage(const QString& text);
/// Why a stamp has no date under this order.
ParsedCell dateError(const Stamp& stamp, const QString& text, std::optional<DateOrder> order);

} // namespace tables
} // namespace millplan
