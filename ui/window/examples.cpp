#include "ui/window/examples.h"

#include "plant/text.h"

namespace millplan {

std::vector<Example> examples() {
    return {
        {"steelworks",
         Text::tr("Steelworks"),
         Text::tr("All five kinds of work on one bill: heat treatment, the roll shop, coal mills, the flux plant and "
                  "oxygen for the converters."),
         {allSections.begin(), allSections.end()}},
        {"forge",
         Text::tr("Forge"),
         Text::tr("A week of heat treatment on six furnaces and heaters, under a three-zone tariff."),
         {Section::Tasks}},
        {"roll-shop",
         Text::tr("Roll shop"),
         Text::tr("Worn rolls are welded, turned and ground, each with as much time to spare as can be found."),
         {Section::Rolls}},
        {"cement-mills",
         Text::tr("Cement mills"),
         Text::tr("Four mills, switched on by priority, keep two silos steady while lorries draw from them."),
         {Section::Storage}},
        {"chemical-works",
         Text::tr("Chemical works"),
         Text::tr(
             "Three departments work in campaigns, with tanks between them that must neither run dry nor overflow."),
         {Section::Campaigns}},
        {"oxygen",
         Text::tr("Oxygen for converters"),
         Text::tr("Batches of heats share the oxygen plant's output, so that the last one ends as early as possible."),
         {Section::Resource}},
    };
}

} // namespace millplan
