#pragma once

#include "tasks/solvers/whole/moves.h"

namespace millplan::tasks::whole {

/// A placement and how good it is.
struct Candidate {
    Placement placement;
    Merit merit;
};

/// One run of cooling.
struct Cooling {
    std::int64_t moves = 0;
    std::optional<double> seconds{}; ///< it cools faster if the moves would take longer than this
    double from = 0;                 ///< where on the way from hot (0) to cold (1) it begins; below 0 is hotter still
    std::vector<double> peaksKw{};   ///< by month, to aim at while hot; if empty, the caps follow the load throughout
};

/// Simulated annealing on one timetable.
class Annealer {
public:
    /// Called between batches of moves with the run's best so far, and whether that is new. False ends the run.
    using Watcher = std::function<bool(const Candidate& best, bool improved)>;

    Annealer(const Problem& problem, std::uint64_t seed);

    Timetable& timetable() { return timetable_; }
    Random& random() { return random_; }
    std::int64_t movesTried() const { return movesTried_; }

    /// Empties the timetable and sets its prices for a construction that aims at these peaks.
    void prepareConstruction(const std::vector<double>& peaksKw);
    /// Cools from the timetable as it stands and gives the best that it passed.
    Candidate cool(const Cooling& cooling, const SolveControl& control, const Watcher& watcher);

private:
    void resetPrices();
    void adaptPrices(const Merit& merit, double progress);
    double stiffnessAt(double progress) const;
    double temperatureAt(double progress) const;
    void tryMoves(int count, double temperature);

    const Problem& problem_;
    Random random_;
    Timetable timetable_;
    Moves moves_;
    Change change_;
    double largeStep_ = 1; ///< money: what moving a piece changes, for the larger pieces
    double smallStep_ = 1; ///< and for the smaller
    std::int64_t movesTried_ = 0;
};

} // namespace millplan::tasks::whole
