#pragma once

#include "ui/document/document.h"

class QWidget;

namespace millplan {

/// The seconds that a solve in the window may take; a setting of the user's, not of the project.
double planningSeconds();

/// Asks for the time to search and for how tidy the tasks shall be.
void askPlanningOptions(Document& document, QWidget* parent);

/// Asks from which moment to plan again; nothing if cancelled.
std::optional<double> askReplanMoment(const Document& document, double suggestedH, QWidget* parent);

} // namespace millplan
