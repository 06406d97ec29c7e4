#pragma once

// What a comparison comes to, and its words for the window, the command line and the report.

#include "compare/comparison.h"

namespace millplan {

/// The rows that may be the cheapest, lowest total first: more than one if a search's gap could close the distance
/// between them. They are ranked re-planned or, if no re-planning was asked for, as planned.
std::vector<int> leadersOf(const Comparison& comparison, CostBasis basis);

/// The one row that is cheapest beyond doubt, once every search has ended.
std::optional<int> winnerOf(const Comparison& comparison, CostBasis basis);

/// "Spot is the cheapest: 7,982 PLN (16 %) below B23 as planned now."
QString describeVerdict(const Comparison& comparison, CostBasis basis);
/// The assumption behind the figures, in one line.
QString describeBasis(const Comparison& comparison, CostBasis basis);
/// "Proven optimal", "Searching", or why the row has no plan.
QString describeState(const TariffRow& row, const QString& currency, CostBasis basis);
/// What the curve over contracted power says about this row, or why it has none.
QString describeContract(const Comparison& comparison, int row);
/// The assumption behind that curve, in one line.
QString describeContractBasis();

} // namespace millplan
