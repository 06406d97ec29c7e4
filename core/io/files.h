#pragma once

#include "plant/fault.h"

#include <QByteArray>

#include <optional>

namespace millplan {

constexpr qint64 mostFileBytes = qint64{256} << 20;

/// A file's bytes, or a fault that says why not.
std::optional<QByteArray> readFile(const QString& path, Faults& faults);

/// Replaces the file in one step or leaves it as it was. Gives the reason if it failed.
[[nodiscard]] std::optional<QString> writeFile(const QString& path, const QByteArray& bytes);

} // namespace millplan
