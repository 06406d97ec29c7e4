// The half of FieldTable that copies, pastes and clears cells.

#include "ui/editors/field_table.h"
#include "ui/editors/pasted_headers.h"

#include <QApplication>
#include <QClipboard>
#include <QSortFilterProxyModel>

#include <set>

namespace millplan {

void FieldTable::copy() const {
    std::map<int, std::map<int, QString>> texts;
    std::set<int> columns;
    for (const QModelIndex& cell : selectedSourceCells()) {
        texts[sorted_->mapFromSource(cell).row()][cell.column()] = fields_->textAt(cell);
        columns.insert(cell.column());
    }
    Cells block;
    for (auto& [row, cells] : texts) {
        block.emplace_back();
        for (const int column : columns) {
            block.back() << cells[column];
        }
    }
    QApplication::clipboard()->setText(clipboardText(block));
}

void FieldTable::paste() {
    Cells block = parseClipboard(QApplication::clipboard()->text());
    const QModelIndexList cells = selectedSourceCells();
    if (block.size() == 1 && block.front().size() == 1 && !cells.isEmpty()) {
        fields_->fill(tr("Paste"), cells, block.front().front());
        return;
    }
    int top = cells.isEmpty() ? 0 : sorted_->rowCount();
    int left = cells.isEmpty() ? 0 : sorted_->columnCount();
    for (const QModelIndex& cell : cells) {
        top = std::min(top, sorted_->mapFromSource(cell).row());
        left = std::min(left, cell.column());
    }
    const FirstLine first = firstLineOf(block, *fields_, left);
    if (first == FirstLine::OtherHeaders && importClipboard_) {
        importClipboard_();
        return;
    }
    if (first == FirstLine::OwnHeaders) {
        block.erase(block.begin());
    }
    std::vector<int> rows;
    for (int row = top; row < sorted_->rowCount() && rows.size() < block.size(); ++row) {
        rows.push_back(sorted_->mapToSource(sorted_->index(row, 0)).row());
    }
    fields_->write(tr("Paste"), rows, left, block);
}

void FieldTable::clearCells() {
    if (hasRows() && !selectionModel()->selectedRows().isEmpty()) {
        deleteRows();
    } else {
        fields_->fill(tr("Clear cells"), selectedSourceCells(), {});
    }
}

} // namespace millplan
