#pragma once

#include "tasks/solvers/program/class_program.h"

namespace millplan::tasks::split {

struct Solution {
    std::shared_ptr<const ClassProgram> program;
    Allotments allotments;
    double objective = 0;
};

struct PhaseOne {
    Status status = Status::Unknown;
    std::optional<double> bound{};
    std::vector<Violation> causes{};
    std::optional<Solution> best{};   ///< valid if the status is `Optimal` or `Feasible`; else the best attempt
    std::vector<double> taskPrices{}; ///< those that gave the bound
};

/// Phase 1: how long each task runs on each machine in each class of time. Offers bounds to `request.control`.
/// `improved` is told of valid solutions found on the way, where the last one may be some time off.
PhaseOne solvePhaseOne(const SolveRequest& request, const std::function<void(const Solution&)>& improved = {});

} // namespace millplan::tasks::split
