#include "tasks/solvers/tidy/moves.h"

namespace millplan::tasks::split {

Moves::Moves(const OpenWork& work, Draft& draft, Random& random)
    : work_(work), draft_(draft), lanes_(draft.lanes()), random_(random), modesOf_(work.machines()) {
    for (int mode = 0; mode < sizeOf(work.modes); ++mode) {
        modesOf_[work.modes[mode].machine].push_back(mode);
    }
    for (int machine = 0; machine < work.machines(); ++machine) {
        if (!modesOf_[machine].empty()) {
            usedMachines_.push_back(machine);
        }
    }
    machines_ = usedMachines_;
    double workH = 0;
    const Runs runs = lanes_.runs();
    for (const Run& run : runs) {
        machines_.push_back(work.modes[run.mode].machine);
        workH += run.endH - run.startH;
    }
    const double taskH = workH / static_cast<double>(std::ranges::count_if(work.tasks, &OpenTask::share));
    const double leastH = 0.15 * std::min(work.periodH(), taskH);
    const double mostH = std::max(work.periodH(), 0.5 * taskH);
    shiftsH_.resize(1024);
    for (int index = 0; index < sizeOf(shiftsH_); ++index) {
        shiftsH_[index] = (index % 2 == 0 ? leastH : -leastH) * std::pow(mostH / leastH, index / 1024.0);
    }
}

Moves::Spot Moves::spotOf(int machine, int index) const {
    const Lanes::Lane& lane = lanes_[machine];
    return {machine, index, lane[index].mode, lane[index].startH, lane[index + 1].startH};
}

Moves::Spot Moves::anySpot(int machine) {
    return spotOf(machine, random_.between(1, sizeOf(lanes_[machine]) - 2));
}

Moves::Spot Moves::spotNear(int machine, double timeH) {
    const int reach = 1 << random_.below(4);
    const int index = lanes_.indexAt(machine, timeH) + random_.between(-reach, reach);
    return spotOf(machine, std::clamp(index, 1, sizeOf(lanes_[machine]) - 2));
}

std::optional<Moves::Spot> Moves::anyRunOf(int task) {
    std::optional<Spot> chosen;
    int seen = 0;
    for (int mode = work_.tasks[task].firstMode; mode < work_.tasks[task].endMode; ++mode) {
        if (draft_.hoursIn(mode) < timeToleranceH) {
            continue;
        }
        const int machine = work_.modes[mode].machine;
        const Lanes::Lane& lane = lanes_[machine];
        for (int index = 1; index < sizeOf(lane); ++index) {
            if (lane[index].mode == mode && random_.below(++seen) == 0) {
                chosen = spotOf(machine, index);
            }
        }
    }
    return chosen;
}

std::optional<int> Moves::modeOn(int task, int machine) const {
    for (int mode = work_.tasks[task].firstMode; mode < work_.tasks[task].endMode; ++mode) {
        if (work_.modes[mode].machine == machine) {
            return mode;
        }
    }
    return std::nullopt;
}

int Moves::anyMode(int machine, double timeH) {
    if (random_.chance(0.6)) {
        const int mode = (random_.chance(0.5) ? anySpot(machine) : spotNear(machine, timeH)).mode;
        return std::min(mode, lanes_.idle());
    }
    for (int attempt = 0; attempt < 4; ++attempt) {
        const int mode = modesOf_[machine][random_.below(sizeOf(modesOf_[machine]))];
        if (const Interval& window = work_.tasks[work_.modes[mode].task].window;
            window.fromH <= timeH && timeH < window.toH) {
            return mode;
        }
    }
    return lanes_.idle();
}

int Moves::neighbour(const Spot& spot, bool after) const {
    return std::min(lanes_[spot.machine][spot.index + (after ? 1 : -1)].mode, lanes_.idle());
}

double Moves::snapped(double timeH) {
    const double kind = random_.unit();
    if (kind < 0.15) {
        return std::nearbyint(timeH / work_.periodH()) * work_.periodH();
    }
    if (kind < 0.15 + 0.1) {
        const int machine = anyMachine();
        const Lanes::Lane& lane = lanes_[machine];
        const int index = std::clamp(lanes_.indexAt(machine, timeH), 1, sizeOf(lane) - 2);
        return lane[timeH - lane[index].startH < lane[index + 1].startH - timeH ? index : index + 1].startH;
    }
    return timeH;
}

double Moves::anyShiftH() {
    return shiftsH_[random_.below(sizeOf(shiftsH_))];
}

void Moves::moveBorder(int machine, int index, double toH) {
    const Lanes::Lane& lane = lanes_[machine];
    const bool isLater = toH > lane[index].startH;
    const int growing = std::min(lane[isLater ? index - 1 : index].mode, lanes_.idle());
    // At most the whole of the next segment is swallowed, so that a long shift removes it exactly.
    const int farIndex = std::clamp(isLater ? index + 1 : index - 1, 1, sizeOf(lane) - 1);
    Interval reach = isLater ? Interval{lane[index].startH, std::min(toH, lane[farIndex].startH)}
                             : Interval{std::max(toH, lane[farIndex].startH), lane[index].startH};
    if (lanes_.isWork(growing)) {
        const Interval& window = work_.tasks[work_.modes[growing].task].window;
        reach = {std::max(reach.fromH, window.fromH), std::min(reach.toH, window.toH)};
    }
    draft_.add({machine, reach.fromH, reach.toH, growing});
}

void Moves::copy(int machine, double fromH, double lengthH, double toH, bool backwards) {
    const Lanes::Lane& lane = lanes_[machine];
    for (int index = lanes_.indexAt(machine, fromH); lengthH > 0; ++index) {
        const double beginH = std::max(0.0, lane[index].startH - fromH);
        const double endH = index + 1 < sizeOf(lane) ? std::min(lengthH, lane[index + 1].startH - fromH) : lengthH;
        const bool added = backwards
                               ? draft_.add({machine, toH + lengthH - endH, toH + lengthH - beginH, lane[index].mode})
                               : draft_.add({machine, toH + beginH, toH + endH, lane[index].mode});
        if (!added || endH >= lengthH) {
            return;
        }
    }
}

} // namespace millplan::tasks::split
