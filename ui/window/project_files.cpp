#include "ui/window/project_files.h"

#include "edit/edits.h"
#include "io/project_file.h"
#include "ui/window/questions.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileDialog>
#include <QSettings>

namespace millplan {
namespace {

constexpr int mostRecentFiles = 8;

/// Empty if the file cannot be read.
QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

QString projectFilter() {
    return ProjectFiles::tr("Millplan projects (*.millplan);;All files (*)");
}

QString lastFolder() {
    const QStringList recent = ProjectFiles::recentFiles();
    return recent.isEmpty() ? QDir::homePath() : QFileInfo(recent.front()).path();
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window) : document_(document), window_(window) {
    connect(&document_, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.replaced) {
            watch();
        }
    });
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this](const QString& path) {
        watcher_.addPath(path); // a file that is replaced by renaming drops out of the watch
        checkDisk();
    });
}

void ProjectFiles::checkDisk() {
    const QByteArray now = digestOf(document_.path());
    if (differsOnDisk() && std::exchange(announced_, now) != now) {
        emit changedOnDisk();
    }
}

void ProjectFiles::watch() {
    if (!watcher_.files().isEmpty()) {
        watcher_.removePaths(watcher_.files());
    }
    announced_.clear();
    document_.setFileDigest(digestOf(document_.path()));
    if (!document_.fileDigest().isEmpty()) {
        watcher_.addPath(document_.path());
    }
}

bool ProjectFiles::differsOnDisk() const {
    const QByteArray now = digestOf(document_.path());
    return !now.isEmpty() && now != document_.fileDigest();
}

QString ProjectFiles::title() const {
    return document_.path().isEmpty() ? document_.project()["name"].text(tr("Untitled"))
                                      : QFileInfo(document_.path()).fileName();
}

QStringList ProjectFiles::recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void ProjectFiles::remember(const QString& path, bool keep) {
    QStringList recent = recentFiles();
    recent.removeAll(path);
    if (keep) {
        recent.prepend(path);
    }
    QSettings().setValue("recentFiles", recent.mid(0, mostRecentFiles));
    emit recentFilesChanged();
}

bool ProjectFiles::mayLeave() {
    if (!document_.isModified()) {
        return true;
    }
    const SaveAnswer answer = askToSave(window_, title());
    return answer == SaveAnswer::Discard || (answer == SaveAnswer::Save && save());
}

bool ProjectFiles::close() {
    if (!mayLeave()) {
        return false;
    }
    document_.reset({});
    return true;
}

bool ProjectFiles::openNew() {
    if (!mayLeave()) {
        return false;
    }
    document_.reset(newProject(QDate::currentDate(), QString::fromLatin1(QTimeZone::systemTimeZoneId())));
    return true;
}

bool ProjectFiles::openExample(const QString& key) {
    const std::optional<Value> project = read(":/examples/" + key + ".millplan");
    if (!project || !mayLeave()) {
        return false;
    }
    document_.reset(*project);
    return true;
}

std::optional<Value> ProjectFiles::read(const QString& path) {
    Faults faults;
    std::optional<Value> project = loadProject(path, faults);
    if (!project) {
        QStringList lines;
        for (const Fault& fault : faults) {
            const QString place = placeOf(fault, {});
            lines << (place.isEmpty() ? fault.message : place + ": " + fault.message);
        }
        showError(window_, tr("\"%1\" cannot be opened.").arg(QDir::toNativeSeparators(path)),
                  lines.mid(0, 10).join(u'\n'));
    }
    return project;
}

bool ProjectFiles::open(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (!mayLeave()) {
        return false;
    }
    const std::optional<Value> project = read(absolute);
    if (project) {
        document_.reset(*project, absolute);
    }
    if (project || !QFileInfo::exists(absolute)) {
        remember(absolute, project.has_value());
    }
    return project.has_value();
}

bool ProjectFiles::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open a project"), lastFolder(), projectFilter());
    return !path.isEmpty() && open(path);
}

bool ProjectFiles::reload() {
    const std::optional<Value> project = read(document_.path());
    if (project) {
        document_.edit(tr("Reload from disk"), *project);
        document_.markSaved(document_.path());
        watch();
    }
    return project.has_value();
}

bool ProjectFiles::save() {
    if (document_.path().isEmpty()) {
        return saveAs();
    }
    return (!differsOnDisk() || confirmOverwrite(window_, title())) && saveTo(document_.path());
}

bool ProjectFiles::saveAs() {
    QFileDialog dialog(window_, tr("Save the project"), lastFolder(), projectFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("millplan");
    dialog.selectFile(document_.path().isEmpty() ? title().replace(u'/', u'-') + ".millplan" : document_.path());
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().front());
}

bool ProjectFiles::saveTo(const QString& path) {
    if (const std::optional<QString> reason = saveProject(path, document_.project())) {
        showError(window_,
                  tr("\"%1\" was not saved. Your work is still here, and any earlier file is unharmed.").arg(path),
                  *reason);
        return false;
    }
    document_.markSaved(QFileInfo(path).absoluteFilePath());
    watch();
    remember(document_.path());
    return true;
}

} // namespace millplan
