#include "rolls/solvers/pinned_shop.h"

#include <cmath>
#include <numeric>

namespace millplan::rolls {
namespace {

constexpr double finestUnitsPerHour = 9e9; // seconds, and hours with nine decimals, are both whole units
constexpr double leewayH = 0.4 * timeToleranceH;
constexpr double latestReleaseH = 1e7;

} // namespace

PinnedShop::PinnedShop(const RollsModel& model, const Site& site, Bars pins, bool noIdle)
    : pins_(std::move(pins)), siteMachines_(model.machines()) {
    for (const Job& job : model.jobs()) {
        pinOf_.emplace_back(job.route.size());
    }
    for (int index = 0; index < sizeOf(pins_); ++index) {
        const Bar& pin = pins_[index];
        const std::optional<double> lengthH = model.lengthOn(pin, pin.machine);
        if (pinOf_[pin.item][pin.step] || !lengthH || std::abs(*lengthH - pin.lengthH()) >= 2 * timeToleranceH) {
            pinsConflict_ = true;
        }
        pinOf_[pin.item][pin.step] = index;
    }
    shop_.noIdle = noIdle && !pinsConflict_;
    chooseTicks(model, site);
    addMachines(site);

    std::vector<Link> completions(model.jobs().size());
    for (const int job : model.jobsInOrder()) {
        std::vector<Link> links;
        links.reserve(model.jobs()[job].after.size());
        for (const int other : model.jobs()[job].after) {
            links.push_back(completions[other]);
        }
        for (int step = 0; step < model.stepCount(job); ++step) {
            links = {addStep(model, site, job, step, links)};
        }
        completions[job] = links.front();
    }
}

void PinnedShop::chooseTicks(const RollsModel& model, const Site& site) {
    std::vector<double> timesH;
    double workH = 0;
    farH_ = site.calendar.endH();
    for (const Job& job : model.jobs()) {
        timesH.push_back(std::min(job.releaseH, latestReleaseH));
        farH_ = std::max(farH_, timesH.back());
        for (const Step& step : job.route) {
            timesH.push_back(step.waitH);
            for (const Option& option : step.options) {
                timesH.push_back(option.durationH);
            }
            workH += step.waitH + std::ranges::max(step.options, {}, &Option::durationH).durationH;
        }
    }
    farH_ = std::ceil(farH_ + workH);
    for (const int machine : siteMachines_) {
        for (const Interval& down : site.machines[machine].downtime) {
            timesH.push_back(std::max(0.0, down.toH));
        }
    }
    for (const Bar& pin : pins_) {
        timesH.push_back(shop_.noIdle ? pin.lengthH() : pin.endH);
    }

    unitsPerHour_ = finestUnitsPerHour;
    while (2 * farH_ * unitsPerHour_ >= static_cast<double>(Time{1} << timeBits)) {
        unitsPerHour_ /= 10;
    }
    Time grain = 0;
    for (const double timeH : timesH) {
        grain = std::gcd(grain, units(timeH));
    }
    grain_ = std::max<Time>(grain, 1);
    shop_.ticksPerHour = unitsPerHour_ / static_cast<double>(grain_);
}

Time PinnedShop::units(double hours) const {
    return std::llround(std::clamp(hours, 0.0, farH_) * unitsPerHour_);
}

Time PinnedShop::ticksBy(double hours) const {
    return static_cast<Time>(std::floor(std::clamp(hours + leewayH, -farH_, farH_) * shop_.ticksPerHour));
}

void PinnedShop::addMachines(const Site& site) {
    std::vector<std::vector<Interval>> blocked(site.machines.size());
    for (const Bar& pin : pins_) {
        if (!shop_.noIdle) {
            blocked[pin.machine].push_back({pin.startH, pin.endH});
        }
    }
    for (const int machine : siteMachines_) {
        std::vector<Interval>& blocks = blocked[machine];
        blocks.insert(blocks.end(), site.machines[machine].downtime.begin(), site.machines[machine].downtime.end());
        std::ranges::sort(blocks, {}, &Interval::fromH);
        Availability& availability = shop_.machines.emplace_back();
        for (const Interval& block : blocks) {
            if (block.fromH < farH_) {
                availability.block(ticksBy(block.fromH), ticks(block.toH));
            }
        }
    }
}

void PinnedShop::linkToPin(const RollsModel& model, const Bar& pin, const std::vector<Link>& links) {
    double readyH = pin.step == 0 ? model.jobs()[pin.item].releaseH : 0;
    for (const Link& link : links) {
        if (link.operation) {
            Operation& earlier = shop_.operations[*link.operation];
            earlier.limit = std::min(earlier.limit, ticksBy(pin.startH) - earlier.wait);
        }
        readyH = std::max(readyH, link.pinnedReadyH.value_or(0));
    }
    if (pin.startH < readyH - timeToleranceH) {
        pinsConflict_ = true;
    }
}

PinnedShop::Link PinnedShop::addStep(const RollsModel& model, const Site& site, int job, int step,
                                     const std::vector<Link>& links) {
    const Job& rules = model.jobs()[job];
    const double waitH = rules.route[step].waitH;
    const bool isLast = step + 1 == model.stepCount(job);
    const auto shopMachine = [&](int machine) {
        return static_cast<int>(std::ranges::lower_bound(siteMachines_, machine) - siteMachines_.begin());
    };
    // A machine that may not wait needs its roll on the dot, which rounding to fine ticks must not spoil.
    const Time leeway = shop_.noIdle ? ticksBy(0) : 0;
    Operation operation{.job = job, .step = step, .wait = ticks(waitH) - leeway};

    if (const std::optional<int> pinned = pinOf_[job][step]) {
        const Bar& pin = pins_[*pinned];
        linkToPin(model, pin, links);
        if (isLast) {
            pinnedSlack_ = std::min(pinnedSlack_, weightedSlack(rules.dueH - pin.endH - waitH, rules.weight));
        }
        if (shop_.noIdle) {
            operation.pinned = true;
            operation.choices = {{shopMachine(pin.machine), std::max<Time>(1, ticks(pin.lengthH()))}};
            operation.release = std::max<Time>(0, -ticksBy(-pin.startH));
            operation.limit = ticksBy(pin.endH);
            shop_.operations.push_back(std::move(operation));
        }
        return {.pinnedReadyH = pin.endH + waitH};
    }

    const int index = shop_.size();
    for (const Option& option : rules.route[step].options) {
        operation.choices.push_back({shopMachine(option.machine), std::max<Time>(1, ticks(option.durationH))});
    }
    operation.release = step == 0 ? ticks(std::min(rules.releaseH, latestReleaseH)) - leeway : 0;
    for (const Link& link : links) {
        if (link.operation) {
            operation.before.push_back(*link.operation);
            shop_.operations[*link.operation].after.push_back(index);
            operation.continues = step > 0;
        } else {
            const Time ready = shop_.noIdle ? -ticksBy(-*link.pinnedReadyH) : ticks(*link.pinnedReadyH);
            operation.release = std::max(operation.release, ready);
        }
    }
    if (isLast) {
        operation.due = Operation::Due{rules.dueH - waitH, rules.weight};
        // Otherwise a roll that passes the horizon is late as well, and its slack tells by how much.
        if (operation.due->endH > site.calendar.endH() + leewayH) {
            operation.limit = ticksBy(site.calendar.endH());
        }
    }
    shop_.operations.push_back(std::move(operation));
    return {.operation = index};
}

Bars PinnedShop::barsOf(const Timetable& timetable) const {
    Bars bars = pins_;
    for (int index = 0; index < shop_.size(); ++index) {
        const Operation& operation = shop_.operations[index];
        const Placement& placement = timetable.placements[index];
        if (!operation.pinned) {
            bars.push_back({Section::Rolls, operation.job, siteMachines_[placement.machine], hours(placement.start),
                            hours(placement.end), false, operation.step});
        }
    }
    return bars;
}

} // namespace millplan::rolls
