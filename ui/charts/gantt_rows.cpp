#include "ui/charts/gantt_rows.h"

#include <set>

namespace millplan {
namespace {

/// A row's height in ordinary rows.
double weightOf(const GanttRow& row) {
    return row.lanes == 1 ? 1 : 0.85 * row.lanes;
}

double heightOf(const GanttRow& row, double rowHeight, double headerHeight) {
    return row.isHeader() ? headerHeight : std::floor(rowHeight * weightOf(row));
}

} // namespace

QString foldKey(Section section, const QString& group) {
    return QString::number(static_cast<int>(section)) + '/' + group;
}

Bars barsKnownTo(const Plant& plant, const Plan& plan) {
    Bars bars = plan.bars;
    std::erase_if(bars, [&](const Bar& bar) {
        return !plant.has(bar.section) || bar.item >= sizeOf(plant.model(bar.section).items()) ||
               bar.step >= plant.model(bar.section).stepCount(bar.item) ||
               (kindOf(bar.section).hasMachines && bar.machine >= sizeOf(plant.site.machines));
    });
    return bars;
}

GanttRows::GanttRows(const Schedule& schedule, const Bars& shadows, const RowOptions& options) {
    const Plant& plant = *schedule.plant;
    for (const Section section : plant.sections()) {
        if (plant.model(section).items().empty()) {
            continue;
        }
        const bool folded = options.folded.contains(foldKey(section));
        const int heading = add({.kind = GanttRow::Kind::Heading,
                                 .section = section,
                                 .title = kindOf(section).title(),
                                 .key = foldKey(section),
                                 .folded = folded});
        const std::optional<int> foldedInto = folded ? std::optional(heading) : std::nullopt;
        byItem_[section] = options.by == RowsBy::Item || !kindOf(section).hasMachines;
        if (byItem_[section]) {
            addItems(plant, section, options, foldedInto);
        } else {
            addMachines(schedule, section, foldedInto);
        }
    }

    const Bars& bars = schedule.plan.bars;
    for (int bar = 0; bar < sizeOf(bars); ++bar) {
        if (const std::optional<int> row = rowOf(bars[bar])) {
            rows_[*row].bars.push_back(bar);
        }
    }
    for (int shadow = 0; shadow < sizeOf(shadows); ++shadow) {
        if (const std::optional<int> row = rowOf(shadows[shadow])) {
            rows_[*row].shadows.push_back(shadow);
        }
    }
    lanes_.assign(bars.size(), 0);
    for (GanttRow& row : rows_) {
        // Of two that start together the shorter comes later, so that it is drawn on top.
        std::ranges::stable_sort(row.bars, {}, [&](int bar) { return std::pair(bars[bar].startH, -bars[bar].endH); });
        if (row.kind == GanttRow::Kind::Item) {
            assignLanes(row, bars);
        }
    }
}

int GanttRows::add(GanttRow row) {
    rows_.push_back(std::move(row));
    return count() - 1;
}

void GanttRows::addMachines(const Schedule& schedule, Section section, std::optional<int> foldedInto) {
    const std::vector<Machine>& machines = schedule.plant->site.machines;
    const std::vector<int> usable = schedule.plant->model(section).machines();
    std::set<int> shown(usable.begin(), usable.end());
    for (const Bar& bar : schedule.plan.bars) {
        if (bar.section == section) {
            shown.insert(bar.machine);
        }
    }
    rowOfIndex_[section].resize(machines.size());
    for (const int machine : shown) {
        rowOfIndex_[section][machine] =
            foldedInto ? *foldedInto : add({.section = section, .index = machine, .title = machines[machine].name});
    }
}

void GanttRows::addItems(const Plant& plant, Section section, const RowOptions& options,
                         std::optional<int> foldedInto) {
    const std::vector<Item>& items = plant.model(section).items();
    QStringList groups{QString()};
    QHash<QString, std::vector<int>> members;
    for (int item = 0; item < sizeOf(items); ++item) {
        if (!items[item].group.isEmpty() && !members.contains(items[item].group)) {
            groups.append(items[item].group);
        }
        members[items[item].group].push_back(item);
    }
    rowOfIndex_[section].resize(items.size());
    for (const QString& group : groups) {
        std::optional<int> hiddenIn = foldedInto;
        if (!foldedInto && !group.isEmpty()) {
            const QString key = foldKey(section, group);
            const bool folded = options.folded.contains(key);
            const int row =
                add({.kind = GanttRow::Kind::Group, .section = section, .title = group, .key = key, .folded = folded});
            hiddenIn = folded ? std::optional(row) : std::nullopt;
        }
        for (const int item : members[group]) {
            rowOfIndex_[section][item] = hiddenIn ? *hiddenIn
                                                  : add({.kind = GanttRow::Kind::Item,
                                                         .section = section,
                                                         .index = item,
                                                         .title = items[item].name,
                                                         .indented = !group.isEmpty()});
        }
    }
}

void GanttRows::assignLanes(GanttRow& row, const Bars& bars) {
    std::vector<double> freeFromH;
    for (const int bar : row.bars) {
        const auto lane =
            std::ranges::find_if(freeFromH, [&](double hours) { return hours <= bars[bar].startH + timeToleranceH; });
        lanes_[bar] = static_cast<int>(lane - freeFromH.begin());
        if (lane == freeFromH.end()) {
            freeFromH.push_back(bars[bar].endH);
        } else {
            *lane = bars[bar].endH;
        }
    }
    row.lanes = std::max(1, sizeOf(freeFromH));
}

std::optional<int> GanttRows::rowOf(const Bar& bar) const {
    const std::vector<std::optional<int>>& rows = rowOfIndex_[bar.section];
    const int index = byItem_[bar.section] ? bar.item : bar.machine;
    return index < sizeOf(rows) ? rows[index] : std::nullopt;
}

std::optional<int> GanttRows::rowAt(double y) const {
    if (y < 0 || y >= height()) {
        return std::nullopt;
    }
    const auto row = std::ranges::partition_point(rows_, [y](const GanttRow& each) { return each.bottom() <= y; });
    return static_cast<int>(row - rows_.begin());
}

void GanttRows::layOut(double rowHeight, double headerHeight) {
    double top = 0;
    for (GanttRow& row : rows_) {
        row.top = top;
        row.height = heightOf(row, rowHeight, headerHeight);
        top += row.height;
    }
}

double GanttRows::heightAt(double rowHeight, double headerHeight) const {
    return std::accumulate(rows_.begin(), rows_.end(), 0.0, [&](double sum, const GanttRow& row) {
        return sum + heightOf(row, rowHeight, headerHeight);
    });
}

double GanttRows::rowHeightToFill(double height, double headerHeight) const {
    double weight = 0;
    for (const GanttRow& row : rows_) {
        if (row.isHeader()) {
            height -= headerHeight;
        } else {
            weight += weightOf(row);
        }
    }
    return std::floor(height / std::max(1.0, weight));
}

} // namespace millplan
