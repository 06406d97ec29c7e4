#include "ui/window/problem_list.h"

#include "solving/interface.h"
#include "ui/editors/cell_words.h"

#include <QPainter>
#include <QStyle>
#include <QStyledItemDelegate>

namespace millplan {
namespace {

constexpr int mostProblemsShown = 200;

/// The list measures its rows wider than it paints them, which would cut off a last line.
class WrappedRows : public QStyledItemDelegate {
public:
    explicit WrappedRows(QListView* list) : QStyledItemDelegate(list), list_(*list) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem narrower = option;
        narrower.rect = {0, 0, list_.viewport()->width() - 2 * list_.spacing() - 6, 1};
        return QStyledItemDelegate::sizeHint(narrower, index);
    }

private:
    const QListView& list_;
};

} // namespace

ProblemList::ProblemList(Document& document, const PlanningJob& job, QWidget* parent)
    : QListWidget(parent), document_(document), job_(job) {
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setSpacing(2);
    setItemDelegate(new WrappedRows(this));
    setFrameShape(NoFrame);
    setIconSize({14, 14});
    setResizeMode(Adjust);
    setTextElideMode(Qt::ElideNone);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    connect(&document_, &Document::shownChanged, this, &ProblemList::refresh);
    connect(&job_, &PlanningJob::planned, this, &ProblemList::refresh);
    connect(this, &QListWidget::itemClicked, this, &ProblemList::choose);
    connect(this, &QListWidget::itemActivated, this, &ProblemList::choose);
}

void ProblemList::refresh() {
    const int before = std::exchange(total_, 0);
    shown_.clear();
    const auto add = [this](const auto& problem) {
        if (++total_ <= mostProblemsShown) {
            shown_.emplace_back(problem);
        }
    };
    const auto addFaults = [&](bool warnings) {
        for (const Fault& fault : document_.faults()) {
            if (fault.warning == warnings && document_.project().isObject()) {
                add(fault);
            }
        }
    };
    addFaults(false);
    if (document_.isSound()) {
        const Outcome* outcome = document_.isPreviewing() ? nullptr : job_.outcome();
        std::ranges::for_each(problemsOf(*document_.shown(), outcome), add);
    }
    addFaults(true);

    // Items are reused, since this runs on every frame of a drag.
    const int rows = sizeOf(shown_) + (total_ > mostProblemsShown ? 1 : 0);
    while (count() > rows) {
        delete takeItem(count() - 1);
    }
    for (int row = 0; row < rows; ++row) {
        QString text = tr("and %n more", nullptr, total_ - mostProblemsShown);
        QStyle::StandardPixmap icon = QStyle::SP_MessageBoxInformation;
        if (const Fault* fault = row < sizeOf(shown_) ? std::get_if<Fault>(&shown_[row]) : nullptr) {
            text = describePlace(fault->path, document_.project()) + ": " + describeFault(*fault, document_);
            icon = fault->warning ? icon : QStyle::SP_MessageBoxCritical;
        } else if (row < sizeOf(shown_)) {
            text = std::get<Violation>(shown_[row]).message;
            icon = QStyle::SP_MessageBoxWarning;
        }
        QListWidgetItem* entry = row < count() ? item(row) : new QListWidgetItem(this);
        entry->setText(text);
        if (entry->data(Qt::UserRole) != static_cast<int>(icon)) {
            entry->setData(Qt::UserRole, static_cast<int>(icon));
            entry->setIcon(style()->standardIcon(icon));
        }
    }
    viewport()->update();
    if (total_ != before) {
        emit countChanged(total_);
    }
}

void ProblemList::choose(const QListWidgetItem* item) {
    if (row(item) >= sizeOf(shown_)) {
        return;
    }
    const std::variant<Fault, Violation> problem = shown_[row(item)]; // a copy: going there may refresh the list
    if (const Fault* fault = std::get_if<Fault>(&problem)) {
        emit faultChosen(fault->path);
    } else {
        emit violationChosen(std::get<Violation>(problem));
    }
}

void ProblemList::paintEvent(QPaintEvent* event) {
    QListWidget::paintEvent(event);
    if (count() == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(8, 8, -8, -8), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No rule is broken."));
    }
}

} // namespace millplan
