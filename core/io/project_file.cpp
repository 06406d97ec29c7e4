#include "io/project_file.h"

#include "io/json_text.h"
#include "plant/plant.h"
#include "plant/text.h"

#include <QStringDecoder>

namespace millplan {
namespace {

/// The format is UTF-8, but an editor that saved UTF-16 or UTF-32 has said so beyond doubt.
std::optional<QByteArray> asUtf8(const QByteArray& bytes, Faults& faults) {
    const auto encoding = QStringDecoder::encodingForData(bytes, u'{').value_or(QStringDecoder::Utf8);
    QStringDecoder decoder(encoding, QStringDecoder::Flag::Stateless);
    const QString text = decoder(bytes);
    if (decoder.hasError()) {
        const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1;
        faults.push_back({.path = {},
                          .message = Text::tr("The file is not UTF-8 text. If it is a project that was edited by hand, "
                                              "save it again with the encoding UTF-8."),
                          .place = Text::tr("line %1").arg(line)});
        return std::nullopt;
    }
    return encoding == QStringDecoder::Utf8 ? bytes : text.toUtf8();
}

std::optional<Fault> headerFault(const Value& project) {
    if (project["format"].text() != u"millplan") {
        return Fault{{"format"}, Text::tr("This is not a Millplan project: it lacks \"format\": \"millplan\".")};
    }
    const double version = project["version"].number();
    if (version > formatVersion) {
        return Fault{{"version"},
                     Text::tr("The file is of format version %1, and this Millplan reads up to version %2. Install a "
                              "newer Millplan.")
                         .arg(QString::number(version), QString::number(formatVersion))};
    }
    if (version != formatVersion) {
        return Fault{{"version"}, Text::tr("The format version is missing or wrong. Write \"version\": 1.")};
    }
    return std::nullopt;
}

} // namespace

std::optional<Value> parseProject(const QByteArray& bytes, Faults& faults) {
    if (bytes.trimmed().isEmpty()) {
        faults.push_back({{}, Text::tr("The file is empty. Open an earlier copy, or start a new plant.")});
        return std::nullopt;
    }
    const std::optional<QByteArray> utf8 = asUtf8(bytes, faults);
    std::optional<Value> project = utf8 ? parseJson(*utf8, faults) : std::nullopt;
    if (const std::optional<Fault> fault = project ? headerFault(*project) : std::nullopt) {
        faults.push_back(*fault);
        return std::nullopt;
    }
    return project;
}

std::optional<Value> loadProject(const QString& path, Faults& faults) {
    const std::optional<QByteArray> bytes = readFile(path, faults);
    return bytes ? parseProject(*bytes, faults) : std::nullopt;
}

std::optional<QString> saveProject(const QString& path, const Value& project) {
    return writeFile(path, readableJson(project));
}

} // namespace millplan
