#include "plant/calendar.h"
#include "plant/plant.h"
#include "plant/schema.h"
#include "plant/text.h"

#include <QSet>

#include <cmath>
#include <map>

namespace millplan {
namespace {

using Type = Field::Type;

constexpr double largestNumber = 1e12;
constexpr double largestHours = 1e7; // over a thousand years; keeps every time a valid date
constexpr int mostFaultsInSeries = 5;
constexpr int mostSuggestions = 200; // each compares with every id

QString inQuotes(const Value& value) {
    constexpr int longest = 60;
    if (value.isText()) {
        const QString text = value.text();
        return QStringLiteral("\"%1\"").arg(text.size() > longest ? text.left(longest) + u'…' : text);
    }
    if (value.isNumber()) {
        return QLocale().toString(value.number(), 'g', 15);
    }
    if (value.isFlag()) {
        return value.flag() ? "true" : "false";
    }
    return value.isList() ? Text::tr("a list") : value.isObject() ? Text::tr("an object") : "null";
}

class SchemaChecker {
public:
    SchemaChecker(const Value& project, Faults& faults) : project_(project), faults_(faults) {
        const double periods = project["calendar"]["periods"].number();
        if (periods >= 1 && periods <= mostPeriods && periods == std::floor(periods)) {
            periods_ = static_cast<int>(periods);
        }
    }

    void check(const Field& field, const Value& value) {
        switch (field.type) {
        case Type::Object:
            return checkObject(field, value);
        case Type::List:
            return checkList(field, value);
        case Type::Series:
            return checkSeries(field, value);
        case Type::Number:
        case Type::Integer:
        case Type::Duration:
        case Type::Time:
            return checkNumber(field, value);
        case Type::Flag:
            expect(value.isFlag(), value, [] { return Text::tr("Write true or false, not %1."); });
            return;
        default:
            return checkText(field, value);
        }
    }

private:
    void report(const QString& message) { faults_.push_back({path_, message}); }

    /// The message is made only when needed: a large project has a million values.
    bool expect(bool holds, const Value& value, QString (*message)()) {
        if (!holds) {
            report(message().arg(inQuotes(value)));
        }
        return holds;
    }

    QString suggestion(const QString& word, const QStringList& candidates) {
        const QString nearest = ++suggestions_ > mostSuggestions ? QString() : nearestWord(word, candidates);
        return nearest.isEmpty() ? QString() : u' ' + Text::tr("Did you mean \"%1\"?").arg(nearest);
    }

    void checkObject(const Field& field, const Value& value) {
        if (!expect(value.isObject(), value, [] { return Text::tr("An object in { } belongs here, not %1."); })) {
            return;
        }
        for (const auto& [key, member] : value.members()) {
            path_.emplace_back(key);
            if (const Field* child = field.child(key)) {
                check(*child, member);
            } else {
                warnOfKey(field, key);
            }
            path_.pop_back();
        }
        for (const Field& child : field.children) {
            if (child.isRequired && value[child.key].isAbsent()) {
                faults_.push_back(
                    {path_ / child.key, Text::tr("%1 (\"%2\") is missing. Fill it in.").arg(child.label, child.key)});
            }
        }
    }

    void warnOfKey(const Field& field, const QString& key) {
        QSet<QString>& warned = unknownKeys_[&field];
        if (warned.contains(key)) {
            return;
        }
        warned.insert(key);
        QStringList known;
        for (const Field& child : field.children) {
            known << child.key;
        }
        const QString message = Text::tr("The key \"%1\" is unknown. It is kept, but has no effect.").arg(key);
        faults_.push_back({.path = path_, .message = message + suggestion(key, known), .warning = true});
    }

    void checkList(const Field& field, const Value& value) {
        if (!expect(value.isList(), value, [] { return Text::tr("A list in [ ] belongs here, not %1."); })) {
            return;
        }
        if (value.size() < field.leastItems) {
            report(Text::tr("The list \"%1\" is empty. Add at least one entry.").arg(field.label));
        }
        if (const Field* id = field.element().child("id"); id != nullptr && id->idSpace.isEmpty()) {
            localIds_[id].clear();
        }
        for (int index = 0; index < value.size(); ++index) {
            path_.emplace_back(index);
            check(field.element(), value[index]);
            path_.pop_back();
        }
    }

    void checkSeries(const Field& field, const Value& value) {
        if (!value.isList()) {
            return checkNumber(field, value);
        }
        if (periods_ && value.size() != *periods_) {
            report(Text::tr("The series has %1 values, but the calendar has %2 periods. Give one value for each "
                            "period, or a single number for all.")
                       .arg(QString::number(value.size()), QString::number(*periods_)));
        }
        const std::size_t before = faults_.size();
        for (int index = 0; index < value.size(); ++index) {
            path_.emplace_back(index);
            checkNumber(field, value[index]);
            path_.pop_back();
        }
        if (const int more = static_cast<int>(faults_.size() - before) - mostFaultsInSeries; more > 0) {
            faults_.resize(before + mostFaultsInSeries);
            report(Text::tr("%n more value(s) of this series must be mended too.", nullptr, more));
        }
    }

