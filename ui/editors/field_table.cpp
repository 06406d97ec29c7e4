#include "ui/editors/field_table.h"

#include "edit/edits.h"
#include "ui/charts/theme.h"
#include "ui/editors/field_delegate.h"
#include "ui/window/questions.h"

#include <QCollator>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QSortFilterProxyModel>

#include <set>

namespace millplan {
namespace {

/// Sorts "T2" before "T10".
class NaturalOrder : public QSortFilterProxyModel {
public:
    explicit NaturalOrder(QObject* parent)
        : QSortFilterProxyModel(parent), collator_(QLocale() == QLocale::c() ? QLocale(QLocale::English) : QLocale()) {
        collator_.setNumericMode(true);
    }

protected:
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        const QVariant first = left.data(FieldModel::sortRole);
        const QVariant second = right.data(FieldModel::sortRole);
        return first.typeId() == QMetaType::QString ? collator_.compare(first.toString(), second.toString()) < 0
                                                    : first.toDouble() < second.toDouble();
    }

private:
    QCollator collator_;
};

bool isOwnKey(const QKeyEvent& event) {
    return event.matches(QKeySequence::Copy) || event.matches(QKeySequence::Cut) ||
           event.matches(QKeySequence::Paste) || event.matches(QKeySequence::Delete) ||
           event.matches(QKeySequence::SelectAll);
}

} // namespace

FieldTable::FieldTable(Document& document, FieldModel::Shape shape, const Field& field,
                       std::vector<FieldModel::Slot> slotList, QWidget* parent)
    : QTableView(parent), fields_(new FieldModel(document, shape, field, std::move(slotList), this)),
      sorted_(new NaturalOrder(this)) {
    sorted_->setSourceModel(fields_);
    sorted_->setDynamicSortFilter(false); // a row must not jump away while it is being filled in
    sorted_->setFilterKeyColumn(-1);
    sorted_->setFilterCaseSensitivity(Qt::CaseInsensitive);
    setModel(sorted_);
    setItemDelegate(new FieldDelegate(*fields_, this));
    setAccessibleName(field.label);
    setObjectName(field.key);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setCornerButtonEnabled(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setHighlightSections(false);
    if (hasRows() && !field.isDaily) {
        verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("000"));
        verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
    }
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultSectionSize(10 * fontMetrics().averageCharWidth()); // the least of a stretched column
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setStretchLastSection(shape != FieldModel::Shape::Rows ||
                                              field.element().child("note") != nullptr);
    horizontalHeader()->setVisible(shape != FieldModel::Shape::Sheet);
    if (hasRows()) {
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
        horizontalHeader()->setSortIndicatorClearable(true);
        setSortingEnabled(true);
    }
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &FieldTable::currentRowChanged);
    connect(sorted_, &QAbstractItemModel::modelReset, this, &FieldTable::currentRowChanged);
    connect(&document, &Document::changed, this, [this] {
        if (!currentIndex().isValid() && sorted_->rowCount() > 0) {
            selectionModel()->setCurrentIndex(sorted_->index(0, 0), QItemSelectionModel::NoUpdate);
        }
        if (isVisible()) {
            fitColumns();
        }
    });
    fitColumns();
}

/// Columns only grow, so that one widened by hand stays so.
void FieldTable::fitColumns() {
    const int letter = fontMetrics().averageCharWidth();
    for (int column = 0; column < sorted_->columnCount(); ++column) {
        const int header = fontMetrics().horizontalAdvance(sorted_->headerData(column, Qt::Horizontal).toString());
        const int needed = std::max(sizeHintForColumn(column) + letter, header + 3 * letter);
        const bool isStretched = horizontalHeader()->stretchLastSection() && column == sorted_->columnCount() - 1;
        if (const int width = std::min(needed, 36 * letter);
            !isStretched && (width > columnWidth(column) || !isVisible())) {
            setColumnWidth(column, std::max(width, 8 * letter));
        }
    }
}

int FieldTable::contentWidth() const {
    int wanted = std::max(verticalHeader()->sizeHint().width(), verticalHeader()->minimumWidth()) + 20;
    for (int column = 0; column < sorted_->columnCount(); ++column) {
        const bool isStretched = horizontalHeader()->stretchLastSection() && column == sorted_->columnCount() - 1;
        wanted += isStretched ? (hasRows() ? 10 : 34) * fontMetrics().averageCharWidth() : columnWidth(column);
    }
    return wanted;
}

void FieldTable::setRoot(const std::optional<Path>& root) {
    if (root != fields_->root()) {
        fields_->setRoot(root);
        selectionModel()->setCurrentIndex(sorted_->index(0, 0), hasRows() ? QItemSelectionModel::ClearAndSelect
                                                                          : QItemSelectionModel::NoUpdate);
        fitColumns();
    }
}

void FieldTable::setFilter(const QString& text) {
    sorted_->setFilterFixedString(text);
}

