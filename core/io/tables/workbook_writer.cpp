#include "io/tables/workbook_writer.h"

#include "io/tables/time_text.h"
#include "plant/text.h"

#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace millplan::tables {
namespace {

QByteArray sheetName(QString title) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'])");
    title = title.remove(forbidden).left(31).trimmed();
    return title.isEmpty() ? "Table" : title.toUtf8();
}

class SheetWriter {
public:
    SheetWriter(lxw_workbook* book, lxw_worksheet* sheet)
        : sheet_(sheet), header_(workbook_add_format(book)), text_(formatOf(book, "@")),
          date_(formatOf(book, "yyyy\\-mm\\-dd")), minute_(formatOf(book, "yyyy\\-mm\\-dd\\ hh:mm")),
          second_(formatOf(book, "yyyy\\-mm\\-dd\\ hh:mm:ss")) {
        format_set_bold(header_);
        format_set_bottom(header_, LXW_BORDER_THIN);
    }

    lxw_error write(const ExportTable& table) {
        setWidths(table);
        worksheet_freeze_panes(sheet_, 1, 0);
        for (int row = 0; row < sizeOf(table.rows); ++row) {
            for (int column = 0; column < sizeOf(table.rows[row]); ++column) {
                if (const lxw_error error = writeCell(row, column, table.rows[row][column]); error != LXW_NO_ERROR) {
                    return error;
                }
            }
        }
        return LXW_NO_ERROR;
    }

private:
    static lxw_format* formatOf(lxw_workbook* book, const char* code) {
        lxw_format* format = workbook_add_format(book);
        format_set_num_format(format, code);
        return format;
    }

    void setWidths(const ExportTable& table) {
        std::vector<qsizetype> widths(table.rows.front().size(), 8);
        for (const std::vector<ExportCell>& row : table.rows) {
            for (std::size_t column = 0; column < row.size(); ++column) {
                widths[column] = std::max(widths[column], std::min<qsizetype>(row[column].text.size(), 48));
            }
        }
        for (int column = 0; column < sizeOf(widths); ++column) {
            worksheet_set_column(sheet_, column, column, static_cast<double>(widths[column] + 2), nullptr);
        }
    }

    lxw_error writeCell(int row, int column, const ExportCell& cell) {
        static const QRegularExpression likeAnEscape("_(?=x[0-9A-Fa-f]{4}_)");
        if (cell.number) {
            return worksheet_write_number(sheet_, row, column, *cell.number, nullptr);
        }
        if (cell.text.isEmpty()) {
            return LXW_NO_ERROR;
        }
        // A spreadsheet's dates have no offset, so the repeated autumn hour stays text.
        const std::optional<Stamp> stamp = cell.isTime ? readStamp(cell.text) : std::nullopt;
        if (stamp && !stamp->offsetS && stamp->date({}) && stamp->date({})->year() >= 1910) {
            const double serial =
                static_cast<double>(QDate(1899, 12, 30).daysTo(*stamp->date({}))) + stamp->second.value_or(0) / 86'400;
            lxw_format* withClock = cell.text.count(u':') > 1 ? second_ : minute_;
            return worksheet_write_number(sheet_, row, column, serial, stamp->second ? withClock : date_);
        }
        // Excel shows long text in a cell of text format as a row of hashes.
        lxw_format* format = cell.text.size() > 255 ? nullptr : text_;
        const QByteArray text = QString(cell.text).replace(likeAnEscape, "_x005F_").toUtf8();
        return worksheet_write_string(sheet_, row, column, text.constData(), row == 0 ? header_ : format);
    }

    lxw_worksheet* sheet_;
    lxw_format* header_;
    lxw_format* text_;
    lxw_format* date_;
    lxw_format* minute_;
    lxw_format* second_;
};

} // namespace

std::optional<QByteArray> workbookBytes(const ExportTable& table, QString& reason) {
    // The library writes only to a named file; the user's own is replaced afterwards, in one step.
    const QTemporaryDir folder;
    QFile file(folder.filePath("table.xlsx"));
    QByteArray folderName = QFile::encodeName(folder.path());
    lxw_workbook_options options{};
    options.tmpdir = folderName.data();
    lxw_workbook* book =
        folder.isValid() ? workbook_new_opt(QFile::encodeName(file.fileName()).constData(), &options) : nullptr;
    lxw_error error = LXW_ERROR_CREATING_TMPFILE;
    if (book != nullptr) {
        lxw_worksheet* sheet = workbook_add_worksheet(book, sheetName(table.title).constData());
        error = sheet != nullptr ? SheetWriter(book, sheet).write(table) : LXW_ERROR_MEMORY_MALLOC_FAILED;
        const lxw_error closing = workbook_close(book);
        error = error != LXW_NO_ERROR ? error : closing;
    }
    if (error == LXW_NO_ERROR && file.open(QIODevice::ReadOnly)) {
        return file.readAll();
    }
    reason = Text::tr("The workbook could not be made: %1 Export as CSV instead.")
                 .arg(QString::fromUtf8(lxw_strerror(error)));
    return std::nullopt;
}

} // namespace millplan::tables
