#include "io/tables/record_import.h"

#include "edit/edits.h"
#include "io/tables/record_merge.h"
#include "io/tables/words.h"
#include "plant/plant.h"
#include "plant/text.h"

#include <QSet>

namespace millplan::tables {
namespace {

using Shape = TableKind::Shape;

bool isUsed(const RecordHeader& header, const TableColumn& column) {
    return std::ranges::count(header.columns, column.key, &ColumnUse::target) > 0;
}

/// A plant with one machine needs no column to say which.
bool isOnlyMachine(const Value& project, const TableColumn& column) {
    return column.field != nullptr && column.field->type == Field::Type::Reference &&
           column.field->idSpace == u"machine" && project["machines"].size() == 1;
}

/// Gives the only machine to every row that has other values at its level.
void addOnlyMachine(const Value& project, const TableKind& kind, const RecordHeader& header, RecordRows& table) {
    for (const TableColumn& column : kind.columns()) {
        const auto isBeside = [&column](const UsedColumn& used) { return used.is.level == column.level; };
        const auto first = std::ranges::find_if(table.columns, isBeside) - table.columns.begin();
        if (isUsed(header, column) || !isOnlyMachine(project, column) || first == sizeOf(table.columns)) {
            continue;
        }
        const auto count = std::ranges::count_if(table.columns, isBeside);
        for (RecordRow& row : table.rows) {
            const auto beside = row.values.begin() + first;
            const bool hasValues = !std::all_of(beside, beside + count, std::mem_fn(&Value::isAbsent));
            row.values.insert(beside, hasValues ? project["machines"][0]["id"] : Value());
        }
        table.columns.insert(table.columns.begin() + first, {column, table.columns[first].index});
    }
}

/// The columns without which rows cannot be told apart, or new entries would be incomplete.
QStringList missingColumns(const Value& project, const TableKind& kind, const RecordHeader& header) {
    const std::vector<TableColumn> columns = kind.columns();
    const bool hasEntries = kind.shape == Shape::Records && project.at(kind.path).size() > 0;
    int deepest = 0;
    for (const TableColumn& column : columns) {
        const bool levelIsNeeded = !hasEntries && !kind.levels.empty() && kind.levels[column.level].table->isRequired;
        deepest = isUsed(header, column) || levelIsNeeded ? column.level : deepest;
    }
    QStringList missing;
    for (const TableColumn& column : columns) {
        if (isUsed(header, column) || column.level > deepest || column.field == nullptr) {
            continue;
        }
        if (kind.levels.empty()) {
            return {column.label};
        }
        const Level& level = kind.levels[column.level];
        const bool implied = (level.onlyNamed && column.level == 0 && project.at(kind.path).size() == 1) ||
                             isOnlyMachine(project, column);
        const bool mayBeKept = hasEntries && level.identity != Level::Identity::Content;
        if ((level.identifies(*column.field) && !implied) || (column.field->isRequired && !mayBeKept && !implied)) {
            missing.append(column.label);
        }
    }
    return missing;
}

bool checkHeader(const Value& project, const TableKind& kind, const RecordHeader& header, Findings& findings) {
    for (const auto& [first, second] : header.rivals) {
        findings.error(
            {.column = second},
            Text::tr("This column and column %1 hold the same thing. Leave one of them out.").arg(columnLetters(first)),
            Setting::Columns);
    }
    const QStringList missing = missingColumns(project, kind, header);
    if (!missing.isEmpty()) {
        const QString message = header.row ? Text::tr("The header has no column for: %1.")
                                           : Text::tr("No header row was found. The table needs columns for: %1.");
        findings.error({.row = header.row}, message.arg(missing.join(", ")), Setting::Columns);
    }
    return !findings.hasErrors();
}

/// Machines need nothing but an id, so those that the table uses are added to the plant.
Value withNamedMachines(const Value& project, const RecordRows& table, Findings& findings) {
    const QStringList ids = idsIn(project, "machine");
    QSet<QString> known(ids.begin(), ids.end());
    QStringList added;
    Value::List machines = project["machines"].items();
    for (int column = 0; column < sizeOf(table.columns); ++column) {
        const Field* field = table.columns[column].is.field;
        if (field == nullptr || field->type != Field::Type::Reference || field->idSpace != u"machine") {
            continue;
        }
        for (const RecordRow& row : table.rows) {
            if (const QString id = row.values[column].text(); !id.isEmpty() && !known.contains(id)) {
                known.insert(id);
                added.append(excerpt(id));
                machines.push_back(Value::object({{"id", id}}));
            }
        }
    }
    if (added.isEmpty()) {
        return project;
    }
    findings.warn({}, Text::tr("These machines are new and are added to the plant: %1.").arg(formatNames(added)));
    return project.with({"machines"}, Value::list(std::move(machines)));
}

QString countsText(int rows, const MergedRecords& merged) {
    return Text::tr("Rows read: %1. Entries added: %2, changed: %3, removed: %4.")
        .arg(QString::number(rows), QString::number(merged.added), QString::number(merged.changed),
             QString::number(merged.removed));
}

/// Dates and ids are added to those that are there; a list of numbers is one thing, and is replaced.
MergedRecords mergeValues(const Value& project, const TableKind& kind, const RecordRows& table, bool replace) {
    const Value& old = project.at(kind.path);
    const bool isSet = kind.field->element().type != Field::Type::Number;
    const auto keyOf = [](const Value& value) { return value.text(exactNumber(value.number())); };
    QSet<QString> before;
    for (const Value& item : old.items()) {
        before.insert(keyOf(item));
    }
    const bool updates = isSet && !replace;
    Value::List items = updates ? old.items() : Value::List();
    QSet<QString> present = updates ? before : QSet<QString>();
    MergedRecords merged;
    for (const RecordRow& row : table.rows) {
        const QString key = keyOf(row.values.front());
        if (!isSet || !present.contains(key)) {
            present.insert(key);
            merged.sources[kind.path / sizeOf(items)] = {row.row, table.columns.front().index};
            merged.added += before.contains(key) ? 0 : 1;
            items.push_back(row.values.front());
        }
    }
    merged.removed = sizeOf(before.subtract(present));
    const Value list = Value::list(std::move(items));
    merged.project = readsTheSame(*kind.field, old, list) ? project : project.with(kind.path, list);
    return merged;
}

std::vector<rolls::Mounting> mountingsOf(const RecordRows& table, Findings& findings) {
    std::vector<rolls::Mounting> mountings;
    for (const RecordRow& row : table.rows) {
        if (row.values[1].isAbsent() || row.values[2].isAbsent()) {
            findings.error({.row = row.row},
                           Text::tr("The row needs both times: when the set is mounted and taken off."));
        }
        const QString place = Finding{{.row = row.row}, {}}.place();
        mountings.push_back({row.values[0].text(), row.values[1].number(), row.values[2].number(), place});
    }
    return mountings;
}

MergedRecords mergeProgramme(const Value& project, const RecordRows& table, Findings& findings) {
    const std::vector<rolls::Mounting> mountings = mountingsOf(table, findings);
    MergedRecords merged{project, {}};
    if (findings.hasErrors()) {
        return merged;
    }
    Faults faults;
    const std::vector<rolls::ProgrammeJob> jobs = rolls::jobsOfProgramme(project, mountings, faults);
    for (const Fault& fault : faults) {
        const auto index = std::ranges::find(mountings, fault.place, &rolls::Mounting::place) - mountings.begin();
        const CellPlace at{index < sizeOf(mountings) ? std::optional(table.rows[index].row) : std::nullopt};
        if (fault.warning) {
            findings.warn(at, fault.message);
        } else {
            findings.error(at, fault.message);
        }
    }
    if (!findings.hasErrors()) {
        merged.project = rolls::withJobs(project, jobs);
        merged.added = static_cast<int>(std::ranges::count(jobs, true, &rolls::ProgrammeJob::isNew));
        merged.changed = sizeOf(jobs) - merged.added;
    }
    return merged;
}

} // namespace

void importRecords(const Value& project, const TableKind& kind, const Sheet& sheet, const ImportOptions& options,
                   ImportResult& result) {
    Findings& findings = result.findings;
    const RecordHeader header = findRecordHeader(sheet, kind, options);
    result.firstRow = header.firstRow;
    result.headers = header.texts;
    result.columns = header.columns;
    if (!checkHeader(project, kind, header, findings)) {
        return;
    }
    RecordRows table = readRecordRows(project, kind, sheet, header, options, findings);
    if (findings.hasErrors()) {
        return;
    }
    addOnlyMachine(project, kind, header, table);
    MergedRecords merged{project, {}};
    if (table.rows.empty()) {
        findings.warn({}, Text::tr("The table has no rows below its header, so nothing changes."));
    } else if (kind.shape == Shape::Values) {
        merged = mergeValues(project, kind, table, options.replace);
    } else if (kind.shape == Shape::Programme) {
        merged = mergeProgramme(project, table, findings);
    } else {
        const Value started = withSection(project, std::get<QString>(kind.path.front()));
        merged = mergeRecords(withNamedMachines(started, table, findings), kind, table,
                              groupRecords(kind, table, findings), options.replace, findings);
    }
    reportNewErrors(project, merged.project, merged.sources, findings);
    if (!findings.hasErrors()) {
        result.project = merged.project;
        result.summary = countsText(sizeOf(table.rows), merged);
    }
}

std::vector<rolls::Mounting> readMountings(const Value& project, const Sheet& sheet, Findings& findings) {
    const TableKind kind = *kindNamed("programme");
    const RecordHeader header = findRecordHeader(sheet, kind, {});
    if (!checkHeader(project, kind, header, findings)) {
        return {};
    }
    const RecordRows table = readRecordRows(project, kind, sheet, header, {}, findings);
    return findings.hasErrors() ? std::vector<rolls::Mounting>() : mountingsOf(table, findings);
}

void reportNewErrors(const Value& original, const Value& changed, const std::map<Path, CellPlace>& sources,
                     Findings& findings) {
    Faults after;
    if (changed == original || readPlant(changed, after) != nullptr) {
        return;
    }
    Faults before;
    readPlant(original, before);
    QSet<QString> known;
    for (const Fault& fault : before) {
        known.insert(placeOf(fault, original) + fault.message);
    }
    for (auto fault = after.begin(); fault != after.end() && !findings.isFull(); ++fault) {
        if (fault->warning || known.contains(placeOf(*fault, changed) + fault->message)) {
            continue;
        }
        Path path = fault->path;
        while (!path.empty() && !sources.contains(path)) {
            path.pop_back();
        }
        if (path.empty()) {
            findings.error({}, Text::tr("After this import the project would have an error at %1: %2")
                                   .arg(placeOf(*fault, changed), fault->message));
        } else if (const CellPlace& at = sources.at(path); at.column || path == fault->path) {
            findings.error(at, fault->message);
        } else {
            const Field* field = projectSchema().find(fault->path);
            findings.error(at,
                           field != nullptr ? Text::tr("%1: %2").arg(field->label, fault->message) : fault->message);
        }
    }
}

} // namespace millplan::tables
