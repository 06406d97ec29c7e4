#include "app/command_line.h"
#include "app/commands.h"
#include "plant/language.h"
#include "plant/text.h"
#include "ui/window/run_window.h"

#include <QApplication>

#include <csignal>
#include <cstdio>

using namespace millplan;

namespace {

int run(int argc, char** argv) {
    std::signal(SIGXFSZ, SIG_IGN); // a write past the file size limit then fails, and is reported, like a full disk
    QCoreApplication::setOrganizationName("Millplan");
    QCoreApplication::setApplicationName("Millplan");
    QCoreApplication::setApplicationVersion(MILLPLAN_VERSION);
    int qtArgc = 1; // Qt sees none of the arguments

    // Help is translated, which needs an application; which kind is needed is known only after parsing.
    auto application = std::make_unique<QCoreApplication>(qtArgc, argv);
    auto language = std::make_unique<LanguageScope>(systemLanguage(), QLocale());
    const std::vector<std::unique_ptr<Command>> commands = allCommands();
    const Invocation invocation = parseCommandLine(argc, argv, commands);
    if (invocation.exitStatus) {
        return *invocation.exitStatus;
    }
    if (invocation.command != nullptr && !invocation.command->needsWidgets()) {
        return invocation.command->run();
    }

    if (invocation.command != nullptr) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    } else if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
               qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        return refuse("millplan",
                      Text::tr("There is no display to open the window on. Run \"millplan --help\" for the "
                               "commands that need none."),
                      false);
    }
    language.reset();
    application.reset();
    const QApplication widgets(qtArgc, argv);
    if (invocation.command == nullptr) {
        return runWindow(invocation.file, invocation.example);
    }
    const LanguageScope commandLanguage(systemLanguage(), QLocale());
    return invocation.command->run();
}

} // namespace

int main(int argc, char** argv) {
    try {
        return run(argc, argv);
    } catch (const std::exception& error) { // out of memory, as a rule, so nothing more is allocated
        std::fprintf(stderr, "millplan: %s\n", error.what());
        return ExitBadInput;
    }
}
