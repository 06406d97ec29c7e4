// The table of sections' tools: the only place in the window that knows the sections apart.

#include "ui/editors/section_tools.h"
#ifdef HAS_ROLLS_TOOLS
#include "ui/rolls/rolls_tools.h"
#endif
#ifdef HAS_STORAGE_TOOLS
#include "ui/storage/storage_tools.h"
#endif
#ifdef HAS_CAMPAIGNS_TOOLS
#include "ui/campaigns/campaigns_tools.h"
#endif
#ifdef HAS_RESOURCE_TOOLS
#include "ui/resource/resource_tools.h"
#endif

namespace millplan {

SectionTools sectionTools(Section section, [[maybe_unused]] const ToolContext& context) {
    switch (section) {
#ifdef HAS_ROLLS_TOOLS
    case Section::Rolls:
        return rolls::tools(context);
#endif
#ifdef HAS_STORAGE_TOOLS
    case Section::Storage:
        return storage::tools(context);
#endif
#ifdef HAS_CAMPAIGNS_TOOLS
    case Section::Campaigns:
        return campaigns::tools(context);
#endif
#ifdef HAS_RESOURCE_TOOLS
    case Section::Resource:
        return resource::tools(context);
#endif
    default:
        return {};
    }
}

} // namespace millplan
