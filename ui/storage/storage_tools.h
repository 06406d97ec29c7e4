#pragma once

#include "ui/editors/section_tools.h"

namespace millplan::storage {

SectionTools tools(const ToolContext& context);

} // namespace millplan::storage
