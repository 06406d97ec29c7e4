#include "ui/import/holidays_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace millplan {

HolidaysDialog::HolidaysDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), presets_(presets::holidayPresets()), country_(new QComboBox(this)),
      firstYear_(new QSpinBox(this)), lastYear_(new QSpinBox(this)), list_(new QTreeWidget(this)) {
    setWindowTitle(tr("Add public holidays"));
    for (const presets::HolidayPreset& preset : presets_) {
        country_->addItem(preset.title);
    }
    const std::pair<int, int> years = presets::yearsOf(document.project());
    for (QSpinBox* year : {firstYear_, lastYear_}) {
        year->setRange(std::min(2011, years.first), std::max(2100, years.second));
        year->setValue(year == firstYear_ ? years.first : years.second);
        connect(year, &QSpinBox::valueChanged, this, &HolidaysDialog::listHolidays);
    }
    lastYear_->setObjectName("lastYear");
    list_->setHeaderLabels({tr("Date"), tr("Holiday")});
    list_->setAccessibleName(tr("Holidays to add"));
    list_->setRootIsDecorated(false);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    buttons->addButton(tr("&Add"), QDialogButtonBox::AcceptRole)->setObjectName("add");
    auto* layout = new QFormLayout(this);
    layout->addRow(tr("Countr&y"), country_);
    layout->addRow(tr("&First year"), firstYear_);
    layout->addRow(tr("&Last year"), lastYear_);
    layout->addRow(list_);
    layout->addRow(buttons);
    resize(460, 500);
    connect(country_, &QComboBox::currentIndexChanged, this, &HolidaysDialog::listHolidays);
    connect(buttons, &QDialogButtonBox::accepted, this, &HolidaysDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &HolidaysDialog::reject);
    listHolidays();
}

void HolidaysDialog::listHolidays() {
    lastYear_->setMinimum(firstYear_->value());
    list_->clear();
    listed_ = presets_.at(country_->currentIndex()).between(firstYear_->value(), lastYear_->value());
    const Value::List& held = document_.project()["calendar"]["holidays"].items();
    for (const presets::Holiday& holiday : listed_) {
        const bool isHeld = std::ranges::count(held, Value(holiday.date.toString(Qt::ISODate))) > 0;
        auto* item = new QTreeWidgetItem(list_, {locale().toString(holiday.date, "yyyy-MM-dd ddd"),
                                                 isHeld ? tr("%1 (already added)").arg(holiday.name) : holiday.name});
        item->setCheckState(0, Qt::Checked);
        item->setDisabled(isHeld);
    }
    list_->resizeColumnToContents(0);
}

void HolidaysDialog::accept() {
    std::vector<presets::Holiday> ticked;
    for (int index = 0; index < sizeOf(listed_); ++index) {
        if (list_->topLevelItem(index)->checkState(0) == Qt::Checked) {
            ticked.push_back(listed_[index]);
        }
    }
    document_.edit(tr("Add holidays"), presets::withHolidays(document_.project(), ticked));
    QDialog::accept();
}

} // namespace millplan
