#include "io/tables/record_tree.h"

#include "io/tables/words.h"
#include "plant/text.h"

namespace millplan::tables {
namespace {

using Identity = Level::Identity;
using Rows = std::vector<const RecordRow*>;

constexpr QChar keyJoint = u'\t';

class Grouper {
public:
    Grouper(const TableKind& kind, const RecordRows& table, Findings& findings)
        : kind_(kind), table_(table), findings_(findings) {}

    std::vector<Record> group(int depth, const Rows& rows) {
        const Level& level = kind_.levels[depth];
        std::vector<Record> records;
        std::vector<Rows> rowsOf;
        QHash<QString, int> indexOfKey;
        int current = 0;
        for (const RecordRow* row : rows) {
            const bool hasInner = hasValues(*row, depth + 1, sizeOf(kind_.levels));
            const bool hasOwn = hasValues(*row, depth, depth + 1);
            if (!hasOwn && !hasInner) {
                continue;
            }
            const QString key = keyOf(*row, depth);
            if (!key.isEmpty() && indexOfKey.contains(key)) {
                current = indexOfKey[key];
            } else if (!hasOwn && !records.empty()) {
                noteContinuation(*row, depth, records[current]);
            } else {
                current = sizeOf(records);
                records.push_back({row->row, key, {}, {}});
                rowsOf.emplace_back();
                // Two options on one machine stay two, so that validation names them.
                if (!key.isEmpty() && (level.identity != Identity::References || level.onlyNamed)) {
                    indexOfKey[key] = current;
                }
            }
            addCells(*row, depth, records[current]);
            rowsOf[current].push_back(row);
        }
        if (depth + 1 < sizeOf(kind_.levels)) {
            joinStepsByName(depth, records, rowsOf);
            for (int index = 0; index < sizeOf(records); ++index) {
                addInner(depth + 1, rowsOf[index], records[index]);
            }
        }
        if (level.identity == Identity::Position) {
            orderPositions(level, records);
        }
        return records;
    }

private:
    bool hasValues(const RecordRow& row, int fromDepth, int endDepth) const {
        for (int column = 0; column < sizeOf(table_.columns); ++column) {
            const int depth = table_.columns[column].is.level;
            if (depth >= fromDepth && depth < endDepth && !row.values[column].isAbsent()) {
                return true;
            }
        }
        return false;
    }

    bool hasColumn(int depth, const std::function<bool(const Field*)>& test) const {
        return std::ranges::any_of(
            table_.columns, [&](const UsedColumn& used) { return used.is.level == depth && test(used.is.field); });
    }

    QString keyOf(const RecordRow& row, int depth) const {
        QStringList parts;
        for (int column = 0; column < sizeOf(table_.columns); ++column) {
            const TableColumn& is = table_.columns[column].is;
            if (is.level == depth && (is.field == nullptr || kind_.levels[depth].identifies(*is.field))) {
                parts.append(row.values[column].text());
            }
        }
        return parts.join(keyJoint);
    }

    /// A row with nothing of its own at this level belongs to the record above it.
    void noteContinuation(const RecordRow& row, int depth, const Record& above) {
        const Level& level = kind_.levels[depth];
        const bool named =
            hasColumn(depth, [](const Field* field) { return field == nullptr || field->key == u"name"; });
        if (level.identity == Identity::Position && !named && !askedForPositions_) {
            askedForPositions_ = true;
            findings_.error(
                {.row = row.row},
                Text::tr("Nothing says whether this row is an alternative to row %1 or comes after it. Add a "
                         "column \"%2\" with numbers or names.")
                    .arg(QString::number(above.row + 1), level.row().label));
        }
        if (level.identity == Identity::Id && !above.key.isEmpty() && !warnedOfBlankIds_) {
            warnedOfBlankIds_ = true;
            findings_.warn({.row = row.row},
                           Text::tr("A row with \"%1\" empty belongs to the one above it, here \"%2\".")
                               .arg(level.row().label, excerpt(above.key)));
        }
    }

