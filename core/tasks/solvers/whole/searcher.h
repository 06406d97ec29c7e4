#pragma once

#include "tasks/solvers/three_phase.h"
#include "tasks/solvers/whole/incumbent.h"

namespace millplan::tasks::whole {

/// One thread's search: runs of annealing, short at first, some from the heat and some from the best so far.
/// Where there are splittable tasks, the exact method plans them anew around the whole tasks of each good run.
class Searcher {
public:
    Searcher(const SolveRequest& request, const Problem& problem, Incumbent& incumbent, std::uint64_t seed);

    Annealer& annealer() { return annealer_; }

    /// Builds a plan greedily, after the relaxation if it is solved.
    void start(const Relaxation* relaxation, const SolveControl& control);
    /// Returns at the time or iteration limit, with proof, or when the search has long ceased to gain.
    void search(const SolveControl& control);

private:
    Cooling nextCooling(const SolveControl& control);
    Candidate run(const Cooling& cooling, const SolveControl& control);
    void planSplittable(const Candidate& candidate, const SolveControl& control);
    void noteObjective(double objective);
    double reserveS(const SolveControl& control) const;
    bool settled() const;
    bool finished(const SolveControl& control) const;
    std::int64_t movesLeft() const;

    const SolveRequest& request_;
    const Problem& problem_;
    Incumbent& incumbent_;
    Annealer annealer_;
    std::optional<Candidate> best_;
    int runs_ = 0;
    double objective_ = std::numeric_limits<double>::infinity(); ///< of its best valid plan
    std::int64_t movesAtLastGain_ = 0;
    double annealingS_ = 0;
    double exactS_ = 0;      ///< spent on the splittable tasks
    double exactNeedsS_ = 0; ///< for one go, as far as is known
};

} // namespace millplan::tasks::whole
