#pragma once

// Changes to a project that keep the rest of it consistent. Each takes a project and gives another.

#include "plant/calendar.h"
#include "plant/value.h"

namespace millplan {

/// A week from the Monday on or after `today`, with one tariff to fill in.
Value newProject(QDate today, const QString& timeZone);

/// Sets one value. A new id follows through to all references, and a new calendar keeps every time and series at
/// its date and time.
Value withValue(const Value& project, const Path& path, const Value& value);

/// Why `withValue` could not keep the rest consistent (an id that is taken, a start that the clocks skip); else empty.
QString objectionTo(const Value& project, const Path& path, const Value& value);

/// Inserts rows before `index`, each with a fresh id, a free machine, and one row in each list that needs one.
/// If they need a machine or a material and there is none to use, one is added.
Value withNewRows(const Value& project, const Path& list, int index, int count = 1);
/// A copy of the row, with fresh ids, inserted after it.
Value withDuplicate(const Value& project, const Path& row);
Value withRowMoved(const Value& project, const Path& list, int from, int to);

struct Removal {
    Value project;
    QStringList alsoRemoved; ///< what went with it, e.g. "Bars: 4"
};

/// Removes rows or whole sections, and all that cannot stand without them.
Removal withoutRows(const Value& project, const std::vector<Path>& rows);

/// Adds a section with its lists empty.
Value withSection(const Value& project, const QString& name);

/// Keeps the plan as the baseline `id`, in place of any of that name, and shows it.
Value withBaseline(const Value& project, const QString& id);

} // namespace millplan
