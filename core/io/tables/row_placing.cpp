#include "io/tables/row_placing.h"

#include <algorithm>
#include <span>

namespace millplan::tables {
namespace {

constexpr qint64 hourS = 3600;

/// Chooses one moment for each stamp, from the order of the rows where the clock alone does not tell.
class MomentChooser {
public:
    MomentChooser(const std::vector<WrittenRow>& rows, StampSide side, ZoneClock& clock) : side_(side), clock_(clock) {
        for (const WrittenRow& row : rows) {
            ++written_[row.start.wallS];
        }
    }

    /// Nothing for a time that the clocks skip.
    std::optional<qint64> choose(const WrittenRow& row) {
        const std::optional<qint64> moment = momentOf(row);
        previousS_ = moment ? moment : previousS_;
        return moment;
    }

private:
    std::optional<qint64> momentOf(const WrittenRow& row) {
        const WrittenTime& time = row.start;
        if (time.offsetS) {
            return time.wallS - *time.offsetS;
        }
        const ZoneClock::Moments moments = clock_.at(time.wallS);
        if (moments.jumpS && meansTheJump(row, moments)) {
            return moments.jumpS;
        }
        if (moments.isSkipped) {
            return std::nullopt;
        }
        if (moments.firstS == moments.lastS || time.repeated) {
            return time.repeated == true ? moments.lastS : moments.firstS;
        }
        const bool second = written_[time.wallS] > 1 ? seen_[time.wallS]++ > 0
                                                     : previousS_ >= moments.firstS && previousS_ < moments.lastS;
        return second ? moments.lastS : moments.firstS;
    }

    /// Whether the time from which the clocks jump stands for that very moment.
    bool meansTheJump(const WrittenRow& row, const ZoneClock::Moments& moments) {
        const qint64 wallS = row.start.wallS;
        if (row.end) {
            // PSE's "03:00 - 02a:15" in autumn and "02:00 - 03:15" in spring.
            return moments.isSkipped ? row.end->wallS > wallS + hourS
                                     : row.end->wallS < wallS && row.end->wallS > wallS - hourS;
        }
        if (side_ == StampSide::Start) {
            return false;
        }
        return moments.isSkipped ? !written_.contains(wallS + hourS) : written_[wallS] > 1 && seen_[wallS]++ == 0;
    }

