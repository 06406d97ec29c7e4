#include "io/tables/time_text.h"

#include "io/tables/number_text.h"
#include "io/tables/words.h"

#include <QVarLengthArray>

#include <array>
#include <cmath>

namespace millplan::tables {
namespace {

constexpr int secondsPerDay = 86'400;

/// Walks once over a stamp. Written by hand because a year of prices has 70,000 of them.
class StampScanner {
public:
    explicit StampScanner(QStringView text) : text_(text) {}

    std::optional<Stamp> scan(QDate today) {
        while (at_ < text_.size()) {
            const QChar next = peek();
            bool understood = true;
            if (isDigit(next)) {
                understood = takeNumberOrClock();
            } else if (next.isLetter()) {
                understood = takeWord();
            } else if ((next == u'+' || next == u'-') && stamp_.second &&
                       (numbers_.size() >= 2 || month_ || !dateBegun())) {
                understood = takeOffset();
            } else {
                understood = QStringView(u" ,./-()_").contains(next);
                if (numbers_.size() == 1 && separator_.isNull()) {
                    separator_ = next;
                }
                ++at_;
            }
            if (!understood) {
                return std::nullopt;
            }
        }
        stamp_.hasDate = dateBegun();
        return (stamp_.hasDate ? assembleDate(today) : stamp_.second.has_value()) ? std::optional(stamp_)
                                                                                  : std::nullopt;
    }

private:
    struct Digits {
        int value = 0;
        int count = 0;
    };

    static bool isDigit(QChar character) { return character >= u'0' && character <= u'9'; }
    QChar peek(int ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : QChar(); }
    bool dateBegun() const { return !numbers_.isEmpty() || month_; }
    bool dateComplete() const {
        return numbers_.size() == (month_ ? 2 : 3) || (numbers_.size() == 1 && numbers_[0].count == 8);
    }

    Digits takeDigits() {
        Digits digits;
        for (; isDigit(peek()); ++at_) {
            if (++digits.count <= 9) {
                digits.value = digits.value * 10 + (peek().unicode() - u'0');
            }
        }
        return digits;
    }

    bool takeNumberOrClock() {
        const Digits digits = takeDigits();
        if (peek().toLower() == u'a' && peek(1) == u':') {
            stamp_.repeated = true;
            ++at_;
        }
        if (peek() == u':' || (dateComplete() && peek() == u'.' && isDigit(peek(1)))) {
            return digits.count <= 2 && takeClock(digits.value);
        }
        const QStringView rest = text_.mid(at_).trimmed();
        if (dateComplete() && !stamp_.second && digits.count <= 2 &&
            (rest.startsWith(u"am", Qt::CaseInsensitive) || rest.startsWith(u"pm", Qt::CaseInsensitive))) {
            stamp_.second = digits.value * 3600;
            return true;
        }
        if (dateComplete()) {
            return false;
        }
        numbers_.append(digits);
        return digits.count <= 8;
    }

    bool takeClock(int hour) {
        ++at_;
        const Digits minute = takeDigits();
        Digits second{0, 2};
        double fraction = 0;
        if (peek() == u':') {
            ++at_;
            second = takeDigits();
            if ((peek() == u'.' || peek() == u',') && isDigit(peek(1))) {
                ++at_;
                const Digits digits = takeDigits();
                fraction = digits.value / std::pow(10.0, std::min(digits.count, 9));
            }
        }
        if (stamp_.second || minute.count != 2 || second.count != 2 || minute.value > 59 || second.value > 59) {
            return false;
        }
        stamp_.second = hour * 3600 + minute.value * 60 + second.value + fraction;
        return *stamp_.second <= secondsPerDay;
    }

    bool takeOffset() {
        const int sign = peek() == u'-' ? -1 : 1;
        ++at_;
        Digits hours = takeDigits();
        int minutes = 0;
        if (hours.count == 4) {
            minutes = hours.value % 100;
            hours = {hours.value / 100, 2};
        } else if (peek() == u':') {
            ++at_;
            minutes = takeDigits().value;
        }
        if (hours.count < 1 || hours.count > 2 || hours.value > 14 || minutes > 59 || minutes % 15 != 0) {
            return false;
        }
        stamp_.offsetS = sign * (hours.value * 3600 + minutes * 60);
        return true;
    }

