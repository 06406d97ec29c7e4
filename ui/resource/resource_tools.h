#pragma once

#include "ui/editors/section_tools.h"

namespace millplan::resource {

SectionTools tools(const ToolContext& context);

} // namespace millplan::resource
