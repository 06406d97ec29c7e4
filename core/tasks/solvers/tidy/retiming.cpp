#include "tasks/solvers/tidy/retiming.h"

#include "solving/search.h"
#include "tasks/solvers/power_charges.h"

namespace millplan::tasks::split {
namespace {

using Entry = LinearProgram::Entry;
constexpr double anyValue = LinearProgram::infinity;
constexpr int mostRetimings = 40;

BillRows billByPeriod(const OpenWork& work) {
    std::vector<PowerClass> classes;
    std::vector<int> hoursInClass;
    for (int month = 0; month < sizeOf(work.site->months); ++month) {
        for (const PeriodRange& hour : work.site->months[month].hours) {
            for (int period = hour.first; period < hour.end; ++period) {
                classes.push_back({{period}, month, sizeOf(hoursInClass), work.loadKw[period], work.limitKw[period]});
            }
            hoursInClass.push_back(1);
        }
    }
    return {work, classes, hoursInClass};
}

/// The time around the run in which its task and machine are available.
Interval roomOf(const OpenWork& work, const Run& run) {
    const Mode& mode = work.modes[run.mode];
    Interval room = work.tasks[mode.task].window;
    for (const std::vector<Interval>* taken : {&work.tasks[mode.task].pinned, &work.blocked[mode.machine]}) {
        const auto next = std::ranges::upper_bound(*taken, (run.startH + run.endH) / 2, {}, &Interval::toH);
        room.toH = next == taken->end() ? room.toH : std::min(room.toH, next->fromH);
        room.fromH = next == taken->begin() ? room.fromH : std::max(room.fromH, std::prev(next)->toH);
    }
    return room;
}

/// One LP. Columns 2r and 2r + 1 are the shifts of run r's start and end.
class RetimingStep {
public:
    RetimingStep(const OpenWork& work, const BillRows& bill, const Runs& runs, int step)
        : work_(work), bill_(bill), runs_(runs), endsIn_(work.loadKw.size()) {
        lp_.setTolerances(1e-9, 1e-7);
        for (const Run& run : runs) {
            const Interval room = roomOf(work, run);
            addEnd(run.mode, run.startH, -1, room, step);
            addEnd(run.mode, run.endH, 1, room, step);
        }
        addOrderRows();
        addWorkRows();
        addBillRows();
    }

    /// The shifted runs, and whether they are a valid plan.
    std::optional<std::pair<Runs, bool>> solve(const SolveControl& control) {
        if (lp_.solve(0 ? LinearProgram::Algorithm::Primal : LinearProgram::Algorithm::Dual, control) !=
            LinearProgram::Result::Optimal) {
            return std::nullopt;
        }
        const std::span<const double> values = lp_.values();
        Runs shifted = runs_;
        for (int run = 0; run < sizeOf(shifted); ++run) {
            shifted[run].startH = std::max(0.0, shifted[run].startH + values[2 * run]);
            shifted[run].endH += values[2 * run + 1];
        }
        const bool isValid = std::ranges::all_of(faults_, [&](int column) { return values[column] < 1e-8; });
        return std::pair(joined(work_, std::move(shifted)), isValid);
    }

private:
    struct End {
        double timeH;
        Interval shifts;
    };

    void addEnd(int index, double timeH, double sign, Interval room, int step) {
        const Calendar& calendar = work_.site->calendar;
        const Mode& mode = work_.modes[index];
        int period = calendar.periodAt(timeH);
        if (const int border = calendar.nearestBorder(timeH); std::abs(calendar.startOf(border) - timeH) < 1e-7) {
            // All ends on one border take the same side, so that they can move together.
            const int side = (Random(border + std::uint64_t{1'000'003} * (step / 2)).below(2) + step) % 2;
            period = std::clamp(border - side, 0, calendar.periods() - 1);
        }
        const Interval shifts{std::min(0.0, std::max(room.fromH, calendar.startOf(period)) - timeH),
                              std::max(0.0, std::min(room.toH, calendar.startOf(period + 1)) - timeH)};
        const double costPerH = mode.costPerH + work_.pricePerKwh[period] * mode.powerKw;
        const int column = lp_.addColumn(sign * costPerH, shifts.fromH, shifts.toH);
        ends_.push_back({timeH, shifts});
        if (mode.powerKw > 0) {
            endsIn_[period].push_back({column, sign * mode.powerKw / work_.periodH()});
        }
        faultCostPerH_ = std::max(faultCostPerH_, 10 * (std::abs(costPerH) + dearestKw(work_.site->tariff()) *
                                                                                 mode.powerKw / work_.periodH()));
    }

    void keepOrder(int earlier, int later) {
        const double gapH = std::max(0.0, ends_[later].timeH - ends_[earlier].timeH);
        if (ends_[earlier].shifts.toH - ends_[later].shifts.fromH > gapH) {
            rows_.push_back({-anyValue, gapH, {{earlier, 1}, {later, -1}}});
        }
    }

