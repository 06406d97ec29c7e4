#include "ui/storage/tracking_view.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QTableView>
#include <QTimer>

namespace millplan::storage {
namespace {

bool anyMeasured(const RealOutflows& real) {
    return std::ranges::any_of(real, [](const std::vector<double>& own) { return !own.empty(); });
}

} // namespace

TrackingView::TrackingView(Document& document, std::function<void(std::vector<LevelOverlay>)> showOverlays,
                           QWidget* parent)
    : QWidget(parent), document_(document), showOverlays_(std::move(showOverlays)), model_(new TrackingTable(this)),
      table_(new QTableView(this)), advice_(new QLabel(this)), note_(new QLabel(this)) {
    table_->setModel(model_);
    table_->setAccessibleName(tr("Real outflows and tracked levels"));
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed);
    table_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    table_->setWordWrap(false);
    table_->horizontalHeader()->setResizeContentsPrecision(100);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->installEventFilter(this);
    for (QLabel* label : {advice_, note_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    advice_->setObjectName("advice");
    note_->setObjectName("note");
    note_->setFrameShape(QFrame::StyledPanel);
    note_->setMargin(3);
    note_->hide();

    inputButtons_ = {
        addButton(tr("Load…"), tr("Read a table with times and a column for each product"), &TrackingView::chooseFile),
        addButton(tr("Paste"), tr("Paste numbers from the current period on, or a table with times"),
                  &TrackingView::paste)};
    resultButtons_ = {
        addButton(tr("Clear"), tr("Forget all real outflows"), &TrackingView::clearAll),
        addButton(tr("Adopt as plan"),
                  tr("Put the real outflows in place of the planned ones, and these machines in place of the plan's"),
                  &TrackingView::adopt)};
    auto* top = new QHBoxLayout;
    top->addWidget(advice_, 1);
    for (const std::vector<QPushButton*>* buttons : {&inputButtons_, &resultButtons_}) {
        for (QPushButton* button : *buttons) {
            top->addWidget(button, 0, Qt::AlignTop);
        }
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 0);
    layout->addLayout(top);
    layout->addWidget(note_);
    layout->addWidget(table_, 1);

    connect(model_, &TrackingTable::typed, this, [this](int product, int period, const QString& text) {
        say(enter(product, period, {{text}}).value_or(QString()));
    });
    // As in a spreadsheet, Enter goes on to the next period.
    connect(table_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget* /*editor*/, QAbstractItemDelegate::EndEditHint hint) {
                const QModelIndex below = table_->currentIndex().siblingAtRow(table_->currentIndex().row() + 1);
                if (hint == QAbstractItemDelegate::SubmitModelCache &&
                    model_->flags(below).testFlag(Qt::ItemIsEditable)) {
                    table_->setCurrentIndex(below);
                }
            });
    connect(&document_, &Document::changed, this, [this] { say({}); });
    connect(&document_, &Document::shownChanged, this, &TrackingView::refresh);
    QTimer::singleShot(0, this, &TrackingView::refresh); // once the window listens for overlays
}

QPushButton* TrackingView::addButton(const QString& text, const QString& tip, void (TrackingView::*act)()) {
    auto* button = new QPushButton(text, this);
    button->setToolTip(tip);
    connect(button, &QPushButton::clicked, this, act);
    return button;
}

void TrackingView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
    goToNextPeriod();
}

bool TrackingView::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) {
        return QWidget::eventFilter(watched, event);
    }
    const auto* key = static_cast<QKeyEvent*>(event);
    if (!key->matches(QKeySequence::Paste) && !key->matches(QKeySequence::Copy) &&
        !key->matches(QKeySequence::Delete)) {
        return false;
    }
    event->accept();
    if (event->type() == QEvent::ShortcutOverride) {
        return true;
    }
    if (key->matches(QKeySequence::Paste)) {
        paste();
    } else if (key->matches(QKeySequence::Copy)) {
        copy();
    } else {
        clearFromSelection();
    }
    return true;
}

void TrackingView::refresh() {
    const std::shared_ptr<const Schedule>& shown = document_.shown();
    const bool needed =
        isVisible() || (shown && shown->plant->has(Section::Storage) && anyMeasured(realOutflowsOf(*shown->plant)));
    const int columns = model_->columnCount();
    model_->follow(needed ? shown : nullptr);
    showTrackedLevels();
    advice_->setText(advice());
    for (QPushButton* button : inputButtons_) {
        button->setEnabled(isEditable());
    }
    for (QPushButton* button : resultButtons_) {
        button->setEnabled(isEditable() && anyMeasured(model_->real()));
    }
    if (columns != model_->columnCount()) {
        table_->resizeColumnsToContents();
        goToNextPeriod();
    } else if (isVisible() && !document_.isPreviewing()) {
        // Tracking may call for more machines than the plan. Columns only grow, so that they stay put while typing.
        for (int column = 0; column < columns; ++column) {
            const int before = table_->columnWidth(column);
            table_->resizeColumnToContents(column);
            table_->setColumnWidth(column, std::max(before, table_->columnWidth(column)));
        }
    }
}

void TrackingView::showTrackedLevels() {
    std::vector<LevelOverlay> overlays;
    for (int index = 0; index < sizeOf(model_->real()); ++index) {
        const TrackedProduct& tracked = model_->tracking().products[index];
        if (tracked.measured == 0) {
            continue;
        }
        const StorageModel& model = storageOf(*document_.shown()->plant);
        overlays.push_back({model.items()[index].id, tr("Tracked level"), {model.products()[index].initial}});
        for (const TrackedPeriod& period : std::span(tracked.periods).first(tracked.measured)) {
            overlays.back().levels.push_back(period.level);
        }
    }
    if (std::exchange(overlaid_, !overlays.empty()) || overlaid_) {
        showOverlays_(std::move(overlays));
    }
}

QString TrackingView::advice() const {
    if (!document_.isSound()) {
        return tr("Mend the project's errors first.");
    }
    if (model_->rowCount() == 0) {
        return tr("Plan first. Then enter here what really leaves the stores, and see which machines to run next.");
    }
    if (!anyMeasured(model_->real())) {
        return tr("Type, paste or load what has really left the stores. Millplan picks the machines that keep each "
                  "level nearest the planned one.");
    }
    constexpr int mostLines = 5;
    const Tracking& tracking = model_->tracking();
    QStringList lines;
    for (int product = 0; product < std::min(mostLines, sizeOf(tracking.products)); ++product) {
        lines << describeNext(*document_.shown(), tracking, product);
    }
    if (const auto& problems = tracking.breaches.empty() ? tracking.risks : tracking.breaches; !problems.empty()) {
        lines << problems.front().message;
    }
    return lines.join('\n');
}

void TrackingView::say(const QString& note) {
    note_->setText(note);
    note_->setVisible(!note.isEmpty());
}

void TrackingView::goToNextPeriod() {
    if (model_->rowCount() > 0) {
        const int product = std::max(0, table_->currentIndex().column()) / TrackingTable::ColumnsEach;
        table_->setCurrentIndex(model_->index(std::min(sizeOf(model_->real()[product]), model_->rowCount() - 1),
                                              product * TrackingTable::ColumnsEach));
        table_->scrollTo(table_->currentIndex(), QAbstractItemView::PositionAtCenter);
    }
}

bool TrackingView::isEditable() const {
    return document_.isSound() && !document_.isPreviewing() && model_->rowCount() > 0;
}

} // namespace millplan::storage
