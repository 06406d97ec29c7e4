#pragma once

#include "plant/evaluation.h"
#include "ui/charts/theme.h"

#include <QAbstractTableModel>

namespace millplan::campaigns {

/// For each recipe, what its campaigns make against its daily plan: first over the whole horizon, then day by day.
class DailyAmountsModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Role {
        AchievedRole = Qt::UserRole,
        PlannedRole,
        ScaleRole, ///< the amount that fills the cell's width
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// Null, or a schedule without campaigns, empties the table.
    void show(std::shared_ptr<const Schedule> schedule);
    /// Whether each day shows the sums from the start to its end.
    void setCumulative(bool cumulative);

    /// That of the recipe's bars in the Gantt chart.
    QColor colorOf(int row, const Theme& theme) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    /// Amounts by column.
    struct Row {
        std::vector<double> planned;
        std::vector<double> achieved;
        double largestDay = 0;
    };

    std::vector<Row> rowsOf(const Schedule& schedule) const;
    QString describeCell(int row, int column) const;
    Interval timesOf(int column) const;

    std::shared_ptr<const Schedule> schedule_;
    std::vector<Row> rows_;
    bool cumulative_ = false;
};

} // namespace millplan::campaigns
