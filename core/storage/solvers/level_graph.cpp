#include "storage/solvers/level_graph.h"

namespace millplan::storage {
namespace {

constexpr double finestUnit = 0x1p-52; ///< of the range that levels can cover

/// The greatest unit that divides all outputs, if they have up to six decimals.
std::optional<double> commonUnit(const Product& product, const Band& band) {
    std::vector<double> outputs{band.spareOutput};
    for (const Feeder& feeder : product.feeders) {
        std::unique_copy(feeder.output.begin(), feeder.output.begin() + band.periods, std::back_inserter(outputs));
    }
    for (const double scale : {1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6}) {
        std::int64_t divisor = 0;
        const bool whole = std::ranges::all_of(outputs, [&](double output) {
            const double scaled = output * scale;
            if (scaled > 1 / finestUnit || std::abs(scaled - std::round(scaled)) > 4 * finestUnit * scaled) {
                return false;
            }
            divisor = std::gcd(divisor, static_cast<std::int64_t>(std::llround(scaled)));
            return true;
        });
        if (whole && divisor > 0) {
            return static_cast<double>(divisor) / scale;
        }
    }
    return std::nullopt;
}

/// How far from the initial level a plan, or one step out of it, can lead.
double rangeOf(const Product& product, const Band& band) {
    double largestStep = 0;
    double allSteps = 0;
    for (int period = 0; period < band.periods; ++period) {
        double step = std::abs(product.outflow[period]) + band.spareOutput;
        for (const Feeder& feeder : product.feeders) {
            step += feeder.output[period];
        }
        largestStep = std::max(largestStep, step);
        allSteps += step;
    }
    const double toBounds = std::max(std::abs(band.min - product.initial), std::abs(band.max - product.initial));
    return largestStep + std::min(toBounds, allSteps);
}

} // namespace

Band bandOf(const Product& product, double slack) {
    return {.min = product.min - slack * std::max(1.0, std::abs(product.min)),
            .max = product.max + slack * std::max(1.0, std::abs(product.max)),
            .periods = sizeOf(product.outflow)};
}

LevelGrid::LevelGrid(const Product& product, const Band& band) : windows_{Window{}} {
    unit_ = std::max({commonUnit(product, band).value_or(0), rangeOf(product, band) * finestUnit, 1e-30});
    const auto positions = [this](long double amount) {
        return std::clamp(static_cast<double>(amount / unit_), -4 / finestUnit, 4 / finestUnit);
    };
    long double origin = product.initial; // the level of position 0
    for (int period = 0; period < band.periods; ++period) {
        drawn_.push_back(unitsOf(product.outflow[period]));
        origin += static_cast<long double>(drawn_.back()) * unit_ - product.outflow[period];
        windows_.push_back({static_cast<Position>(std::ceil(positions(band.min - origin))),
                            static_cast<Position>(std::floor(positions(band.max - origin)))});
    }
}

LevelGraph::LevelGraph(const Choices& choices, const Band& band) {
    const Product& product = choices.product();
    const LevelGrid grid(product, band);
    for (int period = 0; period < band.periods; ++period) {
        Position shift = -grid.drawn(period);
        double gain = -product.outflow[period];
        const auto switchOn = [&](double output) {
            shift += grid.unitsOf(output);
            gain += output;
        };
        for (int count = 0; count <= choices.most(period); ++count) {
            if (count > 0) {
                switchOn(product.feeders[choices.free(period)[count - 1]].output[period]);
            }
            if (count >= choices.least(period)) {
                arcs_.push_back({shift, gain * gain});
            }
        }
        if (band.spareOutput > 0) {
            if (shift < 0 && shift + grid.unitsOf(band.spareOutput) > 0) {
                arcs_.push_back({0, 0}); // it makes just what is missing
            }
            switchOn(band.spareOutput);
            arcs_.push_back({shift, gain * gain});
        }
        closePeriod(grid.window(period + 1));
    }
}

std::optional<LevelGraph> LevelGraph::relaxed(const Choices& choices, const Band& band,
                                              const std::vector<bool>& mayBeTaken) {
    constexpr std::size_t mostArcs = 2'000'000;
    using Sum = std::pair<Position, double>; // shift and gain
    const auto dropRepeats = [](std::vector<Sum>& sums) {
        std::ranges::sort(sums);
        const auto sameShift = [](const Sum& a, const Sum& b) { return a.first == b.first; };
        sums.erase(std::unique(sums.begin(), sums.end(), sameShift), sums.end());
    };
    const Product& product = choices.product();
    const LevelGrid grid(product, band);
    LevelGraph graph;
    for (int period = 0; period < band.periods; ++period) {
        std::vector<Sum> open{{-grid.drawn(period), -product.outflow[period]}}; // no free machine idle so far
        std::vector<Sum> all = choices.least(period) == 0 ? open : std::vector<Sum>();
        int passed = 0;
        for (const int feeder : choices.free(period)) {
            const double output = product.feeders[feeder].output[period];
            const std::size_t before = open.size();
            if (mayBeTaken[feeder] && !choices.isPinned(feeder, period)) {
                open.resize(2 * before);
                std::copy_n(open.begin(), before, open.begin() + static_cast<std::ptrdiff_t>(before));
            }
            for (Sum& sum : std::span(open).first(before)) {
                sum = {sum.first + grid.unitsOf(output), sum.second + output};
            }
            dropRepeats(open);
            if (++passed >= choices.least(period)) {
                all.insert(all.end(), open.begin(), open.end());
            }
            if (open.size() > std::max<std::size_t>(mostArcs / band.periods, product.feeders.size())) {
                return std::nullopt;
            }
        }
        dropRepeats(all);
        for (const auto& [shift, gain] : all) {
            graph.arcs_.push_back({shift, gain * gain});
        }
        graph.closePeriod(grid.window(period + 1));
    }
    return graph;
}

void LevelGraph::closePeriod(Window allowed) {
    // A period's arcs come in order of their shift.
    const Window before = windows_.back();
    const Window reached{std::max(allowed.low, before.low + arcs_[starts_.back()].shift),
                         std::min(allowed.high, before.high + arcs_.back().shift)};
    windows_.push_back(before.size() > 0 && reached.size() > 0 ? reached : Window{1, 0});
    starts_.push_back(sizeOf(arcs_));
}

double LevelGraph::size() const {
    double total = 0;
    for (int period = 0; period < periods(); ++period) {
        total += static_cast<double>(windows_[period].size()) * sizeOf(arcs(period));
    }
    return total;
}

double LevelGraph::typicalCost() const {
    // Where the cheapest arcs cost nothing, the next cheapest ones set the scale.
    constexpr double weightOfSecond = 0.02;
    double total = 0;
    for (int period = 0; period < periods(); ++period) {
        const std::span<const Arc> own = arcs(period);
        const auto best = std::ranges::min_element(own, {}, &Arc::cost);
        const auto second = best + 1 != own.end() ? best + 1 : best - (best == own.begin() ? 0 : 1);
        total += best->cost + weightOfSecond * second->cost;
    }
    return total / std::max(1, periods());
}

} // namespace millplan::storage
