#include "io/files.h"

#include "plant/text.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace millplan {

std::optional<QByteArray> readFile(const QString& path, Faults& faults) {
    const auto fail = [&faults](const QString& message) {
        faults.push_back({{}, message});
        return std::nullopt;
    };
    const auto tooLarge = [&fail] {
        return fail(Text::tr("The file is larger than %1 MB, the most that Millplan reads.").arg(mostFileBytes >> 20));
    };
    QFile file(path);
    if (QFileInfo(path).isDir()) {
        return fail(Text::tr("This is a folder. Choose a file in it."));
    }
    if (!file.open(QIODevice::ReadOnly)) {
        return fail(file.exists() ? Text::tr("The file cannot be read: %1.").arg(file.errorString())
                                  : Text::tr("There is no such file. Check its name and folder."));
    }
    if (file.size() > mostFileBytes) {
        return tooLarge();
    }
    QByteArray bytes;
    for (QByteArray chunk; !(chunk = file.read(1 << 20)).isEmpty();) { // a pipe has no size
        bytes += chunk;
        if (bytes.size() > mostFileBytes) {
            return tooLarge();
        }
    }
    if (file.error() != QFile::NoError) {
        return fail(Text::tr("The file cannot be read: %1.").arg(file.errorString()));
    }
    return bytes;
}

std::optional<QString> writeFile(const QString& path, const QByteArray& bytes) {
    const auto failure = [](const QFileDevice& file) {
        return Text::tr("The file could not be written (%1). Check the folder and its free space, or save elsewhere.")
            .arg(file.errorString());
    };
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir()) {
        QFile device(path); // a pipe or terminal cannot be replaced by renaming
        const bool written = device.open(QIODevice::WriteOnly) && device.write(bytes) == bytes.size() && device.flush();
        return written ? std::nullopt : std::optional(failure(device));
    }
    QSaveFile file(path);
    // commit() alone reports success after a short write, so each step is checked.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit()) {
        return failure(file);
    }
    return std::nullopt;
}

} // namespace millplan
