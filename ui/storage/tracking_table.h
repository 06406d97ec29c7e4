#pragma once

#include "storage/tracking.h"

#include <QAbstractTableModel>

namespace millplan::storage {

/// A row for each period. For each product: the real outflow, and the machines and levels that follow from it.
/// Outflows are entered in order of time, so only the periods that have one and the next can be edited.
class TrackingTable : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column { Outflow, Machines, Level, PlannedLevel, ColumnsEach };

    using QAbstractTableModel::QAbstractTableModel;

    /// Tracks the schedule with its project's real outflows. The table is empty unless storage is planned.
    void follow(const std::shared_ptr<const Schedule>& schedule);
    const RealOutflows& real() const { return real_; }
    const Tracking& tracking() const { return tracking_; }

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : periods_; }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// The planner has typed this into an outflow's cell.
    void typed(int product, int period, const QString& text);

private:
    QString textOf(int product, Column column, int period) const;

    std::shared_ptr<const Schedule> schedule_;
    RealOutflows real_;
    Tracking tracking_;
    int periods_ = 0;
};

} // namespace millplan::storage
