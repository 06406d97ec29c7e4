#pragma once

#include "tariff/zone_week.h"

#include <QWidget>

namespace millplan {

/// A week by hours, coloured by tariff zone. A block of hours is chosen by dragging, or by Shift and the arrow keys
/// and then Space.
class ZoneGrid : public QWidget {
    Q_OBJECT
public:
    explicit ZoneGrid(QWidget* parent = nullptr);

    /// `colors` has one entry for each zone; `brush` is the zone that painting would use.
    void showWeek(std::shared_ptr<const ZoneWeek> week, int month, std::vector<QColor> colors, int brush);
    QPoint centerOf(int dayType, int hour) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// x is the hour and y the day type.
    void painted(QRect cells);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF area() const;
    QRectF rectOf(double fromHour, double toHour, int firstDay, int lastDay) const;
    QPoint cellAt(QPointF position) const;
    QRect chosen() const;
    void paintZones(QPainter& painter) const;

    std::shared_ptr<const ZoneWeek> week_;
    int month_ = 1;
    std::vector<QColor> colors_;
    int brush_ = 0;
    QPoint anchor_;
    QPoint cursor_;
    bool dragging_ = false;
};

} // namespace millplan
