#pragma once

// Bringing a table into a project: the one way in for the window and the command line.

#include "io/tables/table_file.h"
#include "io/tables/table_kind.h"

#include <map>

namespace millplan::tables {

/// What a column of the file holds.
struct ColumnUse {
    /// A `TableColumn::key`; in a table of times, `timeColumn` or a `SeriesTarget::owner` after `valuesOf`.
    /// Empty for a column that is left out.
    QString target{};
    QString unit{};
};
inline const QString timeColumn = QStringLiteral("time");
inline QString valuesOf(const SeriesTarget& series) {
    return "values:" + series.owner;
}

enum class StampSide { Start, End };

/// Corrections to what is guessed, and answers to what is asked. All are optional.
struct ImportOptions {
    QString sheet{};
    std::optional<int> headerRow{};     ///< from 1; 0 says that there is none
    std::map<int, ColumnUse> columns{}; ///< by the file's column
    std::optional<DecimalMark> decimalMark{};
    std::optional<DateOrder> dateOrder{};
    bool replace = false; ///< records that the file does not have are deleted; else they stay

    // Tables of times and values.
    QString column{}; ///< part of the values' header
    QString owner{};  ///< the one tariff, product or material that the values are for
    QString unit{};
    QString timeZone{}; ///< of times that do not state theirs
    std::optional<StampSide> stamps{};
    std::optional<QDate> from{};  ///< the file's day that is laid on the calendar's first
    bool keepRest = false;        ///< periods that the file lacks keep the values that they have
    std::optional<double> rate{}; ///< the project's currency for one of the file's
    double marginPerMwh = 0;      ///< in the project's currency, added after the rate
};

struct ImportResult {
    std::optional<Value> project{}; ///< with the whole table in it; nothing after any error
    Findings findings{};
    QString summary{};

    // How the file was read, as far as reading got.
    int sheet = 0;
    int firstRow = 0; ///< of data
    QStringList headers{};
    std::vector<ColumnUse> columns{};
};

/// Records update those with the same id and are added otherwise; keys without a column stay as they are. Series
/// are laid onto the calendar by absolute time. An import that would give the project a new error is refused.
ImportResult importTable(const Value& project, const TableKind& kind, const TableFile& file,
                         const ImportOptions& options);

/// The kind that the file most looks like.
TableKind guessKind(const Value& project, const TableFile& file);

/// The column that a header such as "Czas [min]" names in a table of records; no target if none.
ColumnUse columnNamed(const TableKind& kind, const QString& header);

/// The sheet that the options name; every sheet if they name none. An error if there is no such sheet.
std::vector<int> sheetsToTry(const TableFile& file, const ImportOptions& options, Findings& findings);

} // namespace millplan::tables
