#include "edit/edits.h"

#include "edit/calendar_change.h"
#include "edit/references.h"
#include "plant/plant.h"
#include "plant/text.h"

namespace millplan {
namespace {

/// The ids that the id at `path` must differ from, its own included.
QStringList rivalIds(const Value& project, const Path& path, const Field& field) {
    if (!field.idSpace.isEmpty()) {
        return idsIn(project, field.idSpace);
    }
    QStringList ids;
    for (const Value& row : project.at(Path(path.begin(), path.end() - 2)).items()) {
        ids << row["id"].text();
    }
    return ids;
}

Value withId(const Value& project, const Path& path, const Field& field, const Value& id) {
    const QString before = project.at(path).text();
    const QStringList ids = rivalIds(project, path, field);
    std::vector<std::pair<Path, Value>> changes;
    // References are left alone unless they clearly mean this row, and will after the change.
    if (!field.idSpace.isEmpty() && ids.count(before) == 1 && !id.text().isEmpty() && !ids.contains(id.text())) {
        for (Reference& reference : referencesIn(project)) {
            if (reference.idSpace == field.idSpace && reference.id == before) {
                changes.emplace_back(std::move(reference.path), id);
            }
        }
    }
    return withAll(project, std::move(changes)).with(path, id);
}

Value withCalendarValue(const Value& project, const Path& path, const Value& value) {
    Value changed = project.with(path, value);
    const std::optional<Calendar> before = readCalendar(project);
    if (before && path.back() == PathStep("period_minutes") && value.number(15) > 0) { // the horizon keeps its length
        const double periods = std::ceil(before->endH() * 60 / value.number(15) - 1e-9);
        changed = changed.with({"calendar", "periods"}, std::min<double>(periods, mostPeriods));
    }
    const std::optional<Calendar> after = readCalendar(changed);
    return before && after ? movedToCalendar(changed, *before, *after) : changed;
}

} // namespace

Value newProject(QDate today, const QString& timeZone) {
    const QDate monday = today.addDays((8 - today.dayOfWeek()) % 7);
    const Value zone = Value::object({{"id", Text::tr("All day")}, {"price_per_kwh", 0.6}});
    return Value::object(
        {{"format", "millplan"},
         {"version", formatVersion},
         {"name", Text::tr("New plant")},
         {"calendar", Value::object({{"start", isoText({monday, 6 * 3600})},
                                     {"time_zone", timeZoneNamed(timeZone) ? timeZone : QStringLiteral("UTC")},
                                     {"period_minutes", 15},
                                     {"periods", 7 * 96}})},
         {"machines", Value::list()},
         {"tariffs", Value::list({Value::object({{"id", Text::tr("My tariff")}, {"zones", Value::list({zone})}})})},
         {"active_tariff", Text::tr("My tariff")},
         {"settings", Value::object({{"tidy_percent", 0.5}})}});
}

Value withValue(const Value& project, const Path& path, const Value& value) {
    if (value == project.at(path)) {
        return project;
    }
    const Field* field = projectSchema().find(path);
    if (field != nullptr && field->type == Field::Type::Id) {
        return withId(project, path, *field, value);
    }
    if (path.size() == 2 && startsWith(path, {"calendar"})) {
        return withCalendarValue(project, path, value);
    }
    return project.with(path, value);
}

QString objectionTo(const Value& project, const Path& path, const Value& value) {
    const Field* field = projectSchema().find(path);
    if (field == nullptr || value == project.at(path)) {
        return {};
    }
    if (field->type == Field::Type::Id && value.text().isEmpty()) {
        return Text::tr("An id cannot be empty. To remove the row, use Delete row.");
    }
    if (field->type == Field::Type::Id && rivalIds(project, path, *field).contains(value.text())) {
        return Text::tr("The id \"%1\" is taken. Choose another.").arg(value.text());
    }
    if (path.size() == 2 && startsWith(path, {"calendar"}) && readCalendar(project)) {
        Faults faults;
        readPlant(Value::object({{"calendar", project.with(path, value)["calendar"]}}), faults);
        for (const Fault& fault : faults) {
            if (!fault.warning && fault.path.size() == 2) {
                return fault.message;
            }
        }
    }
    return {};
}

Value withSection(const Value& project, const QString& name) {
    const Field& field = *projectSchema().child(name);
    Value::Members lists;
    for (const Field& child : field.children) {
        if (child.isRequired && child.type == Field::Type::List) {
            lists.emplace_back(child.key, Value::list());
        }
    }
    const Value empty = field.type == Field::Type::List ? Value::list() : Value::object(std::move(lists));
    return project[name].isAbsent() ? project.with({name}, empty) : project;
}

Value withBaseline(const Value& project, const QString& id) {
    const Value baseline =
        Value::object({{"id", id}, {"bars", project["plan"]["bars"]}, {"solved", project["plan"]["solved"]}});
    int index = 0;
    while (index < project["baselines"].size() && project["baselines"][index]["id"].text() != id) {
        ++index;
    }
    return project.with({"baselines", index}, baseline).with({"shown_baseline"}, id);
}

} // namespace millplan