    void checkNumber(const Field& field, const Value& value) {
        if (!value.isNumber()) {
            return report(value.isText()
                              ? Text::tr("%1 is text. Write a number like 12.5, without quotes.").arg(inQuotes(value))
                              : Text::tr("A number belongs here, not %1.").arg(inQuotes(value)));
        }
        const double number = value.number();
        const double largest = field.type == Type::Time || field.type == Type::Duration ? largestHours : largestNumber;
        const double least = field.least.value_or(-largest);
        const double most = field.most.value_or(largest);
        if (field.leastExcluded && number <= least) {
            report(Text::tr("%1 must be above %2, not %3.").arg(field.label, inQuotes(least), inQuotes(value)));
        } else if (number < least) {
            report(Text::tr("%1 must be at least %2, not %3.").arg(field.label, inQuotes(least), inQuotes(value)));
        } else if (number > most) {
            report(Text::tr("%1 must be at most %2, not %3.").arg(field.label, inQuotes(most), inQuotes(value)));
        } else if (field.type == Type::Integer && number != std::floor(number)) {
            report(Text::tr("%1 must be a whole number, not %2.").arg(field.label, inQuotes(value)));
        } else if (!field.options.empty()) {
            checkChoice(field, QString::number(number), value);
        }
    }

    void checkChoice(const Field& field, const QString& key, const Value& value) {
        QStringList keys;
        for (const Field::Option& option : field.options) {
            if (option.key == key) {
                return;
            }
            keys << option.key;
        }
        report(Text::tr("%1 is not allowed here. Write one of: %2.").arg(inQuotes(value), keys.join(", ")));
    }

    void checkText(const Field& field, const Value& value) {
        if (!expect(value.isText(), value, [] { return Text::tr("Text in quotes belongs here, not %1."); })) {
            return;
        }
        const QString text = value.text();
        switch (field.type) {
        case Type::Id:
            return checkId(field, text);
        case Type::Reference:
            return checkReference(field, text);
        case Type::Choice:
            return checkChoice(field, text, value);
        case Type::TimeZone:
            return checkTimeZone(text);
        case Type::Date:
            expect(text.size() == 10 && QDate::fromString(text, Qt::ISODate).isValid(), value,
                   [] { return Text::tr("%1 is not a date. Write it like 2026-01-06."); });
            return;
        case Type::DateTime:
            expect(parseIsoWallTime(text).has_value(), value,
                   [] { return Text::tr("%1 is not a local date and time. Write it like 2026-01-12T06:00."); });
            return;
        case Type::Clock:
            expect(parseClock(text).has_value(), value,
                   [] { return Text::tr("%1 is not a time of day. Write it like 06:00, from 00:00 to 24:00."); });
            return;
        default:
            return;
        }
    }

    void checkId(const Field& field, const QString& id) {
        QSet<QString>& seen = field.idSpace.isEmpty() ? localIds_[&field] : seenIds_[field.idSpace];
        if (id.isEmpty()) {
            report(Text::tr("The id is empty. Give it one."));
        } else if (seen.contains(id)) {
            report(Text::tr("The id \"%1\" is used twice. Rename one of the two.").arg(id));
        }
        seen.insert(id);
    }

    void checkReference(const Field& field, const QString& id) {
        auto [space, isNew] = declared_.try_emplace(field.idSpace);
        Declared& declared = space->second;
        if (isNew) {
            declared.ordered = idsIn(project_, field.idSpace);
            declared.all = QSet<QString>(declared.ordered.begin(), declared.ordered.end());
        }
        if (declared.all.contains(id)) {
            return;
        }
        report(declared.ordered.isEmpty() ? Text::tr("\"%1\" does not exist. Add it first.").arg(id)
                                          : Text::tr("\"%1\" does not exist. Add it, or choose one of: %2.")
                                                .arg(id, formatNames(declared.ordered)));
    }

    void checkTimeZone(const QString& name) {
        if (timeZoneNamed(name)) {
            return;
        }
        QStringList names;
        for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
            names << QString::fromLatin1(id);
        }
        report(Text::tr("The time zone \"%1\" is unknown. Write an IANA name such as Europe/Berlin.").arg(name) +
               suggestion(name, names));
    }

    struct Declared {
        QStringList ordered;
        QSet<QString> all;
    };

    const Value& project_;
    Faults& faults_;
    Path path_;
    std::optional<int> periods_;
    int suggestions_ = 0;
    std::map<QString, Declared> declared_;
    std::map<QString, QSet<QString>> seenIds_;
    std::map<const Field*, QSet<QString>> localIds_;
    std::map<const Field*, QSet<QString>> unknownKeys_;
};

} // namespace

void checkAgainstSchema(const Value& project, Faults& faults) {
    SchemaChecker(project, faults).check(projectSchema(), project);
}

} // namespace millplan
