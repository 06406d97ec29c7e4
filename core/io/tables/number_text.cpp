#include "io/tables/number_text.h"

#include "io/tables/units.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace millplan::tables {
namespace {

bool isAsciiDigit(QChar character) {
    return character >= u'0' && character <= u'9';
}

/// The digits of "1 234 567" or "1234567", if the groups are of three and set apart in one way.
std::optional<QString> ungrouped(QStringView whole) {
    const auto first = std::ranges::find_if_not(whole, isAsciiDigit) - whole.begin();
    if (first == whole.size()) {
        return whole.toString();
    }
    if (first == 0 || first > 3 || whole.front() == u'0' || (whole.size() - first) % 4 != 0) {
        return std::nullopt;
    }
    for (qsizetype at = first; at < whole.size(); ++at) {
        if ((at - first) % 4 == 0 ? whole[at] != whole[first] : !isAsciiDigit(whole[at])) {
            return std::nullopt;
        }
    }
    return whole.toString().remove(whole[first]);
}

std::optional<double> valueUnder(QChar mark, QStringView body, QStringView exponent, bool negative) {
    const qsizetype at = body.indexOf(mark);
    const QStringView fraction = at < 0 ? QStringView() : body.mid(at + 1);
    std::optional<QString> digits = ungrouped(at < 0 ? body : body.left(at));
    if (!digits || !std::ranges::all_of(fraction, isAsciiDigit) || (digits->isEmpty() && fraction.isEmpty())) {
        return std::nullopt;
    }
    if (!fraction.isEmpty()) {
        digits->append(u'.').append(fraction);
    }
    bool ok = false;
    const double value = digits->append(exponent).toDouble(&ok);
    if (!ok || !std::isfinite(value)) {
        return std::nullopt;
    }
    return negative && value != 0 ? -value : value;
}

qsizetype bodyLength(QStringView text) {
    qsizetype end = 0;
    for (; end < text.size(); ++end) {
        const QChar character = text[end];
        const bool setsApart = (character == u' ' || character == u'\'') && end > 0 && end + 1 < text.size() &&
                               isAsciiDigit(text[end + 1]);
        if (!isAsciiDigit(character) && character != u'.' && character != u',' && !setsApart) {
            break;
        }
    }
    return end;
}

qsizetype exponentLength(QStringView text) {
    if (!text.startsWith(u'e', Qt::CaseInsensitive)) {
        return 0;
    }
    const qsizetype firstDigit = text.size() > 1 && (text[1] == u'+' || text[1] == u'-') ? 2 : 1;
    const auto end = std::find_if_not(text.begin() + firstDigit, text.end(), isAsciiDigit) - text.begin();
    return end > firstDigit ? end : 0;
}

bool isCurrencySign(QChar character) {
    return character.category() == QChar::Symbol_Currency;
}

bool canBeUnit(QStringView text) {
    const bool startsWell = text.front().isLetter() || text.front() == u'%' || isCurrencySign(text.front());
    return startsWell && (text == u"m3" || std::ranges::none_of(text, isAsciiDigit));
}

} // namespace

QString plainForm(QStringView text) {
    QString plain;
    plain.reserve(text.size());
    for (const QChar character : text) {
        const char16_t code = character.unicode();
        if (code >= 0xFF01 && code <= 0xFF5E) {
            plain += QChar(code - 0xFEE0);
        } else if (code == 0x2212 || (code >= 0x2010 && code <= 0x2015)) {
            plain += u'-';
        } else if (code == 0x2019) {
            plain += u'\'';
        } else if (character.isSpace()) {
            plain += u' ';
        } else if (code < 0x80 || character.category() != QChar::Other_Format) {
            plain += character;
        }
    }
    return std::move(plain).trimmed();
}

