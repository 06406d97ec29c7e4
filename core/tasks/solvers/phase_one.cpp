#include "tasks/solvers/phase_one.h"

#include "tasks/solvers/interior/pricing_rounds.h"
#include "tasks/solvers/obstacles.h"
#include "tasks/solvers/program/first_fit.h"

namespace millplan::tasks::split {
namespace {

using Goal = RestrictedProgram::Goal;

/// Up to here a programme is solved in a moment, and nobody waits for a first plan.
constexpr std::int64_t quickColumns = 30'000;

/// With few cells the simplex method needs few pivots, and takes all columns at once.
bool suitsSimplex(const ClassProgram& program) {
    return program.machineRowCount <= 100 + sizeOf(program.work.tasks) / 2;
}

class Driver {
public:
    Driver(const SolveRequest& request, OpenWork work, const std::function<void(const Solution&)>& improved)
        : request_(request), control_(request.control), improved_(improved),
          program_(std::make_shared<ClassProgram>(std::move(work))) {}

    PhaseOne run() {
        const Prices lone = lonePrices(*program_);
        raiseBound(program_->priceOut(lone).bound, lone);
        if (program_->columnCount > quickColumns) {
            keepAndTell(firstFit(*program_));
        }
        RestrictedProgram lp(*program_);
        if (start(lp)) {
            finish(lp);
        }
        if (result_.status == Status::Unknown && program_->columnCount <= quickColumns) {
            keep(firstFit(*program_));
        }
        if (result_.status == Status::Feasible && meetsBound(result_.best->objective, *result_.bound)) {
            result_.status = Status::Optimal;
        }
        return std::move(result_);
    }

private:
    /// Returns the best bound.
    double raiseBound(double bound, const Prices& prices) {
        if (!result_.bound || (std::isfinite(bound) && bound > *result_.bound)) {
            result_.bound = bound;
            result_.taskPrices = prices.task;
            control_.offerBound(bound);
        }
        return *result_.bound;
    }

    /// Whether it is a solution, and the best so far.
    bool keep(std::optional<Allotments> allotments) {
        if (!allotments) {
            return false;
        }
        const double objective = program_->objective(*allotments);
        if (result_.best && objective >= result_.best->objective) {
            return false;
        }
        result_.status = Status::Feasible;
        result_.best = {program_, std::move(*allotments), objective};
        return true;
    }

    void keepAndTell(std::optional<Allotments> allotments) {
        if (keep(std::move(allotments)) && improved_) {
            improved_(*result_.best);
        }
    }

    /// Gives the LP its first columns. False if time ran out.
    bool start(RestrictedProgram& lp) {
        if (suitsSimplex(*program_)) {
            lp.add(program_->allColumns());
            return true;
        }
        const auto mend = [&](const Estimate& rough) {
            if (rough.converged && (program_->columnCount > 10 * quickColumns || control_.shouldStop())) {
                keepAndTell(mended(*program_, rough.used, rough.prices));
            }
        };
        const Estimate found =
            estimateInRounds(*program_, result_.best ? result_.best->allotments : Allotments(), control_,
                             {[&](double bound, const Prices& prices) { return raiseBound(bound, prices); }, mend});
        mend(found);
        if (control_.shouldStop()) {
            return false;
        }
        lp.add(found.used);
        lp.startFromHours(found.billColumnsKw);
        return true;
    }

    bool generate(RestrictedProgram& lp) {
        const auto solved = [&](double bound) {
            if (!leavesWorkUndone(lp)) {
                keep(lp.allotments());
            }
            return raiseBound(bound, lp.prices());
        };
        return lp.generate(control_, solved) == LinearProgram::Result::Optimal;
    }

    void finish(RestrictedProgram& lp) {
        if (!generate(lp)) {
            return;
        }
        if (leavesWorkUndone(lp)) {
            // Either there is no plan, or it costs more than leaving work undone was priced at.
            Solution attempt{program_, lp.allotments()};
            lp.aimAt(Goal::Undone);
            if (lp.generate(control_) != LinearProgram::Result::Optimal) {
                return;
            }
            if (leavesWorkUndone(lp)) {
                result_ = {Status::Infeasible, std::nullopt, collisions(request_, *program_, lp), std::move(attempt)};
                return;
            }
            keep(lp.allotments());
            lp.aimAt(Goal::Cost);
            generate(lp);
        }
    }

    const SolveRequest& request_;
    SolveControl control_;
    const std::function<void(const Solution&)>& improved_;
    std::shared_ptr<const ClassProgram> program_;
    PhaseOne result_;
};

} // namespace

PhaseOne solvePhaseOne(const SolveRequest& request, const std::function<void(const Solution&)>& improved) {
    std::vector<Violation> causes = faultsOfPins(request);
    if (!causes.empty()) {
        return {.status = Status::Infeasible, .causes = std::move(causes)};
    }
    OpenWork work(request);
    causes = takeOutMisfits(request, work);
    std::ranges::move(overloads(request, work), std::back_inserter(causes));
    if (causes.empty()) {
        return Driver(request, std::move(work), improved).run();
    }
    // The rest is still planned: for the best attempt, and to find every obstacle at once.
    SolveRequest silent = request;
    silent.control = request.control.silentSlice(request.control.secondsLeft());
    PhaseOne rest = Driver(silent, std::move(work), {}).run();
    std::ranges::move(rest.causes, std::back_inserter(causes));
    return {Status::Infeasible, std::nullopt, std::move(causes), std::move(rest.best)};
}

} // namespace millplan::tasks::split
