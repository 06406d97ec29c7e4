// The half of FieldModel that turns typed and pasted text into edits.

#include "edit/calendar_change.h"
#include "edit/edits.h"
#include "plant/text.h"
#include "ui/editors/cell_words.h"
#include "ui/editors/field_model.h"

#include <numeric>

namespace millplan {

bool FieldModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid()) {
        return false;
    }
    const QString undoText = tr("Change %1").arg(fieldAt(index).label);
    if (role == Qt::CheckStateRole) {
        const bool checked = value.toInt() == Qt::Checked;
        document_.edit(undoText, document_.project().with(pathAt(index.row(), index.column()), checked));
        return true;
    }
    // Leaving a cell untouched changes nothing, even where its text is rounded or stands for a whole series.
    return role == Qt::EditRole &&
           (value.toString() == textAt(index) || apply(undoText, {{index.row(), index.column(), value.toString()}}));
}

void FieldModel::write(const QString& undoText, const std::vector<int>& rows, int firstColumn, const Cells& block) {
    std::vector<Entry> entries;
    int lost = 0;
    for (int line = 0; line < sizeOf(block); ++line) {
        const int row = line < sizeOf(rows) ? rows[line] : rows_ + line - sizeOf(rows);
        for (int cell = 0; cell < block[line].size(); ++cell) {
            if (firstColumn + cell < columnCount() && (row < rows_ || shape_ == Shape::Rows)) {
                entries.push_back({row, firstColumn + cell, block[line][cell]});
            } else if (!block[line][cell].isEmpty()) {
                ++lost;
            }
        }
    }
    if (lost > 0) {
        emit refused(tr("Nothing was pasted, because %n cell(s) would fall outside this table. Copy fewer, or use "
                        "Import, which matches columns by their headers.",
                        nullptr, lost));
    } else if (root_) {
        apply(undoText, entries);
    }
}

void FieldModel::fill(const QString& undoText, const QModelIndexList& cells, const QString& text) {
    std::vector<Entry> entries;
    for (const QModelIndex& cell : cells) {
        if (!text.isEmpty() || fieldAt(cell).type != Field::Type::Id) { // clearing a row's cells leaves its id
            entries.push_back({cell.row(), cell.column(), text});
        }
    }
    apply(undoText, entries);
}

Value FieldModel::withSeriesValues(const std::vector<std::pair<int, Value>>& values) const {
    const Value& before = document_.project().at(*root_);
    const Value emptied = field_.fallback.isAbsent() ? Value(QString()) : field_.fallback;
    Value::List items = before.items();
    items.resize(rows_, before.isNumber() ? before : emptied);
    if (before.isAbsent() && field_.fallback.isAbsent()) { // no limit so far: the first value typed holds throughout
        std::ranges::fill(items, values.front().second);
    }
    for (const auto& [row, value] : values) {
        items[row] = value.isAbsent() ? emptied : value;
    }
    const int periods = document_.calendar() ? document_.calendar()->periods() : rows_;
    while (sizeOf(items) > periods && items.back() == emptied) { // clearing is how surplus values are removed
        items.pop_back();
    }
    if (std::ranges::count(items, items.front()) == sizeOf(items)) {
        return document_.project().with(*root_,
                                        items.front() == emptied && !field_.isRequired ? Value() : items.front());
    }
    return document_.project().with(*root_, Value::list(std::move(items)));
}

/// A plant without machines takes those that a block names. Once it has some, an unknown name is more likely a slip.
Value FieldModel::withMachinesNamedIn(const std::vector<Entry>& entries) const {
    QStringList names;
    for (const Entry& entry : entries) {
        const Field& field = fieldAt(entry.row, entry.column);
        if (field.type == Field::Type::Reference && field.idSpace == u"machine" && !entry.text.trimmed().isEmpty()) {
            names << entry.text.trimmed();
        }
    }
    names.removeDuplicates();
    Value::List machines;
    for (const QString& name : names) {
        machines.push_back(Value::object({{"id", name}}));
    }
    const Value& project = document_.project();
    return machines.empty() || project["machines"].size() > 0
               ? project
               : project.with({"machines"}, Value::list(std::move(machines)));
}

