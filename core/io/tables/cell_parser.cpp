#include "io/tables/cell_text.h"
#include "io/tables/units.h"
#include "io/tables/words.h"
#include "plant/text.h"

#include <cmath>

namespace millplan::tables {
namespace {

using Type = Field::Type;
using Doubt = ParsedCell::Doubt;

class CellParser {
public:
    CellParser(const CellContext& context, const Spelling& spelling) : context_(context), spelling_(spelling) {}

    ParsedCell parse(const Field& field, const QString& written) const {
        const QString text = written.trimmed();
        if (text.isEmpty()) {
            return {};
        }
        if (field.type == Type::Text || field.type == Type::Id || field.type == Type::Reference) {
            return {text.normalized(QString::NormalizationForm_C)};
        }
        if (plainForm(text) == u"-") {
            return {};
        }
        switch (field.type) {
        case Type::Number:
            return number(field, text);
        case Type::Integer:
            return integer(field, text);
        case Type::Duration:
            return duration(field, text);
        case Type::Time:
            return time(field, text);
        case Type::Flag:
            return flag(text);
        case Type::Choice:
            return choice(field, text);
        case Type::Series:
            return splitItems(field, text).size() > 1 ? series(field, text) : number(field, text);
        case Type::Date:
        case Type::DateTime:
            return date(field, text);
        case Type::Clock:
            return clock(text);
        case Type::TimeZone:
            return {text};
        default:
            return field.type == Type::List && !field.isTable()
                       ? list(field.element(), text)
                       : ParsedCell{.error = Text::tr("This is a table of its own and cannot be typed into one cell.")};
        }
    }

private:
    static ParsedCell failed(const QString& message, const QString& text, Doubt doubt = Doubt::None) {
        return {.error = message.arg(excerpt(text)), .doubt = doubt};
    }

    std::optional<Scale> scaleOf(const Field& field, const QString& unit) const {
        if (measureOf(field) != Measure::Other) {
            return scaleFor(field, unit, context_.currency);
        }
        if (field.isPerPeriod || field.key.endsWith(u"_per_h")) {
            const std::optional<double> perS = secondsOfRate(unit);
            if (perS && !field.isPerPeriod) {
                return Scale{3600, *perS};
            }
            if (perS && context_.calendar != nullptr) {
                return Scale{60.0 * context_.calendar->periodMinutes(), *perS};
            }
            const bool namesPeriod = field.isPerPeriod && isOneOf(folded(unit.section(u'/', -1)), u"period|okres");
            if (perS || (unit.contains(u'/') && !namesPeriod)) { // "t/shift"
                return std::nullopt;
            }
        }
        // Tonnes or pieces are the plant's own business.
        return folded(unit) == folded(spelling_.unit) ? Scale{} : scaleFor(field, unit, context_.currency);
    }

    ParsedCell number(const Field& field, const QString& text) const {
        const WrittenNumber written = readNumber(text);
        if (!written.isNumber()) {
            return failed(Text::tr("\"%1\" is not a number."), text);
        }
        const std::optional<double> value = settle(written, spelling_.marks);
        if (!value) {
            return {.error = ambiguousNumberMessage(text), .doubt = Doubt::DecimalMark};
        }
        const QString& unit = written.unit.isEmpty() ? spelling_.unit : written.unit;
        const std::optional<Scale> scale = scaleOf(field, unit);
        if (!scale || !std::isfinite((*scale)(*value))) {
            return {.error = Text::tr("\"%1\" is in %2, which does not convert to this column's unit.")
                                 .arg(excerpt(text), excerpt(unit)),
                    .doubt = written.unit.isEmpty() ? Doubt::Unit : Doubt::None};
        }
        const bool exact = scale->times == scale->over || measureOf(field) == Measure::Hours;
        return {exact ? (*scale)(*value) : tidied((*scale)(*value))};
    }

    ParsedCell integer(const Field& field, const QString& text) const {
        if (field.least == 1 && field.most == 12 && monthNamed(folded(text))) {
            return {*monthNamed(folded(text))};
        }
        ParsedCell cell = number(field, text);
        if (cell.value.number() != std::floor(cell.value.number())) {
            return failed(Text::tr("\"%1\" is not a whole number."), text);
        }
        return cell;
    }

    ParsedCell duration(const Field& field, const QString& text) const {
        if (readNumber(text).isNumber()) {
            return number(field, text);
        }
        if (text.count(u':') == 1 && secondsPer(spelling_.unit).value_or(3600) < 3600) {
            return failed(Text::tr("\"%1\" may be hours or minutes in this column. Write it as in 1 h 30 min."), text);
        }
        if (const std::optional<double> hours = readCompoundDuration(text)) {
            return {*hours};
        }
        return failed(Text::tr("\"%1\" is not a duration. Write hours, or as in 1:30 or 90 min."), text);
    }

