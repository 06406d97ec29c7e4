#include "solving/integer_program.h"

#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcHeuristicDiveCoefficient.hpp>
#include <CbcHeuristicRINS.hpp>
#include <CbcModel.hpp>
#include <CglGomory.hpp>
#include <CglMixedIntegerRounding2.hpp>
#include <ClpEventHandler.hpp>
#include <OsiClpSolverInterface.hpp>

#include <mutex>

namespace millplan {
namespace {

/// Shared by the handlers and all their clones.
struct BranchingWatch {
    const SolveControl& control;
    const CbcModel* model = nullptr;
    bool interrupted = false; ///< CBC takes an interrupted LP for an infeasible one, so its proofs end there
    double bound = -IntegerProgram::infinity;
};

class SimplexBrake : public ClpEventHandler {
public:
    explicit SimplexBrake(BranchingWatch& watch) : watch_(&watch) {}
    ClpEventHandler* clone() const override { return new SimplexBrake(*this); }
    int event(Event which) override {
        constexpr int goOn = -1;
        if (which != endOfIteration || !watch_->control.shouldStop()) {
            return goOn;
        }
        watch_->interrupted = true;
        return 0;
    }

private:
    BranchingWatch* watch_;
};

class BranchingBrake : public CbcEventHandler {
public:
    explicit BranchingBrake(BranchingWatch& watch) : watch_(&watch) {}
    CbcEventHandler* clone() const override { return new BranchingBrake(*this); }
    using CbcEventHandler::event;
    CbcAction event(CbcEvent which) override {
        if (which != node && which != treeStatus) {
            return noAction;
        }
        // Heuristics search models of their own, whose bounds say nothing about ours.
        if (which == treeStatus && model_ == watch_->model && !watch_->interrupted) {
            watch_->bound = std::max(watch_->bound, model_->getBestPossibleObjValue());
        }
        if (watch_->control.shouldStop()) {
            watch_->interrupted = true;
            return stop;
        }
        return noAction;
    }

private:
    BranchingWatch* watch_;
};

std::vector<double> withCoinInfinity(std::vector<double> bounds) {
    for (double& bound : bounds) {
        bound = std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX);
    }
    return bounds;
}

/// CBC copies what it is given here.
void addCutsAndHeuristics(CbcModel& model) {
    constexpr int whileUseful = -1;
    CglGomory gomory;
    CglMixedIntegerRounding2 rounding;
    model.addCutGenerator(&gomory, whileUseful);
    model.addCutGenerator(&rounding, whileUseful);
    CbcRounding simple(model);
    CbcHeuristicDiveCoefficient dive(model);
    CbcHeuristicRINS neighbourhood(model);
    model.addHeuristic(&simple);
    model.addHeuristic(&dive);
    model.addHeuristic(&neighbourhood);
}

} // namespace

int IntegerProgram::addColumn(double cost, double lower, double upper) {
    cost_.push_back(cost);
    columnLower_.push_back(lower);
    columnUpper_.push_back(upper);
    return sizeOf(cost_) - 1;
}

int IntegerProgram::addInteger(double cost, double lower, double upper) {
    integers_.push_back(addColumn(cost, lower, upper));
    return integers_.back();
}

void IntegerProgram::addRow(double lower, double upper, std::span<const Entry> entries) {
    rowLower_.push_back(lower);
    rowUpper_.push_back(upper);
    for (const Entry& entry : entries) {
        indices_.push_back(entry.index);
        values_.push_back(entry.value);
    }
    rowStarts_.push_back(sizeOf(indices_));
}

IntegerProgram::Solution IntegerProgram::solve(const SolveControl& control, const Limits& limits) const {
    static std::mutex turn;
    const std::scoped_lock lock(turn);
    BranchingWatch watch{control};

    OsiClpSolverInterface solver;
    solver.messageHandler()->setLogLevel(0);
    const CoinPackedMatrix matrix(false, sizeOf(cost_), sizeOf(rowLower_), sizeOf(values_), values_.data(),
                                  indices_.data(), rowStarts_.data(), nullptr);
    solver.loadProblem(matrix, withCoinInfinity(columnLower_).data(), withCoinInfinity(columnUpper_).data(),
                       cost_.data(), withCoinInfinity(rowLower_).data(), withCoinInfinity(rowUpper_).data());
    solver.setInteger(integers_.data(), sizeOf(integers_));
    ClpSolve quiet;
    quiet.setSpecialOption(2, 1); // no handler for SIGINT
    solver.setSolveOptions(quiet);
    const SimplexBrake simplexBrake(watch);
    solver.getModelPtr()->passInEventHandler(&simplexBrake);
    solver.getModelPtr()->setLogLevel(0);

    solver.resolve();
    if (watch.interrupted) {
        return {};
    }
    if (solver.isProvenPrimalInfeasible()) {
        return {.bound = limits.cutoff};
    }
    if (!solver.isProvenOptimal()) {
        return {};
    }
    watch.bound = solver.getObjValue();

    CbcModel model(solver);
    watch.model = &model;
    model.setLogLevel(0);
    model.setIntegerTolerance(1e-9);
    model.setUseElapsedTime(true);
    model.setMaximumSeconds(std::min(control.secondsLeft(), 1e9));
    if (limits.cutoff < infinity) {
        model.setCutoff(limits.cutoff);
    }
    if (limits.nodes) {
        model.setMaximumNodes(static_cast<int>(std::min<std::int64_t>(*limits.nodes, COIN_INT_MAX)));
    }
    const BranchingBrake branchingBrake(watch);
    model.passInEventHandler(&branchingBrake);
    addCutsAndHeuristics(model);
    model.branchAndBound();

    Solution solution;
    double best = limits.cutoff;
    if (const double* values = model.bestSolution()) {
        solution.values.emplace(values, values + cost_.size());
        best = model.getObjValue();
    }
    const bool finished = !watch.interrupted && !control.shouldStop() && model.status() == 0;
    solution.bound = finished ? best : std::min(best, watch.bound);
    return solution;
}

} // namespace millplan
