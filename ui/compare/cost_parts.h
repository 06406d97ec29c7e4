#pragma once

#include "compare/comparison.h"

namespace millplan {

/// One summand of a plan's total, in the table and in the chart alike.
struct CostPart {
    QString name;
    QString help;
    double (*amount)(const Costs& costs);
    int colour; ///< for `Theme::series`
};

/// Energy, and each other part that is not zero throughout.
std::vector<CostPart> costPartsOf(const Comparison& comparison, CostBasis basis);

} // namespace millplan
