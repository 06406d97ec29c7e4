#include "tasks/solvers/whole/grid_program.h"

#include "tasks/solvers/whole/power_profile.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace millplan::tasks::whole {
namespace {

/// Beyond these the LP takes longer than a planner waits.
constexpr int mostArcs = 60'000;
constexpr int mostArcsWithPower = 15'000;
constexpr int mostBorders = 5000;
/// Costs are tested for being multiples of this.
constexpr double finestCostStep = 1e-4;

bool liesOnGrid(const Way& way) {
    const auto isWhole = [](double time) { return time == std::floor(time); };
    return isWhole(way.length) && isWhole(way.earliest) && isWhole(way.latest);
}

void appendWay(std::vector<double>& key, const Way* way) {
    if (way == nullptr) {
        key.push_back(0);
    } else {
        key.insert(key.end(), {1, way->length, way->kw, way->optionCost, way->earliest, way->latest});
    }
}

/// The numbers below `count`, grouped by equal key.
template <typename KeyOf>
std::vector<std::vector<int>> groupedBy(int count, KeyOf keyOf) {
    std::map<std::vector<double>, int> groupOf;
    std::vector<std::vector<int>> groups;
    for (int member = 0; member < count; ++member) {
        const auto [found, added] = groupOf.try_emplace(keyOf(member), sizeOf(groups));
        if (added) {
            groups.emplace_back();
        }
        groups[found->second].push_back(member);
    }
    return groups;
}

} // namespace

std::optional<GridProgram> GridProgram::of(const Problem& problem) {
    const int machineCount = sizeOf(problem.blocks);
    const auto piecesLieOnGrid = [](const Piece& piece) { return std::ranges::all_of(piece.ways, liesOnGrid); };
    if (problem.hasParts || !std::ranges::all_of(problem.pieces, piecesLieOnGrid)) {
        return std::nullopt;
    }
    Groups pieces = groupedBy(sizeOf(problem.pieces), [&](int piece) {
        std::vector<double> key;
        for (int machine = 0; machine < machineCount; ++machine) {
            appendWay(key, problem.wayOn(piece, machine));
        }
        return key;
    });
    Groups machines = groupedBy(machineCount, [&](int machine) {
        std::vector<double> key;
        for (const std::vector<int>& group : pieces) {
            appendWay(key, problem.wayOn(group.front(), machine));
        }
        for (const Way& block : problem.blocks[machine]) {
            appendWay(key, &block);
        }
        return key;
    });
    std::erase_if(machines, [&](const std::vector<int>& group) {
        return std::ranges::none_of(pieces, [&](const std::vector<int>& like) {
            return problem.wayOn(like.front(), group.front()) != nullptr;
        });
    });
    const auto blocksLieOnGrid = [&](const std::vector<int>& group) {
        return std::ranges::all_of(problem.blocks[group.front()], liesOnGrid);
    };
    if (machines.size() * problem.periods > mostBorders || !std::ranges::all_of(machines, blocksLieOnGrid)) {
        return std::nullopt;
    }
    std::optional<std::vector<Arc>> arcs = listArcs(problem, pieces, machines);
    if (!arcs) {
        return std::nullopt;
    }
    return GridProgram(problem, std::move(pieces), std::move(machines), std::move(*arcs));
}

std::optional<std::vector<GridProgram::Arc>> GridProgram::listArcs(const Problem& problem, const Groups& pieces,
                                                                   const Groups& machines) {
    std::vector<Arc> arcs;
    for (int pieceGroup = 0; pieceGroup < sizeOf(pieces); ++pieceGroup) {
        for (int machineGroup = 0; machineGroup < sizeOf(machines); ++machineGroup) {
            const Way* way = problem.wayOn(pieces[pieceGroup].front(), machines[machineGroup].front());
            const std::vector<Way>& blocks = problem.blocks[machines[machineGroup].front()];
            for (int next = 1; way != nullptr && next < sizeOf(blocks); ++next) {
                const double first = std::max(way->earliest, blocks[next - 1].earliest + blocks[next - 1].length);
                const double last = std::min(way->latest, blocks[next].earliest - way->length);
                for (int start = static_cast<int>(first); start <= last; ++start) {
                    arcs.push_back({pieceGroup, machineGroup, start, static_cast<int>(way->length)});
                }
            }
        }
        if (sizeOf(arcs) > (problem.separable() ? mostArcs : mostArcsWithPower)) {
            return std::nullopt;
        }
    }
    return arcs;
}

