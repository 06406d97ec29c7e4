#pragma once

#include "solving/search.h"
#include "tasks/solvers/whole/timetable.h"

namespace millplan::tasks::whole {

/// Proposes random changes to a timetable. Whether they fit, and what they cost, is for the timetable to say.
class Moves {
public:
    Moves(const Timetable& timetable, Random& random)
        : timetable_(timetable), problem_(timetable.problem()), random_(random) {}

    /// False if the draw gave nothing to try.
    bool propose(Change& change);

    /// The share of shifts that ignore period borders. A bar that straddles a border can share a period with another
    /// under the peak, but a plan with many such bars is harder to rearrange.
    double offGridShare = 0;

private:
    /// Neighbouring slots of a machine, none of them blocked.
    struct Run {
        int machine;
        int first;
        int end;
    };

    bool shift(Change& change, int piece);
    bool reorder(Change& change, int piece);
    bool relocate(Change& change, int piece);
    bool exchange(Change& change, int piece);
    bool displace(Change& change, int piece);
    bool placeWaiting(Change& change);

    const Way& anyWay(int piece);
    double anyStart(const Way& way, double nearTime);
    double onGrid(double start, double length);
    Run runOf(int piece) const;
    bool extend(Run& run, bool later) const;
    double spanOf(const Run& run) const;
    bool insert(Change& change, const Run& from, int machine, double start);
    bool refill(Change& change, const Run& hole, const Run& from);
    void addRun(Splice& splice, const Run& from, double start);
    double spanOn(const Run& run, int machine) const;

    const Timetable& timetable_;
    const Problem& problem_;
    Random& random_;
};

} // namespace millplan::tasks::whole
