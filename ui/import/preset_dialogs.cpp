#include "ui/import/preset_dialogs.h"

#include "ui/import/holidays_dialog.h"
#include "ui/import/tariff_preset_dialog.h"

namespace millplan {

void addTariffFromPreset(Document& document, QWidget* parent) {
    TariffPresetDialog(document, parent).exec();
}

void addHolidays(Document& document, QWidget* parent) {
    HolidaysDialog(document, parent).exec();
}

} // namespace millplan