    StampSide side_;
    ZoneClock& clock_;
    QHash<qint64, int> written_; ///< how often each wall time is in the file
    QHash<qint64, int> seen_;
    std::optional<qint64> previousS_;
};

/// The first moment after the start that the written end can mean; nothing if there is none.
std::optional<qint64> endOf(const WrittenRow& row, qint64 fromS, ZoneClock& clock) {
    if (!row.end) {
        return std::nullopt;
    }
    std::optional<qint64> best;
    const auto consider = [&](qint64 momentS) {
        if (momentS > fromS && (!best || momentS < *best)) {
            best = momentS;
        }
    };
    if (row.end->offsetS || row.start.offsetS) {
        consider(row.end->wallS - (row.end->offsetS ? *row.end->offsetS : *row.start.offsetS));
        return best;
    }
    const ZoneClock::Moments moments = clock.at(row.end->wallS);
    consider(moments.firstS);
    consider(moments.lastS);
    if (moments.jumpS && row.end->wallS - row.start.wallS <= hourS) {
        consider(*moments.jumpS);
    }
    return best;
}

/// How long each of the ascending, distinct stamps lasts, given the distance from each to the next.
std::vector<qint64> lengthsFrom(const std::vector<qint64>& distances, qint64 loneRowS) {
    if (distances.empty()) {
        return {loneRowS};
    }
    const auto distance = [&distances](std::size_t index) { return distances[std::min(index, distances.size() - 1)]; };
    const qint64 shortestS = std::ranges::min(distances);
    if (shortestS > hourS) {
        // Shifts or days, which are an hour longer or shorter when the clocks change.
        std::vector<qint64> sorted = distances;
        std::ranges::sort(sorted);
        const qint64 middleS = sorted[(sorted.size() - 1) / 2];
        const qint64 usualS = middleS <= shortestS + hourS ? middleS : shortestS;
        std::vector<qint64> lengths(distances.size() + 1, usualS);
        std::ranges::transform(distances, lengths.begin(),
                               [usualS](qint64 d) { return d <= usualS + hourS ? d : usualS; });
        return lengths;
    }
    std::vector<qint64> lengths;
    lengths.reserve(distances.size() + 1);
    qint64 lengthS = std::min({distance(0), distance(1), hourS});
    for (std::size_t index = 0; index < distances.size(); ++index) {
        if (distance(index) < lengthS) {
            lengthS = std::min(distance(index), distance(index + 1));
        } else if (index + 2 < distances.size() && distance(index) == hourS && distance(index + 1) == hourS &&
                   distance(index + 2) == hourS) {
            lengthS = hourS; // the table has turned hourly
        }
        lengths.push_back(lengthS);
    }
    lengths.push_back(lengthS);
    return lengths;
}

/// Gives a length to the rows that have none yet.
void fillLengths(std::vector<TimedRow>& rows, StampSide side, qint64 loneRowS) {
    const qint64 direction = side == StampSide::Start ? 1 : -1;
    std::vector<qint64> stamps;
    stamps.reserve(rows.size());
    for (const TimedRow& row : rows) {
        stamps.push_back(direction * row.fromS);
    }
    std::ranges::sort(stamps);
    stamps.erase(std::unique(stamps.begin(), stamps.end()), stamps.end());
    std::vector<qint64> distances;
    for (std::size_t index = 1; index < stamps.size(); ++index) {
        distances.push_back(stamps[index] - stamps[index - 1]);
    }
    const std::vector<qint64> lengths = lengthsFrom(distances, loneRowS);
    for (TimedRow& row : rows) {
        if (row.toS == row.fromS) {
            const qint64 lengthS = lengths[std::ranges::lower_bound(stamps, direction * row.fromS) - stamps.begin()];
            (side == StampSide::Start ? row.toS : row.fromS) += direction * lengthS;
        }
    }
}

void placeDay(std::span<const WrittenRow> day, int firstNumber, qint64 stepS, ZoneClock& clock, TimedRows& timed) {
    const qint64 midnightS = day.front().start.wallS;
    const qint64 beginS = clock.at(midnightS).firstS;
    const qint64 intervals = (clock.at(midnightS + dayS).firstS - beginS) / stepS;
    const qint64 usualIntervals = dayS / stepS;
    const bool hasAdded = std::ranges::any_of(day, [](const WrittenRow& row) { return row.number.isAdded; });
    const int highest = day.back().number.number - firstNumber;
    for (int index = 0; index < sizeOf(day); ++index) {
        const WrittenRow& row = day[index];
        const int position = row.number.number - firstNumber;
        // Publishers number a day of 23 or 25 hours in many ways, but a whole one can only be in order.
        ZoneClock::Moments moments = clock.at(midnightS + (position + (row.number.isAdded ? 1 : 0)) * stepS);
        qint64 fromS = hasAdded && !row.number.isAdded ? moments.lastS : moments.firstS;
        if (intervals != usualIntervals && (sizeOf(day) == intervals || highest >= usualIntervals)) {
            fromS = beginS + (sizeOf(day) == intervals ? index : position) * stepS;
            moments.isSkipped = false;
        }
        (moments.isSkipped ? timed.skipped : timed.rows).push_back({row.row, fromS, fromS + stepS});
    }
}

} // namespace

TimedRows placeStampedRows(const std::vector<WrittenRow>& rows, StampSide side, qint64 loneRowS, ZoneClock& clock) {
    TimedRows timed;
    timed.rows.reserve(rows.size());
    MomentChooser chooser(rows, side, clock);
    for (const WrittenRow& row : rows) {
        if (const std::optional<qint64> stampS = chooser.choose(row)) {
            timed.rows.push_back({row.row, *stampS, endOf(row, *stampS, clock).value_or(*stampS)});
        } else {
            const qint64 jumpS = clock.at(row.start.wallS).firstS;
            timed.skipped.push_back({row.row, jumpS, jumpS});
        }
    }
    fillLengths(timed.rows, side, loneRowS);
    std::ranges::stable_sort(timed.rows, {}, &TimedRow::fromS);
    return timed;
}

TimedRows placeNumberedRows(const std::vector<WrittenRow>& rows, StampSide side, ZoneClock& clock) {
    std::vector<WrittenRow> sorted = rows;
    std::ranges::stable_sort(sorted, {}, [](const WrittenRow& row) { return std::pair(row.start.wallS, row.number); });
    const int highest = std::ranges::max(rows, {}, &WrittenRow::number).number.number;
    const qint64 stepS = highest <= 25 ? hourS : hourS / (highest > 45 && highest <= 50 ? 2 : 4);
    TimedRows timed;
    for (auto first = sorted.begin(); first != sorted.end();) {
        const auto end = std::find_if(
            first, sorted.end(), [&first](const WrittenRow& row) { return row.start.wallS != first->start.wallS; });
        placeDay({first, end}, side == StampSide::End ? 1 : 0, stepS, clock, timed);
        first = end;
    }
    std::ranges::stable_sort(timed.rows, {}, &TimedRow::fromS);
    return timed;
}

} // namespace millplan::tables
