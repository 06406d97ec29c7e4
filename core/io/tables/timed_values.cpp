#include "io/tables/timed_values.h"

#include "io/tables/cell_text.h"
#include "io/tables/words.h"
#include "plant/text.h"

#include <array>

namespace millplan::tables {
namespace {

bool saysNoValue(const QString& cell) {
    const QString word = folded(cell);
    return cell.size() < 12 && (word.isEmpty() || isOneOf(word, u"n a|na|n e|nan|null|none|brak|b d|n d"));
}

QString headerList(const TimeLayout& layout, const std::vector<int>& columns) {
    QStringList names;
    for (const int column : columns) {
        names.append(layout.headers[column].isEmpty() ? columnLetters(column)
                                                      : u'"' + excerpt(layout.headers[column]) + u'"');
    }
    return formatNames(names, 20);
}

/// The columns that fit best: by the whole header, by a part as it is typed, by a part without accents, by letter.
std::vector<int> columnsNamed(const TimeLayout& layout, const QString& part) {
    const QString words = folded(part);
    std::array<std::vector<int>, 4> byFit;
    for (int column = 0; column < layout.headers.size(); ++column) {
        const QString& header = layout.headers[column];
        const std::array fits{!words.isEmpty() &&
                                  (folded(header) == words || folded(header.section(u'[', 0, 0)) == words),
                              header.contains(part, Qt::CaseInsensitive),
                              !words.isEmpty() && folded(header).contains(words), part == columnLetters(column)};
        if (const auto fit = std::ranges::find(fits, true); fit != fits.end() && !layout.uses(column)) {
            byFit[fit - fits.begin()].push_back(column);
        }
    }
    const auto best = std::ranges::find_if_not(byFit, [](const std::vector<int>& columns) { return columns.empty(); });
    return best != byFit.end() ? *best : std::vector<int>();
}

} // namespace

TimedValues readTimedValues(const Sheet& sheet, const TimedRows& timed, int column,
                            std::optional<DecimalMark> decimalMark, Findings& findings) {
    std::vector<WrittenNumber> numbers;
    numbers.reserve(timed.rows.size());
    Evidence evidence;
    for (const TimedRow& row : timed.rows) {
        numbers.push_back(readNumber(sheet.at(row.row, column)));
        evidence.add(numbers.back());
    }
    const Marks marks = sheet.marks(column, evidence, decimalMark);
    TimedValues values;
    for (std::size_t index = 0; index < numbers.size() && !findings.isFull(); ++index) {
        const TimedRow& row = timed.rows[index];
        const QString& text = sheet.at(row.row, column);
        const WrittenNumber& number = numbers[index];
        const std::optional<double> value = settle(number, marks);
        const Span* last = values.spans.empty() ? nullptr : &values.spans.back();
        if (!number.isNumber()) {
            if (!saysNoValue(text)) {
                findings.error({row.row, column}, Text::tr("\"%1\" is not a number.").arg(excerpt(text)));
            }
        } else if (!value) {
            findings.error({row.row, column}, ambiguousNumberMessage(text), Setting::DecimalMark);
        } else if (last != nullptr && number.unit != values.cellUnit) {
            findings.error({row.row, column}, Text::tr("\"%1\" is not written in the same unit as row %2.")
                                                  .arg(excerpt(text), QString::number(last->row + 1)));
        } else if (last == nullptr || row.fromS >= last->toS) {
            values.cellUnit = number.unit;
            values.spans.push_back({row.fromS, row.toS, *value, row.row});
        } else if (row.fromS != last->fromS || row.toS != last->toS || *value != last->value) {
            findings.error({row.row, column},
                           Text::tr("Row %1 has another value for the same time. Keep one value for each time.")
                               .arg(last->row + 1));
        }
    }
    const auto skipped = std::ranges::find_if(
        timed.skipped, [&](const TimedRow& row) { return readNumber(sheet.at(row.row, column)).isNumber(); });
    if (skipped != timed.skipped.end()) {
        values.skipped = *skipped;
    }
    return values;
}

std::vector<int> numberColumns(const Sheet& sheet, const TimeLayout& layout) {
    std::vector<int> columns;
    for (int column = 0; column < layout.headers.size(); ++column) {
        const bool countsRows = isOneOf(folded(layout.headers[column]), u"lp|l p|index|row|id|no|nr");
        for (int row = layout.firstRow;
             row < sheet.rows() && !countsRows && std::ranges::count(layout.timeLike, column) == 0; ++row) {
            if (const QString& cell = sheet.at(row, column); !cell.isEmpty() && readNumber(cell).isNumber()) {
                columns.push_back(column);
                break;
            }
        }
    }
    return columns;
}

std::optional<int> chooseValueColumn(const Sheet& sheet, const TimeLayout& layout, const QString& part,
                                     const QStringList& clues, Findings& findings) {
    std::vector<int> columns = part.isEmpty() ? numberColumns(sheet, layout) : columnsNamed(layout, part);
    for (auto clue = clues.begin(); part.isEmpty() && clue != clues.end(); ++clue) {
        std::vector<int> fitting = columns;
        std::erase_if(fitting, [&](int column) { return !hasWord(folded(layout.headers[column]), *clue); });
        columns = fitting.empty() ? columns : fitting;
    }
    if (columns.size() == 1) {
        return columns.front();
    }
    if (columns.size() > 1) {
        findings.error({}, Text::tr("Several columns could hold the values: %1.").arg(headerList(layout, columns)),
                       Setting::Column);
    } else if (part.isEmpty()) {
        findings.error({}, Text::tr("There is no column of numbers beside the times."));
    } else {
        findings.error({},
                       Text::tr("No header has \"%1\" in it. The columns of numbers are: %2.")
                           .arg(excerpt(part), headerList(layout, numberColumns(sheet, layout))),
                       Setting::Column);
    }
    return std::nullopt;
}

QString describeGaps(const std::vector<std::pair<qint64, qint64>>& gaps, const ZoneClock& clock) {
    constexpr int mostNamed = 8;
    QStringList names(sizeOf(gaps));
    for (int index = 0; index < std::min(sizeOf(gaps), mostNamed + 1); ++index) {
        const auto [fromS, toS] = gaps[index];
        names[index] =
            Text::tr("%1 for %2").arg(clock.describe(fromS), formatDuration(static_cast<double>(toS - fromS) / 3600));
    }
    return formatNames(names, mostNamed);
}

QString skippedTimeMessage(const QTimeZone& zone) {
    return Text::tr("The clocks of %1 skip this row's time. If the file stays on winter time all year, its zone is a "
                    "fixed one, such as UTC+1.")
        .arg(QString::fromLatin1(zone.id()));
}

QString noTimesMessage() {
    return Text::tr(
        "No column of dates was found. The table needs a date and time in each row, as in 2026-01-12 06:00.");
}

} // namespace millplan::tables
