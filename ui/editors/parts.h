#pragma once

#include "plant/section.h"

namespace millplan {

/// What the navigator lists and one editor shows.
struct Part {
    enum class Group { Plant, Work, Plan };

    QString key; ///< of the project
    QString title;
    Group group;
    std::optional<Section> section{};
};

const std::vector<Part>& parts();

/// The key of the part whose editor shows this place.
QString partShowing(const Path& path);

} // namespace millplan