/// For each of `rows` rows, the row to take its other values from. A block that names the ids it covers in another
/// order moves those rows, so that each keeps its inner lists and the columns that the block lacks.
std::vector<int> FieldModel::originsFor(const std::vector<Entry>& entries, int rows) const {
    std::vector<int> origins(rows);
    std::iota(origins.begin(), origins.end(), 0);
    std::vector<int> places = origins; // the inverse
    std::vector<Entry> ids;
    std::ranges::copy_if(entries, std::back_inserter(ids), [this](const Entry& entry) {
        return shape_ == Shape::Rows && fieldAt(entry.row, entry.column).type == Field::Type::Id;
    });
    std::map<QString, int> covered;
    for (const Entry& id : ids) {
        if (id.row < rows_) {
            covered.emplace(document_.project().at(pathAt(id.row, id.column)).text(), id.row);
        }
    }
    for (const Entry& id : ids) {
        if (const auto found = covered.extract(id.text.trimmed())) {
            const int from = places[found.mapped()];
            std::swap(places[origins[id.row]], places[origins[from]]);
            std::swap(origins[id.row], origins[from]);
        }
    }
    return origins;
}

void FieldModel::noteAlteredSeries(const Value& before) {
    const std::optional<Calendar> from = readCalendar(before);
    const std::optional<Calendar>& to = document_.calendar();
    if (const QStringList names = from && to ? seriesCutOrFilled(before, *from, *to) : QStringList();
        !names.isEmpty()) {
        emit noted(tr("These series were cut or repeated to fit the new dates. Check them, or import them again: %1.")
                       .arg(formatNames(names)));
    }
}

bool FieldModel::apply(const QString& undoText, const std::vector<Entry>& entries) {
    // Cells of one field are read together, so that one of them can settle the others' decimal mark or date order.
    std::map<const Field*, std::vector<int>> byField;
    int rows = rows_;
    for (int entry = 0; entry < sizeOf(entries); ++entry) {
        byField[&fieldAt(entries[entry].row, entries[entry].column)].push_back(entry);
        rows = std::max(rows, entries[entry].row + 1);
    }
    std::vector<ParsedCell> parsed(entries.size());
    for (const auto& [field, own] : byField) {
        QStringList texts;
        for (const int entry : own) {
            texts << entries[entry].text;
        }
        const std::vector<ParsedCell> column = parseColumn(*field, texts, cellContextOf(document_));
        for (int place = 0; place < sizeOf(own); ++place) {
            parsed[own[place]] = column[place];
        }
    }
    const auto valueOf = [&](int entry) {
        return parsed[entry].error.isEmpty() ? parsed[entry].value : entries[entry].text;
    };
    if (entries.empty()) {
        return false;
    }
    if (shape_ == Shape::Series) {
        std::vector<std::pair<int, Value>> values;
        values.reserve(entries.size());
        for (int entry = 0; entry < sizeOf(entries); ++entry) {
            values.emplace_back(entries[entry].row, valueOf(entry));
        }
        document_.edit(undoText, withSeriesValues(values));
        return true;
    }

    Value project = withNewRows(withMachinesNamedIn(entries), *root_, rows_, rows - rows_);
    const std::vector<int> origins = originsFor(entries, rows);
    if (!std::ranges::is_sorted(origins)) {
        Value::List moved;
        for (const int origin : origins) {
            moved.push_back(project.at(*root_)[origin]);
        }
        project = project.with(*root_, Value::list(std::move(moved)));
    }
    for (int entry = 0; entry < sizeOf(entries); ++entry) {
        const Path path = pathAt(entries[entry].row, entries[entry].column);
        const bool isListItem = std::holds_alternative<int>(path.back()); // clearing one must not shift the rest
        const Value value = isListItem && valueOf(entry).isAbsent() ? Value(QString()) : valueOf(entry);
        // In a block, a repeated id is taken and marked like any other fault; the calendar never takes a bad value.
        if (entries.size() == 1 || startsWith(path, {"calendar"})) {
            if (const QString objection = objectionTo(project, path, value); !objection.isEmpty()) {
                emit refused(parsed[entry].error.isEmpty() ? objection : parsed[entry].error);
                return false;
            }
        }
        const bool isNewRow = origins[entries[entry].row] >= rows_; // nothing refers to it yet
        if (!isNewRow || !value.isAbsent()) {
            project = isNewRow ? project.with(path, value) : withValue(project, path, value);
        }
    }
    const Value before = document_.project();
    document_.edit(undoText, project);
    if (before["calendar"] != project["calendar"]) {
        noteAlteredSeries(before);
    }
    return true;
}

} // namespace millplan