    void addOrderRows() {
        std::vector<int> order(runs_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int run) { return runs_[run].startH; });
        std::vector<std::optional<int>> lastOfTask(work_.tasks.size());
        std::vector<std::optional<int>> lastOfMachine(work_.machines());
        for (const int run : order) {
            const Mode& mode = work_.modes[runs_[run].mode];
            keepOrder(2 * run, 2 * run + 1);
            const std::optional<int> ofMachine = std::exchange(lastOfMachine[mode.machine], run);
            const std::optional<int> ofTask = std::exchange(lastOfTask[mode.task], run);
            if (ofMachine) {
                keepOrder(2 * *ofMachine + 1, 2 * run);
            }
            if (ofTask && ofTask != ofMachine) {
                keepOrder(2 * *ofTask + 1, 2 * run);
            }
        }
    }

    int addFault(double cost) {
        faults_.push_back(lp_.addColumn(cost, 0, anyValue));
        return faults_.back();
    }

    void addWorkRows() {
        std::vector<Row> ofTask;
        ofTask.reserve(work_.tasks.size());
        for (const OpenTask& task : work_.tasks) {
            ofTask.push_back({0, task.share * task.fastestH, {}});
        }
        for (int run = 0; run < sizeOf(runs_); ++run) {
            const Mode& mode = work_.modes[runs_[run].mode];
            const double speed = mode.sharePerH * work_.tasks[mode.task].fastestH;
            ofTask[mode.task].upper -= speed * (runs_[run].endH - runs_[run].startH);
            ofTask[mode.task].entries.insert(ofTask[mode.task].entries.end(),
                                             {{2 * run, -speed}, {2 * run + 1, speed}});
        }
        for (Row& row : ofTask) {
            row.lower = row.upper;
            row.entries.push_back({addFault(faultCostPerH_), row.upper > 0 ? 1.0 : -1.0});
            rows_.push_back(std::move(row));
        }
    }

    void addBillRows() {
        std::vector<Row> ofBill;
        ofBill.reserve(bill_.rows.size());
        for (const BillRows::Row& row : bill_.rows) {
            ofBill.push_back({-anyValue, row.upperKw, {}});
        }
        std::vector<char> canBind(ofBill.size(), 1);
        const std::vector<double> powerKw = work_.powerKw(runs_);
        for (int period = 0; period < sizeOf(powerKw); ++period) {
            double mostAddedKw = 0;
            for (const Entry& end : endsIn_[period]) {
                mostAddedKw +=
                    end.value * (end.value > 0 ? ends_[end.index].shifts.toH : ends_[end.index].shifts.fromH);
            }
            for (const int index : bill_.rowsOfClass[period]) {
                Row& row = ofBill[index];
                row.upper -= powerKw[period] - work_.loadKw[period];
                row.entries = endsIn_[period];
                canBind[index] = static_cast<char>(mostAddedKw > row.upper);
                if (bill_.rows[index].kind == BillRows::Kind::Limit && row.upper < 0) {
                    row.entries.push_back({addFault(faultCostPerH_), -work_.mostDrawKw / work_.periodH()});
                }
            }
        }
        for (const BillRows::Column& charge : bill_.columns) {
            const int column = lp_.addColumn(charge.cost, 0, anyValue);
            for (const Entry& entry : charge.entries) {
                ofBill[entry.index].entries.push_back({column, entry.value});
            }
        }
        for (int index = 0; index < sizeOf(ofBill); ++index) {
            if (canBind[index]) {
                rows_.push_back(std::move(ofBill[index]));
            }
        }
        for (const Row& row : rows_) {
            lp_.addRow(row.lower, row.upper, row.entries);
        }
    }

    struct Row {
        double lower, upper;
        std::vector<Entry> entries;
    };

    const OpenWork& work_;
    const BillRows& bill_;
    const Runs& runs_;
    LinearProgram lp_;
    std::vector<Row> rows_; ///< handed over after the last column
    std::vector<End> ends_;
    std::vector<std::vector<Entry>> endsIn_; ///< per period: kW for an hour's shift
    std::vector<int> faults_;                ///< columns, in hours, that are zero in a valid plan
    double faultCostPerH_ = 1;
};

} // namespace

Retiming::Retiming(const OpenWork& work) : work_(work), bill_(billByPeriod(work)) {}

Retiming::Result Retiming::retime(Runs runs, double enough, double leastGain, const SolveControl& control) const {
    Result result{std::move(runs), std::nullopt};
    int idleSteps = 0;
    for (int step = 0; step < (result.objective ? mostRetimings : mostRetimings / 8) && idleSteps < 2; ++step) {
        auto shifted = RetimingStep(work_, bill_, result.runs, step).solve(control);
        if (!shifted || (result.objective && !shifted->second)) {
            break;
        }
        result.runs = std::move(shifted->first);
        if (shifted->second) {
            const double objective = work_.objective(result.runs);
            idleSteps =
                result.objective && *result.objective - objective < std::max(leastGain, (objective - enough) / 8)
                    ? idleSteps + 1
                    : 0;
            result.objective = objective;
            if (objective <= enough) {
                break;
            }
        }
    }
    return result;
}

} // namespace millplan::tasks::split
