#pragma once

#include "solving/search.h"
#include "tests/support/support.h"

namespace millplan::testing {

/// A 30 x 20 job shop: a plan is found at once, and no search proves one optimal. For tests that stop a solve.
inline Value endlessPlant() {
    Random random(3);
    Value plant = project(9000, 60);
    std::vector<QString> machines;
    for (int machine = 0; machine < 20; ++machine) {
        machines.push_back(QString("M%1").arg(machine));
        plant = plant.appended({"machines"}, Value::object({{"id", machines.back()}}));
    }
    for (int job = 0; job < 30; ++job) {
        random.shuffle(machines);
        Value::List route;
        route.reserve(machines.size());
        for (const QString& machine : machines) {
            const Value option = Value::object({{"machine", machine}, {"duration_h", random.between(1, 99)}});
            route.push_back(Value::object({{"options", Value::list({option})}}));
        }
        plant = plant.appended({"rolls", "jobs"},
                               Value::object({{"id", QString("J%1").arg(job)}, {"route", Value::list(route)}}));
    }
    return plant;
}

} // namespace millplan::testing
