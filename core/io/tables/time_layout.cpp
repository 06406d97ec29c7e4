#include "io/tables/time_layout.h"

#include "io/tables/header_words.h"
#include "io/tables/words.h"

#include <algorithm>
#include <array>

namespace millplan::tables {
namespace {

constexpr int rowsSampled = 150;

enum class Form { Other, Range, Moment, Date, ClockRange, Clock, Serial };
constexpr int formCount = 7;

Form formOf(const QString& cell) {
    if (cell.size() < 3) {
        return Form::Other;
    }
    if (const auto range = readStampRange(cell)) {
        return range->first.hasDate ? Form::Range : Form::ClockRange;
    }
    const std::optional<Stamp> stamp = readStamp(cell);
    if (!stamp || (stamp->hasDate && !stamp->dateExists() && readNumber(cell).isNumber())) {
        return readSerialStamp(cell) ? Form::Serial : Form::Other;
    }
    if (!stamp->hasDate) {
        return Form::Clock;
    }
    return stamp->second.value_or(0) > 0 ? Form::Moment : Form::Date;
}

bool isDated(Form form) {
    return form == Form::Range || form == Form::Moment || form == Form::Date;
}

class LayoutFinder {
public:
    LayoutFinder(const Sheet& sheet, const ImportOptions& options)
        : sheet_(sheet), options_(options), width_(sheet.columns()) {
        for (int row = options.headerRow.value_or(0); row < sheet.rows() && sizeOf(sample_) < rowsSampled; ++row) {
            if (sheet.filledIn(row) > 0) {
                sample_.push_back({row, std::vector<Form>(width_)});
                std::ranges::transform(sheet.cells[row], sample_.back().forms.begin(), formOf);
            }
        }
        for (int column = 0; column < width_; ++column) {
            const auto use = options.columns.find(column);
            if (use == options.columns.end() || use->second.target == timeColumn) {
                candidates_.push_back(column);
            }
        }
        // Chosen columns come before the guessed ones.
        std::stable_partition(candidates_.begin(), candidates_.end(),
                              [&options](int column) { return options.columns.contains(column); });
    }

    std::optional<TimeLayout> find() {
        const std::optional<int> dated = datedColumn();
        if (!dated) {
            return std::nullopt;
        }
        findHeader(*dated);
        std::erase_if(sample_, [this](const SampleRow& row) { return row.row < layout_.firstRow; });
        for (int column = 0; column < width_; ++column) {
            forms_.push_back(columnForm(column));
            if (forms_.back() != Form::Other) {
                layout_.timeLike.push_back(column);
            }
        }
        chooseColumns(*dated);
        return layout_;
    }

private:
    struct SampleRow {
        int row;
        std::vector<Form> forms;
    };

    bool holdsTime(const SampleRow& row, int column) const {
        return layout_.isSerial ? row.forms[column] == Form::Serial : isDated(row.forms[column]);
    }

    std::optional<int> datedColumn() {
        std::optional<int> best;
        qsizetype most = 0;
        for (const bool serial : {false, true}) {
            layout_.isSerial = serial;
            for (const int column : candidates_) {
                const auto count =
                    std::ranges::count_if(sample_, [&](const SampleRow& row) { return holdsTime(row, column); });
                // Plain numbers pass for times only where dates are the exception, as in a title.
                if (count > (serial ? 2 * most : most) && (!serial || 2 * count >= sizeOf(sample_))) {
                    most = count;
                    best = column;
                    if (serial) {
                        return best;
                    }
                }
            }
        }
        layout_.isSerial = false;
        return best;
    }

    bool isAllWords(const SampleRow& row) const {
        return std::ranges::count(row.forms, Form::Other) == width_ &&
               std::ranges::none_of(sheet_.cells[row.row],
                                    [](const QString& cell) { return readNumber(cell).isNumber(); });
    }

    /// The sample's index at which the longest run of rows with a time begins.
    int longestRun(int column) const {
        int best = 0;
        int bestLength = 0;
        for (int index = 0, length = 0; index < sizeOf(sample_); ++index) {
            length = holdsTime(sample_[index], column) ? length + 1 : 0;
            if (length >= std::max(bestLength, 1)) {
                bestLength = length;
                best = index - length + 1;
            }
        }
        return best;
    }

