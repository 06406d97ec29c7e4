#pragma once

#include "plant/bar.h"
#include "tariff/bill.h"

#include <QHash>

namespace millplan {

struct Machine {
    QString id;
    QString name;                   ///< the id where it has none
    std::vector<Interval> downtime; ///< sorted and apart

    /// The hours of downtime between the two times.
    double hoursDown(double fromH, double toH) const;
    bool isDown(double fromH, double toH) const;
};

/// What all five sections share: calendar, machines, load and tariffs, checked and as plain numbers.
struct Site {
    Calendar calendar;
    QString name{};
    QString currency{};
    std::vector<Machine> machines{};
    QHash<QString, int> machineIndex{}; ///< by id
    std::vector<double> baseLoadKw{};   ///< per period
    std::vector<double> maxKw{};        ///< per period; infinite where there is no limit
    std::vector<BillingMonth> months{};
    std::vector<Tariff> tariffs{}; ///< never empty: a project without one has a free tariff with no id
    int activeTariff = 0;
    double tidyPercent = 0;

    const Tariff& tariff() const { return tariffs[activeTariff]; }
    Bill bill(std::span<const double> powerKw) const {
        return computeBill(tariff(), months, calendar.periodH(), powerKw);
    }
};

/// The name that people see for anything with an id.
QString displayName(const Value& entity);

} // namespace millplan
