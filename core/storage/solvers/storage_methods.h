#pragma once

#include "storage/solvers/cost_to_go.h"
#include "storage/solvers/storage_problem.h"

namespace millplan::storage {

/// The best valid plan and the best bound so far. Plans are judged by the model, not by who offers them.
class Findings {
public:
    Findings(const Problem& problem, const SolveControl& control) : problem_(problem), control_(control) {}

    void offer(const Bars& bars);
    void raiseBound(double bound);
    void take(const JointResult& result);

    const std::optional<Bars>& bars() const { return bars_; }
    double cost() const { return cost_; }
    double bound() const { return std::min(bound_, cost_); }
    bool isOptimal() const;
    bool isInfeasible() const { return !bars_ && bound_ == unreachable; }
    bool isSettled() const { return isOptimal() || isInfeasible(); }

    std::optional<int> hopelessProduct; ///< one that has no plan whatever the others do

private:
    const Problem& problem_;
    const SolveControl& control_;
    std::optional<Bars> bars_;
    double cost_ = unreachable;
    double bound_ = 0;
};

/// The paper's heuristic for each product in turn. The plan may break bounds.
Bars planByHeuristic(const Problem& problem, const SolveControl& control);

/// `auto`: a shortest path for each product in turn, then a search over all of them together.
void planByShortestPaths(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                         Findings& findings);

/// `milp`: the binary programme for each product in turn, then for all of them together.
void planByProgrammes(const Problem& problem, const SolveOptions& options, const SolveControl& control,
                      Findings& findings);

} // namespace millplan::storage
