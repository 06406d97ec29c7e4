#include "ui/charts/gantt_canvas.h"
#include "ui/charts/unplanned_list.h"

namespace millplan {
namespace {

constexpr double edgeReachPx = 5;
constexpr double dragStartPx = 4;

/// How far `position` lies outside the two bounds, with the sign of the side.
double overshoot(double position, double low, double high) {
    return std::clamp(position - std::clamp(position, low, std::max(low, high)), -60.0, 60.0);
}

} // namespace

std::optional<GanttCanvas::Hold> GanttCanvas::holdAt(QPointF position) const {
    const GanttFrame where = frame();
    const std::optional<int> row = rowAt(position);
    if (!row || position.x() < where.scale.left || position.x() > where.scale.right + edgeReachPx) {
        return std::nullopt;
    }
    const Schedule& schedule = chart_->schedule();
    std::optional<Hold> nearest;
    double least = edgeReachPx;
    for (const int index : chart_->rows()[*row].bars) {
        const Bar& bar = schedule.plan.bars[index];
        const std::optional<QRectF> box = chart_->rectOf(where, bar, index);
        if (!box || position.y() < box->top() - 2 || position.y() > box->bottom() + 2) {
            continue;
        }
        // Where two touch or overlap, the selected one is taken.
        const bool selected = std::ranges::binary_search(state().selection(), index);
        const double distance = std::abs(overshoot(position.x(), box->left(), box->right())) - (selected ? 2 : 0);
        if (distance <= least) {
            least = distance;
            nearest = Hold{index};
            const double inset = box->width() < edgeReachPx ? -2 : std::min(edgeReachPx, box->width() / 4);
            if (rulesOf(*schedule.plant, bar).resizable && position.x() >= box->right() - inset) {
                nearest->edge = Edge::End;
            } else if (rulesOf(*schedule.plant, bar).resizable && position.x() <= box->left() + inset) {
                nearest->edge = Edge::Start;
            }
        }
    }
    return nearest;
}

std::optional<int> GanttCanvas::barAt(QPointF position) const {
    const std::optional<Hold> hold = holdAt(position);
    return hold ? std::optional(hold->bar) : std::nullopt;
}

void GanttCanvas::hover(QPointF position) {
    pointer_ = position;
    cursorByKeys_ = false;
    setCursorRow(rowAt(position));
    moveCursorTo(position);
    const std::optional<Hold> hold = state().canEdit() ? holdAt(position) : std::nullopt;
    if (hold) {
        setCursor(hold->edge ? Qt::SizeHorCursor : Qt::OpenHandCursor);
    } else {
        setCursor(cursorRow() && cursorRow()->isHeader() ? Qt::PointingHandCursor : Qt::ArrowCursor);
    }
}

void GanttCanvas::mousePressEvent(QMouseEvent* event) {
    if (drag_ || !chart_) {
        endDrag(false); // a second button calls the drag off
        return;
    }
    hover(event->position());
    const bool extends = event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    const bool selectable = !document().isPreviewing() && event->button() != Qt::MiddleButton;
    const Press press{event->position(), scale().hoursAt(event->position().x()),
                      selectable ? holdAt(event->position()) : std::nullopt, extends && selectable};
    selectOnPress(press);
    if (event->button() == Qt::LeftButton) {
        press_ = press;
    }
    if (!press.extends && !(press.hold && state().canEdit())) {
        ChartCanvas::mousePressEvent(event);
    }
}

void GanttCanvas::selectOnPress(const Press& press) {
    if (!press.hold) {
        return;
    }
    std::vector<int> selection = state().selection();
    const auto place = std::ranges::lower_bound(selection, press.hold->bar);
    const bool selected = place != selection.end() && *place == press.hold->bar;
    if (!press.extends) {
        selection = selected ? selection : std::vector{press.hold->bar};
    } else if (selected) {
        selection.erase(place);
    } else {
        selection.insert(place, press.hold->bar);
    }
    const QScopedValueRollback byPointer(selectingByPointer_, true);
    document().select(selection);
}

void GanttCanvas::selectWithin(const QRectF& band) {
    std::vector<int> selection = state().selection();
    for (const GanttRow& row : chart_->rowsIn(frame())) {
        std::ranges::copy_if(row.bars, std::back_inserter(selection), [&](int bar) {
            const std::optional<QRectF> box = chart_->rectOf(frame(), chart_->schedule().plan.bars[bar], bar);
            return box && box->intersects(band & frame().plot());
        });
    }
    std::ranges::sort(selection);
    selection.erase(std::unique(selection.begin(), selection.end()), selection.end());
    const QScopedValueRollback byPointer(selectingByPointer_, true);
    document().select(selection);
}

void GanttCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    if (press_ && !press_->moved && (position - press_->position).manhattanLength() >= dragStartPx) {
        press_->moved = true;
        const std::optional<Hold> hold = press_->hold;
        if (hold && state().canEdit() && std::ranges::binary_search(state().selection(), hold->bar)) {
            drag_.emplace(document().schedule(), state().selection(), hold->bar, hold->edge, press_->hours);
            setCursor(hold->edge ? Qt::SizeHorCursor : Qt::ClosedHandCursor);
            edgeScroll_.start();
            refresh();
        }
    }
    if (drag_) {
        followPointer(position, event->modifiers());
    } else if (press_ && press_->moved && press_->extends) {
        rubberBand_ = QRectF(press_->position, position).normalized().adjusted(0, 0, 1, 1);
        refreshLive();
    } else if (isPanning()) {
        ChartCanvas::mouseMoveEvent(event);
    } else {
        hover(position);
    }
}

