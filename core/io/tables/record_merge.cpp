#include "io/tables/record_merge.h"

#include "io/tables/words.h"
#include "plant/bar.h"
#include "plant/text.h"

#include <cmath>
#include <deque>

namespace millplan::tables {
namespace {

using Identity = Level::Identity;

QString comparable(const QString& text) {
    return text.trimmed().normalized(QString::NormalizationForm_C).remove(u'\r');
}

/// Finds the entries of a list that records stand for, each at most once.
class EntryFinder {
public:
    EntryFinder(const Level& level, const Value& list) : level_(level), list_(list) {
        for (int index = 0; index < list.size(); ++index) {
            free_[comparable(keyOfEntry(level, list[index], index))].push_back(index);
        }
    }

    /// `position` is the record's own among its fellows.
    std::optional<int> take(const Record& record, int position) {
        if (level_.onlyNamed && record.key.isEmpty() && list_.size() == 1) {
            return 0;
        }
        const bool byPosition = level_.identity == Identity::Position && !level_.onlyNamed;
        std::deque<int>& candidates = free_[byPosition ? QString::number(position + 1) : comparable(record.key)];
        const auto found = std::ranges::find_if(candidates, [&](int index) {
            return level_.identity != Identity::Content ||
                   std::ranges::all_of(record.cells, [&](const Record::Cell& cell) {
                       const Field& field = *cell.column->is.field;
                       return readsTheSame(field, list_[index][field.key], cell.value);
                   });
        });
        if (found == candidates.end()) {
            return std::nullopt;
        }
        const int index = *found;
        candidates.erase(found);
        return index;
    }

private:
    const Level& level_;
    const Value& list_;
    QHash<QString, std::deque<int>> free_;
};

class Merger {
public:
    Merger(const TableKind& kind, const RecordRows& table, bool replace, MergedRecords& result, Findings& findings)
        : kind_(kind), table_(table), replace_(replace), result_(result), findings_(findings) {}

    Value mergeList(int depth, const Value& old, const std::vector<Record>& records, const Path& path) {
        const Level& level = kind_.levels[depth];
        const bool outermost = !level.onlyNamed && (depth == 0 || kind_.levels[depth - 1].onlyNamed);
        const bool updates = level.onlyNamed || (outermost && !replace_ && level.identity != Identity::Position);
        Value::List entries = updates ? old.items() : Value::List();
        EntryFinder finder(level, old);
        int kept = 0;
        for (int position = 0; position < sizeOf(records); ++position) {
            const Record& record = records[position];
            const std::optional<int> known = finder.take(record, position);
            if (level.onlyNamed && !known) {
                findings_.error({.row = record.row},
                                Text::tr("There is no \"%1\" under \"%2\". Add or import it first.")
                                    .arg(excerpt(record.key), level.table->label));
                continue;
            }
            const int index = updates && known ? *known : sizeOf(entries);
            entries.resize(std::max(sizeOf(entries), index + 1));
            entries[index] = mergeEntry(depth, known ? old[*known] : Value::object(), record, path / index);
            kept += known ? 1 : 0;
            if (outermost) {
                result_.added += known ? 0 : 1;
                result_.changed += known && !(entries[index] == old[*known]) ? 1 : 0;
            }
        }
        if (outermost && !updates) {
            result_.removed += old.size() - kept;
        }
        return entries.empty() && old.size() == 0 ? old : Value::list(std::move(entries));
    }

private:
    Value mergeEntry(int depth, Value entry, const Record& record, const Path& path) {
        const Level& level = kind_.levels[depth];
        if (!level.onlyNamed) {
            result_.sources[path] = {.row = record.row};
            entry = withCells(level, entry, record, path);
        }
        const bool hasInnerColumns =
            std::ranges::any_of(table_.columns, [depth](const UsedColumn& used) { return used.is.level > depth; });
        if (!hasInnerColumns) {
            return entry;
        }
        const Field& inner = *kind_.levels[depth + 1].table;
        Value list = mergeList(depth + 1, entry[inner.key], record.inner, path / inner.key);
        if (record.innerIsEmptyList) {
            list = Value::list();
        } else if (list.size() == 0 && entry[inner.key].size() > 0 && !inner.isRequired) {
            list = {};
        }
        return list == entry[inner.key] ? entry : entry.with({inner.key}, list);
    }

    Value withCells(const Level& level, Value entry, const Record& record, const Path& path) {
        bool hasName = false;
        for (const Record::Cell& cell : record.cells) {
            const Field& field = *cell.column->is.field;
            hasName = hasName || field.key == u"name";
            result_.sources[path / field.key] = {cell.row, cell.column->index};
            if (field.type == Field::Type::Series && cell.value.isText()) {
                if (entry[field.key].isAbsent()) {
                    findings_.error({cell.row, cell.column->index},
                                    Text::tr("This series was too long for a cell. Put a number here, then import the "
                                             "series as a table of its own."));
                }
            } else if (!readsTheSame(field, entry[field.key], cell.value)) {
                entry = entry.with({field.key}, cell.value);
            }
        }
        // A column "Step" may hold names in place of numbers.
        if (level.identity == Identity::Position && !hasName && !record.key.isEmpty() &&
            level.row().child("name") != nullptr && !readNumber(record.key).isNumber()) {
            entry = entry.with({"name"}, record.key);
        }
        return entry;
    }

    const TableKind& kind_;
    const RecordRows& table_;
    bool replace_;
    MergedRecords& result_;
    Findings& findings_;
};

} // namespace

MergedRecords mergeRecords(const Value& project, const TableKind& kind, const RecordRows& table,
                           const std::vector<Record>& records, bool replace, Findings& findings) {
    MergedRecords result;
    const Value& old = project.at(kind.path);
    const Value list = Merger(kind, table, replace, result, findings).mergeList(0, old, records, kind.path);
    result.project = list == old ? project : project.with(kind.path, list);
    return result;
}

bool readsTheSame(const Field& field, const Value& held, const Value& read) {
    if (held.isNumber() && read.isNumber()) {
        const double slack = field.type == Field::Type::Time ? timeToleranceH / 5 : 1e-14 * std::abs(held.number());
        return std::abs(held.number() - read.number()) <= slack;
    }
    if (field.type == Field::Type::Series && held.size() == 1 && read.isNumber()) {
        return readsTheSame(field, held[0], read);
    }
    if (held.isList() && read.isList()) {
        const Field& element = field.type == Field::Type::List ? field.element() : field;
        return std::ranges::equal(held.items(), read.items(), [&](const Value& one, const Value& other) {
            return readsTheSame(element, one, other);
        });
    }
    if (read.isAbsent()) {
        return cellText(field, held, {}).trimmed().isEmpty();
    }
    return held.isText() && read.isText() ? comparable(held.text()) == comparable(read.text()) : held == read;
}

} // namespace millplan::tables
