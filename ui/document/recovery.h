#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace millplan {

/// Keeps a copy of unsaved work on disk, and finds the copies that a killed program left behind.
class Recovery : public QObject {
    Q_OBJECT
public:
    struct Leftover {
        QString file; ///< of the copy
        Value project;
        QString path;      ///< of the project's own file; empty if it never had one
        QByteArray digest; ///< of that file as the work began from it
        QDateTime written;
    };

    explicit Recovery(Document& document, QObject* parent = nullptr);
    /// A proper end leaves no copy.
    ~Recovery() override;

    /// The newest copy whose program is no longer running.
    static std::optional<Leftover> findLeftover();
    static void discard(const Leftover& leftover);
    /// Makes it the document, as unsaved work.
    void restore(const Leftover& leftover);

signals:
    void failed(const QString& reason);

private:
    bool write();

    Document& document_;
    QString file_;
    QLockFile lock_; ///< held for as long as this program runs
    QTimer pause_;
    bool hasFailed_ = false;
};

} // namespace millplan
