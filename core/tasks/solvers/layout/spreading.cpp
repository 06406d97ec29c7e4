#include "tasks/solvers/layout/spreading.h"

#include "tasks/solvers/power_charges.h"

namespace millplan::tasks::split {
namespace {

using Matching = TimeMatrix::Matching;
constexpr double noCeiling = std::numeric_limits<double>::infinity();

/// Hands out one cell's work piece by piece, at a mean power within its ceiling.
class CellSpreader {
public:
    CellSpreader(TimeMatrix matrix, double ceilingKw) : matrix_(std::move(matrix)), ceilingKw_(ceilingKw) {}

    /// Starts the next piece from what is running, since the piece before it was another cell's.
    void resume(const Running& running) {
        first_ = matrix_.continuing(running);
        blendLeftH_ = 0;
    }

    Stints next(double hours) {
        Stints stints;
        while (hours > instantH / 10 && matrix_.leftH() > instantH / 10) {
            if (blendLeftH_ < instantH / 10) {
                chooseBlend();
            }
            const double stepH = std::min(hours, blendLeftH_);
            take(first_, stepH * firstShare_, stints);
            take(second_, stepH * (1 - firstShare_), stints);
            hours -= stepH;
            blendLeftH_ -= stepH;
        }
        return stints;
    }

    /// What the piece ended with.
    void tell(const OpenWork& work, Running& running) const {
        std::ranges::fill(running, std::nullopt);
        for (const std::optional<int> index : firstShare_ < 0.5 ? second_ : first_) {
            if (index) {
                running[work.modes[matrix_.entry(*index).mode].machine] = matrix_.entry(*index).mode;
            }
        }
    }

private:
    void take(const Matching& matching, double hours, Stints& stints) {
        if (hours <= 0) {
            return;
        }
        for (const std::optional<int> index : matching) {
            if (!index) {
                continue;
            }
            const int mode = matrix_.entry(*index).mode;
            if (const auto same = std::ranges::find(stints, mode, &Stint::mode); same != stints.end()) {
                same->hours += hours;
            } else {
                stints.push_back({mode, hours});
            }
        }
        matrix_.take(matching, hours);
    }

    // The rest of the work must always fit under the ceiling on average; then even spreading could still finish it.
    void chooseBlend() {
        const double meanKw = matrix_.energyKwh() / matrix_.leftH();
        levelKw_ = std::max(ceilingKw_, meanKw);
        const double spareKwh = (levelKw_ - meanKw) * matrix_.leftH();
        const bool mayIdle = spareKwh > 10 * instantH * (1 + meanKw);
        const double nearKw = 1e-9 * (1 + meanKw);

        matrix_.complete(first_, levelKw_ + nearKw);
        second_ = first_;
        const double startKw = matrix_.powerKw(first_);
        if (startKw > levelKw_ + nearKw || (!mayIdle && startKw < levelKw_ - nearKw)) {
            const double direction = startKw > levelKw_ ? -1 : 1;
            if (!crossByOneMachine(direction)) {
                crossAlongPaths(direction);
            }
        }
        const double firstKw = matrix_.powerKw(first_);
        const double secondKw = matrix_.powerKw(second_);
        firstShare_ = 1;
        if (mayIdle && firstKw > levelKw_ + nearKw) {
            first_ = second_;
        } else if (!mayIdle && std::abs(firstKw - secondKw) > nearKw) {
            firstShare_ = std::clamp((levelKw_ - secondKw) / (firstKw - secondKw), 0.0, 1.0);
        }
        blendLeftH_ = matrix_.longestH(first_, second_, firstShare_);
        if (const double unusedKw = levelKw_ - matrix_.powerKw(first_); mayIdle && unusedKw > 0) {
            blendLeftH_ = ceilingKw_ < noCeiling ? std::min(blendLeftH_, spareKwh / unusedKw) : blendLeftH_;
        }
        blendLeftH_ = std::max(blendLeftH_, instantH / 5);
    }

    /// Changes one machine at a time towards the level, until one change passes it: `second_` is `first_` with that
    /// one.
    bool crossByOneMachine(double direction) {
        struct Change {
            int machine = 0;
            std::optional<int> entry{};
            std::tuple<bool, bool, double> merit{};
        };
        while (true) {
            const double missingKw = direction * (levelKw_ - matrix_.powerKw(first_));
            const std::vector<char> busy = matrix_.busyTasks(first_);
            std::optional<Change> best;
            for (int machine = 0; machine < matrix_.machines(); ++machine) {
                const std::optional<int> old = first_[machine];
                if (old && matrix_.isTightTask(matrix_.entry(*old).task)) {
                    continue;
                }
                // Switching a machine on and off cuts one task, taking turns cuts two.
                const auto consider = [&](std::optional<int> entry) {
                    const double stepKw = direction * (kwOf(entry) - kwOf(old));
                    const bool passes = stepKw >= missingKw;
                    const Change change{
                        machine,
                        entry,
                        {passes, !old || !entry, passes ? lastingH(old, entry, missingKw / stepKw) : stepKw}};
                    if (stepKw > 0 && (!best || change.merit > best->merit)) {
                        best = change;
                    }
                };
                if (old && !matrix_.isTightMachine(machine)) {
                    consider(std::nullopt);
                }
                for (const int entry : matrix_.entriesOf(machine)) {
                    if (!busy[matrix_.entry(entry).task]) {
                        consider(entry);
                    }
                }
            }
            if (!best) {
                return false;
            }
            second_[best->machine] = best->entry;
            if (std::get<0>(best->merit)) {
                return true;
            }
            first_ = second_;
        }
    }

