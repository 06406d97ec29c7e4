#include "io/tables/series_import.h"

#include "io/tables/record_import.h"
#include "io/tables/record_merge.h"
#include "io/tables/series_columns.h"
#include "plant/plant.h"
#include "plant/text.h"

#include <cmath>

namespace millplan::tables {
namespace {

/// The moment in the file at which each period starts. Data of other dates is moved by whole days on the wall clock,
/// so that its mornings stay mornings.
std::vector<qint64> periodStarts(const Calendar& calendar, std::optional<QDate> from, ZoneClock& clock) {
    std::vector<qint64> starts(calendar.periods());
    const qint64 days = from ? calendar.localAt(0).date.daysTo(*from) : 0;
    for (int period = 0; period < calendar.periods(); ++period) {
        if (days == 0) {
            starts[period] = calendar.utcSecondsAt(calendar.startOf(period));
            continue;
        }
        const LocalTime local = calendar.localAt(calendar.startOf(period));
        const qint64 wallS = wallSecondsOf(local.date.addDays(days)) + local.second;
        starts[period] = clock.at(clock.at(wallS).isSkipped ? wallS + 3600 : wallS).firstS;
    }
    return starts;
}

void lay(const std::vector<Span>& spans, const std::vector<qint64>& starts, const Calendar& calendar, bool amounts,
         LaidSeries& series) {
    const qint64 periodS = qint64{60} * calendar.periodMinutes();
    series.values.resize(starts.size());
    series.rows.resize(starts.size());
    for (std::size_t period = 0; period < starts.size(); ++period) {
        const qint64 fromS = starts[period];
        qint64 coveredS = 0;
        double mean = 0;
        for (auto span = std::ranges::upper_bound(spans, fromS, {}, &Span::toS);
             span != spans.end() && span->fromS < fromS + periodS; ++span) {
            const qint64 overlapS = std::min(span->toS, fromS + periodS) - std::max(span->fromS, fromS);
            coveredS += overlapS;
            mean += span->value * (static_cast<double>(overlapS) / static_cast<double>(periodS));
            series.rows[period] = span->row;
        }
        if (coveredS == periodS) {
            series.values[period] = tidied(amounts ? mean * calendar.periodH() : mean);
        }
    }
}

/// A file that stays on winter time and one that follows the clocks agree for as long as it is winter.
void reportSkipped(const TimedRow& skipped, const std::vector<qint64>& starts, const QTimeZone& zone,
                   Findings& findings) {
    const bool inSummer = zone.isDaylightTime(QDateTime::fromSecsSinceEpoch(starts.front(), Qt::UTC));
    const QTimeZone::OffsetData next = zone.nextTransition(QDateTime::fromSecsSinceEpoch(starts.front(), Qt::UTC));
    if (inSummer || (next.atUtc.isValid() && next.atUtc.toSecsSinceEpoch() <= starts.back() + 3600)) {
        findings.error({.row = skipped.row}, skippedTimeMessage(zone), Setting::TimeZone);
    } else {
        findings.warn({.row = skipped.row}, skippedTimeMessage(zone), Setting::TimeZone);
    }
}

QString gapsText(const LaidSeries& series, const Calendar& calendar) {
    std::vector<std::pair<qint64, qint64>> gaps;
    for (int period = 0; period < calendar.periods(); ++period) {
        if (series.values[period]) {
            continue;
        }
        if (period == 0 || series.values[period - 1]) {
            gaps.emplace_back(calendar.utcSecondsAt(calendar.startOf(period)), 0);
        }
        gaps.back().second = calendar.utcSecondsAt(calendar.startOf(period + 1));
    }
    return describeGaps(gaps, ZoneClock(calendar.zone()));
}

/// The series as it goes into the project, or absent after reporting its gaps.
Value completed(const LaidSeries& series, const Value& held, const TableKind& kind, const Calendar& calendar,
                bool keepRest, Findings& findings) {
    // A tariff's default of zero is no price.
    const Value& standing = held.isAbsent() && !kind.holdsPrices() ? kind.field->fallback : held;
    const bool hasValues = standing.isList() ? standing.size() == calendar.periods()
                                             : standing.isNumber() && (!kind.holdsPrices() || standing.number() != 0);
    const auto missing = std::ranges::count(series.values, std::optional<double>());
    if (missing > 0) {
        const QString message =
            Text::tr("These times of the calendar get no value: %1.").arg(gapsText(series, calendar)) + u' ' +
            series.coverage;
        if (!keepRest || !hasValues || missing == calendar.periods()) {
            const QString nothingToKeep =
                keepRest && !hasValues ? u' ' + Text::tr("The project has no values there to keep.") : QString();
            findings.error({.column = series.column}, message + nothingToKeep, Setting::Gaps);
            return {};
        }
        findings.warn({.column = series.column}, message + u' ' + Text::tr("Those periods keep their values."));
    }
    std::vector<double> numbers =
        hasValues ? standing.series(calendar.periods()) : std::vector<double>(calendar.periods());
    const std::vector<double> before = standing.series(calendar.periods());
    const bool wasWhole =
        standing.isNumber() || standing.size() == calendar.periods() || kind.field->fallback.isNumber();
    for (int period = 0; period < calendar.periods(); ++period) {
        if (const std::optional<double> value = series.values[period]) {
            if (!std::isfinite(*value)) {
                findings.error({series.rows[period], series.column}, Text::tr("This number is too large."));
                return {};
            }
            numbers[period] = readsTheSame(*kind.field, before[period], *value) ? before[period] : *value;
        }
    }
    const bool wrongLength = held.isList() && held.size() != calendar.periods();
    return wasWhole && !wrongLength && numbers == before ? held : Value::numbers(numbers);
}

/// A zone's price that already includes the energy would have it paid for twice.
void warnOfZonePrices(const Value& project, const LaidSeries& series, Findings& findings) {
    const Value& zones = project.at(Path(series.target.path.begin(), series.target.path.end() - 1))["zones"];
    if (std::ranges::any_of(zones.items(), [](const Value& zone) { return zone["price_per_kwh"].number() != 0; })) {
        findings.warn({.column = series.column},
                      Text::tr("These prices are added to those of the zones of %1. If the zones' prices include the "
                               "energy, lower them to the distribution charge.")
                          .arg(series.target.name));
    }
}

} // namespace

std::vector<LaidSeries> readSeries(const Value& project, const TableKind& kind, const Sheet& sheet,
                                   const ImportOptions& options, ImportResult& result) {
    Findings& findings = result.findings;
    const std::optional<Calendar> calendar = readCalendar(project);
    const std::optional<TimeLayout> layout = findTimeLayout(sheet, options);
    result.headers = layout ? layout->headers : QStringList(sheet.columns());
    result.columns.resize(result.headers.size());
    if (!calendar || !layout) {
        findings.error({},
                       calendar ? noTimesMessage() : Text::tr("The project's calendar has an error. Mend it first."));
        return {};
    }
    result.firstRow = layout->firstRow;
    for (int column = 0; column < sizeOf(result.columns); ++column) {
        result.columns[column].target = layout->uses(column) ? timeColumn : QString();
    }
    const std::vector<SeriesColumn> columns = matchSeriesColumns(project, kind, sheet, *layout, options, findings);
    const TimedRows timed = readTimedRows(sheet, *layout, options, {&*calendar, kind.holdsPrices()}, findings);
    ZoneClock clock(timed.zone.isValid() ? timed.zone : calendar->zone());
    const std::vector<qint64> starts = periodStarts(*calendar, options.from, clock);

    std::vector<LaidSeries> laid;
    for (const SeriesColumn& column : columns) {
        TimedValues values = readTimedValues(sheet, timed, column.column, options.decimalMark, findings);
        result.columns[column.column] = {
            valuesOf(column.target), convertToRates(values, project, kind, sheet, *layout, column, options, findings)};
        if (values.skipped && laid.empty()) {
            reportSkipped(*values.skipped, starts, clock.zone(), findings);
        }
        if (!values.spans.empty() && !findings.hasErrors()) {
            laid.push_back(
                {column.target,
                 column.column,
                 {},
                 {},
                 Text::tr("The file runs from %1 to %2.")
                     .arg(clock.describe(values.spans.front().fromS), clock.describe(values.spans.back().toS))});
            lay(values.spans, starts, *calendar, holdsAmounts(*kind.field), laid.back());
        } else if (!findings.hasErrors() && column.isHeadedSo) {
            findings.warn({.column = column.column}, Text::tr("This column has no values."));
        } else if (!findings.hasErrors()) {
            findings.error({.column = column.column}, Text::tr("This column has no values."));
        }
    }
    return findings.hasErrors() ? std::vector<LaidSeries>() : laid;
}

void importSeries(const Value& project, const TableKind& kind, const Sheet& sheet, const ImportOptions& options,
                  ImportResult& result) {
    Value changed = withPlaceFor(kind, project);
    const std::vector<LaidSeries> laid = readSeries(changed, kind, sheet, options, result);
    if (result.findings.hasErrors()) {
        return;
    }
    const Calendar calendar = *readCalendar(project);
    std::map<Path, CellPlace> sources;
    QStringList lines;
    for (const LaidSeries& series : laid) {
        const Value held = changed.at(series.target.path);
        const Value values = completed(series, held, kind, calendar, options.keepRest, result.findings);
        if (!values.isAbsent()) {
            changed = changed.with(series.target.path, values);
        }
        if (kind.holdsPrices()) {
            warnOfZonePrices(changed, series, result.findings);
        }
        sources[series.target.path] = {.column = series.column};
        const std::vector<double> numbers = values.series(calendar.periods());
        const auto [least, most] = std::ranges::minmax(numbers);
        if (kind.field->least && least < *kind.field->least) {
            const auto period = std::ranges::min_element(numbers) - numbers.begin();
            sources[series.target.path].row = series.rows[period];
        }
        const QString name = series.target.owner.isEmpty()
                                 ? kind.field->label
                                 : Text::tr("%1: %2").arg(series.target.name, kind.field->label);
        const QString unit = seriesUnit(project, *kind.field, series.target);
        lines.append(Text::tr("%1 lies between %2 and %3.")
                         .arg(name, formatNumber(least, 5), (formatNumber(most, 5) + u' ' + unit).trimmed()));
    }
    if (!result.findings.hasErrors()) {
        reportNewErrors(project, changed, sources, result.findings);
    }
    if (!result.findings.hasErrors()) {
        result.project = laid.empty() ? project : changed;
        result.summary = laid.empty() ? Text::tr("Nothing changes.") : lines.join(u' ');
    }
}

Value withPlaceFor(const TableKind& kind, const Value& project) {
    if (!kind.holdsPrices() || kind.levels.empty() || project["tariffs"].size() > 0) {
        return project;
    }
    return project.with({"tariffs"}, Value::list({Value::object({{"id", "spot"}})}));
}

} // namespace millplan::tables
