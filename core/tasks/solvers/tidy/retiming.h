#pragma once

#include "tasks/solvers/program/bill_rows.h"

namespace millplan::tasks::split {

/// Makes a draft's runs a valid plan, and as cheap as their order allows. While each start and end stays within one
/// period the bill is linear in them, so each step is an LP; those on a border try the other side in the next.
class Retiming {
public:
    struct Result {
        Runs runs;
        std::optional<double> objective; ///< nothing if work is still off or the power limit broken
    };

    explicit Retiming(const OpenWork& work);

    /// Stops when the plan costs no more than `enough`, or steps gain less than `leastGain`.
    Result retime(Runs runs, double enough, double leastGain, const SolveControl& control) const;

private:
    const OpenWork& work_;
    BillRows bill_; ///< with each period as a class
};

} // namespace millplan::tasks::split
