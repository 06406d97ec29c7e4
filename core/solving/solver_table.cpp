// The table of solvers: the only place in the solver library that knows all five sections.

#include "solving/contract.h"
#ifdef HAS_SOLVE_TASKS
#include "tasks/solvers/solve_tasks.h"
#endif
#ifdef HAS_SOLVE_ROLLS
#include "rolls/solvers/solve_rolls.h"
#endif
#ifdef HAS_SOLVE_STORAGE
#include "storage/solvers/solve_storage.h"
#endif
#ifdef HAS_SOLVE_CAMPAIGNS
#include "campaigns/solvers/solve_campaigns.h"
#endif
#ifdef HAS_SOLVE_RESOURCE
#include "resource/solvers/solve_resource.h"
#endif

namespace millplan {

Solver solverOf(Section section) {
    switch (section) {
#ifdef HAS_SOLVE_TASKS
    case Section::Tasks:
        return tasks::solve;
#endif
#ifdef HAS_SOLVE_ROLLS
    case Section::Rolls:
        return rolls::solve;
#endif
#ifdef HAS_SOLVE_STORAGE
    case Section::Storage:
        return storage::solve;
#endif
#ifdef HAS_SOLVE_CAMPAIGNS
    case Section::Campaigns:
        return campaigns::solve;
#endif
#ifdef HAS_SOLVE_RESOURCE
    case Section::Resource:
        return resource::solve;
#endif
    default:
        return [](const SolveRequest&) { return SolveResult(); };
    }
}

} // namespace millplan
