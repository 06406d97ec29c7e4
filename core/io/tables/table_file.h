#pragma once

// A file of any kind as cells: CSV in any encoding, an xlsx workbook, or ENTSO-E's XML.

#include "io/tables/findings.h"
#include "io/tables/spelling.h"
#include "io/tables/text_table.h"

#include <QSet>

namespace millplan::tables {

constexpr qint64 mostTableBytes = qint64{64} << 20;

struct Sheet {
    QString name{}; ///< empty outside workbooks
    Cells cells{};
    /// The decimal mark that goes with the separator: a comma with semicolons, a point with commas.
    std::optional<DecimalMark> usualMark{};
    bool hasTypedNumbers = false; ///< a workbook's numbers come with a point, whatever its text cells use
    /// The workbook's columns that hold the likes of "1.450" as a number, and as text, where it may be 1450.
    QSet<int> doubtfulNumbers{};
    QSet<int> doubtfulTexts{};

    /// Empty beyond the end of the row.
    const QString& at(int row, int column) const;
    int rows() const { return sizeOf(cells); }
    int columns() const;
    /// The cells of the row that hold more than spaces.
    int filledIn(int row) const;
    /// How a column with this evidence is read, unless the user has `chosen` a mark.
    Marks marks(int column, const Evidence& evidence, std::optional<DecimalMark> chosen) const;
};

struct TableFile {
    std::vector<Sheet> sheets; ///< at least one; none is empty
    QString encoding{};        ///< of a text file
};

/// The kind of file is told by its contents. `encoding` may be empty.
std::optional<TableFile> parseTableFile(const QByteArray& bytes, const QString& encoding, Findings& findings);
std::optional<TableFile> readTableFile(const QString& path, const QString& encoding, Findings& findings);
/// Pasted text, with any separator.
std::optional<TableFile> parsePastedTable(const QString& text, const QLocale& locale, Findings& findings);

/// States the limits on rows, columns and cells.
QString tableTooLargeMessage();

} // namespace millplan::tables
