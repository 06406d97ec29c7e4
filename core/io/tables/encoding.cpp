#include "io/tables/encoding.h"

#include "io/tables/words.h"
#include "plant/text.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>

namespace millplan::tables {
namespace {

struct Attempt {
    DecodedText decoded;
    bool isClean = false;
};

Attempt decodeAs(const QByteArray& bytes, const QString& encoding) {
    QStringDecoder decoder(encoding.toLatin1().constData(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) {
        return {};
    }
    QString text = decoder.decode(bytes);
    return {{std::move(text), encoding}, !decoder.hasError()};
}

/// What a mark declares, or the zero bytes of UTF-16 without one.
QString markedEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return QStringConverter::nameForEncoding(*marked);
    }
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 500);
    qsizetype lowFirst = 0;
    qsizetype highFirst = 0;
    for (qsizetype pair = 0; pair < pairs; ++pair) {
        lowFirst += bytes[2 * pair] != 0 && bytes[2 * pair + 1] == 0 ? 1 : 0;
        highFirst += bytes[2 * pair] == 0 && bytes[2 * pair + 1] != 0 ? 1 : 0;
    }
    if (2 * std::max(lowFirst, highFirst) <= pairs) {
        return {};
    }
    return lowFirst > highFirst ? "UTF-16LE" : "UTF-16BE";
}

/// What an XML declaration names. UTF-16 has shown itself in the bytes if it is true.
QString xmlEncoding(const QByteArray& bytes) {
    static const QRegularExpression declaration(R"(^<\?xml[^>]*encoding=["'](?!(?i)utf-16)([\w-]+))");
    return declaration.match(QString::fromLatin1(bytes.left(200))).captured(1);
}

CellPlace lineOf(const QString& text, qsizetype at) {
    return {.row = static_cast<int>(QStringView(text).left(std::max<qsizetype>(at, 0)).count(u'\n'))};
}

QString wordAround(const QString& text, qsizetype at) {
    qsizetype first = at;
    qsizetype end = at + 1;
    const auto inWord = [&text](qsizetype index) { return text[index].isLetter() || text[index].unicode() > 0x7F; };
    while (first > 0 && at - first < 20 && inWord(first - 1)) {
        --first;
    }
    while (end < text.size() && end - at < 20 && inWord(end)) {
        ++end;
    }
    return excerpt(text.mid(first, end - first));
}

/// Chooses between the two code pages by whether the letters in which they differ stand as in Polish words.
std::optional<DecodedText> decodeCodePage(const QByteArray& bytes, Findings& findings) {
    static const QRegularExpression polish(
        "[ąśźżĄŚŹŻŁ]\\p{L}|\\p{L}[ąśźżĄŚŹŻŁ]|ł\\p{L}|[^\\P{L}m]ł|[iI][ęĘ]|"
        "[ęĘ][bcdgkpzBCDGKPZ]|[ńŃ](?![aeiouáéíóAEIOU])|[aeiouyAEIOUY][ćĆ](?!\\p{L})");
    static const QRegularExpression westernSign("mł(?!\\p{L})|(?<!\\p{L})Ł(?!\\p{L})"); // m³ and £
    const DecodedText central = decodeAs(bytes, "windows-1250").decoded;
    const DecodedText western = decodeAs(bytes, "windows-1252").decoded;
    if (central.text == western.text) {
        return central;
    }
    const QString beyondSigns = QString(central.text).remove(westernSign);
    std::optional<qsizetype> firstDifference;
    bool allPolish = true;
    for (qsizetype at = 0; at < std::min(central.text.size(), western.text.size()); ++at) {
        if (central.text[at] != western.text[at]) {
            firstDifference = firstDifference.value_or(at);
            allPolish = allPolish && QStringView(u"ąćęłńśźżĄĆĘŁŃŚŹŻ").contains(central.text[at]);
        }
    }
    if (allPolish && central.text.contains(polish)) {
        return central;
    }
    static const QRegularExpression polishLetter("[ąćęłńśźżĄĆĘŁŃŚŹŻ]");
    if (allPolish && !beyondSigns.contains(polishLetter)) {
        return western;
    }
    const qsizetype at = firstDifference.value_or(0);
    findings.error(lineOf(central.text, at),
                   Text::tr("The file does not say how its letters are encoded. It reads \"%1\" in Windows-1250 and "
                            "\"%2\" in Windows-1252.")
                       .arg(wordAround(central.text, at), wordAround(western.text, at)),
                   Setting::Encoding);
    return std::nullopt;
}

/// UTF-8 with a few bad bytes, as opposed to a code page, in which a valid sequence is a rare accident.
bool isDamagedUtf8(const QString& text) {
    const auto bad = text.count(QChar::ReplacementCharacter);
    return std::ranges::count_if(text, [](QChar character) { return character.unicode() > 0x7F; }) >= 2 * bad;
}

} // namespace

std::optional<DecodedText> decodeText(const QByteArray& bytes, const QString& encoding, Findings& findings) {
    const QString marked = markedEncoding(bytes);
    const QString named = encoding.isEmpty() ? xmlEncoding(bytes) : encoding;
    const QString declared = marked.isEmpty() ? named : marked;
    Attempt attempt = decodeAs(bytes, declared.isEmpty() ? "UTF-8" : declared);
    if (attempt.decoded.encoding.isEmpty()) {
        findings.error({}, Text::tr("There is no encoding \"%1\".").arg(excerpt(declared)), Setting::Encoding);
        return std::nullopt;
    }
    const QString& text = attempt.decoded.text;
    if (const qsizetype zero = text.indexOf(QChar(0)); zero >= 0) {
        findings.error(lineOf(text, zero), Text::tr("This is not a table of text: it holds a zero byte. Save it again "
                                                    "as CSV or as an xlsx workbook."));
        return std::nullopt;
    }
    if (attempt.isClean) {
        return std::move(attempt.decoded);
    }
    if (declared.isEmpty() && !isDamagedUtf8(text)) {
        return decodeCodePage(bytes, findings);
    }
    findings.error(
        lineOf(text, text.indexOf(QChar::ReplacementCharacter)),
        Text::tr("The text is not valid %1 here. Save the file again as CSV UTF-8.").arg(attempt.decoded.encoding),
        marked.isEmpty() ? std::optional(Setting::Encoding) : std::nullopt);
    return std::nullopt;
}

} // namespace millplan::tables
