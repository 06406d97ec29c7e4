#pragma once

#include "presets/tariff_presets.h"
#include "ui/document/document.h"

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QGridLayout;
class QLabel;
class QListWidget;

namespace millplan {

/// The presets on the left; on the right, the chosen one's rates and what it needs to know of the customer.
class TariffPresetDialog : public QDialog {
    Q_OBJECT
public:
    explicit TariffPresetDialog(Document& document, QWidget* parent = nullptr);

    void accept() override;

private:
    struct ZoneRow {
        QLabel* name;
        QLabel* distribution;
        QDoubleSpinBox* energy;
        QLabel* total;
    };

    /// Null for the empty tariff.
    const presets::TariffPreset* chosen() const;
    presets::CustomerTerms terms() const;
    QGridLayout* makeZoneRows();
    void makeTerms();
    void refresh();

    Document& document_;
    QString currency_;
    std::vector<presets::TariffPreset> presets_;
    QListWidget* list_;
    QLabel* about_;
    QWidget* terms_;
    std::vector<ZoneRow> zones_;
    double sharedEnergy_ = 0; ///< zones follow the first one's energy price until they are given their own
    QLabel* fees_;
    QDoubleSpinBox* contracted_;
    QDoubleSpinBox* coefficient_;
    QLabel* rateLabel_;
    QDoubleSpinBox* rate_;
    QCheckBox* localClock_;
    QCheckBox* recordsHours_;
    QCheckBox* holidays_;
    QCheckBox* activate_;
    QLabel* warning_;
    QPushButton* addButton_ = nullptr;
};

} // namespace millplan
