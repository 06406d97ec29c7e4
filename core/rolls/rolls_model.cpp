#include "rolls/rolls_model.h"

#include "plant/section_rules.h"
#include "plant/text.h"
#include "rolls/rolls_evaluation.h"

#include <algorithm>
#include <cmath>

namespace millplan::rolls {
namespace {

Step readStep(const Value& entry, const Site& site) {
    Step step{entry["name"].text(), entry["wait_h"].number(), {}};
    step.options.reserve(entry["options"].size());
    for (const Value& option : entry["options"].items()) {
        step.options.push_back({site.machineIndex.value(option["machine"].text()), option["duration_h"].number(),
                                option["power_kw"].number()});
    }
    return step;
}

std::vector<int> orderOfJobs(const std::vector<Job>& jobs) {
    std::vector<std::vector<int>> followers(jobs.size());
    std::vector<int> waitsFor(jobs.size());
    std::vector<int> order;
    for (int job = 0; job < sizeOf(jobs); ++job) {
        waitsFor[job] = sizeOf(jobs[job].after);
        for (const int other : jobs[job].after) {
            followers[other].push_back(job);
        }
        if (waitsFor[job] == 0) {
            order.push_back(job);
        }
    }
    for (int next = 0; next < sizeOf(order); ++next) {
        for (const int follower : followers[order[next]]) {
            if (--waitsFor[follower] == 0) {
                order.push_back(follower);
            }
        }
    }
    return order;
}

} // namespace

const Option* Step::optionOn(int machine) const {
    const auto found = std::ranges::find(options, machine, &Option::machine);
    return found == options.end() ? nullptr : &*found;
}

const Option& Step::fastest() const {
    return *std::ranges::min_element(options, {}, &Option::durationH);
}

double firstUpFor(const Machine& machine, double fromH, double lengthH) {
    auto down = std::ranges::upper_bound(machine.downtime, fromH, {}, &Interval::toH);
    for (; down != machine.downtime.end() && down->fromH < fromH + lengthH - timeToleranceH; ++down) {
        fromH = down->toH;
    }
    return fromH;
}

QHash<QString, int> jobIndices(const Value& jobs) {
    QHash<QString, int> indices;
    for (int job = jobs.size() - 1; job >= 0; --job) {
        if (jobs[job]["id"].isText()) {
            indices.insert(jobs[job]["id"].text(), job);
        }
    }
    return indices;
}

RollsModel::RollsModel(const Value& section, const Site& site) : noIdle_(section["no_idle"].flag()) {
    const Value& entries = section["jobs"];
    const QHash<QString, int> indexOf = jobIndices(entries);
    for (int index = 0; index < entries.size(); ++index) {
        const Value& entry = entries[index];
        items_.push_back(readItem(entry, {"rolls", "jobs", index}));
        Job job{std::max(0.0, entry["release_h"].number()),
                entry["due_h"].number(site.calendar.endH()),
                entry["weight"].number(1),
                {},
                {}};
        for (const Value& other : entry["after"].items()) {
            job.after.push_back(indexOf.value(other.text()));
        }
        std::ranges::sort(job.after);
        job.after.erase(std::unique(job.after.begin(), job.after.end()), job.after.end());
        for (const Value& step : entry["route"].items()) {
            job.route.push_back(readStep(step, site));
        }
        jobs_.push_back(std::move(job));
    }
    jobsInOrder_ = orderOfJobs(jobs_);
}

QString RollsModel::stepName(int job, int step) const {
    const QString& name = jobs_[job].route[step].name;
    return name.isEmpty() ? Text::tr("step %1").arg(step + 1) : name;
}

std::vector<int> RollsModel::machines() const {
    std::vector<int> used;
    for (const Job& job : jobs_) {
        for (const Step& step : job.route) {
            for (const Option& option : step.options) {
                const auto place = std::ranges::lower_bound(used, option.machine);
                if (place == used.end() || *place != option.machine) {
                    used.insert(place, option.machine);
                }
            }
        }
    }
    return used;
}

double RollsModel::powerKw(const Bar& bar) const {
    const Step& step = stepOf(bar);
    const Option* option = step.optionOn(bar.machine);
    return (option ? *option : step.options.front()).powerKw;
}

SectionEvaluation RollsModel::evaluate(const Site& site, std::span<const Bar> bars) const {
    return evaluateRolls(*this, site, bars);
}

QString RollsModel::describeObjective(const Site& /*site*/, double objective) const {
    if (jobs_.empty()) {
        return Text::tr("No rolls to regenerate");
    }
    const bool weighted = std::ranges::any_of(jobs_, [](const Job& job) { return job.weight != 1; });
    if (objective < -timeToleranceH) {
        return (weighted ? Text::tr("Largest weighted delay: %1") : Text::tr("Largest delay: %1"))
            .arg(formatDuration(-objective));
    }
    return (weighted ? Text::tr("Smallest weighted slack: %1") : Text::tr("Smallest slack: %1"))
        .arg(formatDuration(std::max(0.0, objective)));
}

QString RollsModel::describeItem(int /*item*/, double figure) const {
    if (std::isnan(figure)) {
        return Text::tr("not fully planned");
    }
    if (figure < -timeToleranceH) {
        return Text::tr("%1 late").arg(formatDuration(-figure));
    }
    return figure <= timeToleranceH ? Text::tr("no slack") : Text::tr("%1 slack").arg(formatDuration(figure));
}

BarLook RollsModel::look(const Site& site, const Bar& bar) const {
    const Step& step = stepOf(bar);
    const QString number = QString::number(bar.step + 1);
    const QString count = QString::number(stepCount(bar.item));
    BarLook look{items_[bar.item].name, {}};
    look.details << (step.name.isEmpty() ? Text::tr("Step %1 of %2").arg(number, count)
                                         : Text::tr("Step %1 of %2: %3").arg(number, count, step.name));
    if (step.waitH > 0) {
        look.details << Text::tr("Then cools for %1, until %2")
                            .arg(formatDuration(step.waitH), site.calendar.describe(bar.endH + step.waitH));
    }
    return look;
}

BarRules RollsModel::rules(const Bar& /*bar*/) const {
    return {.resizable = false, .splittable = false};
}

std::optional<double> RollsModel::lengthOn(const Bar& bar, int machine) const {
    const Option* option = stepOf(bar).optionOn(machine);
    return option ? std::optional(option->durationH) : std::nullopt;
}

Bars RollsModel::placeable(const Site& site, std::span<const Bar> bars) const {
    const std::vector<std::vector<int>> barsOf = barsByItem(bars, sizeOf(jobs_));
    std::vector<double> completeH(jobs_.size());
    Bars missing;
    for (const int job : jobsInOrder_) {
        double readyH = jobs_[job].releaseH;
        for (const int other : jobs_[job].after) {
            readyH = std::max(readyH, completeH[other]);
        }
        for (int step = 0; step < stepCount(job); ++step) {
            const Step& rule = jobs_[job].route[step];
            const auto planned = std::ranges::find(barsOf[job], step, [&](int bar) { return bars[bar].step; });
            if (planned != barsOf[job].end()) {
                readyH = bars[*planned].endH + rule.waitH;
                continue;
            }
            std::optional<Bar> soonest;
            for (const Option& option : rule.options) {
                const double startH = firstUpFor(site.machines[option.machine], readyH, option.durationH);
                if (!soonest || startH + option.durationH < soonest->endH) {
                    soonest = Bar{Section::Rolls, job, option.machine, startH, startH + option.durationH, false, step};
                }
            }
            missing.push_back(*soonest);
            readyH = soonest->endH + rule.waitH;
        }
        completeH[job] = readyH;
    }
    std::ranges::stable_sort(missing, {}, &Bar::item);
    return missing;
}

} // namespace millplan::rolls
