#pragma once

#include <QString>

class QWidget;

namespace millplan {

/// Shows a page of the manual, e.g. "tutorial.md", in a window beside the main one.
void showManual(const QString& page, QWidget* parent);

void showAbout(QWidget* parent);

} // namespace millplan
