#pragma once

// Tables as delimited text: the clipboard and CSV. Files of any kind are read by table_file.h.

#include <QStringList>

#include <optional>
#include <vector>

namespace millplan {

/// Rows of cells. Rows may differ in length.
using Cells = std::vector<QStringList>;

constexpr int mostTableRows = 1'000'000;
constexpr int mostTableColumns = 2'000;
constexpr int mostTableCells = 10'000'000;

/// A block copied from a spreadsheet; nothing if it is past the limits above.
Cells parseClipboard(const QString& text);
/// Tab-separated with a spreadsheet's quoting. Text that would become a formula gets an apostrophe in front,
/// which `parseClipboard` takes off again.
QString clipboardText(const Cells& cells);

namespace tables {

/// Empty lines stay as rows, so that rows count as in a spreadsheet. Nothing if the table is past the limits.
std::optional<Cells> parseDelimited(QStringView text, QChar separator);
QString delimitedText(const Cells& cells, QChar separator, QStringView lineEnd);
/// Tab, semicolon, comma or bar, whichever divides most of the first lines.
QChar guessSeparator(QStringView text);
/// The text without the apostrophe that kept it from being a formula.
QString unguarded(QString cell);

} // namespace tables
} // namespace millplan
