#include "ui/charts/chart_state.h"

#include <QFontInfo>
#include <QWidget>

namespace millplan {
namespace {

constexpr double shortestRangeH = 0.25;
constexpr double rightMarginEms = 3.9; ///< for the price's axis and the scroll bars

ChartStyle styleOf(const QWidget& widget) {
    return {Theme::of(widget.palette()), widget.font(), std::max(9, QFontInfo(widget.font()).pixelSize())};
}

/// A bar can be anywhere in a file written by hand; the charts reach one more horizon to each side.
Interval extentOf(const Schedule& schedule) {
    const double endH = schedule.plant->site.calendar.endH();
    Interval extent{0, endH};
    for (const Bar& bar : schedule.plan.bars) {
        extent = {std::clamp(bar.startH, -endH, extent.fromH), std::clamp(bar.endH, extent.toH, 2 * endH)};
    }
    return extent;
}

} // namespace

ChartState::ChartState(Document& document, const QWidget& owner) : document_(document), style_(styleOf(owner)) {}

void ChartState::followDocument() {
    const std::shared_ptr<const Schedule> before = std::exchange(shown_, document_.shown());
    if (!shown_) {
        return;
    }
    if (!before || before->plant != shown_->plant) {
        stretches_ = priceStretches(shown_->plant->site);
        if (cursorH_ > shown_->plant->site.calendar.endH()) {
            cursorH_.reset();
        }
    }
    if (!before || !document_.isPreviewing()) {
        const bool fitted = range_ == extent_;
        if (const Interval extent = extentOf(*shown_); extent != std::exchange(extent_, extent)) {
            setRange(fitted ? extent_ : range_);
            emit viewChanged();
        }
    }
}

void ChartState::setEditable(bool editable) {
    editable_ = editable;
    emit viewChanged();
}

const std::vector<int>& ChartState::selection() const {
    static const std::vector<int> none;
    const std::vector<int>& selection = document_.selection();
    const bool foreign = document_.isPreviewing() && !editable_;
    return foreign || !shown_ || (!selection.empty() && selection.back() >= sizeOf(shown_->plan.bars)) ? none
                                                                                                       : selection;
}

void ChartState::takeStyleOf(const QWidget& widget) {
    style_ = styleOf(widget);
    emit viewChanged();
}

void ChartState::setGutter(double width) {
    if (width != std::exchange(gutter_, width)) {
        emit viewChanged();
    }
}

TimeScale ChartState::scaleFor(double width) const {
    return {range_, gutter_, std::max(gutter_ + 10, width - style_.ems(rightMarginEms))};
}

void ChartState::setRange(Interval range) {
    if (range.lengthH() >= extent_.lengthH() - timeToleranceH || extent_.lengthH() <= shortestRangeH) {
        range = extent_;
    } else {
        const double lengthH = std::max(range.lengthH(), shortestRangeH);
        const double fromH = std::clamp(range.fromH, extent_.fromH, extent_.toH - lengthH);
        range = {fromH, fromH + lengthH};
    }
    if (range != std::exchange(range_, range)) {
        emit viewChanged();
    }
}

void ChartState::zoom(double factor, double aroundH) {
    const double shrink = std::max(1 / factor, shortestRangeH / range_.lengthH());
    setRange({aroundH - (aroundH - range_.fromH) * shrink, aroundH + (range_.toH - aroundH) * shrink});
}

void ChartState::bringIntoView(Interval when) {
    const double marginH = range_.lengthH() / 20;
    const bool tooLong = when.lengthH() > range_.lengthH() - 2 * marginH;
    if (tooLong && when.fromH < range_.toH && when.toH > range_.fromH) {
        return;
    }
    if (when.fromH < range_.fromH || tooLong) {
        pan(when.fromH - marginH - range_.fromH);
    } else if (when.toH > range_.toH) {
        pan(when.toH + marginH - range_.toH);
    }
}

void ChartState::setCursor(std::optional<double> hours) {
    if (hours && shown_) {
        hours = std::clamp(*hours, 0.0, shown_->plant->site.calendar.endH());
    }
    if (hours != std::exchange(cursorH_, hours)) {
        emit cursorChanged();
    }
}

} // namespace millplan
