#pragma once

// Seeded resource projects for tests and benchmarks.

#include "solving/search.h"
#include "tests/support/support.h"

#include <cmath>

namespace millplan::testing {

struct ResourceShape {
    int complexes = 4;
    int operationsEach = 3;
    int supplySteps = 4;
    std::vector<std::pair<double, double>> exponents{{0.3, 0.85}}; ///< ranges, one of which each operation draws from
    double capped = 0; ///< the share of concave operations with a `max_amount`
    double due = 0;    ///< the share of complexes with a due time
    double work = 1;   ///< scales the sizes; from 1.5 on the backlog only grows
};

/// A complex arrives every 4 h and brings about as much work as the supply does in that time.
inline Value resourceProject(const ResourceShape& shape, std::uint64_t seed) {
    Random random(seed);
    Value::List steps;
    for (int step = 0; step < shape.supplySteps; ++step) {
        steps.push_back(
            Value::object({{"from_h", 4.7 * step * shape.complexes / shape.supplySteps},
                           {"amount", step % 11 == 3 && step + 1 < shape.supplySteps ? 0 : random.between(30, 100)}}));
    }
    Value::List complexes;
    for (int complex = 0; complex < shape.complexes; ++complex) {
        Value::List operations;
        for (int index = 0; index < shape.operationsEach; ++index) {
            const auto [least, most] = shape.exponents[random.below(sizeOf(shape.exponents))];
            const double exponent = random.uniform(least, most);
            const double k = random.uniform(0.7, 1.5);
            const double share = 60.0 / shape.operationsEach;
            const double hourly =
                exponent > 1 ? std::pow(60, exponent) / shape.operationsEach : std::pow(share, exponent);
            const bool capped = exponent <= 1 && random.chance(shape.capped);
            operations.push_back(
                Value::object({{"id", QString("O%1.%2").arg(complex).arg(index)},
                               {"k", k},
                               {"exponent", exponent},
                               {"size", shape.work * k * hourly * random.uniform(3, 8)},
                               {"max_amount", capped ? Value(share * random.uniform(0.7, 1.5)) : Value()}}));
        }
        complexes.push_back(Value::object(
            {{"id", QString("C%1").arg(complex)},
             {"release_h", 4 * complex},
             {"due_h", random.chance(shape.due) ? Value(5.0 * complex + random.uniform(12, 25)) : Value()},
             {"operations", Value::list(operations)}}));
    }
    const Value supply = Value::object({{"id", "oxygen"}, {"steps", Value::list(steps)}});
    return project(20 * shape.complexes + 50, 60)
        .with({"resource"},
              Value::object({{"supplies", Value::list({supply})}, {"complexes", Value::list(complexes)}}));
}

/// One supply over 100 hours. `steps` are pairs of time and units; the others are JSON.
inline Value sharedSupply(const std::vector<std::pair<double, double>>& steps, const QString& complexes,
                          const QString& bars = {}) {
    Value result = project(100, 60,
                           "'resource': {'supplies': [{'id': 'oxygen', 'steps': []}], 'complexes': [" + complexes +
                               "]}, 'plan': {'bars': [" + bars + "]}");
    for (const auto& [fromH, units] : steps) {
        result = result.appended({"resource", "supplies", 0, "steps"},
                                 Value::object({{"from_h", fromH}, {"amount", units}}));
    }
    return result;
}

inline QString resourceBar(const QString& operation, double startH, double endH, double amount, bool pinned = false) {
    return QString("{'section': 'resource', 'item': '%1', 'start_h': %2, 'end_h': %3, 'amount': %4, 'pinned': %5}")
        .arg(operation, QString::number(startH), QString::number(endH), QString::number(amount),
             pinned ? "true" : "false");
}

} // namespace millplan::testing
