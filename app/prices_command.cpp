#include "app/table_flags.h"
#include "io/prices/price_list.h"
#include "plant/text.h"

namespace millplan {
namespace {

class PricesCommand : public Command {
public:
    const char* name() const override { return "prices"; }
    QString summary() const override { return Text::tr("Show how a file of spot prices is understood, as CSV"); }

    void declare(Arguments& arguments) override {
        arguments.text("TABLE", "", table_, Text::tr("The prices: CSV, xlsx or ENTSO-E's XML"), Arguments::Required);
        flags_.declare(arguments);
    }

    ExitStatus run() override {
        const std::optional<tables::ImportOptions> options = flags_.options();
        if (!options) {
            return ExitBadInput;
        }
        tables::Findings findings;
        const std::optional<tables::TableFile> file = tables::readTableFile(table_, flags_.encoding(), findings);
        const std::optional<prices::PriceList> list =
            file ? prices::readPriceList(*file, *options, findings) : std::nullopt;
        if (list) {
            printOut(prices::priceListCsv(*list));
        }
        printFindings(table_, findings);
        return list ? ExitValid : ExitBadInput;
    }

private:
    QString table_;
    TableFlags flags_;
};

} // namespace

std::unique_ptr<Command> makePricesCommand() {
    return std::make_unique<PricesCommand>();
}

} // namespace millplan
