#include "io/tables/words.h"

#include <QList>

namespace millplan::tables {

QString folded(QStringView text) {
    QString result;
    for (const QChar character : text.toString().normalized(QString::NormalizationForm_KD).toLower()) {
        if (character.isLetterOrNumber()) {
            result += character == u'ł' ? QChar(u'l') : character;
        } else if (character == u'%' || character.category() == QChar::Symbol_Currency) {
            result.append(u' ').append(character).append(u' ');
        } else if (!character.isMark() && character.category() != QChar::Other_Format) {
            result += u' ';
        }
    }
    return std::move(result).simplified();
}

bool isOneOf(QStringView text, QStringView choices) {
    for (const QStringView choice : choices.tokenize(u'|')) {
        if (choice == text) {
            return true;
        }
    }
    return false;
}

bool hasWord(const QString& text, QStringView choices) {
    const QString padded = u' ' + text + u' ';
    for (const QStringView choice : choices.tokenize(u'|')) {
        if (padded.contains(u' ' + choice.toString() + u' ')) {
            return true;
        }
    }
    return false;
}

QString excerpt(const QString& text) {
    constexpr int longest = 60;
    QString shown = text.left(2 * longest).simplified();
    shown.removeIf([](QChar character) { return character.category() == QChar::Other_Control; });
    return shown.size() > longest ? shown.left(longest - 1) + u'…' : shown;
}

} // namespace millplan::tables
