#pragma once

// What a client and millplan-worker say to each other, one JSON object a line. Internal: both come from one build.
//
//   to the worker    {"project", "options", "language", "locale"}, then perhaps the line "stop"
//   from the worker  {"progress"} and {"improved"} any number of times, then {"finished"} or {"failed", "usage"}

#include "solving/outcome.h"

namespace millplan::protocol {

Value encode(const SolveOptions& options);
SolveOptions decodeOptions(const Value& value);

Value encode(const Progress& progress);
Progress decodeProgress(const Value& value);

/// Only the project's plan is sent; the client has the rest.
Value encode(const Outcome& outcome);
Outcome decodeOutcome(const Value& value, const Value& project);

} // namespace millplan::protocol
