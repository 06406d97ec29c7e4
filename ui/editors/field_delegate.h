#pragma once

#include <QStyledItemDelegate>

namespace millplan {

class FieldModel;

/// Edits a cell by its field's type, and marks a faulty one by colour and by a corner.
class FieldDelegate : public QStyledItemDelegate {
    Q_OBJECT
public:
    /// The view shows `model` through a sorting proxy.
    FieldDelegate(const FieldModel& model, QObject* parent) : QStyledItemDelegate(parent), model_(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    const FieldModel& model_;
};

} // namespace millplan
