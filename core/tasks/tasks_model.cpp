#include "tasks/tasks_model.h"

#include "plant/section_rules.h"
#include "plant/text.h"

#include <cmath>
#include <set>

namespace millplan::tasks {

const Option* Task::optionOn(int machine) const {
    const auto found = std::ranges::find(options, machine, &Option::machine);
    return found == options.end() ? nullptr : &*found;
}

TasksModel::TasksModel(const Value& section, const Site& site) {
    const double endH = site.calendar.endH();
    for (int index = 0; index < section.size(); ++index) {
        const Value& given = section[index];
        Task task{std::clamp(given["release_h"].number(), 0.0, endH),
                  std::clamp(given["due_h"].number(endH), 0.0, endH),
                  given["splittable"].flag(true),
                  {}};
        for (const Value& option : given["options"].items()) {
            task.options.push_back({site.machineIndex.value(option["machine"].text()), option["duration_h"].number(),
                                    option["power_kw"].number(), option["cost"].number()});
        }
        tasks_.push_back(std::move(task));
        items_.push_back(readItem(given, {"tasks", index}));
    }
}

const Option& TasksModel::optionOf(const Bar& bar) const {
    const Option* option = tasks_[bar.item].optionOn(bar.machine);
    return option != nullptr ? *option : tasks_[bar.item].options.front();
}

TasksModel TasksModel::withinTolerance(const Site& site) const {
    constexpr double share = 1 - 0.45 * shareTolerance; // whole tasks may use another half
    constexpr double marginH = 0.9 * timeToleranceH;
    TasksModel eased = *this;
    for (Task& task : eased.tasks_) {
        task.releaseH = std::max(0.0, task.releaseH - marginH);
        task.dueH = std::min(site.calendar.endH(), task.dueH + marginH);
        for (Option& option : task.options) {
            option.durationH *= share;
            option.cost *= share;
        }
    }
    return eased;
}

double TasksModel::shareOf(const Bar& bar) const {
    return bar.lengthH() / optionOf(bar).durationH;
}

std::vector<int> TasksModel::machines() const {
    std::set<int> used;
    for (const Task& task : tasks_) {
        for (const Option& option : task.options) {
            used.insert(option.machine);
        }
    }
    return {used.begin(), used.end()};
}

double TasksModel::powerKw(const Bar& bar) const {
    return optionOf(bar).powerKw;
}

SectionEvaluation TasksModel::evaluate(const Site& site, std::span<const Bar> bars) const {
    SectionEvaluation result;
    const RuleChecker check(Section::Tasks, site, items_, bars, result.violations);
    const std::vector<std::vector<int>> byTask = barsByItem(bars, sizeOf(tasks_));
    for (int task = 0; task < sizeOf(tasks_); ++task) {
        const std::vector<int>& own = byTask[task];
        const Item& item = items_[task];
        double done = 0;
        for (const int bar : own) {
            const Option& option = optionOf(bars[bar]);
            const double share = bars[bar].lengthH() / option.durationH;
            done += share;
            result.objective += share * option.cost;
            if (option.machine != bars[bar].machine) {
                check.wrongMachine(bar);
            }
            check.withinWindow(bar);
        }
        check.oneAtATime(own);
        result.itemFigures.push_back(done);

        if (own.empty()) {
            result.violations.push_back({Section::Tasks, item.id, Text::tr("%1 is not planned.").arg(item.name)});
            continue;
        }
        const auto report = [&](const QString& message) {
            const Interval when{bars[own.front()].startH, bars[own.back()].endH};
            result.violations.push_back({Section::Tasks, item.id, message, when, own});
        };
        if (std::abs(done - 1) >= shareTolerance) {
            const Bar& last = bars[own.back()];
            const QString message = done < 1 ? Text::tr("Only %1 % of %2 is planned: it lacks %3 on %4.")
                                             : Text::tr("%1 % of %2 is planned: that is %3 too much on %4.");
            report(message.arg(formatNumber(100 * done, 3), item.name,
                               formatDuration(std::abs(done - 1) * optionOf(last).durationH),
                               site.machines[last.machine].name));
        }
        if (!tasks_[task].splittable && own.size() > 1) {
            report(Text::tr("%1 may not be split, but has %2 bars.").arg(item.name, QString::number(own.size())));
        }
    }
    return result;
}

QString TasksModel::describeObjective(const Site& site, double objective) const {
    return Text::tr("Bill and machine costs: %1").arg(formatMoney(objective, site.currency));
}

QString TasksModel::describeItem(int /*item*/, double figure) const {
    return Text::tr("%1 % planned").arg(formatNumber(100 * figure, 1));
}

BarLook TasksModel::look(const Site& site, const Bar& bar) const {
    const Option& option = optionOf(bar);
    const double share = shareOf(bar);
    QStringList details{Text::tr("%1 kW, %2 kWh")
                            .arg(formatNumber(option.powerKw, 1), formatNumber(option.powerKw * bar.lengthH(), 0))};
    if (std::abs(share - 1) >= shareTolerance) {
        details << Text::tr("%1 % of the task").arg(formatNumber(100 * share, 1));
    }
    if (option.cost != 0) {
        details << Text::tr("Machine cost %1").arg(formatMoney(share * option.cost, site.currency));
    }
    return {items_[bar.item].name, details};
}

BarRules TasksModel::rules(const Bar& bar) const {
    const bool splittable = tasks_[bar.item].splittable;
    // A whole task's length is its option's, but one that has gone wrong must be mendable.
    return {.resizable = splittable || std::abs(shareOf(bar) - 1) >= shareTolerance, .splittable = splittable};
}

std::optional<double> TasksModel::lengthOn(const Bar& bar, int machine) const {
    const Option* option = tasks_[bar.item].optionOn(machine);
    if (option == nullptr) {
        return std::nullopt;
    }
    return machine == bar.machine ? bar.lengthH() : shareOf(bar) * option->durationH;
}

Bars TasksModel::placeable(const Site& /*site*/, std::span<const Bar> bars) const {
    std::vector<double> missing(tasks_.size(), 1);
    for (const Bar& bar : bars) {
        missing[bar.item] -= shareOf(bar);
    }
    Bars rest;
    for (int index = 0; index < sizeOf(tasks_); ++index) {
        const Task& task = tasks_[index];
        if (missing[index] >= shareTolerance) {
            const Option& option = task.options.front();
            rest.push_back({Section::Tasks, index, option.machine, task.releaseH,
                            task.releaseH + missing[index] * option.durationH});
        }
    }
    return rest;
}

} // namespace millplan::tasks
