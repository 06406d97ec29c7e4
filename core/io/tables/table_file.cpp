#include "io/tables/table_file.h"

#include "io/files.h"
#include "io/prices/a44.h"
#include "io/tables/encoding.h"
#include "io/tables/workbook.h"
#include "plant/text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace millplan::tables {
namespace {

std::optional<Sheet> sheetFromText(QString text, Findings& findings) {
    // Excel's "sep=;" and the fences of a pasted code block are blanked, so that rows keep their numbers.
    static const QRegularExpression declared("\\A\"?sep=(.)\"?(?=[\\r\\n])", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression fences("\\A```\\w*|```\\s*\\z");
    if (text.startsWith(u"```")) {
        text.remove(fences);
    }
    const auto match = declared.match(text.left(16));
    const QChar separator = match.hasMatch() ? match.captured(1).front() : guessSeparator(text);
    std::optional<Cells> cells = parseDelimited(QStringView(text).mid(match.capturedLength()), separator);
    if (!cells) {
        findings.error({}, tableTooLargeMessage());
        return std::nullopt;
    }
    Sheet sheet{.cells = std::move(*cells)};
    if (separator == u',' || separator == u';') {
        sheet.usualMark = separator == u',' ? DecimalMark::Point : DecimalMark::Comma;
    }
    return sheet;
}

std::optional<TableFile> withoutEmptySheets(TableFile file, Findings& findings) {
    std::erase_if(file.sheets, [](const Sheet& sheet) {
        for (int row = 0; row < sheet.rows(); ++row) {
            if (sheet.filledIn(row) > 0) {
                return false;
            }
        }
        return true;
    });
    if (file.sheets.empty()) {
        findings.error({}, Text::tr("The table is empty."));
        return std::nullopt;
    }
    return file;
}

std::optional<TableFile> fileFromText(const DecodedText& decoded, Findings& findings) {
    static const QRegularExpression markup("\\A\\s*<(\\?xml|!doctype|html|table|\\w*MarketDocument)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression json("\\A\\s*(\\[\\s*)?\\{\\s*\"");
    const QString beginning = decoded.text.left(400);
    if (beginning.contains(json)) {
        findings.error({}, Text::tr("This is JSON, not a table. Download or save it as CSV or xlsx."));
        return std::nullopt;
    }
    std::optional<Sheet> sheet = beginning.contains(markup) ? prices::readA44(decoded.text.trimmed(), findings)
                                                            : sheetFromText(decoded.text, findings);
    if (!sheet) {
        return std::nullopt;
    }
    TableFile file{{}, decoded.encoding};
    file.sheets.push_back(std::move(*sheet));
    return withoutEmptySheets(std::move(file), findings);
}

bool fitsTheLimit(qint64 bytes, Findings& findings) {
    if (bytes > mostTableBytes) {
        findings.error({}, Text::tr("The file is larger than %1 MB, the most that a table may be. Split it by year.")
                               .arg(mostTableBytes >> 20));
    }
    return bytes <= mostTableBytes;
}

} // namespace

const QString& Sheet::at(int row, int column) const {
    static const QString nothing;
    return row < rows() && column < cells[row].size() ? cells[row][column] : nothing;
}

int Sheet::columns() const {
    int most = 0;
    for (const QStringList& row : cells) {
        most = std::max(most, sizeOf(row));
    }
    return most;
}

int Sheet::filledIn(int row) const {
    return static_cast<int>(
        std::ranges::count_if(cells[row], [](const QString& cell) { return !QStringView(cell).trimmed().isEmpty(); }));
}

Marks Sheet::marks(int column, const Evidence& evidence, std::optional<DecimalMark> chosen) const {
    Marks marks = evidence.marks(usualMark);
    if (chosen) {
        marks = {*chosen == DecimalMark::Point, *chosen == DecimalMark::Comma};
    } else if (hasTypedNumbers) {
        // Typed numbers say nothing of how text is written, so only decimal commas count as evidence.
        marks = evidence.comma ? Marks{false, true} : Marks{};
    }
    if (hasTypedNumbers && !doubtfulTexts.contains(column)) {
        marks.pointIsDecimal = true;
    } else if (doubtfulNumbers.contains(column) && marks.pointIsDecimal == false) {
        marks.pointIsDecimal.reset();
    }
    return marks;
}

std::optional<TableFile> parseTableFile(const QByteArray& bytes, const QString& encoding, Findings& findings) {
    if (!fitsTheLimit(bytes.size(), findings)) {
        return std::nullopt;
    }
    if (bytes.startsWith("PK\x03\x04")) {
        std::optional<std::vector<Sheet>> sheets = readWorkbook(bytes, findings);
        return sheets ? withoutEmptySheets({std::move(*sheets)}, findings) : std::nullopt;
    }
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) {
        findings.error({}, Text::tr("This is an old .xls workbook, or one with a password. Save it as xlsx or CSV, "
                                    "without a password."));
        return std::nullopt;
    }
    const std::optional<DecodedText> decoded = decodeText(bytes, encoding, findings);
    return decoded ? fileFromText(*decoded, findings) : std::nullopt;
}

std::optional<TableFile> readTableFile(const QString& path, const QString& encoding, Findings& findings) {
    if (!fitsTheLimit(QFileInfo(path).size(), findings)) {
        return std::nullopt;
    }
    Faults faults;
    const std::optional<QByteArray> bytes = readFile(path, faults);
    for (const Fault& fault : faults) {
        findings.error({}, fault.message);
    }
    return bytes ? parseTableFile(*bytes, encoding, findings) : std::nullopt;
}

std::optional<TableFile> parsePastedTable(const QString& text, const QLocale& locale, Findings& findings) {
    std::optional<TableFile> file =
        fitsTheLimit(text.size(), findings) ? fileFromText({text, {}}, findings) : std::nullopt;
    if (file && !file->sheets.front().usualMark) {
        file->sheets.front().usualMark = markOf(locale);
    }
    return file;
}

QString tableTooLargeMessage() {
    return Text::tr("The table is too large: it may have %1 rows, %2 columns and %3 cells. Split it, or delete the "
                    "columns that are not needed.")
        .arg(formatNumber(mostTableRows), formatNumber(mostTableColumns), formatNumber(mostTableCells));
}

} // namespace millplan::tables
