#include "ui/campaigns/daily_amounts_view.h"

#include "ui/charts/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

namespace millplan::campaigns {
namespace {

constexpr int amountBarHeight = 6;
constexpr int amountCellMargin = 6;

/// The two figures over a bar of the achieved amount, with a mark at the planned one.
class AmountDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Theme theme = Theme::of(option.palette);
        painter->save();
        if (index.column() == 0) {
            painter->fillRect(option.rect, theme.band);
        }
        const QRectF inner = option.rect.adjusted(amountCellMargin, 2, -amountCellMargin, -amountCellMargin);
        painter->setPen(theme.text);
        painter->drawText(inner, Qt::AlignTop | Qt::AlignHCenter, index.data().toString());
        if (const double scale = index.data(DailyAmountsModel::ScaleRole).toDouble(); scale > 0) {
            const auto widthOf = [&](int role) { return inner.width() * index.data(role).toDouble() / scale; };
            const QRectF track(inner.left(), inner.bottom() - amountBarHeight, inner.width(), amountBarHeight);
            painter->fillRect(track, theme.grid);
            painter->fillRect(QRectF(track.topLeft(), QSizeF(widthOf(DailyAmountsModel::AchievedRole), track.height())),
                              static_cast<const DailyAmountsModel*>(index.model())->colorOf(index.row(), theme));
            painter->fillRect(QRectF(track.left() + widthOf(DailyAmountsModel::PlannedRole) - 1, track.top() - 2, 2,
                                     track.height() + 4),
                              theme.text);
        }
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QFontMetrics& metrics = option.fontMetrics;
        const int width = std::max(metrics.horizontalAdvance(index.data().toString()), 11 * metrics.averageCharWidth());
        return {width + 3 * amountCellMargin, metrics.height() + amountBarHeight + 2 * amountCellMargin};
    }
};

} // namespace

DailyAmountsView::DailyAmountsView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), model_(new DailyAmountsModel(this)), table_(new QTableView(this)) {
    table_->setModel(model_);
    table_->setItemDelegate(new AmountDelegate(table_));
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + amountBarHeight + 2 * amountCellMargin);
    table_->setAccessibleName(tr("Achieved and planned amounts per day"));

    auto* explanation = new QLabel(tr("Achieved / planned. The bar is what the campaigns make, the mark is the daily "
                                      "plan, and the stores make up the difference."));
    explanation->setWordWrap(true);
    auto* cumulative = new QCheckBox(tr("Running totals"));
    auto* copyButton = new QPushButton(tr("Copy"));
    copyButton->setToolTip(tr("Copy the table for a spreadsheet"));
    auto* top = new QHBoxLayout;
    top->addWidget(explanation, 1);
    top->addWidget(cumulative);
    top->addWidget(copyButton);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addLayout(top);
    layout->addWidget(table_, 1);

    connect(cumulative, &QCheckBox::toggled, this, [this](bool checked) {
        model_->setCumulative(checked);
        table_->resizeColumnsToContents();
    });
    connect(copyButton, &QPushButton::clicked, this, &DailyAmountsView::copy);
    connect(&document, &Document::shownChanged, this, &DailyAmountsView::refresh);
}

void DailyAmountsView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void DailyAmountsView::refresh() {
    if (isVisible()) {
        const int columns = model_->columnCount();
        model_->show(document_.shown());
        if (!document_.isPreviewing() || columns != model_->columnCount()) {
            table_->resizeColumnsToContents();
        }
    }
}

void DailyAmountsView::copy() const {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    QStringList header{tr("Recipe")};
    for (int column = 0; column < model_->columnCount(); ++column) {
        header << model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    }
    QStringList lines{header.join(u'\t')};
    for (int row = 0; row < model_->rowCount(); ++row) {
        // The word comes first, so that a spreadsheet never takes a name for a formula.
        const QString name = model_->headerData(row, Qt::Vertical, Qt::DisplayRole).toString().simplified();
        for (const int role : {DailyAmountsModel::PlannedRole, DailyAmountsModel::AchievedRole}) {
            QStringList cells{
                (role == DailyAmountsModel::PlannedRole ? tr("Planned: %1") : tr("Achieved: %1")).arg(name)};
            for (int column = 0; column < model_->columnCount(); ++column) {
                cells << locale.toString(model_->index(row, column).data(role).toDouble(), 'g', 12);
            }
            lines << cells.join(u'\t');
        }
    }
    QApplication::clipboard()->setText(lines.join(u'\n') + u'\n');
}

} // namespace millplan::campaigns
