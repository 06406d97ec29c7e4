#pragma once

// Seeded roll shops for tests and benchmarks. Times are whole half-hours unless said otherwise.

#include "solving/search.h"
#include "tests/support/support.h"

#include <cmath>

namespace millplan::testing {

inline QString shopMachine(int index) {
    return QString("M%1").arg(index + 1);
}

inline Value shopOption(int machine, double durationH) {
    return Value::object({{"machine", shopMachine(machine)}, {"duration_h", durationH}, {"power_kw", 50}});
}

inline Value shopDowntime(double fromH, double toH) {
    return Value::object({{"from_h", fromH}, {"to_h", toH}});
}

inline Value shopProject(int hours, const std::vector<Value::List>& downtime, Value::List jobs, bool noIdle) {
    Value::List machines;
    machines.reserve(downtime.size());
    for (int machine = 0; machine < sizeOf(downtime); ++machine) {
        machines.push_back(Value::object({{"id", shopMachine(machine)}, {"downtime", Value::list(downtime[machine])}}));
    }
    return project(hours, 60)
        .with({"machines"}, Value::list(std::move(machines)))
        .with({"rolls"}, Value::object({{"no_idle", noIdle}, {"jobs", Value::list(std::move(jobs))}}));
}

struct ShopShape {
    int rolls = 16;
    std::vector<int> machinesPerStage{2, 2, 1};
    double load = 0.9;    ///< the share of the machines' time that the work fills as the rolls arrive
    bool noIdle = false;  ///< then each stage is first up only when rolls can have reached it
    bool nightly = false; ///< every machine is down for eight hours a night
};

/// Rolls that arrive steadily and pass all stages, on machines of different speeds of which each roll can use most.
inline Value stagedShop(const ShopShape& shape, std::uint64_t seed) {
    Random random(seed);
    const auto halves = [](double hours) { return std::max(0.5, std::round(2 * hours) / 2); };
    const int stages = sizeOf(shape.machinesPerStage);
    const int most = std::ranges::max(shape.machinesPerStage);
    const double spacingH = 8.0 / most / shape.load * (shape.nightly ? 1.5 : 1);
    const int hours = static_cast<int>(shape.rolls * spacingH) + 60 * stages + 100;

    std::vector<Value::List> downtime;
    for (int stage = 0; stage < stages; ++stage) {
        for (int machine = 0; machine < shape.machinesPerStage[stage]; ++machine) {
            Value::List& down = downtime.emplace_back();
            if (shape.noIdle) {
                down.push_back(shopDowntime(0, 6 + 16 * stage + machine));
            }
            for (int nightH = 16; shape.nightly && nightH < hours; nightH += 24) {
                down.push_back(shopDowntime(nightH, nightH + 8));
            }
            if (!shape.nightly && random.chance(0.4)) {
                const int fromH = random.between(20, hours / 2);
                down.push_back(shopDowntime(fromH, fromH + 8));
            }
        }
    }
    Value::List jobs;
    for (int roll = 0; roll < shape.rolls; ++roll) {
        Value::List route;
        int first = 0;
        for (const int count : shape.machinesPerStage) {
            const double baseH = random.uniform(4, 11) * count / most;
            const int certain = random.below(count);
            Value::List options;
            for (int machine = 0; machine < count; ++machine) {
                if (machine == certain || random.chance(0.75)) {
                    options.push_back(shopOption(first + machine, halves(baseH * random.uniform(0.9, 1.3))));
                }
            }
            route.push_back(Value::object(
                {{"wait_h", route.empty() ? 2 * random.below(3) : 0}, {"options", Value::list(std::move(options))}}));
            first += count;
        }
        const double releaseH = std::floor(std::max(0.0, roll * spacingH - random.uniform(0, 12)));
        jobs.push_back(Value::object({{"id", QString("R%1").arg(roll + 1)},
                                      {"release_h", releaseH},
                                      {"due_h", releaseH + random.between(25 * stages, 25 * stages + 20)},
                                      {"weight", random.chance(0.2) ? 1.5 : 1},
                                      {"route", Value::list(std::move(route))}}));
    }
    return shopProject(hours, downtime, std::move(jobs), shape.noIdle);
}

/// Stages of like machines, whole hours from 1 to 99, and every roll free from the start and due at the end.
inline Value flowShop(int rolls, const std::vector<int>& machinesPerStage, std::uint64_t seed, bool cooling = false) {
    Random random(seed);
    Value::List jobs;
    int machines = 0;
    for (int roll = 0; roll < rolls; ++roll) {
        Value::List route;
        machines = 0;
        for (const int count : machinesPerStage) {
            const int durationH = random.between(1, 99);
            Value::List options;
            for (const int end = machines + count; machines < end; ++machines) {
                options.push_back(shopOption(machines, durationH));
            }
            const bool cools = cooling && route.size() + 1 < machinesPerStage.size();
            route.push_back(Value::object(
                {{"wait_h", cools ? random.below(30) : 0}, {"options", Value::list(std::move(options))}}));
        }
        jobs.push_back(Value::object({{"id", QString("R%1").arg(roll + 1)}, {"route", Value::list(std::move(route))}}));
    }
    const int hours = 100 * (rolls / std::ranges::min(machinesPerStage) + 2 * sizeOf(machinesPerStage));
    return shopProject(hours, std::vector<Value::List>(machines), std::move(jobs), false);
}

} // namespace millplan::testing
