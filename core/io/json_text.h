#pragma once

#include "plant/fault.h"

#include <QByteArray>

#include <optional>

namespace millplan {

constexpr int mostNesting = 64;

/// Parses UTF-8 JSON. A syntax error becomes a fault with its line and column; so does a key given twice.
std::optional<Value> parseJson(const QByteArray& utf8, Faults& faults);

/// On one line.
QByteArray compactJson(const Value& value);
/// Indented, with small objects and lists of numbers on one line each, so that files diff well.
QByteArray readableJson(const Value& value);

} // namespace millplan
