#pragma once

#include "io/tables/table_import.h"

#include <QAbstractTableModel>

namespace millplan {

/// A sheet's cells, read only, with what is left out greyed and each finding marked where it stands.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT
public:
    static constexpr int mostColumnsShown = 120;

    using QAbstractTableModel::QAbstractTableModel;

    /// The sheet must outlive the model or the next call; it may be null.
    void show(const tables::Sheet* sheet, const tables::ImportResult& reading);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const tables::Finding* findingAt(const QModelIndex& index) const;

    const tables::Sheet* sheet_ = nullptr;
    int columns_ = 0;
    tables::ImportResult reading_;
};

} // namespace millplan
