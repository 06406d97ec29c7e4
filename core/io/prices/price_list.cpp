#include "io/prices/price_list.h"

#include "io/prices/sources.h"
#include "io/tables/units.h"
#include "io/tables/words.h"
#include "plant/text.h"

#include <cmath>

namespace millplan::prices {

using namespace tables;

namespace {

/// "gr/kWh" from any text that has such a unit in it.
QString priceUnitIn(const QString& text) {
    const std::optional<Scale> scale = priceScale(text);
    if (!scale) {
        return {};
    }
    const bool hundredths = scale->over == 100 || scale->over == 100'000;
    const QString money = hundredths ? (currencyIn(text) == u"PLN" ? "gr" : "ct") : currencyIn(text);
    return (money.isEmpty() ? money : money + u'/') + (scale->over >= 1000 ? "MWh" : "kWh");
}

void warnOfGaps(const TimedRows& timed, const std::vector<Span>& spans, Findings& findings) {
    std::vector<std::pair<qint64, qint64>> gaps;
    qint64 coveredS = timed.rows.front().fromS;
    for (const Span& span : spans) {
        if (span.fromS > coveredS) {
            gaps.emplace_back(coveredS, span.fromS);
        }
        coveredS = span.toS;
    }
    if (timed.rows.back().toS > coveredS) {
        gaps.emplace_back(coveredS, timed.rows.back().toS);
    }
    if (!gaps.empty()) {
        findings.warn(
            {}, Text::tr("The file has no price from (UTC): %1.").arg(describeGaps(gaps, ZoneClock(QTimeZone::utc()))));
    }
}

} // namespace

std::optional<int> choosePriceColumn(const Sheet& sheet, const TimeLayout& layout, const QString& part,
                                     Findings& findings) {
    return chooseValueColumn(
        sheet, layout, part,
        {"price|prices|cena|ceny|kurs|preis|spot|rce|mwh|kwh", "day ahead|rce", "price|prices|cena|ceny|kurs|preis"},
        findings);
}

std::optional<QString> convertToPerMwh(TimedValues& values, const TimeLayout& layout, int column, const QString& unit,
                                       Findings& findings) {
    if (!unit.isEmpty() && !priceScale(unit)) {
        findings.error({}, Text::tr("\"%1\" is not a unit of prices, which are per MWh or per kWh.").arg(excerpt(unit)),
                       Setting::Unit);
        return std::nullopt;
    }
    const std::optional<Source> source = sourceOf(layout.headers);
    const QString& header = layout.headers[column];
    // "kWh" for a column in gr/kWh agrees with the header, and does not turn grosze into złoty.
    const bool agrees = !unit.isEmpty() && priceUnitIn(header).endsWith(unit.trimmed(), Qt::CaseInsensitive);
    QString found;
    for (const QString& text :
         {agrees ? header : unit, values.cellUnit, header, layout.title, QString(source ? source->unit : "")}) {
        found = found.isEmpty() ? priceUnitIn(text) : found;
    }
    if (found.isEmpty()) {
        findings.error({.column = column}, Text::tr("The file does not say whether prices are per MWh or per kWh."),
                       Setting::Unit);
        return std::nullopt;
    }
    if (!values.cellUnit.isEmpty() && !priceScale(values.cellUnit) && currencyIn(values.cellUnit).isEmpty()) {
        findings.error(
            {.column = column},
            Text::tr("\"%1\" is not a unit of prices, which are per MWh or per kWh.").arg(excerpt(values.cellUnit)));
        return std::nullopt;
    }
    const Scale scale{1000, priceScale(found)->over};
    for (Span& span : values.spans) {
        span.value = scale.times == scale.over ? span.value : tidied(scale(span.value));
        if (std::abs(span.value) > 1e12) {
            findings.error({span.row, column}, Text::tr("This number is too large to be a price."));
        }
    }
    return found;
}

QString currencyOf(const Sheet& sheet, const TimeLayout& layout, int column, const QString& unit,
                   const TimedValues& values) {
    QStringList texts{unit, values.cellUnit, layout.headers[column]};
    for (int other = 0; other < layout.headers.size() && !values.spans.empty(); ++other) {
        if (isOneOf(folded(layout.headers[other]), u"currency|waluta|wahrung")) {
            texts.append(sheet.at(values.spans.front().row, other));
        }
    }
    const std::optional<Source> source = sourceOf(layout.headers);
    return currencyIn((texts << (source ? source->unit : "")).join(u' '));
}

std::optional<PriceList> readPriceList(const TableFile& file, const ImportOptions& options, Findings& findings) {
    std::vector<std::pair<const Sheet*, TimeLayout>> tables;
    QStringList names;
    for (const int index : sheetsToTry(file, options, findings)) {
        if (std::optional<TimeLayout> found = findTimeLayout(file.sheets[index], options)) {
            if (file.sheets.size() == 1 || !numberColumns(file.sheets[index], *found).empty()) {
                tables.emplace_back(&file.sheets[index], std::move(*found));
                names.append(file.sheets[index].name);
            }
        }
    }
    if (tables.size() > 1) {
        findings.error({}, Text::tr("Several sheets could hold the table: %1.").arg(formatNames(names)),
                       Setting::Sheet);
    } else if (tables.empty() && !findings.hasErrors()) {
        findings.error({}, noTimesMessage());
    }
    if (findings.hasErrors()) {
        return std::nullopt;
    }
    const Sheet& sheet = *tables.front().first;
    const TimeLayout& layout = tables.front().second;
    const std::optional<int> column = choosePriceColumn(sheet, layout, options.column, findings);
    const TimedRows timed = readTimedRows(sheet, layout, options, {.startsByCustom = true}, findings);
    if (!column) {
        return std::nullopt;
    }
    PriceList list{readTimedValues(sheet, timed, *column, options.decimalMark, findings)};
    const std::optional<QString> unit = convertToPerMwh(list.values, layout, *column, options.unit, findings);
    if (list.values.skipped) {
        findings.error({.row = list.values.skipped->row}, skippedTimeMessage(timed.zone), Setting::TimeZone);
    }
    if (list.values.spans.empty() && !findings.hasErrors()) {
        findings.error({.column = column}, Text::tr("This column has no values."));
    }
    if (findings.hasErrors()) {
        return std::nullopt;
    }
    list.currency = currencyOf(sheet, layout, *column, *unit, list.values);
    warnOfGaps(timed, list.values.spans, findings);
    return list;
}

QString priceListCsv(const PriceList& list) {
    QString text = "start_utc,minutes,price_per_mwh";
    for (const Span& span : list.values.spans) {
        text += u'\n' + utcText(span.fromS) + u',' + exactNumber(static_cast<double>(span.toS - span.fromS) / 60) +
                u',' + exactNumber(span.value);
    }
    return text;
}

} // namespace millplan::prices
