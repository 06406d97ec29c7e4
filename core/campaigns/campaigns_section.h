#pragma once

#include "plant/section.h"

namespace millplan::campaigns {

SectionKind kind();

} // namespace millplan::campaigns
