#pragma once

// Seeded storage projects for tests and benchmarks.

#include "solving/search.h"
#include "tests/support/support.h"

#include <cmath>

namespace millplan::testing {

struct StorageShape {
    int periods = 24;
    int machines = 4;
    int products = 1;
    double band = 200;    ///< between a store's bounds; outputs are 40 to 120
    double step = 1;      ///< outputs and outflows are multiples of it; 0 for any real number
    double load = 0.5;    ///< the mean outflow of all products, as a share of all machines' output
    bool awkward = false; ///< with downtime, outputs that vary by period, and machines that some products lack
};

inline Value storageProject(const StorageShape& shape, std::uint64_t seed) {
    Random random(seed);
    const auto amount = [&](double value) {
        return shape.step > 0 ? std::round(value / shape.step) / (1 / shape.step) : value;
    };
    const auto machineId = [](int machine) { return Value(QString("M%1").arg(machine)); };
    const auto productId = [](int product) { return Value(QString("P%1").arg(product)); };
    Value::List machines;
    for (int machine = 0; machine < shape.machines; ++machine) {
        Value::List downtime;
        if (shape.awkward && random.chance(0.3)) {
            const double fromH = random.uniform(0, shape.periods);
            downtime.push_back(Value::object({{"from_h", fromH}, {"to_h", fromH + random.uniform(0.1, 1)}}));
        }
        machines.push_back(Value::object({{"id", machineId(machine)}, {"downtime", Value::list(downtime)}}));
    }
    Value::List products;
    Value::List changeovers;
    for (int product = 0; product < shape.products; ++product) {
        Value::List feeders;
        for (int machine = 0; machine < shape.machines; ++machine) {
            std::vector<double> output(shape.periods, amount(random.uniform(40, 120)));
            for (double& own : output) {
                own = shape.awkward && random.chance(0.15) ? amount(60 * random.below(3)) : own;
            }
            if (!shape.awkward || random.chance(0.9)) {
                feeders.push_back(
                    Value::object({{"machine", machineId(machine)},
                                   {"output", shape.awkward ? Value::numbers(output) : Value(output[0])}}));
            }
            for (int other = 0; other < shape.products; ++other) {
                if (other != product) {
                    changeovers.push_back(Value::object({{"machine", machineId(machine)},
                                                         {"from", productId(product)},
                                                         {"to", productId(other)},
                                                         {"periods", random.below(3)}}));
                }
            }
        }
        random.shuffle(feeders);
        std::vector<double> outflow(shape.periods);
        const double phase = random.uniform(0, 6.3);
        for (int period = 0; period < shape.periods; ++period) {
            const double swing = 1 + 0.35 * std::sin(phase + period * 0.26) + random.uniform(-0.2, 0.2);
            outflow[period] = amount(80.0 * shape.machines * shape.load / shape.products * swing);
        }
        products.push_back(Value::object({{"id", productId(product)},
                                          {"initial", amount(100 + shape.band / 2)},
                                          {"min", 100},
                                          {"max", 100 + shape.band},
                                          {"outflow", Value::numbers(outflow)},
                                          {"machines", Value::list(feeders)}}));
    }
    return project(shape.periods, 60)
        .with({"machines"}, Value::list(machines))
        .with({"storage"},
              Value::object({{"products", Value::list(products)}, {"changeovers", Value::list(changeovers)}}));
}

/// Cement from mills A (10 t an hour) and B (6 t), between 0 and 20 t, over four hours.
inline Value twoMills(const QString& outflow, const QString& bars = {}) {
    return project(
        4, 60,
        "'machines': [{'id': 'A'}, {'id': 'B'}], 'storage': {'products': [{'id': 'Cement', 'unit': 't',"
        "'initial': 10, 'min': 0, 'max': 20, 'outflow': " +
            outflow +
            ", 'machines': ["
            "{'machine': 'A', 'output': 10, 'power_kw': 100}, {'machine': 'B', 'output': 6, 'power_kw': 70}]}]},"
            "'plan': {'bars': [" +
            bars + "]}");
}

inline QString storageBar(const QString& machine, double startH, double endH, bool pinned = false,
                          const QString& product = "Cement") {
    return QString("{'section': 'storage', 'item': '%1', 'machine': '%2', 'start_h': %3, 'end_h': %4, 'pinned': %5}")
        .arg(product, machine, QString::number(startH), QString::number(endH), pinned ? "true" : "false");
}

} // namespace millplan::testing
