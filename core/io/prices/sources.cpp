#include "io/prices/sources.h"

#include "io/tables/words.h"

namespace millplan::prices {

std::optional<Source> sourceOf(const QStringList& headers) {
    using tables::hasWord;
    const QString words = tables::folded(headers.join(u' '));
    if (hasWord(words, u"rce")) {
        return Source{"Europe/Warsaw", "PLN/MWh"};
    }
    if (hasWord(words, u"€ mwh") && hasWord(words, u"datum|start date|time of day|date start") &&
        hasWord(words, u"deutschland|germany|originalauflosungen|auflosungen|resolutions")) {
        return Source{"Europe/Berlin", "EUR/MWh"};
    }
    return std::nullopt;
}

} // namespace millplan::prices
