#include "io/tables/written_times.h"

#include "io/tables/cell_text.h"
#include "io/tables/header_words.h"
#include "io/tables/words.h"
#include "io/tables/zone_clock.h"
#include "plant/text.h"

#include <cmath>

namespace millplan::tables {
namespace {

struct StampedRow {
    int row = 0;
    Stamp start{};
    std::optional<Stamp> end{};
    IntervalNumber number{};
};

class StampReader {
public:
    StampReader(const Sheet& sheet, const TimeLayout& layout, Findings& findings)
        : sheet_(sheet), layout_(layout), findings_(findings) {
        const auto sequence =
            std::ranges::find(layout.headers, "sequence", [](const QString& text) { return folded(text); });
        if (sequence != layout.headers.end()) {
            sequenceColumn_ = static_cast<int>(sequence - layout.headers.begin());
        }
    }

    std::vector<StampedRow> read() {
        for (int row = layout_.firstRow; row < sheet_.rows() && !findings_.isFull(); ++row) {
            if (sheet_.filledIn(row) > 0 && !isLaterAuction(row)) {
                readRow(row);
            }
        }
        return std::move(rows_);
    }

private:
    /// ENTSO-E lists a second auction for some zones; the first is the day-ahead market's.
    bool isLaterAuction(int row) {
        const QString text = sequenceColumn_ ? sheet_.at(row, *sequenceColumn_).trimmed() : QString();
        const bool later = text.startsWith(u"sequence", Qt::CaseInsensitive) && text.back().digitValue() > 1;
        if (later && !std::exchange(sawLaterAuction_, true)) {
            findings_.warn(
                {row, sequenceColumn_},
                Text::tr("Only the first auction's prices are read; rows of \"%1\" are left out.").arg(excerpt(text)));
        }
        return later;
    }

    std::optional<Stamp> stampIn(const QString& text) const {
        const std::optional<Stamp> stamp = readStamp(text);
        return stamp || !layout_.isSerial ? stamp : readSerialStamp(text);
    }

    bool readDate(StampedRow& stamped) const {
        const QString& text = sheet_.at(stamped.row, layout_.start);
        if (layout_.clock && !rows_.empty() && text.trimmed().isEmpty() &&
            !sheet_.at(stamped.row, *layout_.clock).isEmpty()) {
            stamped.start = rows_.back().start; // the date is given once a day
        } else if (const auto range = readStampRange(text)) {
            stamped.start = range->first;
            stamped.end = range->second;
        } else if (const std::optional<Stamp> stamp = stampIn(text)) {
            stamped.start = *stamp;
        }
        return stamped.start.hasDate;
    }

    bool readClock(StampedRow& stamped) const {
        const QString& text = sheet_.at(stamped.row, *layout_.clock);
        if (layout_.isNumbered) {
            const std::optional<IntervalNumber> number = readIntervalNumber(text);
            stamped.number = number.value_or(IntervalNumber{});
            stamped.start.second.reset();
            return number.has_value();
        }
        const auto range = readStampRange(text);
        std::optional<Stamp> clock = range ? range->first : readStamp(text);
        if (!clock || clock->hasDate) {
            return false;
        }
        clock->hasDate = true;
        clock->dayFirst = stamped.start.dayFirst;
        clock->monthFirst = stamped.start.monthFirst;
        stamped.start = *clock;
        if (range) {
            stamped.end = range->second;
        }
        return true;
    }

    void readRow(int row) {
        StampedRow stamped{row};
        const QStringList& cells = sheet_.cells[row];
        if (!readDate(stamped)) {
            passOver(row);
        } else if (layout_.headerRow && !sheet_.hasTypedNumbers &&
                   cells.size() > sheet_.cells[*layout_.headerRow].size() &&
                   !cells.mid(sheet_.cells[*layout_.headerRow].size()).join(QString()).trimmed().isEmpty()) {
            findings_.error({.row = row}, Text::tr("The row has more cells than the header. Put quotes around any "
                                                   "number or text that holds the separator."));
        } else if (layout_.clock && !readClock(stamped)) {
            findings_.error({row, layout_.clock}, Text::tr("\"%1\" is not a time of day. Write 00:00 to 24:00.")
                                                      .arg(excerpt(sheet_.at(row, *layout_.clock))));
        } else {
            if (layout_.end) {
                stamped.end = stampIn(sheet_.at(row, *layout_.end));
            }
            rows_.push_back(stamped);
        }
    }

    /// A row without a date is an error if it holds a number, unless that is a total.
    void passOver(int row) {
        const QStringList& cells = sheet_.cells[row];
        if (folded(cells.join(QString())).isEmpty() ||
            (layout_.headerRow && cells == sheet_.cells[*layout_.headerRow])) {
            return;
        }
        const auto hasDigit = [](const QString& cell) {
            return std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); });
        };
        const bool isRemark = sheet_.filledIn(row) == 1 && !cells.front().isEmpty() && !cells.front().front().isDigit();
        if (isRemark || std::ranges::any_of(cells, isTotalText) || std::ranges::none_of(cells, hasDigit)) {
            findings_.warn({.row = row}, Text::tr("This row has no time and is left out."));
        } else {
            findings_.error({row, layout_.start},
                            Text::tr("\"%1\" is not a date and time. Write it as in 2026-01-12 06:00.")
                                .arg(excerpt(sheet_.at(row, layout_.start))));
        }
    }

    const Sheet& sheet_;
    const TimeLayout& layout_;
    Findings& findings_;
    std::optional<int> sequenceColumn_;
    bool sawLaterAuction_ = false;
    std::vector<StampedRow> rows_;
};

