#include "resource/solvers/appraisal.h"

#include <queue>

namespace millplan::resource {
namespace {

/// All but a rounding error, which must not carry a bound across a gap in the supply.
constexpr double whole = 1 - 1e-12;

/// What the concave jobs take at a price, and earn with it in an hour.
struct Demand {
    double price = 0;
    double units = 0;
    double earned = 0;

    /// No more can be earned with so many units.
    double tangent(double at) const { return earned + price * (at - units); }
};

class Market {
public:
    Market(const Sharing& sharing, const Span& span, const Worths& worths) : units_(span.units) {
        for (const int index : span.open) {
            const Job& job = sharing.jobs[index];
            if (worths[index] > 0) {
                const double most = job.mostOf(units_);
                (job.takesAll ? convex_ : concave_)
                    .push_back({index, worths[index] * job.operation.k / job.operation.size, job.operation.exponent,
                                most, worths[index] * job.rate(most)});
            }
        }
    }

    Demand demandAt(double price) const {
        Demand total{price};
        for (const Bidder& bidder : concave_) {
            const Demand own = bidder.demandAt(price);
            total.units += own.units;
            total.earned += own.earned;
        }
        return total;
    }

    Allocation search() {
        constexpr double closeEnough = 1e-10;
        constexpr int mostSplits = 400;
        const Demand none{unlimited};
        best_ = {none, none, 0, convexEarnings(units_).first};
        open(none, demandAt(0));
        for (int split = 0; split < mostSplits && !brackets_.empty(); ++split) {
            const Bracket bracket = brackets_.top();
            if (bracket.ceiling <= best_.earned * (1 + closeEnough)) {
                break;
            }
            brackets_.pop();
            const Demand middle =
                demandAt((bracket.more.earned - bracket.less.earned) / (bracket.more.units - bracket.less.units));
            // Otherwise the earnings are linear in between, and the best point is at an end.
            if (middle.units > bracket.less.units && middle.units < bracket.more.units) {
                open(bracket.less, middle);
                open(middle, bracket.more);
            }
        }
        return {holdingsOf(best_), std::max(best_.earned, brackets_.empty() ? 0 : brackets_.top().ceiling)};
    }

private:
    struct Bidder {
        int job;
        double factor; ///< earns factor * units ^ exponent
        double exponent;
        double most;
        double earnedAtMost;

        Demand demandAt(double price) const {
            if (exponent * earnedAtMost > price * most) {
                return {price, most, earnedAtMost};
            }
            if (exponent == 1 || price == unlimited) {
                return {price};
            }
            const double units = std::min(most, std::pow(factor * exponent / price, 1 / (1 - exponent)));
            return {price, units, price * units / exponent};
        }
    };
    struct Bracket {
        Demand less;
        Demand more;
        double ceiling;
        bool operator<(const Bracket& other) const { return ceiling < other.ceiling; }
    };
    /// The concave jobs hold a mixture of two demands.
    struct Candidate {
        Demand less;
        Demand more;
        double weightOfMore;
        double earned;
    };

    /// The most that one convex job earns with these units, and which job that is.
    std::pair<double, std::optional<int>> convexEarnings(double units) const {
        std::pair<double, std::optional<int>> best{0, std::nullopt};
        for (const Bidder& bidder : convex_) {
            const double earned = units == units_ ? bidder.earnedAtMost
                                  : units > 0     ? bidder.factor * std::pow(units, bidder.exponent)
                                                  : 0;
            if (earned > best.first) {
                best = {earned, bidder.job};
            }
        }
        return best;
    }

    void open(const Demand& less, const Demand& more) {
        if (less.units >= units_ || more.units <= less.units) {
            return;
        }
        const double last = std::min(more.units, units_);
        const double weight = (last - less.units) / (more.units - less.units);
        const double restAtLast = convexEarnings(units_ - last).first;
        if (const double earned = std::lerp(less.earned, more.earned, weight) + restAtLast; earned > best_.earned) {
            best_ = {less, more, weight, earned};
        }
        // Convex plus linear is largest at an end, so only the tangents' crossing and `last` can beat the chord.
        const bool upright = less.price == unlimited;
        const auto tangents = [&](double at) {
            return upright ? more.tangent(at) : std::min(less.tangent(at), more.tangent(at));
        };
        double crossing = less.units;
        if (!upright && less.price > more.price) {
            crossing = std::clamp(less.units + (more.tangent(less.units) - less.earned) / (less.price - more.price),
                                  less.units, last);
        }
        brackets_.push(
            {less, more,
             std::max(tangents(crossing) + convexEarnings(units_ - crossing).first, tangents(last) + restAtLast)});
    }

    std::vector<Holding> holdingsOf(const Candidate& candidate) const {
        constexpr double roundingLeft = 1e-12;
        std::vector<Holding> holdings;
        double rest = units_;
        for (const Bidder& bidder : concave_) {
            const double units = std::lerp(bidder.demandAt(candidate.less.price).units,
                                           bidder.demandAt(candidate.more.price).units, candidate.weightOfMore);
            if (units > 0) {
                holdings.push_back({bidder.job, units});
                rest -= units;
            }
        }
        if (const std::optional<int> job = convexEarnings(rest).second; job && rest > roundingLeft * units_) {
            holdings.push_back({*job, rest});
        }
        return holdings;
    }

    double units_;
    std::vector<Bidder> concave_;
    std::vector<Bidder> convex_;
    std::priority_queue<Bracket> brackets_;
    Candidate best_{};
};

} // namespace

Allocation bestAllocation(const Sharing& sharing, const Span& span, const Worths& worths) {
    return Market(sharing, span, worths).search();
}

Appraisal appraise(const Sharing& sharing, const Worths& worths, double endH, std::span<const double> prices) {
    const double total = std::accumulate(worths.begin(), worths.end(), 0.0);
    Appraisal appraisal{.boundH = unlimited};
    double earned = 0;
    for (int index = 0; index < sizeOf(sharing.spans); ++index) {
        const Span& span = sharing.spans[index];
        if (earned >= whole && span.fromH >= endH) {
            break;
        }
        Market market(sharing, span, worths);
        const double perHour =
            (index < sizeOf(prices) ? market.demandAt(prices[index]).tangent(span.units) : market.search().ceiling) /
            total;
        appraisal.earned += perHour * span.hoursBefore(endH);
        const double before = std::exchange(earned, earned + perHour * (span.toH - span.fromH));
        if (before < whole && earned >= whole) {
            appraisal.boundH = std::min(span.toH, span.fromH + (1 - before) / perHour);
        }
    }
    return appraisal;
}

double endAlone(const Sharing& sharing, int job) {
    double done = 0;
    for (const Span& span : sharing.spans) {
        if (std::ranges::binary_search(span.open, job)) {
            const double rate = sharing.jobs[job].rate(sharing.jobs[job].mostOf(span.units));
            if (done + rate * (span.toH - span.fromH) >= whole) {
                return std::min(span.toH, span.fromH + (1 - done) / rate);
            }
            done += rate * (span.toH - span.fromH);
        }
    }
    return unlimited;
}

} // namespace millplan::resource
