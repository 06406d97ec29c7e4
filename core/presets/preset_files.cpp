#include "presets/preset_files.h"

#include "io/files.h"
#include "io/json_text.h"
#include "plant/language.h"

#include <QDir>

namespace millplan::presets {

std::vector<std::pair<QString, Value>> readPresetFiles(const QString& folder) {
    std::vector<std::pair<QString, Value>> files;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        Faults faults;
        const std::optional<QByteArray> bytes = readFile(file.filePath(), faults);
        if (const std::optional<Value> contents = bytes ? parseJson(*bytes, faults) : std::nullopt) {
            files.emplace_back(file.completeBaseName(), *contents);
        }
    }
    return files;
}

QString inCurrentLanguage(const Value& text) {
    return text[LanguageScope::current()].text(text["en"].text());
}

} // namespace millplan::presets