    bool takeWord() {
        const qsizetype start = at_;
        while (peek().isLetter() || peek().isMark()) {
            ++at_;
        }
        const QStringView written = text_.mid(start, at_ - start);
        if (written == u"T") {
            return true;
        }
        const QString word = folded(written);
        if (word == u"am" || word == u"pm") {
            if (!stamp_.second || *stamp_.second >= 13 * 3600) {
                return false;
            }
            stamp_.second = std::fmod(*stamp_.second, 12 * 3600) + (word == u"pm" ? 12 * 3600 : 0);
        } else if (isOneOf(word, u"z|utc|gmt")) {
            stamp_.offsetS = stamp_.offsetS.value_or(0);
        } else if (const char* zone = zoneNamed(word)) {
            stamp_.zone = zone;
            stamp_.repeated = !isOneOf(word, u"cest|mesz|eest|west|bst");
        } else if (const std::optional<int> month = monthNamed(word); month && !month_) {
            month_ = month;
        } else {
            return weekdayNamed(word) || isOneOf(word, u"r|godz|o|at|of|st|nd|rd|th|uhr");
        }
        return true;
    }

    static int fullYear(Digits year) {
        return year.count == 4 ? year.value : year.value + (year.value < 70 ? 2000 : 1900);
    }
    static bool isYear(Digits year) { return year.count == 4 || year.count == 2; }

    bool setDate(int year, int month, int day) {
        stamp_.dayFirst = stamp_.monthFirst = QDate(year, month, day);
        return year >= 1900 && year <= 2200;
    }

    bool assembleDate(QDate today) {
        const auto& n = numbers_;
        if (month_ && n.size() == 1 && n[0].count <= 2 && today.isValid()) {
            const int ahead = *month_ - today.month();
            return setDate(today.year() + (ahead < -6 ? 1 : 0) - (ahead > 6 ? 1 : 0), *month_, n[0].value);
        }
        if (month_) {
            if (n.size() != 2) {
                return false;
            }
            return n[0].count == 4 ? setDate(n[0].value, *month_, n[1].value)
                                   : isYear(n[1]) && setDate(fullYear(n[1]), *month_, n[0].value);
        }
        if (n.size() == 1 && n[0].count == 8) {
            return setDate(n[0].value / 10000, n[0].value / 100 % 100, n[0].value % 100);
        }
        if (n.size() != 3 || n[1].count > 2 || !QStringView(u"./-").contains(separator_)) {
            return false;
        }
        if (n[0].count == 4) {
            return n[2].count <= 2 && setDate(n[0].value, n[1].value, n[2].value);
        }
        // "26-01-12" may as well begin with its year.
        if (n[0].count > 2 || !isYear(n[2]) || (separator_ == u'-' && n[2].count == 2) ||
            !setDate(fullYear(n[2]), n[1].value, n[0].value)) {
            return false;
        }
        if (separator_ != u'.') {
            stamp_.monthFirst = QDate(fullYear(n[2]), n[0].value, n[1].value);
        }
        return true;
    }

