#include "tasks/solvers/whole/problem.h"

#include <algorithm>
#include <cmath>

namespace millplan::tasks::whole {
namespace {

/// More parts follow the prices more closely, but take moves away from the whole tasks.
constexpr int mostPartsPerTask = 6;
constexpr int mostPartsInAll = 600;

/// Hours as periods. Without the rounding, 50 minutes would be a hair off five periods of ten.
double inPeriods(double hours, double periodH) {
    const double time = hours / periodH;
    return std::abs(time - std::round(time)) < sameTime ? std::round(time) : time;
}

/// A bar covers a run of periods with room for all of its power, and a part of the period on either side.
double longestUnderLimit(const Problem& problem, double from, double to, double kw) {
    double longest = 0;
    double run = 0;
    for (int period = static_cast<int>(from); period < to && period < problem.periods; ++period) {
        const double open = std::min<double>(to, period + 1) - std::max<double>(from, period);
        const double limit = problem.site.maxKw[period];
        const double roomKw = limit + relativeTolerance * std::max(1.0, limit) - problem.fixedLoadKw[period];
        const double usable = std::clamp(roomKw / kw, 0.0, open);
        run += usable;
        longest = std::max(longest, run);
        if (usable < open) {
            run = usable;
        }
    }
    return longest;
}

} // namespace

double longestStretch(const Problem& problem, int machine, double from, double to, double kw) {
    const std::vector<Way>& blocks = problem.blocks[machine];
    double longest = 0;
    for (int next = 1; next < sizeOf(blocks); ++next) {
        const double start = std::max(from, blocks[next - 1].earliest + blocks[next - 1].length);
        const double end = std::min(to, blocks[next].earliest);
        if (end - start > longest) {
            longest =
                std::max(longest, problem.limited && kw > 0 ? longestUnderLimit(problem, start, end, kw) : end - start);
        }
    }
    return longest;
}

Problem::Problem(const SolveRequest& request)
    : site(request.site), model(static_cast<const TasksModel&>(request.model)), pins(request.pins),
      periods(site.calendar.periods()), otherLoadKw(request.otherLoadKw), fixedLoadKw(loadOf(pins)),
      prices_(periods + 1), priceSums_(periods + 1) {
    for (int period = 0; period < periods; ++period) {
        prices_[period] = site.tariff().pricePerKwh[period] * site.calendar.periodH();
        priceSums_[period + 1] = priceSums_[period] + prices_[period];
        fixedCost += prices_[period] * fixedLoadKw[period];
        limited = limited || std::isfinite(site.maxKw[period]);
    }
    fixedCost += model.evaluate(site, pins).objective;
    addBlocks();
    addPieces();
    indexWays();
}

void Problem::addBlocks() {
    std::vector<std::vector<Interval>> taken;
    taken.reserve(site.machines.size());
    for (const Machine& machine : site.machines) {
        taken.push_back(machine.downtime);
    }
    for (const Bar& pin : pins) {
        taken[pin.machine].push_back({pin.startH, pin.endH});
    }
    blocks.resize(taken.size());
    for (int machine = 0; machine < sizeOf(taken); ++machine) {
        const auto block = [&](double from, double to) {
            blocks[machine].push_back(
                {.machine = machine, .length = to - from, .earliest = from, .latest = from, .blocked = true});
        };
        block(0, 0);
        for (const Interval& interval : merged(taken[machine])) {
            const double from = std::max(0.0, inPeriods(interval.fromH, site.calendar.periodH()));
            const double to = std::min<double>(periods, inPeriods(interval.toH, site.calendar.periodH()));
            if (to > from) {
                block(from, to);
            }
        }
        block(periods, periods);
    }
}

void Problem::addPieces() {
    const std::vector<Task>& tasks = model.tasks();
    const double periodH = site.calendar.periodH();
    std::vector<double> left(tasks.size(), 1.0);
    std::vector<std::vector<Interval>> ownPins(tasks.size());
    for (const Bar& pin : pins) {
        left[pin.item] -= model.shareOf(pin);
        ownPins[pin.item].push_back({inPeriods(pin.startH, periodH), inPeriods(pin.endH, periodH)});
    }
    const int splittable = static_cast<int>(std::ranges::count(tasks, true, &Task::splittable));
    const int mostParts = std::clamp(mostPartsInAll / std::max(1, splittable), 1, mostPartsPerTask);
    for (int task = 0; task < sizeOf(tasks); ++task) {
        if (!tasks[task].splittable) {
            if (ownPins[task].empty()) {
                addTask(task, 1, 1, {});
            }
        } else if (left[task] > shareTolerance / 2) {
            const double shortestH = std::ranges::min(tasks[task].options, {}, &Option::durationH).durationH;
            const double halfPeriods = std::ceil(2 * left[task] * shortestH / periodH);
            addTask(task, left[task], static_cast<int>(std::clamp<double>(halfPeriods, 1, mostParts)), ownPins[task]);
            hasParts = true;
        }
    }
}

void Problem::addTask(int task, double share, int parts, const std::vector<Interval>& ownPins) {
    const Task& data = model.tasks()[task];
    const double periodH = site.calendar.periodH();
    const double release = inPeriods(data.releaseH, periodH);
    const double due = inPeriods(data.dueH, periodH);
    Piece piece{.task = task,
                .whole = !data.splittable,
                .ways = {},
                .firstSibling = sizeOf(pieces),
                .endSibling = sizeOf(pieces) + parts,
                .ownPins = ownPins};
    for (const Option& option : data.options) {
        const double length = inPeriods(option.durationH * share / parts, periodH);
        const double room = longestStretch(*this, option.machine, release, due, option.powerKw);
        // A duration typed as 0.333334 h still fits 20 minutes: the share of work has a tolerance.
        if (room >= length * (1 - shareTolerance / 2) && room > 0) {
            const double fitted = std::min(length, room);
            piece.ways.push_back({.machine = option.machine,
                                  .length = fitted,
                                  .kw = option.powerKw,
                                  .optionCost = option.cost * fitted * periodH / option.durationH,
                                  .earliest = release,
                                  .latest = std::max(release, due - fitted)});
        }
    }
    pieces.insert(pieces.end(), parts, piece);
}

void Problem::indexWays() {
    wayOn_.resize(pieces.size() * blocks.size());
    double energy = 0;
    double length = 0;
    for (int piece = 0; piece < sizeOf(pieces); ++piece) {
        for (Way& way : pieces[piece].ways) {
            way.piece = piece;
            wayOn_[piece * blocks.size() + way.machine] = &way;
            energy += way.kw * way.length / sizeOf(pieces[piece].ways);
            length += way.length / sizeOf(pieces[piece].ways);
        }
    }
    meanKw = energy > 0 ? energy / length : 1;
    meanLength = length > 0 ? length / sizeOf(pieces) : 1;
}

double Problem::peakRate() const {
    const Tariff& tariff = site.tariff();
    return tariff.demandPerKw + (tariff.contractedKw ? tariff.overrunPerKw : 0);
}

Bars Problem::barsOf(const Placement& placement) const {
    Bars placed;
    const double periodH = site.calendar.periodH();
    for (const auto& [way, start] : placement) {
        if (way != nullptr) {
            placed.push_back({.item = pieces[way->piece].task,
                              .machine = way->machine,
                              .startH = std::max(0.0, start) * periodH,
                              .endH = (start + way->length) * periodH});
        }
    }
    std::ranges::sort(placed, {}, [](const Bar& bar) { return std::pair(bar.item, bar.startH); });
    Bars bars = pins;
    for (const Bar& bar : placed) {
        if (bars.size() > pins.size() && bars.back().item == bar.item && bars.back().machine == bar.machine &&
            bar.startH - bars.back().endH < sameTime * periodH) {
            bars.back().endH = bar.endH;
        } else {
            bars.push_back(bar);
        }
    }
    return bars;
}

std::vector<double> Problem::loadOf(const Bars& bars) const {
    std::vector<double> loadKw = otherLoadKw;
    for (const Bar& bar : bars) {
        addPower(loadKw, site.calendar.periodH(), bar.startH, bar.endH, model.powerKw(bar));
    }
    return loadKw;
}

double Problem::objectiveOf(const Bars& bars) const {
    return site.bill(loadOf(bars)).total + model.evaluate(site, bars).objective;
}

} // namespace millplan::tasks::whole
