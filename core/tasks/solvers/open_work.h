#pragma once

// The work that the pins leave undone, as plain numbers. Everything in `split` treats tasks as splittable.

#include "solving/contract.h"

namespace millplan::tasks::split {

/// Times closer than this are one moment. Far below the tolerance by which plans are judged.
constexpr double instantH = 1e-9;

/// One task on one machine.
struct Mode {
    int task = 0;
    int option = 0;
    int machine = 0;
    double sharePerH = 0;
    double costPerH = 0; ///< energy aside
    double powerKw = 0;
};

struct OpenTask {
    double share = 0; ///< still to do
    Interval window{};
    std::vector<Interval> pinned{}; ///< when it runs already; sorted
    double fastestH = 0;            ///< the whole task on its fastest machine
    int firstMode = 0;              ///< it has no modes if nothing is left to do
    int endMode = 0;
};

/// A stretch of work in one mode: a bar that is not pinned.
struct Run {
    int mode = 0;
    double startH = 0;
    double endH = 0;
};
using Runs = std::vector<Run>;

struct OpenWork {
    explicit OpenWork(const SolveRequest& request);

    const Site* site;
    Bars pins;
    std::vector<OpenTask> tasks;
    std::vector<Mode> modes;
    std::vector<std::vector<Interval>> blocked; ///< by machine: downtime and pins, sorted and apart
    std::vector<double> loadKw;                 ///< per period: all that is not planned here, pins included
    std::vector<double> limitKw;                ///< per period, and never below the load
    std::vector<double> pricePerKwh;
    double pinsCost = 0;   ///< of their options
    double mostDrawKw = 0; ///< no plan adds more than this to a period

    int machines() const { return sizeOf(blocked); }
    double periodH() const { return site->calendar.periodH(); }
    /// The hours that are left to do, each task on its fastest machine.
    double fastestH() const;

    /// The site's mean power per period with these runs.
    std::vector<double> powerKw(std::span<const Run> runs) const;
    double objective(std::span<const Run> runs) const;
    /// The pins and these runs.
    Bars bars(std::span<const Run> runs) const;
    /// The bars that are not pinned, without those of tasks that the pins complete.
    Runs runs(std::span<const Bar> bars) const;
};

/// Whether the objective is proven optimal, with a margin for the rounding of its evaluation.
inline bool meetsBound(double objective, double bound) {
    return objective - bound <= 0.9 * relativeTolerance * std::max(1.0, std::abs(objective));
}

/// Whether the time lies in one of the intervals, which are sorted and apart.
bool covers(const std::vector<Interval>& intervals, double timeH);

/// By machine and time, without slivers, and with neighbours in the same mode joined.
Runs joined(const OpenWork& work, Runs runs);

} // namespace millplan::tasks::split
