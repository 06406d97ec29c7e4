#include "plant/fault.h"

#include <algorithm>

namespace millplan {

bool hasErrors(const Faults& faults) {
    return std::ranges::any_of(faults, [](const Fault& fault) { return !fault.warning; });
}

QString placeOf(const Fault& fault, const Value& project) {
    if (!fault.place.isEmpty()) {
        return fault.place;
    }
    QString place;
    const Value* value = &project;
    for (const PathStep& step : fault.path) {
        if (const auto* key = std::get_if<QString>(&step)) {
            place += place.isEmpty() ? *key : u'.' + *key;
            value = &(*value)[*key];
            continue;
        }
        value = &(*value)[std::get<int>(step)];
        place += QStringLiteral("[%1]").arg(std::get<int>(step));
        if (const QString id = (*value)["id"].text(); !id.isEmpty()) {
            place += QStringLiteral(" \"%1\"").arg(id);
        }
    }
    return place;
}

} // namespace millplan
