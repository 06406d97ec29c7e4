// Adding, copying, moving and removing rows.

#include "edit/edits.h"
#include "edit/references.h"
#include "plant/section.h"
#include "plant/text.h"

#include <QSet>

#include <map>
#include <set>

namespace millplan {
namespace {

/// Hands out ids that the project does not have yet.
class IdMaker {
public:
    explicit IdMaker(const Value& project) : project_(project) {}

    /// `stem` and the first free number from `number`. `list` holds the row, for ids that are unique only there.
    QString fresh(const Field& id, const Value& list, const QString& stem, int number) {
        auto [entry, isNew] = taken_.try_emplace(id.idSpace);
        QSet<QString>& taken = entry->second;
        if (isNew && !id.idSpace.isEmpty()) {
            const QStringList ids = idsIn(project_, id.idSpace);
            taken = QSet<QString>(ids.begin(), ids.end());
        }
        for (const Value& row : list.items()) {
            taken.insert(row["id"].text());
        }
        while (taken.contains(stem + QString::number(number))) {
            ++number;
        }
        return *taken.insert(stem + QString::number(number));
    }

private:
    const Value& project_;
    std::map<QString, QSet<QString>> taken_;
};

/// The path of the list that declares an id space, if it is not inside another list.
std::optional<Path> declaringList(const Field& field, const QString& idSpace, const Path& path = {}) {
    if (field.isTable()) {
        const Field* id = field.element().child("id");
        return id != nullptr && id->idSpace == idSpace ? std::optional(path) : std::nullopt;
    }
    for (const Field& child : field.children) {
        if (std::optional<Path> found = declaringList(child, idSpace, path / child.key)) {
            return found;
        }
    }
    return std::nullopt;
}

class RowMaker {
public:
    RowMaker(const Value& project, const Path& list) : project_(project), list_(list), ids_(project) {}

    Value make(const Field& table, const Value& siblings) {
        const Field& element = table.element();
        if (element.type != Field::Type::Object) {
            return cellFor(element, siblings);
        }
        Value::Members members;
        for (const Field& column : element.children) {
            if (column.type == Field::Type::Id) {
                members.emplace_back(column.key,
                                     ids_.fresh(column, siblings, element.label + u' ', siblings.size() + 1));
            } else if (column.isRequired || !column.starter.isAbsent()) {
                members.emplace_back(column.key, cellFor(column, siblings));
            }
        }
        return Value::object(std::move(members));
    }

    /// The id spaces in which the row found nothing to refer to.
    QStringList lacking;

private:
    Value cellFor(const Field& field, const Value& siblings) {
        if (!field.starter.isAbsent()) {
            return field.starter;
        }
        switch (field.type) {
        case Field::Type::Reference:
            return referenceFor(field, siblings);
        case Field::Type::List:
            return field.leastItems > 0 || field.isTable() ? Value::list({make(field, {})}) : Value::list();
        case Field::Type::Choice:
            return field.options.front().key;
        case Field::Type::Date:
            return project_["calendar"]["start"].text().left(10);
        case Field::Type::Text:
            return QString();
        default:
            return field.leastExcluded ? *field.least + 1 : field.least.value_or(0);
        }
    }

    /// Machines that serve another section are not.
    const QStringList& usableIds(const QString& idSpace) {
        auto [entry, isNew] = usable_.try_emplace(idSpace);
        if (isNew) {
            entry->second = idsIn(project_, idSpace);
            for (const Reference& reference : referencesIn(project_.with({"plan"}, {}).with({"baselines"}, {}))) {
                if (idSpace == u"machine" && reference.idSpace == idSpace && reference.path.front() != list_.front()) {
                    entry->second.removeOne(reference.id);
                }
            }
        }
        return entry->second;
    }

    /// The first usable id, and if possible one that no sibling has.
    Value referenceFor(const Field& field, const Value& siblings) {
        const QStringList& ids = usableIds(field.idSpace);
        for (const QString& id : ids) {
            if (std::ranges::none_of(siblings.items(), [&](const Value& row) { return row[field.key].text() == id; })) {
                return id;
            }
        }
        if (ids.isEmpty()) {
            lacking << field.idSpace;
        }
        return ids.isEmpty() ? Value() : ids.front();
    }