GridProgram::GridProgram(const Problem& problem, Groups pieceGroups, Groups machineGroups, std::vector<Arc> arcs)
    : problem_(&problem), pieceGroups_(std::move(pieceGroups)), machineGroups_(std::move(machineGroups)),
      arcs_(std::move(arcs)), exact_(problem.separable()) {
    const Bill bill = problem.site.bill(problem.fixedLoadKw);
    constant_ = problem.fixedCost + bill.total - bill.energy;
    for (const std::vector<int>& group : pieceGroups_) {
        lp_.addRow(sizeOf(group), sizeOf(group));
    }
    // What leaves a border less what arrives; then the same for power.
    for (const std::vector<int>& group : machineGroups_) {
        for (int border = 0; border < problem.periods; ++border) {
            const double supply = border == 0 ? sizeOf(group) : 0;
            lp_.addRow(supply, supply);
        }
    }
    for (int period = 0; !exact_ && period < problem.periods; ++period) {
        lp_.addRow(0, 0);
    }
    addArcs();
    if (!exact_) {
        addPower();
    }
}

int GridProgram::borderRow(int machineGroup, int border) const {
    return sizeOf(pieceGroups_) + machineGroup * problem_->periods + border;
}

void GridProgram::addArcs() {
    std::vector<LinearProgram::Entry> entries;
    const auto addStretch = [&](int firstRow, int start, int length, double value) {
        entries.push_back({firstRow + start, value});
        if (start + length < problem_->periods) {
            entries.push_back({firstRow + start + length, -value});
        }
    };
    std::int64_t steps = 0;
    bool stepped = exact_;
    for (const Arc& arc : arcs_) {
        const Way& way =
            *problem_->wayOn(pieceGroups_[arc.pieceGroup].front(), machineGroups_[arc.machineGroup].front());
        entries = {{arc.pieceGroup, 1}};
        addStretch(borderRow(arc.machineGroup, 0), arc.start, arc.length, 1);
        if (!exact_ && way.kw > 0) {
            addStretch(powerRow(0), arc.start, arc.length, way.kw / problem_->meanKw);
        }
        const double cost = problem_->cost(way, arc.start);
        lp_.addColumn(cost, 0, LinearProgram::infinity, entries);
        const double multiple = cost / finestCostStep;
        stepped = stepped && std::abs(multiple) < 1e12 && std::abs(multiple - std::round(multiple)) < 1e-5;
        steps = stepped ? std::gcd(steps, std::llround(multiple)) : 0;
    }
    costStep_ = static_cast<double>(steps) * finestCostStep;
    for (int machineGroup = 0; machineGroup < sizeOf(machineGroups_); ++machineGroup) {
        for (int border = 0; border < problem_->periods; ++border) {
            entries.clear();
            addStretch(borderRow(machineGroup, 0), border, 1, 1);
            lp_.addColumn(0, 0, LinearProgram::infinity, entries);
        }
    }
}

