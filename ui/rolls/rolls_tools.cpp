#include "ui/rolls/rolls_tools.h"

#include "plant/text.h"
#include "ui/rolls/programme_dialog.h"
#include "ui/rolls/route_dialog.h"

#include <QAction>

namespace millplan::rolls {
namespace {

/// The job that a place in the project belongs to.
std::optional<int> jobAt(const Path& path) {
    return path.size() > 2 && startsWith(path, {"rolls", "jobs"}) ? std::optional(std::get<int>(path[2]))
                                                                  : std::nullopt;
}

} // namespace

SectionTools tools(const ToolContext& context) {
    auto* route = new QAction(Text::tr("Route template…"), context.parent);
    route->setToolTip(Text::tr("Give one route to many rolls at once"));
    QObject::connect(route, &QAction::triggered, context.parent, [context] {
        std::vector<int> selected;
        for (const Path& row : context.selectedRows()) {
            if (const std::optional<int> job = jobAt(row)) {
                selected.push_back(*job);
            }
        }
        RouteDialog(context.document, jobAt(context.currentRow()).value_or(0), selected, context.parent).exec();
    });

    auto* programme = new QAction(Text::tr("Rolling programme…"), context.parent);
    programme->setToolTip(Text::tr("Derive the rolls and their times from when each set is on the mill"));
    QObject::connect(programme, &QAction::triggered, context.parent, [context] {
        ProgrammeDialog(context.document, jobAt(context.currentRow()).value_or(0), context.parent).exec();
    });

    const auto refresh = [&document = context.document, route, programme] {
        route->setEnabled(document.project()["rolls"]["jobs"].size() > 0);
        programme->setEnabled(document.calendar().has_value());
    };
    QObject::connect(&context.document, &Document::changed, route, refresh);
    refresh();
    return {.actions = {route, programme}};
}

} // namespace millplan::rolls