/// Settled by a day above 12, by ENTSO-E's habit, or by one order making the days follow each other.
std::optional<DateOrder> dateOrderOf(const std::vector<StampedRow>& rows, const TimeLayout& layout) {
    Evidence evidence;
    qint64 longestByDay = 0;
    qint64 longestByMonth = 0;
    bool hasClocks = layout.isNumbered;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const Stamp& stamp = rows[index].start;
        const Stamp& before = rows[index - (index > 0 ? 1 : 0)].start;
        const Stamp& end = rows[index].end && rows[index].end->hasDate ? *rows[index].end : stamp;
        evidence.add(stamp);
        evidence.add(end);
        hasClocks = hasClocks || stamp.second > 0;
        longestByDay = std::max(
            {longestByDay, std::abs(before.dayFirst.daysTo(stamp.dayFirst)), stamp.dayFirst.daysTo(end.dayFirst)});
        longestByMonth = std::max({longestByMonth, std::abs(before.monthFirst.daysTo(stamp.monthFirst)),
                                   stamp.monthFirst.daysTo(end.monthFirst)});
    }
    if (evidence.dayFirst || evidence.monthFirst) {
        return evidence.dateOrder();
    }
    if (hasWord(folded(layout.headers[layout.start]), u"mtu")) {
        return DateOrder::DayFirst;
    }
    if (hasClocks && std::min(longestByDay, longestByMonth) == 1 && longestByDay != longestByMonth) {
        return longestByDay == 1 ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    return std::nullopt;
}

WrittenTime writtenTime(const Stamp& stamp, QDate date) {
    return {wallSecondsOf(date) + std::llround(stamp.second.value_or(0)), stamp.offsetS, stamp.repeated};
}

std::optional<WrittenTime> writtenEnd(const StampedRow& row, QDate date, std::optional<DateOrder> order) {
    const std::optional<QDate> endDate = row.end && row.end->hasDate ? row.end->date(order) : date;
    if (!row.end || !endDate) {
        return std::nullopt;
    }
    WrittenTime end = writtenTime(*row.end, *endDate);
    // "23:45 - 00:00" ends the next day; "02:45 - 02:00" is the clocks going back.
    if (!row.end->hasDate && end.wallS < writtenTime(row.start, date).wallS - 3600) {
        end.wallS += dayS;
    }
    return end;
}

void reverseIfNewestFirst(std::vector<WrittenRow>& rows) {
    int forward = 0;
    for (std::size_t index = 1; index < rows.size(); ++index) {
        const std::pair now(rows[index].start.wallS, rows[index].number);
        const std::pair before(rows[index - 1].start.wallS, rows[index - 1].number);
        forward += (before < now ? 1 : 0) - (now < before ? 1 : 0);
    }
    if (forward < 0) {
        std::ranges::reverse(rows);
    }
}

/// Some meters close a day with 00:00 of the same date. Gives whether there was such a row.
bool mendClosingMidnights(std::vector<WrittenRow>& rows) {
    bool found = false;
    for (std::size_t index = 1; index < rows.size(); ++index) {
        qint64& wallS = rows[index].start.wallS;
        const qint64 backS = rows[index - 1].start.wallS - wallS;
        const bool dayIsOver = index + 1 == rows.size() || rows[index + 1].start.wallS > wallS + dayS;
        if (secondOfDay(wallS) == 0 && backS >= dayS - 7200 && backS < dayS && dayIsOver && !rows[index].end) {
            wallS += dayS;
            found = true;
        }
    }
    return found;
}

} // namespace

WrittenTimes readWrittenTimes(const Sheet& sheet, const TimeLayout& layout, std::optional<DateOrder> order,
                              Findings& findings) {
    const std::vector<StampedRow> stamped = StampReader(sheet, layout, findings).read();
    if (!order) {
        order = dateOrderOf(stamped, layout);
    }
    WrittenTimes times;
    times.rows.reserve(stamped.size());
    for (const StampedRow& row : stamped) {
        const std::optional<QDate> date = row.start.date(order);
        if (!date) {
            const ParsedCell cell = dateError(row.start, sheet.at(row.row, layout.start), order);
            const bool inDoubt = cell.doubt == ParsedCell::Doubt::DateOrder;
            findings.error({row.row, layout.start}, cell.error,
                           inDoubt ? std::optional(Setting::DateOrder) : std::nullopt);
            continue;
        }
        times.zone = row.start.zone != nullptr ? row.start.zone : times.zone;
        times.closesDays = times.closesDays || row.start.second == dayS;
        times.rows.push_back({row.row, writtenTime(row.start, *date), writtenEnd(row, *date, order), row.number});
    }
    reverseIfNewestFirst(times.rows);
    times.closesDays = mendClosingMidnights(times.rows) || times.closesDays;
    return times;
}

} // namespace millplan::tables
