// The convex programme of concave jobs, solved through its dual.
//
// The unknowns are a worth w for each job, 1 in all, and a price P for each span. In a span, a job takes the
// fraction x of the units that maximises w c x^a - P x + mu log x + mu log(m - x), where c is the share it would do
// with all of them and m its cap. The sum of those maxima and of the prices, less mu log of every unknown, is
// smooth and convex; as the barrier mu falls, its minimum tends to the share that every job can reach.

#include "resource/solvers/bipartite_system.h"
#include "resource/solvers/divider.h"

namespace millplan::resource {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// One job in one span.
struct Bid {
    int job;
    double exponent;
    double most;
    double full = 0; ///< c
    double fraction; ///< x
    double power;    ///< x^a

    /// Replaces x^a by its tangent, which leaves a quadratic equation. After one step it converges from above.
    void respond(double worth, double price, double barrier) {
        constexpr int mostSteps = 100;
        constexpr double settled = 1e-5; // the step after this one would be its square
        for (int step = 0; step < mostSteps; ++step) {
            const double pull = worth * full * exponent * power;
            const double alpha = pull * (1 - exponent) + barrier;
            const double beta = (pull * exponent / fraction - price) * most;
            const double b = alpha + barrier - beta;
            const double root = std::sqrt(beta >= 0 ? b * b + 4 * alpha * beta
                                                    : (alpha + beta) * (alpha + beta) + barrier * (b + alpha - beta));
            const double before = fraction;
            fraction = most * std::clamp(b > 0 ? 2 * alpha / (b + root) : (root - b) / (2 * beta), 1e-150, 1 - 1e-15);
            power = exponent == 1 ? fraction : std::pow(fraction, exponent);
            if (exponent == 1 || std::abs(fraction - before) <= settled * fraction) {
                return;
            }
        }
    }
    /// The share gained by a further fraction.
    double slope() const { return full * exponent * power / fraction; }
    /// How far the fraction yields to the price.
    double give(double worth, double barrier) const {
        const double toCap = fraction / (most - fraction);
        return fraction * fraction / (worth * full * exponent * (1 - exponent) * power + barrier * (1 + toCap * toCap));
    }
};

class BarrierDivider : public Divider {
public:
    BarrierDivider(const Sharing& sharing, Worths firstGuess)
        : sharing_(sharing), jobs_(sizeOf(sharing.jobs)), point_(std::move(firstGuess)) {}

    std::optional<Division> divide(double endH, double accuracy, const SolveControl& control) override {
        double terms = jobs_;
        for (const Span& span : std::span(sharing_.spans).first(sharing_.spansBefore(endH))) {
            terms += sizeOf(span.open) + 1;
        }
        const double barrier = accuracy / terms;
        if (barrier < barrier_) {
            predict(barrier);
        }
        barrier_ = barrier;
        moveEnd(endH);
        if (!centre(control)) {
            return std::nullopt;
        }
        return division();
    }

private:
    int spans() const { return sizeOf(bids_); }

    void moveEnd(double endH) {
        const int count = sharing_.spansBefore(endH);
        bids_.resize(count);
        hours_.resize(count, 0.0);
        point_.resize(jobs_ + count, 0.0);
        for (int index = 0; index < count; ++index) {
            const Span& span = sharing_.spans[index];
            const double hours = span.hoursBefore(endH);
            if (hours == hours_[index]) {
                continue;
            }
            if (bids_[index].empty()) {
                bids_[index].reserve(span.open.size());
                for (const int job : span.open) {
                    // Without a cap, any limit beyond the whole supply keeps the maximum finite.
                    const Operation& operation = sharing_.jobs[job].operation;
                    const double most = std::min(2.0, operation.maxAmount / span.units);
                    bids_[index].push_back(
                        {job, operation.exponent, most, 0, most / 2, std::pow(most / 2, operation.exponent)});
                }
            } else {
                point_[jobs_ + index] *= hours / hours_[index];
            }
            for (Bid& bid : bids_[index]) {
                bid.full = hours * sharing_.jobs[bid.job].rate(span.units);
            }
            hours_[index] = hours;
            clearMarket(index);
        }
    }

