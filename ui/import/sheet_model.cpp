#include "ui/import/sheet_model.h"

#include <QApplication>
#include <QFont>
#include <QPalette>
#include <QStyle>

namespace millplan {

void SheetModel::show(const tables::Sheet* sheet, const tables::ImportResult& reading) {
    beginResetModel();
    sheet_ = sheet;
    columns_ = sheet == nullptr ? 0 : std::min(sheet->columns(), mostColumnsShown);
    reading_ = reading;
    endResetModel();
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || sheet_ == nullptr ? 0 : sheet_->rows();
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : columns_;
}

const tables::Finding* SheetModel::findingAt(const QModelIndex& index) const {
    for (const tables::Finding& finding : reading_.findings.all()) {
        if (finding.at.row == index.row() && finding.at.column.value_or(0) == index.column()) {
            return &finding;
        }
    }
    return nullptr;
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    const QString& text = sheet_->at(index.row(), index.column());
    const bool isUsed = index.column() < sizeOf(reading_.columns) && !reading_.columns[index.column()].target.isEmpty();
    const tables::Finding* finding = findingAt(index);
    switch (role) {
    case Qt::DisplayRole:
        return text.left(200).simplified();
    case Qt::ToolTipRole:
        return text.isEmpty() && finding == nullptr
                   ? QVariant()
                   : "<p>" + (finding != nullptr ? finding->message : text.left(1000)).toHtmlEscaped() + "</p>";
    case Qt::DecorationRole:
        return finding == nullptr
                   ? QVariant()
                   : QApplication::style()->standardIcon(finding->warning ? QStyle::SP_MessageBoxWarning
                                                                          : QStyle::SP_MessageBoxCritical);
    case Qt::ForegroundRole:
        return isUsed ? QVariant() : QApplication::palette().brush(QPalette::PlaceholderText);
    case Qt::FontRole: {
        QFont font = QApplication::font();
        font.setBold(index.row() < reading_.firstRow);
        return font;
    }
    default:
        return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    return orientation == Qt::Horizontal ? tables::columnLetters(section) : QString::number(section + 1);
}

} // namespace millplan
