#pragma once

#include "presets/holidays.h"
#include "ui/document/document.h"

#include <QDialog>

class QComboBox;
class QSpinBox;
class QTreeWidget;

namespace millplan {

class HolidaysDialog : public QDialog {
    Q_OBJECT
public:
    explicit HolidaysDialog(Document& document, QWidget* parent = nullptr);

    void accept() override;

private:
    void listHolidays();

    Document& document_;
    std::vector<presets::HolidayPreset> presets_;
    std::vector<presets::Holiday> listed_;
    QComboBox* country_;
    QSpinBox* firstYear_;
    QSpinBox* lastYear_;
    QTreeWidget* list_;
};

} // namespace millplan
