#pragma once

// Routes as they stand in the project file, for giving one route to many rolls.

#include "plant/value.h"

namespace millplan::rolls {

/// From the first step's start to the last one's end, on the fastest machines and with no queue.
double shortestRouteH(const Value& route);

/// The project with `route` in place of the routes of these jobs. A job whose route changes loses its bars, which
/// were made for the old one.
Value withRoute(const Value& project, const std::vector<int>& jobs, const Value& route);

} // namespace millplan::rolls
