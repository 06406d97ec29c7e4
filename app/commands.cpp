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
#ifdef HAS_COMPARE_COMMAND
    commands.push_back(makeCompareCommand());
#endif
#ifdef HAS_REPORT_COMMAND
    commands.push_back(makeReportCommand());
#endif
#ifdef HAS_TRACK_COMMAND
    commands.push_back(makeTrackCommand());
#endif
#ifdef HAS_IMPORT_COMMAND
    commands.push_back(makeImportCommand());
#endif
#ifdef HAS_EXPORT_COMMAND
    commands.push_back(makeExportCommand());
#endif
#ifdef HAS_PRICES_COMMAND
    commands.push_back(makePricesCommand());
#endif
    return commands;
}

} // namespace millplan
