#include "io/tables/record_rows.h"

#include "io/tables/header_words.h"
#include "io/tables/words.h"
#include "plant/plant.h"
#include "plant/text.h"

#include <QSet>

namespace millplan::tables {
namespace {

bool isBlankCell(const QString& cell) {
    return QStringView(cell).trimmed().isEmpty();
}

bool isRuleOfDashes(const QStringList& cells) {
    return std::ranges::all_of(cells, [](const QString& cell) {
        return std::ranges::all_of(cell, [](QChar c) { return QStringView(u"-=_: ").contains(c); });
    });
}

std::vector<UsedColumn> usedColumns(const TableKind& kind, const RecordHeader& header) {
    std::vector<UsedColumn> used;
    for (const TableColumn& column : kind.columns()) {
        const auto found = std::ranges::find(header.columns, column.key, &ColumnUse::target);
        if (found != header.columns.end()) {
            used.push_back({column, static_cast<int>(found - header.columns.begin())});
        }
    }
    return used;
}

std::vector<int> dataRows(const Sheet& sheet, const RecordHeader& header, const std::vector<UsedColumn>& used,
                          Findings& findings) {
    std::vector<int> rows;
    for (int row = header.firstRow; row < sheet.rows(); ++row) {
        const bool repeatsHeader = header.row && header.matches > 1 && sheet.cells[row] == sheet.cells[*header.row];
        if (sheet.filledIn(row) > 0 && !repeatsHeader && !isRuleOfDashes(sheet.cells[row])) {
            rows.push_back(row);
        }
    }
    if (rows.size() > 1) {
        const QStringList& last = sheet.cells[rows.back()];
        // A record that happens to be called "Total" has other text as well, such as its machine.
        const auto hasText = [&](const UsedColumn& column) {
            const QString& cell = sheet.at(rows.back(), column.index);
            return column.is.field != nullptr && column.is.field->type == Field::Type::Reference &&
                   !isBlankCell(cell) && !isTotalText(cell);
        };
        if (isTotalText(*std::ranges::find_if_not(last, isBlankCell)) && std::ranges::none_of(used, hasText)) {
            findings.warn({.row = rows.back()}, Text::tr("This row is taken for a total and left out."));
            rows.pop_back();
        }
    }
    return rows;
}

/// Columns that are left out are named, and cells beyond the header show that a row was split wrongly.
void checkUnusedCells(const Sheet& sheet, const RecordHeader& header, const ImportOptions& options,
                      const std::vector<int>& rows, Findings& findings) {
    for (int column = 0; column < sizeOf(header.columns); ++column) {
        if (!header.columns[column].target.isEmpty() || options.columns.contains(column)) {
            continue;
        }
        const auto filled = std::ranges::find_if(rows, [&](int row) { return !isBlankCell(sheet.at(row, column)); });
        if (filled == rows.end()) {
            continue;
        }
        if (header.row && !sheet.hasTypedNumbers && column >= sheet.cells[*header.row].size()) {
            findings.error({*filled, column}, Text::tr("The row has more cells than the header. Put quotes around any "
                                                       "number or text that holds the separator."));
        } else if (header.texts[column].isEmpty()) {
            findings.warn({.column = column}, Text::tr("This column has no header and is left out."), Setting::Columns);
        } else {
            findings.warn(
                {.column = column},
                Text::tr("\"%1\" is not a column of this table and is left out.").arg(excerpt(header.texts[column])),
                Setting::Columns);
        }
    }
}

std::optional<Setting> settingFor(ParsedCell::Doubt doubt) {
    switch (doubt) {
    case ParsedCell::Doubt::DecimalMark:
        return Setting::DecimalMark;
    case ParsedCell::Doubt::DateOrder:
        return Setting::DateOrder;
    case ParsedCell::Doubt::Unit:
        return Setting::Columns;
    case ParsedCell::Doubt::None:
        break;
    }
    return std::nullopt;
}

/// The ids of one id space, under their loose spellings and names.
class IdFinder {
public:
    IdFinder(const Value& project, const QString& idSpace, const RecordRows& table) {
        Path path;
        walk(projectSchema(), project, path, [&](const Field& field, const Value& value, const Path&) {
            const Field* id = field.type == Field::Type::Object ? field.child("id") : nullptr;
            if (id != nullptr && id->idSpace == idSpace) {
                add(value["id"].text(), value["name"].text());
            }
        });
        for (int column = 0; column < sizeOf(table.columns); ++column) {
            const Field* field = table.columns[column].is.field;
            if (field != nullptr && field->type == Field::Type::Id && field->idSpace == idSpace) {
                for (const RecordRow& row : table.rows) {
                    add(row.values[column].text(), {});
                }
            }
        }
    }

    Value resolve(const Value& reference) {
        if (reference.isList()) {
            Value::List items;
            items.reserve(reference.size());
            for (const Value& item : reference.items()) {
                items.push_back(resolve(item));
            }
            return Value::list(std::move(items));
        }
        if (!reference.isText() || ids_.contains(reference.text())) {
            return reference;
        }
        const QSet<QString> meant = loose_.value(looseForm(reference.text()));
        if (meant.isEmpty()) {
            add(reference.text(), {}); // so that "Piec" and "PIEC" make one new machine
        }
        return meant.size() == 1 ? Value(*meant.begin()) : reference;
    }

private:
    static QString looseForm(const QString& text) {
        const QString form = plainForm(text).simplified().normalized(QString::NormalizationForm_C).toCaseFolded();
        return form.endsWith(u'.') ? form.chopped(1) : form;
    }

