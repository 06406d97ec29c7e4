#pragma once

#include "plant/section.h"

namespace millplan::tasks {

SectionKind kind();

} // namespace millplan::tasks
