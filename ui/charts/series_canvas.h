#pragma once

#include "ui/charts/chart_canvas.h"
#include "ui/charts/series_chart.h"

namespace millplan {

/// The charts under the Gantt chart, one above another, with their read-outs and the lines that can be dragged.
class SeriesCanvas : public ChartCanvas {
    Q_OBJECT
public:
    struct Panel {
        QString key; ///< the same for the same chart after an edit
        std::unique_ptr<SeriesChart> chart;
        double weight = 1; ///< its share of the height
        ValueRange values{};
    };

    SeriesCanvas(ChartState& state, QWidget* parent);

    void setPanels(std::vector<Panel> panels);
    const std::vector<Panel>& panels() const { return panels_; }
    std::optional<int> panelNamed(const QString& key) const;
    std::optional<int> panelAt(double y) const;
    SeriesFrame frameOf(int panel) const;
    /// The height at which each panel of weight 1 is `ems` high.
    double heightAt(double ems) const;
    void scrollTo(int panel);

    /// Asks for the handle's value in a dialog: the keyboard's way to drag it.
    void askFor(const Handle& handle);

protected:
    void paintStill(const Surface& surface, const TimeAxis& axis) override;
    void paintLive(const Surface& surface) override;
    void arrange() override;
    QString tooltipAt(QPointF position) const override;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A handle under the pointer or in the hand.
    struct Grip {
        Handle handle;
        SeriesFrame frame; ///< as it was when taken, so that a growing axis does not move the value

        QPointF pointer;
        double value = 0;
        double pressY = 0;
    };

    std::optional<Grip> gripAt(QPointF position) const;
    double heightPerWeight() const;
    QRectF lineOf(const Handle& handle, const SeriesFrame& frame) const;
    void apply(const Handle& handle, double value, bool asPreview);
    void letGo();

    std::vector<Panel> panels_;
    std::optional<Grip> hovered_;
    std::optional<Grip> held_;
};

} // namespace millplan
