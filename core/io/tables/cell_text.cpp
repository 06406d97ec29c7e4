#include "io/tables/cell_text.h"

#include "io/tables/words.h"
#include "plant/text.h"

#include <cmath>

namespace millplan {
namespace tables {
namespace {

/// "0:50" where the hours would need endless digits.
QString durationText(double hours, DecimalMark mark) {
    const double minutes = std::round(hours * 60);
    if (minutes > 0 && minutes < 6e7 && minutes / 60 == hours && std::fmod(minutes, 3) != 0) {
        const QString clock = clockText(std::llround(minutes) * 60'000);
        return clock.startsWith(u'0') ? clock.mid(1) : clock;
    }
    return exactNumber(hours, mark);
}

QString numberText(const Field& field, double number, const CellContext& context) {
    constexpr double centuryH = 876'000;
    const DecimalMark mark = markOf(context.locale);
    if (field.type == Field::Type::Time) {
        return context.calendar != nullptr && std::abs(number) < centuryH / 2 ? localTimeText(*context.calendar, number)
                                                                              : exactNumber(number, mark) + " h";
    }
    return field.type == Field::Type::Duration ? durationText(number, mark) : exactNumber(number, mark);
}

QString listText(const Field& field, const Value& list, const CellContext& context) {
    const Field& element = field.type == Field::Type::List ? field.element() : field;
    if (list.size() == 0) {
        // Months and days: none matches nothing, while no list at all matches everything.
        const bool selects = element.type == Field::Type::Choice || element.type == Field::Type::Integer;
        return selects ? noItemsText() : QString();
    }
    QStringList texts;
    for (const Value& item : list.items()) {
        QString text = cellText(element, item, context);
        if (item.isText() && (text.contains(u';') || text.contains(u',') || text.contains(u'"'))) {
            text = u'"' + text.replace(u'"', QLatin1String("\"\"")) + u'"';
        }
        texts.append(text);
    }
    return texts.join("; ");
}

} // namespace

QString noItemsText() {
    return Text::tr("(none)");
}

bool isNoItemsText(const QString& text) {
    return text == noItemsText() || (text.startsWith(u'(') && isOneOf(folded(text), u"none|brak"));
}

} // namespace tables

QString cellText(const Field& field, const Value& value, const CellContext& context) {
    if (value.isLongInteger()) {
        return value.digits();
    }
    if (value.isNumber()) {
        return tables::numberText(field, value.number(), context);
    }
    if (value.isFlag()) {
        return value.flag() ? Text::tr("yes") : Text::tr("no");
    }
    if (value.isList()) {
        return field.isTable() ? QString() : tables::listText(field, value, context);
    }
    QString text = value.text();
    for (const Field::Option& option : field.options) {
        if (option.key == text) {
            return option.label;
        }
    }
    return field.type == Field::Type::DateTime ? text.replace(u'T', u' ') : text;
}

ParsedCell parseCell(const Field& field, const QString& text, const CellContext& context) {
    return parseColumn(field, {text}, context).front();
}

std::vector<ParsedCell> parseColumn(const Field& field, const QStringList& texts, const CellContext& context) {
    tables::Evidence evidence;
    for (const QString& text : texts) {
        evidence.add(field, text);
    }
    const tables::Spelling spelling{evidence.marks(tables::markOf(context.locale)), evidence.dateOrder()};
    std::vector<ParsedCell> cells;
    cells.reserve(texts.size());
    for (const QString& text : texts) {
        cells.push_back(tables::parseSpelled(field, text, context, spelling));
    }
    return cells;
}

} // namespace millplan
