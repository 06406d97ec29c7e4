#include "tasks/solvers/layout/sequencing.h"

namespace millplan::tasks::split {
namespace {

/// Lays out one piece of time.
class PieceLayout {
public:
    PieceLayout(const OpenWork& work, Interval time, const Running& before, const Stints& following)
        : work_(work), time_(time), before_(before), following_(following) {}

    Runs layOut(const Stints& stints) const {
        std::map<int, Stints> ofMachine;
        for (const Stint& stint : stints) {
            ofMachine[work_.modes[stint.mode].machine].push_back(stint);
        }
        Runs runs;
        for (auto& [machine, own] : ofMachine) {
            layOutAlone(machine, own, runs);
        }
        const std::vector<int> tangled = tangledMachines(runs);
        if (!tangled.empty()) {
            Stints together;
            for (const int machine : tangled) {
                together.insert(together.end(), ofMachine[machine].begin(), ofMachine[machine].end());
                std::erase_if(runs, [&](const Run& run) { return work_.modes[run.mode].machine == machine; });
            }
            layOutByMatchings(together, runs);
        }
        return runs;
    }

private:
    /// What is running goes first, and what has most work in the next piece goes last, after any idle time.
    void layOutAlone(int machine, Stints& stints, Runs& runs) const {
        const auto rank = [&](const Stint& stint) {
            const auto next = std::ranges::find(following_, stint.mode, &Stint::mode);
            return std::pair(stint.mode != before_[machine], next == following_.end() ? 0 : next->hours);
        };
        std::ranges::stable_sort(stints, {}, rank);
        double nowH = time_.fromH;
        for (const Stint& stint : stints) {
            const auto [isNew, followingH] = rank(stint);
            if (&stint == &stints.back() && isNew && followingH > 0) {
                nowH = std::max(nowH, time_.toH - stint.hours);
            }
            runs.push_back({stint.mode, nowH, std::min(time_.toH, nowH + stint.hours)});
            nowH = runs.back().endH;
        }
    }

    /// The machines on which a task would be in two places, and all that share a task with those.
    std::vector<int> tangledMachines(const Runs& runs) const {
        std::vector<int> tangled;
        const auto isTangled = [&](int machine) { return std::ranges::find(tangled, machine) != tangled.end(); };
        for (bool grew = true; grew;) {
            grew = false;
            for (const Run& a : runs) {
                const Mode& mode = work_.modes[a.mode];
                for (const Run& b : runs) {
                    if (const Mode& other = work_.modes[b.mode];
                        other.task == mode.task && other.machine != mode.machine && !isTangled(mode.machine) &&
                        (isTangled(other.machine) ||
                         std::min(a.endH, b.endH) - std::max(a.startH, b.startH) > instantH)) {
                        tangled.push_back(mode.machine);
                        grew = true;
                    }
                }
            }
        }
        return tangled;
    }

    void layOutByMatchings(const Stints& stints, Runs& runs) const {
        TimeMatrix matrix(work_, stints, time_.lengthH());
        TimeMatrix::Matching matching = matrix.continuing(before_);
        while (matrix.leftH() > instantH) {
            matrix.complete(matching, std::numeric_limits<double>::infinity());
            const double fromH = time_.toH - matrix.leftH();
            matrix.take(matching, matrix.longestH(matching));
            for (const std::optional<int> index : matching) {
                if (index) {
                    runs.push_back({matrix.entry(*index).mode, fromH, time_.toH - matrix.leftH()});
                }
            }
        }
    }

    const OpenWork& work_;
    Interval time_;
    const Running& before_;
    const Stints& following_;
};

} // namespace

Runs sequence(const OpenWork& work, const std::vector<Piece>& pieces, const std::vector<Stints>& ofPiece) {
    const Stints nothing;
    Runs runs;
    std::vector<std::optional<int>> lastRun(work.machines());
    Running running(work.machines());
    for (int piece = 0; piece < sizeOf(pieces); ++piece) {
        const Interval time = pieces[piece].time;
        const bool goesOn = piece + 1 < sizeOf(pieces) && pieces[piece + 1].time.fromH < time.toH + instantH;
        for (int machine = 0; machine < work.machines(); ++machine) {
            const std::optional<int> last = lastRun[machine];
            const bool isRunning = last && runs[*last].endH > time.fromH - 10 * instantH;
            running[machine] = isRunning ? std::optional(runs[*last].mode) : std::nullopt;
        }
        const PieceLayout layout(work, time, running, goesOn ? ofPiece[piece + 1] : nothing);
        for (const Run& run : layout.layOut(ofPiece[piece])) {
            std::optional<int>& last = lastRun[work.modes[run.mode].machine];
            if (last && runs[*last].mode == run.mode && runs[*last].endH > run.startH - instantH) {
                runs[*last].endH = run.endH;
            } else {
                last = sizeOf(runs);
                runs.push_back(run);
            }
        }
    }
    return joined(work, std::move(runs));
}

} // namespace millplan::tasks::split
