#include "ui/import/import_preview.h"

#include "io/tables/series_import.h"
#include "io/tables/units.h"

#include <QComboBox>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableWidget>
#include <QVBoxLayout>

namespace millplan {

using namespace tables;

ImportPreview::ImportPreview(QWidget* parent)
    : QWidget(parent), model_(new SheetModel(this)), choices_(new QTableWidget(2, 0, this)),
      cells_(new QTableView(this)) {
    choices_->setObjectName("choices");
    choices_->setAccessibleName(tr("What the columns hold"));
    choices_->setVerticalHeaderLabels({tr("Holds"), tr("Unit")});
    choices_->setSelectionMode(QAbstractItemView::NoSelection);
    choices_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    choices_->setTabKeyNavigation(false);
    choices_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    cells_->setObjectName("cells");
    cells_->setAccessibleName(tr("Preview of the table"));
    cells_->setModel(model_);
    cells_->setWordWrap(false);
    cells_->setTabKeyNavigation(false);
    cells_->horizontalHeader()->hide();
    cells_->horizontalHeader()->setResizeContentsPrecision(30);
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);

    // Two views that scroll sideways as one, so that the choices stay in sight above a long table.
    const int headerWidth =
        std::max({fontMetrics().horizontalAdvance(tr("Holds")), fontMetrics().horizontalAdvance(tr("Unit")),
                  fontMetrics().horizontalAdvance("000000")}) +
        14;
    for (QTableView* view : std::initializer_list<QTableView*>{choices_, cells_}) {
        view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
        view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
        view->verticalHeader()->setFixedWidth(headerWidth);
    }
    connect(cells_->horizontalScrollBar(), &QScrollBar::valueChanged, choices_->horizontalScrollBar(),
            &QScrollBar::setValue);
    connect(choices_->horizontalScrollBar(), &QScrollBar::valueChanged, cells_->horizontalScrollBar(),
            &QScrollBar::setValue);
    connect(choices_->horizontalHeader(), &QHeaderView::sectionResized, this,
            [this](int column, int, int width) { cells_->setColumnWidth(column, width); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(choices_);
    layout->addWidget(cells_, 1);
    setFocusProxy(cells_);
}

std::vector<ImportPreview::Target> ImportPreview::targetsOf(const Value& project, const TableKind& kind) const {
    std::vector<Target> targets{{{}, tr("(left out)"), {}}};
    if (kind.shape != TableKind::Shape::Series) {
        for (const TableColumn& column : kind.columns()) {
            QStringList units = column.field != nullptr ? unitChoices(*column.field) : QStringList();
            if (column.field != nullptr && column.field->type == Field::Type::Time) {
                units.prepend({});
            }
            targets.push_back({column.key, column.label, units});
        }
        return targets;
    }
    targets.push_back({timeColumn, tr("Date or time"), {}});
    QStringList units;
    if (kind.holdsPrices()) {
        units = {"MWh", "kWh", "gr/kWh", "ct/kWh"};
    } else if (measureOf(*kind.field) == Measure::Power) {
        units = {"kW", "kWh", "MW", "MWh"};
    }
    for (const SeriesTarget& series : kind.targets(withPlaceFor(kind, project))) {
        const QString label =
            series.name.isEmpty() ? kind.field->label : tr("%1: %2").arg(series.name, kind.field->label);
        targets.push_back({valuesOf(series), label, units, true});
    }
    return targets;
}

void ImportPreview::addChoices(int column, const std::vector<Target>& targets, const ColumnUse& use) {
    auto* holds = new QComboBox;
    holds->setAccessibleName(tr("What column %1 holds").arg(columnLetters(column)));
    for (const Target& target : targets) {
        holds->addItem(target.label, target.key);
    }
    holds->setCurrentIndex(std::max(0, holds->findData(use.target.isEmpty() ? QString() : use.target)));
    holds->view()->setMinimumWidth(holds->sizeHint().width());
    connect(holds, &QComboBox::activated, this,
            [this, column, holds] { emit columnCorrected(column, {holds->currentData().toString()}); });
    choices_->setCellWidget(0, column, holds);

    const Target& target = targets[holds->currentIndex()];
    if (target.units.isEmpty()) {
        choices_->removeCellWidget(1, column);
        return;
    }
    auto* unit = new QComboBox;
    unit->setAccessibleName(tr("The unit of column %1").arg(columnLetters(column)));
    unit->setPlaceholderText(tr("Choose…"));
    for (const QString& name : target.units) {
        unit->addItem(name.isEmpty() ? tr("date and time") : name, name);
    }
    int current = unit->findText(use.unit, Qt::MatchFixedString);
    if (current < 0 && !use.unit.isEmpty()) {
        current = unit->count();
        unit->addItem(use.unit, use.unit);
    }
    unit->setCurrentIndex(current < 0 && !target.needsUnit ? 0 : current);
    connect(unit, &QComboBox::activated, this, [this, column, unit, key = use.target] {
        emit columnCorrected(column, {key, unit->currentData().toString()});
    });
    choices_->setCellWidget(1, column, unit);
}

void ImportPreview::showReading(const Sheet* sheet, const Value& project, const TableKind& kind,
                                const ImportResult& reading) {
    const QPoint scrolled = sheet == shownSheet_
                                ? QPoint(cells_->horizontalScrollBar()->value(), cells_->verticalScrollBar()->value())
                                : QPoint();
    const QWidget* focused = focusWidget();
    const QModelIndex focusedChoice =
        focused != nullptr && focused->hasFocus() && focused->parent() == choices_->viewport()
            ? choices_->indexAt(focused->pos())
            : QModelIndex();
    shownSheet_ = sheet;
    model_->show(sheet, reading);
    choices_->setColumnCount(model_->columnCount());
    const std::vector<Target> targets = targetsOf(project, kind);
    QStringList letters;
    for (int column = 0; column < model_->columnCount(); ++column) {
        letters.append(columnLetters(column));
        addChoices(column, targets, column < sizeOf(reading.columns) ? reading.columns[column] : ColumnUse{});
    }
    choices_->setHorizontalHeaderLabels(letters);
    alignColumns();
    cells_->horizontalScrollBar()->setValue(scrolled.x());
    cells_->verticalScrollBar()->setValue(scrolled.y());
    if (QWidget* choice = choices_->cellWidget(focusedChoice.row(), focusedChoice.column())) {
        choice->setFocus();
    }
}

void ImportPreview::alignColumns() {
    constexpr int arrowWidth = 40;
    const int widest = 36 * fontMetrics().averageCharWidth();
    cells_->resizeColumnsToContents();
    for (int column = 0; column < model_->columnCount(); ++column) {
        int width = std::min(cells_->columnWidth(column), widest);
        for (int row = 0; row < choices_->rowCount(); ++row) {
            if (const auto* box = qobject_cast<QComboBox*>(choices_->cellWidget(row, column))) {
                const QString text = box->currentIndex() < 0 ? box->placeholderText() : box->currentText();
                width = std::max(width, fontMetrics().horizontalAdvance(text) + arrowWidth);
            }
        }
        choices_->setColumnWidth(column, width);
        cells_->setColumnWidth(column, width);
    }
    choices_->setFixedHeight(choices_->horizontalHeader()->sizeHint().height() + choices_->verticalHeader()->length() +
                             2 * choices_->frameWidth());
}

void ImportPreview::goTo(CellPlace place) {
    if (place.row || place.column) {
        const QModelIndex index = model_->index(place.row.value_or(0), place.column.value_or(0));
        cells_->setCurrentIndex(index);
        cells_->scrollTo(index);
    }
}

} // namespace millplan
