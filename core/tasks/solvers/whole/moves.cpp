#include "tasks/solvers/whole/moves.h"

#include <algorithm>
#include <cmath>

namespace millplan::tasks::whole {
namespace {

bool touch(const Slot& earlier, const Slot& later) {
    return later.start - earlier.end < sameTime;
}

} // namespace

bool Moves::propose(Change& change) {
    change.clear();
    if (!timetable_.waiting().empty() && random_.below(4) == 0) {
        return placeWaiting(change);
    }
    const int piece = random_.below(sizeOf(problem_.pieces));
    if (timetable_.placement()[piece].way == nullptr) {
        return false;
    }
    int draw = random_.below(100);
    if ((draw -= 15) < 0) {
        return shift(change, piece);
    }
    if ((draw -= 10) < 0) {
        return reorder(change, piece);
    }
    if ((draw -= 20) < 0) {
        return relocate(change, piece);
    }
    return draw < 10 ? displace(change, piece) : exchange(change, piece);
}

/// Every other time, the way on the machine of some other piece: busy machines are the cheap ones.
const Way& Moves::anyWay(int piece) {
    if (random_.below(2) == 0) {
        if (const Way* other = timetable_.placement()[random_.below(sizeOf(problem_.pieces))].way) {
            if (const Way* way = problem_.wayOn(piece, other->machine)) {
                return *way;
            }
        }
    }
    const std::vector<Way>& ways = problem_.pieces[piece].ways;
    return ways[random_.below(sizeOf(ways))];
}

double Moves::anyStart(const Way& way, double nearTime) {
    if (random_.below(100) < 30) {
        return nearTime + way.length * random_.uniform(-0.5, 0.5);
    }
    return random_.uniform(way.earliest - way.length / 4, way.latest + way.length / 4);
}

/// Puts the start or the end on a period border, where prices change.
double Moves::onGrid(double start, double length) {
    const double offset = random_.below(2) == 0 ? 0 : length;
    return static_cast<int>(std::max(0.0, start + offset) + random_.unit()) - offset;
}

Moves::Run Moves::runOf(int piece) const {
    const int index = timetable_.indexOf(piece);
    return {timetable_.placement()[piece].way->machine, index, index + 1};
}

bool Moves::extend(Run& run, bool later) const {
    if (timetable_.sequence(run.machine)[later ? run.end : run.first - 1].way->blocked) {
        return false;
    }
    later ? ++run.end : --run.first;
    return true;
}

double Moves::spanOf(const Run& run) const {
    const Sequence& sequence = timetable_.sequence(run.machine);
    return sequence[run.end - 1].end - sequence[run.first].start;
}

/// The run's length on another machine with its pauses kept; negative if a piece cannot run there.
double Moves::spanOn(const Run& run, int machine) const {
    if (run.first == run.end) {
        return 0;
    }
    double span = spanOf(run);
    for (int index = run.first; index < run.end; ++index) {
        const Way* now = timetable_.sequence(run.machine)[index].way;
        const Way* way = problem_.wayOn(now->piece, machine);
        if (way == nullptr) {
            return -1;
        }
        span += way->length - now->length;
    }
    return span;
}

void Moves::addRun(Splice& splice, const Run& from, double start) {
    const Sequence& sequence = timetable_.sequence(from.machine);
    const bool reversed = from.end - from.first > 1 && random_.below(4) == 0;
    for (int taken = 0; taken < from.end - from.first; ++taken) {
        const int index = reversed ? from.end - 1 - taken : from.first + taken;
        const Way& way = *problem_.wayOn(sequence[index].way->piece, splice.machine);
        splice.add(way, start);
        const int before = reversed ? index - 1 : index;
        start += way.length + sequence[before + 1].start - sequence[before].end;
    }
}

/// Puts a run into the machine's sequence at about `start`, or against the slot before or after.
bool Moves::insert(Change& change, const Run& from, int machine, double start) {
    const double span = spanOn(from, machine);
    if (span < 0) {
        return false;
    }
    const Sequence& sequence = timetable_.sequence(machine);
    int index = timetable_.indexAt(machine, start + span / 2);
    if (index + 1 < sizeOf(sequence) && 2 * start + span > sequence[index].start + sequence[index].end) {
        ++index;
    }
    if (sequence[index].latestStart - sequence[index - 1].earliestEnd < span - sameTime && from.end - from.first == 1) {
        return false;
    }
    const int draw = random_.below(4);
    const double wish = draw == 0   ? sequence[index - 1].end
                        : draw == 1 ? sequence[index].start - span
                                    : onGrid(start, span);
    addRun(change.splice(machine, index, index), from, wish);
    return true;
}

/// Puts a run, which may be empty, in place of another, flush with one of its ends. If it is shorter, the slots that
/// touched the other end may close up.
bool Moves::refill(Change& change, const Run& hole, const Run& from) {
    const double span = spanOn(from, hole.machine);
    if (span < 0) {
        return false;
    }
    const Sequence& sequence = timetable_.sequence(hole.machine);
    const double spare = spanOf(hole) - span;
    const int draw = random_.below(16);
    const bool flushEarly = (draw & 1) != 0;
    const bool closeUp = spare > sameTime && (draw & 6) == 0;
    Splice& splice = change.splice(hole.machine, hole.first, hole.end);
    if (closeUp && !flushEarly) {
        while (!sequence[splice.first - 1].way->blocked && touch(sequence[splice.first - 1], sequence[splice.first])) {
            --splice.first;
        }
        for (int index = splice.first; index < hole.first; ++index) {
            splice.add(*sequence[index].way, sequence[index].start + spare);
        }
    }
    double start = sequence[hole.first].start + (flushEarly ? 0 : spare);
    if (draw >= 14) {
        start = flushEarly ? sequence[hole.first - 1].end : sequence[hole.end].start - span;
    }
    addRun(splice, from, start);
    for (; closeUp && flushEarly && !sequence[splice.end].way->blocked &&
           touch(sequence[splice.end - 1], sequence[splice.end]);
         ++splice.end) {
        splice.add(*sequence[splice.end].way, sequence[splice.end].start - spare);
    }
    return true;
}

/// Moves a piece in time and pushes its neighbours. Steps of every size are about equally likely.
bool Moves::shift(Change& change, int piece) {
    const Run run = runOf(piece);
    const Sequence& sequence = timetable_.sequence(run.machine);
    const Slot& slot = sequence[run.first];
    const double length = slot.way->length;
    const double sign = random_.below(2) == 0 ? 1 : -1;
    double start = 0;
    if (random_.chance(offGridShare)) {
        start = slot.start + sign * random_.unit() / (1 << random_.below(random_.below(4) == 0 ? 16 : 3));
    } else if (random_.below(6) == 0) {
        start = sign < 0 ? sequence[run.first - 1].end : sequence[run.end].start - length;
    } else {
        start = onGrid(slot.start + sign * (1 + length * random_.unit() / (1 << random_.below(6))), length);
    }
    start = std::min(std::max({start, sequence[run.first - 1].earliestEnd, slot.way->earliest}), slot.latestStart);
    change.splice(run.machine, run.first, run.end).add(*slot.way, start);
    return std::abs(start - slot.start) > sameTime;
}

/// Changes the order of a few neighbours within the time that they span, which works even on a full machine.
bool Moves::reorder(Change& change, int piece) {
    Run run = runOf(piece);
    const bool later = random_.below(2) == 0;
    if (!extend(run, later)) {
        return false;
    }
    while (random_.below(5) < 3 && extend(run, later)) {
    }
    const Sequence& sequence = timetable_.sequence(run.machine);
    Splice& splice = change.splice(run.machine, run.first, run.end);
    splice.placed.assign(sequence.begin() + run.first, sequence.begin() + run.end);
    const int draw = random_.below(3);
    if (draw == 0) {
        std::swap(splice.placed.front(), splice.placed.back());
    } else {
        std::rotate(splice.placed.begin(), draw == 1 ? splice.placed.begin() + 1 : splice.placed.end() - 1,
                    splice.placed.end());
    }
    double start = sequence[run.first].start;
    for (int index = run.first; index < run.end; ++index) {
        Slot& slot = splice.placed[index - run.first];
        slot.start = start;
        start += slot.way->length + sequence[index + 1].start - sequence[index].end;
    }
    return true;
}

bool Moves::relocate(Change& change, int piece) {
    Run run = runOf(piece);
    if (random_.below(10) == 0) {
        extend(run, true);
    }
    const Way& way = anyWay(piece);
    return insert(change, run, way.machine, anyStart(way, timetable_.placement()[piece].start)) &&
           refill(change, run, {run.machine, run.first, run.first});
}

/// Two runs change places. The shorter is often extended, since runs of like length disturb their neighbours least.
bool Moves::exchange(Change& change, int piece) {
    Run mine = runOf(piece);
    const Way& way = anyWay(piece);
    const int index =
        timetable_.indexAt(way.machine, anyStart(way, timetable_.placement()[piece].start) + way.length / 2);
    Run theirs{way.machine, index, index};
    if (!extend(theirs, true) && !extend(theirs, false)) {
        return false;
    }
    for (int more = random_.below(4); more > 0; --more) {
        const double mineLonger = spanOf(mine) - spanOf(theirs);
        if (std::abs(mineLonger) < 0.2 * way.length && random_.below(4) != 0) {
            break;
        }
        extend(mineLonger > 0 ? theirs : mine, random_.below(2) == 0);
    }
    if (mine.machine == theirs.machine && mine.end >= theirs.first && theirs.end >= mine.first) {
        return false;
    }
    return refill(change, theirs, mine) && refill(change, mine, theirs);
}

/// A piece takes another's place, and that one goes to a third.
bool Moves::displace(Change& change, int piece) {
    const Run mine = runOf(piece);
    const Way& way = anyWay(piece);
    const int index =
        timetable_.indexAt(way.machine, anyStart(way, timetable_.placement()[piece].start) + way.length / 2);
    const Slot& other = timetable_.sequence(way.machine)[index];
    if (other.way->blocked || other.way->piece == piece) {
        return false;
    }
    const Run theirs{way.machine, index, index + 1};
    const Way& refuge = anyWay(other.way->piece);
    const double start = anyStart(refuge, random_.below(2) == 0 ? other.start : timetable_.placement()[piece].start);
    return insert(change, theirs, refuge.machine, start) && refill(change, theirs, mine) &&
           refill(change, mine, {mine.machine, mine.first, mine.first});
}

/// Places a piece that waits; up to three others may have to wait instead.
bool Moves::placeWaiting(Change& change) {
    const Way& way = anyWay(timetable_.waiting()[random_.below(sizeOf(timetable_.waiting()))]);
    const double start = random_.uniform(way.earliest, way.latest);
    const int index = timetable_.indexAt(way.machine, start + random_.unit() * way.length);
    const Sequence& sequence = timetable_.sequence(way.machine);
    const int at = index + 1 < sizeOf(sequence) && sequence[index].start < start ? index + random_.below(2) : index;
    Run ousted{way.machine, at, at};
    while (sequence[ousted.end].latestStart - sequence[ousted.first - 1].earliestEnd < way.length - sameTime ||
           random_.below(3) == 0) {
        if (ousted.end - ousted.first == 3 || !extend(ousted, random_.below(2) == 0)) {
            return false;
        }
    }
    change.changesWaiting = true;
    change.splice(way.machine, ousted.first, ousted.end).add(way, onGrid(start, way.length));
    return true;
}

} // namespace millplan::tasks::whole
