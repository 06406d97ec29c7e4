#pragma once

#include "app/command.h"

namespace millplan {

/// What the command line asks for.
struct Invocation {
    std::optional<int> exitStatus{}; ///< set if all is done already: help, the version, or a usage error
    Command* command = nullptr;      ///< else the window
    QString file{};
    QString example{};
};

Invocation parseCommandLine(int argc, char** argv, const std::vector<std::unique_ptr<Command>>& commands);

} // namespace millplan
