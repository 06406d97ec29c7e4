#include "io/tables/zip_archive.h"

#include <zip.h>

#include <array>
#include <memory>

namespace millplan::tables {

ZipArchive::ZipArchive(QByteArray bytes, qint64 mostUnpacked) : bytes_(std::move(bytes)), budget_(mostUnpacked) {
    zip_error_t error;
    zip_error_init(&error);
    if (zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, &error)) {
        archive_ = zip_open_from_source(source, ZIP_RDONLY, &error);
        if (archive_ == nullptr) {
            zip_source_free(source);
        }
    }
    zip_error_fini(&error);
}

ZipArchive::~ZipArchive() {
    if (archive_ != nullptr) {
        zip_discard(archive_);
    }
}

bool ZipArchive::has(const QString& name) const {
    return isOpen() && zip_name_locate(archive_, name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

std::optional<QByteArray> ZipArchive::read(const QString& name) {
    zip_stat_t stated;
    if (!isOpen() || passedLimit() || zip_stat(archive_, name.toUtf8().constData(), ZIP_FL_NOCASE, &stated) != 0) {
        return std::nullopt;
    }
    if (stated.size > static_cast<zip_uint64_t>(budget_)) {
        budget_ = -1;
        return std::nullopt;
    }
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> entry(zip_fopen_index(archive_, stated.index, 0),
                                                                   zip_fclose);
    QByteArray contents;
    std::array<char, 65'536> block{};
    // The stated size may be false, so the bytes are counted as they come.
    while (entry && !passedLimit()) {
        const zip_int64_t count = zip_fread(entry.get(), block.data(), block.size());
        if (count <= 0) {
            return count == 0 ? std::optional(contents) : std::nullopt;
        }
        contents.append(block.data(), count);
        budget_ -= count;
    }
    return std::nullopt;
}

} // namespace millplan::tables
