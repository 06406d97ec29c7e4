// The table of commands.

#include "app/commands.h"

namespace millplan {

std::unique_ptr<Command> makeSolveCommand();
std::unique_ptr<Command> makeCheckCommand();
std::unique_ptr<Command> makeCompareCommand();
std::unique_ptr<Command> makeReportCommand();
std::unique_ptr<Command> makeTrackCommand();
std::unique_ptr<Command> makeImportCommand();
std::unique_ptr<Command> makeExportCommand();
std::unique_ptr<Command> makePricesCommand();

std::vector<std::unique_ptr<Command>> allCommands() {
    std::vector<std::unique_ptr<Command>> commands;
    commands.push_back(makeSolveCommand());
    commands.push_back(makeCheckCommand());
    commands.push_back(makeCompareCommand());
    commands.push_back(makeReportCommand());
    commands.push_back(makeTrackCommand());
    commands.push_back(makeImportCommand());
    commands.push_back(makeExportCommand());
    commands.push_back(makePricesCommand());
    return commands;
}

} // namespace millplan
