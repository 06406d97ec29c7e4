#include "ui/compare/price_panel.h"

#include "edit/edits.h"
#include "ui/editors/field_table.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>

namespace millplan {
namespace {

constexpr int mostLabelLetters = 44;
constexpr int valueLetters = 21;

const Field& tariffField() {
    return projectSchema().child("tariffs")->element();
}

} // namespace

PricePanel::PricePanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), duplicate_(new QPushButton(tr("Duplicate tariff"))),
      delete_(new QPushButton(tr("Delete"))) {
    duplicate_->setObjectName("duplicateTariff");
    duplicate_->setToolTip(tr("Add a copy of the chosen tariff, to see what another price would change"));
    delete_->setObjectName("deleteTariff");
    delete_->setToolTip(tr("Delete the chosen tariff"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(duplicate_, 1);
    buttons->addWidget(delete_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(buttons);
    layout->addStretch();
    setFixedWidth(44 * fontMetrics().averageCharWidth());
    connect(duplicate_, &QPushButton::clicked, this, &PricePanel::duplicate);
    connect(delete_, &QPushButton::clicked, this, &PricePanel::remove);
}

PricePanel::Entries PricePanel::entriesOf(const Value& tariff) const {
    Entries entries;
    const auto add = [&](const char* key) { entries.emplace_back(Path{key}, tariffField().child(key)->label); };
    add(tariff["name"].isAbsent() ? "id" : "name");
    for (const char* list : {"zones", "surcharges"}) {
        for (int index = 0; index < tariff[list].size(); ++index) {
            entries.emplace_back(Path{list, index, "price_per_kwh"}, displayName(tariff[list][index]));
        }
    }
    if (!tariff["spot_per_kwh"].isList()) {
        add("spot_per_kwh");
    }
    for (const char* key :
         {"contracted_kw", "contract_per_kw", "demand_per_kw", "overrun_per_kw", "overrun_rule", "fixed_per_month"}) {
        add(key);
    }
    return entries;
}

void PricePanel::showTariff(std::optional<int> tariff) {
    const Value& tariffs = document_.project()["tariffs"];
    tariff_ = tariff && tariffs[*tariff].isObject() ? tariff : std::nullopt;
    duplicate_->setEnabled(tariff_.has_value());
    delete_->setEnabled(tariff_ && tariffs.size() > 1);
    if (Entries entries = tariff_ ? entriesOf(tariffs[*tariff_]) : Entries();
        entries != entries_ || table_ == nullptr) {
        entries_ = std::move(entries);
        rebuild();
    }
    table_->setRoot(tariff_ ? std::optional(Path{"tariffs", *tariff_}) : std::nullopt);
    table_->setMaximumHeight(table_->verticalHeader()->length() + 2 * table_->frameWidth());
    // It only grows, so that the charts stay put from one tariff to the next.
    const QHeaderView& labels = *table_->verticalHeader();
    setFixedWidth(std::max(width(), std::min(labels.sizeHint().width(), labels.maximumWidth()) +
                                        valueLetters * fontMetrics().averageCharWidth()));
}

void PricePanel::rebuild() {
    if (table_ != nullptr) {
        // It may be in the midst of the edit that led here.
        table_->setRoot(std::nullopt);
        table_->hide();
        table_->deleteLater();
    }
    const auto fields = std::make_shared<std::vector<Field>>(entries_.size());
    std::vector<FieldModel::Slot> rows;
    rows.reserve(entries_.size());
    for (const auto& [path, label] : entries_) {
        Field& field = (*fields)[rows.size()] = *tariffField().find(path);
        field.label = label;
        rows.push_back({&field, path});
    }
    table_ = new FieldTable(document_, FieldModel::Shape::Sheet, tariffField(), std::move(rows), this);
    connect(table_, &QObject::destroyed, [fields] {}); // the table points into them for as long as it lives
    table_->setAccessibleName(tr("Prices of the chosen tariff"));
    table_->setEditTriggers(table_->editTriggers() | QAbstractItemView::SelectedClicked);
    table_->verticalHeader()->setMaximumWidth(mostLabelLetters * fontMetrics().averageCharWidth());
    table_->verticalHeader()->setTextElideMode(Qt::ElideMiddle);
    static_cast<QBoxLayout*>(layout())->insertWidget(1, table_, 1);
    table_->show();
}

void PricePanel::duplicate() {
    const int original = *tariff_;
    document_.edit(tr("Duplicate tariff"), withDuplicate(document_.project(), {"tariffs", original}));
    emit duplicated(original + 1);
    // Ready for the first price to be typed over.
    table_->setCurrentIndex(table_->model()->index(1, 0));
    table_->setFocus();
}

void PricePanel::remove() {
    document_.edit(tr("Delete tariff"), withoutRows(document_.project(), {{"tariffs", *tariff_}}).project);
}

} // namespace millplan
