#pragma once

#include <QStringList>

#include <optional>

namespace millplan::prices {

/// What a publisher's files leave unsaid.
struct Source {
    const char* zone;
    const char* unit;
};

/// Recognises PSE's RCE and SMARD by their headers. ENTSO-E's headers state everything themselves.
std::optional<Source> sourceOf(const QStringList& headers);

} // namespace millplan::prices
