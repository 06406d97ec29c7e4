#include "campaigns/campaigns_section.h"

#include "campaigns/campaigns_model.h"
#include "plant/section_rules.h"
#include "plant/text.h"

namespace millplan::campaigns {
namespace {

Field materialsSchema() {
    using namespace fields;
    return entities("materials", Text::tr("Materials"), Text::tr("Material"), "material",
                    {text("unit", Text::tr("Unit")).startsAs("t").help(Text::tr("What the material is measured in.")),
                     number("initial", Text::tr("Initial level"))
                         .required()
                         .startsAs(50)
                         .help(Text::tr("What is in the store when the calendar starts.")),
                     number("min", Text::tr("Minimum"))
                         .byDefault(0)
                         .help(Text::tr("The store must hold at least this much at the end of every period.")),
                     number("max", Text::tr("Maximum"))
                         .required()
                         .startsAs(100)
                         .help(Text::tr("The store may hold at most this much at the end of every period.")),
                     series("flow_per_h", Text::tr("Outside flow"))
                         .unit(Text::tr("per h"))
                         .byDefault(0)
                         .help(Text::tr("Deliveries (positive) and withdrawals (negative) beyond those that the daily "
                                        "plans imply."))})
        .required()
        .help(Text::tr("Raw materials, intermediates and products, each with a store that departments may share."));
}

Field streamsSchema() {
    using namespace fields;
    return table("streams", Text::tr("Streams"), Text::tr("Stream"),
                 {reference("material", Text::tr("Material"), "material").required(),
                  number("per_unit", Text::tr("Per unit of batch"))
                      .required()
                      .startsAs(1)
                      .help(Text::tr("How much of the material one unit of batch makes (positive) or uses "
                                     "(negative).")),
                  number("max_per_h", Text::tr("Greatest flow"))
                      .unit(Text::tr("per h"))
                      .above(0)
                      .startsAs(10)
                      .help(Text::tr("The most of this material that can pass in an hour. The tightest stream sets "
                                     "the recipe's rate."))})
        .required()
        .notEmpty()
        .help(Text::tr("What the recipe uses and makes. At least one stream needs a greatest flow."));
}

Field recipesSchema() {
    using namespace fields;
    return entities("recipes", Text::tr("Recipes"), Text::tr("Recipe"), "recipe",
                    {machine().help(Text::tr("The department that runs this recipe.")),
                     duration("setup_h", Text::tr("Set-up"))
                         .atLeast(0)
                         .byDefault(0)
                         .help(Text::tr("Passes before anything flows in each campaign. Rounded up to whole periods.")),
                     number("setup_cost", Text::tr("Set-up cost"))
                         .unit("{currency}")
                         .byDefault(0)
                         .help(Text::tr("What each campaign costs to start, electricity aside.")),
                     powerKw(),
                     number("min_batch", Text::tr("Smallest batch"))
                         .atLeast(0)
                         .byDefault(0)
                         .help(Text::tr("Only a campaign that is still running when the calendar ends may make less.")),
                     number("max_batch", Text::tr("Largest batch"))
                         .above(0)
                         .help(Text::tr("The most that one campaign may make. Empty means no limit.")),
                     list("daily_plan", Text::tr("Daily plan"), number("", Text::tr("Amount")).atLeast(0).startsAs(0))
                         .daily()
                         .help(Text::tr("The amount to make in each 24 hours from the start. Its inputs arrive and its "
                                        "outputs leave evenly over that day.")),
                     streamsSchema()})
        .required()
        .help(Text::tr("The ways a department can run. Each campaign is a set-up followed by flow at full rate."));
}

void checkRecipe(const Value& recipe, const Path& path, Faults& faults) {
    const Value& most = recipe["max_batch"];
    if (most.isNumber() && most.number() > 0 && recipe["min_batch"].number() > most.number()) {
        faults.push_back(
            {path / "min_batch",
             Text::tr("The smallest batch, %1, is above the largest, %2. Lower the one or raise the other.")
                 .arg(formatNumber(recipe["min_batch"].number()), formatNumber(most.number()))});
    }
    const Value& streams = recipe["streams"];
    bool limited = false;
    for (int index = 0; index < streams.size(); ++index) {
        if (streams[index]["max_per_h"].isAbsent()) {
            continue;
        }
        limited = true;
        if (streams[index]["per_unit"].number(1) == 0) {
            faults.push_back({path / "streams" / index / "per_unit",
                              Text::tr("A stream that moves nothing cannot limit the rate. Give a negative amount for "
                                       "an input or a positive one for an output.")});
        }
    }
    if (streams.size() > 0 && !limited) {
        faults.push_back({path / "streams", Text::tr("Nothing limits this recipe's rate. Give at least one stream a "
                                                     "greatest flow (max_per_h).")});
    }
}

void checkCampaigns(const Value& section, Faults& faults) {
    for (int index = 0; index < section["materials"].size(); ++index) {
        checkStoreBounds(section["materials"][index], {"campaigns", "materials", index}, faults);
    }
    for (int index = 0; index < section["recipes"].size(); ++index) {
        checkRecipe(section["recipes"][index], {"campaigns", "recipes", index}, faults);
    }
}

std::shared_ptr<const SectionModel> readCampaigns(const Value& section, const Site& site) {
    return std::make_shared<CampaignsModel>(section, site);
}

} // namespace

SectionKind kind() {
    return {.section = Section::Campaigns,
            .schema = fields::object("campaigns", Text::tr("Campaigns"), {recipesSchema(), materialsSchema()})
                          .help(Text::tr("Departments that run one recipe at a time between shared stores. Millplan "
                                         "finds the campaigns of least set-up and energy cost.")),
            .itemSpace = "recipe",
            .methods = {"auto", "priority"},
            .keepsPowerLimit = true,
            .check = checkCampaigns,
            .read = readCampaigns};
}

} // namespace millplan::campaigns
