#pragma once

// The tasks as the search sees them. Times are real numbers of periods since the start of the horizon.

#include "solving/contract.h"
#include "tasks/tasks_model.h"

namespace millplan::tasks::whole {

/// Times closer than this many periods are the same. Far inside the file's tolerance.
constexpr double sameTime = 1e-8;

/// One way to do a piece of work, or a stretch in which a machine is blocked by downtime or a pin.
struct Way {
    int piece = 0;
    int machine = 0;
    double length = 0;
    double kw = 0;
    double optionCost = 0;
    double earliest = 0; ///< start
    double latest = 0;   ///< start
    bool blocked = false;
};

/// What is placed as one bar: a whole task, or one of the equal parts that stand in for a splittable task.
struct Piece {
    int task = 0;
    bool whole = true;
    std::vector<Way> ways; ///< only those that fit somewhere; it may have none
    int firstSibling = 0;  ///< the pieces of its task are `firstSibling` to `endSibling - 1`
    int endSibling = 0;
    std::vector<Interval> ownPins; ///< in periods; the task cannot run beside them
};

/// Where a piece is. It has no way while it waits for a place.
struct Position {
    const Way* way = nullptr;
    double start = 0;
};

/// One position per piece.
using Placement = std::vector<Position>;

/// Immutable and shared by all threads. Placements point into it.
class Problem {
public:
    explicit Problem(const SolveRequest& request);
    Problem(const Problem&) = delete;
    Problem& operator=(const Problem&) = delete;

    const Site& site;
    const TasksModel& model;
    const Bars pins;
    const int periods;
    const std::vector<double> otherLoadKw;
    std::vector<double> fixedLoadKw; ///< with the pins
    std::vector<Piece> pieces;
    /// Per machine, in time order, beginning and ending with an empty one at each end of the horizon.
    std::vector<std::vector<Way>> blocks;

    double fixedCost = 0;  ///< the fixed load's energy and the pins' option costs
    bool limited = false;  ///< some period has a power limit
    bool hasParts = false; ///< some piece is part of a splittable task
    double meanKw = 0;     ///< of a piece, weighted by length
    double meanLength = 0;

    const Way* wayOn(int piece, int machine) const { return wayOn_[piece * blocks.size() + machine]; }
    /// Energy and option cost.
    double cost(const Way& way, double start) const {
        return way.optionCost + way.kw * (pricesUntil(start + way.length) - pricesUntil(start));
    }
    /// What a kW costs from the start of the horizon until `time`.
    double pricesUntil(double time) const {
        const int period = static_cast<int>(time);
        return priceSums_[period] + (time - period) * prices_[period];
    }
    /// What a kW costs for the whole period.
    double price(int period) const { return prices_[period]; }
    /// What one more kW on a month's peak costs at most.
    double peakRate() const;
    /// Whether a bar's cost is its own affair: there is no charge on the peak and no limit.
    bool separable() const { return !limited && peakRate() <= 0; }

    /// The pins and a bar for each placed piece, with a task's parts joined where they touch.
    Bars barsOf(const Placement& placement) const;
    /// The objective of any bars, by the evaluation that the user sees.
    double objectiveOf(const Bars& bars) const;
    /// The site's power in each period with these bars.
    std::vector<double> loadOf(const Bars& bars) const;

private:
    void addBlocks();
    void addPieces();
    void addTask(int task, double share, int parts, const std::vector<Interval>& ownPins);
    void indexWays();

    std::vector<double> prices_; ///< one more than there are periods, for the horizon's end
    std::vector<double> priceSums_;
    std::vector<const Way*> wayOn_;
};

/// The longest that a machine can draw `kw` without a break between two times, given its blocks and, where `kw` is
/// positive, the power limit over the fixed load.
double longestStretch(const Problem& problem, int machine, double from, double to, double kw);

} // namespace millplan::tasks::whole
