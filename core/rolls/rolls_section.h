#pragma once

#include "plant/section.h"

namespace millplan::rolls {

SectionKind kind();

} // namespace millplan::rolls
