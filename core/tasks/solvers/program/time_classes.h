#pragma once

// Time, grouped into classes whose parts are interchangeable.

#include "tasks/solvers/open_work.h"

namespace millplan::tasks::split {

/// What can run at some moment.
struct Availability {
    std::vector<int> tasks;        ///< open and not running in a pin; ascending
    std::vector<char> machineFree; ///< by machine
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the generated comparison with 0
    auto operator<=>(const Availability&) const = default;
};

/// A part of one period in which the availability does not change.
struct Piece {
    Interval time;
    int period = 0;
    int cell = 0;
};

/// Interchangeable periods in which power may be limited or charged for. They share their rows of the bill.
struct PowerClass {
    std::vector<int> periods;
    int month = 0;
    int hourClass = 0; ///< under the ten-hours rule
    double loadKw = 0;
    double limitKw = 0;
};

/// All the pieces with one price, one availability and one power class. The LP has a column per cell and mode.
struct Cell {
    int availability = 0;
    std::optional<int> powerClass{}; ///< nothing where no plan can draw enough for it to matter
    double pricePerKwh = 0;
    double hours = 0;
    double middleH = 0; ///< the mean time of its pieces
};

struct TimeClasses {
    explicit TimeClasses(const OpenWork& work);

    std::vector<Availability> availabilities;
    std::vector<Piece> pieces; ///< in time order, without those in which nothing can run
    std::vector<Cell> cells;
    std::vector<PowerClass> powerClasses;
    std::vector<int> hoursInClass; ///< under the ten-hours rule: how many whole clock hours have each profile
};

} // namespace millplan::tasks::split
