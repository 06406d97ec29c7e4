#pragma once

#include "ui/editors/section_tools.h"

namespace millplan::rolls {

SectionTools tools(const ToolContext& context);

} // namespace millplan::rolls
