#include "resource/resource_section.h"

#include "plant/text.h"
#include "resource/resource_model.h"

#include <set>

namespace millplan::resource {
namespace {

// Within these, units ^ exponent stays finite.
constexpr double mostAmount = 1e12;
constexpr double mostExponent = 16;

Field suppliesSchema() {
    using namespace fields;
    Field steps = table("steps", Text::tr("Steps"), Text::tr("Step"),
                        {time("from_h", Text::tr("From"))
                             .required()
                             .startsAs(0)
                             .help(Text::tr("The amount holds from this time until the next step.")),
                         number("amount", Text::tr("Amount"))
                             .required()
                             .atLeast(0)
                             .atMost(mostAmount)
                             .startsAs(100)
                             .help(Text::tr("What is on hand, in the supply's own unit."))})
                      .required()
                      .help(Text::tr("How much of this supply is on hand over time. Before the first step there is "
                                     "none."));
    return entities("supplies", Text::tr("Supplies"), Text::tr("Supply"), "supply",
                    {text("unit", Text::tr("Unit")).help(Text::tr("What the supply is measured in.")),
                     number("per_unit", Text::tr("Per unit"))
                         .byDefault(1)
                         .above(0)
                         .help(Text::tr("How much of this supply one unit of the resource takes.")),
                     std::move(steps)})
        .required()
        .help(Text::tr("What the operations share. Several supplies are used in fixed proportion, so the scarcest "
                       "decides how many units are on hand."));
}

Field complexesSchema() {
    using namespace fields;
    Field operations =
        entities(
            "operations", Text::tr("Operations"), Text::tr("Operation"), "operation",
            {number("size", Text::tr("Size"))
                 .required()
                 .above(0)
                 .startsAs(100)
                 .help(Text::tr("The work that the operation must do.")),
             number("k", Text::tr("Rate factor"))
                 .byDefault(1)
                 .above(0)
                 .atMost(mostAmount)
                 .help(Text::tr("The work done in an hour with one unit.")),
             number("exponent", Text::tr("Exponent"))
                 .byDefault(1)
                 .above(0)
                 .atMost(mostExponent)
                 .help(Text::tr("The work done in an hour is the rate factor times the units held to this power. "
                                "Below 1 each further unit helps less, above 1 it helps more.")),
             number("max_amount", Text::tr("Most units"))
                 .above(0)
                 .help(Text::tr("The most units that the operation can hold. Only with an exponent of 1 or less."))})
            .required()
            .help(Text::tr("The operations of this complex. They may run side by side, pause and change their share."));
    return entities("complexes", Text::tr("Complexes"), Text::tr("Complex"), "complex",
                    {releaseH(), dueH(), std::move(operations)})
        .required()
        .help(
            Text::tr("Groups of operations that arrive together and are due together, such as the heats of a shift."));
}

void checkResource(const Value& section, Faults& faults) {
    const Value& supplies = section["supplies"];
    for (int supply = 0; supply < supplies.size(); ++supply) {
        const Value& steps = supplies[supply]["steps"];
        std::set<double> times;
        for (int step = 0; step < steps.size(); ++step) {
            if (steps[step]["from_h"].isNumber() && !times.insert(steps[step]["from_h"].number()).second) {
                faults.push_back({{"resource", "supplies", supply, "steps", step, "from_h"},
                                  Text::tr("Another step of this supply starts at the same time. Move or delete one "
                                           "of them.")});
            }
        }
    }
    const Value& complexes = section["complexes"];
    for (int group = 0; group < complexes.size(); ++group) {
        const Value& operations = complexes[group]["operations"];
        for (int index = 0; index < operations.size(); ++index) {
            if (operations[index]["max_amount"].isNumber() && operations[index]["exponent"].number(1) > 1) {
                faults.push_back({{"resource", "complexes", group, "operations", index, "max_amount"},
                                  Text::tr("Only an operation with an exponent of 1 or less can have a limit on its "
                                           "units. Clear the limit or lower the exponent.")});
            }
        }
    }
}

std::shared_ptr<const SectionModel> readResource(const Value& section, const Site& site) {
    return std::make_shared<ResourceModel>(section, site);
}

} // namespace

SectionKind kind() {
    Field kwPerUnit = fields::number("kw_per_unit", Text::tr("Power per unit"))
                          .unit("kW")
                          .byDefault(0)
                          .atLeast(0)
                          .help(Text::tr("What each unit draws while an operation holds it."));
    return {.section = Section::Resource,
            .schema = fields::object("resource", Text::tr("Resource"),
                                     {complexesSchema(), suppliesSchema(), std::move(kwPerUnit)})
                          .help(Text::tr("Operations that share a continuous resource, such as oxygen. Millplan "
                                         "divides it so that the last one ends as early as possible.")),
            .itemSpace = "operation",
            .methods = {"auto", "concave", "convex"},
            .hasMachines = false,
            .check = checkResource,
            .read = readResource};
}

} // namespace millplan::resource
