#include "app/table_flags.h"
#include "io/project_file.h"
#include "plant/text.h"

#include <cmath>

namespace millplan {
namespace {

class ImportCommand : public Command {
public:
    const char* name() const override { return "import"; }
    QString summary() const override {
        return Text::tr("Bring a spreadsheet, price file or meter export into a project");
    }

    void declare(Arguments& arguments) override {
        arguments.text("KIND", "", kind_,
                       Text::tr("What the table holds: machines, tasks, rolls, programme, prices, load, ..."),
                       Arguments::Required);
        arguments.text("TABLE", "", table_, Text::tr("The table: CSV, xlsx or ENTSO-E's XML"), Arguments::Required);
        arguments.text("--into", "FILE", into_, Text::tr("The project"), Arguments::Required);
        arguments.text("-o,--output", "OUT", output_,
                       Text::tr("Where to write the project; without it nothing is written"));
        arguments.flag("--replace", replace_, Text::tr("Delete the entries that the table does not have"));
        arguments.text("--columns", "LIST", columns_, Text::tr("What each column holds, in order; - leaves one out"));
        arguments.text("--for,--tariff", "ID", owner_,
                       Text::tr("The tariff, product or material that the values are for"));
        arguments.number("--rate", "RATE", rate_, Text::tr("The project's currency for one unit of the file's"));
        arguments.number("--margin", "AMOUNT", margin_,
                         Text::tr("Added to each price, per MWh in the project's currency"));
        arguments.text("--from", "DATE", from_, Text::tr("Lay this day of the file on the calendar's first day"));
        arguments.flag("--keep-rest", keepRest_, Text::tr("Periods that the file lacks keep their values"));
        flags_.declare(arguments);
    }

    ExitStatus run() override {
        const std::optional<tables::TableKind> kind = kindOrRefuse(kind_, true);
        const std::optional<tables::ImportOptions> options = kind ? optionsFor(*kind) : std::nullopt;
        if (!options) {
            return ExitBadInput;
        }
        Faults faults;
        const std::optional<Value> project = loadProject(into_, faults);
        printFaults(into_, faults, {}, false);
        tables::Findings findings;
        const std::optional<tables::TableFile> file = tables::readTableFile(table_, flags_.encoding(), findings);
        printFindings(table_, findings);
        if (!project || !file) {
            return ExitBadInput;
        }
        const tables::ImportResult result = tables::importTable(*project, *kind, *file, *options);
        printFindings(table_, result.findings);
        if (!result.project) {
            return ExitBadInput;
        }
        if (output_.isEmpty()) {
            printError(Text::tr("Nothing was written: name a file with -o."));
        } else if (const std::optional<QString> reason = saveProject(output_, *result.project)) {
            return refuse(output_, *reason, false);
        }
        printOut(result.summary);
        return ExitValid;
    }

private:
    std::optional<tables::ImportOptions> optionsFor(const tables::TableKind& kind) const {
        std::optional<tables::ImportOptions> options = flags_.options();
        bool sound = options.has_value();
        const auto demand = [&sound](bool holds, const char* flag, const QString& message) {
            if (!holds) {
                refuse(flag, message, false);
                sound = false;
            }
        };
        if (!options) {
            return std::nullopt;
        }
        const bool series = kind.shape == tables::TableKind::Shape::Series;
        const QString notHere = Text::tr("This option does not apply to a table of %1.").arg(kind.name);
        demand(kind.holdsPrices() || !rate_, "--rate", notHere);
        demand(kind.holdsPrices() || !margin_, "--margin", notHere);
        demand(!series || columns_.isEmpty(), "--columns", notHere);
        demand(!series || !replace_, "--replace", notHere);
        const std::initializer_list<std::pair<const char*, bool>> forSeries{
            {"--column", !options->column.isEmpty()},
            {"--unit", !options->unit.isEmpty()},
            {"--time-zone", !options->timeZone.isEmpty()},
            {"--stamps", options->stamps.has_value()},
            {"--for", !owner_.isEmpty()},
            {"--from", !from_.isEmpty()},
            {"--keep-rest", keepRest_}};
        for (const auto& [flag, given] : forSeries) {
            demand(series || !given, flag, notHere);
        }
        demand(!rate_ || (*rate_ > 0 && std::isfinite(*rate_)), "--rate", Text::tr("The rate must be above 0."));
        if (!from_.isEmpty()) {
            const std::optional<tables::Stamp> stamp = tables::readStamp(from_);
            options->from = stamp ? stamp->date({}) : std::nullopt;
            demand(options->from.has_value(), "--from",
                   Text::tr("\"%1\" is not a date. Write it as in 2026-01-12.").arg(from_));
        }
        const QStringList names = series || columns_.isEmpty() ? QStringList() : columns_.split(u',');
        for (int column = 0; column < names.size(); ++column) {
            const QString name = names[column].trimmed();
            if (!name.isEmpty()) {
                options->columns[column] = tables::columnNamed(kind, name);
                demand(name == u"-" || !options->columns[column].target.isEmpty(), "--columns",
                       Text::tr("\"%1\" is not one of: %2.").arg(name, keysOf(kind)));
            }
        }
        options->replace = replace_;
        options->owner = owner_;
        options->keepRest = keepRest_;
        options->rate = rate_;
        options->marginPerMwh = margin_.value_or(0);
        return sound ? options : std::nullopt;
    }

    static QString keysOf(const tables::TableKind& kind) {
        QStringList keys;
        for (const tables::TableColumn& column : kind.columns()) {
            keys.append(column.key);
        }
        return keys.join(", ");
    }

    QString kind_;
    QString table_;
    QString into_;
    QString output_;
    QString columns_;
    QString owner_;
    QString from_;
    std::optional<double> rate_;
    std::optional<double> margin_;
    bool replace_ = false;
    bool keepRest_ = false;
    TableFlags flags_;
};

} // namespace

std::unique_ptr<Command> makeImportCommand() {
    return std::make_unique<ImportCommand>();
}

} // namespace millplan
