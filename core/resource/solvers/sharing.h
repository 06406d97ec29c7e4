#pragma once

// The resource section as its solvers see it: what is left to do, and the time and units that the pins leave.

#include "resource/resource_model.h"

namespace millplan::resource {

/// An operation's remaining work, which counts as 1.
struct Job {
    int item = 0;
    Operation operation;
    bool takesAll = false; ///< convex: at most one such job is active at a time

    /// The share done in an hour.
    double rate(double units) const { return operation.rate(units) / operation.size; }
    double mostOf(double units) const { return std::min(units, operation.maxAmount); }
};

/// A stretch of time in which nothing changes.
struct Span {
    double fromH = 0;
    double toH = 0;
    double units = 0;
    std::vector<int> open; ///< the jobs that may run, ascending

    double hoursBefore(double endH) const { return std::max(0.0, std::min(toH, endH) - fromH); }
};

struct Sharing {
    std::vector<Job> jobs;
    std::vector<Span> spans; ///< in order of time; only those with units and open jobs

    /// How many spans start before this time.
    int spansBefore(double endH) const;
};

/// What to plan for. Questions of "what if" change these.
struct Terms {
    std::vector<double> dueH;   ///< by complex
    std::vector<bool> included; ///< by complex
    double horizonH = 0;
    double spared = 0;           ///< the share of each operation that may stay undone
    bool linearTakesAll = false; ///< exponents of 1 count as convex
};

Terms termsOf(const ResourceModel& model, const Site& site);

/// Whether the pairs of operation and span are few enough to hold in memory.
bool fitsInMemory(const ResourceModel& model, const Bars& pins, const Terms& terms);

Sharing makeSharing(const ResourceModel& model, const Bars& pins, const Terms& terms);

struct Holding {
    int job = 0;
    double units = 0;
};

/// Part of a span in which each job holds a constant share. A span's spells follow each other from its start.
struct Spell {
    int span = 0;
    double hours = 0;
    std::vector<Holding> holdings;
};
using Spells = std::vector<Spell>;

/// The share done of the job that gets least far.
double leastDone(const Sharing& sharing, const Spells& spells);

/// Ends each job when it is done, leaves out pieces that do next to nothing, and joins those with equal shares.
Bars barsOf(const Sharing& sharing, const Spells& spells);

double endOf(const Bars& bars);
Bars joined(Bars first, const Bars& second);

} // namespace millplan::resource
