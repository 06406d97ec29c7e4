#include "ui/editors/field_model.h"

#include "plant/text.h"
#include "ui/editors/cell_words.h"

#include <QGuiApplication>
#include <QPalette>

namespace millplan {
namespace {

using Type = Field::Type;

Path joinedPath(Path path, const Path& rest) {
    path.insert(path.end(), rest.begin(), rest.end());
    return path;
}

bool isNumeric(const Field& field) {
    return field.type == Type::Number || field.type == Type::Integer || field.type == Type::Duration ||
           field.type == Type::Series;
}

} // namespace

FieldModel::FieldModel(Document& document, Shape shape, const Field& field, std::vector<Slot> slotList, QObject* parent)
    : QAbstractTableModel(parent), document_(document), shape_(shape), field_(field), slots_(std::move(slotList)) {
    connect(&document_, &Document::changed, this, &FieldModel::refresh);
}

void FieldModel::setRoot(std::optional<Path> root) {
    if (root != root_) {
        beginResetModel();
        root_ = std::move(root);
        rows_ = rowsInProject();
        endResetModel();
        refresh();
    }
}

int FieldModel::rowsInProject() const {
    if (!root_) {
        return 0;
    }
    const int given = document_.project().at(*root_).size();
    if (shape_ == Shape::Series) {
        return std::max(given, document_.calendar() ? document_.calendar()->periods() : 0);
    }
    return shape_ == Shape::Sheet ? sizeOf(slots_) : given;
}

// Rows come and go at the end rather than by a reset, so that the current cell and the scroll position stay.
void FieldModel::refresh() {
    faults_.clear();
    if (const int rows = rowsInProject(); rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    } else if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    for (const Fault& fault : document_.faults()) {
        if (const QModelIndex cell = indexOf(fault.path); cell.isValid()) {
            faults_[{cell.row(), cell.column()}].push_back(fault);
        }
    }
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    if (rows_ > 0) {
        emit headerDataChanged(Qt::Vertical, 0, rows_ - 1);
        emit dataChanged(index(0, 0), index(rows_ - 1, columnCount() - 1));
    }
}

int FieldModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : shape_ == Shape::Rows ? sizeOf(slots_) : 1;
}

const Field& FieldModel::fieldAt(int row, int column) const {
    return shape_ == Shape::Series ? field_ : *slots_[shape_ == Shape::Sheet ? row : column].field;
}

const Field& FieldModel::fieldAt(const QModelIndex& index) const {
    return fieldAt(index.row(), index.column());
}

Path FieldModel::pathAt(int row, int column) const {
    if (shape_ == Shape::Sheet) {
        return joinedPath(*root_, slots_[row].path);
    }
    return shape_ == Shape::Series ? *root_ / row : joinedPath(*root_ / row, slots_[column].path);
}

QModelIndex FieldModel::indexOf(const Path& path) const {
    if (!root_ || !startsWith(path, *root_) || path.size() == root_->size()) {
        return {};
    }
    const int* listRow = std::get_if<int>(&path[root_->size()]);
    if (shape_ != Shape::Sheet && listRow == nullptr) {
        return {};
    }
    for (int slot = 0; slot < sizeOf(slots_); ++slot) {
        const QModelIndex cell = shape_ == Shape::Sheet ? index(slot, 0) : index(*listRow, slot);
        if (cell.isValid() && startsWith(path, pathAt(cell.row(), cell.column()))) {
            return cell;
        }
    }
    return shape_ == Shape::Sheet ? QModelIndex() : index(*listRow, 0);
}

const Value& FieldModel::valueAt(const QModelIndex& index) const {
    const Value& whole = document_.project().at(*root_);
    return shape_ == Shape::Series && !whole.isList() ? whole
                                                      : document_.project().at(pathAt(index.row(), index.column()));
}

QString FieldModel::textAt(const QModelIndex& index) const {
    const Field& field = fieldAt(index);
    const Value& value = valueAt(index);
    if (value.isText() && field.type != Type::Choice && field.type != Type::Date && field.type != Type::DateTime) {
        return value.text();
    }
    const bool isWholeSeries = field.type == Type::Series && value.isList();
    return isWholeSeries ? QString() : cellText(field, value, cellContextOf(document_));
}

QString FieldModel::shownText(const QModelIndex& index) const {
    const Field& field = fieldAt(index);
    const Value& value = valueAt(index);
    if (field.type == Type::Flag && !value.isText()) {
        return {};
    }
    if (field.type == Type::Series && value.size() > 0) {
        const std::vector<double> values = value.series(value.size());
        const auto range = std::ranges::minmax(values);
        return tr("%1 to %2, by period").arg(formatNumber(range.min, 4), formatNumber(range.max, 4));
    }
    if (document_.calendar() && &field == projectSchema().find({"calendar", "periods"})) {
        const Calendar& calendar = *document_.calendar();
        return tr("%1 (%2 days, until %3)")
            .arg(textAt(index), formatNumber(calendar.endH() / 24), calendar.describe(calendar.endH()));
    }
    if (value.isAbsent() && field.type != Type::Time) {
        return cellText(field, field.fallback, cellContextOf(document_));
    }
    return textAt(index);
}

QVariant FieldModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Field& field = fieldAt(index);
    const auto faults = faults_.find({index.row(), index.column()});
    switch (role) {
    case Qt::DisplayRole:
        return shownText(index);
    case Qt::EditRole:
        return textAt(index);
    case Qt::CheckStateRole:
        if (field.type != Type::Flag) {
            return {};
        }
        return valueAt(index).flag(field.fallback.flag()) ? Qt::Checked : Qt::Unchecked;
    case Qt::ForegroundRole: // a default, not something typed
        return valueAt(index).isAbsent() ? QGuiApplication::palette().placeholderText() : QVariant();
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignVCenter |
                                   (isNumeric(field) && shape_ != Shape::Sheet ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole: {
        QStringList lines;
        for (const Fault& fault : faults == faults_.end() ? Faults() : faults->second) {
            lines << describeFault(fault, document_);
        }
        const QString text = lines.isEmpty() && shape_ == Shape::Sheet ? field.helpText : lines.mid(0, 8).join(u'\n');
        return role == Qt::ToolTipRole ? plainToolTip(text) : text;
    }
    case faultRole:
        return faults == faults_.end() ? QVariant() : hasErrors(faults->second);
    case sortRole:
        if (isNumeric(field) || field.type == Type::Time) {
            return valueAt(index).number(field.fallback.number(std::numeric_limits<double>::max()));
        }
        return field.type == Type::Flag ? data(index, Qt::CheckStateRole) : textAt(index);
    default:
        return {};
    }
}

QVariant FieldModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const bool namesFields = (orientation == Qt::Horizontal) != (shape_ == Shape::Sheet);
    const int count = orientation == Qt::Horizontal ? columnCount() : rows_;
    if (section < 0 || section >= count || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    if (namesFields) {
        const Field& field = fieldAt(section, section);
        return role == Qt::DisplayRole ? headerOf(field, document_.project()) : plainToolTip(field.helpText);
    }
    const std::optional<Calendar>& calendar = document_.calendar();
    if (role == Qt::ToolTipRole || shape_ == Shape::Sheet) {
        return QString();
    }
    if (calendar && (shape_ == Shape::Series || field_.isDaily)) {
        return calendar->describe(field_.isDaily ? 24.0 * section : calendar->startOf(section));
    }
    return QString::number(section + 1);
}

Qt::ItemFlags FieldModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    const Qt::ItemFlag editing = fieldAt(index).type == Type::Flag ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable;
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | editing;
}

} // namespace millplan
