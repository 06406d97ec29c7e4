#pragma once

#include "ui/charts/time_axis.h"
#include "ui/document/document.h"

namespace millplan {

/// What the charts on the screen share: one time range, one cursor, one look.
class ChartState : public QObject {
    Q_OBJECT
public:
    ChartState(Document& document, const QWidget& owner);

    Document& document() const { return document_; }
    /// Null while there is nothing to show.
    const std::shared_ptr<const Schedule>& shown() const { return shown_; }
    /// Takes up what the document shows now.
    void followDocument();

    bool canEdit() const { return editable_ && document_.isSound() && shown_; }
    void setEditable(bool editable);
    /// The selected bars; none while a plan that is not the document's own is on show.
    const std::vector<int>& selection() const;

    const ChartStyle& style() const { return style_; }
    void takeStyleOf(const QWidget& widget);
    double gutter() const { return gutter_; }
    void setGutter(double width);
    const std::vector<PriceStretch>& stretches() const { return stretches_; }
    TimeScale scaleFor(double width) const;

    /// The horizon, and any bars outside it.
    Interval extent() const { return extent_; }
    Interval range() const { return range_; }
    void setRange(Interval range);
    void zoom(double factor, double aroundH);
    void pan(double byH) { setRange({range_.fromH + byH, range_.toH + byH}); }
    /// Pans as little as shows this stretch, or its start if it is too long.
    void bringIntoView(Interval when);

    std::optional<double> cursorH() const { return cursorH_; }
    void setCursor(std::optional<double> hours);

signals:
    /// The range, the look or what may be edited.
    void viewChanged();
    void cursorChanged();

private:
    Document& document_;
    std::shared_ptr<const Schedule> shown_;
    ChartStyle style_;
    std::vector<PriceStretch> stretches_;
    Interval extent_{0, 1};
    Interval range_{0, 1};
    std::optional<double> cursorH_;
    double gutter_ = 0;
    bool editable_ = true;
};

} // namespace millplan
