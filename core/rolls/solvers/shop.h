#pragma once

// The roll shop as the searches see it: whole ticks of time, and operations joined by arcs.

#include "rolls/rolls_model.h"

#include <algorithm>
#include <cstdint>
#include <limits>

namespace millplan::rolls {

/// In ticks: the largest unit that divides all durations, waits, releases and ends of downtime. Every time in a plan
/// without needless waiting is a whole number of them, so comparisons are exact and bounds can be rounded.
using Time = std::int64_t;
constexpr Time never = Time{1} << 60;
constexpr int timeBits = 51; ///< every time in a plan fits in so many

/// The weighted slack of a plan that runs into a pin or past the horizon, and the goal of avoiding just that.
constexpr double noSlack = -std::numeric_limits<double>::infinity();

/// The least slack that counts as better than `slack`.
double justAbove(double slack);

/// When a machine can work: outside its downtime and its pinned bars.
class Availability {
public:
    /// Blocks are added in time order.
    void block(Time from, Time to);

    Time firstUp() const { return firstUp_; }
    /// Whether anything stops the machine once it is up.
    bool hasBreaks() const { return !breaks_.empty(); }
    Time earliestStart(Time from, Time length) const { return from >= lastUp_ ? from : startPastBreaks(from, length); }
    /// May lie before `firstUp`, so that it tells by how much an end cannot be met.
    Time latestStart(Time end, Time length) const {
        return breaks_.empty() ? end - length : startBeforeBreaks(end, length);
    }
    /// The working time between `firstUp` and `time`.
    Time upBefore(Time time) const { return time >= lastUp_ ? time - downTotal_ : upAmongBreaks(time); }

    struct Break {
        Time from;
        Time to;
        Time downBefore;
    };
    /// The first break that ends after `time`, or null.
    const Break* nextBreak(Time time) const;

private:
    Time startPastBreaks(Time from, Time length) const;
    Time startBeforeBreaks(Time end, Time length) const;
    Time upAmongBreaks(Time time) const;

    Time firstUp_ = 0;
    Time lastUp_ = 0;
    Time downTotal_ = 0;
    std::vector<Break> breaks_;
};

struct Choice {
    int machine = 0; ///< index into the shop's machines
    Time length = 0;
};

/// One step of one job.
struct Operation {
    struct Due {
        double endH; ///< the job's due time less the last cooling
        double weight;
    };

    int job = 0;
    int step = 0;
    std::vector<Choice> choices{};
    Time release = 0;
    Time wait = 0;            ///< between its end and the start of those in `after`
    Time limit = never;       ///< it must end by then, because of a pin or the horizon
    std::optional<Due> due{}; ///< of a job's last step
    std::vector<int> before{};
    std::vector<int> after{};
    bool continues = false; ///< it is the next step of the operation with the index before
    bool pinned = false;

    Time shortest() const { return std::ranges::min(choices, {}, &Choice::length).length; }
    const Choice* choiceOn(int machine) const;
};

struct Placement {
    int machine = 0;
    Time start = 0;
    Time end = 0;
};

/// How good a plan is.
struct Score {
    Time overrun = never;   ///< the most by which an operation passes its `limit`
    double slack = noSlack; ///< the smallest weighted slack, in hours

    /// The slack of a plan that keeps its limits.
    double value() const { return overrun > 0 ? noSlack : slack; }
    bool beats(const Score& other) const {
        return overrun != other.overrun ? overrun < other.overrun : slack > other.slack;
    }
};

struct Timetable {
    std::vector<Placement> placements{}; ///< per operation
    Score score{};
};

/// Operations are numbered so that arcs lead upwards, and a job's steps stand together.
struct Shop {
    std::vector<Operation> operations;
    std::vector<Availability> machines;
    bool noIdle = false;
    double ticksPerHour = 1;

    int size() const { return sizeOf(operations); }
    /// Whether the operation with the next index is this one's next step.
    bool isContinued(int operation) const { return operation + 1 < size() && operations[operation + 1].continues; }
    double meanLength() const;
    /// For each machine, the number of its group: machines that can stand in for each other, directly or not.
    std::vector<int> joinedMachines() const;
    /// The weighted slack of the operation's job if it ends then; infinite unless it is the job's last.
    double slackAt(int operation, Time end) const;
    /// For each operation, its own latest end in a plan whose smallest weighted slack is at least `goal`.
    std::vector<Time> deadlinesFor(double goal) const;
    /// The same, tightened by what must follow each operation.
    std::vector<Time> latestEndsFor(double goal) const;
    /// For each operation, its earliest end if it had the machines to itself.
    std::vector<Time> earliestEnds() const;
    /// The largest smallest slack that a plan can have if none reaches `goal`.
    double bestBelow(double goal) const;
    Timetable scored(std::vector<Placement> placements) const;
};

/// The operations by their start.
std::vector<int> byStart(const Timetable& timetable);

} // namespace millplan::rolls