    void addCells(const RecordRow& row, int depth, Record& record) {
        for (int column = 0; column < sizeOf(table_.columns); ++column) {
            const UsedColumn& used = table_.columns[column];
            if (used.is.level == depth && used.is.field != nullptr) {
                addCell({&used, row.values[column], row.row}, record);
            }
        }
    }

    void addCell(const Record::Cell& cell, Record& record) {
        const auto known = std::ranges::find(record.cells, cell.column, &Record::Cell::column);
        if (known == record.cells.end()) {
            record.cells.push_back(cell);
        } else if (known->value.isAbsent()) {
            *known = cell;
        } else if (!cell.value.isAbsent() && !(cell.value == known->value)) {
            findings_.error(
                {cell.row, cell.column->index},
                Text::tr("Row %1 gives \"%2\" another value for \"%3\". Make the two agree, or use two ids.")
                    .arg(QString::number(known->row + 1), excerpt(record.key), cell.column->is.label));
        }
    }

    /// Without a column of numbers, neighbouring rows with one name are the alternatives of one step.
    void joinStepsByName(int depth, std::vector<Record>& records, std::vector<Rows>& rowsOf) {
        const auto nameOf = [](const Record& record) {
            const auto cell = std::ranges::find_if(
                record.cells, [](const Record::Cell& one) { return one.column->is.field->key == u"name"; });
            return cell == record.cells.end() || !record.key.isEmpty() ? QString() : cell->value.text();
        };
        if (kind_.levels[depth].identity != Identity::Position) {
            return;
        }
        std::vector<Record> steps;
        std::vector<Rows> rowsOfSteps;
        for (int index = 0; index < sizeOf(records); ++index) {
            if (steps.empty() || nameOf(records[index]).isEmpty() || nameOf(records[index]) != nameOf(steps.back())) {
                steps.push_back(std::move(records[index]));
                rowsOfSteps.push_back(std::move(rowsOf[index]));
                continue;
            }
            for (const Record::Cell& cell : records[index].cells) {
                addCell(cell, steps.back());
            }
            rowsOfSteps.back().insert(rowsOfSteps.back().end(), rowsOf[index].begin(), rowsOf[index].end());
        }
        records = std::move(steps);
        rowsOf = std::move(rowsOfSteps);
    }

    void addInner(int depth, const Rows& rows, Record& outer) {
        outer.inner = group(depth, rows);
        if (outer.inner.size() == 1 && kind_.levels[depth].identity == Identity::Position &&
            isNoItemsText(outer.inner.front().key)) {
            outer.inner.clear();
            outer.innerIsEmptyList = true;
        }
    }

    /// Numbered steps go in the order of their numbers; others stay in the order of the file.
    static void orderPositions(const Level& level, std::vector<Record>& records) {
        const auto numberOf = [](const Record& record) { return settle(readNumber(record.key), {true, true}); };
        if (std::ranges::all_of(records, [&](const Record& record) { return numberOf(record).has_value(); })) {
            std::ranges::stable_sort(records, {}, [&](const Record& record) { return *numberOf(record); });
        }
        for (Record& record : records) {
            if (level.onlyNamed && numberOf(record)) {
                record.key = exactNumber(*numberOf(record));
            }
        }
    }

    const TableKind& kind_;
    const RecordRows& table_;
    Findings& findings_;
    bool askedForPositions_ = false;
    bool warnedOfBlankIds_ = false;
};

} // namespace

std::vector<Record> groupRecords(const TableKind& kind, const RecordRows& table, Findings& findings) {
    Rows rows;
    rows.reserve(table.rows.size());
    for (const RecordRow& row : table.rows) {
        rows.push_back(&row);
    }
    return Grouper(kind, table, findings).group(0, rows);
}

QString keyOfEntry(const Level& level, const Value& entry, int index) {
    if (level.identity == Identity::Position) {
        return QString::number(index + 1);
    }
    QStringList parts;
    for (const Field& field : level.row().children) {
        if (level.identifies(field)) {
            parts.append(entry[field.key].text());
        }
    }
    return parts.join(keyJoint);
}

} // namespace millplan::tables
