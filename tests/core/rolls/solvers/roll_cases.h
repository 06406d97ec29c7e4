#pragma once

#include "rolls/solvers/list_plan.h"
#include "rolls/solvers/solve_rolls.h"
#include "tests/core/rolls/roll_shops.h"
#include "tests/support/solving.h"

namespace millplan::testing {

/// Free routes with everything that the file allows. `unitH` is what all times are multiples of.
inline Value tangledShop(Random& random, int steps, int machines, bool noIdle, double unitH) {
    const auto time = [&](int least, int most) { return unitH * random.between(least, most); };
    std::vector<Value::List> downtime(machines);
    for (Value::List& down : downtime) {
        if (random.chance(noIdle ? 0.7 : 0.3)) {
            down.push_back(shopDowntime(0, time(1, 8)));
        }
        for (int count = random.below(3); count > 0; --count) {
            const double fromH = time(2, 3 * steps);
            down.push_back(shopDowntime(fromH, fromH + time(1, 4)));
        }
    }
    Value::List jobs;
    for (int left = steps; left > 0;) {
        Value::List route;
        for (int count = std::min(left, random.between(1, 3)); count > 0; --count, --left) {
            const int certain = random.below(machines);
            Value::List options;
            for (int machine = 0; machine < machines; ++machine) {
                if (machine == certain || random.chance(0.4)) {
                    options.push_back(shopOption(machine, time(1, 6)));
                }
            }
            route.push_back(Value::object(
                {{"wait_h", random.chance(0.3) ? time(1, 3) : 0}, {"options", Value::list(std::move(options))}}));
        }
        Value::List after;
        for (int other = 0; other < sizeOf(jobs); ++other) {
            if (random.chance(0.3 / sizeOf(jobs))) {
                after.push_back(jobs[other]["id"]);
            }
        }
        jobs.push_back(Value::object({{"id", QString("R%1").arg(jobs.size() + 1)},
                                      {"release_h", random.chance(0.5) ? time(0, noIdle ? 3 : 8) : 0},
                                      {"due_h", time(2 * steps, 7 * steps)},
                                      {"weight", random.chance(0.4) ? 0.5 * random.between(1, 6) : 1},
                                      {"after", Value::list(std::move(after))},
                                      {"route", Value::list(std::move(route))}}));
    }
    random.shuffle(jobs);
    return shopProject(static_cast<int>(std::ceil(time(4 * steps, 8 * steps))), downtime, std::move(jobs), noIdle);
}

/// A project, read, with its solver at hand.
struct Case {
    explicit Case(const Value& project)
        : plant(scheduleOf(project).plant), model(static_cast<const rolls::RollsModel&>(plant->model(Section::Rolls))) {
    }

    SolveResult solveWith(const SolveOptions& options, const SolveControl& control = SolveControl(60)) const {
        return rolls::solve({plant->site, model, pins, plant->site.baseLoadKw, options, control});
    }
    Evaluation judge(const Bars& bars) const { return evaluate(*plant, {bars}); }
    double slackOf(const Bars& bars) const { return model.evaluate(plant->site, bars).objective; }

    /// Pins some bars of a random plan, now and then at a time that spoils it.
    void pinSome(Random& random) {
        const rolls::PinnedShop free(model, plant->site, {}, false);
        const SolveResult solved = solveWith({.threads = 1, .iterationLimit = 20});
        for (Bar bar : model.noIdle() ? *solved.bars : free.barsOf(rolls::randomPlan(free.shop(), 0, random))) {
            const double shiftH = random.chance(0.2) ? random.between(-2, 2) : 0;
            bar.startH += shiftH;
            bar.endH += shiftH;
            bar.pinned = true;
            pins.push_back(bar);
            if (!random.chance(0.3) || !checkMachines(*plant, pins).empty()) {
                pins.pop_back();
            }
        }
    }

    std::shared_ptr<const Plant> plant;
    const rolls::RollsModel& model;
    Bars pins;
};

} // namespace millplan::testing
