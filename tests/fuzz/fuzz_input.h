#pragma once

// What the fuzz targets share: two leading bytes choose how the rest is read.

#include "io/tables/table_import.h"

#include <zip.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace millplan::fuzzing {

inline void require(bool holds, const QString& what) {
    if (!holds) {
        std::fprintf(stderr, "%s\n", qPrintable(what));
        std::abort();
    }
}

/// A workbook around a sheet, shared strings and styles, which form feeds set apart. Mutating a zip file itself
/// would rarely get past its checksums.
inline QByteArray workbookAround(const QByteArray& parts) {
    const QList<QByteArray> given = parts.split('\f');
    const std::vector<std::pair<const char*, QByteArray>> entries{
        {"xl/workbook.xml", "<workbook><sheet name='A' id='1'/></workbook>"},
        {"xl/_rels/workbook.xml.rels", "<r><r Id='1' Type='worksheet' Target='a.xml'/></r>"},
        {"xl/a.xml", given.value(0)},
        {"xl/sharedStrings.xml", given.value(1, "<sst/>")},
        {"xl/styles.xml", given.value(2, "<s/>")}};
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : entries) {
        const zip_int64_t index =
            zip_file_add(archive, name, zip_source_buffer(archive, bytes.constData(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    QByteArray zipped(parts.size() + 2000, 0);
    zip_source_open(buffer);
    zipped.truncate(zip_source_read(buffer, zipped.data(), zipped.size()));
    zip_source_close(buffer);
    zip_source_free(buffer);
    return zipped;
}

struct Input {
    int choice = 0; ///< the first byte, counted from "A"
    tables::ImportOptions options;
    std::optional<tables::TableFile> file;
};

/// The second byte's low bits are options, so that "@" sets none.
inline Input readInput(const std::uint8_t* data, std::size_t size) {
    Input input;
    if (size < 2) {
        return input;
    }
    input.choice = (data[0] + 256 - 'A') % 256;
    const auto has = [data](int bit) { return (data[1] >> bit & 1) != 0; };
    input.options.replace = input.options.keepRest = has(0);
    if (has(1)) {
        input.options.timeZone = "Europe/Warsaw";
        input.options.unit = "kWh";
        input.options.rate = 4.25;
    }
    if (has(2)) {
        input.options.stamps = tables::StampSide::End;
        input.options.dateOrder = tables::DateOrder::DayFirst;
        input.options.decimalMark = tables::DecimalMark::Comma;
    }
    if (has(3)) {
        input.options.headerRow = has(0) ? 1 : 0;
        input.options.columns[0] = {has(1) ? tables::timeColumn : "id"};
    }
    if (has(4)) {
        input.options.from = QDate(2026, 3, 29);
    }
    const QByteArray bytes(reinterpret_cast<const char*>(data + 2), static_cast<qsizetype>(size - 2));
    tables::Findings findings;
    input.file = tables::parseTableFile(bytes.startsWith("<worksheet") ? workbookAround(bytes) : bytes, {}, findings);
    require(input.file.has_value() != findings.hasErrors(), "A file is either read or refused with a reason.");
    return input;
}

} // namespace millplan::fuzzing
