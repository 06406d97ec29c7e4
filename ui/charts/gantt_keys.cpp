// Moving the cursor and the selection by keyboard. Keys that change the plan are actions, in bar_actions.cpp.

#include "ui/charts/gantt_canvas.h"

namespace millplan {

void GanttCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int across = static_cast<int>(key == Qt::Key_Right) - static_cast<int>(key == Qt::Key_Left);
    const int down = static_cast<int>(key == Qt::Key_Down) - static_cast<int>(key == Qt::Key_Up);
    const bool selects = event->modifiers().testFlag(Qt::ControlModifier) && !document().isPreviewing();
    if (key == Qt::Key_Escape && (drag_ || !state().selection().empty())) {
        drag_ ? endDrag(false) : document().select({});
    } else if (drag_ || !chart_ || chart_->rows().count() == 0) {
        event->ignore();
    } else if (selects && across != 0) {
        selectNeighbour(across, event->modifiers().testFlag(Qt::ShiftModifier));
    } else if (selects && down != 0) {
        selectInNextRow(down);
    } else if (across != 0 || down != 0) {
        stepCursor(across, down);
    } else if (key == Qt::Key_Space) {
        pressSpace();
    } else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        scrollBar().triggerAction(key == Qt::Key_PageUp ? QScrollBar::SliderPageStepSub
                                                        : QScrollBar::SliderPageStepAdd);
    } else {
        ChartCanvas::keyPressEvent(event);
    }
}

void GanttCanvas::stepCursor(int periods, int rows) {
    const Calendar& calendar = chart_->schedule().plant->site.calendar;
    const double fromH = state().cursorH().value_or(state().range().fromH);
    const int period = std::clamp(calendar.periodAt(fromH + timeToleranceH) + periods, 0, calendar.periods() - 1);
    const int row = std::clamp(cursorRow_.value_or(rowAt({0, 0}).value_or(0)) + rows, 0, chart_->rows().count() - 1);
    cursorByKeys_ = true;
    setCursorRow(row);
    state().setCursor(calendar.startOf(period));
    state().bringIntoView({calendar.startOf(period), calendar.startOf(period + 1)});
    revealRow(row);
    refreshLive();
}

void GanttCanvas::pointAtBar(int bar) {
    const Bar pointed = chart_->schedule().plan.bars[bar];
    reveal(pointed);
    cursorByKeys_ = true;
    setCursorRow(chart_->rows().rowOf(pointed));
    state().setCursor(pointed.startH);
}

void GanttCanvas::selectNeighbour(int direction, bool extend) {
    const GanttRow* row = cursorRow();
    if (!row || row->isHeader()) {
        selectInNextRow(1);
        return;
    }
    const Bars& bars = chart_->schedule().plan.bars;
    std::vector<int> selection = state().selection();
    std::vector<int> order = row->bars;
    if (direction < 0) {
        std::ranges::reverse(order);
    }
    // Beyond the row's last selected bar in this direction or, if it has none, from the cursor on.
    auto next = std::find_if(order.rbegin(), order.rend(), [&](int bar) {
                    return std::ranges::binary_search(selection, bar);
                }).base();
    if (next == order.begin()) {
        const double hours = state().cursorH().value_or(0);
        next = std::ranges::find_if(
            order, [&](int bar) { return direction > 0 ? bars[bar].endH > hours : bars[bar].startH <= hours; });
    }
    if (next != order.end()) {
        if (!extend) {
            selection.clear();
        }
        selection.insert(std::ranges::lower_bound(selection, *next), *next);
        document().select(selection);
        pointAtBar(*next);
    }
}

void GanttCanvas::selectInNextRow(int direction) {
    const GanttRows& rows = chart_->rows();
    const Bars& bars = chart_->schedule().plan.bars;
    const double hours = state().cursorH().value_or(state().range().fromH);
    for (int row = cursorRow_.value_or(0) + direction; row >= 0 && row < rows.count(); row += direction) {
        if (!rows[row].isHeader() && !rows[row].bars.empty()) {
            const int nearest = std::ranges::min(rows[row].bars, {}, [&](int bar) {
                return std::max({0.0, bars[bar].startH - hours, hours + timeToleranceH - bars[bar].endH});
            });
            document().select({nearest});
            pointAtBar(nearest);
            return;
        }
    }
}

void GanttCanvas::pressSpace() {
    const GanttRow* row = cursorRow();
    if (row && row->isHeader()) {
        toggleFold(*row);
    } else if (const std::optional<int> bar = document().isPreviewing() ? std::nullopt : barAtCursor()) {
        selectOnPress({.position = {}, .hold = Hold{*bar}, .extends = true});
    }
}

void GanttCanvas::followSelection() {
    const std::vector<int>& selection = state().selection();
    if (chart_ && !selectingByPointer_ && selection.size() == 1 &&
        selection.front() < sizeOf(chart_->schedule().plan.bars)) {
        const Bar bar = chart_->schedule().plan.bars[selection.front()];
        reveal(bar);
        setCursorRow(chart_->rows().rowOf(bar));
    }
    refreshLive();
}

} // namespace millplan
