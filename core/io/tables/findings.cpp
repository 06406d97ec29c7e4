#include "io/tables/findings.h"

#include "plant/text.h"

#include <algorithm>

namespace millplan::tables {

QString Finding::place() const {
    if (at.row && at.column) {
        return Text::tr("row %1, column %2").arg(QString::number(*at.row + 1), columnLetters(*at.column));
    }
    if (at.row) {
        return Text::tr("row %1").arg(*at.row + 1);
    }
    return at.column ? Text::tr("column %1").arg(columnLetters(*at.column)) : QString();
}

void Findings::error(CellPlace at, const QString& message, std::optional<Setting> settledBy) {
    // One setting answers a whole column's question, so it is asked once.
    const bool asked = settledBy && at.row && std::ranges::any_of(list_, [&](const Finding& other) {
                           return !other.warning && other.settledBy == settledBy && other.at.column == at.column;
                       });
    if (asked || isFull()) {
        return;
    }
    list_.push_back({at, message, false, settledBy});
    if (++errors_ == mostKept) {
        list_.push_back({{}, Text::tr("Reading stopped after %1 errors.").arg(mostKept)});
    }
}

void Findings::warn(CellPlace at, const QString& message, std::optional<Setting> settledBy) {
    if (warnings_ < mostKept) {
        ++warnings_;
        list_.push_back({at, message, true, settledBy});
    }
}

QString Findings::text() const {
    QStringList lines;
    for (const Finding& finding : list_) {
        lines.append(finding.place().isEmpty() ? finding.message : finding.place() + ": " + finding.message);
    }
    return lines.join(u'\n');
}

QString columnLetters(int column) {
    QString letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
        letters.prepend(QChar(u'A' + (rest - 1) % 26));
    }
    return letters;
}

} // namespace millplan::tables
