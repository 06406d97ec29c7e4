#pragma once

#include "tests/support/support.h"

#include <QRandomGenerator>

namespace millplan::testing {

/// 31 days of quarter-hours with a valid plan: each machine runs `barsEach` tasks, which its neighbour could run too.
inline Value largePlant(int machineCount, int barsEach) {
    QRandomGenerator random(1);
    const auto machineId = [&](int machine) { return QString("Machine %1").arg(machine % machineCount + 1); };
    const int slotPeriods = 31 * 96 / barsEach;
    Value::List machines;
    Value::List tasks;
    Value::List bars;
    for (int machine = 0; machine < machineCount; ++machine) {
        const int downSlot = random.bounded(barsEach);
        const double downH = (downSlot + 1) * slotPeriods / 4.0;
        machines.push_back(
            Value::object({{"id", machineId(machine)},
                           {"downtime", Value::list({Value::object({{"from_h", downH - 0.5}, {"to_h", downH}})})}}));
        for (int slot = 0; slot < barsEach; ++slot) {
            const int periods = random.bounded(slotPeriods / 2, slotPeriods - 2);
            const double startH = (slot * slotPeriods + random.bounded(slotPeriods - 1 - periods)) / 4.0;
            const QString id = QString("T%1").arg(tasks.size() + 1);
            const auto option = [&](int on, double durationH) {
                return Value::object(
                    {{"machine", machineId(on)}, {"duration_h", durationH}, {"power_kw", random.bounded(20, 400)}});
            };
            tasks.push_back(Value::object(
                {{"id", id},
                 {"options", Value::list({option(machine, periods / 4.0), option(machine + 1, periods / 3.0)})}}));
            bars.push_back(Value::object({{"section", "tasks"},
                                          {"item", id},
                                          {"machine", machineId(machine)},
                                          {"start_h", startH},
                                          {"end_h", startH + periods / 4.0}}));
        }
    }
    return project(31 * 96, 15, R"(
        'name': 'Large plant', 'site': {'base_load_kw': 900},
        'tariffs': [{'id': 'Three zones', 'contracted_kw': 18000, 'demand_per_kw': 20, 'overrun_per_kw': 30,
            'overrun_rule': 'ten_hours', 'zones': [
            {'id': 'morning', 'price_per_kwh': 0.7, 'when': [{'from': '07:00', 'to': '13:00'}]},
            {'id': 'evening', 'price_per_kwh': 1.1, 'when': [{'from': '16:00', 'to': '21:00'}]},
            {'id': 'rest', 'price_per_kwh': 0.4}]}])")
        .with({"machines"}, Value::list(machines))
        .with({"tasks"}, Value::list(tasks))
        .with({"plan", "bars"}, Value::list(bars));
}

} // namespace millplan::testing
