#include "ui/document/recovery.h"

#include "io/files.h"
#include "io/json_text.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace millplan {
namespace {

constexpr int pauseMs = 700; // after the first unsaved change; further ones do not put it off

QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

} // namespace

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), document_(document),
      file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")), lock_(file_ + ".lock") {
    pause_.setSingleShot(true);
    const auto follow = [this] {
        if (!pause_.isActive()) {
            pause_.start(pauseMs);
        }
    };
    connect(&document_, &Document::changed, this, follow);
    connect(&document_, &Document::fileStateChanged, this, [this, follow] {
        if (document_.isModified()) {
            follow();
        } else {
            QFile::remove(file_);
        }
    });
    connect(&pause_, &QTimer::timeout, this, &Recovery::write);
}

Recovery::~Recovery() {
    QFile::remove(file_);
}

bool Recovery::write() {
    if (!document_.isModified()) {
        return false;
    }
    if (!lock_.isLocked() && recoveryFolder().mkpath(".")) {
        QFile::setPermissions(recoveryFolder().path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        lock_.tryLock();
    }
    const Value copy = Value::object({{"path", document_.path()},
                                      {"digest", QString::fromLatin1(document_.fileDigest().toHex())},
                                      {"project", document_.project()}});
    const std::optional<QString> reason = writeFile(file_, compactJson(copy));
    if (!std::exchange(hasFailed_, reason.has_value()) && reason) {
        emit failed(*reason);
    }
    return !reason;
}

std::optional<Recovery::Leftover> Recovery::findLeftover() {
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0); // stale only if its process has gone, however old it is
        Faults faults;
        const std::optional<QByteArray> bytes = lock.tryLock() ? readFile(file.filePath(), faults) : std::nullopt;
        if (const std::optional<Value> copy = bytes ? parseJson(*bytes, faults) : std::nullopt) {
            return Leftover{file.filePath(), (*copy)["project"], (*copy)["path"].text(),
                            QByteArray::fromHex((*copy)["digest"].text().toLatin1()), file.lastModified()};
        }
    }
    return std::nullopt;
}

void Recovery::discard(const Leftover& leftover) {
    QFile::remove(leftover.file);
}

void Recovery::restore(const Leftover& leftover) {
    document_.reset(leftover.project, leftover.path);
    document_.setFileDigest(leftover.digest);
    document_.undoStack().resetClean();
    if (write()) {
        discard(leftover);
    }
}

} // namespace millplan
