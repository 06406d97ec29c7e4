#include "tasks/solvers/whole/retime.h"

#include "tasks/solvers/whole/start_costs.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace millplan::tasks::whole {
namespace {

constexpr double mostStates = 4e6;
constexpr int mostSlotsAtOnce = 16;

/// A slot's delay is the idle time before it, so delays never fall along the sequence. In some optimum each group of
/// touching slots has a start or an end on a period border or a window's edge. These are all such delays, ascending.
std::vector<double> candidateDelays(std::span<const Slot> placed, double opens, double slack) {
    std::vector<double> delays{0, slack};
    const auto addBorders = [&](double time) {
        for (int border = static_cast<int>(std::ceil(time)); border < time + slack; ++border) {
            delays.push_back(border - time);
        }
    };
    double packed = opens;
    addBorders(packed);
    for (const Slot& slot : placed) {
        delays.push_back(std::clamp(slot.way->earliest - packed, 0.0, slack));
        delays.push_back(std::clamp(slot.way->latest - packed, 0.0, slack));
        packed += slot.way->length;
        if (slot.way->length != std::floor(slot.way->length)) {
            addBorders(packed);
        }
    }
    std::ranges::sort(delays);
    delays.erase(std::unique(delays.begin(), delays.end(), [](double a, double b) { return b - a < sameTime / 2; }),
                 delays.end());
    return delays;
}

} // namespace

bool retime(const Timetable& timetable, int machine, int first, int end, Change& change) {
    const Problem& problem = timetable.problem();
    const Sequence& sequence = timetable.sequence(machine);
    const auto placed = std::span(sequence).subspan(first, end - first);
    const double opens = sequence[first - 1].end;
    double slack = sequence[end].start - opens;
    for (const Slot& slot : placed) {
        slack -= slot.way->length;
    }
    if (slack < sameTime || slack * sizeOf(placed) * sizeOf(placed) > mostStates) {
        return false;
    }
    std::vector<double> ownKw(problem.periods);
    for (const Slot& slot : placed) {
        addPower(ownKw, 1, slot.start, slot.end, slot.way->kw);
    }
    const std::vector<double> delays = candidateDelays(placed, opens, slack);
    const int count = sizeOf(delays);

    // least[d]: the cost of the slots so far with a delay of at most delays[d]; chosen: the last one's delay in it.
    std::vector<double> least(count);
    std::vector<int> chosen(placed.size() * count);
    std::vector<double> packedStarts{opens};
    for (int index = 0; index < sizeOf(placed); ++index) {
        const Way& way = *placed[index].way;
        const double packed = packedStarts.back();
        packedStarts.push_back(packed + way.length);
        const StartCosts costs(timetable, way, packed, packed + slack, ownKw);
        double best = std::numeric_limits<double>::infinity();
        int bestDelay = 0;
        for (int delay = 0; delay < count; ++delay) {
            const double start = packed + delays[delay];
            if (start > way.earliest - sameTime && start < way.latest + sameTime) {
                if (const double cost = least[delay] + costs.at(start); cost < best) {
                    best = cost;
                    bestDelay = delay;
                }
            }
            least[delay] = best;
            chosen[index * count + delay] = bestDelay;
        }
    }
    change.clear();
    Splice& splice = change.splice(machine, first, end);
    splice.placed.assign(placed.begin(), placed.end());
    for (int index = sizeOf(placed) - 1, delay = count - 1; index >= 0; --index) {
        delay = chosen[index * count + delay];
        splice.placed[index].start = packedStarts[index] + delays[delay];
    }
    return std::isfinite(least.back());
}

double retimeAll(Timetable& timetable, const SolveControl& control) {
    Change change;
    double gain = 0;
    for (int machine = 0; machine < sizeOf(timetable.problem().blocks); ++machine) {
        const Sequence& sequence = timetable.sequence(machine);
        for (int first = 1; first < sizeOf(sequence) && !control.shouldStop();) {
            int end = first;
            while (!sequence[end].way->blocked && end - first < mostSlotsAtOnce) {
                ++end;
            }
            if (end > first && retime(timetable, machine, first, end, change)) {
                gain -= timetable.attempt(change, 0).value_or(0);
            }
            first = sequence[end].way->blocked ? end + 1 : (first + end) / 2;
        }
    }
    return gain;
}

} // namespace millplan::tasks::whole
