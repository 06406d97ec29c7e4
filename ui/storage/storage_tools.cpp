#include "ui/storage/storage_tools.h"

#include "plant/text.h"
#include "ui/storage/tracking_view.h"

namespace millplan::storage {

SectionTools tools(const ToolContext& context) {
    return {.tabs = {{Text::tr("Tracking"), new TrackingView(context.document, context.showOverlays, context.parent)}}};
}

} // namespace millplan::storage
