#pragma once

#include "ui/document/document.h"

class QWidget;

namespace millplan {

/// Offers the tariff presets and an empty tariff, asks for the customer's own terms, and adds it as one undo step.
void addTariffFromPreset(Document& document, QWidget* parent);

/// Offers a country's public holidays for the calendar's years, and adds those ticked as one undo step.
void addHolidays(Document& document, QWidget* parent);

} // namespace millplan
