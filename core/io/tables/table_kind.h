#pragma once

// The tables that can be imported and exported. All but the programme and the results follow from the schema.

#include "plant/schema.h"

namespace millplan::tables {

/// One of the nested lists of objects that a flat table spans: tasks, then their options.
struct Level {
    /// What tells the list's entries apart.
    enum class Identity {
        Id,
        References, ///< an option's machine; a changeover's machine and products
        Position,   ///< a route's steps: they get a column with their number
        Content,    ///< downtime
    };

    const Field* table = nullptr;
    Identity identity = Identity::Content;
    bool onlyNamed = false; ///< the table says which entry it means, and holds none of the entry's own data

    const Field& row() const { return table->element(); }
    bool identifies(const Field& field) const;
};

struct TableColumn {
    int level = 0;
    const Field* field = nullptr; ///< null for a position's number
    QString key;                  ///< unique in the table: "due_h", "options.machine", "route"
    QString label;                ///< translated and unique, without the unit
};

/// One series of a project.
struct SeriesTarget {
    Path path;
    QString owner; ///< ids on the way to it: "Cement", "Cement / Mill 2"; empty for the site's
    QString name;  ///< the same by names
    QString unit;  ///< the owner's own, where it has one
};

struct TableKind {
    enum class Shape { Records, Values, Series, Programme, Plan, Power, Levels };

    Shape shape = Shape::Records;
    QString name{};               ///< on the command line
    QString title{};              ///< translated
    Path path{};                  ///< of the first level's list; without levels, of `field`
    std::vector<Level> levels{};  ///< outermost first
    const Field* field = nullptr; ///< the series, or the list of single values

    bool isImportable() const { return shape != Shape::Plan && shape != Shape::Power && shape != Shape::Levels; }
    bool holdsPrices() const;
    /// Of records and single values.
    std::vector<TableColumn> columns() const;
    /// Of series: those that the project has a place for.
    std::vector<SeriesTarget> targets(const Value& project) const;
};

/// Every kind, in the order of the project file.
const std::vector<TableKind>& tableKinds();
/// By its name, its section's name ("rolls"), or its dotted path in the file ("tariffs.zones"), in any case.
std::optional<TableKind> kindNamed(const QString& name);
/// The kind for an editor's list or series, e.g. {"tasks", 2, "options"}; {"programme"} is the rolling programme.
std::optional<TableKind> kindAt(const Path& path);

/// The columns of a rolling programme: set, from and to.
const Field& programmeSchema();

} // namespace millplan::tables
