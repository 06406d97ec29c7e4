#include "tasks/solvers/obstacles.h"

#include "plant/section_rules.h"
#include "plant/text.h"
#include "tasks/tasks_model.h"

#include <set>

namespace millplan::tasks::split {
namespace {

const Item& itemOf(const SolveRequest& request, int task) {
    return request.model.items()[task];
}

QString namesOf(const SolveRequest& request, const std::vector<int>& tasks) {
    QStringList names;
    for (const int task : tasks) {
        names.push_back(itemOf(request, task).name);
    }
    return formatNames(names);
}

/// The share that the task can do in its window, always on the fastest machine that is free.
double mostShareOf(const OpenWork& work, const OpenTask& task) {
    const auto modes = std::span(work.modes).subspan(task.firstMode, task.endMode - task.firstMode);
    std::vector<double> cuts{task.window.fromH, task.window.toH};
    const auto cutAt = [&](const std::vector<Interval>& intervals) {
        for (const Interval& interval : intervals) {
            if (interval.toH > task.window.fromH && interval.fromH < task.window.toH) {
                cuts.push_back(std::max(interval.fromH, task.window.fromH));
                cuts.push_back(std::min(interval.toH, task.window.toH));
            }
        }
    };
    cutAt(task.pinned);
    for (const Mode& mode : modes) {
        cutAt(work.blocked[mode.machine]);
    }
    std::ranges::sort(cuts);
    double share = 0;
    for (int cut = 1; task.window.lengthH() > 0 && cut < sizeOf(cuts) && share < task.share; ++cut) {
        const double middleH = (cuts[cut - 1] + cuts[cut]) / 2;
        double fastest = 0;
        for (const Mode& mode : modes) {
            fastest = covers(work.blocked[mode.machine], middleH) ? fastest : std::max(fastest, mode.sharePerH);
        }
        share += covers(task.pinned, middleH) ? 0 : fastest * (cuts[cut] - cuts[cut - 1]);
    }
    return share;
}

/// What the slack variables and the prices of a solution with the least undone work say.
struct Shortfall {
    std::vector<int> tasks; ///< those with a price: a little less of any of them would help
    std::vector<double> undoneH;

