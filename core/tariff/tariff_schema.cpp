#include "plant/text.h"
#include "tariff/tariff.h"

namespace millplan {
namespace {

using namespace fields;

Field whenSchema() {
    std::vector<Field::Option> days;
    days.reserve(When::holiday + 1);
    for (int day = 0; day < When::holiday; ++day) {
        days.push_back({dayKeys()[day], QLocale().dayName(day + 1, QLocale::ShortFormat)});
    }
    days.push_back({dayKeys()[When::holiday], Text::tr("Holiday")});
    return table("when", Text::tr("Hours"), Text::tr("Rule"),
                 {list("months", Text::tr("Months"), integer({}, Text::tr("Month")).atLeast(1).atMost(12))
                      .help(Text::tr("Numbers from 1 to 12. Empty means all year.")),
                  list("days", Text::tr("Days"), choice({}, Text::tr("Day"), std::move(days)))
                      .help(Text::tr("Empty means every day. A holiday does not count as its weekday.")),
                  of(Field::Type::Clock, "from", Text::tr("From")).byDefault("00:00"),
                  of(Field::Type::Clock, "to", Text::tr("To")).byDefault("24:00")})
        .help(Text::tr("When this price applies. With no rule it applies always."));
}

Field chargesSchema(const QString& key, const QString& label, const QString& rowLabel) {
    return entities(
        key, label, rowLabel, {},
        {number("price_per_kwh", Text::tr("Price")).unit(Text::tr("{currency}/kWh")).required().startsAs(0.5),
         whenSchema()});
}

} // namespace

const QStringList& dayKeys() {
    static const QStringList keys{"mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday"};
    return keys;
}

Field tariffsSchema() {
    const auto rate = [](const QString& key, const QString& label, const QString& unit, const QString& help) {
        return number(key, label).unit(unit).atLeast(0).byDefault(0).help(help);
    };
    const QString perKw = Text::tr("{currency}/kW");
    return entities(
               "tariffs", Text::tr("Tariffs"), Text::tr("Tariff"), "tariff",
               {chargesSchema("zones", Text::tr("Zones"), Text::tr("Zone"))
                    .help(Text::tr("Prices by time of day. A period belongs to the first zone that matches it.")),
                chargesSchema("surcharges", Text::tr("Surcharges"), Text::tr("Surcharge"))
                    .help(Text::tr("Fees added to the price wherever they match, such as the capacity fee.")),
                number("contracted_kw", Text::tr("Contracted power")).unit(Text::tr("kW")).atLeast(0),
                rate("contract_per_kw", Text::tr("Contract rate"), perKw,
                     Text::tr("Paid each month for each kW of contracted power.")),
                rate("demand_per_kw", Text::tr("Demand rate"), perKw, Text::tr("Paid on each month's highest period.")),
                rate("overrun_per_kw", Text::tr("Overrun rate"), perKw,
                     Text::tr("Paid for power above the contracted power.")),
                choice("overrun_rule", Text::tr("Overrun rule"),
                       {{"peak", Text::tr("Highest period")}, {"ten_hours", Text::tr("Ten highest hours")}})
                    .byDefault("peak"),
                number("fixed_per_month", Text::tr("Fixed fee")).unit(Text::tr("{currency}/month")).byDefault(0),
                series("spot_per_kwh", Text::tr("Spot price"))
                    .unit(Text::tr("{currency}/kWh"))
                    .byDefault(0)
                    .help(Text::tr("The market price of each period, added to the zone's. It may be negative.")),
                choice("clock", Text::tr("Zone clock"),
                       {{"local", Text::tr("Local time")}, {"standard", Text::tr("Winter time all year")}})
                    .byDefault("local")})
        .help(Text::tr("What electricity costs. Add a tariff from a preset, or paint its zones yourself."));
}

} // namespace millplan
