#include "io/tables/series_columns.h"

#include "io/prices/price_list.h"
#include "io/tables/header_words.h"
#include "io/tables/units.h"
#include "io/tables/words.h"
#include "plant/text.h"

namespace millplan::tables {
namespace {

QStringList foldedLabelsOf(const Field& field) {
    QStringList labels = labelsOf(field);
    std::ranges::transform(labels, labels.begin(), [](const QString& label) { return folded(label); });
    return labels;
}

/// 3 for the id as it is, 2 for id or name in any case, 1 with the series' own name beside it ("Outflow Cement").
int claimOf(const QString& text, const SeriesTarget& target, const Field& field) {
    if (target.owner.isEmpty()) {
        return foldedLabelsOf(field).contains(splitHeader(text).name) ? 2 : 0;
    }
    if (text == target.owner || text.startsWith(target.owner + " [")) {
        return 3;
    }
    const Header header = splitHeader(text);
    const QStringList words = wordsForKey({}, field.key).split(u'|') << foldedLabelsOf(field);
    for (const QString& owner : {folded(target.owner), folded(target.name)}) {
        if (!owner.isEmpty() && (header.whole == owner || header.name == owner)) {
            return 2;
        }
        if (std::ranges::any_of(words, [&](const QString& word) {
                return header.name == word + u' ' + owner || header.name == owner + u' ' + word;
            })) {
            return 1;
        }
    }
    return 0;
}

std::vector<SeriesColumn> namedColumns(const std::vector<SeriesTarget>& targets, const Field& field,
                                       const TimeLayout& layout, const ImportOptions& options, Findings& findings) {
    std::vector<SeriesColumn> found;
    for (int column = 0; column < layout.headers.size(); ++column) {
        const auto chosen = options.columns.find(column);
        const auto claim = [&](const SeriesTarget& target) {
            if (chosen != options.columns.end()) {
                return chosen->second.target == valuesOf(target) ? 1 : 0;
            }
            const bool isChosenElsewhere = std::ranges::any_of(
                options.columns, [&target](const auto& entry) { return entry.second.target == valuesOf(target); });
            const bool wanted = options.column.isEmpty() && !isChosenElsewhere && !layout.uses(column);
            return wanted ? claimOf(layout.headers[column], target, field) : 0;
        };
        const auto best = std::ranges::max_element(targets, {}, claim);
        if (claim(*best) == 0) {
            continue;
        }
        const auto rival =
            std::ranges::find(found, best->path, [](const SeriesColumn& one) { return one.target.path; });
        if (rival != found.end()) {
            findings.error({.column = column},
                           Text::tr("This column and column %1 hold the same thing. Leave one of them out.")
                               .arg(columnLetters(rival->column)),
                           Setting::Column);
        }
        const bool hasUnit = chosen != options.columns.end() && !chosen->second.unit.isEmpty();
        found.push_back({*best, column, hasUnit ? chosen->second.unit : options.unit, chosen == options.columns.end()});
    }
    return found;
}

QString ownersText(const std::vector<SeriesTarget>& targets) {
    QStringList owners;
    for (const SeriesTarget& target : targets) {
        owners.append(target.owner);
    }
    return formatNames(owners);
}

std::optional<int> onlyColumn(const TableKind& kind, const Sheet& sheet, const TimeLayout& layout,
                              const ImportOptions& options, Findings& findings) {
    TimeLayout open = layout;
    for (const auto& entry : options.columns) {
        open.timeLike.push_back(entry.first);
    }
    if (kind.holdsPrices()) {
        return prices::choosePriceColumn(sheet, open, options.column, findings);
    }
    QStringList clues{wordsForKey({}, kind.field->key) + u'|' + foldedLabelsOf(*kind.field).join(u'|')};
    if (measureOf(*kind.field) == Measure::Power) {
        clues = QStringList{"kw|kwh|mw|mwh|wh", "czynna|active"} + clues + QStringList{"pobrana|pobor|import"};
    }
    return chooseValueColumn(sheet, open, options.column, clues, findings);
}

QString convertPrices(TimedValues& values, const Value& project, const Sheet& sheet, const TimeLayout& layout,
                      const SeriesColumn& series, const ImportOptions& options, Findings& findings) {
    QString unit = prices::convertToPerMwh(values, layout, series.column, series.unit, findings).value_or(QString());
    const QString own = project["currency"].text("PLN");
    const QString quoted = prices::currencyOf(sheet, layout, series.column, unit, values);
    const bool isOwn =
        quoted.isEmpty() || quoted == currencyIn(own) || hasWord(folded(layout.headers[series.column]), folded(own));
    if (!isOwn && !options.rate) {
        findings.error(
            {.column = series.column},
            Text::tr("The prices are in %1 and the project is in %2, so an exchange rate is needed.").arg(quoted, own),
            Setting::Rate);
    }
    for (Span& span : values.spans) {
        span.value = (span.value * options.rate.value_or(1) + options.marginPerMwh) / 1000;
    }
    return unit;
}

void warnOfMeterReadings(const TimedValues& values, int column, Findings& findings) {
    constexpr int enoughToTell = 24;
    const std::vector<Span>& spans = values.spans;
    if (sizeOf(spans) >= enoughToTell && std::ranges::is_sorted(spans, {}, &Span::value) &&
        std::ranges::adjacent_find(spans, {}, &Span::value) == spans.end()) {
        findings.warn({.column = column},
                      Text::tr("The values only ever rise, as a meter's readings do. They are taken "
                               "as the energy of each interval; use differences if they are not."));
    }
}

QString convertPower(TimedValues& values, const TimeLayout& layout, const SeriesColumn& series, Findings& findings) {
    QString unit = series.unit;
    for (const QString& said :
         {values.cellUnit, powerUnitIn(layout.headers[series.column]), powerUnitIn(layout.title)}) {
        unit = unit.isEmpty() ? said : unit;
    }
    if (!wattsPer(unit) && !wattHoursPer(unit)) {
        findings.error({.column = series.column},
                       unit.isEmpty()
                           ? Text::tr("The file does not say whether this is power in kW or energy in kWh.")
                           : Text::tr("\"%1\" is not a unit of load, which is in kW or kWh.").arg(excerpt(unit)),
                       Setting::Unit);
        return {};
    }
    const bool isEnergy = wattHoursPer(unit).has_value();
    if (isEnergy) {
        warnOfMeterReadings(values, series.column, findings);
    }
    const Scale scale{isEnergy ? *wattHoursPer(unit) : *wattsPer(unit), 1000};
    for (Span& span : values.spans) {
        span.value = scale(span.value) * (isEnergy ? 3600 / static_cast<double>(span.toS - span.fromS) : 1);
    }
    return unit;
}

} // namespace

std::vector<SeriesColumn> matchSeriesColumns(const Value& project, const TableKind& kind, const Sheet& sheet,
                                             const TimeLayout& layout, const ImportOptions& options,
                                             Findings& findings) {
    const std::vector<SeriesTarget> all = kind.targets(project);
    std::vector<SeriesTarget> targets = all;
    std::erase_if(targets, [&options](const SeriesTarget& target) {
        return !options.owner.isEmpty() && target.owner != options.owner;
    });
    if (targets.empty()) {
        findings.error(
            {},
            all.empty()
                ? Text::tr("The project has nothing yet that \"%1\" could belong to. Add that first.").arg(kind.title)
                : Text::tr("There is no \"%1\". Choose one of: %2.").arg(excerpt(options.owner), ownersText(all)));
        return {};
    }
    std::vector<SeriesColumn> columns = namedColumns(targets, *kind.field, layout, options, findings);
    if (!columns.empty()) {
        for (const int column : numberColumns(sheet, layout)) {
            if (std::ranges::count(columns, column, &SeriesColumn::column) == 0 && !options.columns.contains(column) &&
                targets.size() > 1 && !kind.holdsPrices()) {
                findings.warn({.column = column}, Text::tr("\"%1\" is none of %2, and is left out.")
                                                      .arg(excerpt(layout.headers[column]), ownersText(targets)));
            }
        }
        return columns;
    }
    if (targets.size() > 1 && !kind.holdsPrices()) {
        findings.error({.row = layout.headerRow},
                       Text::tr("No header says whose values a column holds. Head each with one of: %1.")
                           .arg(ownersText(targets)));
        return {};
    }
    const auto active = std::ranges::find(targets, project["active_tariff"].text(), &SeriesTarget::owner);
    if (const std::optional<int> column = onlyColumn(kind, sheet, layout, options, findings)) {
        columns.push_back({active != targets.end() ? *active : targets.front(), *column, options.unit});
    }
    return columns;
}

QString convertToRates(TimedValues& values, const Value& project, const TableKind& kind, const Sheet& sheet,
                       const TimeLayout& layout, const SeriesColumn& series, const ImportOptions& options,
                       Findings& findings) {
    if (kind.holdsPrices()) {
        return convertPrices(values, project, sheet, layout, series, options, findings);
    }
    if (measureOf(*kind.field) == Measure::Power) {
        return convertPower(values, layout, series, findings);
    }
    QString unit = series.unit.isEmpty() ? values.cellUnit : series.unit;
    unit = unit.isEmpty() ? splitHeader(layout.headers[series.column]).unit : unit;
    QStringList words = folded(unit).split(u' ', Qt::SkipEmptyParts);
    const std::optional<double> perS = folded(unit) == folded(series.target.unit) ? std::nullopt : secondsOfRate(unit);
    const QString amountUnit = perS ? words.mid(0, words.size() - 1).join(u' ') : words.join(u' ');
    if (!amountUnit.isEmpty() && !series.target.unit.isEmpty() && amountUnit != folded(series.target.unit)) {
        findings.warn(
            {.column = series.column},
            Text::tr("The column says %1, but its numbers are taken as %2.").arg(excerpt(unit), series.target.unit));
    }
    if (perS || holdsAmounts(*kind.field)) {
        for (Span& span : values.spans) {
            span.value *= 3600 / perS.value_or(static_cast<double>(span.toS - span.fromS));
        }
    }
    return unit;
}

bool holdsAmounts(const Field& series) {
    return measureOf(series) == Measure::Other && !series.key.endsWith(u"_per_h");
}

QString seriesUnit(const Value& project, const Field& series, const SeriesTarget& target) {
    if (measureOf(series) != Measure::Other) {
        return QString(series.unitText).replace("{currency}", project["currency"].text("PLN"));
    }
    return holdsAmounts(series) || target.unit.isEmpty() ? target.unit : target.unit + "/h";
}

QString powerUnitIn(const QString& header) {
    const QStringList words = folded(header).split(u' ');
    for (const char* unit : {"kWh", "MWh", "Wh", "kW", "MW"}) {
        if (words.contains(QString(unit).toLower())) {
            return unit;
        }
    }
    const QString unit = splitHeader(header).unit;
    return wattsPer(unit) || wattHoursPer(unit) ? unit : QString();
}

} // namespace millplan::tables
