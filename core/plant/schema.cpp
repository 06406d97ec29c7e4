#include "plant/schema.h"

#include "plant/text.h"

namespace millplan {

Field&& Field::required() && {
    isRequired = true;
    return std::move(*this);
}

Field&& Field::byDefault(Value value) && {
    fallback = std::move(value);
    return std::move(*this);
}

Field&& Field::startsAs(Value value) && {
    starter = std::move(value);
    return std::move(*this);
}

Field&& Field::unit(QString text) && {
    unitText = std::move(text);
    return std::move(*this);
}

Field&& Field::help(QString text) && {
    helpText = std::move(text);
    return std::move(*this);
}

Field&& Field::atLeast(double bound) && {
    least = bound;
    return std::move(*this);
}

Field&& Field::above(double bound) && {
    least = bound;
    leastExcluded = true;
    return std::move(*this);
}

Field&& Field::atMost(double bound) && {
    most = bound;
    return std::move(*this);
}

Field&& Field::notEmpty() && {
    leastItems = 1;
    return std::move(*this);
}

Field&& Field::perPeriod() && {
    isPerPeriod = true;
    return std::move(*this).unit(Text::tr("per period"));
}

Field&& Field::daily() && {
    isDaily = true;
    return std::move(*this);
}

const Field* Field::child(const QString& name) const {
    const auto found = std::ranges::find(children, name, &Field::key);
    return type == Type::Object && found != children.end() ? &*found : nullptr;
}

const Field* Field::find(const Path& path) const {
    const Field* field = this;
    for (const PathStep& step : path) {
        if (const auto* name = std::get_if<QString>(&step)) {
            field = field->child(*name);
        } else if (field->type != Type::Series) {
            field = field->type == Type::List ? &field->element() : nullptr;
        }
        if (field == nullptr) {
            break;
        }
    }
    return field;
}

namespace fields {

Field of(Field::Type type, const QString& key, const QString& label) {
    return {.key = key, .type = type, .label = label};
}

Field text(const QString& key, const QString& label) {
    return of(Field::Type::Text, key, label);
}

Field number(const QString& key, const QString& label) {
    return of(Field::Type::Number, key, label);
}

Field integer(const QString& key, const QString& label) {
    return of(Field::Type::Integer, key, label);
}

Field duration(const QString& key, const QString& label) {
    return of(Field::Type::Duration, key, label).unit(Text::tr("h")).atLeast(0);
}

Field time(const QString& key, const QString& label) {
    return of(Field::Type::Time, key, label);
}

Field flag(const QString& key, const QString& label) {
    return of(Field::Type::Flag, key, label);
}

Field series(const QString& key, const QString& label) {
    return of(Field::Type::Series, key, label);
}

Field choice(const QString& key, const QString& label, std::vector<Field::Option> options) {
    Field field = of(Field::Type::Choice, key, label);
    field.options = std::move(options);
    return field;
}

Field reference(const QString& key, const QString& label, const QString& idSpace) {
    Field field = of(Field::Type::Reference, key, label);
    field.idSpace = idSpace;
    return field;
}

Field object(const QString& key, const QString& label, std::vector<Field> children) {
    Field field = of(Field::Type::Object, key, label);
    field.children = std::move(children);
    return field;
}

Field list(const QString& key, const QString& label, Field element) {
    Field field = of(Field::Type::List, key, label);
    field.children.push_back(std::move(element));
    return field;
}

Field table(const QString& key, const QString& label, const QString& rowLabel, std::vector<Field> columns) {
    return list(key, label, object({}, rowLabel, std::move(columns)));
}

Field entities(const QString& key, const QString& label, const QString& rowLabel, const QString& idSpace,
               std::vector<Field> columns) {
    Field id = of(Field::Type::Id, "id", Text::tr("Id"))
                   .required()
                   .help(Text::tr("A short name by which everything else refers to it."));
    id.idSpace = idSpace;
    columns.insert(columns.begin(), {std::move(id), text("name", Text::tr("Name"))});
    columns.push_back(text("note", Text::tr("Note")));
    return table(key, label, rowLabel, std::move(columns));
}

Field machine() {
    return reference("machine", Text::tr("Machine"), "machine").required();
}

Field powerKw() {
    return number("power_kw", Text::tr("Power")).unit(Text::tr("kW")).atLeast(0).byDefault(0);
}

Field releaseH() {
    return time("release_h", Text::tr("Release"))
        .byDefault(0)
        .help(Text::tr("The earliest start. Empty means the start of the calendar."));
}

Field dueH() {
    return time("due_h", Text::tr("Due")).help(Text::tr("The latest end. Empty means the end of the calendar."));
}

} // namespace fields

void walk(const Field& field, const Value& value, Path& path, const FieldVisitor& visit) {
    if (value.isAbsent()) {
        return;
    }
    visit(field, value, path);
    if (field.type == Field::Type::List) {
        for (int index = 0; index < value.size(); ++index) {
            path.emplace_back(index);
            walk(field.element(), value[index], path, visit);
            path.pop_back();
        }
    } else if (field.type == Field::Type::Object) {
        for (const auto& [key, member] : value.members()) {
            if (const Field* child = field.child(key)) {
                path.emplace_back(key);
                walk(*child, member, path, visit);
                path.pop_back();
            }
        }
    }
}

namespace {

bool declaresIds(const Field& field, const QString& idSpace) {
    return (field.type == Field::Type::Id && field.idSpace == idSpace) ||
           std::ranges::any_of(field.children, [&](const Field& child) { return declaresIds(child, idSpace); });
}

} // namespace

QStringList idsIn(const Value& project, const QString& idSpace) {
    QStringList ids;
    for (const Field& part : projectSchema().children) {
        if (!declaresIds(part, idSpace)) {
            continue;
        }
        Path path;
        walk(part, project[part.key], path, [&](const Field& field, const Value& value, const Path&) {
            if (field.type == Field::Type::Id && field.idSpace == idSpace && value.isText()) {
                ids << value.text();
            }
        });
    }
    return ids;
}

} // namespace millplan
