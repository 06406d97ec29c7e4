#include "io/tables/timed_rows.h"

#include "io/prices/sources.h"
#include "io/tables/row_placing.h"
#include "io/tables/words.h"
#include "plant/text.h"

#include <QRegularExpression>

namespace millplan::tables {
namespace {

/// What the file states comes first, then the user's word, then what is known of the publisher, then the calendar.
std::optional<QTimeZone> zoneOf(const WrittenTimes& times, const TimeLayout& layout, const ImportOptions& options,
                                const TimeHints& hints, Findings& findings) {
    if (!options.timeZone.isEmpty() && !timeZoneNamed(options.timeZone)) {
        findings.error({},
                       Text::tr("There is no time zone \"%1\". Write it as in Europe/Warsaw, UTC or UTC+1.")
                           .arg(excerpt(options.timeZone)),
                       Setting::TimeZone);
        return std::nullopt;
    }
    static const QRegularExpression offset(R"((?:UTC|GMT) ?[+-]\d{1,2}(?::\d\d)?)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString header = layout.headers[layout.start] + u' ' + layout.headers[layout.clock.value_or(layout.start)];
    std::optional<QTimeZone> stated = timeZoneNamed(offset.match(plainForm(header)).captured());
    for (const QString& word : folded(header).split(u' ')) {
        if (const char* zone = zoneNamed(word); zone != nullptr && !stated && word != u"west") {
            stated = QTimeZone(zone);
        }
    }
    if (times.zone != nullptr) {
        stated = QTimeZone(times.zone);
    }
    // "CET" is also written on files that stay on winter time, so a fixed offset may overrule it.
    std::optional<QTimeZone> given = timeZoneNamed(options.timeZone);
    if (stated && !(given && stated->hasDaylightTime() && options.timeZone.contains(u'+'))) {
        return stated;
    }
    if (given) {
        return given;
    }
    if (const std::optional<prices::Source> source = prices::sourceOf(layout.headers)) {
        return QTimeZone(source->zone);
    }
    if (hints.calendar != nullptr) {
        return hints.calendar->zone();
    }
    if (std::ranges::all_of(times.rows, [](const WrittenRow& row) { return row.start.offsetS.has_value(); })) {
        return QTimeZone::utc();
    }
    findings.error({.column = layout.start}, Text::tr("The file does not say which time zone its times are in."),
                   Setting::TimeZone);
    return std::nullopt;
}

std::optional<StampSide> sideOfNumbers(const std::vector<WrittenRow>& rows, const TimeLayout& layout) {
    const auto [least, most] = std::ranges::minmax(rows, {}, &WrittenRow::number);
    if (least.number.number == 0) {
        return StampSide::Start;
    }
    return most.number.number >= 24 || prices::sourceOf(layout.headers) ? std::optional(StampSide::End) : std::nullopt;
}

/// A table that begins at midnight, or with the calendar, has starts; one that begins a step later and ends there,
/// ends.
std::optional<StampSide> sideOfStamps(const WrittenTimes& times, const TimeHints& hints, ZoneClock& clock) {
    const WrittenTime& first = times.rows.front().start;
    const qint64 lastS = times.rows.back().start.wallS;
    const qint64 stepS = times.rows.size() > 1 ? times.rows[1].start.wallS - first.wallS : 0;
    const bool likeEnds = stepS > 0 && stepS < dayS && secondOfDay(first.wallS) == stepS && secondOfDay(lastS) == 0;
    if (times.closesDays) {
        return StampSide::End;
    }
    if (hints.startsByCustom) {
        return likeEnds && !first.offsetS ? std::nullopt : std::optional(StampSide::Start);
    }
    if (likeEnds) {
        return StampSide::End;
    }
    if (secondOfDay(first.wallS) == 0 && (secondOfDay(lastS) != 0 || stepS % dayS == 0)) {
        return StampSide::Start;
    }
    if (hints.calendar != nullptr) {
        const auto utcOf = [&clock](const WrittenTime& time) {
            return time.offsetS ? time.wallS - *time.offsetS : clock.at(time.wallS).firstS;
        };
        const qint64 startS = hints.calendar->utcSecondsAt(0);
        if (utcOf(first) == startS) {
            return StampSide::Start;
        }
        if (utcOf(first) == startS + stepS &&
            utcOf(times.rows.back().start) == hints.calendar->utcSecondsAt(hints.calendar->endH())) {
            return StampSide::End;
        }
    }
    return std::nullopt;
}

} // namespace

TimedRows readTimedRows(const Sheet& sheet, const TimeLayout& layout, const ImportOptions& options,
                        const TimeHints& hints, Findings& findings) {
    const WrittenTimes times = readWrittenTimes(sheet, layout, options.dateOrder, findings);
    const std::optional<QTimeZone> zone = zoneOf(times, layout, options, hints, findings);
    if (!zone || times.rows.empty()) {
        return {};
    }
    ZoneClock clock(*zone);
    std::optional<StampSide> side = options.stamps;
    if (std::ranges::any_of(times.rows, [](const WrittenRow& row) { return row.end.has_value(); })) {
        side = StampSide::Start;
    }
    const int stampColumn = layout.clock.value_or(layout.start);
    if (!side) {
        side = sideNamedIn(layout.headers[stampColumn]);
    }
    if (!side) {
        side = layout.isNumbered ? sideOfNumbers(times.rows, layout) : sideOfStamps(times, hints, clock);
    }
    if (!side) {
        findings.error({.column = stampColumn},
                       Text::tr("The file does not show whether each time is the start or the end of its interval. A "
                                "header \"From\" or \"To\" would say so."),
                       Setting::Stamps);
        return {};
    }
    const qint64 loneRowS =
        hints.calendar != nullptr && !hints.startsByCustom ? hints.calendar->periodMinutes() * 60 : 3600;
    TimedRows timed = layout.isNumbered ? placeNumberedRows(times.rows, *side, clock)
                                        : placeStampedRows(times.rows, *side, loneRowS, clock);
    timed.zone = *zone;
    return timed;
}

} // namespace millplan::tables
