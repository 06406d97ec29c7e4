#pragma once

#include "io/tables/findings.h"

#include <QByteArray>

namespace millplan::tables {

struct DecodedText {
    QString text;
    QString encoding; ///< "UTF-8", "UTF-16LE", "windows-1250", ...
};

/// Decodes by the byte-order mark, else by `encoding` or an XML declaration, else as UTF-16, UTF-8, Windows-1250 or
/// Windows-1252, whichever the bytes show. Where they do not show it, `findings` asks.
std::optional<DecodedText> decodeText(const QByteArray& bytes, const QString& encoding, Findings& findings);

} // namespace millplan::tables
