#pragma once

#include "tariff/zone_week.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace millplan {

class FieldTable;
class ZoneGrid;

/// Paints the hours of the zones listed in a table: its current row is the brush, and the months ticked the season.
class ZonePainter : public QWidget {
    Q_OBJECT
public:
    explicit ZonePainter(FieldTable& zones, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void chooseSeasonOf(int month);
    void chooseNextSeason();
    std::vector<int> chosenMonths() const;
    int brush() const;
    void paint(QRect cells);

    FieldTable& table_;
    ZoneGrid* grid_;
    QLabel* legend_;
    QToolButton* nextSeason_;
    std::array<QToolButton*, 12> months_{};
    std::optional<Path> root_;
    Value zones_;
    std::shared_ptr<const ZoneWeek> week_;
};

} // namespace millplan
