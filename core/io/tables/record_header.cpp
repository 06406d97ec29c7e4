#include "io/tables/record_header.h"

#include "io/tables/header_words.h"
#include "io/tables/units.h"
#include "io/tables/words.h"

#include <algorithm>

namespace millplan::tables {
namespace {

constexpr int rowsSearched = 50;

/// The names that one column answers to, each with how sure a match is.
class ColumnNames {
public:
    ColumnNames(const TableKind& kind, const TableColumn& column) {
        add(column.key, 5);
        add(column.label, 4);
        if (kind.levels.empty()) {
            addAll(labelsOf(*kind.field), 4);
            addAll(wordsForKey({}, column.key).split(u'|'), 2);
            return;
        }
        const Level& level = kind.levels[column.level];
        const QStringList rowWords = wordsForRow(level.table->key).split(u'|', Qt::SkipEmptyParts)
                                     << labelsOf(level.row());
        QStringList own{"no", "nr", "number", "numer"};
        if (column.field != nullptr) {
            own = wordsForKey(level.table->key, column.field->key).split(u'|', Qt::SkipEmptyParts);
            addAll(own, 2);
            const QStringList exact =
                QStringList{column.field->key, splitHeader(column.field->key).name} + labelsOf(*column.field);
            addAll(exact, 3);
            own << exact;
        }
        if (column.field == nullptr || column.field->type == Field::Type::Id) {
            addAll(rowWords, 2);
            addAll(labelsOf(level.row()), 4);
        }
        for (const QString& rowWord : rowWords) {
            for (const QString& word : own) {
                addAll({rowWord + u' ' + word, word + u' ' + rowWord}, 4);
            }
        }
    }

    int score(const QString& name) const { return scores_.value(name); }

private:
    void add(const QString& name, int sureness) {
        if (const QString key = folded(name); !key.isEmpty()) {
            scores_[key] = std::max(scores_.value(key), sureness);
        }
    }
    void addAll(const QStringList& names, int sureness) {
        for (const QString& name : names) {
            add(name, sureness);
        }
    }

    QHash<QString, int> scores_;
};

class HeaderMatcher {
public:
    explicit HeaderMatcher(const TableKind& kind) : columns_(kind.columns()) {
        names_.reserve(columns_.size());
        for (const TableColumn& column : columns_) {
            names_.emplace_back(kind, column);
        }
    }

    /// Gives each key to the column with the surest claim; among equals, outer levels go to the left.
    RecordHeader match(const QStringList& texts, const std::map<int, ColumnUse>& corrections) const {
        RecordHeader header{.texts = texts, .columns = std::vector<ColumnUse>(texts.size())};
        std::vector<std::optional<Claim>> holders(columns_.size());
        for (const auto& [column, use] : corrections) {
            const auto target = std::ranges::find(columns_, use.target, &TableColumn::key);
            if (column < texts.size() && target != columns_.end()) {
                const int index = static_cast<int>(target - columns_.begin());
                if (holders[index]) {
                    header.rivals.emplace_back(holders[index]->column, column);
                }
                holders[index] = Claim{0, column, index, use.unit};
                header.columns[column] = use;
            }
        }
        const std::vector<Claim> claims = claimsOf(texts, corrections);
        for (const Claim& claim : claims) {
            if (!holders[claim.target] && header.columns[claim.column].target.isEmpty()) {
                holders[claim.target] = claim;
                header.columns[claim.column] = {columns_[claim.target].key, claim.unit};
                ++header.matches;
            }
        }
        for (const Claim& claim : claims) {
            if (header.columns[claim.column].target.isEmpty() && holders[claim.target]->score == claim.score) {
                header.rivals.emplace_back(holders[claim.target]->column, claim.column);
            }
        }
        return header;
    }

private:
    struct Claim {
        int score;
        int column;
        int target;
        QString unit;
    };

    std::vector<Claim> claimsOf(const QStringList& texts, const std::map<int, ColumnUse>& corrections) const {
        std::vector<Claim> claims;
        for (int column = 0; column < texts.size(); ++column) {
            if (corrections.contains(column) || texts[column].isEmpty()) {
                continue;
            }
            const Header header = splitHeader(texts[column]);
            for (int target = 0; target < sizeOf(columns_); ++target) {
                const int asWhole = names_[target].score(header.whole);
                const int score = std::max(asWhole, names_[target].score(header.name));
                if (score == 0) {
                    continue;
                }
                // "due_h" still says hours, but "contract_per_kw" is not in kW.
                const Field* field = columns_[target].field;
                const bool namesUnit = field != nullptr && (asWhole == 0 || field->type == Field::Type::Time);
                const bool isText = field != nullptr && field->type == Field::Type::Text;
                claims.push_back({score, column, target, namesUnit && !isText ? header.unit : QString()});
            }
        }
        std::ranges::stable_sort(claims, std::greater(), &Claim::score);
        return claims;
    }

