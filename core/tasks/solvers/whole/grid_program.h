#pragma once

#include "solving/linear_program.h"
#include "tasks/solvers/whole/problem.h"

namespace millplan::tasks::whole {

/// The time-indexed LP, for whole tasks whose durations, windows and blocks are all whole periods.
///
/// Each machine is a unit of flow along the period borders, and a bar is an arc. Like machines share one network and
/// like tasks one row, so repeat orders on a line of equal machines make a small programme.
///
/// It is a bound on plans that start anywhere: rounding all of a plan's starts at one random threshold keeps it
/// valid on the machines and, on average, leaves each period's power as it was. So any plan is a mixture of plans on
/// the grid. Under energy prices alone one of those is as cheap, and an integer solution is an optimal plan.
class GridProgram {
public:
    /// Nothing if the problem is off the grid, has splittable tasks or is too large.
    static std::optional<GridProgram> of(const Problem& problem);

    /// The least objective under the arcs' present bounds: infinite if there is no solution, nothing if stopped.
    std::optional<double> solve(const SolveControl& control);
    /// Whether every integer solution is a valid plan of the objective given, and the best of them is optimal.
    bool exact() const { return exact_; }

    /// Of the last solve: how many bars lie on each arc.
    std::span<const double> flows() const { return lp_.values().first(arcs_.size()); }
    void boundFlow(int arc, double least, double most) { lp_.setColumnBounds(arc, least, most); }
    /// After a solve without flow bounds: closes the arcs whose reduced cost rules out a plan below `objective`.
    void closeArcsDearerThan(double objective);
    double lengthOf(int arc) const { return arcs_[arc].length; }
    /// The bars that the last solve has in full. The other pieces wait.
    Placement placement() const;

private:
    using Groups = std::vector<std::vector<int>>;
    struct Arc {
        int pieceGroup;
        int machineGroup;
        int start;
        int length;
    };

    GridProgram(const Problem& problem, Groups pieceGroups, Groups machineGroups, std::vector<Arc> arcs);
    static std::optional<std::vector<Arc>> listArcs(const Problem& problem, const Groups& pieces,
                                                    const Groups& machines);
    int borderRow(int machineGroup, int border) const;
    int powerRow(int period) const { return borderRow(sizeOf(machineGroups_), period); }
    void addArcs();
    void addPower();

    const Problem* problem_;
    Groups pieceGroups_;
    Groups machineGroups_;
    std::vector<Arc> arcs_;
    LinearProgram lp_;
    bool exact_;
    bool solvedBefore_ = false;
    double constant_ = 0;
    double costStep_ = 0; ///< every plan on the grid costs `constant_` and a multiple of this; 0 if there is none
};

} // namespace millplan::tasks::whole
