#include "ui/editors/field_delegate.h"

#include "ui/charts/theme.h"
#include "ui/editors/cell_words.h"
#include "ui/editors/field_model.h"

#include <QAbstractProxyModel>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QPainter>

namespace millplan {
namespace {

constexpr const char* filledProperty = "millplanFilled";

QStringList choicesFor(const Field& field, const Value& project) {
    QStringList choices;
    if (field.type == Field::Type::Reference) {
        choices = idsIn(project, field.idSpace);
    } else if (field.type == Field::Type::TimeZone) {
        for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
            if (id.contains('/') || id == "UTC") {
                choices << QString::fromLatin1(id);
            }
        }
    }
    for (const Field::Option& option : field.options) {
        choices << option.label;
    }
    return choices;
}

} // namespace

QWidget* FieldDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    const Field& field = model_.fieldAt(static_cast<const QAbstractProxyModel*>(index.model())->mapToSource(index));
    if (const QStringList choices = choicesFor(field, model_.document().project()); !choices.isEmpty()) {
        auto* box = new QComboBox(parent);
        box->setEditable(true); // so that typing works as in any other cell
        box->setInsertPolicy(QComboBox::NoInsert);
        box->addItems(choices);
        box->completer()->setCompletionMode(QCompleter::PopupCompletion);
        box->completer()->setFilterMode(Qt::MatchContains);
        box->setAccessibleName(field.label);
        auto* self = const_cast<FieldDelegate*>(this); // Qt declares this function const, yet signals are not
        connect(box, &QComboBox::activated, self, [self, box] {
            emit self->commitData(box);
            emit self->closeEditor(box);
        });
        return box;
    }
    auto* line = new QLineEdit(parent);
    line->setFrame(false);
    line->setAccessibleName(field.label);
    if (field.type == Field::Type::Time) {
        line->setPlaceholderText(cellText(field, 0, cellContextOf(model_.document())));
    }
    return line;
}

void FieldDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    if (editor->property(filledProperty).toBool()) {
        return; // a change elsewhere, such as a solve ending, must not wipe what is being typed
    }
    editor->setProperty(filledProperty, true);
    const QString text = index.data(Qt::EditRole).toString();
    auto* box = qobject_cast<QComboBox*>(editor);
    if (box != nullptr) {
        box->setCurrentIndex(box->findText(text));
    }
    QLineEdit* line = box != nullptr ? box->lineEdit() : static_cast<QLineEdit*>(editor);
    line->setText(text);
    line->selectAll();
}

void FieldDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    const auto* box = qobject_cast<QComboBox*>(editor);
    model->setData(index, box != nullptr ? box->currentText() : static_cast<QLineEdit*>(editor)->text());
}

void FieldDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const QVariant isError = index.data(FieldModel::faultRole);
    if (!isError.isValid()) {
        QStyledItemDelegate::paint(painter, option, index);
        return;
    }
    const Theme theme = Theme::of(option.palette);
    const QColor color = isError.toBool() ? theme.danger : theme.warning;
    painter->fillRect(option.rect, withAlpha(color, 0.18));
    QStyledItemDelegate::paint(painter, option, index);
    const QPointF corner = QRectF(option.rect).topLeft();
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(Qt::NoPen);
    painter->setBrush(color);
    painter->drawPolygon(QPolygonF({corner, corner + QPointF(9, 0), corner + QPointF(0, 9)}));
    painter->restore();
}

} // namespace millplan