std::optional<Path> FieldTable::currentRow() const {
    const QModelIndex current = sorted_->mapToSource(currentIndex());
    return hasRows() && current.isValid() ? std::optional(*fields_->root() / current.row()) : std::nullopt;
}

bool FieldTable::isOnSeries() const {
    const QModelIndex current = sorted_->mapToSource(currentIndex());
    return current.isValid() && fields_->fieldAt(current).type == Field::Type::Series;
}

QModelIndexList FieldTable::selectedSourceCells() const {
    QModelIndexList cells = selectedIndexes();
    if (cells.isEmpty() && currentIndex().isValid()) {
        cells << currentIndex();
    }
    for (QModelIndex& cell : cells) {
        cell = sorted_->mapToSource(cell);
    }
    return cells;
}

std::vector<Path> FieldTable::selectedRows() const {
    std::set<Path> rows;
    for (const QModelIndex& cell : hasRows() ? selectedSourceCells() : QModelIndexList()) {
        rows.insert(*fields_->root() / cell.row());
    }
    return {rows.begin(), rows.end()};
}

void FieldTable::selectSourceRow(int row, int column) {
    const QModelIndex cell = sorted_->mapFromSource(fields_->index(row, column));
    selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
    scrollTo(cell);
}

bool FieldTable::showPath(const Path& path) {
    const QModelIndex cell = fields_->indexOf(path);
    if (cell.isValid()) {
        selectSourceRow(cell.row(), cell.column());
    }
    return cell.isValid();
}

void FieldTable::addRow() {
    if (!hasRows() || !fields_->root()) {
        return;
    }
    const int row = fields_->rowCount();
    Document& document = fields_->document();
    document.edit(tr("Add %1").arg(fields_->field().element().label.toLower()),
                  withNewRows(document.project(), *fields_->root(), row));
    selectSourceRow(row);
    setFocus();
}

void FieldTable::duplicateRows() {
    const std::vector<Path> rows = selectedRows();
    Value project = fields_->document().project();
    for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
        project = withDuplicate(project, *row);
    }
    if (!rows.empty()) {
        fields_->document().edit(tr("Duplicate %n row(s)", nullptr, sizeOf(rows)), project);
        selectSourceRow(std::get<int>(rows.front().back()) + 1);
    }
}

void FieldTable::deleteRows() {
    const std::vector<Path> rows = selectedRows();
    const Removal removal = withoutRows(fields_->document().project(), rows);
    if (!rows.empty() && confirmRemoval(this, removal.alsoRemoved)) {
        fields_->document().edit(tr("Delete %n row(s)", nullptr, sizeOf(rows)), removal.project);
        sorted_->invalidate();
        selectSourceRow(std::min(std::get<int>(rows.front().back()), fields_->rowCount() - 1));
    }
}

bool FieldTable::canMoveRow(int by) const {
    const bool inFileOrder = sorted_->sortColumn() < 0 && sorted_->rowCount() == fields_->rowCount();
    const int to = currentIndex().row() + by;
    return currentRow() && inFileOrder && to >= 0 && to < fields_->rowCount();
}

void FieldTable::moveRow(int by) {
    if (canMoveRow(by)) {
        const QModelIndex from = currentIndex();
        Document& document = fields_->document();
        document.edit(tr("Move row"), withRowMoved(document.project(), *fields_->root(), from.row(), from.row() + by));
        selectSourceRow(from.row() + by, from.column());
    }
}

bool FieldTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isOwnKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void FieldTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Cut)) {
        copy();
        fields_->fill(tr("Cut"), selectedSourceCells(), {});
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Delete)) {
        clearCells();
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState) {
        edit(currentIndex(), EditKeyPressed, nullptr);
    } else {
        QTableView::keyPressEvent(event);
    }
}

void FieldTable::focusInEvent(QFocusEvent* event) {
    QTableView::focusInEvent(event);
    emit focused();
}

/// Of several tables side by side, only the one that takes the keys shows its selection in full colour.
void FieldTable::initViewItemOption(QStyleOptionViewItem* option) const {
    QTableView::initViewItemOption(option);
    if (!hasFocus()) {
        const QPalette& own = palette();
        option->palette.setColor(QPalette::Highlight,
                                 mixed(own.color(QPalette::Base), own.color(QPalette::Highlight), 0.25));
        option->palette.setColor(QPalette::HighlightedText, own.color(QPalette::Text));
    }
}

void FieldTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (sorted_->rowCount() > 0 || !fields_->root()) {
        return;
    }
    const QString advice = fields_->rowCount() > 0
                               ? tr("No row matches the filter.")
                               : fields_->field().helpText + "\n" + tr("Add a row, or paste rows from a spreadsheet.");
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect().adjusted(16, 4, -16, -4), Qt::AlignCenter | Qt::TextWordWrap, advice.trimmed());
}

} // namespace millplan