    const Value& project_;
    const Path& list_;
    IdMaker ids_;
    std::map<QString, QStringList> usable_;
};

/// The nearest enclosing list item, which goes when a reference that it needs does.
Path holderOf(Path path) {
    while (!path.empty() && !std::holds_alternative<int>(path.back())) {
        path.pop_back();
    }
    return path;
}

Path parentOf(const Path& path) {
    return {path.begin(), path.end() - 1};
}

/// The ids declared at or below the paths, as (id space, id).
std::set<std::pair<QString, QString>> idsBelow(const Value& project, const std::vector<Path>& paths) {
    std::set<std::pair<QString, QString>> ids;
    for (Path path : paths) {
        if (const Field* top = projectSchema().find(path)) {
            walk(*top, project.at(path), path, [&ids](const Field& field, const Value& value, const Path&) {
                if (field.type == Field::Type::Id && !field.idSpace.isEmpty()) {
                    ids.emplace(field.idSpace, value.text());
                }
            });
        }
    }
    return ids;
}

Value withoutPaths(const Value& project, const std::vector<Path>& paths) {
    std::map<Path, int> removedFrom;
    std::vector<std::pair<Path, Value>> changes;
    for (const Path& path : std::set(paths.begin(), paths.end())) {
        changes.emplace_back(path, Value());
        ++removedFrom[parentOf(path)];
    }
    // An emptied optional list goes too: no `when` means always, while an empty one means never.
    for (const auto& [list, count] : removedFrom) {
        const Field* field = projectSchema().find(list);
        if (list.size() > 1 && field != nullptr && !field->isRequired && project.at(list).size() == count) {
            changes.emplace_back(list, Value());
        }
    }
    return withAll(project, std::move(changes));
}

} // namespace

Value withNewRows(const Value& project, const Path& list, int index, int count) {
    if (count <= 0) {
        return project;
    }
    const Field& table = *projectSchema().find(list);
    Value changed = project;
    RowMaker trial(project, list);
    trial.make(table, project.at(list));
    trial.lacking.removeDuplicates();
    for (const QString& idSpace : trial.lacking) {
        if (const std::optional<Path> other = declaringList(projectSchema(), idSpace); other && *other != list) {
            changed = withNewRows(changed, *other, changed.at(*other).size());
        }
    }
    RowMaker maker(changed, list);
    Value::List rows = changed.at(list).items();
    for (int added = 0; added < count; ++added) {
        rows.insert(rows.begin() + std::min(index + added, sizeOf(rows)), maker.make(table, changed.at(list)));
    }
    return changed.with(list, Value::list(std::move(rows)));
}

Value withDuplicate(const Value& project, const Path& row) {
    const Path list = parentOf(row);
    IdMaker ids(project);
    std::vector<std::pair<Path, Value>> changes;
    Path below;
    walk(*projectSchema().find(row), project.at(row), below,
         [&](const Field& field, const Value& value, const Path& path) {
             const bool isOwn = path.size() == 1;
             if (field.type == Field::Type::Id && (isOwn || !field.idSpace.isEmpty())) {
                 changes.emplace_back(path,
                                      ids.fresh(field, isOwn ? project.at(list) : Value(), value.text() + u'-', 2));
             } else if (isOwn && field.key == u"name" && !project.at(row)["id"].isAbsent()) {
                 changes.emplace_back(path, Text::tr("%1 (copy)").arg(value.text()));
             }
         });
    return project.inserted(list, std::get<int>(row.back()) + 1, withAll(project.at(row), std::move(changes)));
}

Value withRowMoved(const Value& project, const Path& list, int from, int to) {
    return project.with(list / from, {}).inserted(list, to, project.at(list / from));
}

Removal withoutRows(const Value& project, const std::vector<Path>& rows) {
    Removal removal{project, {}};
    std::map<QString, int> counts;
    for (std::vector<Path> doomed = rows; !doomed.empty();) {
        std::set<std::pair<QString, QString>> gone = idsBelow(removal.project, doomed);
        removal.project = withoutPaths(removal.project, doomed);
        std::map<QString, QStringList> left; // an id that stood twice is still there
        std::erase_if(gone, [&](const std::pair<QString, QString>& id) {
            if (!left.contains(id.first)) {
                left[id.first] = idsIn(removal.project, id.first);
            }
            return left[id.first].contains(id.second);
        });
        doomed.clear();
        for (const Reference& reference : gone.empty() ? std::vector<Reference>() : referencesIn(removal.project)) {
            const Path path = reference.required ? holderOf(reference.path) : reference.path;
            if (!gone.contains({reference.idSpace, reference.id}) || (!doomed.empty() && doomed.back() == path)) {
                continue;
            }
            doomed.push_back(path);
            if (path.size() > 1) {
                const QString part = projectSchema().find({path.front()})->label;
                ++counts[part + " › " + projectSchema().find(parentOf(path))->label];
            }
        }
    }
    for (const auto& [what, count] : counts) {
        removal.alsoRemoved << Text::tr("%1: %n row(s)", nullptr, count).arg(what);
    }
    return removal;
}

} // namespace millplan