    /// Tight tasks bar every single change. Some plan of any decomposition lies beyond the level, since their mean does
    /// not fall short of it; and each alternating path between that plan and this one can be switched by itself.
    void crossAlongPaths(double direction) {
        const auto isBeyond = [&](const Matching& matching) {
            return direction * (matrix_.powerKw(matching) - levelKw_) >= 0;
        };
        Matching target = first_;
        TimeMatrix rest = matrix_;
        for (Matching plan = first_; !isBeyond(target) && rest.leftH() > instantH;
             rest.take(plan, rest.longestH(plan))) {
            rest.complete(plan, direction * noCeiling);
            if (direction * (matrix_.powerKw(plan) - matrix_.powerKw(target)) > 0) {
                target = plan;
            }
        }
        for (int machine = 0; machine < matrix_.machines() && !isBeyond(second_); ++machine) {
            first_ = second_;
            switchPath(machine, target);
            if (direction * (matrix_.powerKw(second_) - matrix_.powerKw(first_)) <= 0) {
                second_ = first_;
            }
        }
        if (!isBeyond(second_)) {
            first_ = second_; // only by rounding
        }
    }

    /// Gives `second_` the target's entry on this machine, and on all that are linked to it by a task.
    void switchPath(int machine, const Matching& target) {
        if (second_[machine] == target[machine]) {
            return;
        }
        second_[machine] = target[machine];
        for (int other = 0; other < matrix_.machines(); ++other) {
            if (isSameTask(first_[other], target[machine]) || isSameTask(target[other], first_[machine])) {
                switchPath(other, target);
            }
        }
    }

    bool isSameTask(std::optional<int> a, std::optional<int> b) const {
        return a && b && matrix_.entry(*a).task == matrix_.entry(*b).task;
    }
    double kwOf(std::optional<int> entry) const { return entry ? matrix_.entry(*entry).powerKw : 0; }
    /// How long two entries of one machine last if the second has this share of the time.
    double lastingH(std::optional<int> first, std::optional<int> second, double secondShare) const {
        return std::min(first ? matrix_.entry(*first).hours / (1 - secondShare) : noCeiling,
                        second ? matrix_.entry(*second).hours / secondShare : noCeiling);
    }

    TimeMatrix matrix_;
    double ceilingKw_;
    double levelKw_ = 0; ///< the ceiling, or by rounding a hair more
    Matching first_;
    Matching second_;
    double firstShare_ = 1;
    double blendLeftH_ = 0;
};

/// By cell: its own mean power, and what its periods could draw on top of that for nothing.
std::vector<double> ceilingsOf(const ClassProgram& program, const Allotments& allotments) {
    const std::vector<double> powerKw = program.evenPowerKw(allotments);
    const std::vector<double> paidKw = paidLevelsKw(*program.work.site, powerKw);
    std::vector<double> ceilings(program.classes.cells.size(), noCeiling);
    for (const Piece& piece : program.classes.pieces) {
        const std::optional<int> powerClass = program.classes.cells[piece.cell].powerClass;
        if (powerClass && program.classes.powerClasses[*powerClass].periods.size() > 1) {
            const double spareKw =
                std::min(paidKw[piece.period], program.work.limitKw[piece.period]) - powerKw[piece.period];
            ceilings[piece.cell] = std::min(ceilings[piece.cell], std::max(0.0, spareKw));
        }
    }
    for (const Allotment& allotment : allotments) {
        ceilings[allotment.cell] +=
            program.work.modes[allotment.mode].powerKw * allotment.hours / program.classes.cells[allotment.cell].hours;
    }
    return ceilings;
}

} // namespace

std::vector<Stints> spread(const ClassProgram& program, const Allotments& allotments) {
    const TimeClasses& classes = program.classes;
    std::vector<Stints> ofCell(classes.cells.size());
    for (const Allotment& allotment : allotments) {
        ofCell[allotment.cell].push_back({allotment.mode, allotment.hours});
    }
    const std::vector<double> ceilings = ceilingsOf(program, allotments);
    std::vector<CellSpreader> spreaders;
    spreaders.reserve(ofCell.size());
    for (int cell = 0; cell < sizeOf(ofCell); ++cell) {
        spreaders.emplace_back(TimeMatrix(program.work, ofCell[cell], classes.cells[cell].hours), ceilings[cell]);
    }

    std::vector<Stints> ofPiece;
    ofPiece.reserve(classes.pieces.size());
    Running running(program.work.machines());
    std::optional<int> lastCell;
    for (const Piece& piece : classes.pieces) {
        if (lastCell != piece.cell) {
            if (lastCell) {
                spreaders[*lastCell].tell(program.work, running);
            }
            spreaders[piece.cell].resume(running);
            lastCell = piece.cell;
        }
        ofPiece.push_back(spreaders[piece.cell].next(piece.time.lengthH()));
    }
    return ofPiece;
}

} // namespace millplan::tasks::split
