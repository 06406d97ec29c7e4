#include "tasks/solvers/whole/grid_branching.h"

#include <cmath>

namespace millplan::tasks::whole {
namespace {

class GridTree {
public:
    GridTree(GridProgram& program, const Problem& problem, Incumbent& incumbent, std::uint64_t seed,
             const SolveControl& control)
        : program_(program), incumbent_(incumbent), control_(control), timetable_(problem), random_(seed),
          ranges_(program.flows().size()) {}

    /// True if the whole tree was searched within so many nodes.
    bool search(std::int64_t nodes) {
        nodesLeft_ = nodes;
        const std::optional<double> root = solveNode();
        if (root && std::isfinite(*root)) {
            program_.closeArcsDearerThan(incumbent_.objective());
        }
        return explore(root);
    }

private:
    struct Range {
        double least = 0;
        double most = LinearProgram::infinity;
    };

    std::optional<double> solveNode() {
        const bool settled = incumbent_.proves(incumbent_.objective());
        return --nodesLeft_ < 0 || settled || control_.shouldStop() ? std::nullopt : program_.solve(control_);
    }

    void restrict(int arc, Range range) {
        ranges_[arc] = range;
        program_.boundFlow(arc, range.least, range.most);
    }

    /// A long bar that is nearly there: short ones can still fill what it leaves.
    std::optional<int> branchingArc() {
        std::optional<int> chosen;
        double best = 0;
        const std::span<const double> flows = program_.flows();
        for (int arc = 0; arc < sizeOf(flows); ++arc) {
            const double fraction = flows[arc] - std::floor(flows[arc] + 1e-5);
            const double score =
                fraction > 1e-5 ? fraction * std::pow(program_.lengthOf(arc), 0.5) * random_.uniform(1, 1.3) : 0;
            if (score > best) {
                best = score;
                chosen = arc;
            }
        }
        return chosen;
    }

    /// Searches below the node that was solved last. False if it was cut short.
    bool explore(std::optional<double> bound) {
        if (!bound) {
            return false;
        }
        if (std::isinf(*bound) || *bound + 0.5 * relativeTolerance * std::abs(*bound) >= incumbent_.objective()) {
            return true;
        }
        const std::optional<int> arc = branchingArc();
        if (!arc) {
            timetable_.load(program_.placement());
            const Candidate found{timetable_.placement(), timetable_.merit()};
            incumbent_.offer(found);
            return found.merit.valid();
        }
        const Range before = ranges_[*arc];
        Range first{std::ceil(program_.flows()[*arc]), before.most};
        Range second{before.least, first.least - 1};
        const auto solveWith = [&](Range range) {
            restrict(*arc, range);
            return solveNode();
        };
        // Rounding up leads to a plan soonest. If it costs something, the cheaper side goes first.
        std::optional<double> firstBound = solveWith(first);
        if (firstBound && *firstBound > *bound + relativeTolerance * std::abs(*bound)) {
            const std::optional<double> secondBound = solveWith(second);
            if (secondBound && *secondBound < *firstBound) {
                std::swap(first, second);
                firstBound = secondBound;
            } else {
                firstBound = solveWith(first);
            }
        }
        const bool searched = explore(firstBound) && explore(solveWith(second));
        restrict(*arc, before);
        return searched;
    }

    GridProgram& program_;
    Incumbent& incumbent_;
    const SolveControl& control_;
    Timetable timetable_;
    Random random_;
    std::vector<Range> ranges_;
    std::int64_t nodesLeft_ = 0;
};

} // namespace

void branchOnGrid(GridProgram& program, const Problem& problem, Incumbent& incumbent, std::uint64_t seed,
                  std::int64_t mostNodes, const SolveControl& control) {
    GridTree tree(program, problem, incumbent, seed, control);
    for (std::int64_t nodes = 100; mostNodes > 0 && !control.shouldStop() && !incumbent.proves(incumbent.objective());
         mostNodes -= nodes, nodes += nodes / 4) {
        if (tree.search(std::min(nodes, mostNodes))) {
            const double best = incumbent.objective();
            incumbent.offerBound(std::isinf(best) ? best : best - 0.5 * relativeTolerance * std::abs(best));
            return;
        }
    }
}

} // namespace millplan::tasks::whole
