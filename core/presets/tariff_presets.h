#pragma once

#include "presets/preset_files.h"

#include <optional>

namespace millplan::presets {

/// A distribution operator's tariff group for one year. It lacks what only the customer knows.
struct TariffPreset {
    QString title;
    QString source; ///< the operator
    int year = 0;
    QString currency;
    QString holidays;        ///< the key of the holidays that its zones assume
    QString scaledSurcharge; ///< the id of the surcharge that the customer's coefficient multiplies
    Value tariff;            ///< as in a project, with names in the current language
};

std::vector<TariffPreset> tariffPresets(const QString& folder = builtInFolder);

/// What the customer's own contracts say.
struct CustomerTerms {
    std::vector<double> energyPerMwh{}; ///< the seller's price in each zone, in the project's currency
    std::optional<double> contractedKw{};
    double capacityCoefficient = 1;
    bool meterKeepsLocalTime = false; ///< else its zone clock stays on winter time
    bool meterRecordsHours = true;    ///< else ten times the month's largest excess is charged
    double exchangeRate = 1;          ///< the project's currency for one of the preset's
};

/// The preset as a whole tariff, with a note of its source and year.
Value tariffFrom(const TariffPreset& preset, const CustomerTerms& terms);
/// One zone at no cost, to be filled in.
Value emptyTariff();

/// The project with the tariff added last, under a new id if its own is taken.
Value withTariff(const Value& project, const Value& tariff);

} // namespace millplan::presets
