#pragma once

// Seeded projects of whole tasks, for the tests and the benchmark.

#include "solving/search.h"
#include "tasks/solvers/whole/solve_whole.h"
#include "tests/support/support.h"

#include <cmath>
#include <numbers>

namespace millplan::testing {

struct WholeCase {
    int tasks = 5;
    int machines = 2;
    int periods = 12;
    int periodMinutes = 60;
    int mostOptions = 2;
    double utilisation = 0.5; ///< of the machines, on an average option
    bool onGrid = true;       ///< durations, windows and downtime are whole periods
    bool spotPrices = true;   ///< else day and night
    double demandPerKw = 0;
    const char* overrunRule = nullptr;
    std::optional<double> limitShare{}; ///< the power limit over the mean power
    double splittableShare = 0;
    const char* start = "2026-01-12T00:00";
};

inline Value wholeCaseTariff(const WholeCase& shape, double meanKw, Random& random) {
    std::vector<double> prices;
    prices.reserve(shape.periods);
    double drift = 0;
    for (int period = 0; period < shape.periods; ++period) {
        const double hour = std::fmod(period * shape.periodMinutes / 60.0, 24);
        drift = 0.9 * drift + random.uniform(-0.1, 0.1);
        const double spot = 0.55 - 0.25 * std::cos((hour - 3) * std::numbers::pi / 12) + drift;
        prices.push_back(shape.spotPrices ? spot : hour >= 6 && hour < 22 ? 0.83 : 0.41);
    }
    Value tariff =
        Value::object({{"id", "t"}, {"spot_per_kwh", Value::numbers(prices)}, {"demand_per_kw", shape.demandPerKw}});
    if (shape.overrunRule == nullptr) {
        return tariff;
    }
    return tariff.with({"contracted_kw"}, std::round(1.2 * meanKw))
        .with({"overrun_rule"}, shape.overrunRule)
        .with({"overrun_per_kw"}, std::max(1.0, shape.demandPerKw));
}

/// A third of the tasks have a window, and every other machine has a stop.
inline Value wholeCaseProject(const WholeCase& shape, std::uint64_t seed) {
    Random random(seed);
    const double periodH = shape.periodMinutes / 60.0;
    const double endH = shape.periods * periodH;
    const double meanH = shape.utilisation * shape.machines * endH / shape.tasks;
    const auto timeOf = [&](double hours) {
        return shape.onGrid ? std::max(1.0, std::round(hours / periodH)) * periodH : hours;
    };
    const auto machineId = [](int machine) { return QString("M%1").arg(machine + 1); };

    Value::List machines;
    std::vector<int> order;
    for (int machine = 0; machine < shape.machines; ++machine) {
        const double fromH = timeOf(random.uniform(0.1, 0.8) * endH);
        const Value stop = Value::object({{"from_h", fromH}, {"to_h", fromH + timeOf(0.04 * endH)}});
        machines.push_back(Value::object(
            {{"id", machineId(machine)}, {"downtime", machine % 2 == 1 ? Value::list({stop}) : Value()}}));
        order.push_back(machine);
    }
    Value::List tasks;
    for (int task = 0; task < shape.tasks; ++task) {
        const double sizeH = meanH * random.uniform(0.4, 1.6);
        Value::List options;
        random.shuffle(order);
        for (int left = random.between((shape.mostOptions + 1) / 2, shape.mostOptions); left > 0; --left) {
            const double speed = random.uniform(0.75, 1.3);
            options.push_back(Value::object({{"machine", machineId(order[left - 1])},
                                             {"duration_h", timeOf(sizeH / speed)},
                                             {"power_kw", std::round(speed * random.uniform(150, 450))},
                                             {"cost", std::round(sizeH * random.uniform(10, 50))}}));
        }
        Value item = Value::object({{"id", QString("T%1").arg(task + 1)},
                                    {"splittable", task > 0 && random.chance(shape.splittableShare)},
                                    {"options", Value::list(options)}});
        if (task % 3 == 2) {
            const double windowH = std::min(0.9 * endH, std::max(3 * sizeH, random.uniform(0.2, 0.6) * endH));
            const double releaseH = timeOf(random.uniform(0, endH - windowH));
            item = item.with({"release_h"}, releaseH).with({"due_h"}, std::min(endH, releaseH + timeOf(windowH)));
        }
        tasks.push_back(item);
    }
    std::vector<double> baseKw(shape.periods);
    for (double& kw : baseKw) {
        kw = shape.machines * random.between(15, 25);
    }
    const double meanKw = shape.machines * (20 + 300 * shape.utilisation);
    const Value site =
        Value::object({{"base_load_kw", Value::numbers(baseKw)},
                       {"peak_so_far_kw", std::round(0.8 * meanKw)},
                       {"max_kw", shape.limitShare ? Value(std::round(*shape.limitShare * meanKw)) : Value()}});
    return project(shape.periods, shape.periodMinutes)
        .with({"calendar", "start"}, shape.start)
        .with({"site"}, site)
        .with({"machines"}, Value::list(machines))
        .with({"tariffs"}, Value::list({wholeCaseTariff(shape, meanKw, random)}))
        .with({"tasks"}, Value::list(tasks));
}

/// The request that "plan all" would make for the tasks of a schedule without other sections.
inline SolveRequest wholeRequest(const Schedule& schedule, const SolveOptions& options, SolveListener listener = {},
                                 std::stop_token stop = {}) {
    Bars pins = schedule.plan.barsOf(Section::Tasks);
    std::erase_if(pins, [](const Bar& bar) { return !bar.pinned; });
    const Plant& plant = *schedule.plant;
    return {plant.site, plant.model(Section::Tasks),
            pins,       plant.site.baseLoadKw,
            options,    SolveControl(options.timeLimitS, std::move(stop), std::move(listener))};
}

inline Evaluation evaluationOf(const Schedule& schedule, const Bars& bars) {
    Plan plan{.bars = bars};
    plan.solved[Section::Tasks] = true;
    return evaluate(*schedule.plant, plan);
}

} // namespace millplan::testing