/// The tasks' power in each period, in units of the mean power, and each month's charges on its peak. The ten
/// highest hours cost at least the highest, which keeps this a bound under that rule.
void GridProgram::addPower() {
    const Site& site = problem_->site;
    const Tariff& tariff = site.tariff();
    const double unitKw = problem_->meanKw;
    const std::vector<double> fixedPeaks = monthlyPeaks(site, problem_->fixedLoadKw);
    for (int index = 0; index < sizeOf(site.months); ++index) {
        const BillingMonth& month = site.months[index];
        const double paidKw = std::max(month.peakSoFarKw, fixedPeaks[index]);
        const int rise = lp_.addColumn(tariff.demandPerKw * unitKw, 0, LinearProgram::infinity);
        if (tariff.contractedKw) {
            double freeKw = std::max(*tariff.contractedKw, paidKw);
            for (const double excessKw : month.excessesSoFarKw) {
                freeKw = tariff.overrunRule == OverrunRule::TenHours ? std::max(freeKw, *tariff.contractedKw + excessKw)
                                                                     : freeKw;
            }
            const int over = lp_.addColumn(tariff.overrunPerKw * unitKw, 0, LinearProgram::infinity);
            lp_.addRow(-LinearProgram::infinity, (freeKw - paidKw) / unitKw, {{{rise, 1}, {over, -1}}});
        }
        for (int period = month.periods.first; period < month.periods.end; ++period) {
            const double loadKw = problem_->fixedLoadKw[period];
            const double limitKw = site.maxKw[period] + relativeTolerance * std::max(1.0, site.maxKw[period]);
            const std::array<LinearProgram::Entry, 2> entries{{{powerRow(period), -1}, {powerRow(period + 1), 1}}};
            const int draw = lp_.addColumn(0, 0, std::max(0.0, limitKw - loadKw) / unitKw,
                                           std::span(entries).first(period + 1 < problem_->periods ? 2 : 1));
            lp_.addRow(-LinearProgram::infinity, (paidKw - loadKw) / unitKw, {{{draw, 1}, {rise, -1}}});
        }
    }
}

std::optional<double> GridProgram::solve(const SolveControl& control) {
    const bool primal = !std::exchange(solvedBefore_, true);
    const LinearProgram::Result result =
        lp_.solve(primal ? LinearProgram::Algorithm::Primal : LinearProgram::Algorithm::Dual, control);
    if (result == LinearProgram::Result::Infeasible) {
        return LinearProgram::infinity;
    }
    if (result != LinearProgram::Result::Optimal) {
        return std::nullopt;
    }
    const double cost = lp_.objective();
    const double noise = 1e-7 * std::max(1.0, std::abs(cost));
    return constant_ + (costStep_ > 10 * noise ? std::ceil((cost - 5 * noise) / costStep_) * costStep_ : cost - noise);
}

void GridProgram::closeArcsDearerThan(double objective) {
    const double gap = objective - constant_ - lp_.objective() - 0.99 * costStep_;
    for (int arc = 0; arc < sizeOf(arcs_); ++arc) {
        if (lp_.reducedCosts()[arc] > std::max(gap, 0.0) + 1e-6 && flows()[arc] < 1e-9) {
            boundFlow(arc, 0, 0);
        }
    }
}

Placement GridProgram::placement() const {
    std::vector<Arc> used;
    for (int arc = 0; arc < sizeOf(arcs_); ++arc) {
        used.insert(used.end(), static_cast<int>(flows()[arc] + 1e-5), arcs_[arc]);
    }
    std::ranges::stable_sort(used, {}, &Arc::start);
    Placement placement(problem_->pieces.size());
    std::vector<int> placed(pieceGroups_.size());
    std::vector<int> freeFrom(problem_->blocks.size());
    for (const Arc& arc : used) {
        const int machine =
            std::ranges::min(machineGroups_[arc.machineGroup], {}, [&](int like) { return freeFrom[like]; });
        if (freeFrom[machine] <= arc.start && placed[arc.pieceGroup] < sizeOf(pieceGroups_[arc.pieceGroup])) {
            const int piece = pieceGroups_[arc.pieceGroup][placed[arc.pieceGroup]++];
            placement[piece] = {problem_->wayOn(piece, machine), static_cast<double>(arc.start)};
            freeFrom[machine] = arc.start + arc.length;
        }
    }
    return placement;
}

} // namespace millplan::tasks::whole
