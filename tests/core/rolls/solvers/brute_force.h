#pragma once

// The best plan of a tiny roll shop by trying every sequence on every machine. It shares no code with the solvers.

#include "rolls/rolls_model.h"

#include <algorithm>

namespace millplan::testing {

class RollsBruteForce {
public:
    RollsBruteForce(const rolls::RollsModel& model, const Site& site, const Bars& pins)
        : model_(model), site_(site), sequences_(site.machines.size()) {
        for (int job = 0; job < sizeOf(model.jobs()); ++job) {
            firstBar_.push_back(sizeOf(bars_));
            for (int step = 0; step < model.stepCount(job); ++step) {
                bars_.push_back({.section = Section::Rolls, .item = job, .step = step});
            }
        }
        for (const Bar& pin : pins) {
            bars_[firstBar_[pin.item] + pin.step] = pin;
        }
        insertFrom(0);
    }

    /// The largest smallest weighted slack, negative if a roll must be late; nothing if other rules cannot be kept.
    std::optional<double> best() const { return best_; }

private:
    static constexpr double tiny = 1e-7;

    void insertFrom(int index) {
        if (index == sizeOf(bars_)) {
            judge();
            return;
        }
        for (const rolls::Option& option : model_.stepOf(bars_[index]).options) {
            if (bars_[index].pinned && bars_[index].machine != option.machine) {
                continue;
            }
            bars_[index].machine = option.machine;
            std::vector<int>& sequence = sequences_[option.machine];
            for (int place = 0; place <= sizeOf(sequence); ++place) {
                sequence.insert(sequence.begin() + place, index);
                insertFrom(index + 1);
                sequence.erase(sequence.begin() + place);
            }
        }
    }

    double doneH(int index) const { return bars_[index].endH + model_.stepOf(bars_[index]).waitH; }
    int lastBar(int job) const { return firstBar_[job] + model_.stepCount(job) - 1; }

    double readyH(int index) const {
        if (bars_[index].step > 0) {
            return doneH(index - 1);
        }
        double timeH = model_.jobs()[bars_[index].item].releaseH;
        for (const int other : model_.jobs()[bars_[index].item].after) {
            timeH = std::max(timeH, doneH(lastBar(other)));
        }
        return timeH;
    }

    /// Times every bar once from the times before. Nothing if a pin is run into, else whether a bar moved.
    std::optional<bool> sweep() {
        bool moved = false;
        for (const std::vector<int>& sequence : sequences_) {
            double freeH = 0;
            for (const int index : sequence) {
                Bar& bar = bars_[index];
                const double lengthH = *model_.lengthOn(bar, bar.machine);
                double startH = model_.noIdle() ? freeH : std::max(freeH, readyH(index));
                for (const Interval& down : site_.machines[bar.machine].downtime) {
                    startH = down.toH > startH && down.fromH < startH + lengthH - tiny ? down.toH : startH;
                }
                if (!bar.pinned) {
                    moved = moved || bar.endH != startH + lengthH;
                    bar.startH = startH;
                    bar.endH = startH + lengthH;
                } else if (startH > bar.startH + tiny || (model_.noIdle() && startH < bar.startH - tiny)) {
                    return std::nullopt;
                }
                freeH = bar.endH;
            }
        }
        return moved;
    }

    void judge() {
        for (Bar& bar : bars_) {
            bar.endH = bar.pinned ? bar.endH : 0;
        }
        for (int round = 0;; ++round) {
            const std::optional<bool> moved = sweep();
            if (!moved || round > sizeOf(bars_)) { // times that never settle have a cycle
                return;
            }
            if (!*moved) {
                break;
            }
        }
        for (int index = 0; index < sizeOf(bars_); ++index) {
            if (bars_[index].startH < readyH(index) - tiny) {
                return;
            }
        }
        double least = 1e18;
        const double endH = site_.calendar.endH();
        for (int job = 0; job < sizeOf(model_.jobs()); ++job) {
            const rolls::Job& rules = model_.jobs()[job];
            if (bars_[lastBar(job)].endH > endH + tiny && rules.dueH - rules.route.back().waitH > endH + tiny) {
                return;
            }
            const double slackH = rules.dueH - doneH(lastBar(job));
            least = std::min(least, slackH < 0 ? slackH * rules.weight : slackH / rules.weight);
        }
        best_ = std::max(least, best_.value_or(least));
    }

    const rolls::RollsModel& model_;
    const Site& site_;
    Bars bars_;
    std::vector<int> firstBar_;
    std::vector<std::vector<int>> sequences_;
    std::optional<double> best_;
};

} // namespace millplan::testing
