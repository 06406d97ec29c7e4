#include "plant/text.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace millplan {
namespace {

qsizetype editDistance(const QString& a, const QString& b) {
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (qsizetype i = 0; i < a.size(); ++i) {
        qsizetype diagonal = std::exchange(row[0], i + 1);
        for (qsizetype j = 0; j < b.size(); ++j) {
            const qsizetype replace = diagonal + (a[i].toCaseFolded() == b[j].toCaseFolded() ? 0 : 1);
            diagonal = std::exchange(row[j + 1], std::min({replace, row[j] + 1, row[j + 1] + 1}));
        }
    }
    return row.back();
}

/// Rounded as it will be printed, so that "-0" never is.
double roundedTo(double number, int decimals) {
    return std::abs(number) < 0.5 * std::pow(10.0, -decimals) ? 0 : number;
}

} // namespace

QString formatFixed(double number, int decimals) {
    const QLocale locale;
    QString text = locale.toString(roundedTo(number, decimals), 'f', decimals);
    // Where 1234 has no separator, as in Polish, Qt 6.4 also drops the first one of 1 234 567.
    const qsizetype first = text.indexOf(locale.groupSeparator());
    if (first >= 4 && text[first - 4].isDigit()) {
        text.insert(first - 3, locale.groupSeparator());
    }
    return text;
}

QString formatNumber(double number, int decimals) {
    const QLocale locale;
    QString text = formatFixed(number, decimals);
    if (decimals > 0 && std::isfinite(number)) {
        while (text.endsWith(locale.zeroDigit())) {
            text.chop(locale.zeroDigit().size());
        }
        if (text.endsWith(locale.decimalPoint())) {
            text.chop(locale.decimalPoint().size());
        }
    }
    return text;
}

QString formatMoney(double amount, const QString& currency, int decimals) {
    return (formatFixed(amount, decimals) + u' ' + currency).trimmed();
}

QString formatDuration(double hours) {
    const double seconds = std::abs(hours) * 3600;
    const QString sign = hours < -1e-9 ? QLocale().negativeSign() : QString();
    if (seconds > 1e-3 && seconds < 59.5) {
        return sign + Text::tr("%1 s").arg(formatNumber(seconds, seconds < 1 ? 3 : 0));
    }
    const double minutes = std::round(seconds / 60);
    const QString wholeHours = formatNumber(std::floor(minutes / 60), 0);
    const double rest = std::fmod(minutes, 60);
    if (rest == 0) {
        return sign + Text::tr("%1 h").arg(wholeHours);
    }
    if (minutes < 60) {
        return sign + Text::tr("%1 min").arg(formatNumber(rest, 0));
    }
    return sign + Text::tr("%1 h %2 min").arg(wholeHours, formatNumber(rest, 0));
}

QString formatNames(const QStringList& names, int most) {
    if (names.size() <= most) {
        return names.join(", ");
    }
    return Text::tr("%1 and %2 more").arg(names.first(most).join(", "), QString::number(names.size() - most));
}

QString nearestWord(const QString& word, const QStringList& candidates) {
    constexpr qsizetype longest = 100; // the distance is quadratic, and nobody mistypes a longer word
    QString nearest;
    qsizetype least = word.size() / 4 + 2;
    for (const QString& candidate : candidates) {
        if (word.size() > longest || std::abs(candidate.size() - word.size()) >= least) {
            continue;
        }
        const qsizetype distance = editDistance(word, candidate);
        if (distance < least && distance < word.size()) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace millplan