    std::optional<Stamp> stampOf(const QString& text) const {
        const QDate today = context_.calendar != nullptr ? context_.calendar->localAt(0).date : QDate();
        std::optional<Stamp> stamp = readStamp(text, today);
        return stamp && stamp->hasDate ? stamp : readSerialStamp(text);
    }

    ParsedCell time(const Field& field, const QString& text) const {
        const WrittenNumber written = readNumber(text);
        const bool counted = !written.unit.isEmpty() || !spelling_.unit.isEmpty() || context_.calendar == nullptr ||
                             written.withPoint == 0;
        if (written.isNumber() && counted && (!written.unit.isEmpty() || !stampOf(text))) {
            return number(field, text);
        }
        const std::optional<Stamp> stamp = stampOf(text);
        if (!stamp && written.isNumber()) {
            return failed(Text::tr("\"%1\" is not a date. Write a date and time, or \"%1 h\" for hours from the "
                                   "calendar's start."),
                          text, Doubt::Unit);
        }
        if (!stamp) {
            return failed(Text::tr("\"%1\" is not a date and time. Write it as in 2026-01-12 06:00."), text);
        }
        if (context_.calendar == nullptr) {
            return failed(Text::tr("\"%1\" cannot be placed until the calendar is mended."), text);
        }
        const std::optional<QDate> day = stamp->date(spelling_.dateOrder);
        return day ? moment(*stamp, *day, text) : dateError(*stamp, text, spelling_.dateOrder);
    }

