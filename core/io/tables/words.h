#pragma once

// Comparing words as people vary them.

#include <QString>

namespace millplan::tables {

/// Lower case without accents, and one space for anything between words: "Moc_Umowna [zł]" is "moc umowna zl".
/// Currency signs and "%" are words of their own.
QString folded(QStringView text);

/// Whether the folded `text` is one of `choices`, which are folded and joined by "|".
bool isOneOf(QStringView text, QStringView choices);
/// Whether the folded `text` has one of `choices` as whole words.
bool hasWord(const QString& text, QStringView choices);

/// A cell as messages quote it: on one line, and cut if long.
QString excerpt(const QString& text);

} // namespace millplan::tables
