// The table of sections' tools: the only place in the window that knows the sections apart.

#include "ui/editors/section_tools.h"
#include "ui/campaigns/campaigns_tools.h"
#include "ui/resource/resource_tools.h"
#include "ui/rolls/rolls_tools.h"
#include "ui/storage/storage_tools.h"

namespace millplan {

SectionTools sectionTools(Section section, const ToolContext& context) {
    switch (section) {
    case Section::Rolls:
        return rolls::tools(context);
    case Section::Storage:
        return storage::tools(context);
    case Section::Campaigns:
        return campaigns::tools(context);
    case Section::Resource:
        return resource::tools(context);
    default:
        return {};
    }
}

} // namespace millplan