    /// Finds the one span's price at which its units are just used up.
    void clearMarket(int span) {
        constexpr int mostSteps = 100;
        double low = barrier_;
        double high = barrier_;
        for (const Bid& bid : bids_[span]) {
            high += barrier_ + 2 * point_[bid.job] * bid.full * bid.exponent;
        }
        double& price = point_[jobs_ + span];
        for (int step = 0; step < mostSteps; ++step) {
            price = price > low && price < high ? price : std::sqrt(low) * std::sqrt(high);
            double taken = barrier_ / price;
            double give = taken / price;
            for (Bid& bid : bids_[span]) {
                bid.respond(point_[bid.job], price, barrier_);
                taken += bid.fraction;
                give += bid.give(point_[bid.job], barrier_);
            }
            if ((taken - 1) * (taken - 1) < 0.01 * barrier_ * give) {
                return;
            }
            (taken > 1 ? low : high) = price;
            price *= std::pow(taken, taken / (give * price)); // Newton's step between the logarithms
        }
        price = std::clamp(price, low, high);
    }

    /// The worths' sum is fixed, so any constant may be taken from their part of a gradient. This one leaves nothing
    /// along the point itself, the direction in which the system is nearly singular.
    Vector levelled(Vector gradient, const Vector& point) const {
        const double level = dot(point, gradient);
        for (double& entry : std::span(gradient).first(jobs_)) {
            entry -= level;
        }
        return gradient;
    }

    /// Lets every bid respond.
    Vector gradientAt(const Vector& point) {
        Vector gradient(point.size());
        std::ranges::transform(point, gradient.begin(), [this](double value) { return -barrier_ / value; });
        for (int span = 0; span < spans(); ++span) {
            double left = 1;
            for (Bid& bid : bids_[span]) {
                bid.respond(point[bid.job], point[jobs_ + span], barrier_);
                gradient[bid.job] += bid.full * bid.power;
                left -= bid.fraction;
            }
            gradient[jobs_ + span] += left;
        }
        return levelled(std::move(gradient), point);
    }

    bool factorise(const SolveControl& control) {
        system_.reset(jobs_, spans());
        for (int unknown = 0; unknown < sizeOf(point_); ++unknown) {
            system_.diagonal(unknown) = barrier_ / (point_[unknown] * point_[unknown]);
        }
        for (int span = 0; span < spans(); ++span) {
            for (const Bid& bid : bids_[span]) {
                const double give = bid.give(point_[bid.job], barrier_);
                const double slope = bid.slope();
                system_.diagonal(bid.job) += slope * slope * give;
                system_.diagonal(jobs_ + span) += give;
                system_.coupling(bid.job, span) = -slope * give;
            }
        }
        return system_.factorise(control);
    }

    /// Newton's step against this gradient that keeps the sum of the worths.
    Vector stepAgainst(const Vector& gradient) const {
        Vector sum(point_.size(), 0.0);
        std::fill_n(sum.begin(), jobs_, 1.0);
        Vector step = system_.solve(gradient);
        const Vector along = system_.solve(sum);
        const double multiple = dot(sum, step) / dot(sum, along);
        std::ranges::transform(step, along, step.begin(), [multiple](double a, double b) { return multiple * b - a; });
        return step;
    }

    /// At most 1, and short of making an unknown negative.
    double longestLength(const Vector& step) const {
        double length = 1;
        for (int unknown = 0; unknown < sizeOf(step); ++unknown) {
            if (step[unknown] < 0) {
                length = std::min(length, -0.95 * point_[unknown] / step[unknown]);
            }
        }
        return length;
    }

    Vector moved(const Vector& step, double length) const {
        Vector point(point_.size());
        std::ranges::transform(point_, step, point.begin(), [length](double a, double b) { return a + length * b; });
        return point;
    }

    /// Follows the tangent of the path of minima to a lower barrier.
    void predict(double barrier) {
        const double change = barrier - barrier_;
        Vector gradient(point_.size());
        std::ranges::transform(point_, gradient.begin(), [change](double value) { return -change / value; });
        for (int span = 0; span < spans(); ++span) {
            for (const Bid& bid : bids_[span]) {
                const double shift =
                    change * (1 / bid.fraction - 1 / (bid.most - bid.fraction)) * bid.give(point_[bid.job], barrier_);
                gradient[bid.job] += bid.slope() * shift;
                gradient[jobs_ + span] -= shift;
            }
        }
        const Vector step = stepAgainst(levelled(std::move(gradient), point_));
        point_ = moved(step, longestLength(step));
    }

