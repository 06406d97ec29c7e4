#include "storage/storage_section.h"

#include "plant/section_rules.h"
#include "plant/text.h"
#include "storage/storage_model.h"

namespace millplan::storage {
namespace {

Field quantity(Field field, const QString& help) {
    return std::move(field).required().atLeast(-mostQuantity).atMost(mostQuantity).help(help);
}

Field productsSchema() {
    using namespace fields;
    Field machines =
        table("machines", Text::tr("Machines by priority"), Text::tr("Machine"),
              {machine(),
               quantity(series("output", Text::tr("Output")),
                        Text::tr("What the machine adds to the store in one period. It does not run where this is 0."))
                   .perPeriod()
                   .atLeast(0)
                   .startsAs(10),
               powerKw()})
            .required()
            .help(Text::tr("The machines that make this product, highest priority first. A machine runs only while "
                           "all free machines above it run."));
    Field realOutflows =
        table("real_outflows", Text::tr("Real outflows"), Text::tr("Real outflow"),
              {time("from_h", Text::tr("From")).required().startsAs(0).help(Text::tr("The start of the period.")),
               quantity(number("amount", Text::tr("Amount")), Text::tr("What really left the store in that period."))
                   .startsAs(0)})
            .help(Text::tr("What has really left the store, period by period. Only tracking uses it; the Tracking "
                           "page is the quickest way to enter it."));
    return entities("products", Text::tr("Products"), Text::tr("Product"), "product",
                    {text("unit", Text::tr("Unit")).startsAs("t").help(Text::tr("What the product is measured in.")),
                     quantity(number("initial", Text::tr("Initial level")), Text::tr("The stock at the start."))
                         .startsAs(50),
                     quantity(number("min", Text::tr("Minimum")),
                              Text::tr("The least stock allowed at the end of any period."))
                         .startsAs(0),
                     quantity(number("max", Text::tr("Maximum")),
                              Text::tr("The most stock allowed at the end of any period."))
                         .startsAs(100),
                     quantity(series("outflow", Text::tr("Outflow")), Text::tr("What leaves the store in one period."))
                         .perPeriod()
                         .startsAs(0),
                     std::move(machines), std::move(realOutflows)})
        .required()
        .help(Text::tr("Each product has a store of its own. A product higher in the list has first call on the "
                       "machines."));
}

Field changeoversSchema() {
    using namespace fields;
    return table("changeovers", Text::tr("Changeovers"), Text::tr("Changeover"),
                 {machine(),
                  reference("from", Text::tr("From product"), "product")
                      .required()
                      .help(Text::tr("What the machine made before.")),
                  reference("to", Text::tr("To product"), "product")
                      .required()
                      .help(Text::tr("What the machine makes next.")),
                  integer("periods", Text::tr("Periods"))
                      .required()
                      .atLeast(0)
                      .startsAs(1)
                      .help(Text::tr("How many periods must pass between the two."))})
        .help(Text::tr("The periods that a machine needs to change from one product to another. Each direction has "
                       "its own row."));
}

void checkChangeovers(const Value& changeovers, Faults& faults) {
    std::map<QStringList, int> rowOf;
    for (int row = 0; row < changeovers.size(); ++row) {
        const Value& changeover = changeovers[row];
        const QStringList key{changeover["machine"].text(), changeover["from"].text(), changeover["to"].text()};
        if (key.contains(QString())) {
            continue;
        }
        const Path path{"storage", "changeovers", row};
        if (!rowOf.emplace(key, row).second) {
            faults.push_back({path, Text::tr("The changeover of %1 from %2 to %3 is given twice. Delete one of them.")
                                        .arg(key[0], key[1], key[2])});
        } else if (key[1] == key[2]) {
            faults.push_back(
                {.path = path / "to",
                 .message =
                     Text::tr("A changeover from %1 to itself has no effect. Choose another product.").arg(key[1]),
                 .warning = true});
        }
    }
}

void checkStorage(const Value& section, Faults& faults) {
    const Value& products = section["products"];
    for (int product = 0; product < products.size(); ++product) {
        const Path path{"storage", "products", product};
        checkStoreBounds(products[product], path, faults);
        checkMachinesOnce(products[product]["machines"], path / "machines", faults);
    }
    checkChangeovers(section["changeovers"], faults);
}

std::shared_ptr<const SectionModel> readStorage(const Value& section, const Site& site) {
    return std::make_shared<StorageModel>(section, site);
}

} // namespace

SectionKind kind() {
    return {.section = Section::Storage,
            .schema = fields::object("storage", Text::tr("Storage"), {productsSchema(), changeoversSchema()})
                          .help(Text::tr("Machines that feed a store and are switched on by priority. Millplan keeps "
                                         "the level within its bounds and as steady as it can.")),
            .itemSpace = "product",
            .methods = {"auto", "heuristic", "milp"},
            .check = checkStorage,
            .read = readStorage};
}

} // namespace millplan::storage
