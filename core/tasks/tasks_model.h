#pragma once

#include "plant/section.h"

namespace millplan::tasks {

struct Option {
    int machine = 0;
    double durationH = 0; ///< of the whole task on this machine
    double powerKw = 0;
    double cost = 0; ///< of the whole task on this machine, energy aside
};

struct Task {
    double releaseH = 0; ///< within the horizon
    double dueH = 0;     ///< within the horizon; may lie before the release, and then no plan exists
    bool splittable = true;
    std::vector<Option> options;

    const Option* optionOn(int machine) const;
};

/// Tasks under a tariff. The objective is the site's bill plus the options' costs.
class TasksModel : public SectionModel {
public:
    TasksModel(const Value& section, const Site& site);

    const std::vector<Task>& tasks() const { return tasks_; }
    /// The share of its task that the bar does.
    double shareOf(const Bar& bar) const;
    /// The same tasks, shorter and in wider windows by a part of the tolerances.
    TasksModel withinTolerance(const Site& site) const;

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
    std::optional<Bars> asSoonAsPossible(const Site& site) const override;

private:
    /// The bar's option, or the task's first if the bar is on a machine that the task cannot use.
    const Option& optionOf(const Bar& bar) const;

    std::vector<Item> items_;
    std::vector<Task> tasks_;
};

} // namespace millplan::tasks
