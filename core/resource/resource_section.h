#pragma once

#include "plant/section.h"

namespace millplan::resource {

SectionKind kind();

} // namespace millplan::resource
