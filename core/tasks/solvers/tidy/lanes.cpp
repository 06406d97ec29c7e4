#include "tasks/solvers/tidy/lanes.h"

namespace millplan::tasks::split {

Lanes::Lanes(const OpenWork& work, const Runs& runs)
    : work_(&work), idle_(sizeOf(work.modes)), saved_(work.machines()) {
    const double endH = work.site->calendar.endH();
    lanes_.assign(work.machines(), {{-1, blocked()}, {0, idle()}, {endH, blocked()}});
    for (const Run& run : runs) {
        paintOne({work.modes[run.mode].machine, std::max(0.0, run.startH), std::min(endH, run.endH), run.mode});
    }
    for (int machine = 0; machine < work.machines(); ++machine) {
        for (const Interval& time : work.blocked[machine]) {
            paintOne({machine, std::max(0.0, time.fromH), std::min(endH, time.toH), blocked()});
        }
    }
}

Runs Lanes::runs() const {
    Runs all;
    for (const Lane& lane : lanes_) {
        for (int index = 0; index < sizeOf(lane); ++index) {
            if (isWork(lane[index].mode)) {
                all.push_back({lane[index].mode, lane[index].startH, lane[index + 1].startH});
            }
        }
    }
    return all;
}

// Counts the starts of runs from each stroke's beginning to its end, both included, before and after.
int Lanes::addedRuns(std::span<const Stroke> strokes) const {
    const auto touch = [](const Stroke& a, const Stroke& b) {
        return a.machine == b.machine && b.fromH < a.toH + instantH;
    };
    const auto starts = [&](int before, int mode) { return mode != before && isWork(mode) ? 1 : 0; };
    int added = 0;
    for (int at = 0; at < sizeOf(strokes); ++at) {
        const Stroke& stroke = strokes[at];
        const Lane& lane = lanes_[stroke.machine];
        int index = indexAt(stroke.machine, stroke.fromH);
        const bool onBorder = lane[index].startH > stroke.fromH - instantH;
        const int before = lane[onBorder ? index - 1 : index].mode;
        added -= starts(before, lane[index].mode);
        added += starts(at > 0 && touch(strokes[at - 1], stroke) ? strokes[at - 1].mode : before, stroke.mode);
        for (; lane[index + 1].startH < stroke.toH - instantH; ++index) {
            added -= isWork(lane[index + 1].mode) ? 1 : 0;
        }
        if (at + 1 == sizeOf(strokes) || !touch(stroke, strokes[at + 1])) {
            const int after = lane[lane[index + 1].startH <= stroke.toH + instantH ? index + 1 : index].mode;
            added += starts(stroke.mode, after) - starts(lane[index].mode, after);
        }
    }
    return added;
}

void Lanes::paintOne(const Stroke& stroke) {
    if (stroke.toH - stroke.fromH <= 2 * instantH) {
        return;
    }
    Lane& lane = lanes_[stroke.machine];
    const auto cutAt = [&](double timeH) {
        const int index = indexAt(stroke.machine, timeH);
        if (lane[index].startH > timeH - instantH) {
            return index;
        }
        lane.insert(lane.begin() + index + 1, {timeH, lane[index].mode});
        return index + 1;
    };
    const int first = cutAt(stroke.fromH);
    const int after = cutAt(stroke.toH);
    lane[first].mode = stroke.mode;
    const bool joinsBefore = stroke.mode != blocked() && lane[first - 1].mode == stroke.mode;
    const bool joinsAfter = stroke.mode != blocked() && lane[after].mode == stroke.mode;
    lane.erase(lane.begin() + first + (joinsBefore ? 0 : 1), lane.begin() + after + (joinsAfter ? 1 : 0));
}

bool Lanes::runsElsewhere(const Stroke& stroke) const {
    const OpenTask& task = work_->tasks[work_->modes[stroke.mode].task];
    for (int mode = task.firstMode; mode < task.endMode; ++mode) {
        if (mode == stroke.mode) {
            continue;
        }
        const int machine = work_->modes[mode].machine;
        for (int index = indexAt(machine, stroke.fromH); lanes_[machine][index].startH < stroke.toH - instantH;
             ++index) {
            if (lanes_[machine][index].mode == mode) {
                return true;
            }
        }
    }
    return false;
}

bool Lanes::paint(std::span<const Stroke> strokes) {
    for (int at = 0; at < sizeOf(strokes); ++at) {
        if (at == 0 || strokes[at - 1].machine != strokes[at].machine) {
            saved_[strokes[at].machine] = lanes_[strokes[at].machine];
        }
        paintOne(strokes[at]);
    }
    if (std::ranges::none_of(strokes,
                             [&](const Stroke& stroke) { return isWork(stroke.mode) && runsElsewhere(stroke); })) {
        return true;
    }
    for (const Stroke& stroke : strokes) {
        lanes_[stroke.machine] = saved_[stroke.machine];
    }
    return false;
}

} // namespace millplan::tasks::split
