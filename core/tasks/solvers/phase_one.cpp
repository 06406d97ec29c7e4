#include "tasks/solvers/phase_one.h"

#include "tasks/solvers/interior/estimate.h"
#include "tasks/solvers/obstacles.h"
#include "tasks/solvers/program/coarsening.h"
#include "tasks/solvers/program/first_fit.h"

namespace millplan::tasks::split {
namespace {

using Goal = RestrictedProgram::Goal;
using ProgramPointer = std::shared_ptr<const ClassProgram>;

constexpr std::int64_t quickColumns = 30000;
constexpr std::int64_t mostColumns = 1200000;

/// With few cells the simplex method needs few pivots, and takes all columns at once.
bool suitsSimplex(const ClassProgram& program) {
    return program.machineRowCount <= 100 + sizeOf(program.work.tasks) / 2;
}

void sortOut(Allotments& columns) {
    const auto place = [](const Allotment& column) { return std::pair(column.cell, column.mode); };
    std::ranges::stable_sort(columns, {}, place);
    const auto same = [&](const Allotment& a, const Allotment& b) { return place(a) == place(b); };
    columns.erase(std::unique(columns.begin(), columns.end(), same), columns.end());
}

/// Each mode's place, from -1 to 1, in the order of the mean times at which the modes run.
std::vector<double> latenessOf(const ClassProgram& program, const Allotments& used) {
    std::vector<double> hours(program.work.modes.size());
    std::vector<double> meanH(hours.size());
    std::vector<int> order;
    for (const Allotment& column : used) {
        if (hours[column.mode] == 0) {
            order.push_back(column.mode);
        }
        hours[column.mode] += column.hours;
        meanH[column.mode] +=
            (program.classes.cells[column.cell].middleH - meanH[column.mode]) * column.hours / hours[column.mode];
    }
    std::ranges::stable_sort(order, {}, [&](int mode) { return meanH[mode]; });
    std::vector<double> lateness(hours.size());
    for (int place = 0; place < sizeOf(order); ++place) {
        lateness[order[place]] = (2.0 * place + 1) / sizeOf(order) - 1;
    }
    return lateness;
}

/// Where many solutions are optimal, as with zone prices over a changing load, the estimate is a blend of them all and
/// a vertex near it scatters each task over the horizon. This picks the one in which tasks follow each other in order.
Estimate orderly(const ClassProgram& program, Estimate blend, const SolveControl& control) {
    if (sizeOf(blend.used) < 1 * program.machineRowCount + sizeOf(program.work.tasks)) {
        return blend;
    }
    Estimate picked = estimate(program, blend.used, control, {1e-10, latenessOf(program, blend.used)});
    return picked.converged ? picked : blend;
}

class Driver {
public:
    Driver(const SolveRequest& request, OpenWork work, const std::function<void(const Solution&)>& improved)
        : request_(request), control_(request.control), improved_(improved),
          exact_(std::make_shared<ClassProgram>(std::move(work))) {}

    PhaseOne run() {
        prove(lonePrices(*exact_));
        if (exact_->columnCount > quickColumns) {
            startWithFirstFit();
        }
        RestrictedProgram lp(*exact_);
        if (exact_->columnCount > mostColumns && !suitsSimplex(*exact_)) {
            startFrom(lp, *exact_, growColumns(solveCoarser()));
        } else if (const std::optional<Prices> prices = start(lp, *exact_)) {
            prove(*prices);
        }
        finish(lp);
        if (result_.status == Status::Unknown && exact_->columnCount <= quickColumns) {
            startWithFirstFit();
        }
        return std::move(result_);
    }

private:
    void raiseBound(double bound, const std::vector<double>& taskPrices) {
        if (std::isfinite(bound) && (!result_.bound || bound > *result_.bound)) {
            result_.bound = bound;
            result_.taskPrices = taskPrices;
            control_.offerBound(bound);
        }
    }

    /// Returns the columns that these prices ask for.
    Allotments prove(const Prices& prices) {
        Pricing pricing = exact_->priceOut(prices);
        raiseBound(pricing.bound, prices.task);
        return std::move(pricing.best);
    }