WrittenNumber readNumber(QStringView text) {
    const QString plain = plainForm(text);
    QStringView rest = plain;
    int minuses = 0;
    if (rest.size() > 2 && rest.startsWith(u'(') && rest.endsWith(u')')) {
        rest = rest.mid(1, rest.size() - 2).trimmed();
        ++minuses;
    }
    WrittenNumber number;
    bool hasSign = false;
    while (!rest.isEmpty()) {
        if (!hasSign && (rest.front() == u'-' || rest.front() == u'+')) {
            hasSign = true;
            minuses += rest.front() == u'-' ? 1 : 0;
        } else if (number.unit.isEmpty() && isCurrencySign(rest.front())) {
            number.unit = rest.front();
        } else {
            break;
        }
        rest = rest.mid(1).trimmed();
    }
    const QStringView body = rest.left(bodyLength(rest));
    rest = rest.mid(body.size());
    const QStringView exponent = rest.left(exponentLength(rest));
    rest = rest.mid(exponent.size()).trimmed();
    if (rest == u"-" && !body.endsWith(u',') && !body.endsWith(u'.')) {
        ++minuses;
    } else if (!rest.isEmpty()) {
        if (!canBeUnit(rest)) {
            return {};
        }
        number.unit += rest;
    }
    if (body.isEmpty() || minuses > 1) {
        return {};
    }
    // Nobody sets thousands apart before an exponent.
    if (exponent.isEmpty() || !body.contains(u',')) {
        number.withPoint = valueUnder(u'.', body, exponent, minuses == 1);
    }
    if (exponent.isEmpty() || !body.contains(u'.')) {
        number.withComma = valueUnder(u',', body, exponent, minuses == 1);
    }
    return number;
}

std::optional<double> settle(const WrittenNumber& number, const Marks& marks) {
    if (!number.withPoint || !number.withComma || *number.withPoint == *number.withComma) {
        return number.withPoint ? number.withPoint : number.withComma;
    }
    // The mark that was written gives the smaller value when it is taken as decimal.
    const bool hasPoint = std::abs(*number.withPoint) < std::abs(*number.withComma);
    const std::optional<bool> isDecimal = hasPoint ? marks.pointIsDecimal : marks.commaIsDecimal;
    if (!isDecimal) {
        return std::nullopt;
    }
    return *isDecimal == hasPoint ? number.withPoint : number.withComma;
}

QString exactNumber(double number, DecimalMark mark) {
    if (number == 0) {
        return QStringLiteral("0");
    }
    const bool ordinary = std::abs(number) >= 1e-7 && std::abs(number) < 1e15;
    QString text = QString::number(number, ordinary ? 'f' : 'g', QLocale::FloatingPointShortest);
    return mark == DecimalMark::Comma ? text.replace(u'.', u',') : text;
}

DecimalMark markOf(const QLocale& locale) {
    return locale.decimalPoint() == u"," ? DecimalMark::Comma : DecimalMark::Point;
}

double tidied(double number) {
    bool ok = false;
    const double rounded = QString::number(number, 'g', 15).toDouble(&ok);
    return ok ? rounded : number;
}

std::optional<double> readCompoundDuration(QStringView text) {
    static const QRegularExpression clock(R"(^(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?(?:h|godz\.?))?$)");
    static const QRegularExpression part(R"((\d{1,9}(?:[.,]\d{1,2})?) ?(\p{L}*)\.?[ ,]*)");
    QString plain = plainForm(text).toLower();
    if (const auto match = clock.match(plain); match.hasMatch()) {
        return (match.captured(1).toDouble() * 3600 + match.captured(2).toDouble() * 60 +
                match.captured(3).toDouble()) /
               3600;
    }
    const bool iso = plain.startsWith(u'p');
    if (iso) {
        if (plain.section(u't', 0, 0).contains(u'm')) {
            return std::nullopt; // months have no fixed length
        }
        plain.remove(0, 1).remove(u't');
    }
    double seconds = 0;
    double lastUnitS = 0;
    int parts = 0;
    for (qsizetype at = 0; at < plain.size(); ++parts) {
        const auto match =
            part.match(plain, at, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
        if (!match.hasMatch()) {
            return std::nullopt;
        }
        const bool minutesAfterHours = match.captured(2).isEmpty() && lastUnitS == 3600;
        const std::optional<double> unitS = minutesAfterHours ? 60 : secondsPer(match.captured(2));
        if (!unitS || (parts > 0 && *unitS >= lastUnitS)) {
            return std::nullopt;
        }
        seconds += match.captured(1).replace(u',', u'.').toDouble() * *unitS;
        lastUnitS = *unitS;
        at = match.capturedEnd();
    }
    return parts > (iso ? 0 : 1) ? std::optional(seconds / 3600) : std::nullopt;
}

} // namespace millplan::tables
