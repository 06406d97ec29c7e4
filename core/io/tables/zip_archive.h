#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

struct zip;

namespace millplan::tables {

/// A zip file in memory, of which only so many bytes are ever unpacked.
class ZipArchive {
public:
    ZipArchive(QByteArray bytes, qint64 mostUnpacked);
    ~ZipArchive();
    Q_DISABLE_COPY_MOVE(ZipArchive)

    bool isOpen() const { return archive_ != nullptr; }
    bool has(const QString& name) const;
    /// Nothing if the entry is missing, damaged or past the limit.
    std::optional<QByteArray> read(const QString& name);
    bool passedLimit() const { return budget_ < 0; }

private:
    QByteArray bytes_;
    qint64 budget_;
    zip* archive_ = nullptr;
};

} // namespace millplan::tables
