#pragma once

#include "ui/editors/field_model.h"

#include <QTableView>

class QSortFilterProxyModel;

namespace millplan {

/// A spreadsheet-like view of a `FieldModel`: sort, filter, copy, paste, and the commands on rows.
class FieldTable : public QTableView {
    Q_OBJECT
public:
    FieldTable(Document& document, FieldModel::Shape shape, const Field& field, std::vector<FieldModel::Slot> slotList,
               QWidget* parent = nullptr);

    FieldModel& fields() const { return *fields_; }
    bool hasRows() const { return fields_->shape() == FieldModel::Shape::Rows; }

    /// Shows another list, with its first row current.
    void setRoot(const std::optional<Path>& root);
    void setFilter(const QString& text);
    /// Of a list's current row.
    std::optional<Path> currentRow() const;
    /// Whether the current cell stands for a whole series.
    bool isOnSeries() const;
    std::vector<Path> selectedRows() const;
    /// Makes the cell for `path` current; false if it has none.
    bool showPath(const Path& path);

    void addRow();
    void duplicateRows();
    /// Asks first if anything else would go with them.
    void deleteRows();
    bool canMoveRow(int by) const;
    void moveRow(int by);

    void copy() const;
    /// Leaves out a line of its own headers. A block under other headers goes to the importer, if there is one.
    void paste();
    void setImporter(std::function<void()> importClipboard) { importClipboard_ = std::move(importClipboard); }
    void clearCells();

    /// As wide as its columns.
    int contentWidth() const;

signals:
    void currentRowChanged();
    void focused();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void initViewItemOption(QStyleOptionViewItem* option) const override;
    void paintEvent(QPaintEvent* event) override;

private:
    void fitColumns();
    void selectSourceRow(int row, int column = 0);
    QModelIndexList selectedSourceCells() const;

    FieldModel* fields_;
    QSortFilterProxyModel* sorted_;
    std::function<void()> importClipboard_;
};

} // namespace millplan
