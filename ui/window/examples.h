#pragma once

#include "plant/bar.h"

#include <QString>

namespace millplan {

/// A plant that comes with Millplan, as ":/examples/KEY.millplan".
struct Example {
    QString key;
    QString title;
    QString description;
    std::vector<Section> sections;
};

std::vector<Example> examples();

} // namespace millplan
