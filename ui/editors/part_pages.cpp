// Which tables each part's editor has.

#include "ui/editors/part_editor.h"
#include "ui/editors/table_tree.h"
#include "ui/editors/zone_painter.h"

#include <QSplitter>
#include <QTabWidget>

namespace millplan {
namespace {

using Slots = std::vector<FieldModel::Slot>;

Slots slotsAt(const Field& object, const std::vector<Path>& paths) {
    Slots found;
    for (const Path& path : paths) {
        found.push_back({object.find(path), path});
    }
    return found;
}

TableTree* tableWith(Document& document, FieldModel::Shape shape, const Field& field, Slots chosen) {
    return new TableTree(new FieldTable(document, shape, field, std::move(chosen)));
}

/// A tariff has too many keys for one row, so the list holds only ids and the rest stands in tabs beside it.
TableTree* tariffTree(Document& document, const Field& tariffs) {
    const Field& tariff = tariffs.element();
    const Field& zones = *tariff.child("zones");
    TableTree* tree = tableWith(document, FieldModel::Shape::Rows, tariffs, slotsAt(tariff, {{"id"}}));

    TableTree* prices =
        tableWith(document, FieldModel::Shape::Rows, zones, slotsAt(zones.element(), {{"id"}, {"price_per_kwh"}}));
    auto* painting = new QSplitter;
    painting->setChildrenCollapsible(false);
    painting->addWidget(prices);
    painting->addWidget(new ZonePainter(prices->table()));
    painting->setSizes({2000, 3000});
    tree->addDetail(zones.label, prices, {zones.key}, painting);

    Slots rates = slotsOf(tariff);
    std::erase_if(rates, [](const FieldModel::Slot& slot) { return slot.field->type == Field::Type::Id; });
    tree->addDetail(PartEditor::tr("Rates"), tableWith(document, FieldModel::Shape::Sheet, tariff, rates), {});
    tree->addDetail(PartEditor::tr("Zone rules"), new TableTree(document, zones), {zones.key});
    for (const char* key : {"surcharges", "spot_per_kwh"}) {
        tree->addDetail(tariff.child(key)->label, new TableTree(document, *tariff.child(key)), {key});
    }
    return tree;
}

} // namespace

void PartEditor::addPage(const QString& title, TableTree* tree, const Path& root) {
    tree->setRoot(root);
    pages_->addTab(tree, title);
    trees_.push_back(tree);
}

void PartEditor::addPages(const Part& part) {
    const Field& field = *projectSchema().child(part.key);
    if (field.type == Field::Type::List) {
        addPage(field.label, part.key == u"tariffs" ? tariffTree(document_, field) : new TableTree(document_, field),
                {part.key});
        return;
    }
    Slots single = slotsOf(field, {part.key});
    std::erase_if(single, [](const FieldModel::Slot& slot) { return slot.field->type == Field::Type::List; });
    if (part.key == u"site") { // with the project's own few values
        const Slots before = slotsAt(projectSchema(), {{"name"}, {"currency"}});
        const Slots after =
            slotsAt(projectSchema(), {{"active_tariff"}, {"settings", "tidy_percent"}, {"shown_baseline"}, {"note"}});
        single.insert(single.begin(), before.begin(), before.end());
        single.insert(single.end(), after.begin(), after.end());
    }
    const auto addSingleValues = [&](const QString& title) {
        if (!single.empty()) {
            addPage(title, tableWith(document_, FieldModel::Shape::Sheet, field, single), {});
        }
    };
    if (!part.section) {
        addSingleValues(field.label);
    }
    for (const Field& child : field.children) {
        if (child.type == Field::Type::List || child.type == Field::Type::Series) {
            addPage(child.label, new TableTree(document_, child), {part.key, child.key});
        }
    }
    if (part.section) {
        addSingleValues(tr("Settings"));
    }
}

} // namespace millplan
