#include "tasks/solvers/whole/obstacles.h"

#include "plant/text.h"

#include <algorithm>

namespace millplan::tasks::whole {
namespace {

/// The names of the tasks whose bars pass the test, each once.
template <typename Test>
QStringList tasksWith(const Problem& problem, const Bars& bars, Test test) {
    QStringList names;
    for (const Bar& bar : bars) {
        if (test(bar)) {
            names.push_back(problem.model.items()[bar.item].name);
        }
    }
    names.removeDuplicates();
    return names;
}

QStringList tasksInTheWay(const Problem& problem, const Bars& bars, int task) {
    const Task& data = problem.model.tasks()[task];
    return tasksWith(problem, bars, [&](const Bar& bar) {
        return bar.item != task && data.optionOn(bar.machine) != nullptr && bar.startH < data.dueH &&
               bar.endH > data.releaseH;
    });
}

/// Describes the option that comes nearest to fitting.
Violation fitsNowhere(const Problem& problem, int task) {
    const Task& data = problem.model.tasks()[task];
    const Item& item = problem.model.items()[task];
    const Calendar& calendar = problem.site.calendar;
    const double periodH = calendar.periodH();
    const auto freeH = [&](const Option& option) {
        return periodH * longestStretch(problem, option.machine, data.releaseH / periodH, data.dueH / periodH, 0);
    };
    const Option nearest = std::ranges::min(data.options, {}, [&](const Option& option) {
        return std::pair(std::max(0.0, option.durationH - freeH(option) - timeToleranceH), option.powerKw);
    });
    const QString& machine = problem.site.machines[nearest.machine].name;
    const QString duration = formatDuration(nearest.durationH);
    const double missingH = nearest.durationH - freeH(nearest);
    const Interval window{data.releaseH, std::max(data.releaseH, data.dueH)};
    QString message;
    if (missingH <= timeToleranceH) {
        const auto first = problem.site.maxKw.begin();
        const double limitKw = *std::min_element(first + calendar.periodAt(window.fromH),
                                                 first + calendar.periodAt(window.toH - timeToleranceH) + 1);
        message = Text::tr("%1 cannot be split and draws %2 kW for %3 on %4, but the power limit of %5 kW never leaves "
                           "that much beside the other load for so long.")
                      .arg(item.name, formatNumber(nearest.powerKw), duration, machine, formatNumber(limitKw));
    } else if (window.lengthH() - freeH(nearest) <= timeToleranceH) {
        message = Text::tr("%1 needs %2 on %3, but has only %4 between its release and due times: %5 is missing.")
                      .arg(item.name, duration, machine, formatDuration(window.lengthH()), formatDuration(missingH));
    } else {
        message = Text::tr("%1 cannot be split and needs %2 on %3, but the longest stretch there without downtime or a "
                           "pinned bar between its release and due times is %4: %5 is missing.")
                      .arg(item.name, duration, machine, formatDuration(freeH(nearest)), formatDuration(missingH));
        if (const QStringList pinned = tasksInTheWay(problem, problem.pins, task); !pinned.empty()) {
            message += u' ' + Text::tr("Pinned in its way: %1.").arg(formatNames(pinned));
        }
    }
    return {Section::Tasks, item.id, message, window};
}

Violation foundNoPlace(const Problem& problem, const Bars& bars, int task) {
    const Task& data = problem.model.tasks()[task];
    const Item& item = problem.model.items()[task];
    QString message = Text::tr("No room was found for %1 in %2.")
                          .arg(item.name, problem.site.calendar.describe(data.releaseH, data.dueH));
    if (const QStringList rivals = tasksInTheWay(problem, bars, task); !rivals.empty()) {
        message += u' ' + Text::tr("Its machines are taken by %1.").arg(formatNames(rivals));
    }
    return {Section::Tasks, item.id, message, Interval{data.releaseH, data.dueH}};
}

std::optional<Violation> worstExcess(const Problem& problem, const Bars& bars) {
    const std::vector<double> loadKw = problem.loadOf(bars);
    const std::vector<double>& maxKw = problem.site.maxKw;
    std::optional<int> worst;
    for (int period = 0; period < problem.periods; ++period) {
        if (exceeds(loadKw[period], maxKw[period]) &&
            (!worst || loadKw[period] - maxKw[period] > loadKw[*worst] - maxKw[*worst])) {
            worst = period;
        }
    }
    if (!worst) {
        return std::nullopt;
    }
    const Calendar& calendar = problem.site.calendar;
    const Interval when{calendar.startOf(*worst), calendar.startOf(*worst + 1)};
    const QStringList running =
        tasksWith(problem, bars, [&](const Bar& bar) { return bar.startH < when.toH && bar.endH > when.fromH; });
    const QString message =
        Text::tr("No plan was found within the power limit of %1 kW. The best attempt draws %2 kW in %3, with %4.")
            .arg(formatNumber(maxKw[*worst]), formatNumber(loadKw[*worst]), calendar.describe(when.fromH, when.toH),
                 running.empty() ? Text::tr("no task running") : formatNames(running));
    return Violation{Section::Tasks, {}, message, when};
}

} // namespace

std::vector<Violation> provenObstacles(const Problem& problem) {
    std::vector<Violation> causes;
    for (const Piece& piece : problem.pieces) {
        if (piece.whole && piece.ways.empty()) {
            causes.push_back(fitsNowhere(problem, piece.task));
        }
    }
    for (const Bar& pin : problem.pins) {
        const double share = problem.model.shareOf(pin);
        if (!problem.model.tasks()[pin.item].splittable && share <= 1 - shareTolerance) {
            const Item& item = problem.model.items()[pin.item];
            causes.push_back({Section::Tasks, item.id,
                              Text::tr("%1 cannot be split, but its pinned bar does only %2 % of it. Unpin the bar, "
                                       "lengthen it or make the task splittable.")
                                  .arg(item.name, formatNumber(100 * share, 3)),
                              Interval{pin.startH, pin.endH}});
        }
    }
    return causes;
}

std::vector<Violation> shortcomings(const Problem& problem, const Placement& attempt, bool proven) {
    const Bars bars = problem.barsOf(attempt);
    std::vector<Violation> causes;
    if (proven) {
        causes.push_back({Section::Tasks,
                          {},
                          Text::tr("The tasks cannot all be planned in one piece each, in any order. Allow some to be "
                                   "split or give them more time.")});
    }
    for (int piece = 0; piece < sizeOf(attempt); ++piece) {
        if (attempt[piece].way == nullptr) {
            causes.push_back(foundNoPlace(problem, bars, problem.pieces[piece].task));
            piece = problem.pieces[piece].endSibling - 1;
        }
    }
    if (std::optional<Violation> excess = worstExcess(problem, bars)) {
        causes.push_back(std::move(*excess));
    }
    return causes;
}

} // namespace millplan::tasks::whole
