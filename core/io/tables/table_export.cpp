#include "io/tables/table_export.h"

#include "io/files.h"
#include "io/tables/record_rows.h"
#include "io/tables/result_tables.h"
#include "io/tables/series_columns.h"
#include "io/tables/units.h"
#include "io/tables/workbook_writer.h"
#include "plant/text.h"

namespace millplan::tables {
namespace {

using Shape = TableKind::Shape;
using Type = Field::Type;
using Row = std::vector<ExportCell>;

ExportCell exportCell(const Field& field, const Value& value, const CellContext& context) {
    constexpr int longestCell = 32'000; // Excel's limit, less a margin
    if (value.isNumber() && field.type != Type::Time) {
        return {.number = value.number()};
    }
    if (field.type == Type::Series && value.size() == 1) {
        return {.number = value[0].number()};
    }
    const QString text = cellText(field, value, context);
    if (field.type == Type::Series && text.size() > longestCell) {
        return {longSeriesText()};
    }
    return {text, {}, field.type == Type::Time || field.type == Type::Date};
}

class Flattener {
public:
    Flattener(const TableKind& kind, const CellContext& context, ExportTable& table)
        : kind_(kind), columns_(kind.columns()), context_(context), table_(table) {}

    void addHeader() {
        Row header;
        for (const TableColumn& column : columns_) {
            const bool hasUnit = column.field != nullptr && column.field->type != Type::Time;
            const QString unit =
                hasUnit ? QString(column.field->unitText).replace("{currency}", context_.currency) : QString();
            header.push_back({headerWithUnit(column.label, unit)});
        }
        table_.rows.push_back(std::move(header));
    }

    void addRows(int depth, const Value& list, Row row) {
        row.resize(columns_.size());
        for (int index = 0; index < list.size(); ++index) {
            for (int column = 0; column < sizeOf(columns_); ++column) {
                const Field* field = columns_[column].field;
                if (columns_[column].level == depth) {
                    row[column] = field == nullptr
                                      ? ExportCell{.number = index + 1}
                                      : exportCell(*field, kind_.levels.empty() ? list[index] : list[index][field->key],
                                                   context_);
                }
            }
            const Value inner =
                depth + 1 < sizeOf(kind_.levels) ? list[index][kind_.levels[depth + 1].table->key] : Value();
            if (inner.size() > 0) {
                addRows(depth + 1, inner, row);
                continue;
            }
            table_.rows.push_back(row);
            if (inner.isList() && kind_.levels[depth + 1].identity == Level::Identity::Position) {
                const auto number = std::ranges::find(columns_, depth + 1, &TableColumn::level) - columns_.begin();
                table_.rows.back()[number] = {noItemsText()};
            }
        }
    }

private:
    const TableKind& kind_;
    std::vector<TableColumn> columns_;
    const CellContext& context_;
    ExportTable& table_;
};

ExportTable seriesTable(const Value& project, const TableKind& kind, const Calendar& calendar) {
    ExportTable table{kind.field->label, {{{Text::tr("Start")}}}};
    for (int period = 0; period < calendar.periods(); ++period) {
        table.rows.push_back({{localTimeText(calendar, calendar.startOf(period)), {}, true}});
    }
    std::vector<SeriesTarget> targets = kind.targets(project);
    if (targets.empty()) {
        targets.emplace_back(); // so that the file serves as a template
    }
    for (const SeriesTarget& target : targets) {
        const QString& label = target.owner.isEmpty() ? kind.field->label : target.owner;
        table.rows.front().push_back({headerWithUnit(label, seriesUnit(project, *kind.field, target))});
        const Value& held = target.path.empty() ? Value() : project.at(target.path);
        for (int period = 0; period < calendar.periods(); ++period) {
            const Value& value = held.isList() ? held[period] : held;
            table.rows[period + 1].push_back(value.isNumber() ? ExportCell{.number = value.number()} : ExportCell{});
        }
    }
    return table;
}

std::optional<ExportTable> resultTable(const Value& project, Shape shape, Faults& faults) {
    const std::optional<Schedule> schedule = readSchedule(project, faults);
    if (!schedule) {
        return std::nullopt;
    }
    if (shape == Shape::Power) {
        return powerTable(*schedule);
    }
    ExportTable table = shape == Shape::Plan ? workListTable(*schedule) : levelsTable(*schedule);
    if (table.rows.size() == 1 || table.rows.front().size() == 1) {
        faults.push_back({.path = {},
                          .message = shape == Shape::Plan
                                         ? Text::tr("The plan is empty. Plan the project first.")
                                         : Text::tr("There are no levels: no section with stores is planned."),
                          .warning = true});
    }
    return table;
}

} // namespace

std::optional<ExportTable> exportTable(const Value& project, const TableKind& kind, const QLocale& locale,
                                       Faults& faults) {
    if (!kind.isImportable()) {
        return resultTable(project, kind.shape, faults);
    }
    const std::optional<Calendar> calendar = readCalendar(project);
    if (kind.shape == Shape::Series) {
        if (!calendar) {
            faults.push_back({{"calendar"}, Text::tr("The project's calendar has an error. Mend it first.")});
        }
        return calendar ? std::optional(seriesTable(project, kind, *calendar)) : std::nullopt;
    }
    const CellContext context{calendar ? &*calendar : nullptr, locale, project["currency"].text("PLN")};
    ExportTable table{kind.title, {}};
    Flattener flattener(kind, context, table);
    flattener.addHeader();
    // A programme is not kept in the project, so its export is a template.
    if (kind.shape != Shape::Programme) {
        flattener.addRows(0, project.at(kind.path), {});
    }
    return table;
}

Cells cellsOf(const ExportTable& table, const QLocale& locale) {
    const DecimalMark mark = markOf(locale);
    Cells cells(table.rows.size());
    for (std::size_t row = 0; row < cells.size(); ++row) {
        for (const ExportCell& cell : table.rows[row]) {
            cells[row].append(cell.number ? exactNumber(*cell.number, mark) : cell.text);
        }
    }
    return cells;
}

QByteArray csvBytes(const ExportTable& table, const QLocale& locale) {
    const QChar separator = markOf(locale) == DecimalMark::Comma ? u';' : u',';
    return "\xEF\xBB\xBF" + delimitedText(cellsOf(table, locale), separator, u"\r\n").toUtf8();
}

QString clipboardText(const ExportTable& table, const QLocale& locale) {
    return millplan::clipboardText(cellsOf(table, locale));
}

std::optional<QString> saveTable(const QString& path, const ExportTable& table, const QLocale& locale) {
    if (!path.endsWith(u".xlsx", Qt::CaseInsensitive)) {
        return writeFile(path, csvBytes(table, locale));
    }
    QString reason;
    const std::optional<QByteArray> bytes = workbookBytes(table, reason);
    return bytes ? writeFile(path, *bytes) : reason;
}

QString headerWithUnit(const QString& label, const QString& unit) {
    return unit.isEmpty() ? label : label + " [" + unit + u']';
}

} // namespace millplan::tables
