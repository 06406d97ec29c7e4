#pragma once

#include "rolls/solvers/shop.h"

namespace millplan::rolls {

/// A shop in which all jobs pass the same stages, each with machines of its own: a hybrid flow shop.
///
/// An order of the jobs makes a plan. The first stage takes them in that order, every other as they arrive, and each
/// job goes to the machine that finishes it first. A mirrored line does the same backwards in time from the deadlines.
class FlowLine {
public:
    static constexpr int mostAlikeMachines = 8;

    struct Stage {
        std::vector<int> machines;
        std::vector<int> operations; ///< per job
        std::vector<Time> waits;     ///< per job, after the stage
        /// Per job, shifted like a key. Only where the machines are all alike for every job and have no breaks.
        std::vector<Time> lengths;
        bool cools = false;
        int offset = 0; ///< of its machines in `Outcome::free`
    };

    /// Nothing if the shop is of another kind, or is to be mirrored and has machines with breaks.
    static std::optional<FlowLine> of(const Shop& shop, bool mirrored);

    int jobs() const { return jobs_; }
    const std::vector<Stage>& stages() const { return stages_; }
    /// About the number of machines tried in timing all jobs.
    int work() const { return work_; }
    void aimAt(double goal);

    /// The time at which a mirrored line's clock starts.
    Time mirror() const { return mirror_; }

    /// What some of the jobs leave of the line.
    struct Outcome {
        Time lateness = -never; ///< the most by which one of them misses its deadline
        std::vector<Time> free; ///< per machine, stage by stage in the forward order; like machines sorted
    };
    /// Times these jobs. Their operations' placements, on the line's own clock, are written if asked for.
    void run(std::span<const int> order, Outcome& outcome, std::vector<Placement>* placements = nullptr);

private:
    FlowLine(const Shop& shop, bool mirrored) : shop_(&shop), mirrored_(mirrored) {}
    bool findStages();
    void describeStage(Stage& stage, int index);
    Time firstUp(int machine) const { return mirrored_ ? 0 : shop_->machines[machine].firstUp(); }
    void passAlike(const Stage& stage, Time* free);
    void pass(const Stage& stage, std::vector<Placement>* placements);
    void cool(const Stage& stage);

    const Shop* shop_;
    bool mirrored_;
    int jobs_ = 0;
    int work_ = 0;
    Time mirror_ = 0;
    std::vector<Stage> stages_;
    std::vector<Time> releases_;  ///< per job
    std::vector<Time> deadlines_; ///< per job
    std::vector<Time> keys_;      ///< the jobs between two stages, each a time in the high bits and a job in the low
    std::vector<Time> free_;      ///< per machine
};

} // namespace millplan::rolls
