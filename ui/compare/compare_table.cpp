#include "ui/compare/compare_table.h"

#include "compare/verdict.h"
#include "plant/text.h"
#include "ui/charts/theme.h"
#include "ui/editors/cell_words.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace millplan {
namespace {

constexpr int firstPartColumn = 2; ///< after the tariff and the kind of plan
constexpr int mostLinesInSight = 12;
constexpr QChar statusIndent(0x2003); ///< an em space

void embolden(QTableWidgetItem& cell) {
    QFont font = cell.font();
    font.setBold(true);
    cell.setFont(font);
}

/// Keeps the status apart from the figures that end just before it.
class IndentingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() == index.model()->columnCount() - 2) {
            option->text.prepend(statusIndent);
        }
    }
};

} // namespace

CompareTable::CompareTable(QWidget* parent) : QTableWidget(parent) {
    setAccessibleName(tr("Costs under each tariff"));
    setItemDelegate(new IndentingDelegate(this));
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    connect(this, &QTableWidget::currentCellChanged, this, &CompareTable::chosenChanged);
}

int CompareTable::columnOf(Column column) const {
    return firstPartColumn + sizeOf(parts_) + column;
}

std::optional<int> CompareTable::chosen() const {
    return currentRow() >= 0 ? std::optional(currentRow() / 2) : std::nullopt;
}

void CompareTable::choose(int tariff) {
    setCurrentCell(2 * tariff + 1, 1);
}

QTableWidgetItem& CompareTable::setCell(int line, int column, const QString& text, Qt::Alignment alignment) {
    auto* cell = new QTableWidgetItem(text);
    cell->setTextAlignment(alignment | Qt::AlignVCenter);
    if (line / 2 % 2 == 1) {
        cell->setBackground(Theme::of(palette()).band);
    }
    setItem(line, column, cell);
    return *cell;
}

void CompareTable::setHeaders(const QString& currency) {
    const auto setHeader = [this](int column, const QString& text, const QString& help, Qt::Alignment alignment) {
        auto* header = new QTableWidgetItem(text);
        header->setToolTip(plainToolTip(help));
        header->setTextAlignment(alignment | Qt::AlignVCenter);
        setHorizontalHeaderItem(column, header);
    };
    setHeader(0, tr("Tariff"), {}, Qt::AlignLeft);
    setHeader(1, tr("Plan"), tr("The present plan, or the best one found for that tariff."), Qt::AlignLeft);
    for (int part = 0; part < sizeOf(parts_); ++part) {
        setHeader(firstPartColumn + part, parts_[part].name, parts_[part].help, Qt::AlignRight);
    }
    setHeader(columnOf(Total), tr("Total (%1)").arg(currency), {}, Qt::AlignRight);
    setHeader(columnOf(Saving), tr("Saving"),
              tr("Against the active tariff as planned or, if that plan is not valid, re-planned."), Qt::AlignRight);
    setHeader(columnOf(Peak), tr("Peak (kW)"), {}, Qt::AlignRight);
    setHeader(columnOf(Status), statusIndent + tr("Status"), {}, Qt::AlignLeft);
    setHeader(columnOf(Adopt), {}, {}, Qt::AlignLeft);
}

void CompareTable::setFigures(int line, const Comparison& comparison, const PricedPlan& plan, CostBasis basis) {
    const Costs& costs = plan.on(basis);
    for (int part = 0; part < sizeOf(parts_); ++part) {
        setCell(line, firstPartColumn + part, formatMoney(parts_[part].amount(costs), {}, 0));
    }
    embolden(setCell(line, columnOf(Total), formatMoney(costs.total(), {}, 0)));
    setCell(line, columnOf(Peak), formatNumber(costs.bill.peakKw, 0));
    if (const std::optional<double> saving = comparison.savingOf(plan, basis)) {
        const Theme theme = Theme::of(palette());
        const double against = comparison.yardstick()->on(basis).total();
        const QString amount = formatMoney(*saving, {}, 0);
        const bool counts = std::abs(*saving) >= 0.5;
        QTableWidgetItem& cell = setCell(
            line, columnOf(Saving),
            counts && against > 0 ? tr("%1 (%2 %)").arg(amount, formatNumber(100 * *saving / against, 1)) : amount);
        cell.setForeground(!counts ? theme.mutedText : *saving > 0 ? theme.good : theme.danger);
    }
}

void CompareTable::setLine(int line, const Comparison& comparison, const std::optional<PricedPlan>& plan,
                           const QString& status, CostBasis basis) {
    for (int column = 0; column < columnCount(); ++column) {
        setCell(line, column, {});
    }
    setCell(line, 1, line % 2 == 0 ? tr("As planned") : tr("Re-planned"), Qt::AlignLeft);
    // Without figures, the words take their place.
    QTableWidgetItem& words = setCell(line, plan ? columnOf(Status) : firstPartColumn, status, Qt::AlignLeft);
    words.setToolTip(plainToolTip(status));
    const Theme theme = Theme::of(palette());
    const bool isProblem = line % 2 == 1 && !comparison.rows[line / 2].problem.isEmpty();
    words.setForeground(isProblem ? theme.danger : theme.mutedText);
    if (plan) {
        setFigures(line, comparison, *plan, basis);
    } else {
        setSpan(line, firstPartColumn, 1, columnOf(Adopt) - firstPartColumn);
    }
}

