#include "rolls/solvers/prover.h"

#include "rolls/solvers/list_plan.h"
#include "rolls/solvers/sequence_graph.h"
#include "rolls/solvers/stage_state.h"

#include <cmath>
#include <numeric>
#include <set>

namespace millplan::rolls {
namespace {

constexpr int largestPart = 120; // operations

/// Some operations by themselves, each between the earliest start and the latest end that its route leaves it.
Shop partOf(const Shop& shop, const std::vector<int>& part, double goal) {
    const std::vector<Time> earliest = shop.earliestEnds();
    const std::vector<Time> latest = shop.latestEndsFor(goal);
    Shop result{{}, shop.machines, false, shop.ticksPerHour};
    for (const int index : part) {
        const Operation& whole = shop.operations[index];
        Operation operation{whole.job, whole.step, whole.choices, whole.release, whole.wait, latest[index]};
        for (const int other : whole.before) {
            operation.release = std::max(operation.release, earliest[other] + shop.operations[other].wait);
            if (const auto found = std::ranges::lower_bound(part, other); *found == other) {
                operation.before.push_back(static_cast<int>(found - part.begin()));
                result.operations[operation.before.back()].after.push_back(result.size());
                operation.continues = whole.continues;
            }
        }
        result.operations.push_back(std::move(operation));
    }
    return result;
}

/// The smallest slack of a plan in which every job ends as late as the goal lets it. Goals up to it are all alike.
double slackAtDeadlines(const Shop& shop, double goal) {
    const std::vector<Time> deadlines = shop.deadlinesFor(goal);
    double slack = -noSlack;
    for (int index = 0; index < shop.size(); ++index) {
        slack = std::min(slack, shop.slackAt(index, deadlines[index]));
    }
    return std::max(slack, goal);
}

} // namespace

void boundByLoads(Board& board, const SolveControl& control) {
    const Shop& shop = board.shop();
    const std::vector<Time> earliest = shop.earliestEnds();
    double alone = -noSlack;
    for (int index = 0; index < shop.size(); ++index) {
        alone = std::min(alone, shop.slackAt(index, earliest[index]));
    }
    if (std::isfinite(alone)) {
        board.ruleOut(justAbove(alone));
    }
    StageRules rules(shop);
    const auto rulesOut = [&](double goal) {
        rules.aimAt(goal);
        StageState state = rules.initial();
        const bool impossible = rules.assess(state, true) < 0;
        if (impossible) {
            board.ruleOut(goal);
        }
        return impossible;
    };
    if (rulesOut(noSlack)) {
        return;
    }
    const std::optional<Timetable> best = board.best();
    double allowed = (best ? *best : firstPlan(shop)).score.slack;
    while (board.bound() > justAbove(allowed) && !control.shouldStop()) {
        const double goal = std::max(justAbove(allowed), std::midpoint(allowed, board.bound()));
        if (!rulesOut(goal)) {
            allowed = slackAtDeadlines(shop, goal);
        }
    }
}

void Prover::run() {
    const std::vector<Part> jobs = jobsByTightness();
    growPart(jobs, std::vector<char>(shop_.size(), 1));
    const std::vector<int> groupOf = shop_.joinedMachines();
    const std::set<int> groups(groupOf.begin(), groupOf.end());
    for (const int group : groups) {
        std::vector<char> wanted(shop_.size());
        for (int index = 0; index < shop_.size(); ++index) {
            wanted[index] = groupOf[shop_.operations[index].choices.front().machine] == group ? 1 : 0;
        }
        if (groups.size() > 1) {
            growPart(jobs, wanted);
        }
    }
    if (shop_.size() <= largestPart) {
        searchWholeShop();
    }
    raisePrices();
    states_ = std::min<std::int64_t>(2 * states_, never / 4);
}

void Prover::searchWholeShop() {
    for (Verdict verdict{Verdict::Kind::Reached}; verdict.kind == Verdict::Kind::Reached && !allowance_.isOver();) {
        const double goal = board_.goal();
        verdict = searchDepthFirst(shop_, goal, 2 * states_, allowance_);
        if (verdict.kind == Verdict::Kind::Reached) {
            board_.offer(shop_.scored(verdict.placements));
        } else if (verdict.kind == Verdict::Kind::Impossible) {
            board_.ruleOut(goal);
        }
    }
}

// The goal stays just below the bound and follows it down, so the prices need only ever adapt a little.
void Prover::raisePrices() {
    constexpr double mostStarts = 2e6;
    constexpr double fewestCellsPerLength = 8; // with fewer, rounding loses what the prices gain
    constexpr std::int64_t mostRounds = 4000;
    if (!std::isfinite(board_.value()) || allowance_.isOver()) {
        return;
    }
    if (!prices_) {
        const double leastGoal = board_.goal();
        const Time cell = MachinePrices::cellFor(shop_, leastGoal, mostStarts);
        if (cell > 1 && static_cast<double>(cell) * fewestCellsPerLength > shop_.meanLength()) {
            return;
        }
        prices_.emplace(shop_, leastGoal, cell);
    }
    const std::int64_t rounds = states_ / 10;
    std::optional<double> goal;
    for (std::int64_t round = 0; round < rounds && rounds <= mostRounds; ++round) {
        if (!goal) {
            goal = std::max(board_.goal(), std::lerp(board_.bound(), board_.goal(), 1.0 / 32));
            prices_->aimAt(*goal);
        }
        if (!allowance_.spend(prices_->work())) {
            return;
        }
        const double rate = 0.15 * std::pow(0.03, static_cast<double>(round) / static_cast<double>(rounds));
        if (prices_->adjust(rate) > 1 + 1e-6) {
            board_.ruleOut(*std::exchange(goal, std::nullopt));
        }
    }
}

std::vector<Prover::Part> Prover::jobsByTightness() const {
    const std::optional<Timetable> best = board_.best();
    SequenceGraph graph(shop_);
    graph.load(best ? *best : firstPlan(shop_), board_.goal());
    std::vector<std::pair<Time, Part>> ranked;
    for (int index = 0; index < shop_.size(); ++index) {
        if (!shop_.operations[index].continues) {
            ranked.emplace_back(never, Part());
        }
        ranked.back().first = std::min(ranked.back().first, graph[index].latestEnd() - graph[index].end);
        ranked.back().second.push_back(index);
    }
    std::ranges::sort(ranked);
    std::vector<Part> jobs;
    jobs.reserve(ranked.size());
    for (auto& entry : ranked) {
        jobs.push_back(std::move(entry.second));
    }
    return jobs;
}

void Prover::growPart(const std::vector<Part>& jobs, const std::vector<char>& wanted) {
    Part part;
    int nextSize = 4;
    for (const Part& job : jobs) {
        std::ranges::copy_if(job, std::back_inserter(part), [&](int operation) { return wanted[operation] != 0; });
        if (sizeOf(part) > largestPart || allowance_.isOver()) {
            return;
        }
        if (sizeOf(part) >= nextSize || (&job == &jobs.back() && !part.empty())) {
            std::ranges::sort(part);
            nextSize = sizeOf(part) + 1 + sizeOf(part) / 4;
            if (!attack(part)) {
                return;
            }
        }
    }
}

// The goal that would end the solve first; failing that, steps down from the bound, where proofs are shorter.
bool Prover::attack(const Part& part) {
    const Verdict::Kind closing = decide(part, board_.goal());
    if (closing != Verdict::Kind::Undecided) {
        return true;
    }
    while (std::isfinite(board_.value()) && !allowance_.isOver()) {
        const double goal = std::lerp(board_.bound(), board_.goal(), 0.125);
        if (decide(part, goal) != Verdict::Kind::Impossible) {
            break;
        }
    }
    return false;
}

Verdict::Kind Prover::decide(const Part& part, double goal) {
    const Verdict::Kind kind = searchDepthFirst(partOf(shop_, part, goal), noSlack, states_, allowance_).kind;
    if (kind == Verdict::Kind::Impossible) {
        board_.ruleOut(goal);
    }
    return kind;
}

} // namespace millplan::rolls
