#pragma once

#include "plant/value.h"

namespace millplan {

/// The project file's JSON Schema (draft 2020-12), made from the same description as validation.
/// A test keeps docs/millplan.schema.json equal to it.
Value jsonSchema();

} // namespace millplan
