#include "io/tables/workbook.h"

#include "io/tables/zip_archive.h"
#include "plant/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace millplan::tables {
namespace {

enum class NumberStyle { Plain, Date, Elapsed };

NumberStyle styleOfFormat(int id, QString code) {
    static const QRegularExpression literal(R"("[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm)");
    if (code.isEmpty()) {
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
            return NumberStyle::Elapsed;
        }
        const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return date ? NumberStyle::Date : NumberStyle::Plain;
    }
    code = code.left(255).toLower().remove(literal);
    if (code.contains(u'd') || code.contains(u'y')) {
        return NumberStyle::Date;
    }
    return code.contains(u'h') || code.contains(u's') || code.contains(u"[m") ? NumberStyle::Elapsed
                                                                              : NumberStyle::Plain;
}

/// Control characters are stored as "_x000D_".
QString unescapedText(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x")) {
        return text;
    }
    QString plain;
    qsizetype done = 0;
    for (const auto& match : escape.globalMatch(text)) {
        plain += QStringView(text).mid(done, match.capturedStart() - done);
        plain += QChar(match.capturedView(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

/// The text of a string item with its runs, less phonetic hints.
QString richText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement() && xml.name() == u"t") {
            text += xml.readElementText();
        } else if (xml.isStartElement() && xml.name() == u"rPh") {
            xml.skipCurrentElement();
        } else {
            depth += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
        }
    }
    return unescapedText(text);
}

bool hasTwoReadings(const QString& text) {
    const WrittenNumber number = readNumber(text);
    return number.isNumber() && !settle(number, {});
}

/// By its name without a prefix.
QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name) {
            return attribute.value().toString();
        }
    }
    return {};
}

class WorkbookReader {
public:
    explicit WorkbookReader(const QByteArray& bytes) : archive_(bytes, mostUnpackedBytes) {}

    std::optional<std::vector<Sheet>> read(Findings& findings) {
        if (archive_.isOpen() && !archive_.has("xl/workbook.xml")) {
            findings.error({}, Text::tr("This is a zip file but not an xlsx workbook. Unpack it, or save the "
                                        "spreadsheet as xlsx or CSV."));
            return std::nullopt;
        }
        std::vector<Sheet> sheets;
        bool sound = readRelations() && readSheetList() && readStrings() && readStyles();
        for (const auto& [name, part] : sheetParts_) {
            sheets.push_back({.name = name, .usualMark = DecimalMark::Point, .hasTypedNumbers = true});
            sound = sound && readCells(part, sheets.back());
        }
        if (tooLarge_) {
            findings.error({}, tableTooLargeMessage());
        } else if (archive_.passedLimit()) {
            findings.error({}, Text::tr("The workbook unpacks to more than %1 MB. Save the sheet that is needed as a "
                                        "file of its own.")
                                   .arg(mostUnpackedBytes >> 20));
        } else if (!sound) {
            findings.error(
                {}, Text::tr("The workbook is damaged or cut short. Open it in a spreadsheet and save it again."));
        }
        return sound ? std::optional(std::move(sheets)) : std::nullopt;
    }

private:
    /// Calls `visit` at each opening tag of a part. False if the part is missing or not well formed.
    bool scan(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) {
        const std::optional<QByteArray> bytes = archive_.read(part);
        if (!bytes) {
            return false;
        }
        QXmlStreamReader xml(*bytes);
        while (!xml.atEnd() && !tooLarge_) {
            if (xml.readNext() == QXmlStreamReader::DTD) {
                return false;
            }
            if (xml.isStartElement()) {
                visit(xml);
            }
        }
        return !xml.hasError() && !tooLarge_;
    }

