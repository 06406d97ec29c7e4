#include "ui/editors/zone_grid.h"

#include "ui/charts/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace millplan {
namespace {

constexpr int dayHours = 24;

QString dayLabel(int dayType) {
    return dayType == When::holiday ? ZoneGrid::tr("Holiday") : QLocale().dayName(dayType + 1, QLocale::ShortFormat);
}

} // namespace

ZoneGrid::ZoneGrid(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::CrossCursor);
    setAccessibleName(tr("Zones by day and hour"));
    setToolTip(tr("Drag over the hours to give them to the zone chosen in the table. "
                  "By keyboard: arrows, with Shift for a block, then Space."));
}

void ZoneGrid::showWeek(std::shared_ptr<const ZoneWeek> week, int month, std::vector<QColor> colors, int brush) {
    week_ = std::move(week);
    month_ = month;
    colors_ = std::move(colors);
    brush_ = brush;
    update();
}

QSize ZoneGrid::sizeHint() const {
    return {480, 9 * (fontMetrics().height() + 4)};
}

QSize ZoneGrid::minimumSizeHint() const {
    return {260, 9 * (fontMetrics().height() - 2)};
}

QRectF ZoneGrid::area() const {
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance(dayLabel(When::holiday)) + 10,
                                   fontMetrics().height(), -10, -2);
}

QRectF ZoneGrid::rectOf(double fromHour, double toHour, int firstDay, int lastDay) const {
    const QRectF all = area();
    const double hourWidth = all.width() / dayHours;
    const double dayHeight = all.height() / ZoneWeek::dayTypes;
    return {all.left() + fromHour * hourWidth, all.top() + firstDay * dayHeight, (toHour - fromHour) * hourWidth,
            (lastDay - firstDay + 1) * dayHeight};
}

QPoint ZoneGrid::centerOf(int dayType, int hour) const {
    return rectOf(hour, hour + 1, dayType, dayType).center().toPoint();
}

QPoint ZoneGrid::cellAt(QPointF position) const {
    const QRectF all = area();
    const auto part = [](double share, int count) { return std::clamp(static_cast<int>(share * count), 0, count - 1); };
    return {part((position.x() - all.left()) / all.width(), dayHours),
            part((position.y() - all.top()) / all.height(), ZoneWeek::dayTypes)};
}

QRect ZoneGrid::chosen() const {
    return QRect::span(anchor_, cursor_);
}

void ZoneGrid::paintZones(QPainter& painter) const {
    const Theme theme = Theme::of(palette());
    for (int day = 0; day < ZoneWeek::dayTypes; ++day) {
        for (int minute = 0; minute < ZoneWeek::dayMinutes;) {
            const int from = minute;
            const std::optional<int> zone = week_->zoneAt(month_, day, from);
            while (minute < ZoneWeek::dayMinutes && week_->zoneAt(month_, day, minute) == zone) {
                ++minute;
            }
            painter.fillRect(rectOf(from / 60.0, minute / 60.0, day, day),
                             zone ? QBrush(colors_[*zone]) : QBrush(theme.danger, Qt::BDiagPattern));
        }
    }
    const QRect block = chosen();
    const QRectF outline = rectOf(block.left(), block.right() + 1, block.top(), block.bottom());
    if (dragging_) {
        painter.fillRect(outline, colors_[brush_]);
    }
    painter.setPen(withAlpha(theme.background, 0.7));
    for (int hour = 0; hour < dayHours; ++hour) {
        for (int day = 0; day < ZoneWeek::dayTypes; ++day) {
            painter.drawRect(rectOf(hour, hour + 1, day, day));
        }
    }
    if (hasFocus() || dragging_) {
        painter.setPen(QPen(theme.text, 2));
        painter.drawRect(outline);
    }
}

void ZoneGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!week_ || colors_.empty()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, tr("Add a zone, then paint its hours here."));
        return;
    }
    paintZones(painter);
    painter.setPen(palette().color(QPalette::WindowText));
    for (int day = 0; day < ZoneWeek::dayTypes; ++day) {
        const QRectF row = rectOf(0, 1, day, day);
        painter.drawText(QRectF(0, row.top(), row.left() - 5, row.height()),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, dayLabel(day));
    }
    const int stride = area().width() / dayHours > fontMetrics().horizontalAdvance("000") ? 1 : 3;
    for (int hour = 0; hour <= dayHours; hour += stride) {
        painter.drawText(QRectF(rectOf(hour, hour, 0, 0).left() - 20, 0, 40, area().top()), Qt::AlignCenter,
                         QString::number(hour));
    }
}

void ZoneGrid::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !colors_.empty()) {
        anchor_ = cursor_ = cellAt(event->position());
        dragging_ = true;
        update();
    }
}

void ZoneGrid::mouseMoveEvent(QMouseEvent* event) {
    if (dragging_) {
        cursor_ = cellAt(event->position());
        update();
    }
}

void ZoneGrid::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(dragging_, false)) {
        cursor_ = cellAt(event->position());
        emit painted(chosen());
        update();
    }
}

void ZoneGrid::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint step(int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
                      int{key == Qt::Key_Down} - int{key == Qt::Key_Up});
    if (!step.isNull()) {
        cursor_ = {std::clamp(cursor_.x() + step.x(), 0, dayHours - 1),
                   std::clamp(cursor_.y() + step.y(), 0, ZoneWeek::dayTypes - 1)};
        anchor_ = event->modifiers().testFlag(Qt::ShiftModifier) ? anchor_ : cursor_;
    } else if (key == Qt::Key_Escape) {
        dragging_ = false;
    } else if ((key == Qt::Key_Space || key == Qt::Key_Return) && !colors_.empty()) {
        emit painted(chosen());
    } else {
        QWidget::keyPressEvent(event);
    }
    update();
}

} // namespace millplan