void GanttCanvas::followPointer(QPointF position, Qt::KeyboardModifiers modifiers) {
    pointer_ = position;
    modifiers_ = modifiers;
    const TimeScale time = scale();
    BarDrag::Pointer pointer{time.hoursAt(std::clamp(position.x(), time.left, time.right)), time.pixelsPerHour()};
    pointer.snaps = !modifiers.testAnyFlags(Qt::ShiftModifier | Qt::AltModifier);
    if (const std::optional<int> index = rowAt(position)) {
        const GanttRow& row = chart_->rows()[*index];
        if (row.kind == GanttRow::Kind::Machine && row.section == drag_->heldAsItWas().section) {
            pointer.machine = row.index;
        }
    }
    if (drag_->follow(pointer)) {
        const std::optional<BarEdit>& edit = drag_->edit();
        edit ? document().previewBars(edit->bars) : document().endPreview();
    }
    moveCursorTo(position);
    refreshLive();
}

void GanttCanvas::scrollAtEdges() {
    const TimeScale time = scale();
    const double across = overshoot(pointer_.x(), time.left, time.right);
    const double down = overshoot(pointer_.y(), 0, height());
    if (drag_ && (across != 0 || down != 0)) {
        state().pan(across / 2 / time.pixelsPerHour());
        scrollBar().setValue(qRound(scrollY() + down / 2));
        followPointer(pointer_, modifiers_);
    }
}

void GanttCanvas::endDrag(bool keep) {
    press_.reset();
    rubberBand_.reset();
    edgeScroll_.stop();
    const std::optional<BarDrag> drag = std::exchange(drag_, std::nullopt);
    if (!drag) {
        return;
    }
    if (keep) {
        const QString name = chart_->schedule().plant->itemOf(drag->heldAsItWas()).name;
        QString text =
            drag->lifted().size() > 1 ? tr("Move %n bar(s)", nullptr, sizeOf(drag->lifted())) : tr("Move %1").arg(name);
        if (drag->adds() || drag->resizes()) {
            text = (drag->adds() ? tr("Place %1") : tr("Resize %1")).arg(name);
        }
        const QScopedValueRollback byPointer(selectingByPointer_, true);
        commit(document(), text, drag->edit());
    }
    document().endPreview();
    unsetCursor();
    refresh();
}

void GanttCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = press_;
    const std::optional<QRectF> band = rubberBand_;
    endDrag(event->button() == Qt::LeftButton);
    ChartCanvas::mouseReleaseEvent(event);
    if (band) {
        selectWithin(*band);
    } else if (press && !press->moved && !press->extends) {
        const QScopedValueRollback byPointer(selectingByPointer_, true);
        if (const GanttRow* row = cursorRow(); row && row->isHeader()) {
            toggleFold(*row);
        } else {
            document().select(press->hold ? std::vector{press->hold->bar} : std::vector<int>());
        }
    }
    hover(event->position());
    refreshLive();
}

void GanttCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    hover(event->position());
    const GanttRow* row = cursorRow();
    if (row && !row->isHeader() && event->button() == Qt::LeftButton && frame().plot().contains(event->position())) {
        emit activated();
    }
}

void GanttCanvas::dragEnterEvent(QDragEnterEvent* event) {
    const std::optional<Bar> bar =
        state().canEdit() ? draggedWork(*event->mimeData(), *document().schedule()) : std::nullopt;
    if (!bar) {
        event->ignore();
        return;
    }
    const std::optional<int> row = chart_->rows().rowOf(*bar);
    if (row && chart_->rows()[*row].folded) {
        toggleFold(chart_->rows()[*row]);
    }
    drag_.emplace(document().schedule(), *bar);
    followPointer(event->position(), event->modifiers());
    event->acceptProposedAction();
}

void GanttCanvas::dragMoveEvent(QDragMoveEvent* event) {
    if (drag_) {
        followPointer(event->position(), event->modifiers());
    }
    event->setAccepted(drag_.has_value());
}

void GanttCanvas::dragLeaveEvent(QDragLeaveEvent* /*event*/) {
    endDrag(false);
}

void GanttCanvas::dropEvent(QDropEvent* event) {
    if (drag_) {
        followPointer(event->position(), event->modifiers());
        endDrag(true);
        setFocus();
        event->acceptProposedAction();
    }
}

} // namespace millplan
