#include "io/tables/table_kind.h"

#include "plant/site.h"
#include "plant/text.h"

#include <algorithm>

namespace millplan::tables {
namespace {

using Type = Field::Type;
using Shape = TableKind::Shape;

/// The table inside each row of this one that is flattened with it: the only one, or else one that the row needs.
const Field* mainInnerTable(const Field& table) {
    const std::vector<Field>& children = table.element().children;
    const bool isOnly = std::ranges::count_if(children, &Field::isTable) == 1;
    const auto found = std::ranges::find_if(
        children, [isOnly](const Field& child) { return child.isTable() && (isOnly || child.isRequired); });
    return found == children.end() ? nullptr : &*found;
}

Level levelOf(const Field& table, bool onlyNamed) {
    const std::vector<Field>& children = table.element().children;
    const auto has = [&children](auto test) { return std::ranges::any_of(children, test); };
    Level level{&table, Level::Identity::Content, onlyNamed};
    if (has([](const Field& field) { return field.type == Type::Id; })) {
        level.identity = Level::Identity::Id;
    } else if (has([](const Field& field) { return field.type == Type::Reference && field.isRequired; })) {
        level.identity = Level::Identity::References;
    } else if (has(&Field::isTable) || !has(&Field::isRequired)) {
        level.identity = Level::Identity::Position;
    }
    return level;
}

/// The kind for `field`, which stands inside the rows of `outer`.
std::optional<TableKind> kindOfField(const Field& field, const Path& path, const std::vector<Level>& outer) {
    TableKind kind{.title = field.label, .path = path, .levels = outer};
    if (field.isTable()) {
        for (const Field* table = &field; table != nullptr; table = mainInnerTable(*table)) {
            kind.levels.push_back(levelOf(*table, false));
        }
    } else if (field.type == Type::Series || (field.type == Type::List && outer.empty())) {
        kind.shape = field.type == Type::Series ? Shape::Series : Shape::Values;
        kind.field = &field;
    } else {
        return std::nullopt;
    }
    return kind;
}

/// `dotted` is the field's path without indices, and becomes the kind's name for now.
void collectKinds(const Field& field, const Path& path, std::vector<Level> outer, const QString& dotted,
                  const QString& within, std::vector<TableKind>& kinds) {
    if (std::optional<TableKind> kind = kindOfField(field, path, outer)) {
        kind->name = dotted;
        kind->title = within.isEmpty() ? field.label : Text::tr("%1: %2").arg(within, field.label);
        kinds.push_back(std::move(*kind));
    }
    if (field.isTable()) {
        outer.push_back(levelOf(field, true));
        for (const Field& child : field.element().children) {
            if (child.type != Type::Object) {
                const QString title = outer.size() > 1 ? Text::tr("%1: %2").arg(within, field.label) : field.label;
                collectKinds(child, path, outer, dotted + u'.' + child.key, title, kinds);
            }
        }
    } else if (field.type == Type::Object) {
        for (const Field& child : field.children) {
            collectKinds(child, path / child.key, outer, dotted + u'.' + child.key, field.label, kinds);
        }
    }
}

/// The kinds of the schema, named by their dotted paths.
const std::vector<TableKind>& dottedKinds() {
    static const std::vector<TableKind> kinds = [] {
        std::vector<TableKind> found;
        for (const Field& field : projectSchema().children) {
            if (field.key != u"baselines") {
                collectKinds(field, {field.key}, {}, field.key, {}, found);
            }
        }
        std::erase_if(found, [](const TableKind& kind) { return kind.name == u"plan.solved"; });
        return found;
    }();
    return kinds;
}

/// The shortest end of the dotted path that no other kind has.
QString shortName(const QString& dotted) {
    static const QHash<QString, QString> usual{
        {"site.base_load_kw", "load"}, {"tariffs.spot_per_kwh", "prices"}, {"rolls.jobs", "rolls"}};
    if (usual.contains(dotted)) {
        return usual[dotted];
    }
    for (int parts = 1; parts <= dotted.count(u'.'); ++parts) {
        QString end = dotted.section(u'.', -parts);
        const auto sharesIt = [&end](const TableKind& kind) { return (u'.' + kind.name).endsWith(u'.' + end); };
        if (std::ranges::count_if(dottedKinds(), sharesIt) == 1) {
            return end;
        }
    }
    return dotted;
}

void collectTargets(const TableKind& kind, const Value& project, int depth, const SeriesTarget& sofar,
                    std::vector<SeriesTarget>& targets) {
    if (depth == sizeOf(kind.levels)) {
        targets.push_back(sofar);
        return;
    }
    const Value& list = project.at(sofar.path);
    const QString& next = depth + 1 < sizeOf(kind.levels) ? kind.levels[depth + 1].table->key : kind.field->key;
    const auto joined = [](const QString& outer, const QString& inner) {
        return outer.isEmpty() ? inner : outer + " / " + inner;
    };
    for (int index = 0; index < list.size(); ++index) {
        const Value& entry = list[index];
        const QString id = entry["id"].text(entry["machine"].text(QString::number(index + 1)));
        collectTargets(kind, project, depth + 1,
                       {sofar.path / index / next, joined(sofar.owner, id), joined(sofar.name, entry["name"].text(id)),
                        entry["unit"].text(sofar.unit)},
                       targets);
    }
}

} // namespace

bool Level::identifies(const Field& field) const {
    return (identity == Identity::Id && field.type == Type::Id) ||
           (identity == Identity::References && field.type == Type::Reference && field.isRequired);
}

bool TableKind::holdsPrices() const {
    return shape == Shape::Series && field->key.endsWith(u"_per_kwh");
}

std::vector<TableColumn> TableKind::columns() const {
    if (shape == Shape::Values) {
        return {{0, &field->element(), field->key, field->label}};
    }
    std::vector<TableColumn> all;
    const auto add = [&](int depth, const Field* own, const QString& label) {
        const Level& level = levels[depth];
        const QString key = own == nullptr ? level.table->key
                            : depth == 0   ? own->key
                                           : level.table->key + u'.' + own->key;
        const bool taken =
            std::ranges::any_of(all, [&label](const TableColumn& other) { return other.label == label; });
        all.push_back({depth, own, key, taken ? Text::tr("%1: %2").arg(level.row().label, label) : label});
    };
    for (int depth = 0; depth < sizeOf(levels); ++depth) {
        const Level& level = levels[depth];
        if (level.identity == Level::Identity::Position) {
            add(depth, nullptr, level.row().label);
        }
        for (const Field& child : level.row().children) {
            if (!child.isTable() && child.type != Type::Object && (!level.onlyNamed || level.identifies(child))) {
                const QString label = child.key == u"name" ? Text::tr("Name") : child.label;
                add(depth, &child, child.type == Type::Id ? level.row().label : label);
            }
        }
    }
    return all;
}

std::vector<SeriesTarget> TableKind::targets(const Value& project) const {
    std::vector<SeriesTarget> found;
    SeriesTarget top{path, {}, {}, {}};
    if (levels.empty()) {
        // One series of an editor: it is named after the nearest thing around it that has an id.
        for (Path above = path; above.size() > 1 && top.owner.isEmpty();) {
            above.pop_back();
            const Value& entry = project.at(above);
            top = {path, entry["id"].text(), displayName(entry), entry["unit"].text()};
        }
    }
    collectTargets(*this, project, 0, top, found);
    return found;
}

const std::vector<TableKind>& tableKinds() {
    static const std::vector<TableKind> kinds = [] {
        std::vector<TableKind> all = dottedKinds();
        for (TableKind& kind : all) {
            kind.name = shortName(kind.name);
        }
        all.push_back(
            {Shape::Programme, "programme", Text::tr("Rolling programme"), {}, {levelOf(programmeSchema(), false)}});
        all.push_back({Shape::Plan, "plan", Text::tr("Plan: the work list")});
        all.push_back({Shape::Power, "power", Text::tr("Plan: power and price per period")});
        all.push_back({Shape::Levels, "levels", Text::tr("Plan: levels of the stores")});
        return all;
    }();
    return kinds;
}

std::optional<TableKind> kindNamed(const QString& name) {
    const QString wanted = name.toLower();
    if (const auto found = std::ranges::find(tableKinds(), wanted, &TableKind::name); found != tableKinds().end()) {
        return *found;
    }
    std::vector<int> endings;
    for (int index = 0; index < sizeOf(dottedKinds()); ++index) {
        const QString& dotted = dottedKinds()[index].name;
        if (dotted == wanted || dotted.startsWith(wanted + u'.')) {
            return tableKinds()[index];
        }
        if (dotted.endsWith(u'.' + wanted)) {
            endings.push_back(index);
        }
    }
    return endings.size() == 1 ? std::optional(tableKinds()[endings.front()]) : std::nullopt;
}

std::optional<TableKind> kindAt(const Path& path) {
    if (path == Path{"programme"}) {
        return kindNamed("programme");
    }
    const Field* field = path.empty() ? nullptr : projectSchema().find(path);
    return field == nullptr ? std::nullopt : kindOfField(*field, path, {});
}

const Field& programmeSchema() {
    static const Field schema = fields::table("programme", Text::tr("Rolling programme"), Text::tr("Mounting"),
                                              {fields::text("set", Text::tr("Roll set")).required(),
                                               fields::time("from_h", Text::tr("Mounted")).required(),
                                               fields::time("to_h", Text::tr("Taken off")).required()});
    return schema;
}

} // namespace millplan::tables
