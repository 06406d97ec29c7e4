#pragma once

#include "plant/section.h"

namespace millplan::storage {

SectionKind kind();

} // namespace millplan::storage
