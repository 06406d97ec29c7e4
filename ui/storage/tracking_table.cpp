#include "ui/storage/tracking_table.h"

#include "io/tables/cell_text.h"
#include "plant/text.h"
#include "storage/choices.h"
#include "ui/charts/theme.h"

#include <QFont>
#include <QGuiApplication>
#include <QPalette>

namespace millplan::storage {

void TrackingTable::follow(const std::shared_ptr<const Schedule>& schedule) {
    const bool planned = schedule && schedule->evaluation.sections[Section::Storage];
    RealOutflows real = planned ? realOutflowsOf(*schedule->plant) : RealOutflows();
    const int periods = real.empty() ? 0 : schedule->plant->site.calendar.periods();
    const bool reshaped = periods != periods_ || real.size() != real_.size();
    if (reshaped) {
        beginResetModel();
    }
    schedule_ = schedule;
    tracking_ = planned ? track(*schedule, real) : Tracking();
    real_ = std::move(real);
    periods_ = periods;
    if (reshaped) {
        endResetModel();
    } else if (periods > 0) {
        emit dataChanged(index(0, 0), index(periods - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit headerDataChanged(Qt::Vertical, 0, periods - 1);
    }
}

int TrackingTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(real_) * ColumnsEach;
}

QString TrackingTable::textOf(int product, Column column, int period) const {
    const TrackedPeriod& tracked = tracking_.products[product].periods[period];
    const int measured = tracking_.products[product].measured;
    if (column == PlannedLevel) {
        return formatNumber(tracked.plannedLevel);
    }
    if (column == Outflow) {
        return period < measured
                   ? formatNumber(real_[product][period], 4)
                   : tr("planned %1")
                         .arg(formatNumber(storageOf(*schedule_->plant).products()[product].outflow[period]));
    }
    return column == Machines ? describeMachines(schedule_->plant->site, tracked.machines)
                              : formatNumber(tracked.level);
}

QVariant TrackingTable::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const int product = index.column() / ColumnsEach;
    const auto column = static_cast<Column>(index.column() % ColumnsEach);
    const int period = index.row();
    const TrackedProduct& tracked = tracking_.products[product];
    const bool outside = column == Level &&
                         breachOf(storageOf(*schedule_->plant).products()[product], tracked.periods[period].level) > 0;
    const bool runsNext = column == Machines && period == tracked.measured;
    switch (role) {
    case Qt::DisplayRole:
        return (outside ? "! " : "") + textOf(product, column, period);
    case Qt::EditRole:
        return column == Outflow && period < tracked.measured
                   ? cellText(fields::number({}, {}), real_[product][period], {})
                   : QString();
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (column == Machines ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::ToolTipRole:
        return outside ? tr("Outside the store's bounds") : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setBold(runsNext);
        return font;
    }
    case Qt::ForegroundRole: {
        const Theme theme = Theme::of(QGuiApplication::palette());
        return outside ? theme.danger : period < tracked.measured || runsNext ? theme.text : theme.mutedText;
    }
    default:
        return {};
    }
}

QVariant TrackingTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || section >= (orientation == Qt::Vertical ? rowCount() : columnCount())) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        const Calendar& calendar = schedule_->plant->site.calendar;
        return calendar.describe(calendar.startOf(section));
    }
    const StorageModel& model = storageOf(*schedule_->plant);
    const int product = section / ColumnsEach;
    const int column = section % ColumnsEach;
    QString label = QStringList{tr("Real outflow"), tr("Machines"), tr("Level"), tr("Planned level")}[column];
    if (const QString& unit = model.products()[product].unit; column != Machines && !unit.isEmpty()) {
        label += ", " + unit;
    }
    return real_.size() > 1 ? (column == Outflow ? model.items()[product].name : QString()) + '\n' + label : label;
}

Qt::ItemFlags TrackingTable::flags(const QModelIndex& index) const {
    const bool editable = index.isValid() && index.column() % ColumnsEach == Outflow &&
                          index.row() <= tracking_.products[index.column() / ColumnsEach].measured;
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool TrackingTable::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable) || value.toString().trimmed().isEmpty()) {
        return false;
    }
    emit typed(index.column() / ColumnsEach, index.row(), value.toString());
    return true;
}

} // namespace millplan::storage
