#include "ui/campaigns/daily_amounts_model.h"

#include "campaigns/daily_amounts.h"
#include "plant/text.h"
#include "ui/charts/bar_text.h"

#include <QLocale>

#include <numeric>

namespace millplan::campaigns {
namespace {

const CampaignsModel& campaignsIn(const Schedule& schedule) {
    return static_cast<const CampaignsModel&>(schedule.plant->model(Section::Campaigns));
}

std::vector<double> totalThenDays(std::vector<double> days, bool cumulative) {
    const double total = std::accumulate(days.begin(), days.end(), 0.0);
    if (cumulative) {
        std::partial_sum(days.begin(), days.end(), days.begin());
    }
    days.insert(days.begin(), total);
    return days;
}

} // namespace

std::vector<DailyAmountsModel::Row> DailyAmountsModel::rowsOf(const Schedule& schedule) const {
    const CampaignsModel& model = campaignsIn(schedule);
    const Site& site = schedule.plant->site;
    const std::vector<std::vector<double>> achieved = achievedPerDay(model, site, schedule.plan.bars);
    std::vector<Row> rows(achieved.size());
    for (int recipe = 0; recipe < sizeOf(rows); ++recipe) {
        Row& row = rows[recipe];
        row.planned = totalThenDays(plannedPerDay(model.recipes()[recipe], site.calendar), cumulative_);
        row.achieved = totalThenDays(achieved[recipe], cumulative_);
        row.largestDay = std::max(*std::max_element(row.planned.begin() + 1, row.planned.end()),
                                  *std::max_element(row.achieved.begin() + 1, row.achieved.end()));
    }
    return rows;
}

void DailyAmountsModel::show(std::shared_ptr<const Schedule> schedule) {
    std::vector<Row> rows;
    if (schedule && schedule->plant->has(Section::Campaigns)) {
        rows = rowsOf(*schedule);
    }
    // While a bar is dragged the plant stays, and so do the scroll position and the selection.
    if (!rows.empty() && schedule_ && schedule_->plant == schedule->plant) {
        schedule_ = std::move(schedule);
        rows_ = std::move(rows);
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        return;
    }
    beginResetModel();
    schedule_ = std::move(schedule);
    rows_ = std::move(rows);
    endResetModel();
}

void DailyAmountsModel::setCumulative(bool cumulative) {
    cumulative_ = cumulative;
    show(schedule_);
}

QColor DailyAmountsModel::colorOf(int row, const Theme& theme) const {
    return itemColor(theme, *schedule_->plant, Section::Campaigns, row);
}

int DailyAmountsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(rows_);
}

int DailyAmountsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || rows_.empty() ? 0 : sizeOf(rows_.front().planned);
}

Interval DailyAmountsModel::timesOf(int column) const {
    const double endH = schedule_->plant->site.calendar.endH();
    return column == 0 ? Interval{0, endH}
                       : Interval{cumulative_ ? 0 : 24.0 * (column - 1), std::min(endH, 24.0 * column)};
}

QString DailyAmountsModel::describeCell(int row, int column) const {
    const CampaignsModel& model = campaignsIn(*schedule_);
    const Recipe& recipe = model.recipes()[row];
    const double achieved = rows_[row].achieved[column];
    const double planned = rows_[row].planned[column];
    const Interval times = timesOf(column);
    QStringList lines{model.items()[row].name, schedule_->plant->site.calendar.describe(times.fromH, times.toH),
                      tr("%1 made of %2 planned").arg(recipe.describe(achieved), recipe.describe(planned))};
    if (exceeds(achieved, planned)) {
        lines << tr("%1 ahead of the plan").arg(recipe.describe(achieved - planned));
    } else if (exceeds(planned, achieved)) {
        lines << tr("%1 behind the plan").arg(recipe.describe(planned - achieved));
    }
    return "<p style='white-space:pre'>" + lines.join(u'\n').toHtmlEscaped() + "</p>";
}

QVariant DailyAmountsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_[index.row()];
    const double achieved = row.achieved[index.column()];
    const double planned = row.planned[index.column()];
    switch (role) {
    case Qt::DisplayRole:
        return QStringLiteral("%1 / %2").arg(formatNumber(achieved, 1), formatNumber(planned, 1));
    case Qt::ToolTipRole:
        return describeCell(index.row(), index.column());
    case AchievedRole:
        return achieved;
    case PlannedRole:
        return planned;
    case ScaleRole:
        return index.column() == 0 ? std::max(achieved, planned) : row.largestDay;
    default:
        return {};
    }
}

QVariant DailyAmountsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const int count = orientation == Qt::Vertical ? rowCount() : columnCount();
    if (role != Qt::DisplayRole || section < 0 || section >= count) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        const CampaignsModel& model = campaignsIn(*schedule_);
        const QString& name = model.items()[section].name;
        const QString& unit = model.recipes()[section].batchUnit;
        return unit.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, unit);
    }
    if (section == 0) {
        return tr("In all");
    }
    const Calendar& calendar = schedule_->plant->site.calendar;
    return QLocale().toString(calendar.localAt(0).date.addDays(section - 1), "ddd d MMM");
}

} // namespace millplan::campaigns
