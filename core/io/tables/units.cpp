#include "io/tables/units.h"

#include "io/tables/number_text.h"
#include "io/tables/words.h"

#include <QHash>
#include <QRegularExpression>

namespace millplan::tables {
namespace {

std::optional<double> metricFactor(const QString& unit, const QString& base) {
    const QString name = folded(unit).remove(u' ');
    if (name == base) {
        return 1;
    }
    if (name == u'k' + base) {
        return 1e3;
    }
    return name == u'm' + base ? std::optional(1e6) : std::nullopt;
}

} // namespace

std::optional<double> secondsPer(const QString& unit) {
    const QString name = folded(unit);
    if (isOneOf(name, u"h|hr|hrs|hour|hours|g|godz|godzin|godzina|godziny|godzinach|std|h mm|hh mm|hh mm ss")) {
        return 3600;
    }
    if (isOneOf(name, u"m|min|mins|minute|minutes|minut|minuta|minuty|minutach")) {
        return 60;
    }
    if (isOneOf(name, u"s|sec|secs|second|seconds|sek|sekund|sekunda|sekundy")) {
        return 1;
    }
    return isOneOf(name, u"d|day|days|dzien|dni|doba|doby|dob") ? std::optional(86400.0) : std::nullopt;
}

std::optional<double> secondsOfRate(const QString& unit) {
    static const QRegularExpression multiple(R"([/\s]\s*\d+\s*\p{L}+\.?$)");
    const QStringList words = folded(unit).split(u' ', Qt::SkipEmptyParts);
    // "m" may be metres or months, "g" alone is grams, and "t/15 min" is not per minute.
    if (words.isEmpty() || words.back() == u"m" || (words.size() == 1 && words.back() == u"g") ||
        unit.contains(multiple)) {
        return std::nullopt;
    }
    return secondsPer(words.back());
}

std::optional<double> wattsPer(const QString& unit) {
    return metricFactor(unit, "w");
}

std::optional<double> wattHoursPer(const QString& unit) {
    return metricFactor(unit, "wh");
}

QString currencyIn(const QString& text) {
    static const QHash<QString, QString> others{{"€", "EUR"}, {"euro", "EUR"}, {"zl", "PLN"}, {"gr", "PLN"},
                                                {"$", "USD"}, {"£", "GBP"},    {"kc", "CZK"}, {"¥", "JPY"}};
    for (const QString& word : folded(text).split(u' ')) {
        if (isOneOf(word, u"pln|eur|usd|gbp|chf|czk|sek|nok|dkk|huf|ron|bgn|uah|jpy")) {
            return word.toUpper();
        }
        if (others.contains(word)) {
            return others[word];
        }
    }
    return {};
}

std::optional<Scale> priceScale(const QString& unit) {
    std::optional<double> wattHours;
    double hundredths = 1;
    for (const QString& word : folded(unit).split(u' ')) {
        if (word == u"kwh" || word == u"mwh") {
            wattHours = wattHoursPer(word);
        } else if (isOneOf(word, u"gr|groszy|c|ct|cent|cents|snt|p|pence|ore|øre|rp|¢")) {
            hundredths = 100;
        }
    }
    return wattHours ? std::optional(Scale{1, *wattHours / 1000 * hundredths}) : std::nullopt;
}

Measure measureOf(const Field& field) {
    if (field.type == Field::Type::Duration || field.type == Field::Type::Time) {
        return Measure::Hours;
    }
    if (field.key.endsWith(u"_per_kwh")) {
        return Measure::EnergyPrice;
    }
    if (field.unitText.contains(u"{currency}")) {
        return Measure::Money;
    }
    return field.key.endsWith(u"_kw") && !field.key.endsWith(u"_per_kw") ? Measure::Power : Measure::Other;
}

std::optional<Scale> scaleFor(const Field& field, const QString& unit, const QString& currency) {
    if (unit.isEmpty()) {
        return Scale{};
    }
    const auto unitOf = [&](const Field& worded) {
        return folded(QString(worded.unitText).replace("{currency}", currency));
    };
    const QString ownUnit = unitOf(field);
    if (!ownUnit.isEmpty() && std::ranges::any_of(inEveryLanguage(field), [&](const Field* worded) {
            return folded(unit) == unitOf(*worded);
        })) {
        return Scale{};
    }
    const QString named = currencyIn(unit);
    const bool foreign = !named.isEmpty() && !currencyIn(currency).isEmpty() && named != currencyIn(currency);
    switch (measureOf(field)) {
    case Measure::Hours:
        return secondsPer(unit) ? std::optional(Scale{*secondsPer(unit), 3600}) : std::nullopt;
    case Measure::Power:
        return wattsPer(unit) ? std::optional(Scale{*wattsPer(unit), 1000}) : std::nullopt;
    case Measure::EnergyPrice:
        if (!foreign && priceScale(unit)) {
            return priceScale(unit);
        }
        [[fallthrough]];
    case Measure::Money: {
        // "tys. zł" and "zł/MW" are not the field's unit.
        QStringList words = folded(unit).split(u' ');
        words.removeIf([&ownUnit](const QString& word) {
            return (word != u"gr" && !currencyIn(word).isEmpty()) || ownUnit.split(u' ').contains(word) ||
                   isOneOf(word, u"per|a|na|month|mc|m|c|mies|miesiac|netto|net");
        });
        return !foreign && words.isEmpty() ? std::optional(Scale{}) : std::nullopt;
    }
    case Measure::Other:
        break;
    }
    return std::nullopt;
}

QStringList unitChoices(const Field& field) {
    switch (measureOf(field)) {
    case Measure::Hours:
        return {"h", "min", "s", "d"};
    case Measure::Power:
        return {"kW", "MW", "W"};
    case Measure::EnergyPrice:
        return {"kWh", "MWh"};
    default:
        return {};
    }
}

} // namespace millplan::tables