    void keep(const ProgramPointer& program, Allotments allotments) {
        const double objective = program->objective(allotments, exact_->work.loadKw);
        if (result_.status == Status::Unknown || objective < result_.best->objective) {
            result_.status = Status::Feasible;
            result_.best = {program, std::move(allotments), objective};
            if (improved_ && exact_->columnCount > quickColumns &&
                objective - *result_.bound > 1e-5 * std::abs(objective)) {
                improved_(*result_.best);
            }
        }
    }

    void startWithFirstFit() {
        if (std::optional<Allotments> allotments = firstFit(*exact_)) {
            keep(exact_, std::move(*allotments));
        }
    }

    void startFrom(RestrictedProgram& lp, const ClassProgram& program, Estimate found) const {
        if (control_.shouldStop()) {
            return;
        }
        found = orderly(program, std::move(found), control_);
        lp.add(found.used);
        lp.startFromHours(found.billColumnsKw);
    }

    /// Gives the LP its first columns, and returns the prices if they were estimated on the way.
    std::optional<Prices> start(RestrictedProgram& lp, const ClassProgram& program) const {
        if (suitsSimplex(program)) {
            lp.add(program.allColumns());
            return std::nullopt;
        }
        Estimate found = estimate(program, program.allColumns(), control_, {1e-9});
        Prices prices = found.prices;
        startFrom(lp, program, std::move(found));
        return prices;
    }

    /// Plans with ever more cells, and returns the columns of the exact programme to start from.
    Allotments solveCoarser() {
        Allotments columns = result_.best ? result_.best->allotments : Allotments();
        const double columnsPerCell = static_cast<double>(exact_->columnCount) / sizeOf(exact_->classes.cells);
        for (const double aim : {6e4, 4e5}) {
            const auto coarse =
                std::make_shared<ClassProgram>(coarsened(exact_->work, static_cast<int>(aim / columnsPerCell)));
            if (control_.shouldStop() || coarse->columnCount > mostColumns) {
                break;
            }
            RestrictedProgram lp(*coarse);
            start(lp, *coarse);
            if (lp.generate(control_) != LinearProgram::Result::Optimal) {
                break;
            }
            columns = refinedColumns(*coarse, lp.allotments(), *exact_);
            std::ranges::copy(prove(refinedPrices(*coarse, lp.prices(), *exact_)), std::back_inserter(columns));
            if (!leavesWorkUndone(lp)) {
                keep(coarse, lp.allotments());
            }
        }
        return columns;
    }

    /// Column generation on estimates, whose prices are steadier than a vertex's.
    Estimate growColumns(Allotments columns) {
        Estimate found;
        for (std::size_t before = 0; !control_.shouldStop();) {
            sortOut(columns);
            if (columns.size() == before) {
                break;
            }
            before = columns.size();
            found = estimate(*exact_, columns, control_);
            std::ranges::copy(prove(found.prices), std::back_inserter(columns));
            if (!found.converged || found.objective - *result_.bound < 1e-6 * std::abs(found.objective)) {
                break;
            }
        }
        return found;
    }

    bool generate(RestrictedProgram& lp) {
        const auto solved = [&](double bound) {
            raiseBound(bound, lp.prices().task);
            if (!leavesWorkUndone(lp)) {
                keep(exact_, lp.allotments());
            }
            return *result_.bound;
        };
        return lp.generate(control_, solved) == LinearProgram::Result::Optimal;
    }

    void finish(RestrictedProgram& lp) {
        if (!generate(lp)) {
            return;
        }
        if (leavesWorkUndone(lp)) {
            // Either there is no plan, or it costs more than leaving work undone was priced at.
            Solution attempt{exact_, lp.allotments()};
            lp.aimAt(Goal::Undone);
            if (lp.generate(control_) != LinearProgram::Result::Optimal) {
                return;
            }
            if (leavesWorkUndone(lp)) {
                result_ = {Status::Infeasible, std::nullopt, collisions(request_, *exact_, lp), std::move(attempt)};
                return;
            }
            keep(exact_, lp.allotments());
            lp.aimAt(Goal::Cost);
            if (!generate(lp)) {
                return;
            }
        }
        if (result_.best && meetsBound(result_.best->objective, *result_.bound)) {
            result_.status = Status::Optimal;
        }
    }

    const SolveRequest& request_;
    SolveControl control_;
    const std::function<void(const Solution&)>& improved_;
    ProgramPointer exact_;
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
