#include "ui/resource/resource_tools.h"

#include "ui/resource/rate_panel.h"

namespace millplan::resource {

SectionTools tools(const ToolContext& context) {
    auto* panel = new RatePanel(context.document, context.parent);
    return {.sidePanel = panel,
            .currentRowChanged = [panel, currentRow = context.currentRow] { panel->follow(currentRow()); }};
}

} // namespace millplan::resource
