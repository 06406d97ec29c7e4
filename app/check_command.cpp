#include "app/command.h"
#include "app/summary.h"
#include "plant/text.h"

namespace millplan {
namespace {

class CheckCommand : public Command {
public:
    const char* name() const override { return "check"; }
    QString summary() const override { return Text::tr("Evaluate a project's plan: its bill and every broken rule"); }

    void declare(Arguments& arguments) override {
        arguments.text("FILE", "", file_, Text::tr("The project"), Arguments::Required);
        arguments.text("--tariff", "ID", tariff_, Text::tr("Use this tariff instead of the active one"));
        arguments.flag("--json", json_, Text::tr("Print one JSON object"));
    }

    ExitStatus run() override {
        const std::optional<OpenedProject> opened = openProject(file_, tariff_, json_);
        if (!opened) {
            return ExitBadInput;
        }
        printSummary(opened->schedule, nullptr, json_);
        return opened->schedule.evaluation.violations.empty() ? ExitValid : ExitViolations;
    }

private:
    QString file_;
    QString tariff_;
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> makeCheckCommand() {
    return std::make_unique<CheckCommand>();
}

} // namespace millplan
