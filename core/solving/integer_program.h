#pragma once

#include "solving/linear_program.h"

namespace millplan {

/// A minimising mixed-integer programme on CBC. It is silent, leaves signal handlers alone and stops by the wall
/// clock, in the root LP too. CBC is not thread-safe, so solves in one process take turns.
class IntegerProgram {
public:
    static constexpr double infinity = LinearProgram::infinity;
    using Entry = LinearProgram::Entry;

    struct Limits {
        double cutoff = infinity; ///< only solutions that cost less are sought
        std::optional<std::int64_t> nodes{};
    };
    struct Solution {
        std::optional<std::vector<double>> values{}; ///< the best found
        /// Proven: no solution costs less. After a finished search it is the optimum or, if there is no solution
        /// below the cutoff, the cutoff. So it is infinite for an infeasible programme.
        double bound = -infinity;
    };

    int addColumn(double cost, double lower, double upper);
    int addInteger(double cost, double lower, double upper);
    /// A column may stand in `entries` once only.
    void addRow(double lower, double upper, std::span<const Entry> entries);

    Solution solve(const SolveControl& control, const Limits& limits) const;

private:
    std::vector<double> cost_, columnLower_, columnUpper_, rowLower_, rowUpper_, values_;
    std::vector<int> integers_, rowStarts_{0}, indices_;
};

} // namespace millplan