    QStringView text_;
    qsizetype at_ = 0;
    Stamp stamp_;
    QVarLengthArray<Digits, 4> numbers_;
    std::optional<int> month_;
    QChar separator_; ///< after the date's first number
};

QString offsetText(int offsetS) {
    return (offsetS < 0 ? u'-' : u'+') + clockText(qint64{1000} * std::abs(offsetS));
}

} // namespace

std::optional<QDate> Stamp::date(std::optional<DateOrder> order) const {
    if (!order && dayFirst.isValid() && monthFirst.isValid() && dayFirst != monthFirst) {
        return std::nullopt;
    }
    const bool byMonth = order ? *order == DateOrder::MonthFirst : !dayFirst.isValid();
    const QDate chosen = byMonth ? monthFirst : dayFirst;
    return chosen.isValid() ? std::optional(chosen) : std::nullopt;
}

std::optional<Stamp> readStamp(QStringView text, QDate today) {
    return text.size() > 80 ? std::nullopt : StampScanner(plainForm(text)).scan(today);
}

std::optional<Stamp> readSerialStamp(QStringView text) {
    const WrittenNumber written = readNumber(text);
    const double number = written.unit.isEmpty() ? settle(written, {true, true}).value_or(0) : 0;
    Stamp stamp{.hasDate = true};
    qint64 seconds = 0;
    if (number >= 30'000 && number < 73'000) {
        constexpr int serialOf1970 = 25'569;
        // Day numbers are often cut to five decimals, which is less than a second.
        seconds = std::llround((number - serialOf1970) * secondsPerDay);
    } else if ((number >= 4e8 && number < 4.1e9) || (number >= 4e11 && number < 4.1e12)) {
        seconds = std::llround(number < 4e11 ? number : number / 1000);
        stamp.offsetS = 0;
    } else {
        return std::nullopt;
    }
    stamp.dayFirst = stamp.monthFirst = QDate(1970, 1, 1).addDays(seconds / secondsPerDay);
    stamp.second = static_cast<double>(seconds % secondsPerDay);
    return stamp;
}

std::optional<std::pair<Stamp, Stamp>> readStampRange(QStringView text) {
    if (text.size() > 160) {
        return std::nullopt;
    }
    const QString plain = plainForm(text);
    qsizetype at = plain.indexOf(u" - ");
    qsizetype width = 3;
    if (at < 0) {
        // Without spaces only in "06:00-07:00" and ISO 8601's "…Z/2024-…"; after a date, "-07:00" is an offset.
        at = plain.size() <= 19 && plain.indexOf(u':') <= 3 ? plain.indexOf(u'-') : plain.indexOf(u'/', 15);
        width = 1;
    }
    if (at < 0) {
        return std::nullopt;
    }
    const std::optional<Stamp> from = StampScanner(QStringView(plain).left(at)).scan({});
    const std::optional<Stamp> to = StampScanner(QStringView(plain).mid(at + width)).scan({});
    return from && to && from->second && to->second ? std::optional(std::pair(*from, *to)) : std::nullopt;
}

std::optional<int> monthNamed(const QString& word) {
    static constexpr std::array<QStringView, 12> names{u"january|styczen|stycznia|januar",
                                                       u"february|luty|lutego|februar",
                                                       u"march|marzec|marca|marz|mrz",
                                                       u"april|kwiecien|kwietnia",
                                                       u"may|maj|maja|mai",
                                                       u"june|czerwiec|czerwca|juni",
                                                       u"july|lipiec|lipca|juli",
                                                       u"august|sierpien|sierpnia",
                                                       u"september|wrzesien|wrzesnia",
                                                       u"october|pazdziernik|pazdziernika|oktober",
                                                       u"november|listopad|listopada",
                                                       u"december|grudzien|grudnia|dezember"};
    for (int month = 0; word.size() >= 3 && month < 12; ++month) {
        for (const QStringView name : names[month].tokenize(u'|')) {
            if (name.startsWith(word)) {
                return month + 1;
            }
        }
    }
    return std::nullopt;
}

std::optional<int> weekdayNamed(const QString& word) {
    static constexpr std::array<QStringView, 7> names{
        u"mon|monday|pn|pon|poniedzialek",          u"tue|tues|tuesday|wt|wto|wtorek", u"wed|wednesday|sr|sro|sroda",
        u"thu|thur|thurs|thursday|cz|czw|czwartek", u"fri|friday|pt|pia|piatek",       u"sat|saturday|sb|sob|sobota",
        u"sun|sunday|nd|ndz|nie|niedz|niedziela"};
    for (int day = 0; day < 7; ++day) {
        if (isOneOf(word, names[day])) {
            return day;
        }
    }
    return std::nullopt;
}

const char* zoneNamed(QStringView word) {
    static constexpr std::array<std::pair<QStringView, const char*>, 4> zones{{{u"utc|gmt", "UTC"},
                                                                               {u"cet|cest|mez|mesz", "Europe/Berlin"},
                                                                               {u"eet|eest", "Europe/Helsinki"},
                                                                               {u"wet|west|bst", "Europe/Lisbon"}}};
    for (const auto& [words, zone] : zones) {
        if (isOneOf(word, words)) {
            return zone;
        }
    }
    return nullptr;
}

QString clockText(qint64 milliseconds) {
    const auto padded = [](qint64 number, int width) { return QString::number(number).rightJustified(width, u'0'); };
    QString text = padded(milliseconds / 3'600'000, 2) + u':' + padded(milliseconds / 60'000 % 60, 2);
    if (milliseconds % 60'000 != 0) {
        text += u':' + padded(milliseconds / 1000 % 60, 2);
    }
    if (milliseconds % 1000 != 0) {
        text += u'.' + padded(milliseconds % 1000, 3);
    }
    return text;
}

QString utcText(qint64 utcS) {
    const qint64 second = (utcS % secondsPerDay + secondsPerDay) % secondsPerDay;
    const QDate date = QDate(1970, 1, 1).addDays((utcS - second) / secondsPerDay);
    return date.toString(Qt::ISODate) + u'T' + clockText(second * 1000) + u'Z';
}

QString localTimeText(const Calendar& calendar, double hours) {
    const qint64 milliseconds = std::llround(hours * 3'600'000);
    const qint64 fraction = (milliseconds % 1000 + 1000) % 1000;
    const double wholeSecondH = static_cast<double>(milliseconds - fraction) / 3'600'000;
    const LocalTime local = calendar.localAt(wholeSecondH);
    const QString text = local.date.toString(Qt::ISODate) + u' ' + clockText(qint64{1000} * local.second + fraction);
    const bool shownTwice = local.repeated || (calendar.localAt(wholeSecondH + 2).offsetS < local.offsetS &&
                                               momentsOf(calendar.zone(), {local.date, local.second}).size() > 1);
    return shownTwice ? text + u' ' + offsetText(local.offsetS) : text;
}

} // namespace millplan::tables