    bool isUnitsRow(int row) const {
        const QStringList& cells = sheet_.cells[row];
        return std::ranges::any_of(cells, isUnitText) && std::ranges::all_of(cells, [&cells](const QString& cell) {
                   return isUnitText(cell) || folded(cell).isEmpty() || cell.trimmed().startsWith(u'[') ||
                          (&cell == &cells.front() &&
                           (zoneNamed(folded(cell)) != nullptr || cell.contains(u"mm", Qt::CaseInsensitive)));
               });
    }

    void findHeader(int dated) {
        if (options_.headerRow > 0 && *options_.headerRow <= sheet_.rows()) {
            layout_.headerRow = *options_.headerRow - 1;
        }
        for (int index = longestRun(dated) - 1; !options_.headerRow && !layout_.headerRow && index >= 0; --index) {
            const int row = sample_[index].row;
            const bool hasLetters = !folded(sheet_.cells[row].join(u' ')).isEmpty();
            if (isAllWords(sample_[index]) && hasLetters && sheet_.filledIn(row) > 1 &&
                (index == 0 || !isUnitsRow(row))) {
                // Files joined end to end repeat their header: the first counts.
                layout_.headerRow = std::ranges::find(sheet_.cells, sheet_.cells[row]) - sheet_.cells.begin();
            }
        }
        layout_.headers = QStringList(width_);
        if (!layout_.headerRow) {
            const auto first =
                std::ranges::find_if_not(sample_, [this](const SampleRow& row) { return isAllWords(row); });
            layout_.firstRow = first->row;
        } else {
            const int row = *layout_.headerRow;
            layout_.firstRow = row + (row + 1 < sheet_.rows() && isUnitsRow(row + 1) ? 2 : 1);
            for (int column = 0; column < width_; ++column) {
                QString text = sheet_.at(row, column).trimmed();
                if (text.isEmpty() && row > 0 && sheet_.filledIn(row - 1) > 1) {
                    text = sheet_.at(row - 1, column).trimmed();
                }
                const QString unit = layout_.firstRow > row + 1 ? sheet_.at(row + 1, column).trimmed() : QString();
                layout_.headers[column] = (text + u' ' + unit).simplified();
            }
        }
        for (int row = 0; row < layout_.headerRow.value_or(layout_.firstRow); ++row) {
            layout_.title += sheet_.cells[row].join(u' ').left(300) + u' ';
        }
    }

    /// The form of most cells. Dates count as dates and times if any has a time, since midnight is often left out.
    Form columnForm(int column) const {
        std::array<int, formCount> counts{};
        for (const SampleRow& row : sample_) {
            if (!sheet_.at(row.row, column).isEmpty()) {
                const bool serial = row.forms[column] == Form::Serial;
                ++counts[static_cast<int>(serial && !layout_.isSerial ? Form::Other : row.forms[column])];
            }
        }
        if (counts[static_cast<int>(Form::Moment)] > 0) {
            counts[static_cast<int>(Form::Moment)] += std::exchange(counts[static_cast<int>(Form::Date)], 0);
        }
        const auto form = static_cast<Form>(std::ranges::max_element(counts) - counts.begin());
        const bool namedAsTime =
            sideNamedIn(layout_.headers[column]) ||
            hasWord(folded(layout_.headers[column]), u"time|date|datetime|timestamp|czas|data|utc");
        return form == Form::Serial && !layout_.timeLike.empty() && !namedAsTime ? Form::Other : form;
    }

    /// Of the columns in this form, the one most fit to hold starts, or ends.
    std::optional<int> bestOf(Form form, StampSide side) const {
        std::optional<int> best;
        int bestRank = 0;
        for (const int column : candidates_) {
            const QString header = folded(layout_.headers[column]);
            const std::optional<StampSide> named = sideNamedIn(layout_.headers[column]);
            const bool chosen = options_.columns.contains(column);
            const bool aboutTheFile = hasWord(header, u"publikacji|publication|published|created|updated|modified");
            if (forms_[column] != form || (aboutTheFile && !chosen) || (side == StampSide::End && named != side)) {
                continue;
            }
            const bool inUtc = hasWord(header, u"utc|gmt");
            // Beside a local date, or a local start, only a local time will do.
            const bool fits =
                form == Form::Moment && side == StampSide::Start
                    ? inUtc
                    : inUtc == (side == StampSide::End && hasWord(folded(layout_.headers[layout_.start]), u"utc|gmt"));
            const int rank = 1 + (chosen ? 4 : 0) + (named.value_or(side) == side ? 2 : 0) + (fits ? 1 : 0);
            if (rank > bestRank && (fits || side == StampSide::Start)) {
                best = column;
                bestRank = rank;
            }
        }
        return best;
    }

