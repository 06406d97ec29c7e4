#pragma once

#include "storage/solvers/beam_states.h"
#include "storage/solvers/cost_to_go.h"
#include "storage/solvers/storage_problem.h"

namespace millplan::storage {

/// A beam search over all products at once, which lets an earlier product give way to a later one.
///
/// Each product runs a few periods behind those before it, so that when it decides a period, every run that could
/// take a machine from it is known. A state is the levels and the machines taken in periods not yet decided. Equal
/// states merge, so a search that drops nothing is exact.
class JointSearch {
public:
    /// Builds each product's cost to go under any plan of the earlier ones.
    JointSearch(const Problem& problem, const SolveControl& control);

    /// The sum of those costs; infinite if `hopelessProduct` has a value.
    double bound() const;
    /// The first product that has no plan whatever the others do.
    std::optional<int> hopelessProduct() const;
    /// The widest beam that fits in memory; 0 if the case is beyond this search.
    int mostWidth() const;

    /// Seeks a plan that costs less than `cutoff`.
    JointResult search(int width, double cutoff, const SolveControl& control);
    /// The cost of the best plan if the stores had no bounds, or 0 if that needs a wider beam.
    double boundWithoutLevels(int width, const SolveControl& control);

private:
    /// What running a feeder takes from a later product.
    struct Claim {
        int product;
        BeamStates::Word feederBit;
        int before; ///< periods
        int after;
    };
    struct Lane {
        Choices choices; ///< given the pins alone
        LevelGrid grid;
        std::unique_ptr<LevelGraph> graph{};
        std::optional<CostToGo> table{};
        std::vector<std::vector<Claim>> claims{}; ///< by feeder
        int lag = 0;                              ///< periods behind the first product
        int ringStart = 0;                        ///< in a state: the feeders taken, by period modulo `ringSize`
        int ringSize = 1;
    };
    struct Step {
        int product;
        int period;
    };
    struct Pass {
        int width;
        double cutoff;
        bool withLevels;
    };

    void linkLanes();
    void buildTable(int product, const SolveControl& control);
    JointResult run(const Pass& pass, const SolveControl& control);
    void expand(const BeamStates& parents, int parent, Step step, const Layer* ahead, const Pass& pass,
                BeamStates& children);
    std::vector<int> cellsOf(const BeamStates& states, const std::vector<int>& borders, int width) const;
    Bars barsOf(const std::vector<std::vector<BeamStates::Origin>>& trail, int state) const;

    const Problem& problem_;
    std::vector<Lane> lanes_;
    std::vector<Step> steps_;
    int words_ = 0; ///< of a state: each product's position, then each one's cost to go, then the rings
    std::vector<BeamStates::Word> child_;
};

} // namespace millplan::storage
