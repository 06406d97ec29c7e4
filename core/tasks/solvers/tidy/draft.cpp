#include "tasks/solvers/tidy/draft.h"

#include "tasks/solvers/power_charges.h"

#include <cassert>

namespace millplan::tasks::split {
namespace {

/// Shorter strokes are dropped: they would only leave slivers.
constexpr double leastStrokeH = 1e-7;

/// `addPower` without its checks, since this is the search's inner loop. Times are in periods.
void addSpan(double* powerKw, double from, double to, double kw) {
    const int first = static_cast<int>(from);
    const int last = static_cast<int>(to);
    for (int period = first; period < last; ++period) {
        powerKw[period] += kw;
    }
    powerKw[first] -= kw * (from - first);
    powerKw[last] += kw * (to - last);
}

} // namespace

Draft::Draft(const OpenWork& work, const Runs& runs, const Guide& guide)
    : work_(work), lanes_(work, runs), modes_(work.modes), taskPrices_(guide.taskPrices), priceSums_{0},
      periodsPerH_(1 / work.periodH()), steepness_(300 / std::max(1e-9, work.mostDrawKw)),
      stiffness_(work.tasks.size()), hours_(work.modes.size() + 1), paidKw_(guide.paidKw),
      riseKw_(work.site->months.size()), powerKw_(work.powerKw(runs)), addedShare_(work.tasks.size()) {
    modes_.emplace_back();
    for (const double price : work.pricePerKwh) {
        priceSums_.push_back(priceSums_.back() + price * work.periodH());
    }
    priceSums_.push_back(priceSums_.back());
    for (const OpenTask& task : work.tasks) {
        surplus_.push_back(-task.share);
    }
    for (const Run& run : runs) {
        hours_[run.mode] += run.endH - run.startH;
        surplus_[modes_[run.mode].task] += (run.endH - run.startH) * modes_[run.mode].sharePerH;
    }
    // The ceilings begin where the runs have them, as far as one level for each month can say.
    const std::vector<double> ownKw = paidLevelsKw(*work.site, powerKw_);
    for (int month = 0; month < sizeOf(riseKw_) && std::isfinite(ownKw.front()); ++month) {
        const PeriodRange periods = work.site->months[month].periods;
        const auto lowest = [&](std::span<const double> kw) {
            return std::ranges::min(kw.subspan(periods.first, periods.size()));
        };
        riseKw_[month] = std::max(0.0, lowest(ownKw) - lowest(paidKw_));
    }
    limitKw_ = work.limitKw;
    ceilingKw_.resize(powerKw_.size());
    setCeilings();
    // One more period, in which strokes that reach the horizon's end may end.
    powerKw_.push_back(0);
    ceilingKw_.push_back(std::numeric_limits<double>::infinity());
    limitKw_.push_back(ceilingKw_.back());
    addedKw_.resize(powerKw_.size());
}

void Draft::setPenalties(const Penalties& penalties) {
    penalties_ = penalties;
    double totalH = 0;
    int open = 0;
    for (const OpenTask& task : work_.tasks) {
        totalH += task.share * task.fastestH;
        open += task.share > 0 ? 1 : 0;
    }
    for (int index = 0; index < sizeOf(work_.tasks); ++index) {
        if (const OpenTask& task = work_.tasks[index]; task.share > 0) {
            const double scale = penalties.workScale * std::min(task.share, totalH / open / task.fastestH);
            stiffness_[index] = penalties.perRun / (scale * scale);
        }
    }
}

void Draft::adjustPrices(double rate) {
    for (int task = 0; task < sizeOf(surplus_); ++task) {
        taskPrices_[task] -= rate * 2 * stiffness_[task] * surplus_[task];
    }
}

double Draft::ceilingKw(int period, double riseKw) const {
    return std::clamp(paidKw_[period] + riseKw, work_.loadKw[period], work_.limitKw[period]);
}

double Draft::monthCost(int month, double riseKw) const {
    const BillingMonth& billed = work_.site->months[month];
    std::vector<double> levelsKw(work_.loadKw.size());
    double excessKw = 0;
    for (int period = billed.periods.first; period < billed.periods.end; ++period) {
        levelsKw[period] = ceilingKw(period, riseKw);
        excessKw += excessOf(powerKw_[period], levelsKw[period], limitKw_[period]);
    }
    const Bill bill = computeBill(work_.site->tariff(), {billed}, work_.periodH(), levelsKw);
    return bill.demand + bill.overrun + penalties_.perExcessKw * excessKw;
}

void Draft::adjustCeilings() {
    for (int month = 0; month < sizeOf(riseKw_) && std::isfinite(paidKw_.front()); ++month) {
        const double stepKw =
            std::min(8e-4 * work_.mostDrawKw, 4 * penalties_.perRun / dearestKw(work_.site->tariff()));
        const double present = monthCost(month, riseKw_[month]);
        for (const double riseKw : {riseKw_[month] + stepKw, std::max(0.0, riseKw_[month] - stepKw)}) {
            if (riseKw != riseKw_[month] && monthCost(month, riseKw) < present - 1e-9) {
                riseKw_[month] = riseKw;
                break;
            }
        }
    }
    setCeilings();
}

void Draft::setCeilings() {
    excessKw_ = 0;
    for (int month = 0; month < sizeOf(riseKw_); ++month) {
        const PeriodRange periods = work_.site->months[month].periods;
        for (int period = periods.first; period < periods.end; ++period) {
            ceilingKw_[period] = ceilingKw(period, riseKw_[month]);
            excessKw_ += excessIn(period, powerKw_[period]);
        }
    }
}

double Draft::cost() const {
    const Runs runs = lanes_.runs();
    double total = penalties_.perRun * sizeOf(runs);
    std::vector<double> done(work_.tasks.size());
    for (const Run& run : runs) {
        total += modes_[run.mode].costPerH * (run.endH - run.startH);
        done[modes_[run.mode].task] += modes_[run.mode].sharePerH * (run.endH - run.startH);
    }
    for (int task = 0; task < sizeOf(done); ++task) {
        total += workPenalty(task, done[task] - work_.tasks[task].share);
    }
    const std::vector<double> powerKw = work_.powerKw(runs);
    for (int period = 0; period < sizeOf(powerKw); ++period) {
        total += work_.pricePerKwh[period] * powerKw[period] * work_.periodH() +
                 penalties_.perExcessKw * excessIn(period, powerKw[period]);
    }
    return total;
}

double Draft::likelyObjective(std::span<const double> taskPrices) const {
    std::vector<double> powerKw(powerKw_.begin(), powerKw_.end() - 1);
    const double energy = work_.site->bill(powerKw).energy;
    std::ranges::transform(powerKw, ceilingKw_, powerKw.begin(),
                           [](double kw, double most) { return std::min(kw, most); });
    const Bill bill = work_.site->bill(powerKw);
    double total = work_.pinsCost + bill.total - bill.energy + energy;
    for (int mode = 0; mode < sizeOf(work_.modes); ++mode) {
        total += modes_[mode].costPerH * hours_[mode];
    }
    return total - std::inner_product(surplus_.begin(), surplus_.end(), taskPrices.begin(), 0.0);
}

double Draft::priceIntegral(double timeH) const {
    const double place = timeH * periodsPerH_;
    const int period = static_cast<int>(place);
    return priceSums_[period] + (place - period) * (priceSums_[period + 1] - priceSums_[period]);
}

void Draft::beginChange() {
    for (const int task : touched_) {
        addedShare_[task] = 0;
    }
    touched_.clear();
    strokes_.clear();
    swaps_.clear();
    isBroken_ = false;
}

void Draft::addWork(int mode, double hours) {
    if (lanes_.isWork(mode)) {
        const int task = modes_[mode].task;
        if (addedShare_[task] == 0 && std::ranges::find(touched_, task) == touched_.end()) {
            touched_.push_back(task);
        }
        addedShare_[task] += hours * modes_[mode].sharePerH;
    }
}

bool Draft::add(const Stroke& stroke) {
    if (isBroken_ || stroke.toH - stroke.fromH < leastStrokeH) {
        return !isBroken_;
    }
    isBroken_ = true;
    if (stroke.mode == lanes_.blocked()) {
        return false;
    }
    if (lanes_.isWork(stroke.mode)) {
        const OpenTask& task = work_.tasks[modes_[stroke.mode].task];
        const auto pin = std::ranges::upper_bound(task.pinned, stroke.fromH + instantH, {}, &Interval::toH);
        if (stroke.fromH < task.window.fromH - instantH || stroke.toH > task.window.toH + instantH ||
            (pin != task.pinned.end() && pin->fromH < stroke.toH - instantH)) {
            return false;
        }
    }
    const Lanes::Lane& lane = lanes_[stroke.machine];
    int index = lanes_.indexAt(stroke.machine, stroke.fromH);
    do {
        const int oldMode = lane[index].mode;
        if (oldMode == lanes_.blocked()) {
            return false;
        }
        if (oldMode != stroke.mode) {
            const Swap swap{std::max(stroke.fromH, lane[index].startH), std::min(stroke.toH, lane[index + 1].startH),
                            oldMode, stroke.mode};
            swaps_.push_back(swap);
            addWork(oldMode, swap.fromH - swap.toH);
            addWork(stroke.mode, swap.toH - swap.fromH);
        }
    } while (lane[++index].startH < stroke.toH - instantH);
    strokes_.push_back(stroke);
    isBroken_ = false;
    return true;
}

double Draft::addedExcessKw() {
    for (const Swap& swap : swaps_) {
        addSpan(addedKw_.data(), swap.fromH * periodsPerH_, swap.toH * periodsPerH_,
                modes_[swap.newMode].powerKw - modes_[swap.oldMode].powerKw);
    }
    double added = 0;
    for (const Swap& swap : swaps_) {
        const int last = static_cast<int>(swap.toH * periodsPerH_);
        for (int period = static_cast<int>(swap.fromH * periodsPerH_); period <= last; ++period) {
            const double before = powerKw_[period];
            const double after = before + std::exchange(addedKw_[period], 0);
            if (std::max(before, after) > ceilingKw_[period]) {
                added += excessIn(period, after) - excessIn(period, before);
            }
        }
    }
    return added;
}

bool Draft::commitBelow(double mostAdded) {
    if (!canCommit()) {
        return false;
    }
    double added = 0;
    for (const int task : touched_) {
        added += workPenalty(task, surplusShare(task)) - workPenalty(task, surplus_[task]);
    }
    for (const Swap& swap : swaps_) {
        const double kw = modes_[swap.newMode].powerKw - modes_[swap.oldMode].powerKw;
        added += (modes_[swap.newMode].costPerH - modes_[swap.oldMode].costPerH) * (swap.toH - swap.fromH) +
                 kw * (priceIntegral(swap.toH) - priceIntegral(swap.fromH));
    }
    const double mostRelief = penalties_.perExcessKw * excessKw_;
    if (added - mostRelief - penalties_.perRun * sizeOf(swaps_) * 2 >= mostAdded) {
        return false;
    }

    std::ranges::sort(strokes_, {}, [](const Stroke& stroke) { return std::pair(stroke.machine, stroke.fromH); });
    const auto overlap = [](const Stroke& a, const Stroke& b) {
        return a.machine == b.machine && b.fromH < a.toH - instantH / 2;
    };
    if (std::ranges::adjacent_find(strokes_, overlap) != strokes_.end()) {
        return false;
    }
    added += penalties_.perRun * lanes_.addedRuns(strokes_);
    if (added - mostRelief >= mostAdded) {
        return false;
    }
    const double excessKw = addedExcessKw();
    added += penalties_.perExcessKw * excessKw;
#ifndef NDEBUG
    const double before = added < mostAdded ? cost() : 0;
#endif
    if (added >= mostAdded || !lanes_.paint(strokes_)) {
        return false;
    }
    assert(std::abs(cost() - before - added) < 1e-2 * penalties_.perRun + 1e-7 * std::abs(before));

    excessKw_ += excessKw;
    for (const Swap& swap : swaps_) {
        addSpan(powerKw_.data(), swap.fromH * periodsPerH_, swap.toH * periodsPerH_,
                modes_[swap.newMode].powerKw - modes_[swap.oldMode].powerKw);
        hours_[swap.oldMode] -= swap.toH - swap.fromH;
        hours_[swap.newMode] += swap.toH - swap.fromH;
    }
    for (const int task : touched_) {
        surplus_[task] += addedShare_[task];
    }
    return true;
}

} // namespace millplan::tasks::split