    bool readRelations() {
        return scan("xl/_rels/workbook.xml.rels", [this](QXmlStreamReader& xml) {
            const QString target = attributeOf(xml, u"Target");
            const QString part = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target);
            const QString type = attributeOf(xml, u"Type").section(u'/', -1);
            if (type == u"worksheet") {
                partOfId_[attributeOf(xml, u"Id")] = part;
            } else if (type == u"sharedStrings") {
                stringsPart_ = part;
            } else if (type == u"styles") {
                stylesPart_ = part;
            }
        });
    }

    bool readSheetList() {
        return scan("xl/workbook.xml", [this](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" && QStringList{"1", "true"}.contains(attributeOf(xml, u"date1904"))) {
                dayZero_ = QDate(1904, 1, 1);
            } else if (xml.name() == u"sheet" && !attributeOf(xml, u"state").endsWith(u"idden")) {
                if (const QString part = partOfId_.take(attributeOf(xml, u"id")); !part.isEmpty()) {
                    sheetParts_.emplace_back(attributeOf(xml, u"name"), part);
                }
            }
        });
    }

    bool readStrings() {
        return !archive_.has(stringsPart_) || scan(stringsPart_, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si") {
                strings_.append(richText(xml));
                tooLarge_ = strings_.size() > mostTableCells;
            }
        });
    }

    bool readStyles() {
        QHash<int, QString> codes;
        bool inCellStyles = false;
        return !archive_.has(stylesPart_) || scan(stylesPart_, [&](QXmlStreamReader& xml) {
            const int id = attributeOf(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt") {
                codes[id] = attributeOf(xml, u"formatCode");
            } else if (xml.name().endsWith(u"Xfs")) {
                inCellStyles = xml.name() == u"cellXfs";
            } else if (xml.name() == u"xf" && inCellStyles) {
                styles_.push_back(styleOfFormat(id, codes.value(id)));
            }
        });
    }

    QString numberText(const QString& stored, int styleIndex) const {
        bool ok = false;
        const double number = stored.toDouble(&ok);
        if (!ok || !std::isfinite(number)) {
            return stored;
        }
        const NumberStyle style =
            styleIndex >= 0 && styleIndex < sizeOf(styles_) ? styles_[styleIndex] : NumberStyle::Plain;
        if (style == NumberStyle::Plain || number < 0 || number > 1e6) {
            return exactNumber(number);
        }
        // A column of times filled by dragging drifts by some milliseconds.
        qint64 milliseconds = std::llround(number * 86'400'000);
        const qint64 wholeMinutes = (milliseconds + 30'000) / 60'000 * 60'000;
        if (std::abs(milliseconds - wholeMinutes) < 50) {
            milliseconds = wholeMinutes;
        }
        constexpr double longestElapsedDays = 3'000;
        if (number < longestElapsedDays) {
            return clockText(milliseconds);
        }
        const QString date = dayZero_.addDays(milliseconds / 86'400'000).toString(Qt::ISODate);
        return milliseconds % 86'400'000 == 0 ? date : date + u' ' + clockText(milliseconds % 86'400'000);
    }

    QString cellContents(QXmlStreamReader& xml) const {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView type = attributes.value(QLatin1String("t"));
        QString stored;
        QString formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v") {
                stored = xml.readElementText();
            } else if (xml.name() == u"is") {
                stored = richText(xml);
            } else if (xml.name() == u"f") {
                formula = u'=' + xml.readElementText();
            } else {
                xml.skipCurrentElement();
            }
        }
        if (stored.isEmpty()) {
            return type == u"str" ? stored : formula; // a formula that was never worked out must not pass for empty
        }
        if (type == u"s") {
            return strings_.value(stored.toInt(), "#REF!");
        }
        if (type == u"b") {
            return stored == u"1" ? "TRUE" : "FALSE";
        }
        return type.isEmpty() || type == u"n" ? numberText(stored, attributes.value(QLatin1String("s")).toInt())
                                              : stored;
    }

    /// From "C7"; `fallback` where the cell does not say.
    static int columnOfCell(const QXmlStreamReader& xml, int fallback) {
        const QXmlStreamAttributes attributes = xml.attributes();
        int column = 0;
        for (const QChar letter : attributes.value(QLatin1String("r")).left(4)) {
            if (letter >= u'A' && letter <= u'Z') {
                column = column * 26 + (letter.unicode() - u'A' + 1);
            }
        }
        return column > 0 ? column - 1 : fallback;
    }

    bool readCells(const QString& part, Sheet& sheet) {
        qint64 rowNumber = 0;
        int nextColumn = 0;
        return scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                const int stated = attributeOf(xml, u"r").toInt();
                rowNumber = stated > 0 ? stated : rowNumber + 1;
                nextColumn = 0;
            } else if (xml.name() == u"c" && rowNumber > 0) {
                const int column = columnOfCell(xml, nextColumn);
                nextColumn = column + 1;
                const QString type = attributeOf(xml, u"t");
                const QString text = cellContents(xml);
                if (!text.isEmpty()) {
                    place(sheet.cells, rowNumber - 1, column, text);
                }
                if (text.contains(u'.') && hasTwoReadings(text)) {
                    (type.isEmpty() || type == u"n" ? sheet.doubtfulNumbers : sheet.doubtfulTexts).insert(column);
                }
            }
        });
    }

    void place(Cells& cells, qint64 row, int column, const QString& text) {
        tooLarge_ = row >= mostTableRows || column >= mostTableColumns || cellCount_ > mostTableCells;
        if (tooLarge_) {
            return;
        }
        if (row >= sizeOf(cells)) {
            cellCount_ += row + 1 - sizeOf(cells);
            cells.resize(row + 1);
        }
        if (column >= cells[row].size()) {
            cellCount_ += column + 1 - cells[row].size();
            cells[row].resize(column + 1);
        }
        cells[row][column] = text;
    }

    ZipArchive archive_;
    QHash<QString, QString> partOfId_;
    QString stringsPart_ = "xl/sharedStrings.xml";
    QString stylesPart_ = "xl/styles.xml";
    std::vector<std::pair<QString, QString>> sheetParts_; ///< name and part
    QStringList strings_;
    std::vector<NumberStyle> styles_;
    QDate dayZero_{1899, 12, 30};
    qint64 cellCount_ = 0;
    bool tooLarge_ = false;
};

} // namespace

std::optional<std::vector<Sheet>> readWorkbook(const QByteArray& bytes, Findings& findings) {
    return WorkbookReader(bytes).read(findings);
}

} // namespace millplan::tables
