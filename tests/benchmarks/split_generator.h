#pragma once

// Seeded plants with splittable tasks, for benchmarks and for tests.

#include "solving/search.h"
#include "tests/support/support.h"

#include <numbers>

namespace millplan::testing {

struct SplitShape {
    int tasks = 60;
    int machines = 8;
    int periods = 672;
    int periodMinutes = 15;
    bool spot = false;     ///< else three zones
    bool baseLoad = false; ///< different in each period
    bool windows = false;  ///< release and due times off the period grid, and downtime
    bool tenHours = false;
    double limitShare = 0; ///< of the contracted power; 0 for no limit
    double busyShare = 0.5;
    double tidyPercent = 0;
    QString start = QStringLiteral("2026-01-12T00:00");
    std::uint64_t seed = 1;
};

namespace split_generator {

inline QString seriesOf(int periods, const std::function<double(int)>& valueAt) {
    QStringList values;
    for (int period = 0; period < periods; ++period) {
        values.push_back(QString::number(valueAt(period), 'g', 4));
    }
    return u'[' + values.join(u',') + u']';
}

inline QString machinesOf(const SplitShape& shape, double endH, Random& random) {
    QStringList machines;
    for (int machine = 0; machine < shape.machines; ++machine) {
        const double fromH = random.uniform(0, 0.9 * endH);
        const QString downtime =
            QString("{'from_h': %1, 'to_h': %2}").arg(fromH).arg(fromH + random.uniform(0.01, 0.08) * endH);
        machines.push_back(QString("{'id': 'M%1', 'downtime': [%2]}")
                               .arg(machine + 1)
                               .arg(shape.windows && random.chance(0.6) ? downtime : ""));
    }
    return machines.join(u',');
}

inline QString tasksOf(const SplitShape& shape, double endH, Random& random) {
    const double meanH = shape.busyShare * endH * shape.machines / shape.tasks;
    QStringList tasks;
    for (int task = 0; task < shape.tasks; ++task) {
        const double hours = std::min(0.5 * endH, meanH * random.uniform(0.4, 1.9));
        const double kw = random.uniform(120, 600);
        const int sure = random.below(shape.machines);
        QStringList options;
        for (int machine = 0; machine < shape.machines; ++machine) {
            if (machine == sure || random.chance(std::min(0.55, 8.0 / shape.machines))) {
                const double ownH = hours * random.uniform(0.8, 1.3);
                const double ownKw = std::round(kw * random.uniform(0.6, 1.6));
                options.push_back(QString("{'machine': 'M%1', 'duration_h': %2, 'power_kw': %3, 'cost': %4}")
                                      .arg(machine + 1)
                                      .arg(ownH, 0, 'g', 4)
                                      .arg(ownKw)
                                      .arg(std::round(hours * random.uniform(20, 55))));
            }
        }
        QString window;
        if (shape.windows && random.chance(0.75)) {
            const double lengthH = std::min(endH, std::max(3 * hours, endH * random.uniform(0.3, 0.8)));
            const double releaseH = random.uniform(0, endH - lengthH);
            window = QString("'release_h': %1, 'due_h': %2,").arg(releaseH).arg(releaseH + lengthH);
        }
        tasks.push_back(QString("{'id': 'T%1', %2 'options': [%3]}").arg(task + 1).arg(window, options.join(u',')));
    }
    return tasks.join(u',');
}

} // namespace split_generator

inline Value splitProject(const SplitShape& shape) {
    using namespace split_generator;
    Random random(shape.seed);
    const double periodH = shape.periodMinutes / 60.0;
    const double endH = shape.periods * periodH;
    const double workKw = 360 * shape.busyShare * shape.machines;
    const double contractedKw = std::round(workKw * (shape.baseLoad ? 1.4 : 1.05));
    const auto daylight = [&](int period) { return -std::cos((period * periodH - 2) * std::numbers::pi / 12); };

    QString site = QString("'peak_so_far_kw': %1, 'excesses_so_far_kw': [12, 45, 80]").arg(contractedKw / 2);
    if (shape.baseLoad) {
        site += ", 'base_load_kw': " + seriesOf(shape.periods, [&](int period) {
                    return std::round(workKw * (0.3 + 0.1 * daylight(period) + random.uniform(-0.05, 0.05)));
                });
    }
    if (shape.limitShare > 0) {
        site += QString(", 'max_kw': %1").arg(shape.limitShare * contractedKw);
    }
    QString tariff =
        "'zones': [{'id': 'morning', 'price_per_kwh': 0.78, 'when': [{'days': DAYS, 'from': '07:00', 'to': '13:00'}]},"
        "{'id': 'evening', 'price_per_kwh': 1.12, 'when': [{'days': DAYS, 'from': '16:00', 'to': '21:00'}]},"
        "{'id': 'rest', 'price_per_kwh': 0.46}]";
    tariff.replace("DAYS", "['mon', 'tue', 'wed', 'thu', 'fri']");
    if (shape.spot) {
        double drift = 0;
        tariff = "'spot_per_kwh': " + seriesOf(shape.periods, [&](int period) {
                     drift = 0.9 * drift + random.uniform(-0.08, 0.08);
                     return 0.45 + 0.3 * daylight(period) + drift;
                 });
    }
    tariff += QString(", 'demand_per_kw': %1, 'contracted_kw': %2, 'overrun_per_kw': %3, 'overrun_rule': '%4', "
                      "'fixed_per_month': 95")
                  .arg(0.03 * endH)
                  .arg(contractedKw)
                  .arg((shape.tenHours ? 0.005 : 0.05) * endH)
                  .arg(shape.tenHours ? "ten_hours" : "peak");
    const QString machines = machinesOf(shape, endH, random);
    return json(
        QString("{'format': 'millplan', 'version': 1, 'calendar': {'start': '%1', 'time_zone': 'Europe/Warsaw', "
                "'period_minutes': %2, 'periods': %3}, 'settings': {'tidy_percent': %4}, 'site': {%5}, "
                "'tariffs': [{'id': 'tariff', %6}], 'machines': [%7], 'tasks': [%8]}")
            .arg(shape.start)
            .arg(shape.periodMinutes)
            .arg(shape.periods)
            .arg(shape.tidyPercent)
            .arg(site, tariff, machines, tasksOf(shape, endH, random)));
}

} // namespace millplan::testing
