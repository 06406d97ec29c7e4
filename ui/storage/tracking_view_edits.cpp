// The ways in which real outflows enter and leave the project.

#include "io/tables/cell_text.h"
#include "storage/outflow_table.h"
#include "ui/import/table_choices.h"
#include "ui/storage/tracking_view.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QTableView>

namespace millplan::storage {

void TrackingView::store(const QString& undoText, const RealOutflows& real) {
    document_.edit(undoText, withRealOutflows(document_.project(), *document_.schedule()->plant, real));
}

std::optional<QString> TrackingView::enter(int firstProduct, int firstPeriod, const Cells& block) {
    if (!isEditable()) {
        return tr("Real outflows cannot be entered while the project has errors or is being planned.");
    }
    RealOutflows real = model_->real();
    const int width = sizeOf(*std::ranges::max_element(block, {}, &QStringList::size));
    if (firstProduct + width > sizeOf(real)) {
        return tr("There are more columns of numbers than products.");
    }
    if (firstPeriod + sizeOf(block) > model_->rowCount()) {
        return tr("There are more rows of numbers than periods left.");
    }
    for (int column = 0; column < width; ++column) {
        QStringList texts;
        for (const QStringList& row : block) {
            texts << row.value(column).trimmed();
        }
        while (!texts.isEmpty() && texts.back().isEmpty()) {
            texts.pop_back();
        }
        std::vector<double>& own = real[firstProduct + column];
        int period = firstPeriod;
        for (const ParsedCell& cell : parseColumn(fields::number({}, {}), texts, {})) {
            if (!cell.error.isEmpty()) {
                return cell.error;
            }
            if (cell.value.isAbsent() || period > sizeOf(own)) {
                return tr("Tracking needs every period from the first on, and %1 would have no outflow.")
                    .arg(model_->headerData(std::min(period, sizeOf(own)), Qt::Vertical, Qt::DisplayRole).toString());
            }
            if (std::abs(cell.value.number()) > mostQuantity) {
                return tr("This number is too large.");
            }
            own.resize(std::max(sizeOf(own), period + 1));
            own[period++] = cell.value.number();
        }
    }
    store(tr("Enter real outflows"), real);
    return std::nullopt;
}

void TrackingView::paste() {
    const QString text = QGuiApplication::clipboard()->text();
    const Cells block = parseClipboard(text);
    if (!isEditable() || block.empty()) {
        return;
    }
    // Times or headers would stand in the first row.
    const bool justNumbers = std::ranges::all_of(block.front(), [](const QString& cell) {
        const ParsedCell parsed = parseCell(fields::number({}, {}), cell, {});
        return parsed.error.isEmpty() || parsed.doubt == ParsedCell::Doubt::DecimalMark;
    });
    if (!justNumbers) {
        tables::Findings findings;
        takeTable(tables::parsePastedTable(text, QLocale(), findings), findings);
        return;
    }
    const QModelIndex at = table_->currentIndex();
    const std::optional<QString> refusal =
        enter(std::max(0, at.column()) / TrackingTable::ColumnsEach, std::max(0, at.row()), block);
    say(refusal.value_or(QString()));
    if (!refusal) {
        goToNextPeriod();
    }
}

void TrackingView::chooseFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Load real outflows"), tableFolder(document_.path()),
                                                      tr("Tables (*.csv *.xlsx *.tsv *.txt);;All files (*)"));
    if (!path.isEmpty()) {
        rememberTableFolder(path);
        load(path);
    }
}

void TrackingView::load(const QString& path) {
    if (isEditable()) {
        tables::Findings findings;
        takeTable(tables::readTableFile(path, {}, findings), findings);
    }
}

void TrackingView::takeTable(const std::optional<tables::TableFile>& file, tables::Findings& findings) {
    constexpr int mostLines = 4;
    const Plant& plant = *document_.schedule()->plant;
    if (std::optional<RealOutflows> real =
            file ? readRealOutflows(document_.project(), plant, *file, {}, findings) : std::nullopt) {
        for (int product = 0; product < sizeOf(*real); ++product) {
            if ((*real)[product].empty()) {
                (*real)[product] = model_->real()[product];
            }
        }
        store(tr("Load real outflows"), *real);
        goToNextPeriod();
    }
    say(findings.text().split('\n', Qt::SkipEmptyParts).mid(0, mostLines).join('\n'));
}

void TrackingView::copy() const {
    std::map<int, std::map<int, QString>> selected;
    for (const QModelIndex& index : table_->selectionModel()->selectedIndexes()) {
        const bool isOutflow = index.column() % TrackingTable::ColumnsEach == TrackingTable::Outflow;
        selected[index.row()][index.column()] = index.data(isOutflow ? Qt::EditRole : Qt::DisplayRole).toString();
    }
    Cells cells;
    for (const auto& row : selected) {
        cells.emplace_back();
        for (const auto& cell : row.second) {
            cells.back() << cell.second;
        }
    }
    QGuiApplication::clipboard()->setText(clipboardText(cells));
}

void TrackingView::clearFromSelection() {
    RealOutflows real = model_->real();
    for (const QModelIndex& index : table_->selectionModel()->selectedIndexes()) {
        if (index.column() % TrackingTable::ColumnsEach == TrackingTable::Outflow) {
            std::vector<double>& own = real[index.column() / TrackingTable::ColumnsEach];
            own.resize(std::min(sizeOf(own), index.row()));
        }
    }
    if (isEditable()) {
        store(tr("Clear real outflows"), real);
    }
}

void TrackingView::clearAll() {
    store(tr("Clear real outflows"), RealOutflows(model_->real().size()));
    goToNextPeriod();
}

void TrackingView::adopt() {
    document_.edit(tr("Adopt the tracked plan"),
                   withTracking(document_.project(), *document_.schedule(), model_->real(), model_->tracking()));
}

} // namespace millplan::storage
