#include "ui/import/tariff_preset_dialog.h"

#include "io/tables/units.h"
#include "plant/text.h"
#include "presets/holidays.h"
#include "ui/window/tab_order.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace millplan {

using presets::TariffPreset;

namespace {

QLabel* plainPresetLabel(QWidget* parent, bool wraps, const QString& text = {}) {
    auto* label = new QLabel(text, parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(wraps);
    return label;
}

} // namespace

TariffPresetDialog::TariffPresetDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), currency_(document.project()["currency"].text("PLN")),
      presets_(presets::tariffPresets()), list_(new QListWidget(this)), about_(plainPresetLabel(this, true)),
      terms_(new QWidget(this)), fees_(plainPresetLabel(terms_, true)), contracted_(new QDoubleSpinBox(terms_)),
      coefficient_(new QDoubleSpinBox(terms_)), rateLabel_(plainPresetLabel(terms_, false)),
      rate_(new QDoubleSpinBox(terms_)),
      localClock_(new QCheckBox(tr("The meter changes to &summer time by itself"), terms_)),
      recordsHours_(new QCheckBox(tr("The meter records each &hour's excess over the contract"), terms_)),
      holidays_(new QCheckBox(tr("Add the &public holidays to the calendar"), terms_)),
      activate_(new QCheckBox(tr("&Make it the active tariff"), terms_)), warning_(plainPresetLabel(terms_, true)) {
    setWindowTitle(tr("Add a tariff"));
    list_->setAccessibleName(tr("Presets"));
    list_->setSpacing(2);
    list_->addItem(tr("Empty tariff"));
    for (const TariffPreset& preset : presets_) {
        list_->addItem(preset.title);
    }
    list_->setFixedWidth(list_->sizeHintForColumn(0) + 24);
    makeTerms();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    addButton_ = buttons->addButton(tr("&Add"), QDialogButtonBox::AcceptRole);
    addButton_->setObjectName("add");
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(16);
    layout->addWidget(list_, 0, 0, 3, 1);
    layout->addWidget(about_, 0, 1);
    layout->addWidget(terms_, 1, 1);
    layout->setRowStretch(2, 1);
    layout->addWidget(buttons, 3, 0, 1, 2);
    orderTabsAsLaidOut(*this);
    resize(820, 560);
    connect(list_, &QListWidget::currentRowChanged, this, &TariffPresetDialog::refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &TariffPresetDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &TariffPresetDialog::reject);
    list_->setCurrentRow(0);
}

QGridLayout* TariffPresetDialog::makeZoneRows() {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    const QStringList headers{tr("%1/MWh").arg(currency_), tr("Distribution"), tr("Your energy price"),
                              tr("Zone price")};
    for (int column = 0; column < headers.size(); ++column) {
        grid->addWidget(plainPresetLabel(terms_, false, headers[column]), 0, column,
                        column > 0 ? Qt::AlignRight : Qt::AlignLeft);
    }
    for (const TariffPreset& preset : presets_) {
        while (sizeOf(zones_) < preset.tariff["zones"].size()) {
            const ZoneRow row{plainPresetLabel(terms_, false), plainPresetLabel(terms_, false),
                              new QDoubleSpinBox(terms_), plainPresetLabel(terms_, false)};
            row.energy->setObjectName("energy");
            row.energy->setAccessibleName(headers[2]);
            row.energy->setRange(0, 1e6);
            row.energy->setAlignment(Qt::AlignRight);
            zones_.push_back(row);
            grid->addWidget(row.name, sizeOf(zones_), 0);
            grid->addWidget(row.distribution, sizeOf(zones_), 1, Qt::AlignRight);
            grid->addWidget(row.energy, sizeOf(zones_), 2);
            grid->addWidget(row.total, sizeOf(zones_), 3, Qt::AlignRight);
            connect(row.energy, &QDoubleSpinBox::valueChanged, this, &TariffPresetDialog::refresh);
        }
    }
    return grid;
}

void TariffPresetDialog::makeTerms() {
    const Value& project = document_.project();
    contracted_->setObjectName("contracted");
    contracted_->setRange(0, 1e7);
    contracted_->setDecimals(1);
    contracted_->setSuffix(u' ' + tr("kW"));
    contracted_->setValue(project["tariffs"][0]["contracted_kw"].number());
    coefficient_->setRange(0, 1);
    coefficient_->setSingleStep(0.01);
    coefficient_->setValue(1);
    coefficient_->setToolTip(tr("The share of the capacity fee that you pay. It is on your distribution invoice."));
    rate_->setRange(0, 1e6);
    rate_->setDecimals(4);
    rateLabel_->setBuddy(rate_);
    localClock_->setToolTip(tr("Otherwise the zones follow winter time all year."));
    recordsHours_->setChecked(true);
    recordsHours_->setToolTip(
        tr("Then the month's ten largest hourly excesses are charged; otherwise ten times the largest."));
    holidays_->setChecked(true);
    activate_->setChecked(true);
    connect(contracted_, &QDoubleSpinBox::valueChanged, this, &TariffPresetDialog::refresh);
    connect(coefficient_, &QDoubleSpinBox::valueChanged, this, &TariffPresetDialog::refresh);
    connect(rate_, &QDoubleSpinBox::valueChanged, this, &TariffPresetDialog::refresh);

    auto* form = new QFormLayout(terms_);
    form->setContentsMargins(0, 8, 0, 0);
    form->addRow(makeZoneRows());
    form->addRow(fees_);
    form->addRow(tr("Contracted po&wer"), contracted_);
    form->addRow(tr("Capacity &fee coefficient"), coefficient_);
    form->addRow(rateLabel_, rate_);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{localClock_, recordsHours_, holidays_, activate_, warning_}) {
        form->addRow(widget);
    }
}

