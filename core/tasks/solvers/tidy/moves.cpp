#include "tasks/solvers/tidy/moves.h"

namespace millplan::tasks::split {

void Moves::propose() {
    struct Kind {
        void (Moves::*make)(const Spot&);
        double weight;
        double balanceChance;
    };
    static const std::array kinds{
        Kind{&Moves::shiftBorder, 12, 0.5},
        Kind{&Moves::shiftBordersTogether, 6, 0.4},
        Kind{&Moves::slide, 5, 0.3},
        Kind{&Moves::repaint, 12, 0.8},
        Kind{&Moves::repaintPart, 12, 0.7},
        Kind{&Moves::exchangeTasks, 12, 0.7},
        Kind{&Moves::exchangeStretches, 16, 0},
        Kind{&Moves::mirror, 10, 0},
        Kind{&Moves::relocate, 10, 0.5},
        Kind{&Moves::gather, 3, 0},
    };
    static const double totalWeight = std::accumulate(kinds.begin(), kinds.end(), 0.0,
                                                      [](double sum, const Kind& kind) { return sum + kind.weight; });

    draft_.beginChange();
    const Spot spot = anySpot(anyMachine());
    if (spot.mode == lanes_.blocked()) {
        return;
    }
    double pick = random_.unit() * totalWeight;
    const Kind* kind = kinds.data();
    for (; kind != &kinds.back() && pick >= kind->weight; ++kind) {
        pick -= kind->weight;
    }
    (this->*kind->make)(spot);
    if (kind->balanceChance > 0 && !draft_.strokes().empty()) {
        if (random_.chance(0.3)) {
            balancePower();
        }
        for (int link = 0; link < 4 && random_.chance(link == 0 ? kind->balanceChance : 0.75); ++link) {
            balanceWork();
        }
    }
}

void Moves::shiftBorder(const Spot& spot) {
    const bool atEnd = random_.chance(0.5);
    double toH = atEnd ? spot.toH : spot.fromH;
    if (lanes_.isWork(spot.mode) && random_.chance(0.1)) {
        const Mode& mode = work_.modes[spot.mode];
        toH += (atEnd ? -1 : 1) * draft_.surplusShare(mode.task) / mode.sharePerH;
    } else {
        toH = snapped(toH + anyShiftH());
    }
    moveBorder(spot.machine, spot.index + (atEnd ? 1 : 0), toH);
}

// Under a tight ceiling machines change together, and only together can they change at another time.
void Moves::shiftBordersTogether(const Spot& spot) {
    const double shiftH = snapped(spot.fromH + anyShiftH()) - spot.fromH;
    const double nearH = random_.unit() * work_.periodH();
    const bool isAll = random_.chance(0.6);
    for (const int machine : usedMachines_) {
        const int index = lanes_.indexAt(machine, spot.fromH + nearH);
        const double borderH = lanes_[machine][index].startH;
        if (index > 0 && borderH > spot.fromH - nearH && (isAll || machine == spot.machine || random_.chance(0.5))) {
            moveBorder(machine, index, borderH + shiftH);
        }
    }
}

void Moves::slide(const Spot& spot) {
    const double shiftH = snapped(spot.fromH + anyShiftH()) - spot.fromH;
    const int last = std::min(spot.index + 1 + random_.below(4) / 2, sizeOf(lanes_[spot.machine]) - 1);
    const double endH = lanes_[spot.machine][last].startH;
    copy(spot.machine, spot.fromH, endH - spot.fromH, spot.fromH + shiftH);
    if (shiftH > 0) {
        draft_.add({spot.machine, spot.fromH, std::min(endH, spot.fromH + shiftH), neighbour(spot, false)});
    } else {
        draft_.add(
            {spot.machine, std::max(spot.fromH, endH + shiftH), endH, neighbour(spotOf(spot.machine, last - 1), true)});
    }
}

void Moves::repaint(const Spot& spot) {
    const int mode = random_.chance(0.4) ? neighbour(spot, random_.chance(0.5)) : anyMode(spot.machine, spot.fromH);
    draft_.add({spot.machine, spot.fromH, spot.toH, mode});
}

void Moves::repaintPart(const Spot& spot) {
    double fromH = snapped(random_.uniform(spot.fromH, spot.toH));
    double toH = snapped(fromH + std::abs(anyShiftH()));
    if (const double kind = random_.unit(); kind < 0.35) {
        toH = random_.chance(0.5) ? fromH : snapped(spot.fromH + std::abs(anyShiftH()));
        fromH = spot.fromH;
    } else if (kind < 0.7) {
        fromH = random_.chance(0.5) ? fromH : snapped(spot.toH - std::abs(anyShiftH()));
        toH = spot.toH;
    }
    draft_.add({spot.machine, fromH, toH, anyMode(spot.machine, fromH)});
}

void Moves::exchangeTasks(const Spot& spot) {
    const int machine = random_.chance(0.5) ? spot.machine : anyMachine();
    const Spot other = random_.chance(0.5) ? anySpot(machine) : spotNear(machine, spot.fromH);
    if (!lanes_.isWork(spot.mode) || !lanes_.isWork(other.mode)) {
        return;
    }
    const std::optional<int> here = modeOn(work_.modes[other.mode].task, spot.machine);
    const std::optional<int> there = modeOn(work_.modes[spot.mode].task, other.machine);
    if (here && there) {
        draft_.add({spot.machine, spot.fromH, spot.toH, *here});
        draft_.add({other.machine, other.fromH, other.toH, *there});
    }
}

// On all machines at once this keeps each moment's power, and under zone prices often its cost.
void Moves::exchangeStretches(const Spot& spot) {
    const Spot other = random_.chance(0.5) ? anySpot(spot.machine) : spotNear(spot.machine, spot.fromH);
    const double lengthH =
        random_.chance(0.7) ? spot.lengthH() : snapped(spot.fromH + std::abs(anyShiftH())) - spot.fromH;
    const double ownH = random_.chance(0.5) ? spot.fromH : spot.toH - lengthH;
    const std::array places{other.fromH, other.toH - lengthH, other.fromH - lengthH, other.toH};
    const double otherH = places[random_.below(4)];
    if (std::abs(otherH - ownH) < lengthH - instantH) {
        return;
    }
    const bool isAll = random_.chance(0.5 / std::max(6, sizeOf(usedMachines_)));
    const bool backwards = random_.chance(0.5);
    for (const int machine : isAll ? std::span<const int>(usedMachines_) : std::span(&spot.machine, 1)) {
        copy(machine, ownH, lengthH, otherH, backwards);
        copy(machine, otherH, lengthH, ownH, backwards);
    }
}

void Moves::mirror(const Spot& spot) {
    const bool isAll = random_.chance(0.5 / std::max(6, sizeOf(usedMachines_)));
    const Spot other = spotNear(isAll ? anyMachine() : spot.machine, spot.fromH);
    const double fromH = std::min(spot.fromH, other.fromH);
    const double lengthH = std::max(spot.toH, other.toH) - fromH;
    for (const int machine : isAll ? std::span<const int>(usedMachines_) : std::span(&spot.machine, 1)) {
        copy(machine, fromH, lengthH, fromH, true);
    }
}

// The same work at a border on any of the task's machines; what it lands on moves out or loses the time.
void Moves::relocate(const Spot& spot) {
    if (!lanes_.isWork(spot.mode)) {
        return;
    }
    const Mode& old = work_.modes[spot.mode];
    const OpenTask& task = work_.tasks[old.task];
    const int mode = random_.chance(0.4) ? spot.mode : random_.between(task.firstMode, task.endMode - 1);
    const int machine = work_.modes[mode].machine;
    const double lengthH = spot.lengthH() * old.sharePerH / work_.modes[mode].sharePerH;
    const double borderH =
        random_.chance(0.3) ? spot.fromH : spotNear(machine, random_.uniform(task.window.fromH, task.window.toH)).fromH;
    const double fromH = random_.chance(0.5) ? borderH : borderH - lengthH;
    if (!draft_.add({machine, fromH, fromH + lengthH, mode})) {
        return;
    }
    int filler = random_.chance(0.5) ? lanes_.idle() : neighbour(spot, random_.chance(0.5));
    if (const int ousted = lanes_[machine][lanes_.indexAt(machine, fromH + lengthH / 2)].mode;
        lanes_.isWork(ousted) && random_.chance(0.6)) {
        filler = modeOn(work_.modes[ousted].task, spot.machine).value_or(filler);
    }
    draft_.add({spot.machine, spot.fromH, spot.toH, filler});
}

// Takes a segment past the next few on its machine, which close up.
void Moves::gather(const Spot& spot) {
    const Spot other = spotNear(spot.machine, spot.fromH);
    if (other.index > spot.index) {
        copy(spot.machine, spot.toH, other.toH - spot.toH, spot.fromH);
        draft_.add({spot.machine, other.toH - spot.lengthH(), other.toH, spot.mode});
    } else if (other.index < spot.index) {
        copy(spot.machine, other.fromH, spot.fromH - other.fromH, other.fromH + spot.lengthH());
        draft_.add({spot.machine, other.fromH, other.fromH + spot.lengthH(), spot.mode});
    }
}

// The task that the change has put off most gets its work back at an end of one of its runs.
void Moves::balanceWork() {
    if (draft_.touchedTasks().empty()) {
        return;
    }
    const int task = std::ranges::max(draft_.touchedTasks(), {}, [&](int touched) {
        return std::abs(draft_.addedShare(touched)) * work_.tasks[touched].fastestH;
    });
    const std::optional<Spot> run = anyRunOf(task);
    if (!run) {
        return;
    }
    const double share = random_.chance(0.5) ? draft_.addedShare(task) : draft_.surplusShare(task);
    const double shrinkH = share / work_.modes[run->mode].sharePerH;
    const bool atEnd = random_.chance(0.5);
    if (shrinkH > 0 && random_.chance(0.3)) {
        const double cutH = std::min(shrinkH, run->lengthH());
        draft_.add(
            {run->machine, atEnd ? run->toH - cutH : run->fromH, atEnd ? run->toH : run->fromH + cutH, lanes_.idle()});
    } else {
        moveBorder(run->machine, run->index + (atEnd ? 1 : 0), atEnd ? run->toH - shrinkH : run->fromH + shrinkH);
    }
}

// Another machine does something else during the change's first stroke.
void Moves::balancePower() {
    const Stroke first = draft_.strokes().front();
    const int machine = anyMachine();
    if (machine != first.machine) {
        const Spot there = spotOf(machine, lanes_.indexAt(machine, (first.fromH + first.toH) / 2));
        const int mode = random_.chance(0.5) ? neighbour(there, random_.chance(0.5)) : anyMode(machine, first.fromH);
        const bool isWhole = random_.chance(0.3);
        draft_.add({machine, isWhole ? there.fromH : first.fromH, isWhole ? there.toH : first.toH, mode});
    }
}

} // namespace millplan::tasks::split
