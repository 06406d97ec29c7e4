#pragma once

// Spot prices as they are published.

#include "io/tables/timed_values.h"

namespace millplan::prices {

struct PriceList {
    tables::TimedValues values{}; ///< per MWh
    QString currency{};           ///< empty if the file does not say
};

/// The column that the options name, or else the one that looks like the day-ahead price.
std::optional<int> choosePriceColumn(const tables::Sheet& sheet, const tables::TimeLayout& layout, const QString& part,
                                     tables::Findings& findings);

/// Brings one column's values to prices per MWh. The unit is `unit` if given, else what the cells, the header, the
/// title or the publisher's habit say. Gives the unit, or nothing after asking for it.
std::optional<QString> convertToPerMwh(tables::TimedValues& values, const tables::TimeLayout& layout, int column,
                                       const QString& unit, tables::Findings& findings);

/// The currency that the unit, the header or a column "Currency" names; empty if none does.
QString currencyOf(const tables::Sheet& sheet, const tables::TimeLayout& layout, int column, const QString& unit,
                   const tables::TimedValues& values);

/// All of the above for a file on its own, without a project. Gaps are warnings.
std::optional<PriceList> readPriceList(const tables::TableFile& file, const tables::ImportOptions& options,
                                       tables::Findings& findings);

/// "start_utc,minutes,price_per_mwh" and a line for each interval.
QString priceListCsv(const PriceList& list);

} // namespace millplan::prices
