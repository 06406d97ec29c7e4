#pragma once

#include "plant/section.h"

namespace millplan::rolls {

struct Option {
    int machine = 0;
    double durationH = 0;
    double powerKw = 0;
};

struct Step {
    QString name;     ///< may be empty
    double waitH = 0; ///< cooling, before the next step or before the job is complete
    std::vector<Option> options;

    const Option* optionOn(int machine) const;
    const Option& fastest() const;
};

struct Job {
    double releaseH = 0; ///< not before the horizon's start
    double dueH = 0;     ///< may lie outside the horizon
    double weight = 1;
    std::vector<int> after; ///< the jobs that must be complete first, ascending
    std::vector<Step> route;
};

/// Slack over weight, or slack times weight when late: either way a heavier roll counts as worse off.
constexpr double weightedSlack(double slackH, double weight) {
    return slackH >= 0 ? slackH / weight : slackH * weight;
}

/// The first time from `fromH` on at which the machine is up for `lengthH` on end.
double firstUpFor(const Machine& machine, double fromH, double lengthH);

/// The index of each id in a list of jobs; of a repeated id, the first.
QHash<QString, int> jobIndices(const Value& jobs);

/// Roll regeneration. The objective is the smallest weighted slack, and each item's figure is its slack in hours,
/// or NaN while one of its steps has no bar.
class RollsModel : public SectionModel {
public:
    RollsModel(const Value& section, const Site& site);

    const std::vector<Job>& jobs() const { return jobs_; }
    bool noIdle() const { return noIdle_; }
    const Step& stepOf(const Bar& bar) const { return jobs_[bar.item].route[bar.step]; }
    /// The step's name, or "step 2".
    QString stepName(int job, int step) const;
    /// The jobs, each behind all those in its `after`.
    const std::vector<int>& jobsInOrder() const { return jobsInOrder_; }

    const std::vector<Item>& items() const override { return items_; }
    std::vector<int> machines() const override;
    double powerKw(const Bar& bar) const override;
    SectionEvaluation evaluate(const Site& site, std::span<const Bar> bars) const override;
    QString describeObjective(const Site& site, double objective) const override;
    QString describeItem(int item, double figure) const override;
    BarLook look(const Site& site, const Bar& bar) const override;
    BarRules rules(const Bar& bar) const override;
    std::optional<double> lengthOn(const Bar& bar, int machine) const override;
    Bars placeable(const Site& site, std::span<const Bar> bars) const override;
    int stepCount(int item) const override { return sizeOf(jobs_[item].route); }

private:
    std::vector<Item> items_;
    std::vector<Job> jobs_;
    std::vector<int> jobsInOrder_;
    bool noIdle_ = false;
};

} // namespace millplan::rolls
