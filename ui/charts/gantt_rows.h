#pragma once

#include "plant/evaluation.h"

#include <QSet>

namespace millplan {

enum class RowsBy { Machine, Item };

struct GanttRow {
    enum class Kind { Heading, Group, Machine, Item };

    Kind kind = Kind::Machine;
    Section section = Section::Tasks;
    int index = 0; ///< of the machine or item
    QString title{};
    QString key{};              ///< of a heading or group, to fold it by
    bool folded = false;        ///< it then holds the bars of all the rows that it hides
    bool indented = false;      ///< under a group
    int lanes = 1;              ///< an item's bars that run at the same time lie one under another
    std::vector<int> bars{};    ///< by start time
    std::vector<int> shadows{}; ///< the baseline's bars
    double top = 0;
    double height = 0;

    bool isHeader() const { return kind == Kind::Heading || kind == Kind::Group; }
    double bottom() const { return top + height; }
};

struct RowOptions {
    RowsBy by = RowsBy::Machine; ///< a section without machines is always by item
    QSet<QString> folded{};
};

/// The rows of a Gantt chart, and which bar lies in which.
class GanttRows {
public:
    GanttRows(const Schedule& schedule, const Bars& shadows, const RowOptions& options);

    int count() const { return sizeOf(rows_); }
    const GanttRow& operator[](int row) const { return rows_[row]; }
    const std::vector<GanttRow>& all() const { return rows_; }
    /// The row that shows such a bar; nothing if the bar is on a machine that has none.
    std::optional<int> rowOf(const Bar& bar) const;
    int laneOf(int bar) const { return bar < sizeOf(lanes_) ? lanes_[bar] : 0; }
    std::optional<int> rowAt(double y) const;

    void layOut(double rowHeight, double headerHeight);
    double height() const { return rows_.empty() ? 0 : rows_.back().bottom(); }
    double heightAt(double rowHeight, double headerHeight) const;
    /// The row height at which the rows fill `height`.
    double rowHeightToFill(double height, double headerHeight) const;

private:
    int add(GanttRow row);
    void addMachines(const Schedule& schedule, Section section, std::optional<int> foldedInto);
    void addItems(const Plant& plant, Section section, const RowOptions& options, std::optional<int> foldedInto);
    void assignLanes(GanttRow& row, const Bars& bars);

    std::vector<GanttRow> rows_;
    PerSection<bool> byItem_;
    PerSection<std::vector<std::optional<int>>> rowOfIndex_; ///< by machine or by item
    std::vector<int> lanes_;
};

/// The key that folds a section, or one of its groups.
QString foldKey(Section section, const QString& group = {});

/// The bars of `plan` that name an item, step and machine of `plant`.
Bars barsKnownTo(const Plant& plant, const Plan& plan);

} // namespace millplan
