#pragma once

// A horizon's bill mixes a few days of energy with a whole month's peak charges. These give a month of both.

#include "plant/site.h"

namespace millplan {

/// What a month's bill depends on, had a plan repeated all month. Nothing counts as drawn "so far".
/// A horizon longer than a month gives the mean of its months, each filled up in the same way.
class RepeatedMonth {
public:
    RepeatedMonth(const Site& site, std::span<const double> powerKw);

    /// The month's hours over the horizon's.
    double repeats() const { return repeats_; }
    /// `horizon` is the bill of the same power under the same tariff.
    Bill bill(const Tariff& tariff, const Bill& horizon, std::optional<double> contractedKw) const;
    /// The contracted powers at which the bill changes its slope.
    std::vector<double> cornersKw() const;

private:
    struct Stretch {
        double weight;                 ///< its share of the horizon
        double repeats;                ///< in its month
        std::vector<double> highestKw; ///< of its ten highest hours, the highest first
    };

    double repeats_ = 1;
    std::vector<Stretch> stretches_;
};

/// The monthly bill of one plan under one tariff, against the contracted power. It is convex.
struct ContractCurve {
    struct Point {
        double kw = 0;
        double total = 0;
    };

    std::vector<Point> points; ///< ascending; the curve is straight between them
    Point cheapest;            ///< in whole kW; the highest of several that cost the same
    std::optional<Point> current;
};

/// Nothing unless the tariff charges both for contracted power and for overruns: else there is nothing to weigh.
std::optional<ContractCurve> contractCurve(const Tariff& tariff, const RepeatedMonth& month, const Bill& horizon);

} // namespace millplan
