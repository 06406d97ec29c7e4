#include "rolls/solvers/solve_rolls.h"

#include "plant/text.h"
#include "rolls/solvers/auto_search.h"
#include "rolls/solvers/list_plan.h"
#include "rolls/solvers/multistage.h"
#include "rolls/solvers/prover.h"

#include <cmath>

namespace millplan::rolls {
namespace {

/// The rolls that miss a due time, a pin or the horizon even with the whole shop to themselves.
std::vector<Violation> hopelessRolls(const RollsModel& model, const Site& site, const PinnedShop& pinned) {
    const Shop& shop = pinned.shop();
    const std::vector<Time> earliest = shop.earliestEnds();
    std::vector<Violation> causes;
    for (int index = 0; index < shop.size(); ++index) {
        const Operation& operation = shop.operations[index];
        const Item& item = model.items()[operation.job];
        const double endH = pinned.hours(earliest[index]);
        if (operation.due && endH > operation.due->endH + timeToleranceH) {
            const double dueH = model.jobs()[operation.job].dueH;
            const double lateH = endH - operation.due->endH;
            causes.push_back({Section::Rolls, item.id,
                              Text::tr("%1 cannot be ready by %2: even if it never queued for a machine it would be %3 "
                                       "late.")
                                  .arg(item.name, site.calendar.describe(dueH), formatDuration(lateH)),
                              Interval{dueH, dueH + lateH}});
        } else if (earliest[index] > operation.limit) {
            const double limitH = pinned.hours(operation.limit);
            const QString message =
                operation.due && endH > site.calendar.endH()
                    ? Text::tr("%1 cannot finish %2 before %3, after the calendar's end. Lengthen the calendar.")
                    : Text::tr("%1 cannot finish %2 before %3, too late for the pinned bar that follows it. Move or "
                               "unpin that bar.");
            causes.push_back(
                {Section::Rolls, item.id,
                 message.arg(item.name, model.stepName(operation.job, operation.step), site.calendar.describe(endH)),
                 Interval{limitH, endH}});
        }
    }
    return causes;
}

/// Why there is no valid plan, where no single roll is to blame.
QString sharedCause(const PinnedShop& pinned, const Board& board, bool proven) {
    if (pinned.pinsConflict() || pinned.pinnedSlack() < -timeToleranceH) {
        return Text::tr("The pinned bars of the roll shop break its rules by themselves. Move or unpin them.");
    }
    if (pinned.shop().noIdle && !board.best()) {
        return proven ? Text::tr("There is no plan in which the roll shop's machines never wait. Let them wait, or "
                                 "give them downtime until their first rolls arrive.")
                      : Text::tr("No plan was found in which the roll shop's machines never wait. Let them wait, or "
                                 "allow more time.");
    }
    if (!proven) {
        return Text::tr("No plan was found in time that has every roll ready.");
    }
    return board.bound() == noSlack
               ? Text::tr("The roll shop's machines cannot do all steps before the pinned bars that follow them and "
                          "before the calendar's end.")
               : Text::tr("The roll shop's machines cannot have every roll ready in time, in any order.");
}

/// A plan to show where no valid one exists or was found: machines may wait, and a pin may be run into.
Bars attempt(const RollsModel& model, const SolveRequest& request) {
    const PinnedShop waiting(model, request.site, request.pins, false);
    return waiting.barsOf(firstPlan(waiting.shop()));
}

} // namespace

SolveResult solve(const SolveRequest& request) {
    const auto& model = static_cast<const RollsModel&>(request.model);
    if (model.jobs().empty()) {
        return {Status::Optimal, Bars(), 0.0};
    }
    const PinnedShop pinned(model, request.site, request.pins, model.noIdle());
    const Shop& shop = pinned.shop();
    Board board(pinned, &request.control);
    const Timetable start = firstPlan(shop);
    if (!shop.noIdle || shop.size() == 0) {
        board.offer(start);
    }
    if (pinned.pinsConflict()) {
        board.ruleOut(noSlack);
    } else if (request.options.method == "multistage") {
        boundByLoads(board, request.control);
        Allowance allowance(request.control, request.options.iterationLimit, board);
        for (Multistage beams(board, allowance, request.options.width); beams.canGoOn();) {
            beams.runBeam();
        }
    } else if (shop.size() > 0) {
        searchAutomatically(pinned, start, board, request.options, request.control);
    }

    const std::optional<Timetable> best = board.best();
    SolveResult result{.bars = best ? pinned.barsOf(*best) : attempt(model, request)};
    const double value = std::min(board.value(), pinned.pinnedSlack());
    const double bound = std::min(board.bound(), pinned.pinnedSlack());
    const bool isBest = bound <= justAbove(value);
    if (std::isfinite(bound)) {
        result.bound = isBest ? std::max(value, bound) : bound;
    }
    if (bound != noSlack && value != noSlack && model.evaluate(request.site, *result.bars).violations.empty()) {
        result.status = isBest ? Status::Optimal : Status::Feasible;
        return result;
    }
    const bool proven = bound < -timeToleranceH;
    result.status = proven ? Status::Infeasible : Status::Unknown;
    result.causes = hopelessRolls(model, request.site, pinned);
    if (result.causes.empty()) {
        result.causes.push_back({Section::Rolls, {}, sharedCause(pinned, board, proven)});
    }
    return result;
}

} // namespace millplan::rolls
