#include "app/table_flags.h"
#include "io/project_file.h"
#include "io/tables/table_export.h"
#include "plant/language.h"
#include "plant/text.h"

namespace millplan {
namespace {

class ExportCommand : public Command {
public:
    const char* name() const override { return "export"; }
    QString summary() const override {
        return Text::tr("Write one of a project's tables, or its plan, as CSV or xlsx");
    }

    void declare(Arguments& arguments) override {
        arguments.text("KIND", "", kind_,
                       Text::tr("Which table: machines, tasks, rolls, prices, load, plan, power, levels, ..."),
                       Arguments::Required);
        arguments.text("FILE", "", file_, Text::tr("The project"), Arguments::Required);
        arguments.text("-o,--output", "OUT", output_, Text::tr("The file to write, ending in .csv or .xlsx"),
                       Arguments::Required);
        arguments.text("--lang", "en|pl", language_,
                       Text::tr("The headers' language, and the Excel that CSV is written for"));
    }

    ExitStatus run() override {
        if (!language_.isEmpty() && !languages().contains(language_)) {
            return refuse("--lang", Text::tr("\"%1\" is not one of: %2.").arg(language_, languages().join(", ")),
                          false);
        }
        if (!output_.endsWith(u".csv", Qt::CaseInsensitive) && !output_.endsWith(u".xlsx", Qt::CaseInsensitive)) {
            return refuse(output_, Text::tr("The name must end in .csv or .xlsx."), false);
        }
        std::optional<LanguageScope> scope;
        if (!language_.isEmpty()) {
            scope.emplace(language_);
        }
        const std::optional<tables::TableKind> kind = kindOrRefuse(kind_, false);
        if (!kind) {
            return ExitBadInput;
        }
        Faults faults;
        const std::optional<Value> project = loadProject(file_, faults);
        const std::optional<tables::ExportTable> table =
            project ? tables::exportTable(*project, *kind, QLocale(), faults) : std::nullopt;
        printFaults(file_, faults, project.value_or(Value()), false);
        if (!table) {
            return ExitBadInput;
        }
        const std::optional<QString> reason = tables::saveTable(output_, *table, QLocale());
        return reason ? refuse(output_, *reason, false) : ExitValid;
    }

private:
    QString kind_;
    QString file_;
    QString output_;
    QString language_;
};

} // namespace

std::unique_ptr<Command> makeExportCommand() {
    return std::make_unique<ExportCommand>();
}

} // namespace millplan