const TariffPreset* TariffPresetDialog::chosen() const {
    return list_->currentRow() > 0 ? &presets_[list_->currentRow() - 1] : nullptr;
}

presets::CustomerTerms TariffPresetDialog::terms() const {
    presets::CustomerTerms terms{.capacityCoefficient = coefficient_->value(),
                                 .meterKeepsLocalTime = localClock_->isChecked(),
                                 .meterRecordsHours = recordsHours_->isChecked(),
                                 .exchangeRate =
                                     tables::currencyIn(currency_) == chosen()->currency ? 1 : rate_->value()};
    for (int zone = 0; zone < chosen()->tariff["zones"].size(); ++zone) {
        terms.energyPerMwh.push_back(zones_[zone].energy->value());
    }
    if (contracted_->value() > 0) {
        terms.contractedKw = contracted_->value();
    }
    return terms;
}

void TariffPresetDialog::refresh() {
    const TariffPreset* preset = chosen();
    terms_->setVisible(preset != nullptr);
    if (preset == nullptr) {
        about_->setText(tr("A tariff with one zone and no charges, for your own zones or for spot prices.\n\nThe other "
                           "choices are Polish distribution tariffs with their zones and fees filled in."));
        addButton_->setEnabled(true);
        return;
    }
    about_->setText(tr("%1, rates for %2. They are net, cover distribution only and change every year, so check them "
                       "against your invoice.")
                        .arg(preset->source, QString::number(preset->year)));
    const double followed = std::exchange(sharedEnergy_, zones_.front().energy->value());
    for (const ZoneRow& row : zones_) {
        if (row.energy->value() == followed && followed != sharedEnergy_) {
            const QSignalBlocker quiet(row.energy);
            row.energy->setValue(sharedEnergy_);
        }
    }
    const presets::CustomerTerms given = terms();
    const Value tariff = presets::tariffFrom(*preset, given);
    const auto perMwh = [this](const Value& charge, double times) {
        return locale().toString(charge["price_per_kwh"].number() * 1000 * times, 'f', 2);
    };
    for (int zone = 0; zone < sizeOf(zones_); ++zone) {
        const ZoneRow& row = zones_[zone];
        for (QWidget* widget : std::initializer_list<QWidget*>{row.name, row.distribution, row.energy, row.total}) {
            widget->setVisible(zone < tariff["zones"].size());
        }
        row.name->setText(tariff["zones"][zone]["name"].text());
        row.energy->setAccessibleName(tr("Your energy price: %1").arg(row.name->text()));
        row.distribution->setText(perMwh(preset->tariff["zones"][zone], given.exchangeRate));
        row.total->setText(perMwh(tariff["zones"][zone], 1));
    }
    QStringList fees;
    for (const Value& surcharge : tariff["surcharges"].items()) {
        fees.append(surcharge["name"].text() + u' ' + perMwh(surcharge, 1));
    }
    fees_->setText(tr("Added per MWh: %1. Each month: %2 for each contracted kW, and %3.")
                       .arg(fees.join("; "), formatMoney(tariff["contract_per_kw"].number(), currency_),
                            formatMoney(tariff["fixed_per_month"].number(), currency_)));
    const bool foreign = tables::currencyIn(currency_) != preset->currency;
    rateLabel_->setText(tr("%1 for one %2").arg(currency_, preset->currency));
    rateLabel_->setVisible(foreign);
    rate_->setVisible(foreign);
    QStringList warnings;
    if (given.exchangeRate == 0) {
        warnings.append(tr("Give the exchange rate."));
    }
    if (sharedEnergy_ == 0) {
        warnings.append(tr("Enter your seller's energy price, or leave it at 0 and import spot prices afterwards."));
    }
    if (!given.contractedKw) {
        warnings.append(tr("Without a contracted power, neither it nor exceeding it is charged."));
    }
    warning_->setText(warnings.join(u' '));
    addButton_->setEnabled(given.exchangeRate > 0);
}

void TariffPresetDialog::accept() {
    const TariffPreset* preset = chosen();
    Value project = presets::withTariff(document_.project(), preset != nullptr ? presets::tariffFrom(*preset, terms())
                                                                               : presets::emptyTariff());
    for (const presets::HolidayPreset& holidays : presets::holidayPresets()) {
        if (preset != nullptr && holidays_->isChecked() && holidays.key == preset->holidays) {
            const std::pair<int, int> years = presets::yearsOf(project);
            project = presets::withHolidays(project, holidays.between(years.first, years.second));
        }
    }
    if (preset != nullptr && activate_->isChecked()) {
        project = project.with({"active_tariff"}, project["tariffs"].items().back()["id"]);
    }
    document_.edit(tr("Add tariff"), project);
    QDialog::accept();
}

} // namespace millplan
