#include "io/tables/table_import.h"

#include "io/prices/sources.h"
#include "io/tables/record_header.h"
#include "io/tables/record_import.h"
#include "io/tables/series_columns.h"
#include "io/tables/series_import.h"
#include "io/tables/units.h"
#include "io/tables/words.h"
#include "plant/text.h"

namespace millplan::tables {
namespace {

using Shape = TableKind::Shape;

int columnsRead(const ImportResult& result) {
    return sizeOf(result.columns) - static_cast<int>(std::ranges::count(result.columns, QString(), &ColumnUse::target));
}

/// How well the sheet's headers fit a kind of series; comparable with twice a count of matching headers.
int seriesFit(const Value& project, const TableKind& kind, const Sheet& sheet, const TimeLayout& layout) {
    const QString headers = layout.headers.join(u' ');
    const bool priced = prices::sourceOf(layout.headers) || hasWord(folded(headers), u"price|cena|preis|spot") ||
                        (priceScale(headers) && !currencyIn(headers).isEmpty());
    if (kind.holdsPrices()) {
        return priced ? 6 : 0;
    }
    if (measureOf(*kind.field) == Measure::Power) {
        return hasWord(folded(headers), folded(kind.field->label)) ? 6 : 3;
    }
    Findings findings;
    const std::vector<SeriesColumn> columns = matchSeriesColumns(project, kind, sheet, layout, {}, findings);
    const bool named = !columns.empty() && layout.headers[columns.front().column].contains(columns.front().target.owner,
                                                                                           Qt::CaseInsensitive);
    return named ? 7 : 0;
}

/// Twice the headers that match; more if they name the kind's outermost rows, less if some are left over.
int recordsFit(const TableKind& kind, const Sheet& sheet) {
    const RecordHeader header = findRecordHeader(sheet, kind, {});
    const std::vector<TableColumn> columns = kind.columns();
    const bool hasFirst = std::ranges::count(header.columns, columns.front().key, &ColumnUse::target) > 0;
    const bool hasOthers = header.matches < header.texts.size() - header.texts.count(QString());
    return 2 * header.matches + (hasFirst ? 1 : -1) - (hasOthers ? 1 : 0);
}

} // namespace

std::vector<int> sheetsToTry(const TableFile& file, const ImportOptions& options, Findings& findings) {
    std::vector<int> sheets;
    QStringList names;
    for (int index = 0; index < sizeOf(file.sheets); ++index) {
        names.append(file.sheets[index].name);
        if (options.sheet.isEmpty() || names.back().compare(options.sheet, Qt::CaseInsensitive) == 0) {
            sheets.push_back(index);
        }
    }
    if (sheets.empty()) {
        findings.error(
            {},
            names.front().isEmpty()
                ? Text::tr("This is not a workbook, so it has no sheet \"%1\".").arg(excerpt(options.sheet))
                : Text::tr("There is no \"%1\". Choose one of: %2.").arg(excerpt(options.sheet), formatNames(names)));
    }
    return sheets;
}

ImportResult importTable(const Value& project, const TableKind& kind, const TableFile& file,
                         const ImportOptions& options) {
    ImportResult refused;
    if (!kind.isImportable()) {
        refused.findings.error({}, Text::tr("\"%1\" follows from the plan and cannot be imported.").arg(kind.name));
        return refused;
    }
    std::vector<ImportResult> results;
    for (const int sheet : sheetsToTry(file, options, refused.findings)) {
        results.push_back({.sheet = sheet});
        (kind.shape == Shape::Series ? importSeries : importRecords)(project, kind, file.sheets[sheet], options,
                                                                     results.back());
    }
    if (results.empty()) {
        return refused;
    }
    // A sheet with errors still outranks one that fits less, or a faulty table would be passed over in silence.
    const auto rank = [&](const ImportResult& result) {
        const QString name = folded(file.sheets[result.sheet].name);
        const bool named = name == folded(kind.name) || name == folded(kind.title);
        return std::pair(named && columnsRead(result) > 0, columnsRead(result));
    };
    std::ranges::stable_sort(results, std::greater(), rank);
    QStringList equals;
    for (const ImportResult& result : results) {
        if (rank(result) == rank(results.front()) && columnsRead(result) > 0) {
            equals.append(file.sheets[result.sheet].name);
        }
    }
    ImportResult best = std::move(results.front());
    if (equals.size() > 1) {
        best.project.reset();
        best.findings = {};
        best.findings.error({}, Text::tr("Several sheets could hold the table: %1.").arg(formatNames(equals)),
                            Setting::Sheet);
    } else if (results.size() > 1) {
        best.findings.warn({}, Text::tr("Of the workbook's sheets, \"%1\" is read.").arg(file.sheets[best.sheet].name),
                           Setting::Sheet);
    }
    return best;
}

TableKind guessKind(const Value& project, const TableFile& file) {
    TableKind best = *kindNamed("tasks");
    int bestFit = 0;
    for (const Sheet& sheet : file.sheets) {
        const std::optional<TimeLayout> layout = findTimeLayout(sheet, {});
        for (const TableKind& kind : tableKinds()) {
            int fit = 0;
            if (kind.shape == Shape::Series) {
                fit = layout && !numberColumns(sheet, *layout).empty() ? seriesFit(project, kind, sheet, *layout) : 0;
            } else if (kind.isImportable()) {
                fit = recordsFit(kind, sheet);
            }
            if (fit > bestFit) {
                best = kind;
                bestFit = fit;
            }
        }
    }
    return best;
}

} // namespace millplan::tables
