#pragma once

// The plain LP for splittable tasks, with a column for each task, machine and period. It shares no code with the
// three-phase method, whose baseline in the benchmark and whose check in the tests it is.

#include "plant/plant.h"
#include "solving/linear_program.h"
#include "tasks/tasks_model.h"

#include <set>

namespace millplan::testing {

class PlainSplitLp {
public:
    explicit PlainSplitLp(const Plant& plant, const Bars& pins = {})
        : site_(plant.site), model_(static_cast<const tasks::TasksModel&>(plant.model(Section::Tasks))), pins_(pins),
          draws_(site_.calendar.periods()), done_(model_.tasks().size()) {
        const std::vector<double> cuts = cutsOf();
        for (int cut = 1; cut < sizeOf(cuts); ++cut) {
            addPiece(cuts[cut - 1], cuts[cut]);
        }
        for (const Entries& shares : done_) {
            rows_.push_back({1, 1, shares});
        }
        addBill();
        for (const Row& row : rows_) {
            lp_.addRow(row.lower, row.upper, row.entries);
        }
    }

    LinearProgram::Result solve(double seconds) {
        return lp_.solve(LinearProgram::Algorithm::Dual, SolveControl(seconds));
    }
    double objective() const { return lp_.objective() + constant_; }
    int columns() const { return lp_.columns(); }

private:
    using Entries = std::vector<LinearProgram::Entry>;
    struct Row {
        double lower, upper;
        Entries entries;
    };
    static constexpr double any = LinearProgram::infinity;

    std::vector<double> cutsOf() const {
        std::set<double> cuts;
        const auto cutAt = [&](double fromH, double toH) {
            cuts.insert({std::clamp(fromH, 0.0, site_.calendar.endH()), std::clamp(toH, 0.0, site_.calendar.endH())});
        };
        for (int period = 0; period < site_.calendar.periods(); ++period) {
            cutAt(site_.calendar.startOf(period), site_.calendar.startOf(period + 1));
        }
        for (const tasks::Task& task : model_.tasks()) {
            cutAt(task.releaseH, task.dueH);
        }
        for (const Machine& machine : site_.machines) {
            for (const Interval& down : machine.downtime) {
                cutAt(down.fromH, down.toH);
            }
        }
        for (const Bar& pin : pins_) {
            cutAt(pin.startH, pin.endH);
        }
        return {cuts.begin(), cuts.end()};
    }

    void addPiece(double fromH, double toH) {
        const double middleH = (fromH + toH) / 2;
        std::vector<Entries> ofMachine(site_.machines.size());
        for (int index = 0; index < sizeOf(model_.tasks()); ++index) {
            const tasks::Task& task = model_.tasks()[index];
            Entries ofTask;
            for (const tasks::Option& option : task.options) {
                if (middleH < task.releaseH || middleH > task.dueH ||
                    site_.machines[option.machine].hoursDown(fromH, toH) > 0) {
                    continue;
                }
                const bool pinned = std::ranges::any_of(pins_, [&](const Bar& pin) {
                    return pin.item == index && pin.machine == option.machine && pin.startH < middleH &&
                           middleH < pin.endH;
                });
                const int hours = lp_.addColumn(option.cost / option.durationH, pinned ? toH - fromH : 0, any);
                ofTask.push_back({hours, 1});
                ofMachine[option.machine].push_back({hours, 1});
                done_[index].push_back({hours, 1 / option.durationH});
                draws_[site_.calendar.periodAt(middleH)].push_back({hours, option.powerKw / site_.calendar.periodH()});
            }
            if (ofTask.size() > 1) {
                rows_.push_back({-any, toH - fromH, ofTask});
            }
        }
        for (const Entries& busy : ofMachine) {
            rows_.push_back({-any, toH - fromH, busy});
        }
    }

    void addBill() {
        const Tariff& tariff = site_.tariff();
        std::vector<int> power;
        for (int period = 0; period < sizeOf(draws_); ++period) {
            power.push_back(
                lp_.addColumn(tariff.pricePerKwh[period] * site_.calendar.periodH(), 0, site_.maxKw[period]));
            draws_[period].push_back({power.back(), -1});
            rows_.push_back({-site_.baseLoadKw[period], -site_.baseLoadKw[period], draws_[period]});
        }
        constant_ = site_.bill(site_.baseLoadKw).fixed;
        for (const BillingMonth& month : site_.months) {
            const int peak = lp_.addColumn(0, 0, any);
            for (int period = month.periods.first; period < month.periods.end; ++period) {
                rows_.push_back({-any, 0, {{power[period], 1}, {peak, -1}}});
            }
            rows_.push_back({-any, month.peakSoFarKw, {{peak, 1}, {lp_.addColumn(tariff.demandPerKw, 0, any), -1}}});
            if (tariff.contractedKw && tariff.overrunRule == OverrunRule::Peak) {
                rows_.push_back({-any,
                                 std::max(month.peakSoFarKw, *tariff.contractedKw),
                                 {{peak, 1}, {lp_.addColumn(tariff.overrunPerKw, 0, any), -1}}});
            } else if (tariff.contractedKw) {
                addTenHours(month, power, *tariff.contractedKw, tariff.overrunPerKw);
            }
        }
    }

    void addTenHours(const BillingMonth& month, const std::vector<int>& power, double contractedKw, double rate) {
        const int cut = lp_.addColumn(chargedExcessHours * rate, 0, any);
        for (const PeriodRange& hour : month.hours) {
            const int above = lp_.addColumn(rate, 0, any);
            for (int period = hour.first; period < hour.end; ++period) {
                rows_.push_back({-any, contractedKw, {{power[period], 1}, {above, -1}, {cut, -1}}});
            }
        }
        std::vector<double> soFar = month.excessesSoFarKw;
        std::ranges::sort(soFar, std::greater());
        for (int rank = 0; rank < sizeOf(soFar); ++rank) {
            rows_.push_back({soFar[rank], any, {{lp_.addColumn(rate, 0, any), 1}, {cut, 1}}});
            constant_ -= rank < chargedExcessHours ? rate * soFar[rank] : 0;
        }
    }

    const Site& site_;
    const tasks::TasksModel& model_;
    Bars pins_;
    std::vector<Entries> draws_;
    std::vector<Entries> done_;
    std::vector<Row> rows_;
    LinearProgram lp_;
    double constant_ = 0;
};

} // namespace millplan::testing
