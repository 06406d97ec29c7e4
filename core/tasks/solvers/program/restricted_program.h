#pragma once

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

/// The programme of phase 1 on CLP, with only some of its columns. A machine or a task gets its row in a cell when it
/// gets its second column there; until then the column's own bound does the job. Two kinds of slack variable keep it
/// solvable, and name the obstacle where no plan exists: each task's undone work, and a rise of the power limit.
class RestrictedProgram {
public:
    enum class Goal {
        CostOrUndone,       ///< undone work is allowed, at a high price
        Undone,             ///< the fewest hours of undone work
        UndoneWithoutLimit, ///< the same, were there no power limit
        Cost,               ///< with just as much undone as in the last solve
        LimitRise,          ///< the least rise of the power limit, likewise
    };

    explicit RestrictedProgram(const ClassProgram& program);

    /// Adds those that it lacks, and tells how many they were.
    int add(const Allotments& columns);
    /// Has the first solve start from the columns' hours, which are all but optimal.
    void startFromHours(std::span<const double> billColumnsKw);
    void aimAt(Goal goal);

    /// Solves, adds the columns that the prices ask for, and so on until the solution is proven best for the goal.
    /// `solved` is given each solve's bound, and returns the best that is known.
    LinearProgram::Result generate(const SolveControl& control, const std::function<double(double bound)>& solved = {});

    // Of the last solve.
    Allotments allotments() const;
    std::vector<double> undoneShares() const;
    double limitRiseKw() const;
    Prices prices() const;

private:
    /// The columns of one machine or one task in one cell.
    struct Slot {
        std::vector<int> columns;
        std::optional<int> row;
    };

    bool withCosts() const { return goal_ == Goal::CostOrUndone || goal_ == Goal::Cost; }
    std::int64_t machineKey(int cell, int mode) const;
    std::int64_t taskKey(int cell, int mode) const;
    void giveRow(Slot& slot, double hours);
    double costOf(const Allotment& column) const;
    double billRowScale(int row) const;

    const ClassProgram& program_;
    LinearProgram lp_;
    Goal goal_ = Goal::CostOrUndone;
    bool solved_ = false;
    // Rows: tasks, the bill's, then those of slots. Columns: undone work, the bill's, the limit's rise, then work.
    int firstBillRow_;
    int limitRiseColumn_;
    int firstWorkColumn_;
    Allotments columns_;
    std::unordered_map<std::int64_t, Slot> machineSlots_;
    std::unordered_map<std::int64_t, Slot> taskSlots_;
};

} // namespace millplan::tasks::split