    /// Moves along the step to about where the slope is level, and gives the gradient there.
    Vector descend(const Vector& step, double descent, const SolveControl& control) {
        constexpr int mostTrials = 30;
        double low = 0;
        double slopeAtLow = -descent;
        double high = longestLength(step);
        double slopeAtHigh = 0;
        for (int trial = 0;; ++trial) {
            const double secant = slopeAtLow / (slopeAtLow - slopeAtHigh);
            const double length = trial == 0 ? high : std::lerp(low, high, std::clamp(secant, 0.1, 0.9));
            Vector point = moved(step, length);
            Vector gradient = gradientAt(point);
            const double slope = dot(gradient, step);
            if ((slope <= 0.25 * descent && (trial == 0 || slope >= -0.5 * descent)) || trial == mostTrials ||
                control.shouldStop()) {
                point_ = std::move(point);
                return gradient;
            }
            (slope > 0 ? high : low) = length;
            (slope > 0 ? slopeAtHigh : slopeAtLow) = slope;
        }
    }

    /// How the bid's fraction changes with the step, by its tangent.
    double shiftOf(const Bid& bid, int span) const {
        return (bid.slope() * step_[bid.job] - step_[jobs_ + span]) * bid.give(point_[bid.job], barrier_);
    }

    /// Corrects the step for the rounding errors of the elimination, which the fractions would magnify.
    void refineStep(const Vector& gradient) {
        for (int pass = 0; pass < 2; ++pass) {
            Vector left = gradient;
            for (int unknown = 0; unknown < sizeOf(left); ++unknown) {
                left[unknown] += barrier_ * step_[unknown] / (point_[unknown] * point_[unknown]);
            }
            for (int span = 0; span < spans(); ++span) {
                for (const Bid& bid : bids_[span]) {
                    const double shift = shiftOf(bid, span);
                    left[bid.job] += bid.slope() * shift;
                    left[jobs_ + span] -= shift;
                }
            }
            std::ranges::transform(step_, stepAgainst(levelled(std::move(left), point_)), step_.begin(), std::plus());
        }
    }

    bool centre(const SolveControl& control) {
        constexpr int mostSteps = 150;
        Vector gradient = gradientAt(point_);
        for (int count = 0;; ++count) {
            if (!factorise(control)) {
                return false;
            }
            step_ = stepAgainst(gradient);
            // Below the barrier, the fractions that the step leads to lose less than each job has to spare.
            const double descent = -dot(gradient, step_);
            if (!(descent > 0.5 * barrier_) || count == mostSteps) {
                refineStep(gradient);
                return true;
            }
            gradient = descend(step_, descent, control);
        }
    }

    /// The fractions after the last step, by their tangents, which is exact where an exponent of 1 makes them jump.
    Division division() const {
        Division result{{}, Worths(point_.begin(), point_.begin() + jobs_)};
        for (int index = 0; index < spans(); ++index) {
            const Span& span = sharing_.spans[index];
            Spell spell{index, hours_[index], {}};
            double taken = 0;
            for (const Bid& bid : bids_[index]) {
                const double shift = shiftOf(bid, index);
                spell.holdings.push_back({bid.job, std::clamp(bid.fraction + shift, bid.fraction / 10, bid.most)});
                taken += spell.holdings.back().units;
            }
            for (Holding& holding : spell.holdings) {
                holding.units = sharing_.jobs[holding.job].mostOf(holding.units / taken * span.units);
            }
            result.spells.push_back(std::move(spell));
            result.prices.push_back(point_[jobs_ + index] / (hours_[index] * span.units));
        }
        return result;
    }

    const Sharing& sharing_;
    int jobs_;
    Vector point_; ///< the worths, then the prices
    Vector step_;
    Vector hours_;                       ///< of each span, before the end
    std::vector<std::vector<Bid>> bids_; ///< by span
    double barrier_ = 0;
    BipartiteSystem system_;
};

} // namespace

std::unique_ptr<Divider> makeBarrierDivider(const Sharing& sharing, const Worths& firstGuess) {
    return std::make_unique<BarrierDivider>(sharing, firstGuess);
}

} // namespace millplan::resource