void CompareTable::setAdoptButton(int tariff, const Comparison& comparison) {
    // A button stays while figures change, so that a click is not lost between press and release.
    QWidget* button = cellWidget(2 * tariff + 1, columnOf(Adopt));
    if (button == nullptr) {
        auto* adopt = new QPushButton(tr("Adopt"));
        adopt->setToolTip(tr("Make this the active tariff and take its plan"));
        connect(adopt, &QPushButton::clicked, this, [this, tariff] { emit adoptRequested(tariff); });
        button = adopt;
        setCellWidget(2 * tariff + 1, columnOf(Adopt), button);
        setColumnWidth(columnOf(Adopt), button->sizeHint().width());
    }
    const TariffRow& row = comparison.rows[tariff];
    const bool isPresent = tariff == comparison.active() && comparison.planIsValid && row.replanned &&
                           row.replanned->powerKw == row.asPlanned->powerKw;
    button->setEnabled(row.replanned && !isPresent);
    button->setAccessibleName(tr("Adopt %1").arg(row.name));
}

void CompareTable::present(const Comparison& comparison, CostBasis basis) {
    const QSignalBlocker quiet(this);
    const int line = currentRow();
    const QString& currency = comparison.plant->site.currency;
    parts_ = costPartsOf(comparison, basis);
    if (columnCount() != columnOf(ColumnsAfterParts)) {
        setRowCount(0);
        setColumnCount(columnOf(ColumnsAfterParts));
    }
    setRowCount(2 * sizeOf(comparison.rows));
    clearSpans();
    setHeaders(currency);
    for (int tariff = 0; tariff < sizeOf(comparison.rows); ++tariff) {
        const TariffRow& row = comparison.rows[tariff];
        const QString unsound = row.asPlanned ? tr("Incomplete, or breaks rules") : tr("Nothing is planned yet");
        setLine(2 * tariff, comparison, row.asPlanned, comparison.planIsValid ? QString() : unsound, basis);
        setLine(2 * tariff + 1, comparison, row.replanned, describeState(row, currency, basis), basis);
        QTableWidgetItem& name = setCell(2 * tariff, 0, row.name.simplified(), Qt::AlignLeft);
        name.setToolTip(plainToolTip(row.name));
        embolden(name);
        QStringList marks;
        if (tariff == comparison.active()) {
            marks << tr("active");
        }
        const bool wins = tariff == winnerOf(comparison, basis);
        if (wins) {
            marks << tr("cheapest");
        }
        const Theme theme = Theme::of(palette());
        setCell(2 * tariff + 1, 0, marks.join(", "), Qt::AlignLeft).setForeground(wins ? theme.good : theme.mutedText);
        setAdoptButton(tariff, comparison);
    }
    if (line >= 0 && rowCount() > 0) {
        setCurrentCell(std::min(line, rowCount() - 1), 1);
    }
    fitToLines();
}

void CompareTable::fitToLines() {
    if (columnCount() == 0) {
        return;
    }
    const int letter = fontMetrics().averageCharWidth();
    const auto widthOf = [&](int column) {
        int widest = horizontalHeader()->sectionSizeHint(column);
        for (int line = 0; line < rowCount(); ++line) {
            const int width = QFontMetrics(item(line, column)->font()).horizontalAdvance(item(line, column)->text());
            widest = std::max(widest, columnSpan(line, column) > 1 ? 0 : width + 2 * letter);
        }
        return std::min(widest, 32 * letter);
    };
    int taken = columnWidth(columnOf(Adopt));
    for (int column = 0; column < columnOf(Status); ++column) {
        setColumnWidth(column, widthOf(column) + letter);
        taken += columnWidth(column);
    }
    setColumnWidth(columnOf(Status), std::max(14 * letter, viewport()->width() - taken));

    const int lineHeight = fontMetrics().height() + 7;
    int height = horizontalHeader()->sizeHint().height() + 2 * frameWidth();
    for (int line = 0; line < rowCount(); ++line) {
        const QRect words = visualRect(model()->index(line, firstPartColumn)).adjusted(letter, 0, -letter, 0);
        const int wrapped =
            fontMetrics().boundingRect(words, Qt::TextWordWrap, item(line, firstPartColumn)->text()).height();
        setRowHeight(line, std::max(lineHeight, wrapped + 7));
        height += line < mostLinesInSight ? rowHeight(line) : 0;
    }
    const bool scrolls = horizontalHeader()->length() > viewport()->width();
    setFixedHeight(height + (scrolls ? horizontalScrollBar()->sizeHint().height() : 0));
}

void CompareTable::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitToLines();
    }
}

void CompareTable::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) {
        QTableWidget::keyPressEvent(event);
        return;
    }
    QString text;
    for (int line = -1; line < rowCount(); ++line) {
        QStringList cells;
        for (int column = 0; column < columnOf(Adopt); ++column) {
            const int from = column == 0 ? line - line % 2 : line; // both of a tariff's lines bear its name
            cells << (line < 0 ? horizontalHeaderItem(column) : item(from, column))->text().simplified();
        }
        // A spreadsheet must not take a name for a formula.
        const bool startsFormula = !cells.front().isEmpty() && QStringView(u"=+-@\"").contains(cells.front().front());
        text += (startsFormula ? "'" : "") + cells.join(u'\t') + u'\n';
    }
    QApplication::clipboard()->setText(text);
}

} // namespace millplan
