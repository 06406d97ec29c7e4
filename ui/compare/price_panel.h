#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QPushButton;

namespace millplan {

class FieldTable;

/// One tariff's prices and rates in a single list, for trying out a change, with Duplicate and Delete.
class PricePanel : public QWidget {
    Q_OBJECT
public:
    PricePanel(Document& document, QWidget* parent);

    /// Call it again after every change to the project.
    void showTariff(std::optional<int> tariff);

signals:
    /// The copy stands at this index.
    void duplicated(int tariff);

private:
    /// The places, below a tariff, of what can be edited here, each with its label.
    using Entries = std::vector<std::pair<Path, QString>>;

    Entries entriesOf(const Value& tariff) const;
    void rebuild();
    void duplicate();
    void remove();

    Document& document_;
    std::optional<int> tariff_;
    Entries entries_;

    FieldTable* table_ = nullptr;
    QPushButton* duplicate_;
    QPushButton* delete_;
};

} // namespace millplan
