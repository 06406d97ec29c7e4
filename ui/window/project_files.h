#pragma once

#include "ui/document/document.h"

#include <QFileSystemWatcher>

class QWidget;

namespace millplan {

/// Opening and saving the document, with the questions that keep work from being lost.
class ProjectFiles : public QObject {
    Q_OBJECT
public:
    ProjectFiles(Document& document, QWidget* window);

    // Each gives false if it failed or the user cancelled.
    bool openNew();
    bool openExample(const QString& key);
    bool open(const QString& path);
    bool chooseAndOpen();
    /// Reads the file again without asking; as one undo step, so that nothing is lost.
    bool reload();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Asks about unsaved changes.
    bool mayLeave();
    bool close();
    /// Signals `changedOnDisk` if the file holds something new.
    void checkDisk();

    /// The file's name, or the plant's while it has none.
    QString title() const;
    static QStringList recentFiles();

signals:
    void changedOnDisk();
    void recentFilesChanged();

private:
    std::optional<Value> read(const QString& path);
    void watch();
    void remember(const QString& path, bool keep = true);
    /// Whether the file holds something other than what was last read or written here.
    bool differsOnDisk() const;

    Document& document_;
    QWidget* window_;
    QFileSystemWatcher watcher_;
    QByteArray announced_; ///< the foreign contents that the user has been told of
};

} // namespace millplan
