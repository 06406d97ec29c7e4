#pragma once

#include "ui/editors/section_tools.h"

namespace millplan::campaigns {

SectionTools tools(const ToolContext& context);

} // namespace millplan::campaigns
