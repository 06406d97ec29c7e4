#pragma once

// Units as headers and cells name them, in any case.

#include "plant/schema.h"

namespace millplan::tables {

/// "min", "godz.", "days".
std::optional<double> secondsPer(const QString& unit);
/// The time that a rate is per: 3600 for "t/h" or "per hour". Nothing if the unit names no such time.
std::optional<double> secondsOfRate(const QString& unit);
/// W, kW, MW.
std::optional<double> wattsPer(const QString& unit);
/// Wh, kWh, MWh.
std::optional<double> wattHoursPer(const QString& unit);
/// The code of the first currency that the text names ("zł" and "gr" are PLN); empty if none.
QString currencyIn(const QString& text);

/// A conversion as a fraction, so that 50 min are exactly 50.0 / 60 hours.
struct Scale {
    double times = 1;
    double over = 1;
    double operator()(double value) const { return times == over ? value : value * times / over; }
};

/// To a price per kWh in whole currency units, from "EUR/MWh", "gr/kWh" or just "MWh".
std::optional<Scale> priceScale(const QString& unit);

/// What a field measures. It follows from the field's key, which carries the unit.
enum class Measure { Other, Hours, Power, EnergyPrice, Money };
Measure measureOf(const Field& field);

/// From `unit` to the field's own; nothing if it does not convert. Money is never converted, and must be in
/// `currency` if that is given.
std::optional<Scale> scaleFor(const Field& field, const QString& unit, const QString& currency);
/// The units to offer for a column of this field, its own first; none where there is no choice.
QStringList unitChoices(const Field& field);

} // namespace millplan::tables
