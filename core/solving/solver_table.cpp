// The table of solvers: the only place in the solver library that knows all five sections.

#include "campaigns/solvers/solve_campaigns.h"
#include "resource/solvers/solve_resource.h"
#include "rolls/solvers/solve_rolls.h"
#include "solving/contract.h"
#include "storage/solvers/solve_storage.h"
#include "tasks/solvers/solve_tasks.h"

namespace millplan {

Solver solverOf(Section section) {
    switch (section) {
    case Section::Tasks:
        return tasks::solve;
    case Section::Rolls:
        return rolls::solve;
    case Section::Storage:
        return storage::solve;
    case Section::Campaigns:
        return campaigns::solve;
    case Section::Resource:
        return resource::solve;
    }
    Q_UNREACHABLE();
}

} // namespace millplan
