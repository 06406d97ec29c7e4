#include "tasks/solvers/whole/construct.h"

#include "tasks/solvers/whole/start_costs.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace millplan::tasks::whole {
namespace {

struct Insertion {
    const Way* way = nullptr;
    int index = 0;
    double start = 0;
    double cost = std::numeric_limits<double>::infinity();
};

/// Tries the way in each gap of its machine or, if `pushing`, in each gap that pushing the neighbours could make.
void findInsertion(const Timetable& timetable, const Way& way, bool pushing, Insertion& best) {
    const Sequence& sequence = timetable.sequence(way.machine);
    const Change none;
    for (int index = 1; index < sizeOf(sequence); ++index) {
        const Slot& before = sequence[index - 1];
        const Slot& after = sequence[index];
        const double earliest = std::max(way.earliest, pushing ? before.earliestEnd : before.end);
        const double latest = std::min(way.latest, (pushing ? after.latestStart : after.start) - way.length);
        if (latest < earliest - sameTime) {
            continue;
        }
        const StartCosts costs(timetable, way, earliest, latest);
        const auto consider = [&](double start) {
            const double cost = costs.at(start) + timetable.timePrice * way.length;
            if (cost < best.cost - 1e-9 && !timetable.meetsOwnTask(way.piece, start, start + way.length, none)) {
                best = {&way, index, start, cost};
            }
        };
        consider(earliest);
        consider(latest);
        for (int border = static_cast<int>(earliest) + 1; border < latest; ++border) {
            consider(border);
        }
    }
}

/// The way on a machine drawn by the shares of the task that the relaxation gives to each.
const Way* relaxedWay(const Problem& problem, const Relaxation& relaxation, int piece, Random& random) {
    const int task = problem.pieces[piece].task;
    const std::vector<Option>& options = problem.model.tasks()[task].options;
    const Way* drawn = nullptr;
    double shares = 0;
    for (int option = 0; option < sizeOf(options); ++option) {
        const Way* way = problem.wayOn(piece, options[option].machine);
        const double share = way != nullptr ? relaxation.hours[task][option] / options[option].durationH : 0;
        shares += share;
        if (share > 0 && random.unit() * shares < share) {
            drawn = way;
        }
    }
    return drawn;
}

/// Whole tasks first, and among them those that fill most of their window.
std::vector<int> placingOrder(const Timetable& timetable, Random& random) {
    const Problem& problem = timetable.problem();
    std::vector<double> room(problem.pieces.size());
    for (const int piece : timetable.waiting()) {
        for (const Way& way : problem.pieces[piece].ways) {
            room[piece] += (way.latest - way.earliest) / way.length;
        }
        room[piece] *= random.uniform(1, 1.5) / std::sqrt(sizeOf(problem.pieces[piece].ways));
    }
    std::vector<int> order = timetable.waiting();
    std::ranges::stable_sort(order, {},
                             [&](int piece) { return std::pair(!problem.pieces[piece].whole, room[piece]); });
    return order;
}

} // namespace

void construct(Timetable& timetable, const Relaxation* relaxation, Random& random, const SolveControl& control) {
    const Problem& problem = timetable.problem();
    Change change;
    for (const int piece : placingOrder(timetable, random)) {
        if (control.shouldStop()) {
            return;
        }
        Insertion best;
        const Way* preferred = relaxation != nullptr ? relaxedWay(problem, *relaxation, piece, random) : nullptr;
        for (const bool pushing : {false, true}) {
            if (preferred != nullptr && best.way == nullptr) {
                findInsertion(timetable, *preferred, pushing, best);
            }
        }
        for (const bool pushing : {false, true}) {
            if (best.way == nullptr) {
                for (const Way& way : problem.pieces[piece].ways) {
                    findInsertion(timetable, way, pushing, best);
                }
            }
        }
        if (best.way != nullptr) {
            change.clear();
            change.changesWaiting = true;
            change.splice(best.way->machine, best.index, best.index).add(*best.way, best.start);
            timetable.attempt(change, std::numeric_limits<double>::infinity());
        }
    }
}

std::vector<double> evenPeaks(const Problem& problem) {
    const double tasksKw = problem.meanKw * problem.meanLength * sizeOf(problem.pieces) / problem.periods;
    std::vector<double> peaks;
    peaks.reserve(problem.site.months.size());
    for (const BillingMonth& month : problem.site.months) {
        const auto first = problem.fixedLoadKw.begin() + month.periods.first;
        peaks.push_back(std::accumulate(first, first + month.periods.size(), 0.0) / month.periods.size() + tasksKw);
    }
    return peaks;
}

} // namespace millplan::tasks::whole
