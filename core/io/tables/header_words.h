#pragma once

// What people call the project's keys in English and Polish, whatever language the program speaks.

#include <QString>

namespace millplan::tables {

/// The folded words, joined by "|", for `key` in the list `table`.
QString wordsForKey(const QString& table, const QString& key);
/// The same for one row of the list `table`: "task|job|zadanie".
QString wordsForRow(const QString& table);

/// A header taken apart: "Czas trwania [min]" and "czas_trwania_min" are both "czas trwania" in "min".
struct Header {
    QString whole; ///< folded, with any unit
    QString name;  ///< folded
    QString unit;
};
Header splitHeader(const QString& text);

/// Whether the text is nothing but a unit that Millplan knows, with or without brackets.
bool isUnitText(const QString& text);
/// "Total", "Razem" and the like.
bool isTotalText(const QString& text);

} // namespace millplan::tables
