#pragma once

// Jobs from the mill's rolling programme: a roll set that is taken off and mounted again later is a job.

#include "plant/fault.h"

namespace millplan::rolls {

/// One row of a rolling programme: a roll set is on the mill between two times, in hours since the calendar's start.
struct Mounting {
    QString set;
    double fromH = 0;
    double toH = 0;
    QString place{}; ///< where the row came from, for faults: "row 4"
};

/// One stay of a set in the roll shop.
struct ProgrammeJob {
    QString id; ///< the set's own for its first stay, then "set/2", "set/3" and so on
    QString set;
    double releaseH = 0;
    double dueH = 0;
    Value route;
    bool isNew = true; ///< else the project has a job with this id, of which only the times change
};

/// The jobs that follow from the rows, which may come in any order, by release time.
///
/// A new job gets the route of the project's job for the same set if there is one, else `route`, else that of the
/// project's first job. Stays that cannot be planned within the calendar are left out with a warning. Errors are rows
/// without a set, rows that end before they begin, a set mounted twice at once, and having no route to give.
std::vector<ProgrammeJob> jobsOfProgramme(const Value& project, const std::vector<Mounting>& rows, Faults& faults,
                                          const Value& route = {});

/// The project with these jobs added or updated. Its other jobs stay.
Value withJobs(const Value& project, const std::vector<ProgrammeJob>& jobs);

/// Both steps at once. The project comes back unchanged if the programme has errors.
Value withProgramme(const Value& project, const std::vector<Mounting>& rows, Faults& faults, const Value& route = {});

} // namespace millplan::rolls
