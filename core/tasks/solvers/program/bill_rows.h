#pragma once

#include "solving/linear_program.h"
#include "tasks/solvers/program/time_classes.h"

namespace millplan::tasks::split {

/// The power limit and the demand and overrun charges as rows and columns of an LP, in kW:
///
///     limit       draw                 <= limit - load
///     peak        draw - rise          <= paid peak - load             rise costs the demand charge
///     overrun     rise - over          <= contracted - paid peak       over costs the overrun charge
///     ten hours   draw - cut - above   <= contracted - load            the ten largest excesses add up to the least
///                 -cut - above         <= -(an excess so far)          10 cut + sum of above over all hours
///
/// where `draw` is the mean power that open work adds in a power class. Rows that cannot bind are left out.
struct BillRows {
    enum class Kind { Limit, Peak, Hour, Charge }; ///< the last has no draw in it
    struct Row {
        double upperKw = 0;
        double hours = 1; ///< of its power class: one hour of work at p kW has the coefficient p / hours
        Kind kind = Kind::Charge;
    };
    struct Column {
        double cost = 0;
        double upperKw = 0; ///< never binding; it keeps bounds from prices finite
        std::vector<LinearProgram::Entry> entries{};
    };

    BillRows(const OpenWork& work, const std::vector<PowerClass>& classes, const std::vector<int>& hoursInClass);

    std::vector<Row> rows;
    std::vector<Column> columns;
    std::vector<std::vector<int>> rowsOfClass; ///< those in which its draw stands
    double constant = 0;                       ///< the part of the objective that no column carries
};

} // namespace millplan::tasks::split