    void add(const QString& id, const QString& name) {
        ids_.insert(id);
        loose_[looseForm(id)].insert(id);
        if (!name.isEmpty()) {
            loose_[looseForm(name)].insert(id);
        }
    }

    QSet<QString> ids_;
    QHash<QString, QSet<QString>> loose_;
};

/// Ids that differ only in their spaces, as with a no-break space from a web page, look alike and mean one entry.
void unifySpaces(const Value& project, RecordRows& table) {
    for (int column = 0; column < sizeOf(table.columns); ++column) {
        const Field* field = table.columns[column].is.field;
        if (field == nullptr || field->type != Field::Type::Id) {
            continue;
        }
        const QStringList known = field->idSpace.isEmpty() ? QStringList() : idsIn(project, field->idSpace);
        const QSet<QString> exact(known.begin(), known.end());
        QHash<QString, QString> firstSpelling;
        for (const QString& id : known) {
            firstSpelling.insert(id.simplified(), id);
        }
        for (RecordRow& row : table.rows) {
            if (const QString id = row.values[column].text(); !id.isEmpty() && !exact.contains(id)) {
                QString& spelling = firstSpelling[id.simplified()];
                spelling = spelling.isEmpty() ? id : spelling;
                row.values[column] = spelling;
            }
        }
    }
}

void resolveReferences(const Value& project, const TableKind& kind, RecordRows& table) {
    for (int column = 0; column < sizeOf(table.columns); ++column) {
        const TableColumn& is = table.columns[column].is;
        if (is.field == nullptr) {
            continue;
        }
        const Field& single = is.field->type == Field::Type::List ? is.field->element() : *is.field;
        const bool namesOuterEntry = single.type == Field::Type::Id && kind.levels[is.level].onlyNamed;
        if ((single.type == Field::Type::Reference || namesOuterEntry) && !single.idSpace.isEmpty()) {
            IdFinder finder(project, single.idSpace, namesOuterEntry ? RecordRows{} : table);
            for (RecordRow& row : table.rows) {
                row.values[column] = finder.resolve(row.values[column]);
            }
        }
    }
}

std::vector<Spelling> spellingsOf(const Sheet& sheet, const RecordHeader& header, const std::vector<UsedColumn>& used,
                                  const std::vector<int>& rows, const ImportOptions& options) {
    std::vector<Evidence> own(used.size());
    Evidence whole;
    for (int column = 0; column < sizeOf(used); ++column) {
        for (auto row = rows.begin(); used[column].is.field != nullptr && row != rows.end(); ++row) {
            own[column].add(*used[column].is.field, sheet.at(*row, used[column].index));
        }
        whole = {whole.point || own[column].point, whole.comma || own[column].comma,
                 whole.dayFirst || own[column].dayFirst, whole.monthFirst || own[column].monthFirst};
    }
    std::vector<Spelling> spellings;
    spellings.reserve(used.size());
    for (int column = 0; column < sizeOf(used); ++column) {
        const Evidence evidence = own[column].backedBy(whole);
        spellings.push_back({sheet.marks(used[column].index, evidence, options.decimalMark),
                             options.dateOrder ? options.dateOrder : evidence.dateOrder(),
                             header.columns[used[column].index].unit});
    }
    return spellings;
}

} // namespace

QString longSeriesText() {
    return QStringLiteral("(…)");
}

RecordRows readRecordRows(const Value& project, const TableKind& kind, const Sheet& sheet, const RecordHeader& header,
                          const ImportOptions& options, Findings& findings) {
    RecordRows table{usedColumns(kind, header), {}};
    const std::vector<int> rows = dataRows(sheet, header, table.columns, findings);
    checkUnusedCells(sheet, header, options, rows, findings);
    const std::vector<Spelling> spellings = spellingsOf(sheet, header, table.columns, rows, options);
    const std::optional<Calendar> calendar = readCalendar(project);
    const CellContext context{calendar ? &*calendar : nullptr, QLocale::c(), project["currency"].text("PLN")};

    for (auto row = rows.begin(); row != rows.end() && !findings.isFull(); ++row) {
        RecordRow record{*row, {}};
        record.values.reserve(table.columns.size());
        for (int column = 0; column < sizeOf(table.columns); ++column) {
            const UsedColumn& used = table.columns[column];
            const QString text = sheet.at(*row, used.index).trimmed();
            ParsedCell cell;
            if (used.is.field == nullptr || (used.is.field->type == Field::Type::Series && text == longSeriesText())) {
                cell.value = text.isEmpty() ? Value() : Value(text);
            } else {
                cell = parseSpelled(*used.is.field, text, context, spellings[column]);
            }
            if (!cell.error.isEmpty()) {
                findings.error({*row, used.index}, cell.error, settingFor(cell.doubt));
            }
            record.values.push_back(std::move(cell.value));
        }
        if (!std::ranges::all_of(record.values, &Value::isAbsent)) {
            table.rows.push_back(std::move(record));
        }
    }
    unifySpaces(project, table);
    resolveReferences(project, kind, table);
    return table;
}

} // namespace millplan::tables
