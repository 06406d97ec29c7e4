#include "io/tables/text_table.h"

#include "io/tables/number_text.h"

#include <algorithm>
#include <array>

namespace millplan {
namespace tables {
namespace {

bool isLineEnd(QChar character) {
    return character == u'\n' || character == u'\r';
}

/// Whether a spreadsheet would take the text for a formula, were the apostrophes before it gone.
bool looksLikeFormula(QStringView cell) {
    while (cell.startsWith(u'\'')) {
        cell = cell.mid(1);
    }
    cell = cell.trimmed();
    if (cell.isEmpty() || !QStringView(u"=+-@").contains(cell.front())) {
        return false;
    }
    const WrittenNumber number = readNumber(cell);
    return cell.front() != u'-' || !number.isNumber() || !number.unit.isEmpty() || cell.contains(u' ');
}

/// Reads the cell in quotes at `at` and moves past it. Quotes that do not enclose the whole cell are plain text.
std::optional<QString> takeQuoted(QStringView text, qsizetype& at, QChar separator) {
    qsizetype open = at;
    while (separator != u'\t' && open < text.size() && text[open] == u' ') {
        ++open;
    }
    if (open >= text.size() || text[open] != u'"') {
        return std::nullopt;
    }
    qsizetype close = text.indexOf(u'"', open + 1);
    while (close >= 0 && close + 1 < text.size() && text[close + 1] == u'"') {
        close = text.indexOf(u'"', close + 2);
    }
    if (close < 0) {
        return std::nullopt;
    }
    qsizetype end = close + 1;
    while (end < text.size() && text[end] == u' ') {
        ++end;
    }
    if (end < text.size() && text[end] != separator && !isLineEnd(text[end])) {
        return std::nullopt;
    }
    at = end;
    return text.mid(open + 1, close - open - 1).toString().replace(QLatin1String("\"\""), QLatin1String("\""));
}

QString takeCell(QStringView text, qsizetype& at, QChar separator) {
    if (std::optional<QString> quoted = takeQuoted(text, at, separator)) {
        return std::move(*quoted);
    }
    const qsizetype start = at;
    while (at < text.size() && text[at] != separator && !isLineEnd(text[at])) {
        ++at;
    }
    return at == start ? QString() : text.mid(start, at - start).toString();
}

bool needsQuotes(const QString& cell, QChar separator) {
    return std::ranges::any_of(cell, [separator](QChar character) {
        const bool dividesElsewhere = separator != u'\t' && (character == u';' || character == u'|');
        return character == separator || character == u'"' || character == u'\t' || isLineEnd(character) ||
               dividesElsewhere;
    });
}

} // namespace

QString unguarded(QString cell) {
    if (cell.startsWith(u'\'') && looksLikeFormula(cell)) {
        cell.remove(0, 1);
    }
    return cell;
}

std::optional<Cells> parseDelimited(QStringView text, QChar separator) {
    Cells cells;
    qsizetype at = 0;
    qsizetype count = 0;
    while (at < text.size()) {
        QStringList row;
        row.reserve(cells.empty() ? 1 : cells.back().size());
        do {
            row.append(unguarded(takeCell(text, at, separator)));
            if (row.size() > mostTableColumns || ++count > mostTableCells) {
                return std::nullopt;
            }
        } while (at < text.size() && text[at++] == separator);
        if (at < text.size() && text[at - 1] == u'\r' && text[at] == u'\n') {
            ++at;
        }
        cells.push_back(std::move(row));
        if (cells.size() > mostTableRows) {
            return std::nullopt;
        }
    }
    return cells;
}

QString delimitedText(const Cells& cells, QChar separator, QStringView lineEnd) {
    QString text;
    for (const QStringList& row : cells) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            if (column > 0) {
                text += separator;
            }
            QString cell = looksLikeFormula(row[column]) ? u'\'' + row[column] : row[column];
            if (needsQuotes(cell, separator)) {
                cell = u'"' + cell.replace(u'"', QLatin1String("\"\"")) + u'"';
            }
            text += cell;
        }
        text += lineEnd;
    }
    return text;
}

QChar guessSeparator(QStringView text) {
    constexpr std::array<char16_t, 4> separators{u'\t', u';', u',', u'|'};
    constexpr int comma = 2;
    std::array<int, 4> lines{};
    std::array<bool, 4> seen{};
    bool commaOutsideNumber = false;
    bool quoted = false;
    text = text.left(100'000);
    for (qsizetype at = 0; at <= text.size(); ++at) {
        if (at == text.size() || (!quoted && isLineEnd(text[at]))) {
            // Beside tabs or semicolons, commas between digits are decimal commas.
            seen[comma] = seen[comma] && (commaOutsideNumber || !(seen[0] || seen[1]));
            for (std::size_t kind = 0; kind < seen.size(); ++kind) {
                lines[kind] += seen[kind] ? 1 : 0;
            }
            seen = {};
            commaOutsideNumber = false;
        } else if (text[at] == u'"') {
            // An inch mark inside a cell opens no quotes.
            quoted = !quoted && (at == 0 || !text[at - 1].isLetterOrNumber());
        } else if (const auto found = std::ranges::find(separators, text[at].unicode());
                   !quoted && found != separators.end()) {
            seen[found - separators.begin()] = true;
            const bool inNumber = at > 0 && at + 1 < text.size() && text[at - 1].isDigit() && text[at + 1].isDigit();
            commaOutsideNumber = commaOutsideNumber || (*found == u',' && !inNumber);
        }
    }
    return separators[std::ranges::max_element(lines) - lines.begin()];
}

} // namespace tables

Cells parseClipboard(const QString& text) {
    return tables::parseDelimited(text, u'\t').value_or(Cells{});
}

QString clipboardText(const Cells& cells) {
    return tables::delimitedText(cells, u'\t', u"\n");
}

} // namespace millplan