    ParsedCell moment(const Stamp& stamp, QDate day, const QString& text) const {
        const Calendar& calendar = *context_.calendar;
        if (!stamp.second) {
            return {calendar.startOfDay(day)};
        }
        const int second = static_cast<int>(*stamp.second);
        const WallTime wall{day.addDays(second / 86'400), second % 86'400};
        const std::vector<qint64> moments =
            stamp.offsetS ? std::vector{QDate(1970, 1, 1).daysTo(day) * 86'400 + second - *stamp.offsetS}
                          : momentsOf(stamp.zone != nullptr ? QTimeZone(stamp.zone) : calendar.zone(), wall);
        if (moments.empty()) {
            return failed(Text::tr("There is no \"%1\": the clocks skip that hour. Choose a time before or after it."),
                          text);
        }
        if (moments.size() > 1 && !stamp.repeated) {
            return {.error = Text::tr("The clocks show \"%1\" twice that night. Write %2 for the first time or %3 for "
                                      "the second.")
                                 .arg(excerpt(text), localTimeText(calendar, calendar.hoursAtUtc(moments.front())),
                                      localTimeText(calendar, calendar.hoursAtUtc(moments.back())))};
        }
        const qint64 utcS = stamp.repeated == true ? moments.back() : moments.front();
        return {calendar.hoursAtUtc(utcS) + (*stamp.second - second) / 3600};
    }

    ParsedCell date(const Field& field, const QString& text) const {
        const std::optional<Stamp> stamp = stampOf(text);
        if (!stamp) {
            return failed(Text::tr("\"%1\" is not a date. Write it as in 2026-01-12."), text);
        }
        const std::optional<QDate> day = stamp->date(spelling_.dateOrder);
        if (!day) {
            return dateError(*stamp, text, spelling_.dateOrder);
        }
        if (field.type == Type::Date) {
            return {day->toString(Qt::ISODate)};
        }
        if (stamp->offsetS) {
            return failed(Text::tr("\"%1\" names a time zone. Write the local time alone."), text);
        }
        const qint64 second = std::llround(stamp->second.value_or(0));
        return {day->addDays(second / 86'400).toString(Qt::ISODate) + u'T' + clockText(second % 86'400 * 1000)};
    }

    static ParsedCell clock(const QString& text) {
        QString plain = plainForm(text);
        if (!plain.contains(u':')) {
            // "22", "6.30", "6 pm"
            const auto digits = std::ranges::find_if_not(plain, [](QChar c) { return c.isDigit(); }) - plain.begin();
            plain = plain.contains(u'.') ? plain.replace(u'.', u':') : plain.insert(digits, ":00");
        }
        const std::optional<Stamp> stamp = readStamp(plain);
        if (!stamp || stamp->hasDate || stamp->offsetS || std::fmod(*stamp->second, 60) != 0) {
            return failed(Text::tr("\"%1\" is not a time of day. Write 00:00 to 24:00."), text);
        }
        return {clockText(std::llround(*stamp->second * 1000))};
    }

    static ParsedCell flag(const QString& text) {
        const QString word = text.contains(u'-') ? QString() : folded(text);
        if (text == u"✓" || word == folded(Text::tr("yes")) ||
            isOneOf(word, u"yes|y|true|1|1 0|x|tak|t|prawda|ja|wahr")) {
            return {true};
        }
        if (word == folded(Text::tr("no")) || isOneOf(word, u"no|n|false|f|0|0 0|nie|falsz|nein|falsch")) {
            return {false};
        }
        return failed(Text::tr("\"%1\" is neither yes nor no."), text);
    }

    static std::optional<int> optionNamed(const Field& field, const QString& text) {
        QString word = folded(text);
        if (const std::optional<int> day = weekdayNamed(word)) {
            word = QString("montuewedthufrisatsun").mid(3 * *day, 3);
        } else if (isOneOf(word, u"holidays|swieto|swieta")) {
            word = "holiday";
        }
        for (const Field* worded : inEveryLanguage(field)) {
            for (int option = 0; option < sizeOf(field.options); ++option) {
                if (word == folded(field.options[option].key) ||
                    folded(text) == folded(worded->options[option].label)) {
                    return option;
                }
            }
        }
        return std::nullopt;
    }

    static ParsedCell choice(const Field& field, const QString& text) {
        if (const std::optional<int> option = optionNamed(field, text)) {
            return {field.options[*option].key};
        }
        QStringList labels;
        for (const Field::Option& option : field.options) {
            labels.append(option.label);
        }
        return {.error = Text::tr("\"%1\" is not one of: %2.").arg(excerpt(text), labels.join(", "))};
    }

    ParsedCell series(const Field& field, const QString& text) const {
        Field element = field;
        element.type = Type::Number;
        return list(element, text);
    }

    /// Adds all of "mon-fri", or of "10-3" among months. False if the text is no such range.
    bool addRange(const Field& element, const QString& text, Value::List& items) const {
        const QStringList ends = plainForm(text).split(u'-');
        const bool months = element.type == Type::Integer && element.least == 1 && element.most == 12;
        if (ends.size() != 2 || (!months && element.type != Type::Choice)) {
            return false;
        }
        const auto indexOf = [&](const QString& end) -> std::optional<int> {
            const double month = months ? integer(element, end).value.number() : 0;
            return month >= 1 && month <= 12 ? std::optional(static_cast<int>(month) - 1) : optionNamed(element, end);
        };
        const std::optional<int> first = indexOf(ends[0]);
        const std::optional<int> last = indexOf(ends[1]);
        if (!first || !last || (!months && *last < *first)) {
            return false;
        }
        for (int step = 0; step <= (months ? (*last - *first + 12) % 12 : *last - *first); ++step) {
            items.push_back(months ? Value((*first + step) % 12 + 1) : Value(element.options[*first + step].key));
        }
        return true;
    }

    ParsedCell list(const Field& element, const QString& text) const {
        Value::List items;
        for (const QString& item : isNoItemsText(text) ? QStringList() : splitItems(element, text)) {
            if (addRange(element, item, items)) {
                continue;
            }
            ParsedCell cell = parse(element, item);
            if (!cell.error.isEmpty()) {
                return cell;
            }
            if (!cell.value.isAbsent()) {
                items.push_back(std::move(cell.value));
            }
        }
        return {Value::list(std::move(items))};
    }

    const CellContext& context_;
    const Spelling& spelling_;
};

} // namespace

ParsedCell parseSpelled(const Field& field, const QString& text, const CellContext& context, const Spelling& spelling) {
    return CellParser(context, spelling).parse(field, text);
}

QString ambiguousNumberMessage(const QString& text) {
    const WrittenNumber number = readNumber(text);
    const double small = settle(number, {true, true}).value_or(0);
    return Text::tr("\"%1\" can be read with decimals or with thousands. Write %2 or %3.")
        .arg(excerpt(text), QLocale().toString(small, 'f', 4), exactNumber(tidied(small * 1000)));
}

ParsedCell dateError(const Stamp& stamp, const QString& text, std::optional<DateOrder> order) {
    if (order || !stamp.dateExists()) {
        return {.error = Text::tr("There is no such date as \"%1\". Check its day and month.").arg(excerpt(text))};
    }
    return {.error =
                Text::tr("\"%1\" can be read day first or month first. Write %2 or %3.")
                    .arg(excerpt(text), stamp.dayFirst.toString(Qt::ISODate), stamp.monthFirst.toString(Qt::ISODate)),
            .doubt = Doubt::DateOrder};
}

} // namespace millplan::tables
