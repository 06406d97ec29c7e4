#pragma once

#include <QString>

#include <functional>
#include <optional>

class QWidget;

namespace millplan {

/// Asks for a PNG or PDF file beside the project, and has `save` write it. What that returns is shown as a failure.
void askToSaveChart(QWidget* parent, const QString& projectPath,
                    const std::function<std::optional<QString>(const QString& path)>& save);

} // namespace millplan
