#pragma once

// Which column of a table of times is which series, and in what unit.

#include "io/tables/timed_values.h"

namespace millplan::tables {

struct SeriesColumn {
    SeriesTarget target;
    int column = 0;
    QString unit;            ///< as the user gave it; empty to go by the file
    bool isHeadedSo = false; ///< its header names the series, as in an export, where an unset series is an empty column
};

/// Columns headed by a series' owner (its id or name) go to that series. Failing that, one column is chosen for the
/// only series, or for the active tariff.
std::vector<SeriesColumn> matchSeriesColumns(const Value& project, const TableKind& kind, const Sheet& sheet,
                                             const TimeLayout& layout, const ImportOptions& options,
                                             Findings& findings);

/// Turns the values into a rate in the series' own unit: kW, the project's currency per kWh, or an amount per hour.
/// Gives the unit that the file was taken to be in.
QString convertToRates(TimedValues& values, const Value& project, const TableKind& kind, const Sheet& sheet,
                       const TimeLayout& layout, const SeriesColumn& series, const ImportOptions& options,
                       Findings& findings);

/// Whether the series holds an amount for each period, as outflow does, rather than a rate.
bool holdsAmounts(const Field& series);
/// The unit in which the project holds this series.
QString seriesUnit(const Value& project, const Field& series, const SeriesTarget& target);
/// "kW" or "kWh" and their like, wherever a header has one; empty if it has none.
QString powerUnitIn(const QString& header);

} // namespace millplan::tables
