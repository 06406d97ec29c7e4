#include "storage/solvers/joint_search.h"

#include <bit>

namespace millplan::storage {
namespace {

using Word = BeamStates::Word;
constexpr int mostFeeders = 64; ///< one bit each

} // namespace

JointSearch::JointSearch(const Problem& problem, const SolveControl& control) : problem_(problem) {
    lanes_.reserve(problem.products());
    for (int product = 0; product < problem.products(); ++product) {
        lanes_.push_back({problem.choices(product, problem.pins),
                          LevelGrid(problem.model.products()[product], problem.band(product))});
        buildTable(product, control);
    }
    linkLanes();
    for (int time = 0; time < problem.periods() + lanes_.back().lag; ++time) {
        for (int product = 0; product < problem.products(); ++product) {
            if (const int period = time - lanes_[product].lag; period >= 0 && period < problem.periods()) {
                steps_.push_back({product, period});
            }
        }
    }
}

void JointSearch::buildTable(int product, const SolveControl& control) {
    Lane& lane = lanes_[product];
    const auto earlier = std::span(problem_.model.products()).first(product);
    std::vector<bool> mayBeTaken;
    for (const Feeder& feeder : lane.choices.product().feeders) {
        mayBeTaken.push_back(std::ranges::any_of(
            earlier, [&](const Product& other) { return other.feederOn(feeder.machine).has_value(); }));
    }
    if (std::optional<LevelGraph> graph = LevelGraph::relaxed(lane.choices, problem_.band(product), mayBeTaken)) {
        lane.graph = std::make_unique<LevelGraph>(std::move(*graph));
        lane.table.emplace(*lane.graph, quickCoarseness(*lane.graph), CostToGo::usualPieces / problem_.products());
        if (!lane.table->build(control)) {
            lane.table.reset();
        }
    }
}

void JointSearch::linkLanes() {
    const StorageModel& model = problem_.model;
    words_ = 2 * problem_.products();
    for (int product = 0; product < problem_.products(); ++product) {
        Lane& lane = lanes_[product];
        const std::vector<Feeder>& feeders = lane.choices.product().feeders;
        lane.claims.resize(feeders.size());
        lane.lag = product == 0 ? 0 : lanes_[product - 1].lag;
        int longestAfter = 0;
        for (int feeder = 0; feeder < std::min(sizeOf(feeders), mostFeeders); ++feeder) {
            const int machine = feeders[feeder].machine;
            for (int other = 0; other < product; ++other) {
                if (const std::optional<int> taker = model.products()[other].feederOn(machine)) {
                    const Claim claim{product, Word{1} << feeder, model.changeover(machine, product, other),
                                      model.changeover(machine, other, product)};
                    lanes_[other].claims[*taker].push_back(claim);
                    lane.lag = std::max(lane.lag, lanes_[other].lag + claim.before);
                    longestAfter = std::max(longestAfter, claim.after);
                }
            }
        }
        lane.ringStart = words_;
        lane.ringSize = lane.lag + longestAfter + 1;
        words_ += lane.ringSize;
    }
}

double JointSearch::bound() const {
    double total = 0;
    for (const Lane& lane : lanes_) {
        total += lane.table ? lane.table->bound() : 0;
    }
    return total;
}

std::optional<int> JointSearch::hopelessProduct() const {
    for (const Lane& lane : lanes_) {
        if (lane.table && lane.table->bound() == unreachable) {
            return lane.choices.productIndex();
        }
    }
    return std::nullopt;
}

int JointSearch::mostWidth() const {
    constexpr int mostWords = 16'000'000; // for the trail, and again for one step's children
    int choicesAtMost = 1;
    for (const Lane& lane : lanes_) {
        choicesAtMost = std::max(choicesAtMost, sizeOf(lane.claims) + 1);
    }
    if (choicesAtMost > mostFeeders + 1) {
        return 0;
    }
    return std::min(mostWords / sizeOf(steps_), mostWords / (words_ + 4) / choicesAtMost);
}

JointResult JointSearch::search(int width, double cutoff, const SolveControl& control) {
    return run({width, cutoff, true}, control);
}

double JointSearch::boundWithoutLevels(int width, const SolveControl& control) {
    return run({width, unreachable, false}, control).bound;
}

JointResult JointSearch::run(const Pass& pass, const SolveControl& control) {
    constexpr int statesPerLookAtClock = 1024;
    const int products = problem_.products();
    BeamStates states(words_);
    BeamStates children(words_);
    child_.assign(words_, 0);
    for (int product = 0; product < products && pass.withLevels; ++product) {
        child_[products + product] = std::bit_cast<Word>(lanes_[product].table ? lanes_[product].table->bound() : 0.0);
    }
    states.reset(1);
    states.add(child_, 0, pass.withLevels ? bound() : 0, {});

    std::vector<std::vector<BeamStates::Origin>> trail;
    std::vector<int> borders(products, 0);
    double leastDropped = pass.cutoff;
    for (const Step& step : steps_) {
        Lane& lane = lanes_[step.product];
        const bool guided = pass.withLevels && lane.table;
        const Layer* ahead = guided ? lane.table->layer(step.period + 1, control) : nullptr;
        children.reset(states.size() * (lane.choices.most(step.period) + 1));
        for (int parent = 0; parent < states.size(); ++parent) {
            if (parent % statesPerLookAtClock == 0 && control.shouldStop()) {
                return {};
            }
            expand(states, parent, step, ahead, pass, children);
        }
        borders[step.product] = step.period + 1;
        if (children.size() > pass.width) {
            if (!pass.withLevels) {
                return {};
            }
            leastDropped =
                std::min(leastDropped, children.keepBest(pass.width, cellsOf(children, borders, pass.width)));
        }
        if (children.size() == 0) {
            return {.bound = leastDropped};
        }
        std::swap(states, children);
        if (pass.withLevels) {
            trail.push_back(states.origins());
        }
    }
    const int best = states.cheapest();
    return {pass.withLevels ? std::optional(barsOf(trail, best)) : std::nullopt,
            std::min(leastDropped, states.cost(best))};
}

void JointSearch::expand(const BeamStates& parents, int parent, Step step, const Layer* ahead, const Pass& pass,
                         BeamStates& children) {
    const int products = problem_.products();
    const Lane& lane = lanes_[step.product];
    const Product& product = lane.choices.product();
    std::ranges::copy(parents.words(parent), child_.begin());
    const Word taken = std::exchange(child_[lane.ringStart + step.period % lane.ringSize], 0);
    double othersAhead = 0;
    for (int other = 0; other < products; ++other) {
        othersAhead += other == step.product ? 0 : std::bit_cast<double>(child_[products + other]);
    }

    Position position = static_cast<Position>(child_[step.product]) - lane.grid.drawn(step.period);
    double gain = -product.outflow[step.period];
    int count = 0;
    const auto offer = [&] {
        double rest = 0;
        if (pass.withLevels) {
            if (!lane.grid.window(step.period + 1).holds(position)) {
                return;
            }
            rest = ahead != nullptr ? ahead->at(position) : 0;
            child_[step.product] = static_cast<Word>(position);
            child_[products + step.product] = std::bit_cast<Word>(rest);
        }
        const double cost = parents.cost(parent) + gain * gain;
        if (const double outlook = cost + rest + othersAhead; outlook < pass.cutoff) {
            children.add(child_, cost, outlook, {parent, count});
        }
    };

    const int least = lane.choices.least(step.period);
    if (least == 0) {
        offer();
    }
    int passed = 0;
    for (const int feeder : lane.choices.free(step.period)) {
        ++passed;
        if ((taken >> feeder & 1) != 0) {
            continue;
        }
        const double output = product.feeders[feeder].output[step.period];
        position += lane.grid.unitsOf(output);
        gain += output;
        ++count;
        for (const Claim& claim : lane.claims[feeder]) {
            const Lane& later = lanes_[claim.product];
            const int last = std::min(problem_.periods() - 1, step.period + claim.after);
            for (int period = std::max(0, step.period - claim.before); period <= last; ++period) {
                child_[later.ringStart + period % later.ringSize] |= claim.feederBit;
            }
        }
        if (passed >= least) {
            offer();
        }
    }
}

/// Divides the stores' bands into at most half a beam of cells. Keeping a state in each keeps plans alive that
/// stock up before a shortage which the costs to go do not foresee.
std::vector<int> JointSearch::cellsOf(const BeamStates& states, const std::vector<int>& borders, int width) const {
    const int parts = std::max(1, static_cast<int>(std::pow(width / 2.0, 1.0 / problem_.products())));
    std::vector<int> cells(states.size(), 0);
    for (int product = 0; product < problem_.products(); ++product) {
        const Window window = lanes_[product].grid.window(borders[product]);
        const double partsPerPosition = parts / static_cast<double>(window.size());
        for (int state = 0; state < states.size(); ++state) {
            const auto above = static_cast<double>(static_cast<Position>(states.words(state)[product]) - window.low);
            cells[state] = cells[state] * parts + std::min(parts - 1, static_cast<int>(above * partsPerPosition));
        }
    }
    return cells;
}

Bars JointSearch::barsOf(const std::vector<std::vector<BeamStates::Origin>>& trail, int state) const {
    std::vector<Counts> counts(problem_.products(), Counts(problem_.periods()));
    for (int step = sizeOf(steps_) - 1; step >= 0; --step) {
        counts[steps_[step].product][steps_[step].period] = trail[step][state].count;
        state = trail[step][state].parent;
    }
    Bars bars = problem_.pins;
    for (int product = 0; product < problem_.products(); ++product) {
        append(bars, problem_.choices(product, bars).barsFor(counts[product]));
    }
    return bars;
}

} // namespace millplan::storage
