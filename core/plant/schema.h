#pragma once

#include "plant/fault.h"

#include <QStringList>

#include <functional>
#include <optional>

namespace millplan {

/// What one key of the project file holds. Validation, the editors, tables for import and export, renaming,
/// deleting and moving the calendar all follow from these descriptions, so each key is described once.
struct Field {
    enum class Type {
        Text,
        Id,        ///< unique in its list, or throughout `idSpace` if that is set
        Reference, ///< an id declared in `idSpace`
        Number,
        Integer,
        Duration, ///< hours
        Time,     ///< hours since the calendar's start; people see a date and clock time
        Flag,
        Choice,
        Series,   ///< one number, or one per period
        Date,     ///< "2026-01-06"
        DateTime, ///< "2026-01-12T06:00", local
        Clock,    ///< "00:00" to "24:00"
        TimeZone,
        List,   ///< of `element()`
        Object, ///< with the keys in `children`
    };
    struct Option {
        QString key;
        QString label;
    };

    QString key{};
    Type type = Type::Text;
    QString label{};    ///< translated; a column's header
    QString unitText{}; ///< translated; "{currency}" stands for the project's
    QString helpText{}; ///< translated; a header's tooltip, and what an empty table says
    bool isRequired = false;
    Value fallback{}; ///< what an absent key means, where that is one value
    Value starter{};  ///< what a new row gets
    std::optional<double> least{};
    std::optional<double> most{};
    bool leastExcluded = false;
    int leastItems = 0;
    bool isDaily = false;     ///< a list with one number per 24 h from the calendar's start
    bool isPerPeriod = false; ///< an amount in one period, so that it depends on the period's length
    QString idSpace{};
    std::vector<Option> options{};
    std::vector<Field> children{};

    Field&& required() &&;
    Field&& byDefault(Value value) &&;
    Field&& startsAs(Value value) &&;
    Field&& unit(QString text) &&;
    Field&& help(QString text) &&;
    Field&& atLeast(double bound) &&;
    Field&& above(double bound) &&;
    Field&& atMost(double bound) &&;
    Field&& notEmpty() &&;
    Field&& daily() &&;
    Field&& perPeriod() &&;

    const Field& element() const { return children.front(); }
    bool isTable() const { return type == Type::List && element().type == Type::Object; }
    const Field* child(const QString& name) const;
    /// The field that describes what stands at `path` below this one, or null.
    const Field* find(const Path& path) const;
};

/// Makers of fields, e.g. `fields::duration("duration_h", Text::tr("Duration")).above(0).required()`.
namespace fields {
Field of(Field::Type type, const QString& key, const QString& label);
Field text(const QString& key, const QString& label);
Field number(const QString& key, const QString& label);
Field integer(const QString& key, const QString& label);
Field duration(const QString& key, const QString& label);
Field time(const QString& key, const QString& label);
Field flag(const QString& key, const QString& label);
Field series(const QString& key, const QString& label);
Field choice(const QString& key, const QString& label, std::vector<Field::Option> options);
Field reference(const QString& key, const QString& label, const QString& idSpace);
Field object(const QString& key, const QString& label, std::vector<Field> children);
/// A list of single values, e.g. dates.
Field list(const QString& key, const QString& label, Field element);
/// A list of objects. `rowLabel` names one of them: "Option".
Field table(const QString& key, const QString& label, const QString& rowLabel, std::vector<Field> columns);
/// A table whose rows have an `id`, and may have a `name` and a `note`, around the given columns.
Field entities(const QString& key, const QString& label, const QString& rowLabel, const QString& idSpace,
               std::vector<Field> columns);

// Keys that several sections share.
Field machine();  ///< "machine", required
Field powerKw();  ///< "power_kw" = 0
Field releaseH(); ///< "release_h" = 0
Field dueH();     ///< "due_h"
} // namespace fields

/// Calls `visit` for every value present below and including `value`, parents first. Series are not entered.
using FieldVisitor = std::function<void(const Field& field, const Value& value, const Path& path)>;
void walk(const Field& field, const Value& value, Path& path, const FieldVisitor& visit);

/// The description of a whole project file, sections included.
const Field& projectSchema();
/// A field of that schema as each language words it, since a table may have been exported in any. Main thread only.
std::vector<const Field*> inEveryLanguage(const Field& field);
QStringList labelsOf(const Field& field);

/// The ids declared in an id space ("machine", "task", ...), in file order.
QStringList idsIn(const Value& project, const QString& idSpace);

/// Types, ranges, missing and unknown keys, repeated ids, dangling references and the lengths of series.
void checkAgainstSchema(const Value& project, Faults& faults);

} // namespace millplan
