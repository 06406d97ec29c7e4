#pragma once

// Seeded chemical works for tests and the benchmark.

#include "solving/search.h"
#include "tests/support/support.h"

#include <cmath>

namespace millplan::testing {

/// Production lines that each pass through every department, with a store before and after each stage.
struct WorksShape {
    int departments = 2;
    int lines = 2;
    int days = 3;
    int periodMinutes = 60;
    double load = 0.6;     ///< the share of a department's time in which material must flow
    double storeHours = 7; ///< a store holds about this many hours of full flow
    int utilities = 0;     ///< further materials, each used by every so-many-th recipe
    double powerShare = 0; ///< the site's limit as a share of all departments' greatest power; 0 for none
};

inline Value generatedWorks(const WorksShape& shape, std::uint64_t seed) {
    Random random(seed);
    Value::List machines;
    Value::List materials;
    Value::List recipes;
    const auto addMaterial = [&](const QString& id, double capacity) {
        materials.push_back(Value::object({{"id", id},
                                           {"unit", "t"},
                                           {"initial", std::round(capacity * random.uniform(0.4, 0.6))},
                                           {"max", std::round(capacity)}}));
    };
    const auto stream = [](const QString& material, double perUnit, const Value& mostPerH = {}) {
        return Value::object({{"material", material}, {"per_unit", perUnit}, {"max_per_h", mostPerH}});
    };
    std::vector<double> mostKw(shape.departments, 0.0);
    for (int line = 0; line < shape.lines; ++line) {
        const double usualRate = random.uniform(10, 25);
        std::vector<double> plan(shape.days);
        for (double& amount : plan) {
            amount = std::round(usualRate * 24 * shape.load / shape.lines * random.uniform(0.85, 1.15));
        }
        const auto stage = [&](int index) { return QString("L%1.%2").arg(line + 1).arg(index); };
        for (int index = 0; index <= shape.departments; ++index) {
            addMaterial(stage(index), usualRate * shape.storeHours * random.uniform(0.8, 1.2));
        }
        for (int department = 0; department < shape.departments; ++department) {
            const double rate = std::round(usualRate * random.uniform(0.85, 1.2));
            const int powerKw = 10 * random.between(10, 38);
            mostKw[department] = std::max<double>(mostKw[department], powerKw);
            Value::List streams{stream(stage(department), -1.05), stream(stage(department + 1), 1, rate)};
            if (shape.utilities > 0) {
                streams.push_back(stream(QString("U%1").arg(sizeOf(recipes) % shape.utilities + 1), -0.1));
            }
            recipes.push_back(Value::object({{"id", "make " + stage(department + 1)},
                                             {"machine", QString("D%1").arg(department + 1)},
                                             {"setup_h", 0.5 * (1 << random.below(3))},
                                             {"setup_cost", 50 * random.between(6, 17)},
                                             {"power_kw", powerKw},
                                             {"min_batch", 2 * rate},
                                             {"max_batch", 12 * rate},
                                             {"daily_plan", Value::numbers(plan)},
                                             {"streams", Value::list(streams)}}));
        }
    }
    for (int utility = 0; utility < shape.utilities; ++utility) {
        addMaterial(QString("U%1").arg(utility + 1), 12 * shape.storeHours);
    }
    double allKw = 0;
    for (int department = 0; department < shape.departments; ++department) {
        const int downFromH = random.between(20, std::max(20, 24 * shape.days - 8));
        const Value downtime = Value::list({Value::object({{"from_h", downFromH}, {"to_h", downFromH + 4}})});
        machines.push_back(Value::object({{"id", QString("D%1").arg(department + 1)}, {"downtime", downtime}}));
        allKw += mostKw[department];
    }
    const Value works = project(shape.days * 24 * 60 / shape.periodMinutes, shape.periodMinutes, R"(
        'tariffs': [{'id': 'three-zone', 'zones': [
            {'id': 'morning', 'price_per_kwh': 0.8,
             'when': [{'days': ['mon', 'tue', 'wed', 'thu', 'fri'], 'from': '07:00', 'to': '13:00'}]},
            {'id': 'evening', 'price_per_kwh': 1.15,
             'when': [{'days': ['mon', 'tue', 'wed', 'thu', 'fri'], 'from': '16:00', 'to': '21:00'}]},
            {'id': 'rest', 'price_per_kwh': 0.48}]}])")
                            .with({"machines"}, Value::list(machines))
                            .with({"campaigns", "materials"}, Value::list(materials))
                            .with({"campaigns", "recipes"}, Value::list(recipes));
    return shape.powerShare > 0 ? works.with({"site", "max_kw"}, std::round(allKw * shape.powerShare)) : works;
}

} // namespace millplan::testing
