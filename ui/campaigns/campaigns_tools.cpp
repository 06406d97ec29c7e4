#include "ui/campaigns/campaigns_tools.h"

#include "plant/text.h"
#include "ui/campaigns/daily_amounts_view.h"

namespace millplan::campaigns {

SectionTools tools(const ToolContext& context) {
    return {.tabs = {{Text::tr("Planned and achieved"), new DailyAmountsView(context.document, context.parent)}}};
}

} // namespace millplan::campaigns
