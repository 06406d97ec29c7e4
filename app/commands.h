#pragma once

#include "app/command.h"

namespace millplan {

std::vector<std::unique_ptr<Command>> allCommands();

} // namespace millplan
