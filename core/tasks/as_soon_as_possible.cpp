// The yardstick for savings: the plan of someone who ignores the tariff.

#include "tasks/tasks_model.h"

#include <numeric>

namespace millplan::tasks {
namespace {

/// The earliest stretches from `fromH` in which a machine with this busy time can work for `hours`.
std::vector<Interval> earliestStretches(const std::vector<Interval>& busy, double fromH, double hours,
                                        bool splittable) {
    std::vector<Interval> stretches;
    for (auto next = std::ranges::upper_bound(busy, fromH, {}, &Interval::toH);
         next != busy.end() && next->fromH < fromH + hours - timeToleranceH; ++next) {
        if (splittable && next->fromH > fromH) {
            stretches.push_back({fromH, next->fromH});
            hours -= next->fromH - fromH;
        }
        fromH = next->toH;
    }
    stretches.push_back({fromH, fromH + hours});
    return stretches;
}

/// Gives each task in turn the machine on which it ends first. Nothing if one does not fit in the horizon.
std::optional<Bars> inOrder(const std::vector<Task>& tasks, const std::vector<int>& order, const Site& site) {
    std::vector<std::vector<Interval>> busy;
    busy.reserve(site.machines.size());
    for (const Machine& machine : site.machines) {
        busy.push_back(machine.downtime);
    }
    Bars bars;
    for (const int index : order) {
        const Task& task = tasks[index];
        std::vector<Interval> best;
        int machine = 0;
        for (const Option& option : task.options) {
            std::vector<Interval> stretches =
                earliestStretches(busy[option.machine], task.releaseH, option.durationH, task.splittable);
            if (best.empty() || stretches.back().toH < best.back().toH) {
                best = std::move(stretches);
                machine = option.machine;
            }
        }
        if (best.back().toH > site.calendar.endH() + timeToleranceH) {
            return std::nullopt;
        }
        for (const Interval& stretch : best) {
            bars.push_back({Section::Tasks, index, machine, stretch.fromH, stretch.toH});
            busy[machine].push_back(stretch);
        }
        busy[machine] = merged(std::move(busy[machine]));
    }
    return bars;
}

} // namespace

std::optional<Bars> TasksModel::asSoonAsPossible(const Site& site) const {
    std::vector<int> order(tasks_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [this](int task) { return std::pair(tasks_[task].releaseH, tasks_[task].dueH); });
    if (std::optional<Bars> bars = inOrder(tasks_, order, site)) {
        return bars;
    }
    // In a crowded shop, tasks with little choice and long ones must go first.
    std::ranges::stable_sort(order, {}, [this](int task) {
        return std::pair(tasks_[task].options.size(), -tasks_[task].options.front().durationH);
    });
    return inOrder(tasks_, order, site);
}

} // namespace millplan::tasks