    Shortfall(const OpenWork& work, const RestrictedProgram& lp, double moneyPerH) : undoneH(lp.undoneShares()) {
        const Prices prices = lp.prices();
        for (int task = 0; task < sizeOf(work.tasks); ++task) {
            undoneH[task] *= work.tasks[task].fastestH;
            if (prices.task[task] > 1e-7 * moneyPerH * work.tasks[task].fastestH) {
                tasks.push_back(task);
            }
        }
    }
    double hoursOf(const std::vector<int>& some) const {
        return std::accumulate(some.begin(), some.end(), 0.0,
                               [&](double sum, int task) { return sum + undoneH[task]; });
    }
};

std::set<int> machinesOf(const OpenWork& work, const std::vector<int>& tasks) {
    std::set<int> machines;
    for (const int task : tasks) {
        for (int mode = work.tasks[task].firstMode; mode < work.tasks[task].endMode; ++mode) {
            machines.insert(work.modes[mode].machine);
        }
    }
    return machines;
}

bool compete(const OpenWork& work, int a, int b) {
    const Interval& first = work.tasks[a].window;
    const Interval& second = work.tasks[b].window;
    return first.fromH < second.toH && second.fromH < first.toH &&
           machinesOf(work, {a, b}).size() < machinesOf(work, {a}).size() + machinesOf(work, {b}).size();
}

Interval spanOf(const OpenWork& work, const std::vector<int>& tasks) {
    Interval span{work.site->calendar.endH(), 0};
    for (const int task : tasks) {
        span = {std::min(span.fromH, work.tasks[task].window.fromH), std::max(span.toH, work.tasks[task].window.toH)};
    }
    return span;
}

/// One cause for each group of tasks that compete for machines.
std::vector<Violation> crowdedMachines(const SolveRequest& request, const OpenWork& work, const Shortfall& shortfall) {
    std::vector<Violation> causes;
    for (std::vector<int> rest = shortfall.tasks; !rest.empty();) {
        std::vector<int> group{rest.front()};
        rest.erase(rest.begin());
        for (int member = 0; member < sizeOf(group); ++member) {
            const auto rivals = std::stable_partition(rest.begin(), rest.end(),
                                                      [&](int task) { return !compete(work, group[member], task); });
            group.insert(group.end(), rivals, rest.end());
            rest.erase(rivals, rest.end());
        }
        std::ranges::sort(group);
        if (shortfall.hoursOf(group) <= instantH) {
            continue;
        }
        QStringList machines;
        for (const int machine : machinesOf(work, group)) {
            machines.push_back(request.site.machines[machine].name);
        }
        const Interval span = spanOf(work, group);
        const int worst = std::ranges::max(group, {}, [&](int task) { return shortfall.undoneH[task]; });
        causes.push_back(
            {Section::Tasks, itemOf(request, worst).id,
             Text::tr("%1 do not all fit on %2 in %3: at least %4 of work is left over. Allow them more "
                      "time or more machines.")
                 .arg(namesOf(request, group), formatNames(machines),
                      request.site.calendar.describe(span.fromH, span.toH), formatDuration(shortfall.hoursOf(group))),
             span});
    }
    return causes;
}

/// The lowest limit that has a price, and the time from the first such period to the last.
std::pair<double, Interval> bindingLimit(const ClassProgram& program, const Prices& prices) {
    const Calendar& calendar = program.work.site->calendar;
    double limitKw = std::numeric_limits<double>::infinity();
    Interval span{calendar.endH(), 0};
    for (int index = 0; index < sizeOf(program.classes.powerClasses); ++index) {
        const PowerClass& powerClass = program.classes.powerClasses[index];
        for (const int row : program.bill.rowsOfClass[index]) {
            if (program.bill.rows[row].kind == BillRows::Kind::Limit && prices.billRow[row] > 0) {
                limitKw = std::min(limitKw, program.work.site->maxKw[powerClass.periods.front()]);
                span = {std::min(span.fromH, calendar.startOf(powerClass.periods.front())),
                        std::max(span.toH, calendar.startOf(powerClass.periods.back() + 1))};
            }
        }
    }
    return {limitKw, span};
}

} // namespace

std::vector<Violation> faultsOfPins(const SolveRequest& request) {
    const auto& model = static_cast<const TasksModel&>(request.model);
    std::vector<Violation> faults;
    const RuleChecker checker(Section::Tasks, request.site, model.items(), request.pins, faults);
    const auto ofTask = barsByItem(request.pins, sizeOf(model.tasks()));
    for (int task = 0; task < sizeOf(ofTask); ++task) {
        double share = 0;
        for (const int pin : ofTask[task]) {
            checker.withinWindow(pin);
            share += model.shareOf(request.pins[pin]);
            if (!model.tasks()[task].optionOn(request.pins[pin].machine)) {
                checker.wrongMachine(pin);
            }
        }
        checker.oneAtATime(ofTask[task]);
        if (share >= 1 + shareTolerance) {
            checker.report(ofTask[task].back(), Text::tr("The pinned bars of %1 do %2 % of it. Shorten or unpin one.")
                                                    .arg(itemOf(request, task).name, formatNumber(100 * share, 3)));
        }
    }
    for (Violation& fault : faults) {
        fault.bars.clear(); // they counted pins, not the plan's bars
    }
    return faults;
}

std::vector<Violation> overloads(const SolveRequest& request, const OpenWork& work) {
    const Site& site = request.site;
    const auto excessKw = [&](int period) { return work.loadKw[period] - site.maxKw[period]; };
    std::vector<Violation> causes;
    for (int period = 0; period < site.calendar.periods(); ++period) {
        const int first = period;
        int worst = period;
        for (; period < site.calendar.periods() && exceeds(work.loadKw[period], site.maxKw[period]); ++period) {
            worst = excessKw(period) > excessKw(worst) ? period : worst;
        }
        if (period > first) {
            const Interval when{site.calendar.startOf(first), site.calendar.startOf(period)};
            causes.push_back(
                {Section::Tasks,
                 {},
                 Text::tr("In %1 the base load, pinned bars and other sections alone draw up to %2 kW more "
                          "than the power limit of %3 kW.")
                     .arg(site.calendar.describe(when.fromH, when.toH), formatNumber(excessKw(worst)),
                          formatNumber(site.maxKw[worst])),
                 when});
        }
    }
    return causes;
}

std::vector<Violation> takeOutMisfits(const SolveRequest& request, OpenWork& work) {
    const Calendar& calendar = request.site.calendar;
    std::vector<Violation> causes;
    for (int index = 0; index < sizeOf(work.tasks); ++index) {
        OpenTask& task = work.tasks[index];
        const double missing = task.share > 0 ? task.share - mostShareOf(work, task) : 0;
        if (missing < shareTolerance / 2) {
            continue;
        }
        const Item& item = itemOf(request, index);
        const QString neededH = formatDuration(task.share * task.fastestH);
        const QString missingH = formatDuration(missing * task.fastestH);
        if (task.window.lengthH() <= 0) {
            causes.push_back({Section::Tasks, item.id,
                              Text::tr("%1 needs at least %2, but has no time within the horizon between its release "
                                       "(%3) and its due time (%4).")
                                  .arg(item.name, neededH, calendar.describe(item.releaseH.value_or(0)),
                                       calendar.describe(item.dueH.value_or(calendar.endH())))});
        } else {
            const bool isHindered = missing > task.share - task.window.lengthH() / task.fastestH + shareTolerance;
            const QString message =
                isHindered ? Text::tr("%1 needs at least %2 in %3, but downtime and pinned bars leave too little: %4 "
                                      "of work is left over. Allow it more time or another machine.")
                           : Text::tr("%1 needs at least %2, but must run in %3: %4 too little. Release it earlier or "
                                      "make it due later.");
            causes.push_back(
                {Section::Tasks, item.id,
                 message.arg(item.name, neededH, calendar.describe(task.window.fromH, task.window.toH), missingH),
                 task.window});
        }
        task.share = 0;
        task.endMode = task.firstMode;
    }
    return causes;
}

bool leavesWorkUndone(const RestrictedProgram& lp) {
    return std::ranges::any_of(lp.undoneShares(), [](double share) { return share > shareTolerance / 2; });
}

std::vector<Violation> collisions(const SolveRequest& request, const ClassProgram& program, RestrictedProgram& lp) {
    using Goal = RestrictedProgram::Goal;
    const auto solveFor = [&](Goal goal) {
        lp.aimAt(goal);
        return lp.generate(request.control) == LinearProgram::Result::Optimal;
    };
    const Shortfall shortfall(program.work, lp, program.typicalCostPerH);
    const auto [limitKw, when] = bindingLimit(program, lp.prices());
    if (!std::isfinite(limitKw)) {
        return crowdedMachines(request, program.work, shortfall);
    }

    QString message = Text::tr("Under the power limit of %1 kW in %2, at least %3 of work is left over among %4.")
                          .arg(formatNumber(limitKw), request.site.calendar.describe(when.fromH, when.toH),
                               formatDuration(shortfall.hoursOf(shortfall.tasks)), namesOf(request, shortfall.tasks));
    std::vector<Violation> causes;
    if (solveFor(Goal::UndoneWithoutLimit)) {
        if (leavesWorkUndone(lp)) {
            const Shortfall ofMachines(program.work, lp, program.typicalCostPerH);
            causes = crowdedMachines(request, program.work, ofMachines);
            if (ofMachines.hoursOf(ofMachines.tasks) > shortfall.hoursOf(shortfall.tasks) - timeToleranceH) {
                return causes;
            }
        } else if (solveFor(Goal::LimitRise)) {
            message += u' ' + Text::tr("The limit would have to be %1 kW higher.")
                                  .arg(formatNumber(std::ceil(lp.limitRiseKw() * 100 - 1e-6) / 100));
        }
    }
    for (int period = request.site.calendar.periodAt(when.fromH);
         period < request.site.calendar.nearestBorder(when.toH); ++period) {
        if (exceeds(request.otherLoadKw[period], request.site.baseLoadKw[period])) {
            message += u' ' + Text::tr("Other sections use part of the limit then.");
            break;
        }
    }
    causes.push_back({Section::Tasks, {}, message, when});
    return causes;
}

} // namespace millplan::tasks::split