    std::vector<TableColumn> columns_;
    std::vector<ColumnNames> names_;
};

QStringList textsOfRow(const Sheet& sheet, int row, int width) {
    QStringList texts(width);
    for (int column = 0; column < width; ++column) {
        texts[column] = sheet.at(row, column).trimmed();
    }
    return texts;
}

bool holdsNumbers(const QStringList& texts) {
    return std::ranges::any_of(texts,
                               [](const QString& text) { return readNumber(text).isNumber() || readStamp(text); });
}

/// Below a header, a row with nothing but units, and nothing in the first named column, which a record would have.
bool isUnitsRow(const QStringList& texts, const RecordHeader& above) {
    const auto isBlank = [](const QString& text) { return folded(text).isEmpty(); };
    const auto isUnit = [&](const QString& text) { return isBlank(text) || isUnitText(text) || text.startsWith(u'['); };
    const auto first = std::ranges::find_if(above.columns, [](const ColumnUse& use) { return !use.target.isEmpty(); });
    const bool bracketed = std::ranges::any_of(texts, [](const QString& text) { return text.startsWith(u'['); });
    return !std::ranges::all_of(texts, isBlank) && std::ranges::all_of(texts, isUnit) && first != above.columns.end() &&
           (bracketed || std::ranges::count_if(texts, isUnitText) > 1 || isBlank(texts[first - above.columns.begin()]));
}

/// The header in `row`, joined with the row below where that holds units or the rest of the names.
RecordHeader headerAt(const Sheet& sheet, int row, int width, const HeaderMatcher& matcher) {
    RecordHeader header = matcher.match(textsOfRow(sheet, row, width), {});
    header.firstRow = row + 1;
    const QStringList below = textsOfRow(sheet, row + 1, width);
    if (sheet.filledIn(row) > 1 && !holdsNumbers(below)) {
        const bool units = isUnitsRow(below, header);
        QStringList joined = header.texts;
        for (int column = 0; column < width; ++column) {
            const bool bare = units && isUnitText(below[column]) && !QStringView(u"[(").contains(below[column].front());
            joined[column] = (joined[column] + u' ' + (bare ? u'[' + below[column] + u']' : below[column])).trimmed();
        }
        RecordHeader both = matcher.match(joined, {});
        if (units || both.matches > header.matches) {
            header = std::move(both);
            header.firstRow = row + 2;
        }
    }
    header.row = row;
    return header;
}

/// A table that has names but no ids uses the names as ids.
void takeNamesAsIds(const TableKind& kind, const std::map<int, ColumnUse>& corrections, RecordHeader& header) {
    for (const TableColumn& column : kind.columns()) {
        if (column.field == nullptr || column.field->type != Field::Type::Id ||
            std::ranges::count(header.columns, column.key, &ColumnUse::target) > 0) {
            continue;
        }
        const auto name = std::ranges::find(header.columns, column.key.chopped(2) + "name", &ColumnUse::target);
        if (name != header.columns.end() && !corrections.contains(static_cast<int>(name - header.columns.begin()))) {
            name->target = column.key;
        }
    }
}

} // namespace

RecordHeader findRecordHeader(const Sheet& sheet, const TableKind& kind, const ImportOptions& options) {
    const HeaderMatcher matcher(kind);
    const int width = sheet.columns();
    RecordHeader best{.texts = QStringList(width)};
    if (options.headerRow > 0 && *options.headerRow <= sheet.rows()) {
        best = headerAt(sheet, *options.headerRow - 1, width, matcher);
    }
    for (int row = 0, seen = 0; !options.headerRow && row < sheet.rows() && seen < rowsSearched; ++row) {
        if (sheet.filledIn(row) == 0) {
            continue;
        }
        ++seen;
        RecordHeader header = headerAt(sheet, row, width, matcher);
        // One known word does not make a row of data a header, and a title gives way to a wider row.
        const bool credible = header.matches > 1 || (header.matches == 1 && !holdsNumbers(header.texts));
        const bool wider = best.row && sheet.filledIn(row) > sheet.filledIn(*best.row);
        if (credible && (header.matches > best.matches || (header.matches == best.matches && wider))) {
            best = std::move(header);
        }
    }
    RecordHeader corrected = matcher.match(best.texts, options.columns);
    corrected.row = best.row;
    corrected.firstRow = best.firstRow;
    takeNamesAsIds(kind, options.columns, corrected);
    if (kind.shape == TableKind::Shape::Values && corrected.matches == 0 && options.columns.empty() && width == 1) {
        corrected.columns.front().target = kind.field->key;
    }
    return corrected;
}

ColumnUse columnNamed(const TableKind& kind, const QString& header) {
    return HeaderMatcher(kind).match({header}, {}).columns.front();
}

} // namespace millplan::tables
