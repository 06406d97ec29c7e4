#include "io/tables/spelling.h"

#include "io/tables/text_table.h"

#include <QRegularExpression>

namespace millplan::tables {

void Evidence::add(const WrittenNumber& number) {
    point = point || (number.withPoint && !number.withComma);
    comma = comma || (number.withComma && !number.withPoint);
}

void Evidence::add(const Stamp& stamp) {
    dayFirst = dayFirst || (stamp.dayFirst.isValid() && !stamp.monthFirst.isValid());
    monthFirst = monthFirst || (stamp.monthFirst.isValid() && !stamp.dayFirst.isValid());
}

void Evidence::add(const Field& field, const QString& text) {
    switch (field.type) {
    case Field::Type::Time:
    case Field::Type::Date:
    case Field::Type::DateTime:
        if (const std::optional<Stamp> stamp = readStamp(text)) {
            add(*stamp);
            break;
        }
        [[fallthrough]];
    case Field::Type::Number:
    case Field::Type::Integer:
    case Field::Type::Duration:
        add(readNumber(text));
        break;
    case Field::Type::Series:
        for (const QString& item : splitItems(field, text)) {
            add(readNumber(item));
        }
        break;
    case Field::Type::List:
        for (const QString& item : splitItems(field.element(), text)) {
            add(field.element(), item);
        }
        break;
    default:
        break;
    }
}

Evidence Evidence::backedBy(const Evidence& wider) const {
    const Evidence& numbers = point || comma ? *this : wider;
    const Evidence& dates = dayFirst || monthFirst ? *this : wider;
    return {numbers.point, numbers.comma, dates.dayFirst, dates.monthFirst};
}

Marks Evidence::marks(std::optional<DecimalMark> usual) const {
    if (point != comma) {
        return {point, comma};
    }
    if (point || !usual) {
        return {};
    }
    return *usual == DecimalMark::Point ? Marks{.pointIsDecimal = true} : Marks{.commaIsDecimal = true};
}

std::optional<DateOrder> Evidence::dateOrder() const {
    if (dayFirst == monthFirst) {
        return std::nullopt;
    }
    return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

QStringList splitItems(const Field& element, const QString& text) {
    static const QRegularExpression commaAndSpace(",\\s+");
    static const QRegularExpression commaOrSpace("(?<![-–\\s])[,\\s]+(?![-–\\s])");
    QStringList items;
    for (const QStringList& line : parseDelimited(text, u';').value_or(Cells{})) {
        items += line;
    }
    if (items.size() == 1 && !text.trimmed().startsWith(u'"')) {
        if (element.type == Field::Type::Integer) {
            items = text.split(commaOrSpace);
        } else if (element.type == Field::Type::Number || element.type == Field::Type::Series) {
            items = text.split(commaAndSpace);
        } else if (element.type != Field::Type::Date || !readStamp(text)) {
            items = text.split(u',');
        }
    }
    items.removeIf([](const QString& item) { return item.trimmed().isEmpty(); });
    return items;
}

} // namespace millplan::tables