    /// A column that counts 1, 2, 3 while the date stays the same.
    std::optional<int> numberColumn(int dateColumn) const {
        for (const int column : candidates_) {
            int steps = 0;
            for (int index = 1; index < sizeOf(sample_); ++index) {
                const auto before = readIntervalNumber(sheet_.at(sample_[index - 1].row, column));
                const auto now = readIntervalNumber(sheet_.at(sample_[index].row, column));
                const QString& date = sheet_.at(sample_[index].row, dateColumn);
                const bool sameDate = date.isEmpty() || date == sheet_.at(sample_[index - 1].row, dateColumn);
                steps += before && now && sameDate && std::abs(now->number - before->number) == 1 ? 1 : 0;
            }
            const QString header = folded(layout_.headers[column]);
            const bool counts = 2 * steps >= sizeOf(sample_) && !hasWord(header, u"lp|l p|index|row|id");
            if (counts || isOneOf(header, u"hour|godzina|godz|stunde|hour ending")) {
                return column;
            }
        }
        return std::nullopt;
    }

    void chooseColumns(int dated) {
        const auto starts = [this](Form form) { return bestOf(form, StampSide::Start); };
        const std::optional<int> date = layout_.isSerial ? dated : starts(Form::Date);
        if (starts(Form::Range)) {
            layout_.start = *starts(Form::Range);
        } else if (date && starts(Form::ClockRange)) {
            layout_.start = *date;
            layout_.clock = starts(Form::ClockRange);
        } else if (starts(Form::Moment)) {
            layout_.start = *starts(Form::Moment);
            layout_.end = bestOf(Form::Moment, StampSide::End);
        } else {
            layout_.start = date.value_or(dated);
            layout_.clock = starts(Form::Clock);
            layout_.end = bestOf(layout_.clock ? Form::Clock : Form::Serial, StampSide::End);
            if (!layout_.clock) {
                layout_.clock = numberColumn(layout_.start);
                layout_.isNumbered = layout_.clock.has_value();
            }
        }
        if (layout_.end == layout_.clock.value_or(layout_.start)) {
            layout_.end.reset();
        }
        if (layout_.isNumbered) {
            layout_.timeLike.push_back(*layout_.clock);
        }
    }

    const Sheet& sheet_;
    const ImportOptions& options_;
    int width_;
    std::vector<SampleRow> sample_;
    std::vector<int> candidates_;
    std::vector<Form> forms_; ///< by column
    TimeLayout layout_;
};

} // namespace

std::optional<TimeLayout> findTimeLayout(const Sheet& sheet, const ImportOptions& options) {
    return LayoutFinder(sheet, options).find();
}

std::optional<StampSide> sideNamedIn(const QString& header) {
    const QString words = folded(header);
    const bool start = hasWord(words, u"start|begin|beginning|from|od|poczatek|von|anfang|beginn");
    const bool end = hasWord(words, u"end|ending|to|until|do|koniec|bis|ende");
    if (start == end) {
        return std::nullopt;
    }
    return start ? StampSide::Start : StampSide::End;
}

std::optional<IntervalNumber> readIntervalNumber(const QString& text) {
    QString plain = plainForm(QStringView(text).left(20)).toLower();
    const bool isAdded = plain.endsWith(u'a');
    plain = plain.mid(plain.startsWith(u'h') ? 1 : 0).chopped(isAdded ? 1 : 0);
    const WrittenNumber written = readNumber(plain);
    const double number = written.unit.isEmpty() ? settle(written, {}).value_or(-1) : -1;
    if (number < 0 || number > 100 || number != static_cast<int>(number)) {
        return std::nullopt;
    }
    return IntervalNumber{static_cast<int>(number), isAdded};
}

} // namespace millplan::tables
