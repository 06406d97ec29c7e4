#pragma once

#include "ui/charts/chart_canvas.h"

namespace millplan {

/// The time axis above the charts, with the cursor's time and a sign wherever a rule is broken.
class RulerCanvas : public ChartCanvas {
    Q_OBJECT
public:
    RulerCanvas(ChartState& state, QWidget* parent);
    void showSchedule();

protected:
    void paintStill(const Surface& surface, const TimeAxis& axis) override;
    void paintLive(const Surface& surface) override;
    void arrange() override;
    QString tooltipAt(QPointF position) const override;

private:
    const Plant* plant_ = nullptr; ///< only to tell when it is another
};

} // namespace millplan
