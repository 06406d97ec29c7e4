#pragma once

// A project's tables and results as rows for a spreadsheet.

#include "io/tables/table_kind.h"
#include "io/tables/text_table.h"

#include <QLocale>

namespace millplan::tables {

struct ExportCell {
    QString text{}; ///< unused for a number
    std::optional<double> number{};
    bool isTime = false; ///< the text is an ISO date, with or without a clock time
};

struct ExportTable {
    QString title;
    std::vector<std::vector<ExportCell>> rows; ///< the header first
};

/// Nested tables are flattened, with one row for each innermost entry; series have a row for each period.
/// Results need a project without errors, and series a calendar: otherwise `faults` says what is wrong.
std::optional<ExportTable> exportTable(const Value& project, const TableKind& kind, const QLocale& locale,
                                       Faults& faults);

/// As text, with the locale's decimal mark.
Cells cellsOf(const ExportTable& table, const QLocale& locale);
/// UTF-8 with a mark, as Excel needs it: with semicolons where the locale has a decimal comma, else with commas.
QByteArray csvBytes(const ExportTable& table, const QLocale& locale);
/// Tab-separated.
QString clipboardText(const ExportTable& table, const QLocale& locale);

/// A workbook if the name ends in ".xlsx", else CSV. Gives the reason if it failed.
[[nodiscard]] std::optional<QString> saveTable(const QString& path, const ExportTable& table, const QLocale& locale);

/// "Power [kW]".
QString headerWithUnit(const QString& label, const QString& unit);

} // namespace millplan::tables
