#pragma once

#include "solving/search.h"
#include "tasks/solvers/tidy/draft.h"

namespace millplan::tasks::split {

/// Proposes random changes to a draft.
class Moves {
public:
    Moves(const OpenWork& work, Draft& draft, Random& random);

    /// Begins a change and adds its strokes.
    void propose();

private:
    /// A segment of a lane.
    struct Spot {
        int machine, index, mode;
        double fromH, toH;
        double lengthH() const { return toH - fromH; }
    };

    // The moves, in moves.cpp.
    void shiftBorder(const Spot& spot);
    void shiftBordersTogether(const Spot& spot);
    void slide(const Spot& spot);
    void repaint(const Spot& spot);
    void repaintPart(const Spot& spot);
    void exchangeTasks(const Spot& spot);
    void exchangeStretches(const Spot& spot);
    void mirror(const Spot& spot);
    void relocate(const Spot& spot);
    void gather(const Spot& spot);
    // What may follow a move, to undo its side effects.
    void balanceWork();
    void balancePower();

    // Their tools, in move_tools.cpp.
    Spot spotOf(int machine, int index) const;
    Spot anySpot(int machine);
    Spot spotNear(int machine, double timeH);
    std::optional<Spot> anyRunOf(int task);
    std::optional<int> modeOn(int task, int machine) const;
    int anyMachine() { return machines_[random_.below(sizeOf(machines_))]; }
    int anyMode(int machine, double timeH);
    /// The mode before or after it; idleness for blocked time.
    int neighbour(const Spot& spot, bool after) const;
    /// Near this time: itself, a period's border, or a time at which some machine changes.
    double snapped(double timeH);
    double anyShiftH();
    /// Lets the segment before the border grow, or the one after it if the time is earlier.
    void moveBorder(int machine, int index, double toH);
    /// Paints at `toH` what the machine does from `fromH` for so long, in the same order or backwards.
    void copy(int machine, double fromH, double lengthH, double toH, bool backwards = false);

    const OpenWork& work_;
    Draft& draft_;
    const Lanes& lanes_;
    Random& random_;
    std::vector<int> machines_; ///< one entry for each run of the first plan, and one more for each machine in use
    std::vector<int> usedMachines_;
    std::vector<std::vector<int>> modesOf_; ///< by machine
    std::vector<double> shiftsH_;           ///< evenly spaced on a logarithmic scale
};

} // namespace millplan::tasks::split
